/** Comma- and tab-separated text, written and read the way spreadsheets do. */

/** What a spreadsheet would run, and what already looks like such text after `guardFormula`. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+@-])/;
const NEGATIVE_NUMBER = /^\s*-(?:[\d.,]+(?:e[+-]?\d+)?%?)?\s*$/i;

const needsGuard = (text: string) => FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);

/** Puts an apostrophe before text that a spreadsheet would take for a formula. */
export const guardFormula = (text: string) => (needsGuard(text) ? `'${text}` : text);

/** The reverse of `guardFormula`. */
export const unguardFormula = (text: string) => (text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text);

export const inQuotes = (text: string) => `"${text.replaceAll('"', '""')}"`;

export function writeDelimited(rows: Iterable<readonly string[]>, delimiter: string, lineEnd: string): string {
  const special = new RegExp(`["\r\n${delimiter}]`);
  const quote = (text: string) => (special.test(text) ? inQuotes(text) : text);
  let text = '';
  for (const row of rows) {
    // Unquoted, one empty field would be an empty line.
    text +=
      (row.length === 1 && row[0] === '' ? '""' : row.map((each) => quote(guardFormula(each))).join(delimiter)) +
      lineEnd;
  }
  return text;
}

const QUOTE = 34;
const BACKSLASH = 92;
const CR = 13;
const LF = 10;
const SPACE = 32;
/** In characters. A quote that has not closed within as many is taken never to close. */
export const LONGEST_ROW = 16_000_000;

export interface Syntax {
  readonly delimiter: string;
  /** Whether fields are padded with spaces, as people type them, which are then dropped. */
  readonly isLoose?: boolean;
  /** Whether `\"` is always a quote inside a field. Otherwise it is one only where the field could not end there. */
  readonly hasEscapes?: boolean;
}

/**
 * Returns false to stop the parser.
 * @param quoted Which of the fields were in quotes. The array is used again for the next row.
 */
export type RowVisitor = (fields: string[], quoted: readonly boolean[]) => unknown;

/** May read the row at `start` in the parser's place. Gives where the next begins, or -1 if it has not. It is offered every row of a text, or none. */
export type Shortcut = (text: string, start: number) => number;

/** The index of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number, hasEscapes: boolean): number {
  for (let close = text.indexOf('"', open + 1); close >= 0; close = text.indexOf('"', close + 1)) {
    let backslashes = 0;
    while (hasEscapes && text.charCodeAt(close - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 1) continue;
    if (text.charCodeAt(close + 1) !== QUOTE) return close;
    close++;
  }
  return -1;
}

/**
 * Splits text that arrives in pieces into rows of fields. Any line end is one, a quote inside an unquoted
 * field is an ordinary character, and an empty line is a row with no fields.
 */
export class DelimitedParser {
  /** How many rows have been given. */
  rowCount = 0;
  /** The row, counted from 1, in which a quote opened and never closed. It was read as an ordinary character. */
  unclosedRow: number | null = null;
  /** The row, counted from 1, that is longer than `LONGEST_ROW`. */
  overlongRow: number | null = null;
  /** The start of a row that is not complete yet. */
  #rest = '';
  /** `#rest` is read again only when it has doubled, so that one huge field costs no more than its size. */
  #awaited = 0;
  /** Whether the quote of `unclosedRow` was given up on before the end, and no other has been seen since. */
  #mayStillClose = false;
  #isStopped = false;
  readonly #quoted: boolean[] = [];
  readonly #delimiter: number;
  readonly #isLoose: boolean;
  readonly #hasEscapes: boolean;

  constructor(
    { delimiter, isLoose = false, hasEscapes = false }: Syntax,
    private readonly visit: RowVisitor,
    private readonly shortcut?: Shortcut,
  ) {
    [this.#delimiter, this.#isLoose, this.#hasEscapes] = [delimiter.charCodeAt(0), isLoose, hasEscapes];
  }

  /** Tells whether it wants more. */
  push(piece: string, isLast: boolean): boolean {
    if (!isLast && this.#rest.length + piece.length < this.#awaited) {
      this.#rest += piece;
      return true;
    }
    // Joined, and not added, so that it is one flat string, which is faster to index.
    const text = this.#rest === '' ? piece : [this.#rest, piece].join('');
    const shortcut = this.#mayStillClose || text.length > LONGEST_ROW ? undefined : this.shortcut;
    let start = 0;
    for (let end; start < text.length && !this.#isStopped; start = end) {
      end = shortcut?.(text, start) ?? -1;
      if (end >= 0) this.rowCount++;
      else if ((end = this.#readRow(text, start, isLast)) < 0) break;
    }
    const held = this.#isStopped ? 0 : text.length - start;
    if (held > LONGEST_ROW) this.overlongRow ??= this.rowCount + 1;
    this.#awaited = Math.min(2 * held, LONGEST_ROW + 1);
    this.#rest = text.slice(start);
    return !this.#isStopped && this.overlongRow === null;
  }

  /** Visits the row that begins at `start`, and gives where the next begins, or -1 if more text is needed. */
  #readRow(text: string, start: number, isLast: boolean): number {
    const delimiter = this.#delimiter;
    const isLoose = this.#isLoose;
    const isPadded = isLoose && delimiter !== SPACE;
    const { length } = text;
    const row: string[] = [];
    for (let at = start; ; at++) {
      let quoted: string | null = null;
      let open = at;
      while (isPadded && text.charCodeAt(open) === SPACE) open++;
      for (let isEscaped = this.#hasEscapes; text.charCodeAt(open) === QUOTE; isEscaped = true) {
        const close = closingQuote(text, open, isEscaped);
        if (close < 0) {
          if (!isLast && length - start <= LONGEST_ROW) return -1;
          this.unclosedRow ??= this.rowCount + 1;
          this.#mayStillClose = !isLast;
          break;
        }
        let after = close + 1;
        while (isPadded && text.charCodeAt(after) === SPACE) after++;
        const next = text.charCodeAt(after);
        if (after >= length || next === delimiter || next === CR || next === LF) {
          const inside = text.slice(open + 1, close);
          if (isEscaped) quoted = inside.replace(/\\(["\\])|"(")/g, '$1$2');
          else quoted = inside.includes('"') ? inside.replaceAll('""', '"') : inside;
          at = after;
          break;
        }
        // Otherwise the quotes are part of the text, as in `"Best" before`.
        if (isEscaped || !text.slice(open, close + 1).includes('\\"')) break;
      }
      const from = at;
      let code = 0;
      while (at < length && (code = text.charCodeAt(at)) !== delimiter && code !== LF && code !== CR) at++;
      if (!isLast && (at >= length || (code === CR && at + 1 === length))) return -1;
      if (this.#mayStillClose && quoted !== null) this.#mayStillClose = false;
      else if (this.#mayStillClose && at > from + 1 && text.charCodeAt(at - 1) === QUOTE)
        this.overlongRow = this.unclosedRow;
      const endsRow = at >= length || code !== delimiter;
      if (!endsRow || at > start) {
        this.#quoted[row.length] = quoted !== null;
        row.push(quoted ?? (isLoose ? text.slice(from, at).trim() : text.slice(from, at)));
      }
      if (!endsRow) continue;
      this.rowCount++;
      if (at - start > LONGEST_ROW) this.overlongRow ??= this.rowCount;
      this.#isStopped = this.overlongRow !== null || this.visit(row, this.#quoted) === false;
      return code === CR && text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;
    }
  }
}
