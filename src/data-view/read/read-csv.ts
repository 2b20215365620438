/**
 * The file is parsed twice: first to count the rows and learn each column's type from all of its cells,
 * then to store the values. So no cell is kept as text in between, and the last row can still make a column
 * text without `1.50` in the first having become 1.5.
 */

import { ReadTableError } from '../errors.js';
import { DelimitedParser, unguardFormula } from '../exchange/delimited.js';
import type { TableColumn } from '../models/column-table-data-model.js';
import { findDialect, type Dialect } from './dialect.js';
import { extentOf, findLayout, isBlank, SAMPLE_ROWS, titlesOf } from './layout.js';
import { checkCells } from './limits.js';
import type { ReadTableOptions } from './options.js';
import { TextColumn } from './text-column.js';
import { textStart, type TextFile } from './text-file.js';

const SAMPLE_LENGTH = 65_536;
const LONGEST_ROW = 16_000_000;

/** The fence of a block copied from Markdown. */
const isFence = (row: string[]) => row.length === 1 && /^```\w*$/.test(row[0] ?? '');

/** Visits each row with its index, until `visit` returns false. Gives the row of a quote that never closed. */
async function eachRow(
  file: TextFile,
  { delimiter, isLoose, isDeclared, spaced }: Dialect,
  visit: (row: string[], index: number) => unknown,
  onProgress?: (fraction: number) => void,
  onNote?: (index: number) => void,
): Promise<number | null> {
  const parser = new DelimitedParser(delimiter, isLoose);
  let index = 0;
  for await (const { text, isLast, fraction } of file()) {
    // Ctrl+Z ends a file that was written under DOS.
    for (const row of parser.push(isLast && text.endsWith('\x1a') ? text.slice(0, -1) : text, isLast)) {
      const isSkipped = (isDeclared && index === 0) || isFence(row);
      const cells = isSkipped ? [] : spaced ? spaced.split(row[0] ?? '', index) : row;
      if (!cells) onNote?.(index);
      if (visit(cells ?? [], index++) === false) return null;
    }
    if (parser.heldLength > LONGEST_ROW)
      throw new ReadTableError(`Row ${index + 1} is longer than the limit of ${LONGEST_ROW} characters.`);
    onProgress?.(fraction);
  }
  return parser.unclosedRow;
}

export async function readCsv(file: TextFile, options: ReadTableOptions): Promise<TableColumn[]> {
  const { onWarning, onProgress } = options;
  let opening = await textStart(file, SAMPLE_LENGTH);
  if (!opening.isLast && !/[\r\n][^]+[\r\n]/.test(opening.text)) opening = await textStart(file, 32 * SAMPLE_LENGTH);
  const dialect = findDialect(opening.text, opening.isLast, options);

  const sample: string[][] = [];
  const known = dialect.spaced?.start;
  await eachRow(file, dialect, (row) => sample.push(row) < SAMPLE_ROWS + (options.skipRows ?? known ?? 0));
  const { header, start } = findLayout(sample, options, known);
  // In a table of one column, `""` is how an empty cell is written.
  const holdsData = (row: string[], index: number) =>
    index >= start && (!row.every(isBlank) || (header.length === 1 && row.length === 1 && row[0] === ''));

  const columns: TextColumn[] = [];
  let rowCount = 0;
  const widen = (width: number) => {
    checkCells(rowCount, width, options);
    while (columns.length < width) columns.push(new TextColumn(options));
  };
  const named = extentOf(header);
  widen(named);
  const ragged = { count: 0, first: 0 };
  const learn = (row: string[], index: number) => {
    if (!holdsData(row, index)) return;
    rowCount++;
    const extent = row.length > named ? extentOf(row) : row.length;
    widen(Math.max(columns.length, extent));
    if (named > 0 && (extent > header.length || row.length < named) && ragged.count++ === 0) ragged.first = index + 1;
    for (let at = 0; at < extent; at++) columns[at]?.learn(row[at] ?? '', index + 1);
  };
  const notes = { count: 0, first: 0 };
  const onNote = (index: number) => notes.count++ === 0 && (notes.first = index + 1);
  const unclosedRow = await eachRow(file, dialect, learn, (fraction) => onProgress?.(fraction / 2), onNote);
  if (notes.count === 1) onWarning?.(`Row ${notes.first} is a note among the rows, and was skipped.`);
  else if (notes.count > 1)
    onWarning?.(`${notes.count} notes among the rows, from row ${notes.first} on, were skipped.`);
  if (unclosedRow !== null) onWarning?.(`A quote in row ${unclosedRow} is never closed, and was kept as text.`);
  if (ragged.count > 0) {
    const rows =
      ragged.count === 1 ? `Row ${ragged.first} has` : `${ragged.count} rows, from row ${ragged.first} on, have`;
    onWarning?.(`${rows} more or fewer cells than the header. Every cell was kept, counting from the left.`);
  }

  const titles = titlesOf(
    header.map((cell) => unguardFormula(String(cell))),
    columns.length,
  );
  const proven = columns.reduce((ways, column) => ways | column.proven, 0);
  for (const [index, column] of columns.entries()) {
    column.decide(titles[index] ?? '', rowCount, { proven, delimiter: dialect.delimiter }, options);
  }
  let stored = 0;
  const store = (row: string[], index: number) => {
    if (!holdsData(row, index)) return;
    for (let at = 0; at < columns.length; at++) columns[at]?.store(row[at] ?? '', stored);
    stored++;
  };
  await eachRow(file, dialect, store, (fraction) => onProgress?.(0.5 + fraction / 2));
  return columns.map((column, index) => column.finish(titles[index] ?? ''));
}
