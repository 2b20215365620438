/**
 * Pixels in memory, on which filled and outlined boxes and circles are blended with antialiasing.
 *
 * Each shape goes under those before it. A pixel that has become opaque is then never visited again, so a crowd costs
 * by the pixels that it covers, and little more for the shapes that are hidden.
 *
 * A pixel is a 32-bit integer of premultiplied bytes, red lowest, and two bytes are multiplied at a time. Shares are out
 * of 256. What a pixel becomes never depends on which part of the raster this holds.
 */

import type { RgbaImage } from '../../../kiva/index.js';
import type { Extent } from '../../geometry/extent.js';

type Rgba = readonly [number, number, number, number];

/** In pixels. */
export interface Speck {
  isRound: boolean;
  /** The centre. */
  x: number;
  y: number;
  /** From the centre to the middle of the outline. */
  across: number;
  down: number;
  /** Half the width of the outline. */
  pen: number;
  fill: Rgba;
  stroke: Rgba;
}

const EVEN = 0x00ff00ff;
const HALVES = 0x00800080;

/** The bytes of a pixel, each times a share. */
const times = (pixel: number, share: number) =>
  (((Math.imul(pixel & EVEN, share) + HALVES) >>> 8) & EVEN) |
  ((Math.imul((pixel >>> 8) & EVEN, share) + HALVES) & ~EVEN);

const over = (top: number, under: number) => (top + times(under, 256 - (top >>> 24) - (top >>> 31))) | 0;

const packed = (red: number, green: number, blue: number, factor: number, alpha: number) =>
  (red * factor + 0.5) | ((green * factor + 0.5) << 8) | ((blue * factor + 0.5) << 16) | (alpha << 24);

const premultiplied = (rgba: Rgba) => packed(rgba[0], rgba[1], rgba[2], rgba[3] * 255, rgba[3] * 255 + 0.5);

const share = (part: number) => (part <= 0 ? 0 : part >= 1 ? 256 : (part * 256 + 0.5) | 0);

/** The share of a pixel's width that lies within `half` of a point, which is `away` from the pixel's middle. */
const within = (away: number, half: number) => share(half < 0.5 - away ? 2 * half : half + 0.5 - away);

/** The share of a pixel that lies in a disc, whose centre is `away`. One narrower than a pixel keeps its area. */
const inDisc = (away: number, radius: number) =>
  radius >= 0.5 ? share(radius + 0.5 - away) : radius > 0 ? share((1 - away) * 3 * radius * radius) : 0;

export class SpeckPixels {
  readonly #left: number;
  readonly #top: number;
  readonly #width: number;
  readonly #height: number;
  readonly #data: Int32Array;
  /** A bit for each pixel that is opaque. Each row starts a word. */
  readonly #opaque: Int32Array;
  /** For each row, the first column that has been drawn on, and the one past the last. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  /** The fill and the stroke in use. In plain fields they would not fit V8's small integers. */
  readonly #colors = new Int32Array(2);

