import { itUnlessWebKit } from '../support/browser.js';
import { loadFixture } from '../support/dom.js';
import { backEnds, decodeImage } from './support/back-ends.js';
import { assertSamePicture, replay } from './support/scenes.js';

const { cases } = await loadFixture('reference/kiva-drawing.json');

for (const [backEnd, render] of Object.entries(backEnds)) {
  describe(`the ${backEnd} back end draws as Kiva does`, () => {
    for (const { name, width, height, ops } of cases) {
      // pdf.js draws a soft mask with a canvas filter, which WebKit lacks.
      itUnlessWebKit(backEnd === 'PDF' && name === 'gradient-with-stroke')(name, async () => {
        const expected = await decodeImage(await (await loadFixture(`reference/kiva-drawing/${name}.png`)).blob());
        assertSamePicture(await render(width, height, (gc) => replay(gc, ops)), expected);
      });
    }
  });
}
