import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { dataViewLabels } from '../labels.js';
import type { TableColumn } from '../models/column-table-data-model.js';
import { pacer } from '../slices.js';
import { checkCells } from './limits.js';
import type { ReadTableOptions } from './options.js';
import { columnsOfRows, typedColumns } from './typed-columns.js';

type Fields = Record<string, unknown>;

/** Objects nested deeper than this stay in one cell, as JSON. */
const DEEPEST = 8;
/** A string, a number, or something that JSON does not allow: Python's words, a comment, a comma too many. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|-?Infinity|NaN|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*(?:[\]}]|$))/g;
/** Comments, and the fence of a block copied from Markdown. */
const PREAMBLE = /^(?:\s*(?:\/\/|```).*)*\s*/;
const JSON_START = /^(?:\{\s*["}/]|\[\s*(?:[[{"\]/]|(?:-?[\d.e+-]+|true|false|null)\s*[,\]]))/;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const looksLikeJson = (text: string) => JSON_START.test(text.replace(PREAMBLE, ''));

function mend(token: string): string {
  if (token === 'NaN') return 'null';
  if (/^[,/]/.test(token)) return '';
  if (/^-?\d{16,}$/.test(token)) return `"${token}"`;
  return token.startsWith('"') ? token : token.replace('Infinity', '1e999');
}

/** Parses JSON as people and programs write it. An integer too long for a number stays text. */
function parse(text: string, isMended = /(?<![\d.])\d{16}/.test(text)): { value: unknown } | SyntaxError {
  try {
    return { value: JSON.parse(isMended ? text.replace(TOKEN, mend) : text) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return isMended ? error : parse(text, true);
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
    if (line.replace(PREAMBLE, '') === '') continue;
    const result = parse(line);
    if (!(result instanceof SyntaxError)) items.push(result.value);
    else if (items.length > 0)
      options.onWarning?.(`Line ${index + 1}, ${describeValue(line)}, is not JSON and was skipped.`);
    else throw new ReadTableError(`Line ${index + 1} is not JSON: ${result.message}`, { cause: result });
  }
  return items;
}

async function columnsOfRecords(records: readonly unknown[], options: ReadTableOptions): Promise<TableColumn[]> {
  const pause = pacer(options.signal);
  /** By a path that has each key's length in it, since a key may itself hold a dot. */
  const columns = new Map<string, { title: string; cells: unknown[] }>();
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
        columns.set(inner, (column = { title: prefix + key, cells: Array<unknown>(records.length).fill(null) }));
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
): Promise<TableColumn[]> {
  const readers = lists.map(
    ([, list]) =>
      (index: number) =>
        list[index],
  );
  return typedColumns(
    lists.map(([title]) => title),
    readers,
    count,
    options,
  );
}

function columnsOf(value: unknown, options: ReadTableOptions): Promise<TableColumn[]> {
  const isRows = (list: unknown): list is unknown[][] => Array.isArray(list) && list.every((row) => Array.isArray(row));
  if (Array.isArray(value)) return isRows(value) ? columnsOfRows(value, options) : columnsOfRecords(value, options);
  if (!isFields(value)) throw new ReadTableError(`The JSON is ${describeValue(value)}, not a table.`);
  const entries = Object.entries(value);
  const skipAllBut = (...keys: string[]) => {
    const others = entries.map(([key]) => key).filter((key) => !keys.includes(key));
    if (others.length > 0)
      options.onWarning?.(`The rows were read from "${keys[0] ?? ''}", and ${describeValue(others)} skipped.`);
  };
  const { columns, data } = value;
  if (Array.isArray(columns) && isRows(data)) {
    skipAllBut('data', 'columns');
    return columnsOfRows([columns, ...data], { ...options, header: true, skipRows: 0 });
  }
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const longestFirst = [...lists].sort((a, b) => b[1].length - a[1].length);
  const table = longestFirst.find(([, [first]]) => typeof first === 'object' && first !== null);
  if (table) {
    skipAllBut(table[0]);
    return columnsOf(table[1], options);
  }
  if (lists.length < entries.length) return columnsOfRecords([value], options);
  return columnsOfLists(lists, longestFirst[0]?.[1].length ?? 0, options);
}

/** Reads JSON, or JSON Lines if the first line is a whole value and more follow. */
export async function readJson(whole: string, options: ReadTableOptions): Promise<TableColumn[]> {
  const trimmed = whole.replace(PREAMBLE, '').trimEnd();
  const text = trimmed.endsWith('```') ? trimmed.slice(0, -3).trimEnd() : trimmed;
  const firstEnd = text.search(/[\r\n]/);
  const hasLines = firstEnd > 0 && !(parse(text.slice(0, firstEnd)) instanceof SyntaxError);
  if (options.format === 'jsonl' || hasLines)
    return columnsOf(await parseLines(whole.split(/\r\n?|\n/), options), options);
  const result = parse(text);
  if (!(result instanceof SyntaxError)) return columnsOf(result.value, options);
  const hint = options.format ? '' : ' If it is CSV, set the format option.';
  throw new ReadTableError(`The file is not valid JSON: ${result.message}.${hint}`, { cause: result });
}
