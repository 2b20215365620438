/** What a filter's editor shows of a column: its values with their counts, or how its numbers are spread. */

import type { AbstractDataModel } from '../abstract-data-model.js';
import { folded } from '../arrange/text-filter.js';
import type { RowIndex } from '../indices.js';
import { RowScan } from '../row-scan.js';
import type { Work } from '../slices.js';
import { toPlainValue, type PlainValue } from './column-filter.js';
import type { CellValue } from './filter-test.js';

/** With `bins` it asks for a histogram, and otherwise for the `limit` commonest values that contain `search`. */
export interface FacetRequest {
  readonly key: string;
  readonly bins?: number;
  readonly search?: string;
  readonly limit?: number;
}

export interface Facet {
  /** The commonest first. `null` stands for the empty cells. */
  readonly values?: readonly { readonly value: PlainValue | null; readonly count: number }[];
  /** Whether there are more values than those. */
  readonly hasMore?: boolean;
  /** Bins of one width from `min` to `max`, which for dates are milliseconds. `null` if there are no numbers. */
  readonly histogram?: { readonly min: number; readonly max: number; readonly counts: readonly number[] } | null;
}

/** A map of more values would stall the page as it grew. Those that come later are found by a search. */
const MOST_COUNTED = 20_000;

export interface FacetSource {
  readonly model: AbstractDataModel;
  valueAt(row: RowIndex): CellValue;
  /** Whether a row passes the other filters. */
  passes(row: RowIndex): boolean;
  /** What the list shows for a row's value. */
  textOf(row: RowIndex): string;
}

/** Visits every row that passes. If the rows are moved about meanwhile, it calls `begin` and starts again. */
function* eachValue(source: FacetSource, begin: () => void, visit: (value: CellValue, row: RowIndex) => void): Work {
  for (let isLost = true; isLost;) {
    const scan = new RowScan(source.model);
    begin();
    try {
      yield* scan.visit(4, (row) => {
        if (source.passes(row)) visit(source.valueAt(row), row);
      });
    } finally {
      scan.end();
    }
    ({ isLost } = scan);
  }
}

function* countValues(source: FacetSource, { search = '', limit = MOST_COUNTED }: FacetRequest): Work<Facet> {
  const wanted = folded(search);
  const counts = new Map<PlainValue | null, { value: PlainValue | null; count: number }>();
  const more = { has: false };
  yield* eachValue(
    source,
    () => counts.clear(),
    (cell, row) => {
      const value = toPlainValue(cell) ?? null;
      const known = counts.get(value);
      if (known) known.count++;
      else if (wanted !== '' && !folded(source.textOf(row)).includes(wanted)) return;
      else if (counts.size < MOST_COUNTED) counts.set(value, { value, count: 1 });
      else more.has = true;
    },
  );
  const values = [...counts.values()].sort((a, b) => b.count - a.count);
  return { values: values.slice(0, limit), hasMore: more.has || values.length > limit };
}

function* countBins(source: FacetSource, bins: number): Work<Facet> {
  const numbers: number[] = [];
  let [min, max] = [Infinity, -Infinity];
  const begin = () => ([numbers.length, min, max] = [0, Infinity, -Infinity]);
  yield* eachValue(source, begin, (cell) => {
    const number = cell === null || typeof cell === 'string' ? NaN : Number(cell);
    if (!Number.isFinite(number)) return;
    numbers.push(number);
    min = Math.min(min, number);
    max = Math.max(max, number);
  });
  if (numbers.length === 0) return { histogram: null };
  const counts = new Array<number>(bins).fill(0);
  for (let at = 0; at < numbers.length; at++) {
    if (at % 65_536 === 0) yield;
    const bin = max === min ? 0 : Math.min(bins - 1, Math.floor((((numbers[at] ?? 0) - min) / (max - min)) * bins));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return { histogram: { min, max, counts } };
}

export function facetOf(source: FacetSource, request: FacetRequest): Work<Facet> {
  return request.bins ? countBins(source, request.bins) : countValues(source, request);
}
