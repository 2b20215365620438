/** The order in which the parts of a line are seen, when some are Hebrew or Arabic. */

import bidiFactory, { type Bidi } from 'bidi-js';
import { isRightToLeft, RIGHT_TO_LEFT_SCRIPT } from '../fonts/direction.js';

// Its types are those of an ES module, in a package that is not one.
const bidi = (bidiFactory as unknown as () => Bidi)();

/** bidi-js reads UTF-16 units, so each grapheme is given to it as one of the same kind. */
function standIn(grapheme: string): string {
  const [first = ' '] = grapheme;
  if (first.length === 1) return first;
  return RIGHT_TO_LEFT_SCRIPT.test(first) ? 'א' : /\p{L}/u.test(first) ? 'a' : '*';
}

/** For each grapheme, its level in Unicode's bidirectional algorithm. An odd one runs from right to left. */
export function bidiLevels(graphemes: readonly string[]): ArrayLike<number> {
  const direction = isRightToLeft(graphemes.join('')) ? 'rtl' : 'ltr';
  return bidi.getEmbeddingLevels(graphemes.map(standIn).join(''), direction).levels;
}

/** A bracket as it is drawn in right-to-left text. */
export const mirrored = (grapheme: string) => bidi.getMirroredCharacter(grapheme) ?? grapheme;

/** Pieces of one level each, from left to right. The glyphs inside a piece are ordered by whatever shapes it. */
export function inVisualOrder<Piece extends { readonly level: number }>(pieces: readonly Piece[]): Piece[] {
  const order = [...pieces];
  for (let level = pieces.reduce((most, piece) => Math.max(most, piece.level), 0); level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while ((order[end]?.level ?? 0) >= level) end++;
      order.splice(start, end - start, ...order.slice(start, end).reverse());
      start = end;
    }
  }
  return order;
}
