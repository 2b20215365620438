/**
 * The order in which the parts of a left-to-right line are seen, when some are Hebrew or Arabic. This is the
 * core of Unicode's bidirectional algorithm: strong letters, numbers and neutrals, with no embedding controls.
 */

const RIGHT_TO_LEFT =
  /^[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}\u0640\u060C\u061B\u061F]/u;
const BRACKETS = '()[]{}<>«»';

/** For each grapheme: 0 if it runs left to right, 1 if right to left, and 2 in a number inside the latter. */
export function bidiLevels(graphemes: readonly string[]): number[] {
  let isAfterRightToLeft = false;
  const isDigit = (index: number) => /^\p{Nd}/u.test(graphemes[index] ?? '');
  const strong = graphemes.map((grapheme, index) => {
    const isInNumber = isDigit(index - 1) && (grapheme === '%' || (/^[.,:/]$/.test(grapheme) && isDigit(index + 1)));
    if (isDigit(index) || isInNumber) return isAfterRightToLeft ? 2 : 0;
    if (!RIGHT_TO_LEFT.test(grapheme) && !/^\p{L}/u.test(grapheme)) return null;
    isAfterRightToLeft = RIGHT_TO_LEFT.test(grapheme);
    return isAfterRightToLeft ? 1 : 0;
  });

  const levels = strong.map((level) => level ?? 0);
  const opened: number[] = [];
  for (let index = 0, previous = -1; index < strong.length; index++) {
    const bracket = BRACKETS.slice(0, 6).indexOf(graphemes[index] ?? '');
    if (bracket >= 0 && bracket % 2 === 0) opened.push(index);
    // A closing bracket goes with its opening one.
    else if (bracket >= 0 && levels[opened.pop() ?? -1] === 1 && strong[previous]) levels[index] = strong[index] = 1;
    if (strong[index] === null) continue;
    if (strong[index] && strong[previous]) levels.fill(1, previous + 1, index);
    previous = index;
  }
  return levels;
}

/** A bracket as it is drawn in right-to-left text. */
export function mirrored(grapheme: string): string {
  return BRACKETS[BRACKETS.indexOf(grapheme) ^ 1] ?? grapheme;
}

/** Pieces of one level each, from left to right. The glyphs inside a piece are ordered by whatever shapes it. */
export function inVisualOrder<Piece extends { readonly level: number }>(pieces: readonly Piece[]): Piece[] {
  const order = [...pieces];
  for (const level of [2, 1]) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while ((order[end]?.level ?? 0) >= level) end++;
      order.splice(start, end - start, ...order.slice(start, end).reverse());
      start = end;
    }
  }
  return order;
}
