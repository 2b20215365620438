/**
 * Each column's type is learned from all of its cells, so the last row can still make a column text without `1.50` in
 * the first having become 1.5. Meanwhile the values are stored as the first rows suggest. The file is parsed again only
 * for columns of which that proves wrong.
 */

import { describeValue } from '../../../traits/index.js';
import { unguardFormula } from '../../exchange/delimited.js';
import { plainText } from '../../value-types/abstract-value-type.js';
import { paced, type ColumnDraft } from '../columns/drafts.js';
import { ANY, BOOLEAN, NUMBER } from '../columns/spellings.js';
import { TextColumn } from '../columns/text-column.js';
import { extentOf, isBlank } from '../layout/evidence.js';
import { titlesOf } from '../layout/layout.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { isExactCsv, readExactCsv } from './exact-csv.js';
import { findTable, isAllQuoted, openingOf } from './find-table.js';
import { PlainRows } from './plain-rows.js';
import { eachRow, type TextFile } from './text-file.js';

/** The part of the progress that it takes. Most files need no second. */
const FIRST_PASS = 0.9;
/** The part of a file from which its number of rows is guessed, so that the columns need not be copied as they grow. */
const TELLING = 1 / 16;

/** Rows that get one warning between them. */
class Tally {
  count = 0;
  /** The number of the first, from 1. */
  first = 0;
  text = '';

  add(index: number, cells: readonly string[]): void {
    if (this.count++ === 0) [this.first, this.text] = [index + 1, cells.join(' ').trim()];
  }
}

function warnOfRows(notes: Tally, ragged: Tally, unclosedRow: number | null, { onWarning }: ReadTableOptions): void {
  const text = describeValue(notes.text);
  if (notes.count === 1) onWarning?.(`Row ${notes.first} is a note among the rows, and was skipped: ${text}.`);
  else if (notes.count > 1)
    onWarning?.(`${notes.count} notes among the rows, from row ${notes.first} on, were skipped. The first is ${text}.`);
  if (unclosedRow !== null) onWarning?.(`A quote in row ${unclosedRow} is never closed, and was kept as text.`);
  if (ragged.count === 0) return;
  const rows =
    ragged.count === 1 ? `Row ${ragged.first} has` : `${ragged.count} rows, from row ${ragged.first} on, have`;
  onWarning?.(`${rows} more or fewer cells than the others. Every cell was kept, counting from the left.`);
}

