import { expect } from 'chai';
import { Box, Component, Container, DrawingError, Ellipse, HStackedContainer, Label } from 'enable-elements';
import { devtools, itInChromium, wheel } from '../../support/browser.js';
import { afterTest, nextFrame, recordEvents, settle, until } from '../../support/dom.js';
import {
  at,
  CLEAR,
  countDifferences,
  DESK,
  GOLD,
  mountCanvas,
  partOf,
  pixelAt,
  pixelsOf,
  rasterOf,
  RED,
} from './driver.js';
import { differenceFromWhole } from './slow-scenes.js';

class Counted extends Box {
  draws = 0;
  drawMainlayer(gc) {
    this.draws++;
    super.drawMainlayer(gc);
  }
}

/** Takes long enough to draw that the canvas counts its scene as slow. */
class Slow extends Counted {
  drawMainlayer(gc) {
    for (const end = performance.now() + 12; performance.now() < end;);
    super.drawMainlayer(gc);
  }
}

describe('<enable-canvas> painting', () => {
  it('paints once a frame however much changes, and does nothing when idle', async () => {
    const canvas = await mountCanvas('');
    const box = new Counted({ bounds: [20, 20], fill: 'red' });
    canvas.component.add(box);
    for (let x = 0; x <= 100; x++) box.x = x;
    await settle();
    expect([box.draws, pixelAt(canvas, 110, 10)]).to.eql([1, RED]);

    const { requestAnimationFrame } = window;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, requestAnimationFrame(callback));
    afterTest(() => (window.requestAnimationFrame = requestAnimationFrame));
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    expect([box.draws, requests]).to.eql([1, 5]);
  });

  it('paints at once on flush(), even before its first render', async () => {
    const canvas = document.body.appendChild(document.createElement('enable-canvas'));
    afterTest(() => canvas.remove());
    canvas.innerHTML = DESK;
    canvas.flush();
    expect(pixelAt(canvas, 100, 70)).to.eql(GOLD);
  });

  it('follows its size, and so does a root with none of its own', async () => {
    const canvas = await mountCanvas('');
    const [free, sized] = [new Container(), new Container({ bounds: [900, 900] })];
    canvas.component = free;
    canvas.style.width = '250.5px';
    await settle();
    expect([rasterOf(canvas).width, free.bounds]).to.eql([251, [250.5, 300]]);
    canvas.component = sized;
    await settle();
    expect(sized.bounds).to.eql([900, 900]);
  });

  itInChromium('follows the device pixel ratio unaided', async () => {
    const canvas = await mountCanvas();
    const emulate = (deviceScaleFactor, width) =>
      devtools('Emulation.setDeviceMetricsOverride', { width, height: 600, deviceScaleFactor, mobile: false });
    try {
      await emulate(2, 801);
      await until(() => rasterOf(canvas).width === 800);
      expect([pixelAt(canvas, 300, 180), rasterOf(canvas).clientWidth]).to.eql([GOLD, 400]);
    } finally {
      await emulate(1, 800);
    }
    await until(() => rasterOf(canvas).width === 400);
  });

  it('draws in the text colour, and follows the colour scheme unaided', async () => {
    const canvas = await mountCanvas('<enable-line points="0,10 100,10" line-width="4"></enable-line>');
    expect(pixelAt(canvas, 50, 10)[0]).to.be.below(60);
    canvas.parentElement.style.colorScheme = 'dark';
    await until(() => pixelAt(canvas, 50, 10)[0] > 200);
    canvas.style.color = 'color(srgb-linear 1 0 0)';
    await until(() => pixelAt(canvas, 50, 10).join() === RED.join());
  });

  it('moves the pixels of a slow scene for a pan, and repaints it whole once that ends', async () => {
    const canvas = await mountCanvas('');
    const slow = new Slow({ rect: [100, 100, 20, 20], fill: 'red' });
    canvas.component.add(slow, new Ellipse({ rect: [-50, -33, 190, 120], lineWidth: 3 }));
    canvas.flush();
    canvas.viewPosition = [-31, -17];
    canvas.flush();
    expect([slow.draws, pixelAt(canvas, 140, 125)]).to.eql([1, RED]);
    await canvas.whenPainted();
    expect([slow.draws, differenceFromWhole(canvas)]).to.eql([2, 0]);
  });

  it('ends a wheel zoom of a slow scene with a true repaint', async () => {
    const canvas = await mountCanvas('', 'zoomable');
    canvas.component.add(new Slow({ rect: [100, 100, 20, 20], fill: 'red' }));
    await settle();
    await wheel(at(canvas, 0, 1), { deltaY: -400 });
    await until(() => canvas.zoom > 1.5);
    await canvas.whenPainted();
    expect([pixelAt(canvas, 110, 110)[3], rasterOf(canvas).style.transform]).to.eql([0, '']);
    expect(differenceFromWhole(canvas)).to.equal(0);
  });

  it('draws its grid behind the scene, in step with the view', async () => {
    const canvas = await mountCanvas('', 'grid-size="100" show-grid view-position="30 0"');
    expect(partOf(canvas, 'grid').getAttribute('d')).to.match(/^M70.5 0V300M170.5 /);
  });

  it('shows and fires the error of a component that cannot be drawn, and paints the rest', async () => {
    const canvas = await mountCanvas();
    const errors = recordEvents(canvas, 'error');
    canvas.component.insert(
      0,
      Object.assign(new Component({ name: 'Gauge' }), { drawMainlayer: () => JSON.parse('{') }),
    );
    canvas.component.invalidateDraw();
    await settle();
    expect([errors.length, pixelAt(canvas, 100, 70)]).to.eql([1, GOLD]);
    expect(partOf(canvas, 'error').textContent).to.include('Gauge could not be drawn');
  });

  it('keeps what it had when a property is refused, until it is mended', async () => {
    const canvas = await mountCanvas(DESK, 'zoom="2"');
    const errors = recordEvents(canvas, 'error');
    canvas.component = { not: 'one' };
    canvas.setAttribute('zoom', 'big');
    await settle();
    expect([canvas.zoom, canvas.component.components.length, errors.length]).to.eql([2, 1, 2]);
    expect(partOf(canvas, 'error').textContent).to.include('not "big"');
    canvas.removeAttribute('zoom');
    await settle();
    expect([canvas.zoom, partOf(canvas, 'error')]).to.eql([1, null]);
  });

  it('lets go of its pixels when removed', async () => {
    const canvas = await mountCanvas();
    canvas.remove();
    expect(rasterOf(canvas).width).to.equal(0);
  });

  const FONT = 'url(/node_modules/@fontsource/lato/files/lato-latin-900-italic.woff2)';
  for (const [how, arrive] of Object.entries({
    'loads in the page': (face) => (document.fonts.add(face), face.load()),
    'is added already loaded': async (face) => document.fonts.add(await face.load()),
  })) {
    it(`equals a run that had the font first, after one ${how}`, async () => {
      const face = new FontFace(`Late ${how.length}x`, FONT);
      afterTest(() => document.fonts.delete(face));
      const markup = `<enable-label x="20" y="20" font="30px '${face.family.replaceAll('"', '')}', monospace">Million</enable-label>`;
      const late = await mountCanvas(markup);
      const { width } = late.firstElementChild;
      await arrive(face);
      await until(() => late.firstElementChild.width !== width);
      const first = await mountCanvas(markup);
      expect(late.firstElementChild.component.rect).to.eql(first.firstElementChild.component.rect);
      expect(countDifferences(pixelsOf(late), pixelsOf(first))).to.equal(0);
    });
  }

  it('arranges a row again, and drops back buffers, when a font arrives', async () => {
    const face = new FontFace('Latecomer', FONT);
    afterTest(() => document.fonts.delete(face));
    const font = "30px 'Latecomer', monospace";
    const show = async () => {
      const canvas = await mountCanvas('');
      const labels = [new Label({ text: 'Million', font }), new Label({ text: 'Ohms', font })];
      const buffered = new Label({ text: 'Fixed', font, rect: [0, 100, 200, 60], useBackbuffer: true });
      canvas.component.add(new HStackedContainer({ bounds: [400, 60], components: labels }), buffered);
      await settle();
      return [canvas, ...labels];
    };
    const [late, label, neighbour] = await show();
    const { width } = label;
    document.fonts.add(await face.load());
    await until(() => label.width !== width);
    const [first] = await show();
    expect([neighbour.x, label.autoSize]).to.eql([label.x2, 'hv']);
    expect(countDifferences(pixelsOf(late), pixelsOf(first))).to.equal(0);
  });
});

