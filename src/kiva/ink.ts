import { scaleOf } from './affine.js';
import { checkChoice } from './errors.js';
import { DRAW_MODES, type DrawMode } from './graphics-state.js';
import type { Ink, PaintState } from './painter.js';

export const NO_INK: Ink = { fill: null, stroke: false };
const STROKE: Ink = { fill: null, stroke: true };
const FILL: Ink = { fill: 'nonzero', stroke: false };
const EOF_FILL: Ink = { fill: 'evenodd', stroke: false };
const FILL_STROKE: Ink = { fill: 'nonzero', stroke: true };
const EOF_FILL_STROKE: Ink = { fill: 'evenodd', stroke: true };

/** The parts of a mode that would show. */
export function inkOf(state: PaintState, mode: DrawMode): Ink {
  if (mode !== 'fill-stroke') checkChoice('A draw mode', DRAW_MODES, mode);
  const { fillColor, gradient, strokeColor, lineWidth, alpha, ctm } = state;
  if (alpha === 0) return NO_INK;
  const stroke = mode !== 'fill' && mode !== 'eof-fill' && lineWidth > 0 && strokeColor.rgba[3] > 0 && scaleOf(ctm) > 0;
  if (mode === 'stroke' || (!gradient && fillColor.rgba[3] === 0)) return stroke ? STROKE : NO_INK;
  if (mode === 'fill' || mode === 'fill-stroke') return stroke ? FILL_STROKE : FILL;
  return stroke ? EOF_FILL_STROKE : EOF_FILL;
}
