/**
 * The rows of a group lie all over memory, and to fetch them in the order shown is slow. A column of plain numbers
 * needs no order, so it is read as the model has it, and each number is added to its own group.
 */

import type { AbstractDataModel } from '../abstract-data-model.js';
import { isEmptyValue, type ColumnIndex } from '../indices.js';
import { columnReaderOf, type ColumnReader } from '../models/column-reader.js';
import { RowScan } from '../row-scan.js';
import { inChunks, type Work } from '../slices.js';
import type { Aggregate } from './aggregate.js';
import { lostIn } from './tally.js';

/** With more groups, the parts would take more memory than the table. */
const MOST_GROUPS = 100_000;
/** So few that their records are still in the cache for the next column. */
const ROWS_AT_ONCE = 512;

/** Adds rows to the parts of their groups. Tells whether each had a number or nothing. */
function addRows(
  parts: Float64Array,
  aggregate: Aggregate,
  read: ColumnReader,
  rows: Int32Array,
  count: number,
): boolean {
  const sign = aggregate === 'min' ? -1 : aggregate === 'max' ? 1 : 0;
  for (let at = 0; at < count; at += 2) {
    const value = read(rows[at] ?? 0);
    if (typeof value !== 'number' || Number.isNaN(value)) {
      if (isEmptyValue(value)) continue;
      return false;
    }
    const place = rows[at + 1] ?? 0;
    const seen = parts[place] ?? 0;
    const figure = parts[place + 1] ?? 0;
    parts[place] = seen + 1;
    if (sign === 0) {
      parts[place + 1] = figure + value;
      parts[place + 2] = (parts[place + 2] ?? 0) + lostIn(figure, value);
    } else if (seen === 0 || sign * value > sign * figure) parts[place + 1] = value;
  }
  return true;
}

/**
 * For each column that holds only numbers: the three arguments of `Tally.addPart` for each group in turn.
 * @param starts The rows of the scan at which the innermost groups begin.
 */
export function* numberParts<Column extends { readonly column: ColumnIndex; readonly aggregate: Aggregate }>(
  model: AbstractDataModel,
  scan: RowScan,
  starts: ArrayLike<number>,
  columns: readonly Column[],
): Work<Map<Column, Float64Array>> {
  const found = new Map<Column, Float64Array>();
  for (const each of starts.length > MOST_GROUPS ? [] : columns)
    if (typeof each.aggregate === 'string' && columnReaderOf(model, each.column))
      found.set(each, new Float64Array(3 * starts.length));
  if (found.size === 0) return found;

  const source = new RowScan(model);
  try {
    /** For each of the source's rows: its group, from 1, or 0 if it does not show. */
    const groups = new Uint32Array(source.count);
    let reached = 0;
    yield* inChunks(scan.count, 16 * ROWS_AT_ONCE, (start, end) => {
      const idOf = scan.idsIn(source);
      for (let id = start; id < end && !scan.isLost; id++) {
        while (reached < starts.length && (starts[reached] ?? 0) <= id) reached++;
        groups[idOf(id)] = reached;
      }
    });
    /** Pairs of a row's index and the place of its group's part. */
    const rows = new Int32Array(2 * ROWS_AT_ONCE);
    yield* inChunks(source.count, ROWS_AT_ONCE, (start, end) => {
      let count = 0;
      for (let id = start; id < end && !scan.isLost; id++) {
        const group = groups[id] ?? 0;
        if (group === 0 || (rows[count] = source.indexOf(id)) < 0) continue;
        rows[count + 1] = 3 * (group - 1);
        count += 2;
      }
      for (const [each, parts] of count > 0 ? found : []) {
        const read = columnReaderOf(model, each.column);
        if (!read || !addRows(parts, each.aggregate, read, rows, count)) found.delete(each);
      }
    });
  } finally {
    source.end();
  }
  return found;
}
