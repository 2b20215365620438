import { Font, type FontLike } from '../../traits/index.js';
import type { Rect } from '../affine.js';
import { checkNumber, refusal } from '../errors.js';
import type { TextRun } from '../painter.js';
import { tryScratchContext, type Context2d } from '../platform.js';
import { fontScale, useDirectionOf, useFont } from './canvas-font.js';
import { fontHooks } from './font-events.js';
import { estimateText } from './standard-metrics.js';

/** The size of one line of text, in the units of its font. */
export interface LineMetrics {
  /** How far the text advances along its baseline. */
  readonly width: number;
  /** How far the font's line reaches above the baseline, whatever the text. */
  readonly ascent: number;
  /** How far it reaches below. This is positive. */
  readonly descent: number;
  /** The box around the ink, from the start of the baseline, with y up. */
  readonly ink: Rect;
}

/** One line, with nothing in it that a file format forbids. */
export function cleanText(text: string): string {
  if (typeof text !== 'string') throw refusal('Text', 'a string', text);
  // Not `\p{Cs}`: in WebKit, a pattern can take a lone surrogate and the next character for a pair.
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\u2028\u2029\uFFFE\uFFFF]/gu, (character) =>
      /\s/.test(character) ? ' ' : /\p{Cc}/u.test(character) ? '' : '\uFFFD',
    );
}

let shared: Context2d | null = null;
const measuringContext = () => (shared ??= tryScratchContext(1, 1));

/** Whether the platform measures text, and can draw it in fonts that Kiva has no file of. */
export const hasCanvas = () => measuringContext() !== null;

/** Measures a clean text in a frozen font. */
export function measureLine(line: string, font: Font, spacing: number): LineMetrics {
  const context = measuringContext();
  if (!context) return (fontHooks.measure ?? estimateText)(line, font, spacing);

  useFont(context, font, spacing);
  useDirectionOf(context, line);
  const scale = fontScale(font);
  // Some canvases give an empty text no line.
  const metrics = context.measureText(line || ' ');
  const [left, below] = [metrics.actualBoundingBoxLeft * scale, metrics.actualBoundingBoxDescent * scale];
  const [right, above] = [metrics.actualBoundingBoxRight * scale, metrics.actualBoundingBoxAscent * scale];
  return {
    width: line ? metrics.width * scale : 0,
    ascent: metrics.fontBoundingBoxAscent * scale,
    descent: metrics.fontBoundingBoxDescent * scale,
    ink: line.trim() ? [0 - left, 0 - below, left + right, below + above] : [0, 0, 0, 0],
  };
}

/**
 * Measures one line of text as the back ends draw it. Nothing is cached, so the answer follows the fonts
 * that have loaded: see `onFontsChanged`.
 */
export function measureText(text: string, font: FontLike, characterSpacing = 0): LineMetrics {
  return measureLine(cleanText(text), Font.shared(font), checkNumber('Character spacing', characterSpacing));
}

type Line = Omit<TextRun, 'matrix'>;

/** The ink, widened to the whole advance. */
export function extentOf({ text, font, spacing }: Line): Rect {
  const { width, ink } = measureLine(text, font, spacing);
  const left = Math.min(0, ink[0]);
  return [left, ink[1], Math.max(width, ink[0] + ink[2]) - left, ink[3]];
}

/** The height of the bottom of each rule, in ems. They are the same in every font, and so on every back end. */
const RULES = { underline: -0.16, strikethrough: 0.25, overline: 0.82 };

export function decorationRects({ text, font, spacing }: Line): Rect[] {
  const { size, decorations } = font;
  return decorations.map((name) => [0, RULES[name] * size, measureLine(text, font, spacing).width, size / 16]);
}
