/** Turns a dock's state into boxes. Nothing here is stored, so a small window never costs a person their sizes. */

import { reshare, resize } from './changes.js';
import {
  AREAS,
  CORNERS,
  floatOf,
  groupsIn,
  isTabs,
  isUpright,
  shareOf,
  SIDES,
  type Box,
  type Corner,
  type DockArea,
  type DockNode,
  type DockSide,
  type DockState,
  type Split,
} from './state.js';

/** A row of tabs, with the pane that is in front under it. */
export interface Group {
  readonly area: DockArea | 'floating';
  readonly panes: readonly string[];
  readonly active: string;
  readonly box: Box;
}

export interface Divider {
  /** The same for as long as it divides the same panes. */
  readonly key: string;
  readonly box: Box;
  /** Whether it runs from top to bottom. */
  readonly isUpright: boolean;
  /** A pane that it resizes. */
  readonly pane: string;
  /** How far along its travel it is, from 0 to 1. */
  readonly position: number;
  /** The state after it is moved right or down by a distance, as far as it can go. */
  movedBy(distance: number): DockState;
}

export interface Arrangement {
  /** What the sides leave, or `null` if a maximised pane covers it. */
  readonly center: Box | null;
  /** In the order of `AREAS`, and then the floats from back to front. */
  readonly groups: readonly Group[];
  readonly dividers: readonly Divider[];
  /** Whether the dock is too narrow for sides, so that all their panes are tabs under the centre. */
  readonly isNarrow: boolean;
}

export interface Room {
  readonly width: number;
  readonly height: number;
  /** The panes that exist. */
  readonly has: (pane: string) => boolean;
  /** Panes, from the one that was in front last. It decides among tabs where the state does not. */
  readonly recent: readonly string[];
}

const NARROW = 500;
const LINE = 1;
/** The least width or height of a pane, and of the centre, while there is room. */
export const LEAST = 80;
export const DEFAULT_SIZES = { left: 240, right: 280, top: 160, bottom: 200 } as const;

const within = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

/** A part of a box along one axis. */
const slice = (box: Box, isAcross: boolean, start: number, length: number): Box =>
  isAcross ? { ...box, x: box.x + start, width: length } : { ...box, y: box.y + start, height: length };

/** A float's box, wholly inside the dock. */
export function confined(box: Box, room: Pick<Box, 'width' | 'height'>): Box {
  const [width, height] = [Math.min(box.width, room.width), Math.min(box.height, room.height)];
  return { x: within(box.x, 0, room.width - width), y: within(box.y, 0, room.height - height), width, height };
}

class Arranger {
  readonly groups: Group[] = [];
  readonly dividers: Divider[] = [];
  readonly whole: Box;

  constructor(
    private readonly state: DockState,
    private readonly room: Room,
  ) {
    this.whole = { x: 0, y: 0, width: room.width, height: room.height };
  }

  readonly isOpen = (pane: string) => this.room.has(pane) && !this.state.closed.includes(pane);

  docked(node: DockNode | undefined): string[] {
    return groupsIn(node).flatMap(({ panes }) =>
      panes.filter((pane) => this.isOpen(pane) && !floatOf(this.state, pane)),
    );
  }

  addGroup(area: Group['area'], panes: readonly string[], box: Box, ...preferred: (string | undefined)[]): void {
    const active = [...preferred, ...this.room.recent, ...panes].find((pane) => pane && panes.includes(pane));
    if (active !== undefined) this.groups.push({ area, panes, active, box });
  }

  addNode(area: DockArea, node: DockNode | undefined, box: Box): void {
    if (node && isTabs(node)) this.addGroup(area, this.docked(node), box, node.active);
    else if (node) this.addSplit(area, node, box);
  }

  addSplit(area: DockArea, node: Split, box: Box): void {
    const isAcross = node.split === 'horizontal';
    const items = node.items.filter((item) => this.docked(item).length > 0);
    const free = Math.max(0, (isAcross ? box.width : box.height) - LINE * (items.length - 1));
    const total = items.reduce((sum, item) => sum + shareOf(item), 0);
    const exact = (item: DockNode) => (free * shareOf(item)) / total;
    let passed = 0;
    for (const [index, item] of items.entries()) {
      const start = Math.round(passed) + index * LINE;
      const end = Math.round((passed += exact(item))) + index * LINE;
      this.addNode(area, item, slice(box, isAcross, start, end - start));
      const next = items[index + 1];
      if (!next) break;
      const both = exact(item) + exact(next) || 1;
      const least = Math.min(0.5, LEAST / both);
      const [pane = '', other = ''] = [this.docked(item).at(-1), this.docked(next)[0]];
      this.dividers.push({
        key: `${pane}\n${other}`,
        box: slice(box, isAcross, end, LINE),
        isUpright: isAcross,
        pane,
        position: exact(item) / both,
        movedBy: (distance) =>
          reshare(this.state, item, next, within((exact(item) + distance) / both, least, 1 - least)),
      });
    }
  }

