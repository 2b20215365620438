/**
 * CSV has no types, so some tables cannot be told from others: the text `1.10` from a number, a date with a time from
 * text, titles that are numbers from a record. `writeCsv` writes those in a form that any program reads as ordinary CSV
 * and that leaves nothing to guess: a byte-order mark, then every title in quotes, and after that each cell either text
 * or a value in its exact spelling. Where every cell is in quotes too, as some programs would put numbers, the titles
 * are left bare instead.
 */

import { DelimitedParser, unguardFormula } from '../../exchange/delimited.js';
import { readExactly, spellExactly, type FileValue } from '../../exchange/exact-spelling.js';
import type { ColumnDraft } from '../columns/drafts.js';
import { measureOf } from '../columns/notations.js';
import { MISSING, waysOf } from '../columns/spellings.js';
import { NEEDS_QUOTES } from '../columns/text-column.js';
import { typedColumns } from '../columns/typed-columns.js';
import { SAMPLE_ROWS } from '../layout/evidence.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import type { Opening } from './dialect.js';
import { eachRow, type TextFile } from './text-file.js';

const SYNTAX = { delimiter: ',' };
/** In a table of one column, these would look like its delimiter. */
export const DIVIDES = /[\t;|]| {2}/;

/** Whether text would be taken for a value, were it not in quotes. */
export const looksLikeValue = (text: string) => waysOf(text.trim()) !== 0 || readExactly(text) !== text;

const hasNeedlessQuotes = (cell: string) => !/[",\r\n]/.test(cell);

/** Whether a cell with no quotes is one that `writeCsv` could have written. */
function isExactCell(cell: string, isAlone: boolean): boolean {
  const value = readExactly(cell);
  if (value !== cell) return spellExactly(value) === cell;
  return !looksLikeValue(cell) && !cell.includes('"') && !(isAlone && DIVIDES.test(cell));
}

/** Whether the text after a byte-order mark is in the exact form, and could not be another program's. */
export function isExactCsv({ text, isLast }: Opening): boolean {
  if (!text.includes('"') || !text.includes('\r\n')) return false;
  const titles = { count: 0, areQuoted: false, areBare: false };
  const seen = { misfit: false, bareCell: false, quotedValue: false, quotedWord: false };
  const parser: DelimitedParser = new DelimitedParser(SYNTAX, (cells, quoted) => {
    if (parser.rowCount === 1) {
      titles.count = cells.length;
      titles.areQuoted = cells.every((_, at) => quoted[at]);
      titles.areBare = !cells.some((cell, at) => quoted[at] && hasNeedlessQuotes(cell));
      return true;
    }
    seen.misfit = Math.max(1, cells.length) !== titles.count;
    for (const [at, cell] of cells.entries()) {
      if (cell === '') continue;
      if (!quoted[at]) {
        seen.misfit ||= !isExactCell(cell, titles.count === 1);
        seen.bareCell ||= !MISSING.test(cell);
      } else if (looksLikeValue(cell)) seen.quotedValue = true;
      else seen.quotedWord ||= !NEEDS_QUOTES.test(cell) && measureOf(unguardFormula(cell)) === null;
    }
    return !seen.misfit && parser.rowCount < SAMPLE_ROWS && (titles.areQuoted || !seen.bareCell);
  });
  parser.push(text, isLast);
  if (titles.count === 0 || seen.misfit) return false;
  // Some programs put everything in quotes, numbers too.
  return seen.quotedValue && !seen.bareCell ? titles.areBare && !seen.quotedWord : titles.areQuoted;
}

export async function readExactCsv(file: TextFile, options: ReadTableOptions): Promise<ColumnDraft[]> {
  let titles: string[] = [];
  const columns: { values: FileValue[]; isMarked: boolean }[] = [];
  let rowCount = 0;
  const add = (cells: string[], quoted: readonly boolean[], index: number) => {
    if (index === 0) titles = cells.map(unguardFormula);
    checkCells(index, Math.max(columns.length, cells.length), options);
    while (columns.length < cells.length) columns.push({ values: Array<null>(rowCount).fill(null), isMarked: false });
    if (index === 0) return;
    for (const [at, column] of columns.entries()) {
      const cell = cells[at];
      const isText = cell !== undefined && (quoted[at] === true || options.textColumns?.includes(titles[at] ?? ''));
      const value = cell === undefined || (cell === '' && !quoted[at]) ? null : isText ? cell : readExactly(cell);
      column.isMarked ||= isText === true && cell !== '';
      column.values.push(typeof value === 'string' ? unguardFormula(value) : value);
    }
    rowCount++;
  };
  await eachRow(file, SYNTAX, add, (fraction) => options.onProgress?.(0.9 * fraction));
  const readers = columns.map(
    ({ values }) =>
      (index: number) =>
        values[index],
  );
  const drafts = await typedColumns(titles, readers, rowCount, options);
  return drafts.map((draft, at) => (draft.isMarked ? { ...draft, isMarked: columns[at]?.isMarked } : draft));
}
