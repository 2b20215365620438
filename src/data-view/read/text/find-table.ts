/** All that is decided about a text file from its start. */

import { DelimitedParser, LONGEST_ROW } from '../../exchange/delimited.js';
import type { Work } from '../../slices.js';
import { NEEDS_QUOTES } from '../columns/text-column.js';
import { COMMENT, kindOf, type Cells } from '../layout/evidence.js';
import { chooseLayout } from '../layout/layout.js';
import type { ReadTableOptions } from '../options.js';
import { NO_DELIMITER, readingsOfText, type Dialect, type Opening, type TextRow } from './dialect.js';
import { textStart, type TextFile } from './text-file.js';

const OPENING_LENGTH = 32_768;
/** How many rows an opening should have after any comments. */
const ENOUGH_ROWS = 20;

/**
 * What a file puts in quotes that it does not need: only what it means as text, all but numbers and booleans (as R and
 * Python do, dates too), every cell, or every cell but the titles.
 */
export type Quoting = 'text' | 'words' | 'all' | 'records';

export interface TextTable {
  readonly dialect: Dialect;
  readonly header: Cells;
  /** The index of the first row of data. */
  readonly start: number;
  /** How many cells most records have. */
  readonly width: number;
  readonly quoting: Quoting;
  /** The first cell of the row of titles, as the file has it. */
  readonly firstTitle: string | undefined;
  readonly isNote: (cells: readonly string[]) => boolean;
}

/** How many whole rows that are not comments follow the skipped ones, up to `ENOUGH_ROWS`. */
function rowsIn(text: string, delimiter: string, skipRows: number): number {
  let count = 0;
  const parser: DelimitedParser = new DelimitedParser({ delimiter }, ([first]) => {
    if (parser.rowCount > skipRows && first !== undefined && !COMMENT.test(first)) count++;
    return count < ENOUGH_ROWS;
  });
  parser.push(text, false);
  return parser.overlongRow === null ? count : ENOUGH_ROWS;
}

/** Enough of a file to find its table in, however long its rows, its comments or the part that is to be skipped. */
export async function openingOf(file: TextFile, skipRows: number): Promise<Opening> {
  for (let length = OPENING_LENGTH; ; length *= 4) {
    const start = await textStart(file, length);
    const opening = start.text.length > length ? { text: start.text.slice(0, length), isLast: false } : start;
    if (opening.isLast) return opening;
    const count = Math.min(...[',', ';', '\t'].map((delimiter) => rowsIn(opening.text, delimiter, skipRows)));
    if (count >= (length < LONGEST_ROW / 16 ? ENOUGH_ROWS : 2)) return opening;
  }
}

/** Whether a row has every cell in quotes, words that need none too. Such quotes say nothing of a cell's type. */
export function isAllQuoted(cells: readonly string[], quoted: readonly boolean[]): boolean {
  for (let at = 0; at < cells.length; at++)
    if (!quoted[at] && kindOf(cells[at]) !== 'blank' && kindOf(cells[at]) !== 'gap') return false;
  return cells.some((cell) => !NEEDS_QUOTES.test(cell) && kindOf(cell) === 'word');
}

function quotingOf(rows: readonly TextRow[], start: number): Quoting {
  const isBare = ({ kinds, quoted }: TextRow) =>
    kinds.some((kind, at) => !quoted[at] && kind !== 'blank' && kind !== 'gap');
  const [titles, records] = [rows.find((row) => row.index < start), rows.filter((row) => row.index >= start)];
  const isEager = !titles || (!isBare(titles) && titles.cells.some((title) => !/[",\r\n]/.test(title)));
  if (records.some(isBare)) return isEager && titles ? 'words' : 'text';
  if (isEager) return 'all';
  return records.some((row) => isAllQuoted(row.cells, row.quoted)) ? 'records' : 'text';
}

/** Whether the titles are one short because R gave none to the first column, which names the rows. */
function lacksFirstTitle(titles: Cells, records: readonly TextRow[]): boolean {
  const isNamed = ({ length, extent, quoted, kinds }: TextRow) =>
    length === titles.length + 1 &&
    extent === length &&
    (quoted[0] || (kinds[0] === 'word' && kinds.at(-1) !== 'word'));
  const names = new Set(records.map((row) => row.cells[0]));
  return titles.length > 1 && records.length > 1 && names.size === records.length && records.every(isNamed);
}

/** `null` if the file has no rows. */
export function* findTable(opening: Opening, options: ReadTableOptions): Work<TextTable | null> {
  const { header, start, reading } = chooseLayout(yield* readingsOfText(opening, options), options);
  if (!reading) return null;
  const { division: dialect, shape, top, headings } = reading;
  const titles = headings > 0 ? (dialect.rows[top]?.cells ?? []) : [];
  const isDelimited = dialect.delimiter !== NO_DELIMITER;
  const isShifted = lacksFirstTitle(header, dialect.rows.slice(top + headings));
  if (isShifted)
    options.onWarning?.('There is one title too few, so the first column was taken for the names of the rows.');
  return {
    dialect,
    header: isShifted ? ['', ...header] : header,
    start,
    width: shape.width,
    firstTitle: titles[0],
    quoting: dialect.start === undefined ? quotingOf(dialect.rows.slice(top), start) : 'all',
    isNote: isDelimited && options.header === undefined ? shape.noteTest(titles) : () => false,
  };
}
