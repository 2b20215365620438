/** The shapes in which JSON holds a table. */

import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { dataViewLabels } from '../../labels.js';
import type { Work } from '../../slices.js';
import { eachIndex, paced, type ColumnDraft } from '../columns/drafts.js';
import { columnsOfRows, columnsUnder, jsonText, typedColumns } from '../columns/typed-columns.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { isFields, isNested, keysOf, valueIn, valuesOf, type Fields } from './json-objects.js';
import { KEEP_PLACE } from './json-parser.js';
import {
  allKeysOf,
  DEEPEST,
  every,
  findIndex,
  holdsLists,
  isKeyed,
  isMixed,
  isRows,
  longestTableIn,
  type Found,
} from './json-search.js';

/** The parts of the progress by which the text has been parsed, and its records taken apart. */
export const PARSING = 0.7;
const GATHERING = 0.9;

const keyOf = (key: string) => key.replace(KEEP_PLACE, '');
const cellOf = (value: unknown) => (isNested(value) ? jsonText(value).replaceAll(`"${KEEP_PLACE}`, '"') : value);

async function mapped<Item, Result>(items: readonly Item[], change: (item: Item) => Result, signal?: AbortSignal) {
  const results = Array<Result>(items.length);
  await eachIndex(items.length, (index) => (results[index] = change(items[index] as Item)), signal);
  return results;
}

const cellsOf = (rows: readonly unknown[], { signal }: ReadTableOptions) =>
  mapped(rows as unknown[][], (row) => (row.some(isNested) ? row.map(cellOf) : row), signal);

/** A key of the records, or of an object in them. */
interface Field {
  readonly title: string;
  cells?: unknown[];
  isFilled?: boolean;
  inner?: Map<string, Field>;
}

async function columnsOfRecords(records: readonly unknown[], options: ReadTableOptions): Promise<ColumnDraft[]> {
  const columns: Field[] = [];
  const top = new Map<string, Field>();
  let steps = 0;
  const add = (object: Fields, index: number, fields: Map<string, Field>, prefix: string, depth: number) => {
    const [keys, values] = [keysOf(object), valuesOf(object)];
    steps += keys.length;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] ?? '';
      const value = values[at];
      let field = fields.get(key);
      if (!field) fields.set(key, (field = { title: prefix + keyOf(key) }));
      if (isFields(value) && depth < DEEPEST && keysOf(value).length > 0) {
        add(value, index, (field.inner ??= new Map<string, Field>()), `${field.title}.`, depth + 1);
        continue;
      }
      if (!field.cells) checkCells(records.length, columns.push(field), options);
      (field.cells ??= Array<unknown>(records.length))[index] = value;
      field.isFilled ||= value !== null;
    }
  };
  function* gather(): Work {
    for (let index = 0; index < records.length; index++) {
      const record = records[index];
      if (record !== null) add(isFields(record) ? record : { [dataViewLabels.value]: record }, index, top, '', 1);
      if (++steps < 4096) continue;
      steps = 0;
      options.onProgress?.(PARSING + ((GATHERING - PARSING) * index) / records.length);
      yield;
    }
  }
  await paced(gather(), options.signal);
  // An object that is null in some records needs no column beside those of its fields.
  const kept = columns.filter(({ inner, isFilled }) => !inner || isFilled);
  return columnsOfLists(
    kept.map(({ title }) => title),
    kept.map(({ cells = [] }) => cells),
    records.length,
    options,
  );
}

function columnsOfLists(
  titles: readonly string[],
  lists: readonly unknown[][],
  count: number,
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  const readers = lists.map((list) => (index: number) => cellOf(list[index]));
  return typedColumns(titles.map(keyOf), readers, count, options);
}

/** The titles beside a list of rows: names, or objects that have one. */
function titlesBeside({ parent, list }: Found): [key: string, titles: unknown[]] | undefined {
  const key = ['columns', 'fields', 'headers', 'column_names'].find((each) => Array.isArray(valueIn(parent, each)));
  if (!key || valueIn(parent, key) === list) return undefined;
  const titleOf = (column: unknown) =>
    isFields(column) ? (valueIn(column, 'name') ?? valueIn(column, 'title') ?? valueIn(column, 'label')) : column;
  return [key, (valueIn(parent, key) as unknown[]).map((column) => cellOf(titleOf(column) ?? column))];
}

async function columnsOfFound(root: Fields, found: Found, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { path, list } = found;
  const beside = titlesBeside(found);
  const [titlesKey, titles] = beside && (await paced(isRows(list), options.signal)) ? beside : [];
  const skipped: string[] = [];
  let fields = root;
  for (const [depth, key] of path.entries()) {
    const others = keysOf(fields)
      .slice(0, 102)
      .filter((other) => other !== key && (fields !== found.parent || other !== titlesKey));
    for (const other of others.slice(0, 100)) skipped.push([...path.slice(0, depth), other].map(keyOf).join('.'));
    fields = valueIn(fields, key) as Fields;
  }
  if (skipped.length > 0)
    options.onWarning?.(
      `The rows were read from "${path.map(keyOf).join('.')}", and ${describeValue(skipped)} skipped.`,
    );
  return titles ? columnsUnder(titles, await cellsOf(list, options), options) : columnsOf(list, options);
}

