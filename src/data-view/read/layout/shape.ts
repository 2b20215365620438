/**
 * What a table's records are like, and how surprising a row would be in each part that it could play. Costs add up like
 * the logarithms of odds: 0 is what is expected, 1 is unusual, and 5 is rare.
 */

import { plainText } from '../../value-types/abstract-value-type.js';
import {
  COMMENT,
  commonest,
  isValueKind,
  kindOf,
  SETTING,
  type CellKind,
  type Cells,
  type SampleRow,
} from './evidence.js';
import { isKnownUnit, unitIn } from './units.js';

/** How many records the columns' kinds are taken from. */
const TYPICAL_ROWS = 60;
/** A line that nothing divides costs just less than a note, so a list beats a small table under many notes. */
const UNDIVIDED = 0.95;
const RARE = 5;

const textOf = (cell: unknown) => plainText(cell).slice(0, 1000).trim();
const isYear = (cell: unknown) => /^(?:1[89]|2[01])\d\d$/.test(textOf(cell));
const wordCount = (cell: unknown) => textOf(cell).split(/\s+/).length;
/** `AB-12` and `CD-345` have the same pattern. */
const patternOf = (cell: unknown) =>
  textOf(cell)
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '9');
const sum = (costs: readonly number[]) => costs.reduce((total, cost) => total + cost, 0);

export class Shape {
  /** Rows that are surely records: those of the right length, from the end of the sample, where the notes are not. */
  readonly #typical: readonly SampleRow[];
  readonly #kinds: readonly CellKind[];
  /** How far most records reach. */
  readonly #extent: number;
  /** For each column, the pattern of codes or addresses that the typical rows share, if any. */
  readonly #patterns = new Map<number, string | null>();

