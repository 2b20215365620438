/** The keys of a dock's tabs and dividers. Each function tells whether it used the key. */

import { move, type Divider, type Group } from '../../tasks/index.js';
import { styleOf } from '../shared/place.js';
import { rightsOf, type DockAccess } from './dock-access.js';
import { dragged } from './dock-drags.js';

const STEP = 16;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

export function onDividerKey(dock: DockAccess, divider: Divider, { key }: KeyboardEvent): boolean {
  const distance = { Home: -Infinity, End: Infinity }[key] ?? ARROWS[key]?.[divider.isUpright ? 0 : 1];
  if (!distance) return false;
  dock.show(divider.movedBy(distance));
  dock.settle();
  return true;
}

export function onTabKey(dock: DockAccess, group: Group, id: string, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const [{ panes, area, box }, { state }, rights] = [group, dock.panes, rightsOf(dock, id)];
  const arrow = ARROWS[key];
  const step = Math.sign(arrow?.[0] ?? 0) * (styleOf(dock.stage()).direction === 'rtl' ? -1 : 1);
  const at = panes.indexOf(id);
  const next = { Home: panes[0], End: panes.at(-1) }[key] ?? (step ? panes.at((at + step) % panes.length) : undefined);

  if (key === 'Enter' || key === ' ') dock.bringForward(id, 'inside');
  else if (key === 'Delete' && rights.close) {
    // Held, it would close one pane after another.
    if (!event.repeat) dock.panes.all.get(id)?.close();
  } else if (arrow && area === 'floating' && rights.move && state.maximized === null) {
    dock.show(move(state, id, { float: dragged(box, dock.room(), ...arrow, shiftKey ? [1, 1] : undefined) }));
    dock.settle();
  } else if (step && shiftKey) {
    const before = panes[step < 0 ? at - 1 : at + 2];
    if (rights.move && panes[at + step] !== undefined)
      dock.moved(move(state, id, { tabWith: id, ...(before !== undefined && { before }) }), id);
  } else if (next !== undefined) dock.bringForward(next, 'tab');
  else return false;
  return true;
}
