import type { AffineMatrix } from '../affine.js';
import { MOVE, type PathSink } from '../paths/segments.js';

/** Columns to a pixel. More than one keeps the antialiasing of steep lines true. */
const COLUMNS_PER_PIXEL = 2;

/**
 * Traces a dense polyline with few points. Of a run of points in one thin column, only the first, the lowest,
 * the highest and the last can change the picture. All that lies beyond `left` or `right`, in pixels, counts
 * as one column. `toPixels` only scales and moves.
 */
export function traceThinned(
  sink: PathSink,
  { verbs, coords }: { readonly verbs: Uint8Array; readonly coords: Float64Array },
  toPixels: AffineMatrix,
  left: number,
  right: number,
): void {
  const [scaleX, , , scaleY, , offsetY] = toPixels;
  const xAt = (at: number) => (coords[at] as number) * scaleX;
  const yAt = (at: number) => (coords[at + 1] as number) * scaleY + offsetY;
  const columnWidth = 1 / (scaleX * COLUMNS_PER_PIXEL);
  const [leftmost, rightmost] = [left / scaleX, right / scaleX];

  for (let first = 0, end = 0; first < verbs.length * 2;) {
    if (first === end) {
      const next = verbs.indexOf(MOVE, first / 2 + 1);
      end = (next < 0 ? verbs.length : next) * 2;
      sink.moveTo(xAt(first), yAt(first));
    } else {
      sink.lineTo(xAt(first), yAt(first));
    }
    const x = coords[first] as number;
    const start = Math.floor(x / columnWidth) * columnWidth;
    const from = x < leftmost ? -Infinity : x >= rightmost ? rightmost : start;
    const to = x < leftmost ? leftmost : x >= rightmost ? Infinity : start + columnWidth;

    let lowAt = first;
    let highAt = first;
    let low = coords[first + 1] as number;
    let high = low;
    let at = first + 2;
    for (; at < end; at += 2) {
      const u = coords[at] as number;
      if (u < from || u >= to) break;
      const v = coords[at + 1] as number;
      if (v < low) {
        low = v;
        lowAt = at;
      } else if (v > high) {
        high = v;
        highAt = at;
      }
    }
    const [earlier, later, last] = [Math.min(lowAt, highAt), Math.max(lowAt, highAt), at - 2];
    if (earlier > first) sink.lineTo(xAt(earlier), yAt(earlier));
    if (later > earlier) sink.lineTo(xAt(later), yAt(later));
    if (last > later) sink.lineTo(xAt(last), yAt(last));
    first = at;
  }
}
