import type { Point } from '../../kiva/index.js';
import { covers, grown, type Extent } from './extent.js';
import { extentOut, inverse, nested, pointIn, pointOut, type Frame } from './frame.js';

/** An extent in a frame of its own, and so a rectangle at any angle. */
export interface Region {
  readonly frame: Frame;
  readonly extent: Extent;
}

export function cornersOf({ frame, extent: [left, bottom, right, top] }: Region): Point[] {
  const corners: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return corners.map((corner) => pointOut(frame, corner));
}

/** Whether all of `inner` lies in `outer`, give or take rounding. */
export function holds(outer: Region, inner: Region): boolean {
  return covers(grown(outer.extent, 1e-9), extentOut(nested(inverse(outer.frame), inner.frame), inner.extent));
}

export const holdsPoint = ({ frame, extent }: Region, point: Point) => {
  const inner = pointIn(frame, point);
  return covers(grown(extent, 1e-9), [...inner, ...inner]);
};

/** The part of a convex polygon that lies in a region. It may have no corners. */
export function cutTo(polygon: readonly Point[], { frame, extent }: Region): Point[] {
  const cut = (points: readonly Point[], edge: number, side: number) => {
    const depthOf = (point: Point) => (side < 2 ? 1 : -1) * (point[side % 2 === 0 ? 0 : 1] - edge);
    return points.flatMap((to, index): Point[] => {
      const from = points.at(index - 1) as Point;
      const share = depthOf(from) / (depthOf(from) - depthOf(to));
      const crossing: Point = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
      return [...(share > 0 && share < 1 ? [crossing] : []), ...(depthOf(to) >= 0 ? [to] : [])];
    });
  };
  const inner = polygon.map((point) => pointIn(frame, point));
  return extent.reduce(cut, inner).map((point) => pointOut(frame, point));
}
