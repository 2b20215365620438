// These use the build, where a module imports only what it names. Each has a page of its own, since code is fetched once.

import { expect } from 'chai';
import { mount, until } from '../../support/dom.js';

const OPTIONAL = /(kiva\/optional\/(?:text|effects)|enable\/optional\/include)\.js|flatbush|lit-html/;
const RED = [255, 0, 0, 255];

/** A page that imports some built modules and shows a canvas of 200 × 100. */
async function openPage(modules, shapes) {
  const frame = await mount('<iframe></iframe>');
  frame.srcdoc = `<script>performance.setResourceTimingBufferSize(2000)</script>
    ${modules.map((path) => `<script type="module" src="/dist/${path}.js"></script>`).join('')}
    <enable-canvas style="width: 200px; height: 100px">${shapes}</enable-canvas>`;
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  const canvas = frame.contentDocument.querySelector('enable-canvas');
  const errors = [];
  canvas.addEventListener('error', ({ message }) => errors.push(message));
  canvas.flush();
  const context = canvas.shadowRoot.querySelector('canvas').getContext('2d');
  const names = () => frame.contentWindow.performance.getEntriesByType('resource').map(({ name }) => name);
  return {
    canvas,
    errors,
    fetched: () => [...new Set(names().flatMap((name) => OPTIONAL.exec(name)?.[0] ?? []))].sort(),
    pixelAt: (x, y) => [...context.getImageData(x, 99 - y, 1, 1).data],
  };
}

const tags = (...names) => names.map((name) => `elements/tags/enable-${name}`);
const BOX = '<enable-box x="10" y="10" width="80" height="80" fill="red" movable></enable-box>';

/** Each paints the point (50, 50) red. */
const DRAWINGS = {
  'a gradient'(gc) {
    gc.linearGradient(0, 0, 100, 0, [[0, 'red']]);
    gc.drawRect([10, 10, 80, 80], 'fill');
  },
  markers(gc) {
    gc.setFillColor('red');
    gc.drawMarkerAtPoints([[50, 50]], 20, 'dot');
  },
  text(gc) {
    gc.setFillColor('red');
    gc.setFont('underline 160px sans-serif');
    gc.showTextAtPoint('mm', 10, 71);
  },
};

function redraw({ canvas }, draw) {
  const { component } = canvas.firstElementChild;
  component.drawMainlayer = draw;
  component.invalidateDraw();
  canvas.flush();
}

describe('a page of shape tags alone', () => {
  it('paints its shapes at once, and fetches no optional code', async () => {
    const shapes = `${BOX}<enable-ellipse x="100" y="10" width="40" height="40" fill="red"></enable-ellipse>
      <enable-line points="150,80 190,80" stroke="red" line-width="6"></enable-line>`;
    const { pixelAt, fetched } = await openPage(tags('box', 'ellipse', 'line'), shapes);
    expect([pixelAt(50, 50), pixelAt(120, 30), pixelAt(170, 80), fetched()]).to.eql([RED, RED, RED, []]);
  });

  it('paints a line of 20,000 points at once', async () => {
    const points = Array.from({ length: 20_000 }, (_, index) => [10 + index / 250, 50]).join(' ');
    const { pixelAt } = await openPage(tags('line'), `<enable-line points="${points}" stroke="red" line-width="6">`);
    expect(pixelAt(50, 50)).to.eql(RED);
  });

  it('paints a label at once, with the code for text alone', async () => {
    const label = '<enable-label x="10" y="0" fill="red" font="bold 70px sans-serif">H</enable-label>';
    const { pixelAt, fetched } = await openPage(tags('label'), label);
    expect(Array.from({ length: 60 }, (_, x) => pixelAt(x, 40))).to.deep.include(RED);
    expect(fetched()).to.eql(['kiva/optional/text.js']);
  });

  for (const [name, draw] of Object.entries(DRAWINGS)) {
    it(`fetches the code for ${name} when a hook asks, and paints the rest meanwhile`, async () => {
      const page = await openPage(tags('box'), BOX + BOX.replace('x="10"', 'x="110"'));
      redraw(page, draw);
      expect([page.pixelAt(50, 50)[3], page.pixelAt(150, 50)]).to.eql([0, RED]);
      await until(() => page.pixelAt(50, 50)[3] > 0);
      expect([page.pixelAt(50, 50), page.errors]).to.eql([RED, []]);
    });
  }

  it('finds a shape among many, before and after the index has arrived', async () => {
    const box = (_, index) => `<enable-box x="${index % 20}0" y="${Math.floor(index / 20)}0" width="9" height="9">`;
    const boxes = Array.from({ length: 200 }, box).join('</enable-box>');
    const { canvas } = await openPage(tags('box'), boxes);
    const { window, components } = canvas.component;
    const misses = () => components.filter((each) => window.componentAt(each.x + 4, each.y + 4) !== each).length;
    expect([components.length, misses()]).to.eql([200, 0]);
    await until(() => hasAnchors(components[0]));
    expect(misses()).to.equal(0);
  });

  it('paints a component with a back buffer before that code has arrived', async () => {
    const { canvas, pixelAt } = await openPage(tags('box'), BOX);
    Object.assign(canvas.firstElementChild.component, { useBackbuffer: true, x: 110 });
    canvas.flush();
    expect(pixelAt(150, 50)).to.eql(RED);
  });

  it('says what anchors need', async () => {
    const { canvas } = await openPage(tags('box'), BOX);
    expect(() => canvas.firstElementChild.component.left).to.throw('enable-elements/enable');
  });
});

/** They come with the index, and so show that its code has run. */
function hasAnchors(component) {
  try {
    return Boolean(component.left);
  } catch {
    return false;
  }
}

for (const entry of ['enable/entry', 'kiva/entry']) {
  describe(`a page that also imports dist/${entry}.js`, () => {
    it('paints everything at once', async () => {
      for (const [name, draw] of Object.entries(DRAWINGS)) {
        const page = await openPage([...tags('box'), entry], BOX);
        redraw(page, draw);
        expect(page.pixelAt(50, 50), name).to.eql(RED);
      }
    });
  });
}
