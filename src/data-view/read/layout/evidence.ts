/** What can be said of one row of a file without knowing what part it plays. */

import { measureOf } from '../columns/notations.js';
import { BOOLEAN, MISSING, NUMBER, waysOf } from '../columns/spellings.js';

export type Cells = readonly unknown[];
/** A gap is a word for "no value". */
export type CellKind = 'blank' | 'gap' | 'word' | 'number' | 'time' | 'boolean';

/** How many rows with content, comments aside, a table is found from. */
export const SAMPLE_ROWS = 1000;
/** How many cells of a row are looked at. */
const SAMPLE_CELLS = 40;

/** A line of a file's preamble, such as `Sample rate: 200` or `@ title`. */
export const SETTING = /^[ \t]*(?:@|\p{L}[^:=]*[:=][ \t])/u;
/** Surely a comment, as `#12` and `%RH` are not. */
export const COMMENT = /^\s*(?:[#%!;*]+(?:\s|$)|##|\/\/|\/\*)/;
/** Measurements that are not numbers: past a limit, or with zeros in front. */
const NUMERAL = /^(?:[<>≤≥~]=?\s?)?[+-]?\d*[.,]?\d+(?:e[+-]?\d{1,3})?$/i;
const NOT_MEASURED = /^(?:n\.?d\.?|bdl|<?lo[dq]|\\N|\.+|-+)$/i;

export interface SampleRow {
  /** Its place in the file, from 0. */
  readonly index: number;
  readonly cells: Cells;
  readonly kinds: readonly CellKind[];
  /** How many cells it has, empty ones included. */
  readonly length: number;
  /** Its length without the blank cells at its end. */
  readonly extent: number;
  /** How strongly its cells suggest that it was divided in the wrong places. */
  readonly residue: number;
}

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

export const extentOf = (cells: Cells) => cells.findLastIndex((cell) => !isBlank(cell)) + 1;

export function kindOf(cell: unknown): CellKind {
  if (isBlank(cell)) return 'blank';
  if (cell instanceof Date) return 'time';
  if (typeof cell === 'number' || typeof cell === 'boolean') return typeof cell as CellKind;
  if (typeof cell !== 'string') return typeof cell === 'bigint' ? 'number' : 'word';
  const text = cell.trim();
  if (NUMERAL.test(text)) return 'number';
  if (MISSING.test(text) || NOT_MEASURED.test(text)) return 'gap';
  // Most text is told from a value by how it begins.
  if (text.length > 64 || !/^(?:\P{L}|.{1,10}\d|[+-]?inf|true$|false$)/iu.test(text)) return 'word';
  const ways = waysOf(text);
  if (ways !== 0) return ways & NUMBER ? 'number' : ways & BOOLEAN ? 'boolean' : 'time';
  const measure = measureOf(text);
  return measure === 'size' ? 'number' : (measure ?? 'word');
}

export const isValueKind = (kind: CellKind | undefined) => kind === 'number' || kind === 'time' || kind === 'boolean';
export const isValue = (cell: unknown) => ['number', 'time'].includes(kindOf(cell));

export function sampleRow(index: number, cells: Cells, length = cells.length): SampleRow {
  const kinds = Array.from(cells.slice(0, SAMPLE_CELLS), kindOf);
  return { index, cells, kinds, length, extent: extentOf(cells), residue: 0 };
}

/** The first rows with content of a sheet, where every row is as long as the longest. */
export function sampleOfRows(rows: readonly Cells[], from: number, count: number): SampleRow[] {
  const indices: number[] = [];
  for (let index = from; index < rows.length && indices.length < count; index++) {
    if (extentOf(rows[index] ?? []) > 0) indices.push(index);
  }
  const length = Math.max(...indices.map((index) => extentOf(rows[index] ?? [])));
  return indices.map((index) => sampleRow(index, Array.from(rows[index] ?? []), length));
}

/** The item that occurs most. A tie goes to the one that comes last. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item | undefined, number>();
  let best: Item | undefined;
  for (const item of items) {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    if ((counts.get(item) ?? 0) >= (counts.get(best) ?? 0)) best = item;
  }
  return best;
}
