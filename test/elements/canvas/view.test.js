import { expect } from 'chai';
import { Box, Container, ResizeCommandTool, Viewport } from 'enable-elements';
import { click, drag, press, wheel } from '../../support/browser.js';
import { recordEvents, until } from '../../support/dom.js';
import { at, DESK, mountCanvas, partOf } from './driver.js';

describe("<enable-canvas>'s view and marks", () => {
  it('fires one view-change for each zoom or pan', async () => {
    const canvas = await mountCanvas(DESK, 'zoomable');
    const events = recordEvents(canvas, 'view-change');
    canvas.zoomBy(2);
    canvas.viewPosition = [5, 6];
    expect(events.map(({ detail }) => detail)).to.eql([
      { zoom: 2, viewPosition: [100, 75] },
      { zoom: 2, viewPosition: [5, 6] },
    ]);
    await wheel(canvas, { deltaY: -100 });
    await until(() => events.at(-1).detail.zoom > 2);
  });

  it('keeps zooming within the limits that it is given', async () => {
    const canvas = await mountCanvas(DESK, 'zoomable minimum-zoom="0.5" maximum-zoom="1.1"');
    await wheel(canvas, { deltaY: -100 });
    await until(() => canvas.zoom > 1);
    const greatest = canvas.zoom;
    canvas.zoomBy(0.01);
    expect([greatest, canvas.zoom]).to.eql([1.1, 0.5]);
  });

  it("shows its own tooltip where no component's is", async () => {
    const canvas = await mountCanvas('', 'tooltip="Ground floor"');
    expect(partOf(canvas, 'stage').title).to.equal('Ground floor');
  });

  it('pans to reveal a component, and stays put if it is in view', async () => {
    const canvas = await mountCanvas();
    const desk = canvas.firstElementChild.component;
    canvas.reveal(desk);
    expect(canvas.viewPosition).to.eql([0, 0]);
    desk.position = [1000, -500];
    canvas.reveal(desk);
    const [x, y] = canvas.viewPosition;
    expect(canvas.componentAt(...at(canvas, desk.x2 - 1 - x, desk.y + 1 - y))).to.equal(desk);
  });

  it('selects for a context menu what is under the pointer, and keeps a selection that holds it', async () => {
    const canvas = await mountCanvas(`${DESK}<enable-box x="200" y="40" width="40" height="40"></enable-box>`);
    const [desk, other] = canvas.component.components;
    const menus = recordEvents(canvas, 'contextmenu');
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.selection = [other];
    await click(at(canvas, 80, 70), { button: 'right' });
    expect(canvas.selection).to.eql([desk]);
    canvas.selection = [desk, other];
    await click(at(canvas, 80, 70), { button: 'right' });
    expect([canvas.selection, menus.length]).to.eql([[desk, other], 2]);
  });

  it('marks a selected line along its length, and by its box only if that has handles', async () => {
    const canvas = await mountCanvas('<enable-line points="20,20 120,20 120,80"></enable-line>');
    const marks = () => (canvas.flush(), ['trace', 'selection'].map((part) => partOf(canvas, part).getAttribute('d')));
    await click(at(canvas, 60, 20));
    expect(marks()).to.eql(['M20 280L120 280L120 220', '']);
    canvas.firstElementChild.resizable = true;
    await until(() => marks()[1]);
    canvas.selection = [];
    expect(marks()).to.eql(['', '']);
  });
});

describe('a viewport in <enable-canvas>', () => {
  /** Its opening runs from 100 to 200 each way. One box is wholly in it, one is cut at the right, and one is beyond. */
  async function mountViewport() {
    const canvas = await mountCanvas('');
    const [inside, cut, beyond] = [10, 80, 150].map((x) => new Box({ rect: [x, 20, 40, 40] }));
    const sheet = new Container({ components: [inside, cut, beyond] });
    sheet.tools.push(new ResizeCommandTool(sheet, { target: 'children', hotspots: ['left', 'right'] }));
    const viewport = new Viewport({ component: sheet, rect: [100, 100, 100, 100] });
    canvas.component = new Container({ components: [viewport] });
    const marks = (part) => (canvas.flush(), partOf(canvas, part).getAttribute('d'));
    return { canvas, viewport, inside, cut, beyond, marks };
  }

  it('cuts outlines and handles at its edge', async () => {
    const { canvas, cut, beyond, marks } = await mountViewport();
    canvas.selection = [cut, beyond];
    expect(marks('selection')).to.equal('M179.5 139.5H200.5V180.5H179.5Z');
    expect(marks('handles')).to.equal('M176.5 156.5H183.5V163.5H176.5Z');
    await drag(at(canvas, 220, 140), at(canvas, 240, 140));
    expect(cut.width).to.equal(40);
  });

  it('marks a component in each viewport that shows it, and resizes it from any', async () => {
    const { canvas, viewport, beyond, marks } = await mountViewport();
    canvas.component.add(
      new Viewport({ component: viewport.component, rect: [250, 100, 100, 100], viewPosition: [140, 0] }),
    );
    await click(at(canvas, 280, 140));
    canvas.reveal(beyond);
    expect([marks('selection'), viewport.viewPosition]).to.eql(['M259.5 139.5H300.5V180.5H259.5Z', [0, 0]]);
    await drag(at(canvas, 303, 140), at(canvas, 313, 140));
    viewport.viewPosition = [140, 0];
    expect([beyond.width, marks('selection').match(/M/g).length]).to.eql([50, 2]);
  });

  it('pans to the component that Tab reaches, though the canvas cannot be zoomed', async () => {
    const { canvas, viewport, beyond } = await mountViewport();
    beyond.name = 'Annex';
    canvas.focus();
    await press('Tab');
    expect([canvas.selection, viewport.viewPosition]).to.eql([[beyond], [90, 0]]);
  });

  it('gives a rubber band only what can be seen whole', async () => {
    const { canvas, inside } = await mountViewport();
    await drag(at(canvas, 50, 50), at(canvas, 350, 250));
    expect(canvas.selection).to.eql([inside]);
  });

  it('pans to reveal what is in it, and the canvas stays', async () => {
    const { canvas, viewport, beyond } = await mountViewport();
    viewport.zoom = 2;
    canvas.reveal(beyond);
    expect([viewport.viewPosition, canvas.viewPosition]).to.eql([
      [140, 10],
      [0, 0],
    ]);
    expect(canvas.componentAt(...at(canvas, 199, 199))).to.equal(beyond);
  });
});