describe('<enable-canvas> export', () => {
  const TEXT = 'R&D <"a"> 回路';

  async function selectedPlan() {
    const canvas = await mountCanvas(DESK, 'grid-size="10" show-grid', 'color-scheme: dark');
    canvas.component.add(new Label({ text: TEXT, position: [500, 120] }));
    canvas.selection = [canvas.firstElementChild.component];
    await settle();
    return canvas;
  }

  it('writes the view as a PNG on white, with black lines and no handles or grid', async () => {
    const blob = await (await selectedPlan()).export('png', { pixelScale: 2 });
    const bitmap = await createImageBitmap(blob);
    const context = new OffscreenCanvas(800, 600).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const colours = [77, 80, 100].map((x) => [...context.getImageData(x, 460, 1, 1).data]);
    expect([blob.type, bitmap.width, ...colours]).to.eql([
      'image/png',
      800,
      [255, 255, 255, 255],
      [0, 0, 0, 255],
      GOLD,
    ]);
  });

  it('writes the whole scene as SVG, with its text as text', async () => {
    const blob = await (await selectedPlan()).export('svg', { area: 'scene' });
    const svg = new DOMParser().parseFromString(await blob.text(), blob.type).documentElement;
    expect([svg.querySelector('text').textContent, svg.querySelector('image')]).to.eql([TEXT, null]);
    expect(svg.viewBox.baseVal.width).to.be.above(500);
  });

  it('writes a PDF that another reader finds the text in', async () => {
    const canvas = await mountCanvas('<enable-label x="20" y="20">R&amp;D &lt;"a"&gt;</enable-label>');
    const blob = await canvas.export('pdf');
    const { openPdf } = await import('../../kiva/support/back-ends.js');
    const page = await (await openPdf(new Uint8Array(await blob.arrayBuffer()))).getPage(1);
    const { items } = await page.getTextContent();
    expect([blob.type, page.view, items.map((item) => item.str).join('')]).to.eql([
      'application/pdf',
      [0, 0, 400, 300],
      'R&D <"a">',
    ]);
  });

  it('says why it cannot', async () => {
    const canvas = await mountCanvas('');
    const reason = (...args) => canvas.export(...args).catch((error) => error instanceof DrawingError && error.message);
    expect(await reason('gif')).to.include('not "gif"');
    expect(await reason('svg', { area: 'scene' })).to.include('empty');
    canvas.hidden = true;
    expect(await reason('png')).to.include('not shown');
    expect(pixelAt(canvas, 0, 0)).to.eql(CLEAR);
  });
});