/** @param hasMark Whether the file begins with the byte-order mark of UTF-8. */
export async function readCsv(file: TextFile, hasMark: boolean, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { onProgress, delimiter = ',', decimal = '.', header: hasTitles = true, skipRows = 0, format } = options;
  const opening = await openingOf(file, skipRows);
  const mayBeExact = hasMark && delimiter === ',' && decimal === '.' && hasTitles && skipRows === 0 && format !== 'tsv';
  if (mayBeExact && isExactCsv(opening)) return readExactCsv(file, options);

  const table = await paced(findTable(opening, options), options.signal);
  // There may be no row only because the first is too long, which this refuses.
  if (!table) return eachRow(file, { delimiter }, () => undefined).then(() => []);
  const { dialect, header, start, quoting } = table;
  const notes = new Tally();
  /** The cells of a record, or nothing for any other row. */
  const recordIn = (fields: string[], index: number, skipped?: Tally) => {
    if (index < start) return null;
    const cells = dialect.cellsOf(fields, index);
    if (!cells || table.isNote(cells)) {
      skipped?.add(index, fields);
      return null;
    }
    // In a table of one column, `""` is how an empty cell is written.
    return !cells.every(isBlank) || (header.length === 1 && cells.length === 1 && cells[0] === '') ? cells : null;
  };

  const columns: TextColumn[] = [];
  let rowCount = 0;
  const widen = (width: number) => {
    checkCells(rowCount, width, options);
    while (columns.length < width) columns.push(new TextColumn(options));
  };
  const named = extentOf(header);
  widen(named);
  const [shortest, longest] = named > 0 ? [named, header.length] : [table.width, table.width];
  const ragged = new Tally();
  const marked = { text: ANY, words: NUMBER | BOOLEAN, all: 0, records: 0 }[quoting];
  const marksIn = (row: readonly string[], quoted: readonly boolean[]) =>
    marked !== 0 && quoted[0] && isAllQuoted(row, quoted) ? 0 : marked;
  const titlesFor = ({ length }: readonly TextColumn[]) =>
    titlesOf(
      header.map((cell) => unguardFormula(plainText(cell))),
      length,
    );
  const decide = (all: readonly TextColumn[], count: number, given: ReadTableOptions) => {
    const proven = all.reduce((ways, column) => ways | column.proven, 0);
    for (const [at, title] of titlesFor(all).entries())
      all[at]?.decide(title, count, { proven, delimiter: dialect.delimiter }, given);
  };

  widen(
    dialect.rows.reduce(
      (most, row) => (row.index < start || named > 0 || table.isNote(row.cells) ? most : Math.max(most, row.extent)),
      named,
    ),
  );
  const samples = columns.map(() => new TextColumn(options));
  for (const { cells, quoted, index } of dialect.rows) {
    if (index < start || table.isNote(cells)) continue;
    const marks = marksIn(cells, quoted);
    for (const [at, cell] of cells.entries()) samples[at]?.learn(cell, index + 1, quoted[at] ? marks : 0);
  }
  decide(samples, 0, { ...options, onWarning: undefined });
  for (const [at, sample] of samples.entries()) columns[at]?.expect(sample);

  const take = (fields: string[], quoted: readonly boolean[], index: number) => {
    const row = recordIn(fields, index, notes);
    if (!row) return;
    rowCount++;
    const extent = row.length > named ? extentOf(row) : row.length;
    widen(Math.max(columns.length, extent));
    if (extent > longest || row.length < shortest) ragged.add(index, []);
    const marks = marksIn(row, quoted);
    for (let at = 0; at < columns.length; at++)
      columns[at]?.take(
        at < row.length ? (row[at] ?? '') : '',
        rowCount - 1,
        index + 1,
        marks !== 0 && quoted[at] ? marks : 0,
      );
  };
  const plainRows = new PlainRows(columns, dialect.delimiter, table.firstTitle, marked);
  const fewest = Math.max(2, shortest, table.width);
  const takePlain = (text: string, from: number) => {
    if (from === 0) plainRows.begin(text);
    if (rowCount === 0 || columns.length < fewest || columns.length > longest) return -1;
    const end = plainRows.read(text, from, rowCount);
    if (end >= 0) checkCells(++rowCount, columns.length, options);
    return end;
  };
  const isStrict = !dialect.isLoose && !dialect.hasEscapes && dialect.delimiter < '\x7f';
  let hasRoom = false;
  const report = (fraction: number) => {
    if (!hasRoom && (hasRoom = fraction > TELLING))
      for (const column of columns) column.reserve(Math.ceil((1.1 * rowCount) / fraction));
    onProgress?.(FIRST_PASS * fraction);
  };
  const unclosedRow = await eachRow(file, dialect, take, report, isStrict ? takePlain : undefined);
  warnOfRows(notes, ragged, unclosedRow, options);

  decide(columns, rowCount, options);
  if (quoting === 'records' && columns.some((column) => !column.isText))
    options.onWarning?.(
      'Every cell is in quotes, so quotes were not taken to mark text. The textColumns option keeps a column as text.',
    );
  const mistaken = [...columns.entries()].filter(([, column]) => column.needsCells);
  let stored = 0;
  const store = (fields: string[], _: unknown, index: number) => {
    const row = recordIn(fields, index);
    if (!row) return;
    for (const [at, column] of mistaken) column.store(row[at] ?? '', stored);
    stored++;
  };
  if (mistaken.length > 0)
    await eachRow(file, dialect, store, (fraction) => onProgress?.(FIRST_PASS + (1 - FIRST_PASS) * fraction));
  const titles = titlesFor(columns);
  return columns.map((column, index) => column.finish(titles[index] ?? ''));
}
