import { create } from '../shared/dom.js';
import { Ruler } from './ruler.js';

export const px = (length: number) => `${length}px`;

/**
 * The elements that a view always has. The grid sticks to the scroller's viewport and is repainted as the
 * empty extent scrolls behind it, so no frame shows rows that are not there yet. The editor is outside the
 * scroller, where the browser will not scroll to it.
 */
export function createParts() {
  const head = create('div', 'head', { role: 'rowgroup', part: 'header' });
  const body = create('div', 'body', { role: 'rowgroup' });
  const foot = create('div', 'foot', { role: 'rowgroup', part: 'footer' });
  const grid = create('div', 'grid', { id: 'grid', role: 'grid', tabindex: '0' }, head, body);
  const ruler = new Ruler();
  const extent = create('div', 'extent', {}, grid, ruler.element);
  const scroller = create('div', 'scroller', { part: 'scroller', tabindex: '-1' }, extent);
  const input = create('textarea', 'input');
  const editor = create('div', 'editor', { part: 'editor', hidden: '' }, input);
  /** As large as a default cell, which is how the CSS properties are read in any unit. */
  const probe = create('div', 'probe');
  const marker = create('div', 'marker', { hidden: '' });
  return { head, body, foot, grid, extent, scroller, input, editor, probe, ruler, marker };
}

export type Parts = ReturnType<typeof createParts>;

/** What a cell renderer may have put in a cell, and must keep its own presses. */
export const CONTROLS = 'a[href], button, input, select, textarea, [contenteditable]';

/** Whether keys go to the grid, and not to a control inside it. */
export function gridHasFocus({ grid, input }: Parts): boolean {
  const active = (grid.getRootNode() as Partial<ShadowRoot>).activeElement;
  return active === grid || active === input;
}
