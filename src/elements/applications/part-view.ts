import type { Part } from '../../tasks/index.js';
import { DockElement } from '../dock/dock-element.js';
import { DockPaneElement } from '../dock/dock-pane-element.js';
import { MenuElement } from '../menus/menu-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';

export function makeDock(): DockElement {
  define('pyface-menu', MenuElement);
  define('pyface-dock-pane', DockPaneElement);
  define('pyface-dock', DockElement);
  const dock = make('pyface-dock');
  Object.assign(dock.style, { height: 'auto', flex: 'auto', minHeight: '0' });
  return dock;
}

/**
 * Has a pane or an editor fill `host`, and keeps its `hasFocus` true to the page.
 * @returns A function that destroys it.
 */
export function createPart(part: Part, host: HTMLElement, focus: () => void): () => void {
  const listening = new AbortController();
  host.addEventListener('focusin', () => (part.hasFocus = true), listening);
  host.addEventListener('focusout', () => (part.hasFocus = host.matches(':focus-within')), listening);
  part.create(host);
  part.view = { focus };
  return () => {
    listening.abort();
    part.view = null;
    part.destroy();
  };
}

/** Calls `follow` now and after each change of an object, until the returned function is called. */
export function following(object: Part, follow: () => void, ...getters: string[]): () => void {
  const stops = ['*', ...getters].map((path) => object.observe(path as '*', follow));
  follow();
  return () => stops.forEach((stop) => stop());
}
