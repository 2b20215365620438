import type { Point, Rect } from '../kiva/index.js';

/** A rectangle by its edges, which suits unions and overlap tests. It may be empty or without end. */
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

export function covers(outer: Extent, inner: Extent): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

export function grown(extent: Extent, margin: number): Extent {
  return [extent[0] - margin, extent[1] - margin, extent[2] + margin, extent[3] + margin];
}

/** How a frame of coordinates lies in an outer one: `outer = inner * scale + offset`. */
export interface Frame {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

export const SAME_FRAME: Frame = { scale: 1, x: 0, y: 0 };

/** The frame `inner`, which lies in `outer`, as seen from outside `outer`. */
export function nested(outer: Frame, inner: Frame): Frame {
  return { scale: outer.scale * inner.scale, x: outer.x + inner.x * outer.scale, y: outer.y + inner.y * outer.scale };
}

export function inverse({ scale, x, y }: Frame): Frame {
  return { scale: 1 / scale, x: -x / scale, y: -y / scale };
}

export const pointOut = ({ scale, x, y }: Frame, point: Point): Point => [point[0] * scale + x, point[1] * scale + y];

export const pointIn = ({ scale, x, y }: Frame, point: Point): Point => [
  (point[0] - x) / scale,
  (point[1] - y) / scale,
];

export function extentOut({ scale, x, y }: Frame, extent: Extent): Extent {
  return [extent[0] * scale + x, extent[1] * scale + y, extent[2] * scale + x, extent[3] * scale + y];
}

export const extentIn = (frame: Frame, extent: Extent): Extent => extentOut(inverse(frame), extent);

/** The nearest multiple of `step`, or `value` itself when `step` is 0. */
export const snapped = (value: number, step: number) => (step > 0 ? Math.round(value / step) * step : value);
