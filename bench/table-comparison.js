// What the comparisons of tables share.

import { measureAll, OURS, peer } from './compare.js';

/** A first paint happens once in a page, so it takes more pages to get a steady figure. */
const FIRST_PAINT_RUNS = 11;

export const WORKLOADS = './table-workloads.js';

/** The data view, and the peer that is quickest to paint a whole page. */
export const RIVALS = { [OURS]: './subjects/data-view.js', 'regular-table': peer('regular-table') };
export const TABLES = { ...RIVALS, vaadin: peer('vaadin-grid'), 'ag-grid': peer('ag-grid') };

export const SPEED_TARGETS = [
  ['first paint', 0.9, 'regular-table'],
  ['scroll 3 rows', 0.5, 'vaadin'],
  ['scroll a page', 0.7, 'regular-table'],
];

/** Replaces the first paint of the rivals in `tables` with one from more pages. */
export async function measureFirstPaints(tables, options) {
  const figures = await measureAll(FIRST_PAINT_RUNS, RIVALS, WORKLOADS, 'measureFirstPaint', options);
  for (const name of Object.keys(RIVALS)) Object.assign(tables[name], figures[name]);
}
