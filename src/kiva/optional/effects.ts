import { paintStamps, strokeThinned } from '../backends/canvas-points.js';
import { drawAtPoints } from '../draw-at-points.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import { canvasGradient, gradientIn, makeGradient, withGradientOver } from '../gradient.js';
import { CompiledPath } from '../paths/compiled-path.js';
import { markerOf } from '../paths/markers.js';
import { parts } from './parts.js';
import { text } from './text.js';

/** Gradients, markers, the outlines of text, and the tuned ways to paint a million points. */
export const effects = {
  makeGradient,
  withGradientOver,
  gradientIn,
  canvasGradient,
  CompiledPath,
  markerOf,
  drawAtPoints,
  paintStamps,
  strokeThinned,
  outlineOfRun,
};

Object.assign(parts, { text, effects });
