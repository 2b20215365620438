import { Font, type FontLike } from '../../traits/index.js';
import { paintText } from '../backends/canvas-text.js';
import { drawText } from '../draw-text.js';
import { checkNumber } from '../errors.js';
import { cleanText, extentOf, measureLine, type LineMetrics } from '../fonts/measure.js';
import { parts } from './parts.js';

/** Fonts, and plain text in them. */
export const text = { Font, defaultFont: Font.shared(new Font()), cleanText, extentOf, drawText, paintText };

parts.text = text;

// It is defined here so that whatever measures text, as a label does, can also draw it at once.
/**
 * Measures one line of text as the back ends draw it. Nothing is cached, so the answer follows the fonts
 * that have loaded: see `onFontsChanged`.
 */
export function measureText(text: string, font: FontLike, characterSpacing = 0): LineMetrics {
  return measureLine(cleanText(text), Font.shared(font), checkNumber('Character spacing', characterSpacing));
}
