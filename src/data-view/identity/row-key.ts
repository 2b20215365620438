import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { readField } from './record-values.js';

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

export const keyReaderOf = (model: object): KeyReader | null => readers.get(model) ?? null;
