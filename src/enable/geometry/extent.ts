import type { Point, Rect } from '../../kiva/index.js';

/**
 * A rectangle by its edges, which suits unions and overlap tests. It may be empty or without end. `bottom` is the
 * lesser y, whichever way that grows.
 */
export type Extent = readonly [left: number, bottom: number, right: number, top: number];

export const NOWHERE: Extent = [Infinity, Infinity, -Infinity, -Infinity];
export const EVERYWHERE: Extent = [-Infinity, -Infinity, Infinity, Infinity];

export const isEmpty = (extent: Extent) => !(extent[0] <= extent[2] && extent[1] <= extent[3]);

export const extentOf = (rect: Rect): Extent => [rect[0], rect[1], rect[0] + rect[2], rect[1] + rect[3]];

export const rectOf = (extent: Extent): Rect => [extent[0], extent[1], extent[2] - extent[0], extent[3] - extent[1]];

export function extentOfPoints(points: readonly Point[]): Extent {
  return points.reduce((extent, [x, y]) => union(extent, [x, y, x, y]), NOWHERE);
}

export function union(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

export function intersection(a: Extent, b: Extent): Extent {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

/** The part of `room` that is nearest to an extent. */
export function pressedInto([left, bottom, right, top]: Extent, room: Extent): Extent {
  const press = (value: number, axis: 0 | 1) => Math.max(room[axis], Math.min(room[axis === 0 ? 2 : 3], value));
  return [press(left, 0), press(bottom, 1), press(right, 0), press(top, 1)];
}

export function covers(outer: Extent, inner: Extent): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

export function grown(extent: Extent, margin: number): Extent {
  return [extent[0] - margin, extent[1] - margin, extent[2] + margin, extent[3] + margin];
}

/** The nearest multiple of `step`, or `value` itself when `step` is 0. */
export const snapped = (value: number, step: number) => (step > 0 ? Math.round(value / step) * step : value);

export const centerOf = ([x, y, width, height]: Rect): Point => [x + width / 2, y + height / 2];

/** Drops the rounding noise of changing frames, so that a drag of 30 pixels is exactly 30. */
export const tidy = (value: number) => Math.round(value * 1e9) / 1e9 + 0;