  constructor([left, top, right, bottom]: Extent) {
    const [width, height] = [right - left, bottom - top];
    [this.#left, this.#top, this.#width, this.#height] = [left | 0, top | 0, width | 0, height | 0];
    this.#data = new Int32Array(width * height);
    this.#opaque = new Int32Array(((width + 31) >> 5) * height);
    this.#starts = new Int32Array(height).fill(width);
    this.#ends = new Int32Array(height);
  }

  addUnder(speck: Speck): void {
    const reach = speck.pen + (speck.isRound ? 0.5 : 0);
    const left = Math.max(0, Math.floor(speck.x - speck.across - reach) - this.#left);
    const right = Math.min(this.#width, Math.ceil(speck.x + speck.across + reach) - this.#left);
    const top = Math.max(0, Math.floor(speck.y - speck.down - reach) - this.#top);
    const bottom = Math.min(this.#height, Math.ceil(speck.y + speck.down + reach) - this.#top);
    if (!(left < right && top < bottom)) return;
    const start = left | 0;
    const end = right | 0;
    const opaque = this.#opaque;
    const words = (this.#width + 31) >> 5;
    let shows = false;
    for (let word = start >> 5; word << 5 < end; word++) {
      const mask = (-1 << Math.max(0, start - (word << 5))) & (-1 >>> Math.max(0, ((word + 1) << 5) - end));
      for (let row = top | 0; row < bottom; row++) {
        const open = mask & ~(opaque[row * words + word] as number);
        if (open === 0) continue;
        if (!shows) this.#useColors(speck);
        shows = true;
        opaque[row * words + word] = (opaque[row * words + word] as number) | this.#blend(speck, row, word << 5, open);
      }
    }
  }

  /** What has been drawn on, as images of at most `size` pixels, each with the place of its top left corner. */
  *bands(size: number): Generator<{ readonly x: number; readonly y: number; readonly image: RgbaImage }> {
    const step = Math.ceil(size / this.#width);
    for (let top = 0; top < this.#height; top += step) {
      const height = Math.min(step, this.#height - top);
      const start = this.#starts.subarray(top, top + step).reduce((a, b) => Math.min(a, b));
      const width = this.#ends.subarray(top, top + step).reduce((a, b) => Math.max(a, b)) - start;
      if (width <= 0) continue;
      const image = { width, height, data: this.#straight(start, top, width, height) };
      yield { x: this.#left + start, y: this.#top + top, image };
    }
  }

  #useColors({ fill, stroke }: Speck): void {
    this.#colors[0] = premultiplied(fill);
    this.#colors[1] = premultiplied(stroke);
  }

  /** Blends some pixels of a row, which are the bits of `open` from the column `first`. It gives those that are now opaque. */
  #blend(speck: Speck, row: number, first: number, open: number): number {
    const { isRound, across, down, pen } = speck;
    const data = this.#data;
    const fill = this.#colors[0] as number;
    const stroke = this.#colors[1] as number;
    const dy = Math.abs(row + this.#top + 0.5 - speck.y);
    const rowInner = within(dy, down - pen);
    const rowFilled = within(dy, down);
    const rowOuter = within(dy, down + pen);
    let closed = 0;
    for (let rest = open; rest !== 0; rest &= rest - 1) {
      const column = first + 31 - Math.clz32(rest & -rest);
      const dx = Math.abs(column + this.#left + 0.5 - speck.x);
      const away = isRound ? Math.sqrt(dx * dx + dy * dy) : dx;
      const inner = isRound ? inDisc(away, across - pen) : (rowInner * within(dx, across - pen)) >> 8;
      let pixel = fill;
      if (inner < 256) {
        const outer = isRound ? inDisc(away, across + pen) : (rowOuter * within(dx, across + pen)) >> 8;
        const filled = isRound ? inDisc(away, across) : (rowFilled * within(dx, across)) >> 8;
        pixel = over(times(stroke, outer - inner), times(fill, filled));
      }
      const at = row * this.#width + column;
      const blended = over(data[at] as number, pixel);
      data[at] = blended;
      if (blended >>> 24 === 255) closed |= rest & -rest;
    }
    this.#starts[row] = Math.min(this.#starts[row] as number, first);
    this.#ends[row] = Math.max(this.#ends[row] as number, first + 32 - Math.clz32(open));
    return closed;
  }

  /** A rectangle's bytes, not premultiplied. */
  #straight(left: number, top: number, width: number, height: number): Uint8ClampedArray {
    const pixels = new Int32Array(width * height);
    for (let row = 0, from = top * this.#width + left; row < height; row++, from += this.#width)
      pixels.set(this.#data.subarray(from, from + width), row * width);
    for (let at = 0; at < pixels.length; at++) {
      const pixel = pixels[at] as number;
      const alpha = pixel >>> 24;
      if (alpha > 0 && alpha < 255)
        pixels[at] = packed(pixel & 255, (pixel >>> 8) & 255, (pixel >>> 16) & 255, 255 / alpha, alpha);
    }
    return new Uint8ClampedArray(pixels.buffer);
  }
}
