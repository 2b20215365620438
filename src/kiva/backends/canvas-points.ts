/** The canvas back end's ways with very many points: as one line, and with a shape at each. */

import { Color } from '../../traits/index.js';
import {
  IDENTITY_MATRIX,
  multiplyMatrices,
  overlapOf,
  transformRect,
  type AffineMatrix,
  type Rect,
} from '../affine.js';
import { GraphicsState } from '../graphics-state.js';
import { forEachPoint, penSpaceOf, strokeReach, type Ink, type PaintState } from '../painter.js';
import type { Segments } from '../paths/segments.js';
import type { Context2d } from '../platform.js';
import type { CanvasPainter } from './canvas-painter.js';
import { paintPath } from './canvas-path.js';
import { CanvasSurface } from './canvas-surface.js';
import { wholePixels } from './pixel-mask.js';
import { stampLayer } from './stamp-layer.js';
import { traceThinned } from './thin-polyline.js';

/** Below these sizes, the tuned paths cost more than they save. */
const FEWEST_POINTS_TO_THIN = 10_000;
const FEWEST_STAMPS = 2000;
const MOST_PIXELS_PER_STAMP = 200;
/** In pixels, with room for mitres. A canvas fills a larger shape faster than a loop can. */
const LARGEST_SPRITE = 72 * 72;

/** Strokes a long, solid line of straight segments through only the points that show. False for any other path. */
export function strokeThinned(painter: CanvasPainter, path: Segments, state: PaintState): boolean {
  if (path.length < FEWEST_POINTS_TO_THIN || !state.quality.antialias) return false;
  const { toPage, scale } = penSpaceOf(state.ctm);
  const { context, pixelScale } = painter;
  const polyline = state.line.dash.length === 0 && path.polyline;
  if (!polyline) return false;
  const surface = painter.prepare(state);
  const width = state.lineWidth * scale * pixelScale;
  const isOpaque = state.alpha * state.strokeColor.alpha === 1;
  const retraces = width > 1 ? 0 : isOpaque ? Math.ceil(1 / width ** 2) : Infinity;
  const margin = Math.ceil(strokeReach(state) * pixelScale) + 2;
  surface.useTransform();
  context.beginPath();
  traceThinned(context, polyline, {
    toPixels: painter.toPixels,
    left: -margin,
    right: context.canvas.width + margin,
    retraces,
  });
  if (toPage !== IDENTITY_MATRIX) surface.useTransform([toPage[0], -toPage[1], toPage[2], -toPage[3], 0, 0]);
  surface.useStroke(state, scale * pixelScale);
  context.stroke();
  return true;
}

export function paintStamps(
  painter: CanvasPainter,
  path: Segments,
  points: Float64Array,
  ink: Ink,
  state: PaintState,
): void {
  const surface = painter.prepare(state);
  const { context, pixelScale } = painter;
  const at = (x: number, y: number): AffineMatrix => [pixelScale, 0, 0, -pixelScale, x, y];
  const toPixels = multiplyMatrices(painter.toPixels, state.ctm);
  const box = wholePixels(path.bounds(at(0, 0)) as Rect, (ink.stroke ? strokeReach(state) * pixelScale : 0) + 2);
  const canvas = [0, 0, context.canvas.width, context.canvas.height] as const;
  const area = state.clip
    ? overlapOf(wholePixels(transformRect(painter.toPixels, state.clip.bounds), 0), canvas)
    : canvas;
  if (area[2] * area[3] === 0) return;

  // The choice must not depend on the clip: repainting a part has to give the pixels of the whole.
  const count = points.length / 2;
  const isWorthIt = count >= Math.max(FEWEST_STAMPS, (canvas[2] * canvas[3]) / MOST_PIXELS_PER_STAMP);
  if (isWorthIt && state.quality.antialias && box[2] * box[3] <= LARGEST_SPRITE) {
    const black = Color.shared('black');
    const mask = Object.assign(new GraphicsState().copyFrom(state), { fillColor: black, strokeColor: black });
    const paint = (sprites: Context2d, part: Ink, x: number, y: number) => {
      paintPath(CanvasSurface.of(sprites), path, part, mask, at(x, y));
    };
    const layer = stampLayer({ paint, box, area, points, toPixels, ink, state });
    if (layer) {
      surface.useTransform();
      context.globalAlpha = 1;
      context.drawImage(layer, area[0], area[1]);
      context.globalAlpha = state.alpha;
      return;
    }
  }
  const [left, top] = [area[0] - box[0] - box[2], area[1] - box[1] - box[3]];
  const [right, bottom] = [left + area[2] + box[2], top + area[3] + box[3]];
  forEachPoint(points, toPixels, (x, y) => {
    if (x > left && x < right && y > top && y < bottom) paintPath(surface, path, ink, state, at(x, y));
  });
}
