/**
 * Dense polylines, traced with the few points that make the picture.
 *
 * A canvas paints a wide line once, however often it crosses itself. A hairline, one of a pixel or less, is
 * blended a segment at a time: it darkens where it doubles back, and fades where its segments are tiny.
 */

import type { AffineMatrix } from '../affine.js';
import { MOVE, type PathSink, type Polyline } from '../paths/segments.js';

/** Columns to a pixel. More than one keeps the antialiasing of steep lines true. */
const COLUMNS_PER_PIXEL = 4;

interface Thinning {
  /** It only scales and moves. */
  readonly toPixels: AffineMatrix;
  /** In pixels. All that lies beyond either counts as one column. */
  readonly left: number;
  readonly right: number;
  /**
   * How many more times to go up and down a column, at most, where the line does. `Infinity` keeps every turn,
   * for a line that shows its density.
   */
  readonly retraces: number;
}

/** Of a run of points in one column, the first, the lowest, the highest and the last are kept. */
export function traceThinned(sink: PathSink, { verbs, coords }: Polyline, thinning: Thinning): void {
  const { toPixels, retraces } = thinning;
  const [scaleX, , , scaleY, , offsetY] = toPixels;
  const xAt = (at: number) => (coords[at] as number) * scaleX;
  const yAt = (at: number) => (coords[at + 1] as number) * scaleY + offsetY;
  const lineTo = (at: number) => sink.lineTo(xAt(at), yAt(at));
  const columnWidth = 1 / (scaleX * COLUMNS_PER_PIXEL);
  const [left, right] = [thinning.left / scaleX, thinning.right / scaleX];

  for (let first = 0, end = 0; first < verbs.length * 2;) {
    if (first === end) {
      const next = verbs.indexOf(MOVE, first / 2 + 1);
      end = (next < 0 ? verbs.length : next) * 2;
      sink.moveTo(xAt(first), yAt(first));
    } else {
      lineTo(first);
    }
    const x = coords[first] as number;
    const isInView = x >= left && x < right;
    const from = isInView ? Math.floor(x / columnWidth) * columnWidth : x < left ? -Infinity : right;
    const to = isInView ? from + columnWidth : x < left ? left : Infinity;
    const { lowAt, highAt, last, passes } = runFrom(coords, first, end, from, to);

    if (passes > 1.001 && retraces === Infinity && isInView) {
      for (let at = first + 2; at <= last; at += 2) lineTo(at);
    } else {
      const [earlier, later] = [Math.min(lowAt, highAt), Math.max(lowAt, highAt)];
      if (earlier > first) lineTo(earlier);
      for (let count = isInView ? Math.min(retraces, Math.round(passes / 2 - 1)) : 0; count >= 1; count--) {
        lineTo(later);
        lineTo(earlier);
      }
      if (later > earlier) lineTo(later);
      if (last > later) lineTo(last);
    }
    first = last + 2;
  }
}

/** Follows the points from `first` while they stay between two values of x. */
function runFrom(coords: Float64Array, first: number, end: number, from: number, to: number) {
  let lowAt = first;
  let highAt = first;
  let previous = coords[first + 1] as number;
  let low = previous;
  let high = previous;
  let travel = 0;
  let at = first + 2;
  for (; at < end; at += 2) {
    const x = coords[at] as number;
    if (x < from || x >= to) break;
    const y = coords[at + 1] as number;
    travel += Math.abs(y - previous);
    previous = y;
    if (y < low) {
      low = y;
      lowAt = at;
    } else if (y > high) {
      high = y;
      highAt = at;
    }
  }
  return { lowAt, highAt, last: at - 2, passes: travel && travel / (high - low) };
}