/** Above 0 if the inner objects seem to be columns, and below 0 if they seem to be records. */
function* clueOf(outer: readonly string[], inner: readonly Fields[], keys: readonly string[]): Work<number> {
  let [isMixedWithin, isMixedAcross] = [false, false];
  for (const each of inner.slice(0, 100)) isMixedWithin ||= yield* isMixed(valuesOf(each), (value) => value);
  for (const key of keys.slice(0, 100)) isMixedAcross ||= yield* isMixed(inner, (each) => valueIn(each, key));
  const isIndex = (names: readonly string[]) => every(names, (name) => /^\d/.test(keyOf(name)));
  return Number(isMixedAcross) - Number(isMixedWithin) || Number(yield* isIndex(keys)) - Number(yield* isIndex(outer));
}

/** An object of objects has a record in each, or else, as pandas writes it, a column in each. */
async function columnsOfKeyed(
  outer: readonly string[],
  inner: readonly Fields[],
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  const { signal } = options;
  const keys = await paced(allKeysOf(inner), signal);
  const clue = await paced(clueOf(outer, inner, keys), signal);
  const holdsColumns = clue > 0;
  if (clue === 0)
    options.onWarning?.(
      `Each of ${describeValue(outer.slice(0, 9).map(keyOf))} was read as a row, but could be a column.`,
    );

  const rowKeys = holdsColumns ? keys : outer;
  checkCells(rowKeys.length, holdsColumns ? outer.length : keys.length, options);
  const readerOf = (column: Fields) => (index: number) => cellOf(valueIn(column, keys[index] ?? '', index));
  const drafts = await (holdsColumns
    ? typedColumns(outer.map(keyOf), inner.map(readerOf), keys.length, options)
    : columnsOfRecords(inner, options));
  // Keys that only count the rows say nothing.
  const isCount = every(rowKeys, (key, index) => keyOf(key) === String(index));
  if (await paced(isCount, signal)) return drafts;
  let title = dataViewLabels.key;
  while (drafts.some((draft) => draft.title === title)) title = `_${title}`;
  return [{ title, values: await mapped(rowKeys, keyOf, signal), isMarked: true }, ...drafts];
}

/** Beside columns, their units or descriptions have the same keys, so one object of lists among others is the table. */
function* isAllKeyed(values: readonly unknown[]): Work<boolean> {
  if (!(yield* isKeyed(values))) return false;
  const first = yield* findIndex(values as Fields[], holdsLists);
  return first < 0 || (yield* findIndex(values as Fields[], holdsLists, first + 1)) >= 0;
}

/** The index of the first value that holds columns or keyed records, or -1. */
function* findInnerTable(values: readonly unknown[]): Work<number> {
  for (const [at, value] of values.entries()) {
    if (at % 1024 === 1023) yield;
    if (isFields(value) && (holdsLists(value) || (yield* isKeyed(valuesOf(value))))) return at;
  }
  return -1;
}

async function columnsOfObject(object: Fields, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { signal } = options;
  const [keys, values] = [keysOf(object), valuesOf(object)];
  if (await paced(isAllKeyed(values), signal)) return columnsOfKeyed(keys, values as Fields[], options);
  const data = valueIn(object, 'data');
  const found =
    Array.isArray(valueIn(object, 'columns')) && Array.isArray(data) && (await paced(isRows(data), signal))
      ? { path: ['data'], parent: object, list: data }
      : await paced(longestTableIn(object), signal);
  if (found) return columnsOfFound(object, found, options);
  const lists = values.filter((value): value is unknown[] => Array.isArray(value));
  const longest = lists.reduce((most, list) => Math.max(most, list.length), 0);
  if (lists.length === keys.length) return columnsOfLists(keys, lists, longest, options);

  // Columns, or keyed records, may be one level in, beside a status or a description.
  const at = await paced(findInnerTable(values), signal);
  if (at >= 0) {
    const [key, others] = [keyOf(keys[at] ?? ''), keys.toSpliced(at, 1).map(keyOf)];
    if (others.length > 0)
      options.onWarning?.(`The rows were read from "${key}", and ${describeValue(others)} skipped.`);
    return columnsOfObject(values[at] as Fields, options);
  }
  if (longest > 1) options.onWarning?.('The JSON is one object, and was read as one row. Its lists were kept as text.');
  return columnsOfRecords([object], options);
}

export async function columnsOf(value: unknown, options: ReadTableOptions): Promise<ColumnDraft[]> {
  if (isFields(value)) return columnsOfObject(value, options);
  if (!Array.isArray(value)) throw new ReadTableError(`The JSON is ${describeValue(value)}, not a table.`);
  if (await paced(isRows(value), options.signal)) return columnsOfRows(await cellsOf(value, options), options);
  return columnsOfRecords(value, options);
}
