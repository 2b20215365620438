// The data view beside its peers, with 13 columns in view. Times are milliseconds.

import { checkTargets, measureAll } from './compare.js';
import { measureFirstPaints, SPEED_TARGETS, TABLES, WORKLOADS } from './table-comparison.js';

const RUNS = 3;

const TARGETS = [...SPEED_TARGETS, ['sort', 0.1, 'vaadin'], ['longest task', 50], ['heap MB', 2]];

export default async function () {
  const tables = await measureAll(RUNS, TABLES, WORKLOADS, 'measureTable');
  await measureFirstPaints(tables);
  return { '1,000,000 × 20 table': tables, targets: checkTargets(tables, TARGETS) };
}
