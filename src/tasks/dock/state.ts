/**
 * Where the panes of a dock are, as plain values that are never changed in place. A pane keeps its place in the tree
 * while it is closed, floating or missing, which is how it comes back where it was.
 */

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** In the order in which F6 goes through them. */
export const AREAS = ['center', ...SIDES] as const;

export type DockSide = (typeof SIDES)[number];
/** A side of a dock, or its middle. */
export type DockArea = (typeof AREAS)[number];

/** The two sides that may reach into each corner. The first does, unless a layout says otherwise. */
export const CORNERS = {
  topLeft: ['top', 'left'],
  topRight: ['top', 'right'],
  bottomLeft: ['bottom', 'left'],
  bottomRight: ['bottom', 'right'],
} as const;

export type Corner = keyof typeof CORNERS;

export interface Tabs {
  readonly panes: readonly string[];
  readonly active?: string;
  /** Its weight among its siblings. The default is 1. */
  readonly share?: number;
}

export interface Split {
  /** `horizontal` is side by side, from the left. */
  readonly split: 'horizontal' | 'vertical';
  readonly items: readonly DockNode[];
  readonly share?: number;
}

export type DockNode = Tabs | Split;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Float extends Box {
  readonly pane: string;
}

/** The layout of a `<pyface-dock>`, which can be stored as JSON. Panes are named by their ids. */
export interface DockState {
  readonly version: 1;
  readonly areas: Readonly<Partial<Record<DockArea, DockNode>>>;
  /** The width or height of each side, in pixels. */
  readonly sizes: Readonly<Partial<Record<DockSide, number>>>;
  readonly corners: Readonly<Partial<Record<Corner, DockSide>>>;
  /** From back to front. */
  readonly floating: readonly Float[];
  readonly closed: readonly string[];
  readonly maximized: string | null;
}

export const EMPTY_DOCK: DockState = {
  version: 1,
  areas: {},
  sizes: {},
  corners: {},
  floating: [],
  closed: [],
  maximized: null,
};

export const isTabs = (node: DockNode): node is Tabs => 'panes' in node;
export const shareOf = (node: DockNode): number => node.share ?? 1;
/** Whether a side has a width of its own, and not a height. */
export const isUpright = (side: DockSide): boolean => side === 'left' || side === 'right';

export function groupsIn(node: DockNode | undefined): Tabs[] {
  return !node ? [] : isTabs(node) ? [node] : node.items.flatMap(groupsIn);
}

/** The area and the group that have a pane's place. */
export function placeOf({ areas }: DockState, pane: string): { area: DockArea; group: Tabs } | null {
  for (const area of AREAS) {
    const group = groupsIn(areas[area]).find(({ panes }) => panes.includes(pane));
    if (group) return { area, group };
  }
  return null;
}

export const floatOf = (state: DockState, pane: string): Float | undefined =>
  state.floating.find((float) => float.pane === pane);
