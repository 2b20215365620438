import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnLook } from '../columns/column-look.js';
import { cellValueOf } from '../filters/filter-test.js';
import type { ColumnIndex } from '../indices.js';
import { refuseUnloaded } from '../refusals.js';
import type { RowScan } from '../row-scan.js';
import type { Work } from '../slices.js';
import { Tally, type Aggregate } from './aggregate.js';
import type { GroupRuns } from './group-runs.js';

/** The aggregates of a table at one moment. */
export interface Summary {
  /** The groups that were counted, which rows may have come to and gone from since. */
  readonly runs: GroupRuns | null;
  /** For each column's key: the total, as the only item of the first list, and then a list for each depth of groups. */
  readonly results: ReadonlyMap<string, readonly (readonly unknown[])[]>;
}

export interface AggregatedColumn {
  readonly key: string;
  readonly column: ColumnIndex;
  readonly aggregate: Aggregate;
  readonly look: ColumnLook;
}

/** Aggregates every row of a scan, in one pass. */
export function* summarize(
  model: AbstractDataModel,
  scan: RowScan,
  runs: GroupRuns | null,
  columns: readonly AggregatedColumn[],
): Work<Summary> {
  const starts: ArrayLike<number>[] = [[0], ...(runs?.tiers.map((tier) => tier.starts) ?? [])];
  const sheets = columns.map(({ key, column, aggregate, look }) => ({
    key,
    column,
    look,
    tallies: starts.map(() => new Tally(aggregate)),
    results: starts.map((): unknown[] => []),
  }));
  const closed = starts.map(() => 0);
  const close = (tier: number) => {
    for (const { tallies, results } of sheets) results[tier]?.push(tallies[tier]?.take());
    closed[tier] = (closed[tier] ?? 0) + 1;
  };
  /** Ends the groups that are over by the flat row `index`. */
  const reach = (index: number) => {
    for (let tier = 1; tier < starts.length; tier++)
      while ((starts[tier]?.[(closed[tier] ?? 0) + 1] ?? Infinity) <= index) close(tier);
  };
  yield* scan.visit(columns.length, (row, level, id) => {
    if (!level.parent) reach(id);
    refuseUnloaded(model, row);
    for (const { column, look, tallies } of sheets) {
      const value = look.meaningOf(cellValueOf(model, row, column));
      if (value !== null) for (const tally of tallies) tally.add(value);
    }
  });
  for (const tier of starts.keys()) close(tier);
  return { runs, results: new Map(sheets.map(({ key, results }) => [key, results])) };
}

/** A column's aggregate for one of the groups in `runs` or, at depth -1, for all. Nothing if it has not been counted. */
export function resultOf(summary: Summary | null, key: string, runs: GroupRuns | null, depth: number, group: number) {
  const results = summary?.results.get(key)?.[depth + 1];
  if (depth < 0) return results?.[0];
  const counted = summary?.runs ?? null;
  return runs?.isGroupedLike(counted)
    ? results?.[counted.find(runs, depth, group, runs.rowsOf(depth, group)[0])]
    : undefined;
}
