/** Keeping a box within some room while it is moved or resized. */

import type { Point, Rect } from '../../kiva/index.js';
import { tidy, type Extent } from './extent.js';

/** As much of a move as keeps an extent in the room, on each axis by itself, so that it slides along a wall. */
export function confinedMove(extent: Extent, room: Extent, [dx, dy]: Point): Point {
  return [
    Math.max(room[0] - extent[0], Math.min(room[2] - extent[2], dx)),
    Math.max(room[1] - extent[1], Math.min(room[3] - extent[3], dy)),
  ];
}

/**
 * As much of a resize as keeps a rectangle in the room.
 *
 * @param reachOf What a rectangle would cover. Its edges must change in step with the rectangle's.
 * @param keepRatio Whether both lengths stop together. If not, each goes as far as it can.
 */
export function confinedResize(
  start: Rect,
  wanted: Rect,
  room: Extent,
  reachOf: (rect: Rect) => Extent,
  keepRatio: boolean,
): Rect {
  const towards = (from: Rect, to: Rect): Rect => {
    const [before, after] = [reachOf(from), reachOf(to)];
    const share = room.reduce((most, wall, side) => {
      const [outward, was, now] = [side < 2 ? -1 : 1, before[side] as number, after[side] as number];
      return outward * (now - wall) > 1e-9 ? Math.min(most, Math.max(0, (wall - was) / (now - was))) : most;
    }, 1);
    const part = (index: 0 | 1 | 2 | 3) => tidy(from[index] + (to[index] - from[index]) * share);
    return share === 1 ? to : [part(0), part(1), part(2), part(3)];
  };
  if (keepRatio) return towards(start, wanted);
  const across = (from: Rect) => towards(from, [wanted[0], from[1], wanted[2], from[3]]);
  const along = (from: Rect) => towards(from, [from[0], wanted[1], from[2], wanted[3]]);
  // A turned box that gets lower may have room to get wider.
  return across(along(across(start)));
}
