/** Selected cells among the children of one row, as sorted runs of rows that do not overlap. */

import type { RowShift } from '../identity/row-moves.js';
import { firstIndex } from '../indices.js';

/** Columns by their index in the model, with -1 for the row header. A set is never changed once it is shared. */
export type Columns = ReadonlySet<number>;

export interface Band {
  readonly start: number;
  readonly end: number;
  readonly columns: Columns;
}

export const NO_COLUMNS: Columns = new Set();

export function columnsAt(bands: readonly Band[], index: number): Columns {
  const band = bands[firstIndex(bands, ({ end }) => end > index)];
  return band && band.start <= index ? band.columns : NO_COLUMNS;
}

/** Adds a band at the end, joined to the last if they meet. */
export function append(bands: Band[], start: number, end: number, columns: Columns): void {
  if (start >= end || columns.size === 0) return;
  const last = bands.at(-1);
  if (last?.end === start && last.columns === columns) bands[bands.length - 1] = { start: last.start, end, columns };
  else bands.push({ start, end, columns });
}

/** `bands`, with `change` applied to the columns of each row in `spans`, which are in order. */
export function changed(
  bands: readonly Band[],
  spans: readonly { start: number; end: number }[],
  change: (columns: Columns) => Columns,
): Band[] {
  const result: Band[] = [];
  for (let at = -2, band = 0, span = 0; band < bands.length || span < spans.length;) {
    const [old, given] = [bands[band], spans[span]];
    const edge = (run?: { start: number; end: number }) => (run ? (run.start > at ? run.start : run.end) : Infinity);
    const end = Math.min(edge(old), edge(given));
    const columns = old && old.start <= at ? old.columns : NO_COLUMNS;
    append(result, at, end, given && given.start <= at ? change(columns) : columns);
    at = end;
    if (old?.end === at) band++;
    if (given?.end === at) span++;
  }
  return result;
}

/** After rows came and went. The new ones are not selected. */
export function shifted(bands: readonly Band[], shift: RowShift): Band[] {
  const result: Band[] = [];
  for (const { start, end, columns } of bands)
    for (const [from, to] of shift.newRuns(start, end)) append(result, from, to, columns);
  return result;
}

/** After each row went to `newIndex(index)` among `count`. */
export function moved(bands: readonly Band[], newIndex: (index: number) => number, count: number): Band[] {
  const result: Band[] = [];
  if (bands.length === 0) return result;
  const ids = new Map([[NO_COLUMNS, 0]]);
  const marks = new Uint32Array(count);
  let [low, high] = [count, 0];
  for (const { start, end, columns } of bands) {
    const id = ids.get(columns) ?? ids.size;
    ids.set(columns, id);
    for (let index = start; index < end; index++) {
      const to = newIndex(index);
      if (to < 0) continue;
      marks[to] = id;
      if (to < low) low = to;
      if (to >= high) high = to + 1;
    }
  }
  const sets = [...ids.keys()];
  for (let start = low, end = low; start < high; start = end) {
    while (end < high && marks[end] === marks[start]) end++;
    append(result, start, end, sets[marks[start] ?? 0] ?? NO_COLUMNS);
  }
  return result;
}
