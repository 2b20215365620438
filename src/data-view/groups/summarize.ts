/** The counting of aggregates, which loads when a view first has some to count. */

import type { AbstractDataModel } from '../abstract-data-model.js';
import { cellValueOf } from '../filters/filter-test.js';
import { refuseUnloaded } from '../refusals.js';
import type { RowScan } from '../row-scan.js';
import { inChunks, type Work } from '../slices.js';
import type { GroupRuns } from './group-runs.js';
import { numberParts } from './number-parts.js';
import type { AggregatedColumn, Summary } from './summary.js';
import { Tally } from './tally.js';

/** The aggregates of one column, which is given its cells in the order shown. */
class Sheet {
  readonly tiers;

  constructor(
    readonly about: AggregatedColumn,
    runs: GroupRuns | null,
  ) {
    this.tiers = [{ starts: [0] }, ...(runs?.tiers ?? [])].map(({ starts }) => ({
      starts,
      tally: new Tally(about.aggregate),
      results: [] as unknown[],
    }));
  }

  /** Ends the groups that are over by the flat row `index`. */
  reach(index: number): void {
    for (const { starts, tally, results } of this.tiers)
      while (results.length + 1 < starts.length && (starts[results.length + 1] ?? 0) <= index)
        results.push(tally.take());
  }

  finish(): unknown[][] {
    return this.tiers.map(({ tally, results }) => {
      results.push(tally.take());
      return results;
    });
  }
}

/** Aggregates every row of a scan that has just been made. */
export function* summarize(
  model: AbstractDataModel,
  scan: RowScan,
  runs: GroupRuns | null,
  columns: readonly AggregatedColumn[],
): Work<Summary> {
  const starts = runs?.tiers.at(-1)?.starts ?? [0];
  const sheets = columns.map((column) => new Sheet(column, runs));
  const parts = yield* numberParts(model, scan, starts, columns);
  for (const sheet of sheets) {
    const figures = parts.get(sheet.about);
    if (!figures) continue;
    yield* inChunks(starts.length, 4096, (start, end) => {
      for (let group = start; group < end; group++) {
        sheet.reach(starts[group] ?? 0);
        for (const { tally } of sheet.tiers)
          tally.addPart(figures[3 * group] ?? 0, figures[3 * group + 1] ?? 0, figures[3 * group + 2] ?? 0);
      }
    });
  }
  const others = sheets.filter(({ about }) => !parts.has(about));
  if (others.length > 0) {
    yield* scan.visit(others.length, (row, level, id) => {
      refuseUnloaded(model, row);
      for (const sheet of others) {
        if (!level.parent) sheet.reach(id);
        const value = sheet.about.look.meaningOf(cellValueOf(model, row, sheet.about.column));
        if (value !== null) for (const { tally } of sheet.tiers) tally.add(value);
      }
    });
  }
  return { runs, results: new Map(sheets.map((sheet) => [sheet.about.key, sheet.finish()])) };
}
