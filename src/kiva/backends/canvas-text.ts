import { multiplyMatrices, scaleOf } from '../affine.js';
import { fontScale, useDirectionOf, useFont } from '../fonts/canvas-font.js';
import { fontHooks } from '../fonts/font-events.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import { gradientIn } from '../gradient.js';
import type { Ink, PaintState, TextRun } from '../painter.js';
import type { CanvasPainter } from './canvas-painter.js';
import { paintPath } from './canvas-path.js';

export function paintText(painter: CanvasPainter, run: TextRun, ink: Ink, state: PaintState): void {
  const surface = painter.prepare(state);
  const { context, toPixels } = painter;
  const { font, spacing } = run;
  const scale = fontScale(font);
  const toPage = multiplyMatrices(run.matrix, [scale, 0, 0, -scale, 0, 0]);
  // A canvas lays a gradient out in the text's own coordinates.
  const gradient = ink.fill && state.gradient && gradientIn(state.gradient, toPage);
  const needsOutline = ink.fill && state.gradient && !gradient;
  if (needsOutline) paintPath(surface, outlineOfRun(run), { ...ink, stroke: false }, state, toPixels);
  surface.useTransform(multiplyMatrices(toPixels, toPage));

  const { version } = fontHooks;
  if (surface.text?.font !== font || surface.text.spacing !== spacing || surface.text.version !== version) {
    useFont(context, font, spacing);
    surface.text = { font, spacing, version };
  }
  useDirectionOf(context, run.text);
  if (ink.fill && !needsOutline) {
    if (gradient) surface.useGradient(gradient);
    else surface.useFill(state.fillColor);
    context.fillText(run.text, 0, 0);
  }
  if (ink.stroke) {
    surface.useStroke(state, scaleOf(state.ctm) / scaleOf(toPage));
    context.strokeText(run.text, 0, 0);
  }
}
