import { expect } from 'chai';
import { click, closePopup, lookAt, popOut } from '../support/browser.js';
import { afterTest, settle, until } from '../support/dom.js';
import { pixelsOf } from './canvas/driver.js';
import { build, everyTag, expectWorking, looksOf, show } from './every-tag.js';
import { named } from './pyface/parts.js';

const { confirm, defaultFontManager } = await import('enable-elements');

/** A parent of the same width in any window. */
function deskIn({ document }) {
  const desk = Object.assign(document.createElement('div'), { style: 'width: 600px' });
  afterTest(() => desk.remove());
  return document.body.appendChild(desk);
}

/** A window takes keys only once it has been clicked. */
const enter = () => click([700, 400]);

describe('in a window that was popped out', () => {
  let popup;
  before(async () => (popup = await popOut()));
  after(() => closePopup(popup));

  for (const sample of everyTag) {
    it(`<${sample.tag}> looks the same, and works`, async () => {
      const built = build(sample);
      await lookAt(window);
      const looks = looksOf(await show(built, deskIn(window)));
      await lookAt(popup);
      expect(looksOf(await show(built, deskIn(popup)))).to.eql(looks);
      await enter();
      await expectWorking(sample, built.element);
    });
  }

  it('a question is asked there', async () => {
    const { element } = build({ tag: 'pyface-label', markup: '<pyface-label></pyface-label>' }, {});
    await show({ wrapper: element }, deskIn(popup));
    await enter();
    // Every window of a browser under test says that it has the focus.
    document.hasFocus = () => false;
    afterTest(() => delete document.hasFocus);
    const answer = confirm('Sure?');
    await settle();
    await click(named('No', popup.document.querySelector('pyface-dialog')));
    expect(await answer).to.equal('no');
  });

  it('a canvas draws in a registered font, for as long as it is registered', async () => {
    const markup =
      '<enable-canvas><enable-label x="9" y="9" font="40px Moved, serif">Wave</enable-label></enable-canvas>';
    const sample = { tag: 'enable-canvas', markup };
    const canvas = await show(build(sample, {}), deskIn(popup));
    const picture = () => pixelsOf(canvas).join();
    const fallback = picture();
    const url = '/node_modules/@fontsource/lato/files/lato-latin-900-italic.woff2';
    const entries = await defaultFontManager().register(url, { family: 'Moved', weight: 400, style: 'normal' });
    await settle();
    const registered = picture();
    await lookAt(window);
    const atHome = pixelsOf(await show(build(sample, {}), deskIn(window))).join();
    await lookAt(popup);
    expect([registered === atHome, registered === fallback]).to.eql([true, false]);
    defaultFontManager().unregister(entries);
    await until(() => picture() === fallback);
  });
});

describe('back from a window that has been closed', () => {
  const away = new Map();
  before(async () => {
    const popup = await popOut();
    for (const sample of everyTag) away.set(sample, build(sample));
    popup.document.body.append(...[...away.values()].map(({ wrapper }) => wrapper));
    await settle();
    await closePopup(popup);
    await until(() => popup.closed);
    await enter();
  });

  for (const sample of everyTag) {
    it(`<${sample.tag}> looks like one that never left, and works`, async () => {
      const stayed = build(sample);
      const looks = looksOf(await show(stayed));
      stayed.wrapper.remove();
      const element = await show(away.get(sample));
      expect(looksOf(element)).to.eql(looks);
      await expectWorking(sample, element);
    });
  }
});
