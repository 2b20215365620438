import { expect } from 'chai';
import { click } from '../support/browser.js';
import { afterTest, mount, mountFrame, settle } from '../support/dom.js';
import { build, everyTag, expectWorking, looksOf, show } from './every-tag.js';

/** Each gives the parent to put an element in. */
const PLACES = {
  'a closed shadow root': async () => (await mount('<div></div>')).attachShadow({ mode: 'closed' }),
  'a draggable card, under CSS zoom': () => mount('<div draggable="true" style="zoom: 2"></div>'),
  'a card that is scaled, and contains what it paints': () =>
    mount('<div style="transform: translate(30px, 20px) scale(0.8); height: 500px; contain: paint"></div>'),
  async "another library's modal"() {
    const dialog = await mount('<dialog style="width: 90%; height: 90%; pointer-events: auto"></dialog>');
    dialog.showModal();
    document.body.style.pointerEvents = 'none';
    afterTest(() => (document.body.style.pointerEvents = ''));
    return dialog;
  },
};

for (const sample of everyTag) {
  describe(`<${sample.tag}>`, () => {
    for (const [place, make] of Object.entries(PLACES))
      it(`works in ${place}`, async () => expectWorking(sample, await show(build(sample), await make())));

    it('works in a frame, whether it began there or not, and looks the same there and back', async () => {
      const moved = build(sample);
      const looks = looksOf(await show(moved));
      const { body } = await mountFrame();
      for (const built of [build(sample), moved]) {
        await show(built, body);
        if (built === moved) expect(looksOf(built.element)).to.eql(looks);
        // A frame takes keys only once it has been clicked.
        await click([790, 590]);
        await expectWorking(sample, built.element);
        built.wrapper.remove();
      }
      const back = build(sample);
      await show(back, body);
      await show(back);
      body.ownerDocument.defaultView.frameElement.remove();
      await settle();
      expect(looksOf(back.element)).to.eql(looks);
      await expectWorking(sample, back.element);
    });
  });
}
