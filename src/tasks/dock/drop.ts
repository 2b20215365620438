/** Where a dragged pane would land. */

import type { Arrangement, Group } from './arrange.js';
import type { DockPlace } from './changes.js';
import { SIDES, type Box, type DockSide } from './state.js';

export interface Dragged {
  readonly pane: string;
  /** Panes of the centre stay in it, and the others stay out. */
  readonly isCentral: boolean;
  /** Where it would float, or `null` if it may not. */
  readonly float: Box | null;
}

/** How near the dock's edge, in pixels, means that side. */
const EDGE = 16;
/** How near a pane's edge, as a share of its size, means beside it. */
const NEAR = 0.28;

const holds = ({ x, y, width, height }: Box, [px, py]: readonly [number, number]) =>
  px >= x && px <= x + width && py >= y && py <= y + height;

/** The side of a box that a point is within reach of, given how far that is across and down. */
function sideNear(box: Box, [x, y]: readonly [number, number], across: number, down: number): DockSide | undefined {
  const distances = {
    top: (y - box.y) / down,
    right: (box.x + box.width - x) / across,
    bottom: (box.y + box.height - y) / down,
    left: (x - box.x) / across,
  };
  return SIDES.filter((side) => distances[side] <= 1).sort((a, b) => distances[a] - distances[b])[0];
}

/**
 * @param tabAt Says whether the point is on a group's row of tabs, and if so before which tab.
 * @returns `null` where a drop changes nothing.
 */
export function placeAt(
  { center, groups }: Arrangement,
  whole: Box,
  point: readonly [number, number],
  { pane, isCentral, float }: Dragged,
  tabAt: (group: Group) => { before?: string } | null,
): DockPlace | null {
  const afloat = float && { float };
  if (!holds(whole, point)) return afloat;
  const targets = groups.filter(({ area }) => area !== 'floating' && (area === 'center') === isCentral);
  const group = targets.find(({ box }) => holds(box, point));
  const tab = group && tabAt(group);
  if (tab) return { tabWith: group.active, ...tab };
  const edge = isCentral ? undefined : sideNear(whole, point, EDGE, EDGE);
  if (edge) return { area: edge };
  const box = group?.box ?? (center && holds(center, point) ? center : null);
  const side = box && sideNear(box, point, box.width * NEAR, box.height * NEAR);
  if (!group) return isCentral ? box && { area: 'center' } : side ? { area: side } : afloat;
  if (group.panes.every((each) => each === pane)) return null;
  if (side) return { beside: group.active, side };
  return group.panes.includes(pane) ? null : { tabWith: group.active };
}
