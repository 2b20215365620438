/** Whether a point is in a path or on its stroke, by geometry alone. */

import type { Point } from '../affine.js';
import type { FillRule, LineStyle } from '../graphics-state.js';
import { cubicAt, type Segments } from './segments.js';

interface Polyline {
  readonly points: Point[];
  isClosed: boolean;
  /** False for a lone `moveTo`, which paints nothing. */
  isDrawn: boolean;
}

/** Enough to stay within 0.02% of a curve's size. */
const CURVE_STEPS = 64;

/** The subpaths as straight lines, with no point repeated, and moved so that `(x, y)` is the origin. */
function polylinesAround(path: Segments, x: number, y: number): Polyline[] {
  const polylines: Polyline[] = [];
  let current: Polyline = { points: [], isClosed: false, isDrawn: false };
  const isAt = (point: Point | undefined, u: number, v: number) =>
    point !== undefined && Math.abs(point[0] - u) + Math.abs(point[1] - v) < 1e-11;
  const moveTo = (u: number, v: number) =>
    polylines.push((current = { points: [[u, v]], isClosed: false, isDrawn: false }));
  const lineTo = (u: number, v: number) => {
    current.isDrawn = true;
    if (!isAt(current.points.at(-1), u, v)) current.points.push([u, v]);
  };
  path.trace(
    {
      moveTo,
      lineTo,
      bezierCurveTo(x1, y1, x2, y2, x3, y3) {
        const [x0, y0] = current.points.at(-1) as Point;
        for (let t = 1 / CURVE_STEPS; t <= 1; t += 1 / CURVE_STEPS) {
          lineTo(cubicAt(x0, x1, x2, x3, t), cubicAt(y0, y1, y2, y3, t));
        }
      },
      closePath() {
        const start = current.points[0] as Point;
        lineTo(...start);
        current.isClosed = true;
        moveTo(...start);
      },
    },
    [1, 0, 0, 1, -x, -y],
  );
  return polylines.filter(({ isDrawn }) => isDrawn);
}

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
  const winding = polylinesAround(path, x, y).reduce((sum, { points }) => sum + windingOf(points), 0);
  return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
}

type Pen = Pick<LineStyle, 'cap' | 'join' | 'miterLimit'>;

export function isInStroke(path: Segments, x: number, y: number, half: number, pen: Pen): boolean {
  return polylinesAround(path, x, y).some(({ points, isClosed }) => {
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

type Direction = readonly [x: number, y: number, length: number];

function directionOf([x0, y0]: Point, [x1, y1]: Point): Direction {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [(x1 - x0) / length, (y1 - y0) / length, length];
}

function isInBox([x, y]: Point, [dx, dy]: Direction, length: number, half: number): boolean {
  const along = -(x * dx + y * dy);
  return along >= 0 && along <= length && Math.abs(x * dy - y * dx) <= half;
}

/** Tests the wedge on the outside of a corner. */
function isInJoin([x, y]: Point, [ux, uy]: Direction, [vx, vy]: Direction, half: number, pen: Pen): boolean {
  if (pen.join === 'round') return Math.hypot(x, y) <= half;
  const outward = ux * vy - uy * vx > 0 ? half : -half;
  const offset = (dx: number, dy: number): Point => [x + dy * outward, y - dx * outward];
  const cosine = ux * vx + uy * vy;
  const hasTip = pen.join === 'miter' && (1 + cosine) * pen.miterLimit ** 2 >= 2;
  const tip = hasTip ? [offset((ux + vx) / (1 + cosine), (uy + vy) / (1 + cosine))] : [];
  return windingOf([[x, y], offset(ux, uy), ...tip, offset(vx, vy)]) !== 0;
}
