// The data view beside its peers, with all 20 columns and 660 cells in view. Times are milliseconds.

import { checkTargets, measureAll } from './compare.js';
import { measureFirstPaints, RIVALS, SPEED_TARGETS, TABLES, WORKLOADS } from './table-comparison.js';

const RUNS = 3;

export default async function () {
  const options = { isDense: true };
  const tables = await measureAll(RUNS, { ...RIVALS, vaadin: TABLES.vaadin }, WORKLOADS, 'measureScrolling', options);
  await measureFirstPaints(tables, options);
  return { '1,000,000 × 20 dense table': tables, targets: checkTargets(tables, SPEED_TARGETS) };
}
