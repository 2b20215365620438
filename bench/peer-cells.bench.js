// Scrolling through cells that are more than numbers, beside regular-table. Times are milliseconds.

import { measureAll, OURS } from './compare.js';
import { rounded } from './measure.js';
import { RIVALS, WORKLOADS } from './table-comparison.js';

const RUNS = 3;

const KINDS = {
  'text, cut short': { hasText: true },
  'a pinned column': { isPinned: true },
  'a renderer in every cell': { hasRenderer: true },
};

export default async function () {
  const results = [];
  for (const [cells, options] of Object.entries(KINDS)) {
    const figures = await measureAll(RUNS, RIVALS, WORKLOADS, 'measureScrolling', options);
    for (const workload of ['scroll 3 rows', 'scroll a page']) {
      const [ours, theirs] = [figures[OURS][workload], figures['regular-table'][workload]];
      results.push({ cells, workload, [OURS]: ours, 'regular-table': theirs, ratio: rounded(ours / theirs) });
    }
  }
  return results;
}
