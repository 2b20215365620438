import { IDENTITY_MATRIX, invertMatrix, multiplyMatrices, type AffineMatrix } from '../affine.js';
import { penSpaceOf, type Ink, type PaintState } from '../painter.js';
import type { Segments } from '../paths/segments.js';
import type { CanvasSurface } from './canvas-surface.js';
import { paintHard } from './hard-edges.js';

/**
 * Paints a path that `toPixels` takes to the canvas. Points are transformed here, in double precision, and
 * the canvas's own transform is set only to shape a gradient or a stretched stroke.
 */
export function paintPath(
  surface: CanvasSurface,
  path: Segments,
  ink: Ink,
  state: PaintState,
  toPixels: AffineMatrix,
): void {
  if (!state.quality.antialias) {
    paintHard(surface, path, ink, state, toPixels);
    return;
  }
  const { context } = surface;
  const trace = (space = IDENTITY_MATRIX, fromPage: AffineMatrix | null = toPixels) => {
    surface.useTransform(space);
    context.beginPath();
    if (fromPage) path.trace(context, fromPage);
  };
  const { gradient } = state;
  if (ink.fill) {
    if (gradient) {
      trace(multiplyMatrices(toPixels, gradient.matrix), invertMatrix(gradient.matrix));
      surface.useGradient(gradient);
    } else {
      trace();
      surface.useFill(state.fillColor);
    }
    context.fill(ink.fill);
  }
  if (ink.stroke) {
    const { toPage, fromPage, scale } = penSpaceOf(state.ctm);
    const isRound = toPage === IDENTITY_MATRIX;
    if (!isRound) trace(multiplyMatrices(toPixels, toPage), fromPage);
    else if (!ink.fill || gradient) trace();
    surface.useStroke(state, isRound ? scale * toPixels[0] : scale);
    context.stroke();
  }
}
