import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { dataViewLabels } from '../labels.js';
import type { TableColumn } from '../models/column-table-data-model.js';
import { pacer } from '../slices.js';
import { titlesOf } from './layout.js';
import { checkCells } from './limits.js';
import type { ReadTableOptions } from './options.js';
import { columnsOfRows, typedColumn } from './typed-columns.js';

type Fields = Record<string, unknown>;

/** Objects nested deeper than this stay in one cell, as JSON. */
const DEEPEST = 8;
const MOST_NESTING = 200;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|-?Infinity|NaN|[[\]{}]/g;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Parses JSON, keeping long integers as text, and taking the `NaN` and `Infinity` that Python writes. */
function parse(text: string): unknown {
  let depth = 0;
  const mend = (token: string) => {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token === 'NaN') return 'null';
    else if (token.endsWith('Infinity')) return token.replace('Infinity', '1e999');
    else if (token.length > 15 && /^-?\d{16,}$/.test(token)) return `"${token}"`;
    if (depth > MOST_NESTING) throw new ReadTableError(`The JSON is nested more than ${MOST_NESTING} deep.`);
    return token;
  };
  return JSON.parse(text.replace(TOKEN, mend));
}

function tryParse(text: string): { value: unknown } | SyntaxError {
  try {
    return { value: parse(text) };
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

async function parseLines(lines: readonly string[], options: ReadTableOptions): Promise<unknown[]> {
  const pause = pacer(options.signal);
  const items: unknown[] = [];
  for (const [index, line] of lines.entries()) {
    if (index % 256 === 255) {
      options.onProgress?.(index / lines.length / 2);
      await pause();
    }
    if (line.trim() === '') continue;
    const result = tryParse(line);
    if (!(result instanceof SyntaxError)) items.push(result.value);
    else if (items.length === 0)
      throw new ReadTableError(`Line ${index + 1} is not JSON: ${result.message}`, { cause: result });
    else options.onWarning?.(`Line ${index + 1}, ${describeValue(line)}, is not JSON and was skipped.`);
  }
  return items;
}

async function columnsOfRecords(records: readonly unknown[], options: ReadTableOptions): Promise<TableColumn[]> {
  const pause = pacer(options.signal);
  /** By path, as JSON, since a key may itself hold a dot. */
  const columns = new Map<string, { title: string; cells: unknown[]; path: string }>();
  const parents = new Set<string>();
  const add = (fields: Fields, index: number, path: string, prefix: string, depth: number) => {
    for (const [key, value] of Object.entries(fields)) {
      const inner = `${path}${key.length}:${key}`;
      if (isFields(value) && depth < DEEPEST && Object.keys(value).length > 0) {
        parents.add(inner);
        add(value, index, inner, `${prefix}${key}.`, depth + 1);
        continue;
      }
      let column = columns.get(inner);
      if (!column) {
        checkCells(records.length, columns.size + 1, options);
        columns.set(
          inner,
          (column = { title: prefix + key, cells: Array<unknown>(records.length).fill(null), path: inner }),
        );
      }
      column.cells[index] = value;
    }
  };
  for (const [index, record] of records.entries()) {
    if (record !== null) add(isFields(record) ? record : { [dataViewLabels.value]: record }, index, '', '', 1);
    if (index % 256 === 255) await pause();
  }
  // An object that is null in some records needs no column beside those of its fields.
  const kept = [...columns.values()].filter(
    ({ path, cells }) => !parents.has(path) || cells.some((cell) => cell !== null),
  );
  const titles = titlesOf(
    kept.map(({ title }) => title),
    kept.length,
  );
  return kept.map(({ cells }, index) => typedColumn(titles[index] ?? '', cells, options));
}

function columnsOf(value: unknown, options: ReadTableOptions): TableColumn[] | Promise<TableColumn[]> {
  if (Array.isArray(value)) {
    const isRows = value.length > 0 && value.every((item) => Array.isArray(item));
    return isRows ? columnsOfRows(value as unknown[][], options) : columnsOfRecords(value, options);
  }
  if (!isFields(value)) throw new ReadTableError(`The JSON is ${describeValue(value)}, not a table.`);
  const entries = Object.entries(value);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(([, list]) => typeof list[0] === 'object' && list[0] !== null);
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every((row) => Array.isArray(row))) {
    return columnsOfRows([columns, ...(data as unknown[][])], { ...options, header: true, skipRows: 0 });
  }
  const [table] = tables.sort((a, b) => b[1].length - a[1].length);
  if (table) {
    const others = entries.map(([key]) => key).filter((key) => key !== table[0]);
    if (others.length > 0)
      options.onWarning?.(`The rows were read from "${table[0]}", and ${describeValue(others)} skipped.`);
    return columnsOf(table[1], options);
  }
  if (lists.length < entries.length) return columnsOfRecords([value], options);
  checkCells(
    lists.reduce((most, [, list]) => Math.max(most, list.length), 0),
    lists.length,
    options,
  );
  return lists.map(([title, list]) => typedColumn(title, list, options));
}

/** Reads JSON, or JSON Lines if the first line is a whole value and more follow. */
export async function readJson(text: string, options: ReadTableOptions): Promise<TableColumn[]> {
  const [, firstLine] = /^\s*([^\r\n]*)[\r\n]\s*\S/.exec(text) ?? [];
  const isLines = options.format
    ? options.format === 'jsonl'
    : firstLine && !(tryParse(firstLine) instanceof SyntaxError);
  if (isLines) return columnsOf(await parseLines(text.split(/\r\n?|\n/), options), options);
  const result = tryParse(text);
  if (!(result instanceof SyntaxError)) return columnsOf(result.value, options);
  const hint = options.format ? '' : ' If it is CSV, set the format option.';
  throw new ReadTableError(`The file is not valid JSON: ${result.message}.${hint}`, { cause: result });
}
