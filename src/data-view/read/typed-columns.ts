/** Columns from formats whose cells already have types. A column of text in them stays text. */

import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { TableColumn } from '../models/column-table-data-model.js';
import { inChunks, pacer } from '../slices.js';
import { plainText, type AbstractValueType } from '../value-types/abstract-value-type.js';
import { BoolValue } from '../value-types/bool-value.js';
import { DateValue } from '../value-types/date-value.js';
import { AnyNumberValue } from '../value-types/number-values.js';
import { TextValue } from '../value-types/text-value.js';
import { extentOf, findLayout, SAMPLE_ROWS, titlesOf } from './layout.js';
import { checkCells } from './limits.js';
import type { ReadTableOptions } from './options.js';
import { COMMA, POINT, toNumber, waysOf } from './spellings.js';

/** What a cell holds in a file, by its row. */
type CellReader = (index: number) => unknown;

function asText(cell: unknown, title: string): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  try {
    return typeof cell === 'object' ? JSON.stringify(cell) : plainText(cell);
  } catch (cause) {
    throw new ReadTableError(`A value in column ${describeValue(title)} is nested too deeply.`, { cause });
  }
}

/** Among numbers, one that was typed as text is a number too, unless it could be read in two ways. */
function asNumber(text: string, { decimal }: ReadTableOptions): string | number {
  const ways = waysOf(text.trim(), (decimal === ',' ? 0 : POINT) | (decimal === '.' ? 0 : COMMA));
  const [first, second = first] = [POINT, COMMA].filter((way) => ways & way).map((way) => toNumber(text.trim(), way));
  return first !== undefined && first === second ? first : text;
}

async function typedColumn(
  title: string,
  count: number,
  read: CellReader,
  options: ReadTableOptions,
): Promise<TableColumn> {
  const isText = options.textColumns?.includes(title) ?? false;
  const values: unknown[] = [];
  const counts = { number: 0, boolean: 0, object: 0, string: 0 };
  const visit = async (each: (index: number) => void) => {
    const pause = pacer(options.signal);
    const work = inChunks(count, 4096, (start, end) => {
      for (let index = start; index < end; index++) each(index);
    });
    while (!work.next().done) await pause();
  };
  await visit((index) => {
    const cell = read(index) ?? null;
    const value =
      cell !== null && (isText || (typeof cell === 'object' && !(cell instanceof Date))) ? asText(cell, title) : cell;
    if (value !== null && value !== '') counts[typeof value as keyof typeof counts]++;
    values.push(value);
  });
  if (counts.number > 0 && counts.string > 0) {
    await visit((index) => {
      const value = values[index];
      if (typeof value !== 'string' || typeof (values[index] = asNumber(value, options)) === 'string') return;
      counts.string--;
      counts.number++;
    });
  }
  const { number, boolean, object: dates, string } = counts;
  if (number > 0 && boolean + dates + string === 0) {
    const numbers = new Float64Array(count);
    await visit((index) => (numbers[index] = typeof values[index] === 'number' ? values[index] : NaN));
    return new TableColumn({ title, values: numbers, valueType: new AnyNumberValue() });
  }
  // These types show a stray value of another kind as it is, which a check box would not.
  let valueType: AbstractValueType =
    dates > 0 ? new DateValue() : number > string ? new AnyNumberValue() : new TextValue();
  if (boolean > 0 && number + dates + string === 0) valueType = new BoolValue();
  return new TableColumn({ title, values, valueType });
}

export async function typedColumns(
  header: readonly unknown[],
  readers: readonly CellReader[],
  rowCount: number,
  options: ReadTableOptions,
): Promise<TableColumn[]> {
  checkCells(rowCount, readers.length, options);
  const titles = titlesOf(header, readers.length);
  const pause = pacer(options.signal);
  const columns: TableColumn[] = [];
  for (const [index, read] of readers.entries()) {
    columns.push(await typedColumn(titles[index] ?? '', rowCount, read, options));
    await pause();
  }
  return columns;
}

/** From rows of cells, with a header and perhaps a title above it. */
export function columnsOfRows(
  rows: readonly (readonly unknown[])[],
  options: ReadTableOptions,
): Promise<TableColumn[]> {
  const sample = rows.slice(0, SAMPLE_ROWS + (options.skipRows ?? 0));
  // A table on a sheet often begins some columns in.
  const indentOf = (row: readonly unknown[]) =>
    row.length > 0 ? row.findIndex((cell) => cell !== undefined) : Infinity;
  const margin = rows.reduce((least, row) => Math.min(least, indentOf(row)), Infinity);
  if (margin === Infinity) return Promise.resolve([]);
  const { header, start } = findLayout(
    sample.map((row) => Array.from(row.slice(margin))),
    options,
  );
  const body = rows.filter((row, index) => index >= start && extentOf(row) > 0);
  const width = body.reduce((most, row) => Math.max(most, extentOf(row) - margin), extentOf(header));
  const readers = Array.from({ length: width }, (_, column) => (index: number) => body[index]?.[margin + column]);
  return typedColumns(header, readers, body.length, options);
}
