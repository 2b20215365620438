/** The shapes in which JSON holds a table. */

import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { dataViewLabels } from '../../labels.js';
import { pacer } from '../../slices.js';
import type { ColumnDraft } from '../columns/drafts.js';
import { columnsOfRows, columnsUnder, jsonText, typedColumns } from '../columns/typed-columns.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';

type Fields = Record<string, unknown>;

/** Put before a key that is an integer, such as a year, which an object would otherwise list first. It is no character. */
export const KEEP_PLACE = '\ufdd0';
/** Objects nested deeper than this stay in one cell, as JSON, and are not searched for a table. */
const DEEPEST = 8;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isNested = (value: unknown) => typeof value === 'object' && value !== null;
const isRows = (list: unknown): list is unknown[][] => Array.isArray(list) && list.every((row) => Array.isArray(row));
const keyOf = (key: string) => key.replace(KEEP_PLACE, '');
const cellOf = (value: unknown) => (isNested(value) ? jsonText(value).replaceAll(`"${KEEP_PLACE}`, '"') : value);
const cellsOf = (row: unknown[]) => (row.some(isNested) ? row.map(cellOf) : row);

async function columnsOfRecords(records: readonly unknown[], options: ReadTableOptions): Promise<ColumnDraft[]> {
  const pause = pacer(options.signal);
  /** By a path that has each key's length in it, since a key may itself hold a dot. */
  const columns = new Map<string, { title: string; cells: unknown[] }>();
  const parents = new Set<string>();
  const add = (fields: Fields, index: number, path: string, prefix: string, depth: number) => {
    for (const [key, value] of Object.entries(fields)) {
      const inner = `${path}${key.length}:${key}`;
      if (isFields(value) && depth < DEEPEST && Object.keys(value).length > 0) {
        parents.add(inner);
        add(value, index, inner, `${prefix}${keyOf(key)}.`, depth + 1);
        continue;
      }
      let column = columns.get(inner);
      if (!column) {
        checkCells(records.length, columns.size + 1, options);
        columns.set(inner, (column = { title: prefix + keyOf(key), cells: Array<unknown>(records.length).fill(null) }));
      }
      column.cells[index] = value;
    }
  };
  for (const [index, record] of records.entries()) {
    if (record !== null) add(isFields(record) ? record : { [dataViewLabels.value]: record }, index, '', '', 1);
    if (index % 256 === 255) await pause();
  }
  // An object that is null in some records needs no column beside those of its fields.
  const kept = [...columns].filter(([path, { cells }]) => !parents.has(path) || cells.some((cell) => cell !== null));
  return columnsOfLists(
    kept.map(([, { title, cells }]) => [title, cells]),
    records.length,
    options,
  );
}

function columnsOfLists(
  lists: [string, unknown[]][],
  count: number,
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  const readers = lists.map(
    ([, list]) =>
      (index: number) =>
        cellOf(list[index]),
  );
  return typedColumns(
    lists.map(([title]) => keyOf(title)),
    readers,
    count,
    options,
  );
}

/** A list of records or rows inside an object. */
interface Found {
  readonly path: readonly string[];
  readonly parent: Fields;
  readonly list: unknown[];
}

function* tablesIn(parent: Fields, path: readonly string[] = []): Generator<Found> {
  for (const [key, value] of Object.entries(parent)) {
    if (Array.isArray(value) && isNested(value[0])) yield { path: [...path, key], parent, list: value };
    else if (isFields(value) && path.length < DEEPEST) yield* tablesIn(value, [...path, key]);
  }
}

/** The titles beside a list of rows: names, or objects that have one. */
function titlesBeside({ parent, list }: Found): [key: string, titles: unknown[]] | undefined {
  const key = ['columns', 'fields', 'headers', 'column_names'].find((each) => Array.isArray(parent[each]));
  if (!key || !isRows(list) || parent[key] === list) return undefined;
  const titleOf = (column: unknown) => (isFields(column) ? (column.name ?? column.title ?? column.label) : column);
  return [key, (parent[key] as unknown[]).map((column) => cellOf(titleOf(column) ?? column))];
}

function columnsOfFound(root: Fields, found: Found, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { path, list } = found;
  const [titlesKey, titles] = titlesBeside(found) ?? [];
  const skipped: string[] = [];
  let fields = root;
  for (const [depth, key] of path.entries()) {
    const others = Object.keys(fields).filter(
      (other) => other !== key && (fields !== found.parent || other !== titlesKey),
    );
    for (const other of others.slice(0, 100)) skipped.push([...path.slice(0, depth), other].map(keyOf).join('.'));
    fields = fields[key] as Fields;
  }
  if (skipped.length > 0)
    options.onWarning?.(
      `The rows were read from "${path.map(keyOf).join('.')}", and ${describeValue(skipped)} skipped.`,
    );
  return titles && isRows(list) ? columnsUnder(titles, list.map(cellsOf), options) : columnsOf(list, options);
}