  constructor(
    rows: readonly SampleRow[],
    readonly width: number,
  ) {
    const full = rows.filter((row) => row.length === width && !COMMENT.test(textOf(row.cells[0])));
    const last = full.slice(full.length >> 1);
    const step = Math.ceil(last.length / TYPICAL_ROWS);
    const typical = (this.#typical = last.filter((_, index) => index % step === 0));
    this.#extent = typical.map((row) => row.extent).sort((a, b) => a - b)[typical.length >> 1] ?? width;
    this.#kinds = Array.from({ length: Math.max(0, ...typical.map((row) => row.kinds.length)) }, (_, column) => {
      const kinds = typical
        .map((row) => row.kinds[column] ?? 'blank')
        .filter((kind) => kind !== 'blank' && kind !== 'gap');
      const values = kinds.filter(isValueKind);
      return commonest(values.length * 2 >= kinds.length ? values : ['word' as const]) ?? 'blank';
    });
  }

  /** Whether a row has only words, and about one for each column. */
  couldBeTitles(row: SampleRow): boolean {
    const words = row.kinds.filter((kind) => kind === 'word').length;
    const isFilled = words * 2 > Math.min(this.#extent, row.kinds.length);
    return this.#shortfall(row) === 0 && isFilled && !row.kinds.some(isValueKind) && !this.isComment(row);
  }

  isComment({ cells: [first], kinds, length }: SampleRow): boolean {
    if (typeof first !== 'string' || kinds[0] !== 'word') return false;
    if (length !== this.width) return COMMENT.test(first) || /^[#%!]/.test(first);
    return COMMENT.test(first) && first.trim().length > 1;
  }

  asRecord(row: SampleRow): number {
    if (this.width === 1)
      return (isValueKind(row.kinds[0]) ? 0 : UNDIVIDED) + this.#misfit(row) + this.#excess(row) + row.residue;
    if (this.isComment(row) && row.length !== this.width) return 0.5;
    return this.#shortfall(row) + this.#excess(row) + (row.length > 1 ? this.#misfit(row) : 0) + row.residue;
  }

  /**
   * Skipping a row is seldom cheaper than keeping it, so where the table begins is settled by its titles.
   * @param isUnderTitles Whether a row above it could be the titles, and so is to be skipped too.
   */
  asNote(row: SampleRow, isUnderTitles: boolean): number {
    if (this.isComment(row)) return 0.1;
    const oddness = this.#shortfall(row) + this.#excess(row);
    if (row.extent === 2 && this.#isLabelled(row))
      return Math.min(row.kinds.some(isValueKind) ? 1 : 1.6, oddness || RARE);
    if (oddness === 0 && this.#misfit(row) === 0) return RARE + row.residue;
    if (isUnderTitles || oddness === 0) return this.asRecord(row);
    return Math.min(oddness, SETTING.test(textOf(row.cells[0])) ? 0.5 : 1);
  }

  asTitles(row: SampleRow): number {
    const { cells, kinds, extent, length } = row;
    const isLone = extent === 1 && this.#extent > 1;
    const missing = this.#extent - extent;
    let cost = 2 * row.residue + Math.min(3.5, this.#asValueTitles(row)) + (this.width === 1 ? UNDIVIDED : 0);
    if (length < this.width && missing > 0) cost += isLone ? 4 : missing === 1 ? 1.5 : 2.5;
    else if (isLone) cost += 3;
    else {
      // Programs leave the first title out, over the names of the rows.
      const gaps = this.#kinds.filter((kind, at) => at > 0 && kind !== 'blank' && (kinds[at] ?? 'blank') === 'blank');
      cost += (4 * gaps.length) / (this.#kinds.length || 1) + (extent > this.width ? 1 : 0);
    }
    const words = cells.filter((_, at) => kinds[at] === 'word');
    if (new Set(words).size < words.length) cost += 0.5;
    if (extent === 2 && this.#isLabelled(row) && isValueKind(kinds[1]) && !isYear(cells[1])) cost += 2;
    if (this.isComment(row)) cost += cells.slice(1).some((cell) => /^ \p{Ll}/u.test(plainText(cell))) ? 2 : 0.5;
    const likeRecords = this.#kinds.map((kind, at) =>
      kind === 'word' && kinds[at] === 'word' ? this.#likeness(row, at) : 0,
    );
    return cost + Math.min(3, sum(likeRecords));
  }

  asUnits(row: SampleRow): number {
    const units = row.cells.slice(0, row.kinds.length).map(unitIn);
    const overValues = units.filter((_, at) => row.kinds[at] === 'word' && isValueKind(this.#kinds[at]));
    // The unit of a ratio is 1.
    const hasValues = row.kinds.some((kind, at) => isValueKind(kind) && (units[at] !== '1' || overValues.length < 3));
    if (hasValues || overValues.length === 0 || (row.length === 1 && this.width > 1)) return Infinity;
    const strangeness = (unit: string) => (isKnownUnit(unit) ? 0 : unit.length <= 12 ? 0.75 : 2);
    const overWords = units.filter((_, at) => row.kinds[at] === 'word' && this.#kinds[at] === 'word');
    const isSure = overValues.filter(isKnownUnit).length > 1;
    const isLone = overValues.length === 1 && !overValues.some(isKnownUnit);
    const others = isSure || overWords.every(isKnownUnit) ? 0 : 3;
    return 1 + sum(overValues.map(strangeness)) / overValues.length + (isLone ? 2.5 : 0) + others + row.residue;
  }

  /** Gives a test for the lines among the records that are none: comments, footers, and the titles again. */
  noteTest(titles: Cells): (cells: readonly string[]) => boolean {
    const { width } = this;
    const startsWithValues = isValueKind(this.#kinds[0]);
    const hasValues = this.#kinds.some(isValueKind);
    const mostWords = Math.max(2, ...this.#typical.map((row) => wordCount(row.cells[0])));
    const isDense = this.#extent > 1;
    return (cells) => {
      const first = cells[0] ?? '';
      if (width < 2 || !isDense) return false;
      if (first === titles[0] && hasValues && titles.every((title, at) => title === cells[at])) return true;
      if (cells.length >= width && cells[1] !== '' && first.charCodeAt(0) !== 35) return false;
      if (COMMENT.test(first) && first.length > 1) return startsWithValues || cells.length < width;
      const isSentence = cells.length < width && cells.every((cell, at) => at === 0 || cell.startsWith(' '));
      if (isSentence && wordCount(first) > mostWords) return true;
      if (kindOf(first) !== 'word' || cells.some((cell, at) => at > 0 && cell !== '')) return false;
      return startsWithValues && /\p{L}{3}/u.test(first);
    };
  }

  /** Whether a row begins with a name where the records have a value, as `Sample rate,200` does. */
  #isLabelled({ cells, kinds }: SampleRow): boolean {
    return isValueKind(this.#kinds[0]) && kinds[0] === 'word' && !/\d/.test(textOf(cells[0]));
  }

  #shortfall({ length, extent }: SampleRow): number {
    if (extent >= this.#extent && length > 1) return 0;
    if (length >= this.width) return extent >= this.#extent ? 0 : 0.5;
    return length === 1 ? 1.5 : 1;
  }

  #excess({ extent }: SampleRow): number {
    return extent > this.width ? 1.5 : 0;
  }

  /** For cells of another kind than their columns. */
  #misfit(row: SampleRow): number {
    const { cells, kinds } = row;
    const isStray = (kind: CellKind, at: number) =>
      isValueKind(this.#kinds[at]) && kind !== this.#kinds[at] && kind !== 'blank' && kind !== 'gap';
    if (!kinds.some(isStray)) return 0;
    // The same word twice stands in for values, as "pending" does.
    const strays = new Set(kinds.flatMap((kind, at) => (isStray(kind, at) ? [cells[at]] : []))).size;
    const hasFit = kinds.some((kind, at) => isValueKind(kind) && kind === this.#kinds[at]);
    return Math.min((this.#isLabelled(row) && hasFit ? 1.75 : 1) + 1.5 * strays, hasFit ? 4.5 : 8);
  }

  /** For titles that are values. Years, dates and even steps, such as wavelengths, can be, over values unlike them. */
  #asValueTitles({ cells, kinds }: SampleRow): number {
    const columns = kinds.flatMap((kind, at) => (isValueKind(kind) ? [at] : []));
    const alike = columns.filter((at) => kinds[at] === this.#kinds[at]);
    if (alike.length === 0) return columns.length === 0 ? 0 : columns.every((at) => kinds[at] === 'time') ? 0.25 : 1;
    if (columns.length > 1 && columns.every((at, place) => textOf(cells[at]) === String(place)))
      return columns.length > 2 ? 0.5 : 1.5;
    const isScale = (row: Cells) => {
      const steps = new Set(alike.slice(1).map((at, place) => Number(row[at]) - Number(row[alike[place] ?? 0])));
      return steps.size === 1 && !steps.has(0) && !steps.has(NaN);
    };
    const others = this.#typical.filter((row) => row.cells !== cells);
    if (!alike.every((at) => isYear(cells[at]))) {
      const isAxis =
        alike.length > 2 && !isValueKind(kinds[0]) && isScale(cells) && !others.some((row) => isScale(row.cells));
      return isAxis ? 1 : 2.5 + alike.length / 2;
    }
    if (isScale(cells) && Math.abs(Number(cells[alike[0] ?? 0]) - Number(cells[alike[1] ?? 0])) <= 10) return 0.25;
    const isLikeYear = (cell: unknown) => /^[12]\d{3}$/.test(textOf(cell));
    const below = alike.flatMap((at) => others.map((row) => row.cells[at]));
    return below.filter(isLikeYear).length * 3 > below.length ? 3 : 1;
  }

  /** For a title that is like the text under it: one of its values, or a code of the same pattern. */
  #likeness(row: SampleRow, column: number): number {
    const title = row.cells[column];
    const isOther = ({ cells }: SampleRow) => cells.some((cell, at) => cell !== row.cells[at]);
    if (this.#typical.some((other) => other.cells[column] === title && isOther(other))) return 1.5;
    if (!this.#patterns.has(column)) {
      const [pattern = '', ...others] = this.#typical.map((other) => patternOf(other.cells[column]));
      const isShared = /[9@]/.test(pattern) && others.length > 0 && others.every((other) => other === pattern);
      this.#patterns.set(column, isShared ? pattern : null);
    }
    const shared = this.#patterns.get(column);
    return shared && shared === patternOf(title) ? 1.5 : 0;
  }
}
