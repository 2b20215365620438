// Mounts every tag in jsdom or happy-dom, whose globals are put in place as a unit-test runner does.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const problems = [];

async function open(name) {
  if (name === 'happy-dom') return new (await import('happy-dom')).Window();
  const { JSDOM, VirtualConsole } = await import('jsdom');
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) =>
    problems.push(error.detail?.stack ?? error.message),
  );
  return new JSDOM('<!doctype html>', { pretendToBeVisual: true, virtualConsole, url: 'http://localhost/' }).window;
}

const window = await open(process.argv[2]);
const REPLACED = /^(\w*Event|EventTarget|Abort\w+|FormData|navigator)$/;
for (const name of Object.getOwnPropertyNames(window)) {
  if (name.startsWith('_') || (name in globalThis && !REPLACED.test(name))) continue;
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true, writable: true });
}
const { document } = Object.assign(globalThis, { window });
process.on('unhandledRejection', (error) => problems.push(error.stack));
window.addEventListener('error', ({ error }) => problems.push(error.stack));

const library = await import('enable-elements');
const { modules } = JSON.parse(readFileSync(new URL(import.meta.resolve('enable-elements/custom-elements.json'))));
const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
const PAGE = `
  <pyface-application-window warn-unsaved>
    <pyface-menu-bar><pyface-menu name="File"><pyface-action name="Open" accelerator="F2"></pyface-action></pyface-menu></pyface-menu-bar>
    <pyface-tool-bar><pyface-action name="Run"></pyface-action><input></pyface-tool-bar>
    <pyface-split>
      <enable-canvas><enable-box width="9" height="9"></enable-box><enable-label>Desk</enable-label></enable-canvas>
      <data-view editable></data-view>
    </pyface-split>
    <pyface-spin-field value="2.5"></pyface-spin-field>
    <pyface-dialog open>Text</pyface-dialog><pyface-window open>Text</pyface-window>
  </pyface-application-window>`;

document.body.innerHTML = PAGE + tags.map((tag) => `<${tag}></${tag}>`).join('');
const view = Object.assign(document.querySelector('data-view'), { data: [{ n: 2 }, { n: 1 }] });
for (const element of document.querySelectorAll(tags.join()))
  element.addEventListener('error', ({ message }) => problems.push(message));
await view.sortBy([0]);
await new Promise((resolve) => setTimeout(resolve, 100));
const dialog = document.querySelector('pyface-dialog');
const closed = dialog.show();
dialog.close(library.OK);
const seen = [
  await closed,
  [...view.shownRows()],
  document.querySelector('pyface-spin-field').value,
  document.querySelector('enable-canvas').component.components.length,
];
document.body.replaceChildren();
await new Promise((resolve) => setTimeout(resolve));

assert.deepEqual([...new Set(problems)], []);
assert.deepEqual([tags.length > 25, ...seen], [true, 'ok', [[1], [0]], 2.5, 2]);
process.exit();
