/**
 * The size of text in the standard fonts of PDF, for a platform with neither a canvas nor a font file.
 * The widths are those of Adobe's font metrics.
 */

import type { Font } from '../../traits/index.js';
import type { LineMetrics } from './measure.js';

/** Thousandths of an em for each character from the space to the tilde, in base 36, two digits each. */
const WIDTHS: Readonly<Record<string, string>> = {
  Helvetica:
    '7q7q9vfgfgopij5b9999atg87q997q7qfgfgfgfgfgfgfgfgfgfg7q7qg8g8g8fgs7ijijk2k2ijgzlmk27qdwijfgn5k2lmijlmk2ijgzk2ijq8ijijgz7q7q7qd1fg99fgfgdwfgfg7qfgfg6666dw66n5fgfgfgfg99dw7qfgdwk2dwdwdw9a789ag8',
  'Helvetica-Bold':
    '7q99d6fgfgopk26m9999atg87q997q7qfgfgfgfgfgfgfgfgfgfg9999g8g8g8gzr3k2k2k2k2ijgzlmk27qfgk2gzn5k2lmijlmk2ijgzk2ijq8ijijgz997q99g8fg99fggzfggzfg99gzgz7q7qfg7qopgzgzgzgzatfg99gzfglmfgfgdwat7satg8',
  'Times-Roman':
    '6y99bcdwdwn5lm509999dwfo6y996y7qdwdwdwdwdwdwdwdwdwdw7q7qfofofoccplk2ijijk2gzfgk2k299atk2gzopk2k2fgk2ijfggzk2k2q8k2k2gz997q99d1dw99ccdwccdwcc99dwdw7q7qdw7qlmdwdwdwdw99at7qdwdwk2dwdwccdc5kdcf1',
  'Times-Bold':
    '6y99ffdwdwrsn57q9999dwfu6y996y7qdwdwdwdwdwdwdwdwdwdw9999fufufudwpuk2ijk2k2ijgzlmlmatdwlmijq8k2lmgzlmk2fgijk2k2rsk2k2ij997q99g5dw99dwfgccfgcc99dwfg7q99fg7qn5fgdwfgfgccat99fgdwk2dwdwccay64ayeg',
  'Times-Italic':
    '6y99bodwdwn5lm5y9999dwir6y996y7qdwdwdwdwdwdwdwdwdwdw9999iririrdwpkgzgzijk2gzgzk2k299ccijfgn5ijk2gzk2gzdwfgk2gzn5gzfgfgat7qatbqdw99dwdwccdwcc7qdwdw7q7qcc7qk2dwdwdwdwatat7qdwccijccccatb47nb4f1',
  'Times-BoldItalic':
    '6yatffdwdwn5lm7q9999dwfu6y996y7qdwdwdwdwdwdwdwdwdwdw9999fufufudwn4ijijijk2ijijk2lmatdwijgzopk2k2gzk2ijfggzk2ijopijgzgz997q99fudw99dwdwccdwcc99dwfg7q7qdw7qlmfgdwdwdwatat7qfgccijdwccat9o649ofu',
};

/** The PostScript name of the standard font that is most like `font`. */
export function standardFontName(font: Font): string {
  const families = font.cssFamily().join();
  const [, mono, serif] =
    /(mono(?!type)|courier|consol|menlo)|sans|arial|helvetica|(serif|times|georgia)/i.exec(
      families.replace(/sans mono/gi, 'mono'),
    ) ?? [];
  const slant = font.style === 'normal' ? '' : serif ? 'Italic' : 'Oblique';
  const style = (font.isBold() ? 'Bold' : '') + slant || (serif ? 'Roman' : '');
  return (mono ? 'Courier' : serif ? 'Times' : 'Helvetica') + (style && `-${style}`);
}

function widthOf(character: string, widths: string | undefined): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (character >= '\u2E80') return 1;
  // An accented letter is as wide as the plain one.
  const at = (character.normalize('NFKD').charCodeAt(0) - 32) * 2;
  return (parseInt(widths?.slice(at, at + 2) ?? '', 36) || 600) / 1000;
}

export function estimateText(text: string, font: Font, spacing: number): LineMetrics {
  const { size } = font;
  const widths = WIDTHS[standardFontName(font).replace(/-?Oblique/, '')];
  let width = 0;
  for (const character of text) {
    const advance = widthOf(character, widths) * size;
    if (advance > 0) width += advance + spacing;
  }
  const above = size * (/[^ -~]/.test(text) ? 0.92 : /[^acegm-su-z .,]/.test(text) ? 0.74 : 0.55);
  const below = size * (/[^ -~]|[gjpqyQ,;_@$()[\]{}|]/.test(text) ? 0.22 : 0.02);
  return {
    width,
    ascent: 0.92 * size,
    descent: 0.22 * size,
    ink: text.trim() ? [0, -below, width, below + above] : [0, 0, 0, 0],
  };
}

/** Whether the standard text fonts have a character. They are encoded as Windows-1252. */
export function isInStandardFonts(text: string): boolean {
  return /^[ -~\xA0-\xFF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/.test(text);
}
