// The README's page and the demo's, each in a frame with nothing but the bundle, used as a person would.

import { expect } from 'chai';
import {
  Cell,
  DisplayedText,
  IsVisible,
  KeyClick,
  KeySequence,
  MouseClick,
  MouseDClick,
  MouseDrag,
} from 'enable-elements/testing';
import { afterTest } from './support/dom.js';
import { describeWithBoth } from './testing/drivers.js';

async function open(source) {
  const frame = Object.assign(document.createElement('iframe'), source);
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  afterTest(() => frame.remove());
  return frame.contentDocument;
}

async function readmePage() {
  const [, markup] = /```html\n(.*?)```/s.exec(await (await fetch('/README.md')).text());
  const srcdoc = markup
    .replace('"enable-elements.js"', '"/dist/bundle/enable-elements.js"')
    .replace('rooms.csv', '/test/fixtures/data-view/rooms.csv');
  return open({ srcdoc: `<!doctype html>${srcdoc}` });
}

for (const [name, openPage] of Object.entries({
  README: readmePage,
  demo: () => open({ src: '/demo/three-tags.html' }),
})) {
  describeWithBoth(`the ${name}'s page`, (tester) => {
    it('takes back a cell edit, a resize and a drag, in that order, from one history', async () => {
      const page = await openPage();
      const [box, view, button, dialog] = ['enable-box', 'data-view', '[commandfor]', 'pyface-dialog'].map((selector) =>
        tester.wrap(page.querySelector(selector)),
      );
      const cell = view.locate(new Cell(0, 2));
      const state = async () => {
        const text = await cell.inspect(new DisplayedText());
        const { x, y, width, height } = box.target;
        return { rect: [x, y, width, height], text };
      };
      const start = await state();
      const [x, y, width, height] = start.rect;

      await box.perform(new MouseDrag({ by: [30, 20] }));
      const moved = { ...start, rect: [x + 30, y + 20, width, height] };
      expect(await state()).to.eql(moved);
      await box.perform(new MouseDrag({ at: [width - 2, 2], by: [20, -10] }));
      const resized = { ...start, rect: [x + 30, y + 10, width + 20, height + 10] };
      expect(await state()).to.eql(resized);

      await cell.perform(new MouseDClick());
      await cell.perform(new KeyClick('Cmd+A'));
      await cell.perform(new KeySequence('21.5\n'));
      const edited = { ...resized, text: '21.5' };
      expect(await state()).to.eql(edited);

      const after = async (...keys) => {
        for (const key of keys) await tester.wrap(page.body).perform(new KeyClick(key));
        return state();
      };
      await button.perform(new MouseClick());
      expect(await dialog.inspect(new IsVisible())).to.equal(true);
      expect(await after('Ctrl+Z')).to.eql(resized);
      await dialog.perform(new KeyClick('Escape'));
      expect([await dialog.inspect(new IsVisible()), page.activeElement === button.target]).to.eql([false, true]);
      expect([await after('Ctrl+Z'), await after('Ctrl+Z')]).to.eql([moved, start]);
      expect(await after('Ctrl+Y', 'Ctrl+Y', 'Ctrl+Shift+Z')).to.eql(edited);
    });
  });
}
