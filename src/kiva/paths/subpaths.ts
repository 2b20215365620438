import type { AffineMatrix, Point } from '../affine.js';
import type { LineStyle } from '../graphics-state.js';
import { cubicAt, type Segments } from './segments.js';

export interface Subpath {
  readonly points: Point[];
  isClosed: boolean;
  /** False for a lone `moveTo`, which paints nothing. */
  isDrawn: boolean;
}

/** Enough to stay within 0.02% of a curve's size. */
const CURVE_STEPS = 64;
/** How far, in pixels, a line may stray from a small curve. */
const STRAY = 0.02;

/**
 * The subpaths as straight lines, transformed, with no point repeated.
 *
 * @param fineness Pixels to a unit of the result, so that a small curve can have few lines.
 */
export function subpathsOf(path: Segments, matrix: AffineMatrix, fineness = Infinity): Subpath[] {
  const subpaths: Subpath[] = [];
  let current: Subpath = { points: [], isClosed: false, isDrawn: false };
  const isAt = (point: Point | undefined, u: number, v: number) =>
    point !== undefined && Math.abs(point[0] - u) + Math.abs(point[1] - v) < 1e-11;
  const moveTo = (u: number, v: number) =>
    subpaths.push((current = { points: [[u, v]], isClosed: false, isDrawn: false }));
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
        // A line strays from its curve by the curve's bend, over the square of the number of lines.
        const bend = Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2) + Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3);
        const steps = Math.min(CURVE_STEPS, Math.ceil(Math.sqrt((bend * fineness) / STRAY)) || 1);
        for (let step = 1; step <= steps; step++)
          lineTo(cubicAt(x0, x1, x2, x3, step / steps), cubicAt(y0, y1, y2, y3, step / steps));
      },
      closePath() {
        const start = current.points[0] as Point;
        lineTo(...start);
        current.isClosed = true;
        moveTo(...start);
      },
    },
    matrix,
  );
  return subpaths.filter(({ isDrawn }) => isDrawn);
}

export type Direction = readonly [x: number, y: number, length: number];

export function directionOf([x0, y0]: Point, [x1, y1]: Point): Direction {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [(x1 - x0) / length, (y1 - y0) / length, length];
}

/** The wedge that a mitre or a bevel fills on the outside of a corner. */
export function joinWedge([x, y]: Point, [ux, uy]: Direction, [vx, vy]: Direction, half: number, pen: Pen): Point[] {
  const outward = ux * vy - uy * vx > 0 ? half : -half;
  const offset = (dx: number, dy: number): Point => [x + dy * outward, y - dx * outward];
  const cosine = ux * vx + uy * vy;
  const hasTip = pen.join === 'miter' && (1 + cosine) * pen.miterLimit ** 2 >= 2;
  const tip = hasTip ? [offset((ux + vx) / (1 + cosine), (uy + vy) / (1 + cosine))] : [];
  return [[x, y], offset(ux, uy), ...tip, offset(vx, vy)];
}

export type Pen = Pick<LineStyle, 'cap' | 'join' | 'miterLimit'>;
