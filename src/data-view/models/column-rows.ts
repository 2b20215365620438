/** Rows in a table that is held as columns. */

import { describeValue } from '../../traits/index.js';
import { DataViewError, DataViewSetError } from '../errors.js';
import { isObject, readField } from '../identity/record-values.js';
import type { RowShift } from '../identity/row-moves.js';
import { shiftItems } from '../identity/shift-items.js';
import { isValueArray, store, type ValueArray } from './storage.js';

interface Column {
  readonly title: string;
  readonly values: ValueArray;
}

/** Every kind of typed array has the members that are used here. */
type TypedArray = Float64Array<ArrayBuffer>;

const makeLike = (values: ValueArray, length: number) =>
  new (values.constructor as new (length: number) => TypedArray)(length);

/** A row that was removed. It goes back to the same columns, in whatever order they are by then. */
export class TakenRow {
  readonly #values: unknown[];

  constructor(
    private readonly columns: readonly Column[],
    index: number,
  ) {
    this.#values = columns.map(({ values }) => values[index]);
  }

  valueFor(column: Column, place: number): unknown {
    const { columns } = this;
    const at = columns[place] === column ? place : columns.indexOf(column);
    return this.#values[at < 0 ? columns.findIndex(({ title }) => title === column.title) : at];
  }
}

function checkRecord(record: unknown, titles: readonly string[]): void {
  if (record instanceof TakenRow) return;
  if (isValueArray(record)) {
    if (record.length <= titles.length) return;
    throw new DataViewError(`${describeValue(record)} has ${record.length} values, for ${titles.length} columns.`);
  }
  if (!isObject(record) || record instanceof Date) {
    if (titles.length === 1) return;
    throw new DataViewError(
      `A record is a list of values or an object of them by title, not ${describeValue(record)}.`,
    );
  }
  const names: unknown[] = record instanceof Map ? [...record.keys()] : Object.keys(record);
  const unknown = names.find((name) => !titles.includes(name as string));
  if (unknown !== undefined)
    throw new DataViewError(`No column has the title ${describeValue(unknown)}. They are ${describeValue(titles)}.`);
}

function valueIn(record: unknown, column: Column, place: number): unknown {
  if (record instanceof TakenRow) return record.valueFor(column, place);
  if (isValueArray(record)) return record[place];
  if (!isObject(record) || record instanceof Date) return record;
  return record instanceof Map || Object.hasOwn(record, column.title) ? readField(record, column.title) : null;
}

/** The values of `records` for each column, in an array of its own kind. Throws if one does not fit there. */
export function columnsOfRecords(columns: readonly Column[], records: readonly unknown[]): ValueArray[] {
  const titles = columns.map(({ title }) => title);
  if (columns.length === 0) throw new DataViewError('A table with no columns cannot have rows.');
  for (const record of records) checkRecord(record, titles);
  return columns.map((column, place) => {
    const { title, values } = column;
    if (Array.isArray(values) && Object.isFrozen(values))
      throw new DataViewError(`The values of column ${describeValue(title)} are frozen.`);
    const added = Array.isArray(values) ? [] : makeLike(values, records.length);
    try {
      records.forEach((record, index) => store(added, index, valueIn(record, column, place) ?? null));
    } catch (cause) {
      throw new DataViewSetError(`Column ${describeValue(title)}: ${(cause as Error).message}`, { cause });
    }
    return added;
  });
}

/** The buffers that were made here, whose spare room may be used. */
const ownBuffers = new WeakSet<ArrayBuffer>();

/** A column after `shift`. An array changes in place. A typed array cannot, so it gives way to one with room to grow. */
export function shiftedValues(values: ValueArray, rowCount: number, shift: RowShift, added: ValueArray): ValueArray {
  if (Array.isArray(values) || values.length < rowCount) {
    const items = Array.isArray(values) ? (values as unknown[]) : Array.from(values);
    while (items.length < rowCount) items.push(null);
    shiftItems(items, shift, (ordinal) => added[ordinal]);
    return items;
  }
  const [old, length] = [values as TypedArray, rowCount + shift.growth];
  const hasRoom = ownBuffers.has(old.buffer) && length * old.BYTES_PER_ELEMENT <= old.buffer.byteLength;
  const { buffer } = hasRoom ? old : makeLike(old, Math.ceil(length * 1.25));
  const result = new (old.constructor as new (...view: [ArrayBuffer, number, number]) => TypedArray)(buffer, 0, length);
  ownBuffers.add(buffer);

  // The runs that stay, as [from, to, length]. They move towards the end last first, and towards the start first first.
  const runs: [number, number, number][] = [];
  let [from, to] = [0, 0];
  for (const { index, count } of [...shift.removed, ...shift.inserted]) {
    const kept = index - (shift.growth < 0 ? from : to);
    runs.push([from, to, kept]);
    [from, to] = shift.growth < 0 ? [from + kept + count, to + kept] : [from + kept, to + kept + count];
  }
  runs.push([from, to, rowCount - from]);
  for (const [source, target, count] of shift.growth < 0 ? runs : runs.reverse())
    if (!hasRoom || source !== target) result.set(old.subarray(source, source + count), target);
  let ordinal = 0;
  for (const { index, count } of shift.inserted)
    result.set((added as TypedArray).subarray(ordinal, (ordinal += count)), index);
  return result;
}
