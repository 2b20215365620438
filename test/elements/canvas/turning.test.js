import { expect } from 'chai';
import { MouseClick, UITester } from 'enable-elements/testing';
import { expectNear } from '../../enable/support.js';
import { click, drag, holding, mouseDown, mouseUp, moveMouse, press, wheel } from '../../support/browser.js';
import { nextFrame, recordEvents, settle, until } from '../../support/dom.js';
import { at, CLEAR, GOLD, mountCanvas, partOf, pixelAt, RED } from './driver.js';

const bar = (attributes) =>
  `<enable-box name="Bar" x="150" y="130" width="100" height="40" fill="gold" ${attributes}></enable-box>`;

/** Whether a mark's path covers a point, counted from the bottom left. */
const covers = (canvas, part, x, y) => partOf(canvas, part).isPointInFill(new DOMPoint(x, 300 - y));

for (const yAxis of ['up', 'down']) {
  describe(`a rotatable tag, with y ${yAxis}`, () => {
    it('is turned by its handle and its keys, tells of it, and is undone', async () => {
      const canvas = await mountCanvas(bar('rotatable'), `y-axis="${yAxis}"`);
      const [tag, changes] = [canvas.firstElementChild, recordEvents(canvas, 'component-change')];
      await click(at(canvas, 200, 150));
      await settle();
      expect(covers(canvas, 'rotate-handle', 200, 194)).to.equal(true);
      await holding(['Shift'], () => drag(at(canvas, 200, 194), at(canvas, 170, 180), at(canvas, 120, 153)));
      await settle();
      expect([tag.rotateAngle, changes.length, pixelAt(canvas, 200, 190), pixelAt(canvas, 240, 150)]).to.eql([
        90,
        1,
        GOLD,
        CLEAR,
      ]);
      expect(canvas.shadowRoot.querySelector('[role=status]').textContent).to.include('turned 90 degrees');
      await press(']');
      expect(tag.rotateAngle).to.equal(89);
      await press('Control+z', 'Control+z');
      expect([tag.rotateAngle, canvas.commandStack.canUndo]).to.eql([0, false]);
    });

    it('has an outline and handles that turn with it', async () => {
      const canvas = await mountCanvas(bar('rotate-angle="45" resizable'), `y-axis="${yAxis}"`);
      await click(at(canvas, 230, 180));
      await settle();
      expect([covers(canvas, 'selection', 230, 180), covers(canvas, 'selection', 240, 135)]).to.eql([true, false]);
      const end = [200 + 50 * Math.SQRT1_2, 150 + 50 * Math.SQRT1_2];
      const isHandle = (dx, dy) => covers(canvas, 'handles', end[0] + dx, end[1] + dy);
      expect([isHandle(4.5, 0), isHandle(3.2, 3.2)]).to.eql([true, false]);
      await drag(at(canvas, ...end), at(canvas, end[0] + 20, end[1] + 20));
      expectNear(canvas.firstElementChild.component.bounds, [100 + 20 * Math.SQRT2, 40]);
    });

    it('is reached by the test kit', async () => {
      const canvas = await mountCanvas(bar('rotate-angle="90" movable'), `y-axis="${yAxis}"`);
      await new UITester().findByName(canvas, 'Bar').perform(new MouseClick({ at: [95, 20] }));
      expect(canvas.selection).to.have.length(1);
    });
  });

  describe(`a canvas with y ${yAxis}`, () => {
    it('tells where a point of the scene is, under a zoom and a CSS transform', async () => {
      const canvas = await mountCanvas(bar(''), `y-axis="${yAxis}" zoom="2" view-position="100,100"`);
      expect([canvas.yAxis, canvas.sceneToClient(110, 120)]).to.eql([yAxis, at(canvas, 20, yAxis === 'up' ? 40 : 260)]);
      canvas.parentElement.style.transform = 'rotate(20deg) scale(0.8)';
      expectNear(canvas.clientToScene(...canvas.sceneToClient(160, 140)), [160, 140]);
      expect(canvas.componentAt(...canvas.sceneToClient(152, 132))).to.equal(canvas.firstElementChild.component);
      canvas.remove();
      expect(canvas.sceneToClient(0, 0)).to.equal(null);
    });

    it('zooms about the pointer', async () => {
      const canvas = await mountCanvas(bar(''), `y-axis="${yAxis}" zoomable`);
      const before = canvas.clientToScene(...at(canvas, 100, 50));
      await wheel(at(canvas, 100, 50), { deltaY: -200 });
      await until(() => canvas.zoom > 1);
      expectNear(canvas.clientToScene(...at(canvas, 100, 50)), before, 1);
    });

    it('pans while a shape is held past its edge, with the shape under the pointer, and stops at the release', async () => {
      const canvas = await mountCanvas(bar('movable'), `y-axis="${yAxis}" zoomable`);
      const outside = at(canvas, 430, -20);
      await moveMouse(at(canvas, 200, 150));
      await mouseDown();
      await moveMouse(outside);
      await until(() => canvas.viewPosition[0] > 60);
      await mouseUp();
      const [{ x, y }, view] = [canvas.firstElementChild, canvas.viewPosition];
      expectNear(canvas.sceneToClient(x + 50, y + 20), outside, 1);
      expect(Math.sign(view[1])).to.equal(yAxis === 'up' ? -1 : 1);
      for (let frame = 0; frame < 5; frame++) await nextFrame();
      await press('Control+z');
      expect([canvas.viewPosition, canvas.firstElementChild.x, canvas.commandStack.canUndo]).to.eql([view, 150, false]);
    });
  });
}

