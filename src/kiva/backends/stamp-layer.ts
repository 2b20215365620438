/**
 * Many copies of one small shape, blended in memory instead of by a canvas call each.
 *
 * The canvas draws the shape once for each fraction of a pixel at which it can lie. Every copy has the same
 * two colours, so a pixel needs only two numbers: how much of the backdrop still shows, and how much of the
 * fill colour does. The rest is stroke colour.
 */

import type { AffineMatrix, Rect } from '../affine.js';
import type { Ink, PaintState } from '../painter.js';
import { scratchContext, type Context2d } from '../platform.js';

/** Shares are held in 15 bits, so that the product of two fits an integer. */
const ONE = 1 << 15;
/** The places within a pixel, along each axis. A copy is at most 1/16 of a pixel out. */
const PHASES = 8;

/** The shape at every phase. Each phase is a run of the pixels that it touches. */
interface Sprites {
  /** Where each phase's run starts, and where the last ends. */
  readonly starts: Int32Array;
  /** Each pixel's distance in the layer from the sprite's top left corner. */
  readonly offsets: Int32Array;
  /** The share of what lies below that shows through. */
  readonly clear: Uint16Array;
  /** The share of fill colour. */
  readonly fill: Uint16Array;
}

interface Stamping {
  /** Paints one part of the shape, opaque, with its origin at a place in pixels. */
  readonly paint: (context: Context2d, ink: Ink, x: number, y: number) => void;
  /** Whole pixels around the shape's origin, with one to spare on each side. */
  readonly box: Rect;
  /** The whole pixels of the canvas to cover. */
  readonly area: Rect;
  readonly points: Float64Array;
  readonly toPixels: AffineMatrix;
  readonly ink: Ink;
  readonly state: PaintState;
}

/** How much of each pixel one part of the shape covers, at every phase, as the alpha of a grid of cells. */
function coverage({ paint, box: [left, top, width, height] }: Stamping, ink: Ink): Uint8ClampedArray {
  const context = scratchContext(width * PHASES, height * PHASES, true);
  for (let row = 0; row < PHASES; row++) {
    for (let column = 0; column < PHASES; column++) {
      paint(context, ink, column * (width + 1 / PHASES) - left, row * (height + 1 / PHASES) - top);
    }
  }
  return context.getImageData(0, 0, width * PHASES, height * PHASES).data;
}

function makeSprites(stamping: Stamping, stride: number): Sprites | null {
  const { ink, state, box } = stamping;
  const [, , width, height] = box;
  const filled = ink.fill && coverage(stamping, { fill: ink.fill, stroke: false });
  const stroked = ink.stroke ? coverage(stamping, { fill: null, stroke: true }) : null;
  // A browser that resists fingerprinting answers with noise or with white. The corner is known to be empty.
  if ((filled ?? stroked)?.subarray(0, 4 * width).some((byte, index) => index % 4 === 3 && byte > 8)) return null;

  const size = PHASES * PHASES * width * height;
  const starts = new Int32Array(PHASES * PHASES + 1);
  const [offsets, clear, fill] = [new Int32Array(size), new Uint16Array(size), new Uint16Array(size)];
  const [fillAlpha, strokeAlpha] = [state.fillColor.alpha * state.alpha, state.strokeColor.alpha * state.alpha];
  let count = 0;
  for (let phase = 0; phase < PHASES * PHASES; phase++) {
    const corner = Math.floor(phase / PHASES) * height * PHASES * width + (phase % PHASES) * width;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const at = (corner + y * PHASES * width + x) * 4 + 3;
        const under = ((filled?.[at] ?? 0) / 255) * fillAlpha;
        const over = ((stroked?.[at] ?? 0) / 255) * strokeAlpha;
        if (under + over === 0) continue;
        offsets[count] = y * stride + x;
        clear[count] = Math.round((1 - under) * (1 - over) * ONE);
        fill[count++] = Math.round(under * (1 - over) * ONE);
      }
    }
    starts[phase + 1] = count;
  }
  return { starts, offsets, clear, fill };
}

