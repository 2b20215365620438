import { click } from '../../support/browser.js';
import { boxOf, mount, settle } from '../../support/dom.js';
import { all, named } from '../pyface/parts.js';

export const PANES = `
  <pyface-dock-pane id="parts" heading="Parts" size="200"><input aria-label="Part" /></pyface-dock-pane>
  <pyface-dock-pane id="files" heading="Files"><button>Open</button></pyface-dock-pane>
  <pyface-dock-pane id="notes" heading="Notes" area="right" size="150">Text</pyface-dock-pane>
  <pyface-dock-pane id="log" heading="Log" area="bottom" size="99"><button>Clear</button></pyface-dock-pane>`;

/** A dock of 700 × 500 at the corner of the window, so that a point of one is that of the other. */
export const mountDock = (panes = PANES, attributes = '', width = 700) =>
  mount(`<pyface-dock ${attributes} style="position: fixed; left: 0; top: 0; width: ${width}px; height: 500px">
    <button id="middle">Middle</button>${panes}</pyface-dock>`);

export const tabOf = (name, root = document.body) =>
  all('[role=tab]', root).find((tab) => tab.querySelector('.name').textContent === name);

/** Each row of tabs as its names, with the one in front in brackets, and its box. */
export function shown(dock) {
  const rows = [...dock.shadowRoot.querySelectorAll('[part=pane]:not([hidden])')].map((pane) => {
    const names = [...pane.querySelectorAll('[role=tab]')].map((tab) => {
      const name = tab.querySelector('.name').textContent;
      return tab.ariaSelected === 'true' ? `[${name}]` : name;
    });
    const { x, y, width, height } = boxOf(pane);
    return [names.join(' '), [x, y, width, height]];
  });
  return Object.fromEntries(rows);
}

/** Opens a pane's menu, and goes down a path of items. */
export async function choose(pane, ...path) {
  await click(named(`Arrange ${pane}`));
  for (const name of path) await click(named(name));
  await settle();
}
