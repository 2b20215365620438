/** What the SVG and PDF back ends share. */

import type { Work } from '../../traits/index.js';
import type { ImageQueue } from '../images/image-queue.js';
import type { AffineMatrix, Rect } from '../affine.js';
import { clipSteps, type Clip } from '../graphics-state.js';
import { forEachPoint, strokeReach, type Ink, type Page, type PaintState, type PenSpace } from '../painter.js';
import type { Segments } from '../paths/segments.js';

/** The options of an SVG or a PDF. */
export interface VectorOptions {
  /** @internal */
  readonly images?: ImageQueue;
  /** The document's title, which a screen reader announces. */
  readonly title?: string;
}

/** Viewers hold numbers in 32 bits, and PDF has no exponents. */
const LARGEST = 2e9;

/** A number in plain digits, with at most `decimals` after the point. */
export function decimal(value: number, decimals = 3): string {
  const scale = 10 ** decimals;
  const rounded = Math.round(Math.max(-LARGEST, Math.min(LARGEST, value)) * scale) / scale;
  return rounded !== 0 && Math.abs(rounded) < 1e-6 ? rounded.toFixed(decimals) : String(rounded);
}

/** A number to seven digits, for one whose size is not known beforehand, as in a matrix. */
export function precise(value: number): string {
  return decimal(value, Math.max(3, Math.min(14, 6 - Math.floor(Math.log10(Math.abs(value))))));
}

export const numbers = (values: readonly number[]) => values.map(precise).join(' ');

/** The decimals that keep a thousandth of a unit on the page. */
export function decimalsIn({ toPage }: PenSpace): number {
  return Math.min(12, 3 + Math.ceil(Math.log10(Math.max(1, ...toPage.map(Math.abs)))));
}

/** Spells out a path. `step` is given `m`, `l`, `c` or `h` for close, and that step's numbers. */
export function spellPath(
  path: Segments,
  matrix: AffineMatrix,
  decimals: number,
  step: (verb: string, values: string) => string,
): string {
  const parts: string[] = [];
  const pair = (x: number, y: number) => `${decimal(x, decimals)} ${decimal(y, decimals)}`;
  path.trace(
    {
      moveTo: (x, y) => parts.push(step('m', pair(x, y))),
      lineTo: (x, y) => parts.push(step('l', pair(x, y))),
      bezierCurveTo: (x1, y1, x2, y2, x, y) => parts.push(step('c', `${pair(x1, y1)} ${pair(x2, y2)} ${pair(x, y)}`)),
      closePath: () => parts.push(step('h', '')),
    },
    matrix,
  );
  return parts.join('');
}

/** The box around all that a path paints. */
export function paintedBox(path: Segments, ink: Ink, state: PaintState): Rect {
  const [x, y, width, height] = path.bounds() ?? [0, 0, 0, 0];
  const margin = (ink.stroke ? strokeReach(state) : 0) + 1;
  return [x - margin, y - margin, width + 2 * margin, height + 2 * margin];
}

/** Spells out each place on a page at which something that paints `box` would show. */
export function spellPlaces(
  points: Float64Array,
  ctm: AffineMatrix,
  [left, bottom, width, height]: Rect,
  page: Page,
  spell: (x: number, y: number) => string,
): string[] {
  const parts: string[] = [];
  forEachPoint(points, ctm, (x, y) => {
    const isOnPage =
      x + left < page.width && x + left + width > 0 && y + bottom < page.height && y + bottom + height > 0;
    if (isOnPage) parts.push(spell(x, y));
  });
  return parts;
}

/** The clips that a file has opened and not yet closed. */
export class OpenClips {
  #steps: Clip[] = [];

  get depth(): number {
    return this.#steps.length;
  }

  /** How many to close, and which to open, for `clip` to be in force. */
  moveTo(clip: Clip | null): { closed: number; opened: Clip[] } {
    const [old, steps] = [this.#steps, clipSteps(clip)];
    const kept = steps.filter((step, index) => step === old[index]).length;
    this.#steps = steps;
    return { closed: old.length - kept, opened: steps.slice(kept) };
  }
}

/** A short name for some content, the same each time. At 64 bits, two contents never share one by chance. */
export function fingerprint(content: string | Uint8ClampedArray | Uint8Array): string {
  let [a, b] = [content.length, 0x9e3779b9];
  for (let index = 0; index < content.length; index++) {
    const value = typeof content === 'string' ? content.charCodeAt(index) : (content[index] as number);
    a = Math.imul(a ^ value, 0x85ebca6b);
    a ^= a >>> 13;
    b = Math.imul(b + value + a, 0xc2b2ae35);
    b ^= b >>> 16;
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

const FINGERPRINT_STEP = 2 ** 19;

/** The same kind of name for bytes that may be many. */
export function* fingerprintInSteps(bytes: Uint8ClampedArray | Uint8Array): Work<string> {
  let name = '';
  for (let at = 0; at < bytes.length; at += FINGERPRINT_STEP) {
    const part = fingerprint(bytes.subarray(at, at + FINGERPRINT_STEP));
    name = name ? fingerprint(name + part) : part;
    yield;
  }
  return name;
}
