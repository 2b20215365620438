import type { ColumnLook } from '../columns/column-look.js';
import type { ColumnIndex } from '../indices.js';
import type { Aggregate } from './aggregate.js';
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

/** A column's aggregate for one of the groups in `runs` or, at depth -1, for all. Nothing if it has not been counted. */
export function resultOf(summary: Summary | null, key: string, runs: GroupRuns | null, depth: number, group: number) {
  const results = summary?.results.get(key)?.[depth + 1];
  if (depth < 0) return results?.[0];
  const counted = summary?.runs ?? null;
  return runs?.isGroupedLike(counted)
    ? results?.[counted.find(runs, depth, group, runs.rowsOf(depth, group)[0])]
    : undefined;
}
