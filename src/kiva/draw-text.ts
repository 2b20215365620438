import { multiplyMatrices, scaleOf, translationMatrix, type Point, type Rect } from './affine.js';
import { cleanText, decorationRects, extentOf } from './fonts/measure.js';
import { withGradientOver } from './gradient.js';
import type { DrawMode } from './graphics-state.js';
import { inkOf, NO_INK } from './ink.js';
import type { Painter, PaintState, TextRun } from './painter.js';
import { rectPath } from './paths/path-builder.js';

/** Paints a line with its baseline starting at a point. In a mode that clips, it gives what to clip to. */
export function drawText(
  painter: Painter,
  state: PaintState,
  { text, font }: Pick<TextRun, 'text' | 'font'>,
  [x, y]: Point,
): { readonly run: TextRun; readonly bounds: Rect | null } | null {
  const { ctm, gradient, text: style } = state;
  const matrix = multiplyMatrices(multiplyMatrices(ctm, translationMatrix(x, y)), style.matrix);
  const run = { text: cleanText(text), font, spacing: style.spacing, matrix };
  if (run.text === '' || !Number.isFinite(x + y) || scaleOf(matrix) === 0) return null;

  const paints = style.mode === 'fill' ? 'fill' : style.mode.replace(/-?clip|invisible/, '');
  const ink = paints ? inkOf(state, paints as DrawMode) : NO_INK;
  const box = () => rectPath(matrix, extentOf(run));
  const placed = gradient && ink.fill ? withGradientOver(box(), state, painter) : state;
  painter.text(run, ink, placed);
  if (ink !== NO_INK) for (const rect of decorationRects(run)) painter.path(rectPath(matrix, rect), ink, placed);
  return style.mode.endsWith('clip') ? { run, bounds: box().bounds() } : null;
}
