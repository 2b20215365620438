/** The changes that can be made to a dock's state. Each gives a new state. */

import {
  AREAS,
  floatOf,
  groupsIn,
  isTabs,
  isUpright,
  placeOf,
  shareOf,
  type Box,
  type DockArea,
  type DockNode,
  type DockSide,
  type DockState,
  type Split,
  type Tabs,
} from './state.js';

/** Where to put a pane: in an area, beside another pane or among its tabs, or floating over a box of the dock. */
export type DockPlace =
  | { readonly area: DockArea }
  | { readonly beside: string; readonly side: DockSide }
  | { readonly tabWith: string; readonly before?: string }
  | { readonly float: Box };

const rounded = (share: number) => Number(share.toPrecision(6));
const sum = (nodes: readonly DockNode[]) => nodes.reduce((total, node) => total + shareOf(node), 0);
const sharing = (node: DockNode, share: number): DockNode => ({ ...node, share: rounded(share) });

/** A split of some items, with none that is empty, alone or split the same way. */
export function splitOf(split: Split['split'], items: readonly DockNode[], share = 1): DockNode | undefined {
  const flat = items.flatMap((item) =>
    !isTabs(item) && item.split === split
      ? item.items.map((each) => sharing(each, (shareOf(item) * shareOf(each)) / sum(item.items)))
      : item,
  );
  const node = flat.length > 1 ? { split, items: flat } : flat[0];
  return node && sharing(node, share);
}

function mapGroups(state: DockState, change: (group: Tabs) => DockNode | undefined): DockState {
  const visit = (node: DockNode): DockNode | undefined =>
    isTabs(node)
      ? change(node)
      : splitOf(
          node.split,
          node.items.flatMap((item) => visit(item) ?? []),
          shareOf(node),
        );
  const areas = AREAS.flatMap((area) => {
    const node = state.areas[area] && visit(state.areas[area]);
    return node ? [[area, node] as const] : [];
  });
  return { ...state, areas: Object.fromEntries(areas) };
}

const changeGroup = (state: DockState, pane: string, change: (group: Tabs) => DockNode | undefined) =>
  mapGroups(state, (group) => (group.panes.includes(pane) ? change(group) : group));

/** Takes away every trace of a pane. */
export function forget(state: DockState, pane: string): DockState {
  const { areas } = changeGroup(state, pane, (group) => {
    const panes = group.panes.filter((each) => each !== pane);
    const next = panes[group.panes.indexOf(pane)] ?? panes.at(-1);
    return next === undefined ? undefined : { ...group, panes, ...(group.active === pane && { active: next }) };
  });
  const maximized = state.maximized === pane ? null : state.maximized;
  return { ...setClosed(dock(state, pane), pane, false), areas, maximized };
}

/** Gives a new pane a tab, behind those of `neighbour`, or of the first group of an area. */
export function admit(state: DockState, pane: string, area: DockArea, neighbour?: string): DockState {
  const isNear = neighbour !== undefined && placeOf(state, neighbour)?.area === area;
  const host = isNear ? neighbour : groupsIn(state.areas[area])[0]?.panes[0];
  if (host === undefined) return { ...state, areas: { ...state.areas, [area]: { panes: [pane] } } };
  return changeGroup(state, host, (group) => ({ ...group, panes: [...group.panes, pane] }));
}

export function setClosed(state: DockState, pane: string, isClosed: boolean): DockState {
  const closed = state.closed.filter((each) => each !== pane);
  return {
    ...state,
    closed: isClosed ? [...closed, pane] : closed,
    maximized: isClosed && state.maximized === pane ? null : state.maximized,
  };
}

/** Brings a pane before its tabs or the other floats, and out from under a maximised one. */
export function raise(state: DockState, pane: string): DockState {
  const float = floatOf(state, pane);
  const isWithMaximized = !float && placeOf(state, pane)?.group.panes.includes(state.maximized ?? '');
  const maximized = state.maximized === pane || isWithMaximized ? pane : null;
  if (float) return { ...state, maximized, floating: [...dock(state, pane).floating, float] };
  return {
    ...changeGroup(state, pane, (group) => (group.panes.length > 1 ? { ...group, active: pane } : group)),
    maximized,
  };
}

/** Stops a pane from floating. */
export function dock(state: DockState, pane: string): DockState {
  return { ...state, floating: state.floating.filter((float) => float.pane !== pane) };
}

function beside(node: DockNode, pane: string, side: DockSide, share: number): DockNode | undefined {
  const pair = [sharing({ panes: [pane] }, share), sharing(node, 1)];
  const items = side === 'left' || side === 'top' ? pair : pair.reverse();
  return splitOf(isUpright(side) ? 'horizontal' : 'vertical', items, shareOf(node));
}

function put(state: DockState, pane: string, place: Exclude<DockPlace, { float: Box }>): DockState {
  if ('beside' in place) return changeGroup(state, place.beside, (group) => beside(group, pane, place.side, 1));
  if ('tabWith' in place) {
    return changeGroup(state, place.tabWith, (group) => {
      const at = group.panes.indexOf(place.before ?? pane);
      return { ...group, panes: group.panes.toSpliced(at < 0 ? group.panes.length : at, 0, pane) };
    });
  }
  const { area } = place;
  const node = state.areas[area];
  if (!node || area === 'center') return admit(state, pane, area);
  const added = beside(node, pane, isUpright(area) ? 'bottom' : 'right', 1 / groupsIn(node).length);
  return { ...state, areas: { ...state.areas, [area]: added } };
}

/** Moves a pane, and brings it to the front. To put it beside itself is to part it from its tabs. */
export function move(state: DockState, pane: string, place: DockPlace): DockState {
  if ('float' in place) {
    const { x, y, width, height } = place.float;
    const box = { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
    return raise({ ...state, maximized: null, floating: [...dock(state, pane).floating, { pane, ...box }] }, pane);
  }
  let target = place;
  if (!('area' in place)) {
    const named = 'beside' in place ? place.beside : place.tabWith;
    const other = placeOf(state, named)?.group.panes.find((each) => each !== pane);
    if (other === undefined || ('before' in place && place.before === pane)) return raise(dock(state, pane), pane);
    target = 'beside' in place ? { ...place, beside: other } : { ...place, tabWith: other };
  }
  const moved = put(forget({ ...state, maximized: null }, pane), pane, target);
  return raise({ ...moved, closed: state.closed }, pane);
}

/** Divides anew what two items of one split have between them. */
export function reshare(state: DockState, first: DockNode, second: DockNode, fraction: number): DockState {
  const total = sum([first, second]);
  const visit = (node: DockNode): DockNode => {
    if (node === first) return sharing(node, total * fraction);
    if (node === second) return sharing(node, total * (1 - fraction));
    return isTabs(node) ? node : { ...node, items: node.items.map(visit) };
  };
  return {
    ...state,
    areas: Object.fromEntries(Object.entries(state.areas).map(([area, node]) => [area, visit(node)])),
  };
}

export function resize(state: DockState, side: DockSide, size: number): DockState {
  return { ...state, sizes: { ...state.sizes, [side]: Math.round(size) } };
}
