/** Between the layouts that a program writes and the state that a dock has. */

import { arrange, type Room } from './dock/arrange.js';
import { splitOf } from './dock/changes.js';
import { readDockState } from './dock/read-state.js';
import {
  CORNERS,
  isTabs,
  isUpright,
  SIDES,
  type Corner,
  type DockArea,
  type DockNode,
  type DockState,
} from './dock/state.js';
import { PaneItem, Splitter, Tabbed, TaskLayout, type DockLayout, type PaneLayoutItem } from './layouts.js';

type Length = 'width' | 'height';
const CORNER_NAMES = Object.keys(CORNERS) as Corner[];

/** Each of some lengths, with the mean of those that are known for any that is not. */
function filledIn(lengths: readonly number[]): number[] {
  const known = lengths.filter((length) => length > 0);
  const mean = known.reduce((sum, length) => sum + length, 0) / known.length || -1;
  return lengths.map((length) => (length > 0 ? length : mean));
}

/** How wide or high an item asks to be, or a negative number. */
function lengthOf(item: PaneLayoutItem, length: Length): number {
  if (item instanceof PaneItem) return item[length];
  const lengths = item.items.map((each) => lengthOf(each, length));
  const isAlong = item instanceof Splitter && (item.orientation === 'horizontal') === (length === 'width');
  return isAlong ? filledIn(lengths).reduce((sum, each) => sum + each, lengths.length - 1) : Math.max(-1, ...lengths);
}

export function nodeOf(item: PaneLayoutItem, keyOf: (id: string | number) => string = String): DockNode | undefined {
  if (!(item instanceof Splitter)) {
    const front = item instanceof Tabbed ? item.activeTab : item.id;
    return front === null ? undefined : { panes: item.leaves().map(({ id }) => keyOf(id)), active: keyOf(front) };
  }
  const lengths = item.items.map((each) => lengthOf(each, item.orientation === 'horizontal' ? 'width' : 'height'));
  const shares = filledIn(lengths).map(Math.abs);
  const nodes = item.items.flatMap((each, index) => {
    const node = nodeOf(each, keyOf);
    return node ? { ...node, share: shares[index] ?? 1 } : [];
  });
  return splitOf(item.orientation, nodes);
}

/** The state in which just the panes that a layout names are open. */
export function stateOf(layout: DockLayout, panes: readonly string[]): DockState {
  const sides = SIDES.flatMap((side) => (layout[side] ? { side, item: layout[side] } : []));
  const sizes = sides.map(({ side, item }) => [side, lengthOf(item, isUpright(side) ? 'width' : 'height')] as const);
  const named = layout.leaves().map(({ id }) => String(id));
  return readDockState({
    version: 1,
    areas: Object.fromEntries(sides.map(({ side, item }) => [side, nodeOf(item)])),
    sizes: Object.fromEntries(sizes.filter(([, size]) => size > 1)),
    corners: Object.fromEntries(CORNER_NAMES.map((corner) => [corner, layout[`${corner}Corner`]])),
    closed: panes.filter((pane) => !named.includes(pane)),
  });
}

/** The open, docked panes of an area, at the sizes that they have in a room wide enough to show them. */
export function itemIn(
  state: DockState,
  area: DockArea,
  room: Room,
  idOf: (key: string) => string | number = String,
): PaneLayoutItem | null {
  const { groups } = arrange({ ...state, maximized: null }, room, false);
  const visit = (node: DockNode | undefined): PaneLayoutItem[] => {
    if (node && !isTabs(node)) {
      const items = node.items.flatMap(visit);
      return items.length > 1 ? [new Splitter(...items, { orientation: node.split })] : items;
    }
    const group = groups.find((each) => each.area === area && node?.panes.includes(each.active));
    if (!group) return [];
    const { width, height } = group.box;
    const items = group.panes.map((key) => new PaneItem(idOf(key), room.width > 0 ? { width, height } : {}));
    return items.length > 1 ? [new Tabbed(...items, { activeTab: idOf(group.active) })] : items;
  };
  return visit(state.areas[area])[0] ?? null;
}

export function layoutOf(state: DockState, room: Room, id: string): TaskLayout {
  const sides = SIDES.map((side) => [side, itemIn(state, side, room)]);
  const corners = CORNER_NAMES.map((corner) => [`${corner}Corner`, state.corners[corner]]);
  return new TaskLayout({ id, ...(Object.fromEntries([...sides, ...corners]) as object) });
}
