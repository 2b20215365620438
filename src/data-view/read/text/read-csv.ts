/**
 * The file is parsed twice: first to count the rows and learn each column's type from all of its cells,
 * then to store the values. So no cell is kept as text in between, and the last row can still make a column
 * text without `1.50` in the first having become 1.5.
 */

import { describeValue } from '../../../traits/index.js';
import { unguardFormula } from '../../exchange/delimited.js';
import { plainText } from '../../value-types/abstract-value-type.js';
import type { ColumnDraft } from '../columns/drafts.js';
import { ANY, BOOLEAN, NUMBER } from '../columns/spellings.js';
import { TextColumn } from '../columns/text-column.js';
import { extentOf, isBlank } from '../layout/evidence.js';
import { titlesOf } from '../layout/layout.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { isExactCsv, readExactCsv } from './exact-csv.js';
import { findTable, isAllQuoted, openingOf } from './find-table.js';
import { eachRow, type TextFile } from './text-file.js';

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

  const table = findTable(opening, options);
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
  const learn = (fields: string[], quoted: readonly boolean[], index: number) => {
    const row = recordIn(fields, index, notes);
    if (!row) return;
    rowCount++;
    const extent = row.length > named ? extentOf(row) : row.length;
    widen(Math.max(columns.length, extent));
    if (extent > longest || row.length < shortest) ragged.add(index, []);
    const marks = marked !== 0 && quoted[0] && isAllQuoted(row, quoted) ? 0 : marked;
    for (let at = 0; at < extent; at++) columns[at]?.learn(row[at] ?? '', index + 1, quoted[at] ? marks : 0);
  };
  const unclosedRow = await eachRow(file, dialect, learn, (fraction) => onProgress?.(fraction / 2));
  warnOfRows(notes, ragged, unclosedRow, options);

  const titles = titlesOf(
    header.map((cell) => unguardFormula(plainText(cell))),
    columns.length,
  );
  const proven = columns.reduce((ways, column) => ways | column.proven, 0);
  for (const [index, column] of columns.entries()) {
    column.decide(titles[index] ?? '', rowCount, { proven, delimiter: dialect.delimiter }, options);
  }
  if (quoting === 'records' && columns.some((column) => !column.isText))
    options.onWarning?.(
      'Every cell is in quotes, so quotes were not taken to mark text. The textColumns option keeps a column as text.',
    );
  let stored = 0;
  const store = (fields: string[], _: unknown, index: number) => {
    const row = recordIn(fields, index);
    if (!row) return;
    for (let at = 0; at < columns.length; at++) columns[at]?.store(row[at] ?? '', stored);
    stored++;
  };
  await eachRow(file, dialect, store, (fraction) => onProgress?.(0.5 + fraction / 2));
  return columns.map((column, index) => column.finish(titles[index] ?? ''));
}
