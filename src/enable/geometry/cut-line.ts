import type { Point } from '../../kiva/index.js';
import type { Extent } from './extent.js';
import { between, stretchesOf } from './vectors.js';

/** The shares of a stretch at which it enters a box and leaves it, or `null` if it stays outside. */
function crossingOf(from: Point, to: Point, [left, bottom, right, top]: Extent): Point | null {
  const along = (start: number, end: number, low: number, high: number): Point => {
    if (start === end) return start > low && start < high ? [0, 1] : [1, 0];
    const [a, b] = [(low - start) / (end - start), (high - start) / (end - start)];
    return [Math.min(a, b), Math.max(a, b)];
  };
  const [x, y] = [along(from[0], to[0], left, right), along(from[1], to[1], bottom, top)];
  const [enters, leaves] = [Math.max(0, x[0], y[0]), Math.min(1, x[1], y[1])];
  return enters < leaves ? [enters, leaves] : null;
}

/** The pieces of a line that lie outside a box. */
export function piecesOutside(points: readonly Point[], box: Extent): Point[][] {
  let piece = points.slice(0, 1);
  const pieces = [piece];
  for (const [from, to] of stretchesOf(points)) {
    const [enters, leaves] = crossingOf(from, to, box) ?? [];
    if (enters !== undefined && leaves !== undefined) {
      if (enters > 0) piece.push(between(from, to, enters));
      pieces.push((piece = leaves < 1 ? [between(from, to, leaves)] : []));
    }
    piece.push(to);
  }
  return pieces.filter(({ length }) => length > 1);
}
