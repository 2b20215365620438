/** Which font draws each part of a line in a PDF. */

import type { Font } from '../../traits/index.js';
import { INVISIBLE } from '../fonts/coverage.js';
import { RIGHT_TO_LEFT_SCRIPT } from '../fonts/direction.js';
import type { FontEntry } from '../fonts/font-entry.js';
import { graphemesOf, hasGlyphs, type Candidates } from '../fonts/font-store.js';
import { firstWith, loadFace } from '../fonts/load-face.js';
import { hasCanvas, measureText } from '../fonts/measure.js';
import { isInStandardFonts } from '../fonts/standard-metrics.js';
import { bidiLevels, inVisualOrder, mirrored } from './bidi.js';
import { symbolCode } from './pdf-fonts.js';

/** A face to embed, one of PDF's own fonts, or the outline of what the platform draws. */
type Source = FontEntry | 'standard' | 'symbol' | 'traced' | 'missing';

export interface Piece {
  text: string;
  readonly source: Source;
  readonly level: number;
  /** Whether these are capitals that stand for small letters. */
  readonly isSmall: boolean;
  /** Its script, if that is one in which glyphs are not drawn in the order of their letters. */
  readonly reordering: string | undefined;
}

const REORDERING = ['Deva', 'Beng', 'Guru', 'Gujr', 'Orya', 'Taml', 'Telu', 'Knda', 'Mlym', 'Sinh', 'Khmr', 'Mymr'].map(
  (script) => [script, new RegExp(`\\p{Script=${script}}`, 'u')] as const,
);

const reorderingOf = (grapheme: string) =>
  grapheme < '\u0900' ? undefined : REORDERING.find(([, pattern]) => pattern.test(grapheme))?.[0];

/**
 * Whether a shaper would run a text the way that its level does. It goes by the script alone, so it would reverse
 * Arabic digits, and not the spaces between Arabic words. Those are pieces of their own, and are ordered here.
 */
function shapesInOrder(text: string, level: number): boolean {
  const isReversed = RIGHT_TO_LEFT_SCRIPT.test(text);
  return level % 2 === 0 ? !isReversed : isReversed && /^[\p{L}\p{M}]/u.test(text);
}

/** A platform draws a box for a character that it lacks, and one box measures like another. */
function platformDraws(grapheme: string, font: Font): boolean {
  if (!hasCanvas()) return false;
  const large = Object.assign(font.copy(), { size: 200 });
  const sizeOf = (text: string) => JSON.stringify(measureText(text, large));
  const boxes = ['\u0378', '\u{50000}'].map(sizeOf);
  return Array.from(grapheme.replace(INVISIBLE, '')).every((character) => !boxes.includes(sizeOf(character)));
}

/** Chooses the sources for one font, and remembers them. */
export class SourceChooser {
  readonly #chosen = new Map<string, Source>();

  constructor(
    readonly font: Font,
    readonly candidates: Candidates,
  ) {}

  /** The pieces of a line, from left to right. The faces that they name are loaded. */
  async piecesOf(text: string): Promise<Piece[]> {
    const graphemes = graphemesOf(text.normalize());
    const levels = bidiLevels(graphemes);
    const pieces: Piece[] = [];
    for (const [index, written] of graphemes.entries()) {
      const level = levels[index] ?? 0;
      const last = pieces.at(-1);
      let source = this.#chosen.get(written) ?? (await this.#choose(written));
      const hasOwnSmallCaps = source === 'traced' || (typeof source === 'object' && source.variant === 'small-caps');
      const isSmall = this.font.variants.length > 0 && !hasOwnSmallCaps && written !== written.toUpperCase();
      const grapheme = isSmall ? written.toUpperCase() : level % 2 === 1 ? mirrored(written) : written;
      if (grapheme !== written) source = this.#chosen.get(grapheme) ?? (await this.#choose(grapheme));
      const reordering = reorderingOf(grapheme);
      const isAlike =
        last?.source === source && last.level === level && last.isSmall === isSmall && last.reordering === reordering;
      if (isAlike && shapesInOrder(grapheme, level) && shapesInOrder(last.text.slice(0, 2), level))
        last.text += grapheme;
      else pieces.push({ text: grapheme, source, level, isSmall, reordering });
    }
    return inVisualOrder(pieces);
  }

  /** Whether a canvas is sure to draw the font in this face too. */
  isOnCanvas(entry: FontEntry): boolean {
    const wanted = this.font.faceName.toLowerCase();
    const isFirstChoice = [entry.family, entry.preferredFamily, ''].some((name) => name.toLowerCase() === wanted);
    return isFirstChoice && this.candidates.named.includes(entry);
  }

  async #choose(grapheme: string): Promise<Source> {
    const source = await this.#search(grapheme);
    this.#chosen.set(grapheme, source);
    return source;
  }

  async #search(grapheme: string): Promise<Source> {
    const { named, others } = this.candidates;
    const visible = grapheme.replace(INVISIBLE, '');
    const entry =
      (await firstWith(grapheme, named)) ??
      (isInStandardFonts(visible) ? 'standard' : others.find((each) => hasGlyphs(each, grapheme)));
    if (entry === 'standard' || (entry && !(await loadFace(entry)).hasColor)) return entry;
    if (platformDraws(grapheme, this.font)) return 'traced';
    if (symbolCode(visible) !== undefined) return 'symbol';
    return visible.trim() === '' ? 'standard' : 'missing';
  }
}
