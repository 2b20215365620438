/** Whether plain CSV would be read back as the table that it was written from. The reader's own parts are asked. */

import { paced } from '../../read/columns/drafts.js';
import { measureOf } from '../../read/columns/notations.js';
import { MISSING } from '../../read/columns/spellings.js';
import { TextColumn } from '../../read/columns/text-column.js';
import { isBlank } from '../../read/layout/evidence.js';
import { NO_DELIMITER, type Opening } from '../../read/text/dialect.js';
import { isExactCsv } from '../../read/text/exact-csv.js';
import { findTable } from '../../read/text/find-table.js';
import { looksLikeJson } from '../../read/text/read-json.js';
import { FileTextValue, QuantityValue } from '../../value-types/notation-values.js';
import { guardFormula } from '../delimited.js';
import type { Cell } from './table.js';

const DAY = 86_400_000;

/** Whether text that was not in quotes would be converted, though it is no more than text. */
export const isMistakable = ({ text, type }: Cell) =>
  !(type instanceof FileTextValue && !type.isMarked) && measureOf(text.trim()) !== null;

class ColumnCheck {
  readonly #kinds = new Set<string>();
  readonly #texts = new TextColumn({});
  #isMistakable: boolean | undefined;
  #hasMissing = false;

  /** Tells whether the cell can be written plainly. */
  add(cell: Cell): boolean {
    const { value, type } = cell;
    // Among text, an empty cell is read as empty text.
    if (value === null) return !(type instanceof FileTextValue);
    if (typeof value !== 'string') {
      this.#kinds.add(typeof value === 'bigint' ? 'number' : typeof value);
      if (value instanceof Date) return value.getTime() % DAY === 0 && cell.text.length === 10;
      if (typeof value === 'boolean' || type instanceof QuantityValue) return true;
      // An integer of 16 digits is read as a code.
      return value < 1e15 && value > -1e15 ? true : typeof value === 'number' && !Number.isSafeInteger(value);
    }
    if (value.length < 12 && MISSING.test(value.trim())) this.#hasMissing = true;
    else if (value !== '') {
      this.#kinds.add('string');
      this.#texts.learn(guardFormula(value), 0);
      this.#isMistakable ??= isMistakable(cell);
    }
    return !this.#isMistakable;
  }

  get isPlain(): boolean {
    const kinds = this.#kinds;
    if (kinds.size > 1 || (kinds.has('boolean') && this.#hasMissing)) return false;
    return !kinds.has('string') || this.#texts.isText;
  }
}

export class PlainCheck {
  readonly #columns: ColumnCheck[];
  readonly #titles: readonly string[];
  readonly #suspects: string[][] = [];

  constructor(titles: readonly string[]) {
    this.#titles = titles;
    this.#columns = titles.map(() => new ColumnCheck());
  }

  /** Tells whether the row can be written plainly. */
  add(row: readonly Cell[]): boolean {
    if (!row.every((cell, at) => this.#columns[at]?.add(cell))) return false;
    if (row.length === 1) return row[0]?.text === '' || !isBlank(row[0]?.text);
    // An empty row would be dropped. One word alone, a comment or the titles again could be taken for a note.
    const [first = '', second = ''] = [row[0]?.text, row[1]?.text];
    if (isBlank(second) && row.every(({ text }, at) => at === 0 || isBlank(text)))
      return !isBlank(first) && !this.#couldBeNote(row);
    return (
      !(first === this.#titles[0] && second === this.#titles[1]) && !(first.startsWith('#') && this.#couldBeNote(row))
    );
  }

  /** Whether the whole is, given the start of its text. */
  async isPlain(opening: Opening): Promise<boolean> {
    if (!this.#columns.every((column) => column.isPlain)) return false;
    if (looksLikeJson(opening.text) || /^\s*[<`]/.test(opening.text) || isExactCsv(opening)) return false;
    const doubts: string[] = [];
    const table = await paced(findTable(opening, { onWarning: (message) => doubts.push(message) }));
    if (!table || doubts.length > 0) return this.#titles.length === 0;
    const { dialect, start, width } = table;
    const delimiter = this.#titles.length > 1 ? ',' : NO_DELIMITER;
    const isAsWritten =
      dialect.delimiter === delimiter && !dialect.isLoose && !dialect.hasEscapes && dialect.name !== 'spaces';
    return isAsWritten && start === 1 && width === this.#titles.length && !this.#suspects.some(table.isNote);
  }

  /** Keeps a row to be judged at the end, unless there are too many to keep. */
  #couldBeNote(row: readonly Cell[]): boolean {
    return typeof row[0]?.value === 'string' && this.#suspects.push(row.map(({ text }) => text)) > 10_000;
  }
}
