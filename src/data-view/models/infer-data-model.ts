import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { fieldsOf } from '../identity/record-values.js';
import { inferValueType, sampleOf, typeOfValues } from '../value-types/infer-value-type.js';
import {
  AttributeDataAccessor,
  IndexDataAccessor,
  KeyDataAccessor,
  type AbstractDataAccessor,
} from './data-accessors.js';
import { ObjectDataModel } from './object-data-model.js';
import { RowTableDataModel } from './row-table-data-model.js';
import { isValueArray } from './storage.js';
import { TreeDataModel } from './tree-data-model.js';
import { ValueListModel } from './value-list-model.js';

type Fields = Record<string, unknown>;

/** How far into a record's own objects columns are looked for, and into a tree for sample records. */
const DEEPEST = 4;
/** Searching every record for keys would delay the first paint of a long table. */
const MOST_SEARCHED = 10_000;

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !isValueArray(value) && !(value instanceof Date);
}

const isPlain = (value: unknown): value is Fields => isRecord(value) && value.toString === Object.prototype.toString;

const isSameList = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && a.every((key, index) => key === b[index]);

/** The records that have a key which those before them lack, and every key in order. */
function findKeys(records: readonly unknown[], read = fieldsOf): { keys: string[]; owners: Fields[] } {
  const keys = new Set<string>();
  const owners: Fields[] = [];
  let last: string[] = [];
  for (const record of records) {
    const own = isRecord(record) ? read(record) : last;
    // Nearly every record has the keys of the one before.
    if (isSameList(own, last)) continue;
    const known = keys.size;
    for (const key of (last = own)) keys.add(key);
    if (keys.size > known) owners.push(record as Fields);
  }
  return { keys: [...keys], owners };
}

/** The dotted paths to the values inside `key`, or none if it is a value itself. */
function pathsInto(records: readonly Fields[], key: string, depth = 1): string[] {
  const values: Fields[] = [];
  for (const { [key]: value } of records) {
    if (depth <= DEEPEST && isPlain(value)) values.push(value);
    else if (value !== null && value !== undefined) return [];
  }
  const { keys } = findKeys(values, (value) => Object.keys(value));
  if ([key, ...keys].some((each) => each.includes('.'))) return [];
  return keys.flatMap((inner) => {
    const deeper = pathsInto(values, inner, depth + 1);
    return (deeper.length > 0 ? deeper : [inner]).map((path) => `${key}.${path}`);
  });
}

/** The sample, and any record of the first `MOST_SEARCHED` with a key that those before it lack. */
function withRareKeys(data: readonly unknown[], sample: Fields[]): Fields[] {
  return data.length === sample.length ? sample : [...sample, ...findKeys(data.slice(0, MOST_SEARCHED)).owners];
}

function typed(accessor: AbstractDataAccessor, records: readonly unknown[]): AbstractDataAccessor {
  accessor.valueType = typeOfValues(records, (record) => accessor.getValue(record));
  return accessor;
}

function fromRecords(data: unknown[], top: Fields[], known?: string): AbstractDataModel {
  const holdsRecords = (value: unknown) => Array.isArray(value) && isRecord(value[0]);
  const children =
    known ??
    (top.some((record) => Array.isArray(record.children) && !record.children.length)
      ? 'children'
      : findKeys(top).keys.find((key) => top.some((record) => holdsRecords(record[key]))));
  const records = [...top];
  for (let depth = 0, level = top; children !== undefined && depth < DEEPEST; depth++) {
    const lists = sampleOf(level.map((record) => record[children]).filter((list) => Array.isArray(list)));
    level = sampleOf(lists.flatMap((list: unknown[]) => list.slice(0, 50))).filter(isRecord);
    records.push(...level);
  }
  const columnData = findKeys(records)
    .keys.filter((key) => key !== children)
    .flatMap((key): AbstractDataAccessor[] => {
      const paths = pathsInto(records, key);
      return paths.length > 0
        ? paths.map((attr) => new AttributeDataAccessor({ attr }))
        : [new KeyDataAccessor({ key })];
    })
    .map((accessor) => typed(accessor, records));
  if (children === undefined) return new RowTableDataModel({ data, columnData });
  return new TreeDataModel({ data, children, rowHeaderData: columnData[0], columnData: columnData.slice(1) });
}

/** The tree that some records are, though none has any children now. */
export function inferTree(data: unknown[], children: string): AbstractDataModel {
  return fromRecords(data, withRareKeys(data, sampleOf(data).filter(isRecord)), children);
}

/**
 * A model over plain data, which it uses in place. Columns and their types come from a sample of the rows.
 *
 * - An array of objects or of arrays is a table, and an array of values is one column.
 * - Objects that hold an array of more objects are a tree, with their first property as the row header.
 * - One object, nested to any depth, is a tree of keys and values.
 */
export function inferDataModel(data: unknown): AbstractDataModel {
  if (data instanceof Map || data instanceof Set) {
    throw new DataViewError(`Data cannot be ${describeValue(data)}. Give an array of its values.`);
  }
  if (isRecord(data)) {
    return Array.isArray(data.children) ? fromRecords([data], [data]) : new ObjectDataModel({ data });
  }
  if (!isValueArray(data)) throw new DataViewError(`Data must be an array or an object, not ${describeValue(data)}.`);
  const sample = sampleOf(data).filter((item) => item !== null && item !== undefined);
  if (!Array.isArray(data) || !(sample.every(isRecord) || sample.every(isValueArray))) {
    return new ValueListModel(data);
  }
  if (sample.every(isRecord)) return fromRecords(data, withRareKeys(data, sample));
  const length = Math.max(...sample.map((row) => row.length));
  const [first = []] = sample;
  const isTyped = ArrayBuffer.isView(first) && sample.every((row) => row.constructor === first.constructor);
  const typeAt = (index: number) => (isTyped ? inferValueType(first) : typeOfValues(sample, (row) => row[index]));
  const columnData = Array.from({ length }, (_, index) => new IndexDataAccessor({ index, valueType: typeAt(index) }));
  return new RowTableDataModel({ data, columnData });
}
