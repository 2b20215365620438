/** Painting without antialiasing, which a canvas has no setting for. A shape is traced as the pixels that it takes. */

import { multiplyMatrices, overlapOf, transformPoint, type AffineMatrix } from '../affine.js';
import type { FillRule } from '../graphics-state.js';
import { penSpaceOf, strokeReach, type Ink, type PaintState } from '../painter.js';
import type { Segments } from '../paths/segments.js';
import { strokePieces } from '../paths/stroke-pieces.js';
import { subpathsOf } from '../paths/subpaths.js';
import type { CanvasSurface } from './canvas-surface.js';
import { PixelMask, wholePixels } from './pixel-mask.js';

function maskFor({ context }: CanvasSurface, path: Segments, toPixels: AffineMatrix, margin: number): PixelMask {
  const { width, height } = context.canvas;
  return new PixelMask(
    overlapOf(wholePixels(path.bounds(toPixels) ?? [0, 0, 0, 0], margin + 1), [0, 0, width, height]),
  );
}

function trace(surface: CanvasSurface, mask: PixelMask): void {
  surface.useTransform();
  surface.context.beginPath();
  for (const [x, y, length] of mask.runs()) surface.context.rect(x, y, length, 1);
}

/** Makes the pixels inside a path the canvas's current path. */
export function traceHardFill(surface: CanvasSurface, path: Segments, rule: FillRule, toPixels: AffineMatrix): void {
  const mask = maskFor(surface, path, toPixels, 0);
  mask.add(
    subpathsOf(path, toPixels, 1).map(({ points }) => points),
    rule,
  );
  trace(surface, mask);
}

/** The same for a stroke. It is at least a pixel wide, so that a thin line has no gaps. */
function traceHardStroke(surface: CanvasSurface, path: Segments, state: PaintState, toPixels: AffineMatrix): void {
  const { toPage, fromPage, scale } = penSpaceOf(state.ctm);
  const [pixelScale, fromPen] = [toPixels[0], multiplyMatrices(toPixels, toPage)];
  const mask = maskFor(surface, path, toPixels, strokeReach(state) * pixelScale + state.line.miterLimit);
  const { dash, dashPhase } = state.line;
  const line = { ...state.line, dash: dash.map((length) => length * scale), dashPhase: dashPhase * scale };
  const width = Math.max(state.lineWidth * scale, 1 / pixelScale);
  for (const piece of strokePieces(
    subpathsOf(path, fromPage, pixelScale * Math.hypot(...toPage)),
    width,
    line,
    pixelScale,
  ))
    mask.add([piece.map((point) => transformPoint(fromPen, point))]);
  trace(surface, mask);
}

export function paintHard(
  surface: CanvasSurface,
  path: Segments,
  ink: Ink,
  state: PaintState,
  toPixels: AffineMatrix,
): void {
  if (ink.fill) {
    traceHardFill(surface, path, ink.fill, toPixels);
    if (state.gradient) {
      surface.useTransform(multiplyMatrices(toPixels, state.gradient.matrix));
      surface.useGradient(state.gradient);
    } else surface.useFill(state.fillColor);
    surface.context.fill();
  }
  if (ink.stroke) {
    traceHardStroke(surface, path, state, toPixels);
    surface.useFill(state.strokeColor);
    surface.context.fill();
  }
}