describe('y-axis="down"', () => {
  it('counts from the top left, also in a height that is no whole pixel, and can be taken away', async () => {
    const canvas = await mountCanvas(
      '<enable-box x="10" y="10" width="20" height="20" fill="red" movable></enable-box>',
      'y-axis="down" grid-size="70" show-grid',
    );
    expect([pixelAt(canvas, 20, 280), pixelAt(canvas, 20, 20)]).to.eql([RED, CLEAR]);
    expect(partOf(canvas, 'grid').getAttribute('d')).to.include('M0 70.5H');
    await drag(at(canvas, 20, 280), at(canvas, 20, 215));
    expect(canvas.firstElementChild.y).to.equal(70);
    canvas.style.height = '300.5px';
    await settle();
    expect(partOf(canvas, 'canvas').getBoundingClientRect().top).to.equal(canvas.getBoundingClientRect().top);
    canvas.removeAttribute('y-axis');
    await settle();
    expect([canvas.yAxis, pixelAt(canvas, 10, 80), pixelAt(canvas, 10, 220)]).to.eql(['up', RED, CLEAR]);
  });
});

describe('a shape tag', () => {
  it('has opacity, stroke-scales, selectable and exportable, each of which can be taken away', async () => {
    const given = {
      opacity: '0.5',
      'stroke-scales': 'false',
      selectable: 'false',
      exportable: 'false',
      'rotate-angle': '180',
    };
    const canvas = await mountCanvas(
      bar(
        Object.entries(given)
          .map(([name, value]) => `${name}="${value}"`)
          .join(' '),
      ),
    );
    const tag = canvas.firstElementChild;
    const values = ({ opacity, strokeScales, selectable, exportable, rotateAngle }) => [
      opacity,
      strokeScales,
      selectable,
      exportable,
      rotateAngle,
    ];
    await click(at(canvas, 200, 150));
    expect([values(tag.component), canvas.selection]).to.eql([[0.5, false, false, false, 180], []]);
    expectNear(pixelAt(canvas, 200, 150)[3], 128, 1);
    for (const name of Object.keys(given)) tag.removeAttribute(name);
    expect(values(tag)).to.eql([1, true, null, true, 0]);
  });

  it('makes a container selectable by the bare attribute', async () => {
    const canvas = await mountCanvas('<enable-container width="100" height="100" selectable></enable-container>');
    await click(at(canvas, 50, 50));
    expect(canvas.selection).to.eql([canvas.firstElementChild.component]);
  });

  it('stays on the canvas with keep-inside, and a canvas that is not zoomable does not pan', async () => {
    const canvas = await mountCanvas(bar('keep-inside movable'));
    await drag(at(canvas, 200, 150), at(canvas, 460, 160));
    expect([canvas.firstElementChild.component.position, canvas.viewPosition]).to.eql([
      [300, 140],
      [0, 0],
    ]);
  });

  it('is painted whole, over earlier tags and under later ones', async () => {
    const place = (x) => `x="${x}" width="60" height="60"`;
    const canvas = await mountCanvas(`
      <enable-box ${place(0)} fill="gold"></enable-box>
      <enable-container ${place(0)} fill="red"></enable-container>
      <enable-container ${place(100)} fill="gold"><enable-box ${place(0)} fill="gold"></enable-box></enable-container>
      <enable-container ${place(100)} fill="red"></enable-container>
      <enable-label ${place(200)} stroke="gold" line-width="30"></enable-label>
      <enable-box ${place(200)} fill="red"></enable-box>
      <enable-box ${place(300)} fill="gold"></enable-box>
      <enable-image ${place(300)} fill="red"></enable-image>`);
    expect([20, 120, 220, 320].map((x) => pixelAt(canvas, x, 20))).to.eql([RED, RED, RED, RED]);
  });
});

describe('a canvas whose context is lost', () => {
  it('paints its back buffers again too', async () => {
    const canvas = await mountCanvas(`<enable-container>${bar('')}</enable-container>`);
    const { component } = canvas.querySelector('enable-box');
    const rasters = new Set([partOf(canvas, 'canvas')]);
    const { drawMainlayer } = component;
    component.drawMainlayer = (gc) => rasters.add(gc.canvas) && drawMainlayer.call(component, gc);
    component.useBackbuffer = true;
    canvas.flush();
    for (const raster of rasters) raster.getContext('2d').reset();
    partOf(canvas, 'canvas').dispatchEvent(new Event('contextrestored'));
    await settle();
    expect([rasters.size > 1, pixelAt(canvas, 200, 150)]).to.eql([true, GOLD]);
  });
});
