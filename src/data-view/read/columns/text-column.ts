import { describeValue } from '../../../traits/index.js';
import type { AbstractValueType } from '../../value-types/abstract-value-type.js';
import { BoolValue } from '../../value-types/bool-value.js';
import { DateValue } from '../../value-types/date-value.js';
import { AnyNumberValue } from '../../value-types/number-values.js';
import type { ReadTableOptions } from '../options.js';
import { ColumnValues } from './column-values.js';
import type { ColumnDraft } from './drafts.js';
import {
  ACCOUNTING,
  ANY,
  BOOLEAN,
  COMMA,
  DAY_FIRST,
  MISSING,
  MONTH_FIRST,
  NUMBER,
  POINT,
  TEXT,
  toNumber,
  waysAllowed,
  waysOf,
  YEAR_FIRST,
} from './spellings.js';

const EITHER_ORDER = DAY_FIRST | MONTH_FIRST;
/** How many cells tell whether a column of text was meant to be numbers. */
const JUDGED = 100;
/** What makes one program or another put a field in quotes, whatever its type. */
export const NEEDS_QUOTES = /[\s",;|]/;

/** What the rest of the file says, for a column that could be read in two ways. */
export interface FileHints {
  /** The ways that other columns can only be read in. */
  readonly proven: number;
  readonly delimiter: string;
}

/** One column of delimited text. It learns its type from every cell, and only then is sure how to store them. */
export class TextColumn {
  /** The ways that fit every cell so far. */
  ways: number;
  #count = 0;
  #hasMissing = false;
  /** A cell that reads differently in the ways that are left. */
  #example = '';
  /** The first cell that is not a number, unless it is a code such as 007. */
  #intruder = '';
  /** How many more of the first cells are numbers than are not. */
  #numberLead = 0;
  /** The same for dates. A column of timestamps, of which some are only a day, has lost nothing. */
  #dateLead = 0;
  #accounting = '';
  /** Whether quotes say that it is text. */
  #isMarked = false;
  /** Whether it stays text because it could be read in two ways. */
  #isUnsettled = false;
  #values: ColumnValues | null = null;
  /** Whether, once it has decided, each cell must be given to `store`. */
  needsCells = false;

  constructor(options: ReadTableOptions) {
    this.ways = waysAllowed(options);
  }

  /** Whether its cells so far make it text, as dates do that could be in either order. */
  get isText(): boolean {
    return this.ways === TEXT || this.ways === EITHER_ORDER;
  }

  /** The one way in which the column can be read, if its cells rule the other out. */
  get proven(): number {
    return this.#count > 0 && [POINT, COMMA, DAY_FIRST, MONTH_FIRST].includes(this.ways) ? this.ways : 0;
  }

  /** @param denied The ways that quotes around the cell rule out. `ANY` marks it as text whatever it spells. */
  learn(cell: string, rowNumber: number, denied = 0): void {
    if (this.ways === TEXT && this.#count >= JUDGED) return;
    const text = cell.trim();
    if (text === '') return;
    const ways = waysOf(text, this.ways);
    if (ways === TEXT && MISSING.test(text)) {
      this.#hasMissing = true;
      return;
    }
    if (denied !== 0 && (ways & denied || (denied === ANY && this.#count === 0)) && !NEEDS_QUOTES.test(cell)) {
      if (this.#count++ > 0) this.#intruder = `row ${rowNumber} holds ${describeValue(text)} in quotes`;
      [this.ways, this.#isMarked] = [TEXT, true];
      return;
    }
    const isNumber = (ways & NUMBER || (this.#count < JUDGED && waysOf(text, NUMBER))) !== 0;
    if (this.#count++ < JUDGED) {
      this.#numberLead += isNumber ? 1 : -1;
      this.#dateLead += !isNumber && waysOf(text, YEAR_FIRST | EITHER_ORDER) ? 1 : -1;
    }
    if (ways === TEXT && this.ways !== TEXT && !/^\+?[\d ]+$/.test(text)) {
      this.#intruder = `row ${rowNumber} holds ${describeValue(text)}`;
      if (/\d:\d\d/.test(text)) this.#dateLead = -Infinity;
    }
    if (this.#example === '' && (ways === EITHER_ORDER || (ways & COMMA && /[.,]/.test(text)))) this.#example = text;
    if (ways & NUMBER && text.charCodeAt(text.length - 1) < 46 && ACCOUNTING.test(text)) this.#accounting ||= text;
    this.ways = ways;
  }

  /** Has `take` store cells in the way that a sample of them has decided on. */
  expect(sample: TextColumn): void {
    this.#values = new ColumnValues(sample.ways, sample.#hasMissing, 0);
  }

  reserve(rowCount: number): void {
    this.#values?.reserve(rowCount);
  }

  /** Learns a cell, and stores it if all have been as expected so far. */
  take(cell: string, index: number, rowNumber: number, denied: number): void {
    if (this.takeUsual(cell, index, denied)) return;
    this.learn(cell, rowNumber, denied);
    const values = this.#values;
    if (values && (values.way === TEXT || values.way & this.ways)) values.store(cell, index);
    else this.#values = null;
  }

  /** Takes a cell only if that can teach it nothing more, and tells whether it has. */
  takeUsual(cell: string, index: number, denied: number): boolean {
    const { ways } = this;
    const values = this.#values;
    if (cell === '' || (ways === TEXT && this.#count >= JUDGED)) {
      values?.store(cell, index);
      return true;
    }
    return (ways & denied) === 0 && this.#count >= JUDGED && (values?.storeRepeat(cell, index) ?? false);
  }

  /** The same for what a `NumberScanner` has found in its ways. */
  takeNumber(number: number, index: number): boolean {
    return !Number.isNaN(number) && this.#count >= JUDGED && (this.#values?.storeNumber(number, index) ?? true);
  }

  /** Settles on one way, and makes room for the values. */
  decide(title: string, rowCount: number, hints: FileHints, options: ReadTableOptions): void {
    const warn = (message: string) => options.onWarning?.(`Column ${describeValue(title)} ${message}`);
    const proposed = this.ways;
    if (this.#count === 0 || options.textColumns?.includes(title)) this.ways = TEXT;
    else if (this.ways === BOOLEAN && this.#hasMissing) this.ways = TEXT;
    else if (this.#intruder && Math.max(this.#numberLead, this.#dateLead) > 0)
      warn(`holds ${this.#numberLead > 0 ? 'numbers' : 'dates'} but was read as text, because ${this.#intruder}.`);
    else if (this.ways === NUMBER) this.ways = this.#example ? this.#pickDecimal(hints, warn) : POINT;
    else if (this.ways === COMMA && hints.delimiter === ',' && !options.decimal)
      this.ways = this.#pickList(hints, warn);
    else if (this.ways === EITHER_ORDER) {
      const proven = hints.proven & EITHER_ORDER;
      this.ways = proven === EITHER_ORDER ? TEXT : proven;
      if (this.ways === TEXT) {
        warn(
          `stays text: in ${this.#example}, the day or the month could come first. The dateOrder option settles it.`,
        );
      }
    }
    this.#isUnsettled = this.ways === TEXT && proposed !== TEXT;
    if (this.ways & NUMBER && this.#accounting)
      warn(`was read with ${this.#accounting} as a negative number. The textColumns option keeps it as text.`);
    if (this.#values?.isFor(this.ways, this.#hasMissing)) this.#values.trim(rowCount);
    else [this.#values, this.needsCells] = [new ColumnValues(this.ways, this.#hasMissing, rowCount), true];
  }

  store(cell: string, index: number): void {
    this.#values?.store(cell, index);
  }

  finish(title: string): ColumnDraft {
    const [values, { proven }] = [this.#values?.values ?? [], this];
    if (this.ways !== TEXT) return { title, values, valueType: this.#valueType(), proven };
    return { title, values, isMarked: this.#isMarked, isPlain: this.#isUnsettled };
  }

  #valueType(): AbstractValueType {
    if (this.ways & NUMBER) return new AnyNumberValue();
    return this.ways === BOOLEAN ? new BoolValue() : new DateValue();
  }

  /** Between commas, `"3,10"` is as likely a list as a number. */
  #pickList({ proven }: FileHints, warn: (message: string) => void): number {
    const way = proven & POINT ? TEXT : COMMA;
    const outcome = way === TEXT ? 'stays text' : 'was read as numbers';
    warn(`${outcome}: "${this.#example}" could be a number or a list. The decimal option settles it.`);
    return way;
  }

  /** Every number is like 1,234 or 1.234, which is a thousand times more in one country than in another. */
  #pickDecimal({ proven, delimiter }: FileHints, warn: (message: string) => void): number {
    if ((proven & NUMBER) === POINT || (proven & NUMBER) === COMMA) return proven & NUMBER;
    const example = this.#example;
    const hasComma = example.includes(',');
    if (delimiter === ',' && !hasComma) return POINT;
    // Semicolons are the delimiter where the comma is the decimal mark.
    const way = delimiter === ';' ? (hasComma ? COMMA : TEXT) : delimiter === ',' || !hasComma ? POINT : TEXT;
    const [asPoint, asComma] = [toNumber(example, POINT), toNumber(example, COMMA)];
    const outcome = way === TEXT ? 'stays text' : `was read with ${way === POINT ? asPoint : asComma}`;
    warn(`${outcome}: "${example}" could be ${asPoint} or ${asComma}. The decimal option settles it.`);
    return way;
  }
}