/** Whether an object's values are two or more objects that mostly have the same keys. */
function isKeyed(values: readonly unknown[]): values is Fields[] {
  if (values.length < 2 || !values.every(isFields)) return false;
  const keys = values.slice(0, 100).map((each) => Object.keys(each));
  const count = keys.reduce((sum, each) => sum + each.length, 0);
  return new Set(keys.flat()).size * 1.5 <= count;
}

/** An object of objects has a record in each, or else, as pandas writes it, a column in each. */
function columnsOfKeyed(outer: string[], inner: Fields[], options: ReadTableOptions): Promise<ColumnDraft[]> {
  const keys = [...new Set(inner.flatMap((each) => Object.keys(each)))];
  const isIndex = (names: string[]) => names.every((name) => /^\d/.test(keyOf(name)));
  const typesIn = (values: unknown[]) =>
    new Set(values.flatMap((value) => (value === null || value === undefined ? [] : typeof value))).size;
  const isMixedWithin = inner.slice(0, 100).some((each) => typesIn(Object.values(each)) > 1);
  const isMixedAcross = keys.slice(0, 100).some((key) => typesIn(inner.map((each) => each[key])) > 1);
  const clue = Number(isMixedAcross) - Number(isMixedWithin) || Number(isIndex(keys)) - Number(isIndex(outer));
  const holdsColumns = clue > 0;
  if (clue === 0)
    options.onWarning?.(
      `Each of ${describeValue(outer.slice(0, 9).map(keyOf))} was read as a row, but could be a column.`,
    );

  const rowKeys = holdsColumns ? keys : outer;
  checkCells(rowKeys.length, holdsColumns ? outer.length : keys.length, options);
  // Keys that only count the rows say nothing.
  const isCount = rowKeys.every((key, index) => keyOf(key) === String(index));
  const named = async (columns: Promise<ColumnDraft[]>) => {
    const drafts = await columns;
    let title = dataViewLabels.key;
    while (drafts.some((draft) => draft.title === title)) title = `_${title}`;
    return isCount ? drafts : [{ title, values: rowKeys.map(keyOf), isMarked: true }, ...drafts];
  };
  if (!holdsColumns) return named(columnsOfRecords(inner, options));
  const lists = outer.map((title, at): [string, unknown[]] => [title, keys.map((key) => inner[at]?.[key])]);
  return named(columnsOfLists(lists, keys.length, options));
}

function columnsOfObject(object: Fields, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const [keys, values] = [Object.keys(object), Object.values(object)];
  // Beside columns, their units or descriptions have the same keys.
  if (isKeyed(values) && values.filter(holdsLists).length !== 1) return columnsOfKeyed(keys, values, options);
  const { columns, data } = object;
  const found =
    Array.isArray(columns) && isRows(data)
      ? { path: ['data'], parent: object, list: data }
      : [...tablesIn(object)].sort((a, b) => weightOf(b) - weightOf(a))[0];
  if (found) return columnsOfFound(object, found, options);
  const lists = Object.entries(object).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const longest = lists.reduce((most, [, list]) => Math.max(most, list.length), 0);
  if (lists.length === keys.length) return columnsOfLists(lists, longest, options);

  // Columns, or keyed records, may be one level in, beside a status or a description.
  const inner = keys.filter((key) => isFields(object[key]) && holdsTable(object[key]));
  const [key] = inner;
  if (key !== undefined) {
    const others = keys.filter((other) => other !== key).map(keyOf);
    if (others.length > 0)
      options.onWarning?.(`The rows were read from "${keyOf(key)}", and ${describeValue(others)} skipped.`);
    return columnsOfObject(object[key] as Fields, options);
  }
  if (longest > 1) options.onWarning?.('The JSON is one object, and was read as one row. Its lists were kept as text.');
  return columnsOfRecords([object], options);
}

/** Lists that describe the columns can be longer than the list of rows. */
const weightOf = ({ path, list }: Found) => (/^(?:columns|fields)$/.test(path.at(-1) ?? '') ? 0.5 : list.length);

/** Whether an object's values are two or more lists of one length. */
function holdsLists(object: Fields): boolean {
  const values = Object.values(object);
  const [first] = values;
  const isColumn = (value: unknown) =>
    Array.isArray(value) && Array.isArray(first) && value.length === first.length && value.length > 1;
  return values.length > 1 && values.every(isColumn);
}

const holdsTable = (object: Fields) => isKeyed(Object.values(object)) || holdsLists(object);

export function columnsOf(value: unknown, options: ReadTableOptions): Promise<ColumnDraft[]> {
  if (isRows(value)) return columnsOfRows(value.map(cellsOf), options);
  if (Array.isArray(value)) return columnsOfRecords(value, options);
  if (isFields(value)) return columnsOfObject(value, options);
  throw new ReadTableError(`The JSON is ${describeValue(value)}, not a table.`);
}