  /** How much of the dock each side takes, with its divider. Opposite sides give way together. */
  insets(): Record<DockSide, number> {
    const wanted = (side: DockSide) =>
      this.docked(this.state.areas[side]).length > 0 ? (this.state.sizes[side] ?? DEFAULT_SIZES[side]) + LINE : 0;
    const fit = (first: DockSide, second: DockSide, length: number) => {
      const scale = Math.min(1, Math.max(length - LEAST, length / 2) / (wanted(first) + wanted(second) || 1));
      return [first, second].map((side) => Math.floor(wanted(side) * scale)) as [number, number];
    };
    const [[left, right], [top, bottom]] = [
      fit('left', 'right', this.room.width),
      fit('top', 'bottom', this.room.height),
    ];
    return { left, right, top, bottom };
  }

  addSide(side: DockSide, insets: Record<DockSide, number>, center: Box): void {
    const [pane] = this.docked(this.state.areas[side]);
    if (pane === undefined) return;
    const isAcross = isUpright(side);
    const [length, breadth] = isAcross ? [this.room.width, this.room.height] : [this.room.height, this.room.width];
    const [before = 0, after = 0] = (Object.keys(CORNERS) as Corner[]).flatMap((corner) => {
      const rivals: readonly DockSide[] = CORNERS[corner];
      const other = rivals.find((each) => each !== side);
      if (!other || !rivals.includes(side)) return [];
      return (this.state.corners[corner] ?? rivals[0]) === side ? 0 : insets[other];
    });
    const strip = slice(this.whole, !isAcross, before, breadth - before - after);
    const size = Math.max(0, insets[side] - LINE);
    const isFirst = side === 'left' || side === 'top';
    this.addNode(side, this.state.areas[side], slice(strip, isAcross, isFirst ? 0 : length - size, size));
    const line = isFirst ? size : length - size - LINE;
    const most = size + (isAcross ? center.width : center.height) - LEAST;
    this.dividers.push({
      key: side,
      box: slice(strip, isAcross, line, LINE),
      isUpright: isAcross,
      pane,
      position: line / (length || 1),
      movedBy: (distance) => {
        const opposite = SIDES[(SIDES.indexOf(side) + 2) % 4] ?? side;
        // Where the two have given way, the other must not grow back under the drag.
        const held = insets[opposite] > LINE ? resize(this.state, opposite, insets[opposite] - LINE) : this.state;
        return resize(held, side, within(size + (isFirst ? distance : -distance), LEAST, most));
      },
    });
  }

  floats(): string[] {
    return this.state.floating.map(({ pane }) => pane).filter(this.isOpen);
  }

  wide(): Box {
    const insets = this.insets();
    const { left, right, top, bottom } = insets;
    const center = { x: left, y: top, width: this.room.width - left - right, height: this.room.height - top - bottom };
    this.addNode('center', this.state.areas.center, center);
    for (const side of SIDES) this.addSide(side, insets, center);
    for (const { pane, ...box } of this.state.floating)
      if (this.isOpen(pane)) this.addGroup('floating', [pane], confined(box, this.room));
    return center;
  }

  narrow(): Box {
    const { areas } = this.state;
    const others = [...SIDES.flatMap((side) => this.docked(areas[side])), ...this.floats()];
    const height = others.length > 0 ? Math.round(this.room.height * 0.55) : this.room.height;
    const center = { ...this.whole, height };
    const fronts = AREAS.flatMap((area) => groupsIn(areas[area]).map(({ active }) => active));
    const preferred = [...this.room.recent, ...fronts];
    this.addGroup('center', this.docked(areas.center), center, ...preferred);
    this.addGroup('bottom', others, { ...this.whole, y: height, height: this.room.height - height }, ...preferred);
    return center;
  }
}

export function arrange(state: DockState, room: Room, isNarrow = room.width > 0 && room.width < NARROW): Arrangement {
  const arranger = new Arranger(state, room);
  const center = isNarrow ? arranger.narrow() : arranger.wide();
  const { groups, dividers, whole } = arranger;
  const { maximized } = state;
  const top = groups.find(({ panes }) => maximized !== null && panes.includes(maximized));
  return top
    ? { center: null, groups: [{ ...top, box: whole }], dividers: [], isNarrow }
    : { center, groups, dividers, isNarrow };
}
