/**
 * Nearly every row of a long file is like the hundred before it, and can teach the reader nothing. Such rows are read
 * straight from the text into their columns, with no array for a row and no string for a number. At any doubt the row is
 * left to the parser, and what was stored of it is written over.
 */

import { NumberScanner } from '../columns/plain-numbers.js';
import { COMMA, NUMBER } from '../columns/spellings.js';
import type { TextColumn } from '../columns/text-column.js';
import { isBlank } from '../layout/evidence.js';

const QUOTE = 34;
const HASH = 35;
const CR = 13;
const LF = 10;

export class PlainRows {
  readonly #numbers = new NumberScanner();
  readonly #encoder = new TextEncoder();
  /** A byte for each character of the text, which is far quicker to go through. Beyond ASCII they only hold its place. */
  #codes = new Uint8Array(0);
  readonly #delimiter: number;
  /** Numbers are not scanned where they could run into the delimiter, or be the first title. */
  readonly #firstScanned: number;

  /**
   * @param columns Two or more.
   * @param delimiter A character of ASCII.
   * @param firstTitle What a row would begin with that has the titles again.
   * @param marked The ways that quotes around a cell may rule out.
   */
  constructor(
    private readonly columns: readonly TextColumn[],
    delimiter: string,
    private readonly firstTitle: string | undefined,
    private readonly marked: number,
  ) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#firstScanned = /[\d.-]/.test(delimiter) ? Infinity : Number(/^-?\d/.test(firstTitle ?? ''));
  }

  /**
   * Stores the row at `start` as record `index`, and gives where the next begins, or -1 if it is not plain. A row that
   * could be a note or blank is not: one that begins like a comment or the titles, or has no second cell.
   */
  read(text: string, start: number, index: number): number {
    // A line end that is the last character may be half of one.
    const limit = text.length - 1;
    const { columns } = this;
    const codes = this.#codes;
    const numbers = this.#numbers;
    const delimiter = this.#delimiter;
    let at = start;
    let code = delimiter;
    for (let place = 0; place < columns.length; place++, at++) {
      if (code !== delimiter) return -1;
      const column = columns[place] as TextColumn;
      const { ways } = column;
      const quotes = codes[at] === QUOTE ? 1 : 0;
      const from = at + quotes;
      const denied = quotes * this.marked;
      if (ways & NUMBER && !(ways & denied) && place >= this.#firstScanned && (ways !== COMMA || delimiter !== 44)) {
        const number = numbers.scan(codes, from, ways);
        at = numbers.end + quotes;
        code = quotes === 0 || codes[at - 1] === QUOTE ? (codes[at] ?? 0) : 0;
        if (at >= limit) return -1;
        if ((code === delimiter || code === LF || code === CR) && column.takeNumber(number, index)) continue;
      }
      if (quotes) at = text.indexOf('"', from) + 1 || limit;
      else for (at = from; at < limit && (code = codes[at] ?? 0) !== delimiter && code !== LF && code !== CR;) at++;
      code = codes[at] ?? 0;
      if (at >= limit || (code !== delimiter && code !== LF && code !== CR)) return -1;
      const cell = text.slice(from, at - quotes);
      if (place === 0 ? codes[from] === HASH || cell === this.firstTitle : place === 1 && isBlank(cell)) return -1;
      if (!column.takeUsual(cell, index, denied)) return -1;
    }
    if (code === delimiter) return -1;
    return code === CR && codes[at] === LF ? at + 1 : at;
  }

  /** Comes before the rows of each text are read. */
  begin(text: string): void {
    if (this.#codes.length < text.length + 2) this.#codes = new Uint8Array(2 * text.length + 2);
    const codes = this.#codes;
    const { read, written } = this.#encoder.encodeInto(text, codes);
    if (read !== text.length || written !== read)
      for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), 255);
    codes[text.length] = 0;
  }
}
