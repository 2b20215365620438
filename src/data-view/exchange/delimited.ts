/** Comma- and tab-separated text, written and read the way spreadsheets do. */

/** What a spreadsheet would run, and what already looks like such text after `guardFormula`. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+@-])/;
const NEGATIVE_NUMBER = /^\s*-(?:[\d.,]+(?:e[+-]?\d+)?%?)?\s*$/i;

const needsGuard = (text: string) => FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);

/** Puts an apostrophe before text that a spreadsheet would take for a formula. */
const guardFormula = (text: string) => (needsGuard(text) ? `'${text}` : text);

/** The reverse of `guardFormula`. */
export const unguardFormula = (text: string) => (text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text);

export function writeDelimited(rows: Iterable<readonly string[]>, delimiter: string, lineEnd: string): string {
  const special = new RegExp(`["\r\n${delimiter}]`);
  const quote = (text: string) => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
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
const CR = 13;
const LF = 10;
const SPACE = 32;
/** A quote that has not closed within this many characters is taken never to close. */
const LONGEST_QUOTED = 4e6;

/**
 * Splits text that arrives in pieces into rows of fields. Any line end is one, a quote inside an unquoted
 * field is an ordinary character, and an empty line is a row with no fields.
 */
export class DelimitedParser {
  /** How many rows have been given. */
  rowCount = 0;
  /** The row, counted from 1, in which a quote opened and never closed. It was read as an ordinary character. */
  unclosedRow: number | null = null;
  /** The start of a row that is not complete yet. */
  #rest = '';
  /** `#rest` is read again only when it has doubled, so that one huge field costs no more than its size. */
  #awaited = 0;

  /** @param isLoose Whether fields are padded with spaces, as people type them, which are then dropped. */
  constructor(
    private readonly delimiter: string,
    private readonly isLoose = false,
  ) {}

  /** The length so far of a row that has not ended. */
  get heldLength(): number {
    return this.#rest.length;
  }

  push(piece: string, isLast: boolean): string[][] {
    const text = this.#rest + piece;
    const rows: string[][] = [];
    let start = 0;
    if (isLast || text.length >= this.#awaited) {
      for (let end; start < text.length && (end = this.#readRow(text, start, isLast, rows)) >= 0;) start = end;
      this.#awaited = 2 * (text.length - start);
    }
    this.#rest = text.slice(start);
    return rows;
  }

  /** Adds the row that begins at `start`, and gives where the next begins, or -1 if more text is needed. */
  #readRow(text: string, start: number, isLast: boolean, rows: string[][]): number {
    const delimiter = this.delimiter.charCodeAt(0);
    const { length } = text;
    const row: string[] = [];
    for (let at = start; ; at++) {
      let quoted = '';
      let open = at;
      while (this.isLoose && delimiter !== SPACE && text.charCodeAt(open) === SPACE) open++;
      if (text.charCodeAt(open) === QUOTE) {
        let close = text.indexOf('"', open + 1);
        while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
        if (close < 0 && !isLast && length - open < LONGEST_QUOTED) return -1;
        let after = close + 1;
        while (this.isLoose && delimiter !== SPACE && text.charCodeAt(after) === SPACE) after++;
        const next = text.charCodeAt(after);
        if (close < 0) this.unclosedRow ??= this.rowCount + 1;
        // Otherwise the quotes are part of the text, as in `"Best" before`.
        else if (after >= length || next === delimiter || next === CR || next === LF) {
          quoted = text.slice(open + 1, close).replaceAll('""', '"');
          at = after;
        }
      }
      const from = at;
      let code = 0;
      while (at < length && (code = text.charCodeAt(at)) !== delimiter && code !== LF && code !== CR) at++;
      if (!isLast && (at >= length || (code === CR && at + 1 === length))) return -1;
      const endsRow = at >= length || code !== delimiter;
      if (!endsRow || at > start)
        row.push(quoted || (this.isLoose ? text.slice(from, at).trim() : text.slice(from, at)));
      if (!endsRow) continue;
      rows.push(row);
      this.rowCount++;
      return code === CR && text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;
    }
  }
}
