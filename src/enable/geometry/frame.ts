import type { Point } from '../../kiva/index.js';
import type { Extent } from './extent.js';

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
