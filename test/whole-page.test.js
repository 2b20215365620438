// The README's page and the demo's, each in a frame with nothing but the bundle, used as a person would.

import { expect } from 'chai';
import { click, doubleClick, drag, press, type } from './support/browser.js';
import { afterTest, settle, until } from './support/dom.js';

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
  describe(`the ${name}'s page`, () => {
    it('takes back a cell edit, a resize and a drag, in that order, from one history', async () => {
      const page = await openPage();
      const [canvas, box, view, button, dialog] = [
        'enable-canvas',
        'enable-box',
        'data-view',
        '[commandfor]',
        'pyface-dialog',
      ].map((selector) => page.querySelector(selector));
      const cell = () => view.shadowRoot?.querySelector('[aria-rowindex="2"] [aria-colindex="4"]');
      await until(() => cell()?.textContent);
      await settle(page);
      const state = () => ({ rect: [box.x, box.y, box.width, box.height], text: cell().textContent });
      const at = (x, y) => [canvas.getBoundingClientRect().left + x, canvas.getBoundingClientRect().bottom - y];
      const start = state();
      const [x, y, width, height] = start.rect;

      await drag(at(x + 50, y + 30), at(x + 60, y + 20), at(x + 80, y + 50));
      const moved = { ...start, rect: [x + 30, y + 20, width, height] };
      expect(state()).to.eql(moved);
      await drag(at(x + 30 + width - 2, y + 22), at(x + 50 + width - 2, y + 12));
      const resized = { ...start, rect: [x + 30, y + 10, width + 20, height + 10] };
      expect(state()).to.eql(resized);

      cell().scrollIntoView({ block: 'center' });
      await doubleClick(cell());
      await press('Control+a');
      await type('21.5');
      await press('Enter');
      await settle(page);
      const edited = { ...resized, text: '21.5' };
      expect(state()).to.eql(edited);

      button.scrollIntoView();
      await click(button);
      await until(() => dialog.open);
      const after = async (...keys) => (await press(...keys), await settle(page), state());
      expect(await after('Control+z')).to.eql(resized);
      await press('Escape');
      await until(() => !dialog.open && page.activeElement === button);
      expect([await after('Control+z'), await after('Control+z')]).to.eql([moved, start]);
      expect(await after('Control+y', 'Control+y', 'Control+Shift+z')).to.eql(edited);
    });
  });
}
