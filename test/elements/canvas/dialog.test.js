import { expect } from 'chai';
import 'enable-elements';
import { drag, mouseDown, mouseUp, moveMouse, press } from '../../support/browser.js';
import { mount, settle, until } from '../../support/dom.js';
import { at, DESK, GOLD, pixelAt } from './driver.js';

describe('<enable-canvas> in a dialog', () => {
  it('paints once shown, and lets Escape end a drag, then the selection, then the dialog', async () => {
    const dialog = await mount(
      `<pyface-dialog heading="Plan"><enable-canvas style="width: 300px; height: 200px">${DESK}</enable-canvas></pyface-dialog>`,
    );
    const canvas = dialog.firstElementChild;
    const desk = canvas.firstElementChild;
    void dialog.show();
    await settle();
    await until(() => dialog.shadowRoot.getAnimations().length === 0);
    expect(pixelAt(canvas, 100, 70)).to.eql(GOLD);

    await drag(at(canvas, 100, 70), at(canvas, 130, 70));
    expect(desk.x).to.equal(70);
    await press('Control+z');
    await moveMouse(at(canvas, 100, 70));
    await mouseDown();
    await moveMouse(at(canvas, 150, 70));
    const states = [];
    for (let count = 0; count < 3; count++) {
      await press('Escape');
      if (count === 0) await mouseUp();
      await settle();
      states.push([desk.x, canvas.selection.length, dialog.open]);
    }
    expect(states).to.eql([
      [40, 1, true],
      [40, 0, true],
      [40, 0, false],
    ]);
  });
});
