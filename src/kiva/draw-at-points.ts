import { linearPart, translationMatrix } from './affine.js';
import { withGradientOver } from './gradient.js';
import type { DrawMode } from './graphics-state.js';
import { inkOf, NO_INK } from './ink.js';
import { forEachPoint, type Painter, type PaintState } from './painter.js';
import type { CompiledPath } from './paths/compiled-path.js';
import { segmentsOf } from './paths/path-builder.js';
import { flatten, type Points } from './paths/points.js';

export function drawAtPoints(
  painter: Painter,
  state: PaintState,
  points: Points,
  path: CompiledPath,
  mode: DrawMode,
): void {
  const ink = inkOf(state, mode);
  const flat = flatten(points, 2);
  const shape = segmentsOf(path).transformed(linearPart(state.ctm));
  if (ink === NO_INK || shape.isEmpty || flat.length === 0) return;
  if (!ink.fill || !state.gradient) {
    painter.stamp(shape, flat, ink, state);
    return;
  }
  // Under a gradient no two copies look alike.
  forEachPoint(flat, state.ctm, (x, y) => {
    const copy = shape.transformed(translationMatrix(x, y));
    painter.path(copy, ink, withGradientOver(copy, state, painter));
  });
}
