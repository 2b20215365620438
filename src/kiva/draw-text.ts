import { multiplyMatrices, scaleOf, translationMatrix, type Point, type Rect } from './affine.js';
import { cleanText, decorationRects, extentOf, measureLine } from './fonts/measure.js';
import { withGradientOver } from './gradient.js';
import { TEXT_LEANS, type DrawMode, type TextAlign } from './graphics-state.js';
import { inkOf, NO_INK } from './ink.js';
import type { Painter, PaintState, TextRun } from './painter.js';
import { rectPath } from './paths/path-builder.js';

/** How far to the left of its position a line starts. */
export function leadOf({ text, font, spacing }: Omit<TextRun, 'matrix'>, align: TextAlign): number {
  return align === 'left' ? 0 : measureLine(text, font, spacing).width * TEXT_LEANS[align];
}

/** Paints a line with its baseline at a point. In a mode that clips, it gives what to clip to. */
export function drawText(
  painter: Painter,
  state: PaintState,
  { text, font }: Pick<TextRun, 'text' | 'font'>,
  [x, y]: Point,
): { readonly run: TextRun; readonly bounds: Rect | null } | null {
  const { ctm, gradient, text: style } = state;
  const line = { text: cleanText(text), font, spacing: style.spacing };
  const origin = multiplyMatrices(multiplyMatrices(ctm, [1, 0, 0, state.isYDown ? -1 : 1, x, y]), style.matrix);
  if (line.text === '' || !Number.isFinite(x + y) || scaleOf(origin) === 0) return null;
  const anchor = { align: style.align, x: leadOf(line, style.align) };
  const matrix = anchor.x === 0 ? origin : multiplyMatrices(origin, translationMatrix(-anchor.x, 0));
  const run = { text: line.text, font, spacing: line.spacing, matrix, anchor };

  const paints = style.mode === 'fill' ? 'fill' : style.mode.replace(/-?clip|invisible/, '');
  const ink = paints ? inkOf(state, paints as DrawMode) : NO_INK;
  const box = () => rectPath(matrix, extentOf(run));
  const placed = gradient && ink.fill ? withGradientOver(box(), state, painter) : state;
  painter.text(run, ink, placed);
  if (ink !== NO_INK) for (const rect of decorationRects(run)) painter.path(rectPath(matrix, rect), ink, placed);
  return style.mode.endsWith('clip') ? { run, bounds: box().bounds() } : null;
}
