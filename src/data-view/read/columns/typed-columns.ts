/** Columns from formats whose cells already have types. Text in them stays text. */

import { ReadTableError } from '../../errors.js';
import { pacer } from '../../slices.js';
import { plainText } from '../../value-types/abstract-value-type.js';
import { BoolValue } from '../../value-types/bool-value.js';
import { DateValue } from '../../value-types/date-value.js';
import { AnyNumberValue, IntValue } from '../../value-types/number-values.js';
import { extentOf, sampleOfRows, SAMPLE_ROWS } from '../layout/evidence.js';
import { chooseLayout, titlesOf } from '../layout/layout.js';
import { readingsOf } from '../layout/readings.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { eachIndex, type ColumnDraft } from './drafts.js';
import { MISSING, NUMBER, waysOf } from './spellings.js';

/** What a cell holds in a file, by its row: text, a number, a boolean, a date, or nothing. */
type CellReader = (index: number) => unknown;

/** A list or an object, as one cell. */
export function jsonText(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch (cause) {
    throw new ReadTableError('A value in the file is nested too deeply.', { cause });
  }
}

const asText = (cell: unknown) =>
  cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : plainText(cell);

/** Integers of which some are too long for a number, and which then all are `bigint`s. */
async function longIntegers(values: unknown[], signal?: AbortSignal): Promise<ColumnDraft['values']> {
  let [isSigned, isUnsigned] = [true, true];
  const widen = (index: number) => {
    const value = values[index];
    const long = Number.isInteger(value) ? (values[index] = BigInt(value as number)) : value;
    isSigned &&= typeof long === 'bigint' && BigInt.asIntN(64, long) === long;
    isUnsigned &&= typeof long === 'bigint' && BigInt.asUintN(64, long) === long;
  };
  await eachIndex(values.length, widen, signal);
  const Storage = [isSigned && BigInt64Array, isUnsigned && BigUint64Array].find(Boolean);
  return Storage ? new Storage(values as bigint[]) : values;
}

export async function typedColumn(
  title: string,
  count: number,
  read: CellReader,
  { textColumns, signal }: ReadTableOptions,
): Promise<ColumnDraft> {
  const isText = textColumns?.includes(title) ?? false;
  const values = Array<unknown>(count);
  const counts = { number: 0, bigint: 0, boolean: 0, object: 0, string: 0, missing: 0 };
  const add = (index: number) => {
    const cell = read(index) ?? null;
    const value = isText && cell !== null ? asText(cell) : cell;
    if (typeof value === 'string' && value.length < 8 && MISSING.test(value)) counts.missing++;
    else if (value !== null && value !== '') counts[typeof value as keyof typeof counts]++;
    values[index] = value;
  };
  await eachIndex(count, add, signal);
  const { number, bigint, boolean, object: dates, string, missing } = counts;
  if (number > 0 && bigint + boolean + dates + string + missing === 0) {
    const numbers = new Float64Array(count);
    const store = (index: number) => (numbers[index] = typeof values[index] === 'number' ? values[index] : NaN);
    await eachIndex(count, store, signal);
    return { title, values: numbers, valueType: new AnyNumberValue() };
  }
  // These types show a stray value of another kind as it is, which a check box would not.
  if (dates > 0) return { title, values, valueType: new DateValue() };
  if (bigint > 0) return { title, values: await longIntegers(values, signal), valueType: new IntValue() };
  const spellsNumber = (value: unknown): value is string =>
    typeof value === 'string' && waysOf(value.trim(), NUMBER) !== 0;
  const strayText = number > 0 && string > 0 ? values.find(spellsNumber) : undefined;
  if (number > string) return { title, values, valueType: new AnyNumberValue(), strayText };
  if (boolean > 0 && number + string + missing === 0) return { title, values, valueType: new BoolValue() };
  return { title, values, isMarked: true, isPlain: number + boolean > 0, strayText };
}

/** This is the last tenth of a reader's progress. */
export async function typedColumns(
  header: readonly unknown[],
  readers: readonly CellReader[],
  rowCount: number,
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  checkCells(rowCount, readers.length, options);
  const titles = titlesOf(header, readers.length);
  const pause = pacer(options.signal);
  const columns: ColumnDraft[] = [];
  for (const [index, read] of readers.entries()) {
    columns.push(await typedColumn(titles[index] ?? '', rowCount, read, options));
    options.onProgress?.(0.9 + (0.1 * columns.length) / readers.length);
    await pause();
  }
  return columns;
}

type Rows = readonly (readonly unknown[])[];

/** From rows that are all data, the empty ones too. */
export async function columnsUnder(
  header: readonly unknown[],
  body: Rows,
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  let width = extentOf(header);
  await eachIndex(body.length, (index) => (width = Math.max(width, extentOf(body[index] ?? []))), options.signal);
  const readers = Array.from({ length: width }, (_, column) => (index: number) => body[index]?.[column]);
  return typedColumns(header, readers, body.length, options);
}

/** How many columns in a table on a sheet begins. */
export function marginOf(rows: Rows): number {
  let least = Infinity;
  for (const row of rows) {
    if (row.length > 0)
      least = Math.min(
        least,
        row.findIndex((cell) => cell !== undefined),
      );
    if (least <= 0) break;
  }
  return least;
}

/** From rows of cells, with a header and perhaps a title above it. */
export async function columnsOfRows(given: Rows, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const margin = marginOf(given);
  const rows = margin > 0 ? given.map((row) => row.slice(margin)) : given;
  const sample = sampleOfRows(rows, options.skipRows ?? 0, SAMPLE_ROWS);
  const { header, start } = chooseLayout(readingsOf({ rows: sample }, options), options);
  const body: Rows[number][] = [];
  const keep = (index: number) => index >= start && extentOf(rows[index] ?? []) > 0 && body.push(rows[index] ?? []);
  await eachIndex(rows.length, keep, options.signal);
  return columnsUnder(header, body, options);
}
