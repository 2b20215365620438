import type { Point, Rect } from '../affine.js';
import type { FillRule } from '../graphics-state.js';

/** The first whole pixel whose centre is at or after a coordinate. Rounding noise does not tip a tie. */
const firstFrom = (value: number) => Math.ceil(value - 0.5 - 1e-6);

/** The whole pixels of a box whose centres are inside some polygons. It is found by geometry, never by reading a canvas. */
export class PixelMask {
  readonly #cells: Uint8Array;

  /** @param box In whole pixels. */
  constructor(readonly box: Rect) {
    this.#cells = new Uint8Array(box[2] * box[3]);
  }

  /** Adds the inside of one shape, which may have several outlines. */
  add(outlines: readonly (readonly Point[])[], rule: FillRule = 'nonzero'): void {
    const [left, top, width, height] = this.box;
    const column = (x: number) => Math.max(0, Math.min(width, firstFrom(x) - left));
    // For each row, every crossing as its column times 2, plus 1 if the edge runs down.
    const rows = new Map<number, number[]>();
    for (const points of outlines) {
      for (const [index, [x1, y1]] of points.entries()) {
        const [x0, y0] = points.at(index - 1) as Point;
        const end = Math.min(top + height, firstFrom(Math.max(y0, y1)));
        for (let y = Math.max(top, firstFrom(Math.min(y0, y1))); y < end; y++) {
          const crossing = column(x0 + ((y + 0.5 - y0) * (x1 - x0)) / (y1 - y0)) * 2 + Number(y1 > y0);
          if (!rows.get(y)?.push(crossing)) rows.set(y, [crossing]);
        }
      }
    }
    for (const [y, crossings] of rows) {
      let [winding, from] = [0, 0];
      for (const crossing of crossings.sort((a, b) => a - b)) {
        const to = (y - top) * width + (crossing >> 1);
        if (rule === 'evenodd' ? winding & 1 : winding) this.#cells.fill(1, from, to);
        [winding, from] = [winding + (crossing & 1 ? 1 : -1), to];
      }
    }
  }

  /** Each run in a row of the pixels that are in the mask, or of those that are not. */
  *runs(areIn = true): Generator<readonly [x: number, y: number, length: number]> {
    const [left, top, width, height] = this.box;
    const wanted = Number(areIn);
    for (let y = 0; y < height; y++) {
      const row = this.#cells.subarray(y * width, (y + 1) * width);
      for (let start = row.indexOf(wanted); start >= 0;) {
        const next = row.indexOf(1 - wanted, start);
        yield [left + start, top + y, (next < 0 ? width : next) - start];
        start = next < 0 ? -1 : row.indexOf(wanted, next);
      }
    }
  }
}

/** The whole pixels around a rectangle, with a margin. */
export function wholePixels([x, y, width, height]: Rect, margin = 0): Rect {
  const [left, top] = [Math.floor(x - margin), Math.floor(y - margin)];
  return [left, top, Math.ceil(x + width + margin) - left, Math.ceil(y + height + margin) - top];
}