/** For each point in view, in order: the pixel of its sprite's corner times the number of phases, plus its phase. */
function placeSprites({ points, toPixels: m, box, area }: Stamping, stride: number): Uint32Array {
  const places = new Uint32Array(points.length / 2);
  const [a, b, c, d] = [m[0] * PHASES, m[1] * PHASES, m[2] * PHASES, m[3] * PHASES];
  // The layer has a margin of one sprite all round, so that no sprite needs cutting.
  const tx = (m[4] + box[0] + box[2] - area[0]) * PHASES + 0.5;
  const ty = (m[5] + box[1] + box[3] - area[1]) * PHASES + 0.5;
  const [right, bottom] = [(area[2] + box[2]) * PHASES, (area[3] + box[3]) * PHASES];
  let count = 0;
  for (let at = 0; at < points.length; at += 2) {
    const u = points[at] as number;
    const v = points[at + 1] as number;
    const x = a * u + c * v + tx;
    const y = b * u + d * v + ty;
    if (x >= 0 && x < right && y >= 0 && y < bottom) {
      places[count++] = (((y >> 3) * stride + (x >> 3)) << 6) | ((y & 7) << 3) | (x & 7);
    }
  }
  return places.subarray(0, count);
}

function blendOneColor(places: Uint32Array, { starts, offsets, clear }: Sprites, backdrop: Uint16Array): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index] as number;
    const corner = place >>> 6;
    for (let at = starts[place & 63] as number, end = starts[(place & 63) + 1] as number; at < end; at++) {
      const pixel = corner + (offsets[at] as number);
      backdrop[pixel] = Math.imul(backdrop[pixel] as number, clear[at] as number) >> 15;
    }
  }
}

function blendTwoColors(places: Uint32Array, sprites: Sprites, backdrop: Uint16Array, filled: Uint16Array): void {
  const { starts, offsets, clear, fill } = sprites;

  for (let index = 0; index < places.length; index++) {
    const place = places[index] as number;
    const corner = place >>> 6;
    for (let at = starts[place & 63] as number, end = starts[(place & 63) + 1] as number; at < end; at++) {
      const pixel = corner + (offsets[at] as number);
      const share = clear[at] as number;
      backdrop[pixel] = Math.imul(backdrop[pixel] as number, share) >> 15;
      filled[pixel] = (Math.imul(filled[pixel] as number, share) >> 15) + (fill[at] as number);
    }
  }
}

/** A canvas the size of `area` with every copy on it, or `null` if the platform cannot make one this way. */
export function stampLayer(stamping: Stamping): CanvasImageSource | null {
  const { ink, state, box, area } = stamping;
  const [, , width, height] = area;
  const stride = width + 2 * box[2];
  const size = stride * (height + 2 * box[3]);
  const sprites = size < 2 ** 26 ? makeSprites(stamping, stride) : null;
  if (!sprites) return null;

  const places = placeSprites(stamping, stride);
  const backdrop = new Uint16Array(size).fill(ONE);
  const filled = ink.fill && ink.stroke ? new Uint16Array(size) : null;
  if (filled) blendTwoColors(places, sprites, backdrop, filled);
  else blendOneColor(places, sprites, backdrop);

  const context = scratchContext(width, height);
  const image = context.createImageData(width, height);
  const { data } = image;
  const bytes = (channels: readonly number[]) =>
    channels.map((value) => Math.round(value * 255)) as [number, number, number];
  const [r0, g0, b0] = bytes((ink.stroke ? state.strokeColor : state.fillColor).rgb);
  const [r1, g1, b1] = bytes(state.fillColor.rgb);
  for (let y = 0, at = 0; y < height; y++) {
    for (let pixel = (y + box[3]) * stride + box[2], end = pixel + width; pixel < end; pixel++, at += 4) {
      const covered = ONE - (backdrop[pixel] as number);
      if (covered === 0) continue;
      const share = filled ? (filled[pixel] as number) / covered : 0;
      data[at] = r0 + (r1 - r0) * share;
      data[at + 1] = g0 + (g1 - g0) * share;
      data[at + 2] = b0 + (b1 - b0) * share;
      data[at + 3] = (covered * 255 + ONE / 2) >> 15;
    }
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}
