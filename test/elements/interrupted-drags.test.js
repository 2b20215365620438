// Everything that can be dragged, through the ways in which a drag goes wrong.

import { expect } from 'chai';
import { mouseDown, mouseUp, moveMouse } from '../support/browser.js';
import { afterTest, boxOf, mount, settle } from '../support/dom.js';
import { at, mountCanvas } from './canvas/driver.js';
import { cellAt, mountView, people } from './data-view/driver.js';
import { part } from './pyface/parts.js';

const centreOf = (element) => {
  const { x, y, width, height } = boxOf(element);
  return [x + width / 2, y + height / 2];
};

async function byPart(markup, name) {
  const handle = part(await mount(markup), name);
  return () => centreOf(handle);
}

/** Each gives a function that tells where its handle is now. */
const DRAGGED = {
  'a divider': () =>
    byPart('<pyface-split style="width: 601px; height: 200px"><p>1</p><p>2</p></pyface-split>', 'divider'),
  'a dialog': () => byPart('<pyface-dialog open heading="Note">Text</pyface-dialog>', 'header'),
  'a window': () =>
    byPart('<pyface-window open heading="Note" x="50" y="50" width="200">Text</pyface-window>', 'header'),
  async "a column's edge"() {
    const view = await mountView({ data: people() });
    return () => [boxOf(cellAt(view, -1, 0)).right - 3, centreOf(cellAt(view, -1, 0))[1]];
  },
  async 'a shape'() {
    const canvas = await mountCanvas();
    return () => at(canvas, canvas.firstElementChild.x + 60, 70);
  },
};

function intercept(type, listener) {
  addEventListener(type, listener, true);
  afterTest(() => removeEventListener(type, listener, true));
}

for (const [name, make] of Object.entries(DRAGGED)) {
  describe(`a drag of ${name}`, () => {
    let moveTo, movedBy;

    beforeEach(async () => {
      // The browser's own menu would take the mouse from the driver.
      intercept('contextmenu', (event) => event.preventDefault());
      const place = await make();
      const [x, y] = place();
      moveTo = (distance) => moveMouse([x + distance, y]);
      movedBy = () => settle().then(() => place()[0] - x);
      await moveTo(0);
    });

    /** Checks that the handle is at one of some distances, and stays there as the mouse goes on. */
    async function expectLeftAt(...distances) {
      for (const distance of [55, 70, 45]) await moveTo(distance);
      const moved = await movedBy();
      expect(
        distances.some((distance) => Math.abs(moved - distance) <= 1),
        `${moved} is one of ${distances}`,
      ).to.equal(true);
    }

    it('ends though the right button is clicked during it', async () => {
      await mouseDown();
      await moveTo(40);
      await mouseDown('right');
      await mouseUp('right');
      await mouseUp();
      await expectLeftAt(0, 40);
    });

    it('is not started by the right button', async () => {
      await mouseDown('right');
      await moveTo(40);
      await mouseUp('right');
      await expectLeftAt(0);
    });

    it('ends when its release is never heard, as after Alt+Tab', async () => {
      for (const type of ['pointerup', 'mouseup']) intercept(type, (event) => event.stopImmediatePropagation());
      await mouseDown();
      await moveTo(40);
      await mouseUp();
      await expectLeftAt(40);
    });

    it('can start with the second press of a double click, and be quick', async () => {
      await mouseDown();
      await mouseUp();
      await mouseDown();
      await moveTo(140);
      await moveTo(40);
      await mouseUp();
      await expectLeftAt(40);
    });
  });
}

it("a divider's drag draws no band on the canvas that it crosses", async () => {
  const split = await mount(`<pyface-split style="width: 601px; height: 200px">
    <enable-canvas style="height: 200px"><enable-box x="20" y="20" width="60" height="60" movable></enable-box></enable-canvas><p>2</p>
  </pyface-split>`);
  await moveMouse(part(split, 'divider'));
  await mouseDown();
  await moveMouse([150, 60]);
  await moveMouse([10, 205]);
  await mouseUp();
  expect([split.ratio < 0.2, split.firstElementChild.selection]).to.eql([true, []]);
});
