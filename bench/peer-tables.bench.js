// The data view beside its peers. Times are milliseconds.

import { checkTargets, measureAll, OURS, peer } from './compare.js';

const RUNS = 3;
/** A first paint happens once in a page, so it takes more pages to get a steady figure. */
const FIRST_PAINT_RUNS = 15;

const TABLES = {
  [OURS]: './subjects/data-view.js',
  'regular-table': peer('regular-table'),
  vaadin: peer('vaadin-grid'),
  'ag-grid': peer('ag-grid'),
};

const TARGETS = [
  ['first paint', 1, 'regular-table'],
  ['scroll 3 rows', 0.6, 'vaadin'],
  ['scroll a page', 0.8, 'regular-table'],
  ['sort', 0.1, 'vaadin'],
  ['longest task', 50],
  ['heap MB', 2],
];

export default async function () {
  const tables = await measureAll(FIRST_PAINT_RUNS, TABLES, './table-workloads.js', 'measureFirstPaint');
  const inUse = await measureAll(RUNS, TABLES, './table-workloads.js', 'measureTable');
  for (const name of Object.keys(tables)) Object.assign(tables[name], inUse[name]);
  return { '1,000,000 × 20 table': tables, targets: checkTargets(tables, TARGETS) };
}
