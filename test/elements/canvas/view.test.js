import { expect } from 'chai';
import 'enable-elements';
import { click, wheel } from '../../support/browser.js';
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
