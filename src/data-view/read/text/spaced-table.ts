/** Finding a table whose columns are set apart by spaces, as instruments, Fortran and `numpy.savetxt` write them. */

import { isValue, kindOf, SETTING } from '../layout/evidence.js';
import { isUnitsOver } from '../layout/units.js';
import { cellsOf, Columns, PHRASES, unquoted, WORDS } from './spaced-columns.js';
import { MISSING, NUMBER, waysOf } from '../columns/spellings.js';

const COMMENT = /^[ \t]*(?:[%!]|\/\/|#(?![^ \t]*[!?]|n\/a))[#%!]*/i;
/** A line drawn under the titles. */
const RULE = /^(?=.*[-=_]{3})[-=_+ \t]*$/;
const SAMPLE_LINES = 200;
/** How many ways to divide the lines are compared. */
const MOST_TRIES = 8;

/** Text from a web page is padded with no-break spaces. One alone may group digits. */
const withPlainSpaces = (line: string) =>
  line.includes('\u00a0') && /[ \u00a0]{2}/.test(line) ? line.replace(/(?<!\d)\u00a0|\u00a0(?!\d)/g, ' ') : line;
const isEmpty = (line: string) => line.trim() === '' || RULE.test(line);
const isNumber = (cell: string) => waysOf(cell, NUMBER) !== 0;
const isValueOrMissing = (cell: string) => isValue(cell) || MISSING.test(cell);
const shareOf = <Item>(items: readonly Item[], test: (item: Item) => unknown) =>
  items.filter(test).length / (items.length || 1);

/** A way to read a file's first lines, and how well it does. */
export class SpacedTable {
  /** The index of the table's first line: its titles, if it has any. */
  readonly start: number;
  /** The share of the rows that fit, and a half more if titles do. */
  readonly score: number;
  readonly #columns: Columns;
  /** The index of the first line of data. */
  readonly #first: number;
  /** The columns that hold numbers. */
  readonly #numbers: readonly number[];
  /** Whether a line above the data has a title for each column. */
  readonly #isTitled: boolean;
  /** Whether any text is above the data. */
  readonly #hasPreamble: boolean;
  readonly #titleLine: string | undefined;

  /** @param body The lines that look like rows. */
  constructor(lines: readonly string[], body: readonly string[], columns: Columns) {
    const rows = columns.rows.map((row) => columns.split(row) ?? []);
    const all = Array.from({ length: columns.width }, (_, index) => index);
    const numbers = all.filter((index) => shareOf(rows, (row) => isNumber(row[index] ?? '')) > 0.5);
    const isData = (line: string) => {
      const cells = isEmpty(line) || COMMENT.test(line) || SETTING.test(line) ? null : columns.split(line);
      if (!cells || numbers.length === 0) return cells !== null && cellsOf(line, PHRASES).length > 1;
      const filled = numbers.map((index) => cells[index] ?? '').filter((cell) => cell !== '');
      return shareOf(filled, isValueOrMissing) > 0.5;
    };
    [this.#columns, this.#numbers] = [columns, numbers];
    this.#first = Math.max(0, lines.findIndex(isData));

    const [last, beforeLast] = lines
      .slice(0, this.#first)
      .map((line, index) => ({ line, index }))
      .filter(({ line }) => !isEmpty(line.replace(COMMENT, '')))
      .slice(-2)
      .reverse()
      .map(({ line, index }) => ({ index, cells: this.#titlesIn(line) }));
    const hasUnits =
      last?.cells &&
      beforeLast?.cells?.every(Boolean) &&
      beforeLast.index + 1 === last.index &&
      isUnitsOver(last.cells, rows);
    const titles = hasUnits ? beforeLast : last;
    this.start = titles?.cells ? titles.index : this.#first;
    this.#isTitled = titles?.cells?.every(Boolean) ?? false;
    this.#titleLine = titles?.cells ? lines[titles.index] : undefined;
    this.#hasPreamble = last !== undefined;
    // Two numbers in one cell mean that there are more columns.
    const isJoined = (cell: string) => cell.includes(' ') && cell.split(' ').every((word) => kindOf(word) === 'number');
    const fits = (line: string) => columns.split(line)?.some(isJoined) === false;
    this.score = shareOf(body, fits) + Number(this.#isTitled) / 2;
  }

  /** How it compares with one column of names, addresses, or numbers with grouped digits. */
  get odds(): 'certain' | 'likelier' | 'less likely' | 'unlikely' {
    const { rows, spans, width } = this.#columns;
    const numbers = this.#numbers.length;
    const hasGaps = shareOf(rows, (row) => cellsOf(row, PHRASES).length > 1) > 0.5;
    if (hasGaps && (numbers > 0 || (spans.length > 0 && rows.length > 2))) return 'certain';
    if (!rows.every((row) => isValue(row))) {
      const hasFractions = rows.some((row) => /\d[.,]\d/.test(row));
      if (this.#isTitled || hasFractions ? numbers > 1 : numbers === width && !this.#hasPreamble) return 'certain';
      const isOneTitle = /^\p{Lu}\p{Ll}+(?: \p{Ll}+)+$/u.test(this.#titleLine ?? '');
      if (this.#isTitled && numbers > 0 && hasFractions && !isOneTitle) return 'likelier';
    }
    const isDates = rows.some((row) => isValue(row) && !isNumber(row));
    return numbers > (this.#isTitled ? 0 : 1) && !isDates ? 'less likely' : 'unlikely';
  }

  /** The cells of the line at `index` in the file, or `null` for a note among the rows. */
  split(given: string, index: number): string[] | null {
    const line = withPlainSpaces(given);
    if (isEmpty(line)) return [];
    if (index < this.start) return [line.trim()];
    if (index < this.#first) return this.#titlesIn(line) ?? [];
    const cells = this.#columns.split(line);
    if (this.#isNote(line, cells)) return null;
    return cells ?? cellsOf(line, this.#columns.pattern).map(unquoted);
  }

  /** Whether a line among the rows is a comment, a footer or the titles again. */
  #isNote(line: string, cells: readonly string[] | null): boolean {
    const startsWithNumbers = this.#numbers[0] === 0;
    // Otherwise it may be a row whose first cell is like #12.
    if (COMMENT.test(line)) return startsWithNumbers || !cells || /^\s*[#%!/]+\s/.test(line);
    if (cells?.at(-1)) return line === this.#titleLine;
    const [first = ''] = cells?.slice(0, 1) ?? cellsOf(line, WORDS);
    return startsWithNumbers && /\p{L}/u.test(first) && !isValueOrMissing(first) && !cells?.some(isNumber);
  }

  /** The titles are often a comment. */
  #titlesIn(line: string): string[] | null {
    const bare = line.replace(COMMENT, (mark) => ' '.repeat(mark.length));
    if (SETTING.test(bare)) return null;
    // R quotes its titles, and gives none to the names of the rows.
    const words = cellsOf(line, WORDS);
    if (line.startsWith('"') && words.length === this.#columns.width - 1) return ['', ...words.map(unquoted)];
    const isMarkATitle = cellsOf(line, this.#columns.pattern).length === this.#columns.width && /^\s*#\s\s/.test(line);
    const cells = this.#columns.split(isMarkATitle ? line : bare);
    return cells && cells.filter((cell) => cell !== '').length * 2 >= cells.length ? cells : null;
  }
}

/** Whether a line has another delimiter. A comma that may be a decimal mark, among spaces, is none. */
function isDelimited(line: string): boolean {
  const bare = line.replace(/\([^()]*\)|\[[^[\]]*\]/g, '').trim();
  const words = bare.split(' ');
  return (
    /[\t;|]|,(?!\d)/.test(bare) || words.some((word) => word.includes(',') && (words.length < 2 || !isNumber(word)))
  );
}

/**
 * The best way to read a file's first lines as columns between spaces, if there is one.
 * @param isChosen Whether the caller has said that spaces are the delimiter.
 */
export function findSpacedTable(given: readonly string[], isChosen: boolean): SpacedTable | undefined {
  const lines = given.map(withPlainSpaces);
  const hasNumber = (line: string) => cellsOf(line, WORDS).some(isNumber);
  const isRow = (line: string) => isChosen || cellsOf(line, PHRASES).length > 1 || hasNumber(line);
  // From the end, where the preamble is not.
  const content = lines
    .slice(-SAMPLE_LINES)
    .filter((line) => !isEmpty(line) && !COMMENT.test(line) && !SETTING.test(line));
  const last = content.slice(content.length >> 1);
  if (!isChosen && (content.length < 2 || shareOf(last, isDelimited) >= 0.5 || shareOf(last, isRow) < 0.5))
    return undefined;

  const body = content.filter(isRow);
  const rows = shareOf(body, hasNumber) >= 0.5 ? body.filter(hasNumber) : body;
  const [best] = [PHRASES, WORDS]
    .flatMap((pattern) => {
      const byWidth = new Map<number, string[]>();
      for (const row of rows) {
        const width = cellsOf(row, pattern).length;
        if (width > 1 && !byWidth.get(width)?.push(row)) byWidth.set(width, [row]);
      }
      return Array.from(byWidth, ([width, typical]) => ({ pattern, width, typical }));
    })
    .sort((a, b) => b.typical.length - a.typical.length)
    .slice(0, MOST_TRIES)
    .map(({ pattern, width, typical }) => new SpacedTable(lines, rows, new Columns(pattern, width, typical)))
    .sort((a, b) => b.score - a.score);
  const titles = lines[best?.start ?? 0] ?? '';
  const hasOtherTitles = isDelimited(titles) && (titles.includes('\t') || cellsOf(titles, PHRASES).length < 2);
  return isChosen || (best && best.score > 0.5 && !hasOtherTitles) ? best : undefined;
}
