import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { isObject, readField } from './record-values.js';

/** What tells a record from the others: the name of one of its properties, or a function of it. */
export type RowKey = string | ((record: never) => unknown);

type KeyReader = (record: unknown) => unknown;

const readers = new WeakMap<object, KeyReader | null>();

export function checkRowKey(key: unknown): RowKey | null {
  if (key === null || typeof key === 'string' || typeof key === 'function') return (key as RowKey | null) || null;
  throw new DataViewError(`A rowKey is the name of a property or a function, not ${describeValue(key)}.`);
}

export function setRowKey(model: object, key: RowKey | null): void {
  readers.set(model, typeof key === 'string' ? (record) => readField(record, key) : (key as KeyReader | null));
}

/** Whether the name of a key looks misspelt: the first records all lack the property, and are not just waiting for a value. */
export function lacksRowKey(records: readonly unknown[], key: RowKey | null): boolean {
  const lacks = (record: unknown) => isObject(record) && readField(record, key as string) === undefined;
  return typeof key === 'string' && records.length > 0 && records.every(lacks);
}

export const keyReaderOf = (model: object): KeyReader | null => readers.get(model) ?? null;
