/** Whether a point is in a path or on its stroke, by geometry alone. */

import { translationMatrix, type Point } from '../affine.js';
import type { FillRule } from '../graphics-state.js';
import type { Segments } from './segments.js';
import { directionOf, joinWedge, subpathsOf, type Direction, type Pen } from './subpaths.js';

/** How often a polygon winds around the origin. It is NaN when an edge passes through the origin. */
function windingOf(points: readonly Point[]): number {
  let winding = 0;
  let [x0, y0] = points.at(-1) as Point;
  for (const [x1, y1] of points) {
    const cross = x0 * y1 - x1 * y0;
    if (cross === 0 && x0 * x1 + y0 * y1 <= 0) return NaN;
    if (y0 <= 0 && y1 > 0 && cross > 0) winding++;
    else if (y1 <= 0 && y0 > 0 && cross < 0) winding--;
    [x0, y0] = [x1, y1];
  }
  return winding;
}

export function isInFill(path: Segments, x: number, y: number, rule: FillRule): boolean {
  if (!Number.isFinite(x + y)) return false;
  const winding = subpathsOf(path, translationMatrix(-x, -y)).reduce((sum, { points }) => sum + windingOf(points), 0);
  return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
}

export function isInStroke(path: Segments, x: number, y: number, half: number, pen: Pen): boolean {
  return subpathsOf(path, translationMatrix(-x, -y)).some(({ points, isClosed }) => {
    const directions = points.slice(1).map((end, index) => directionOf(points[index] as Point, end));
    const last = directions.length;
    return points.some((point, index) => {
      const before = directions[index - 1] ?? (isClosed ? directions.at(-1) : undefined);
      const after = directions[index];
      if (after && isInBox(point, after, after[2], half)) return true;
      if (before && after) return isInJoin(point, before, after, half, pen);
      if (isClosed && last > 0) return false;
      if (pen.cap === 'round') return Math.hypot(...point) <= half;
      const [dx, dy] = before ?? after ?? [1, 0];
      return pen.cap === 'square' && isInBox([point[0] - dx * half, point[1] - dy * half], [dx, dy, 0], 2 * half, half);
    });
  });
}

function isInBox([x, y]: Point, [dx, dy]: Direction, length: number, half: number): boolean {
  const along = -(x * dx + y * dy);
  return along >= 0 && along <= length && Math.abs(x * dy - y * dx) <= half;
}

/** Tests the wedge on the outside of a corner. */
function isInJoin(corner: Point, before: Direction, after: Direction, half: number, pen: Pen): boolean {
  if (pen.join === 'round') return Math.hypot(...corner) <= half;
  return windingOf(joinWedge(corner, before, after, half, pen)) !== 0;
}
