// This library beside its peers, each in a new page of the same browser. Times are milliseconds.

import { medianFigures, rounded } from './measure.js';

const RUNS = 3;
/** A first paint happens once in a page, so it takes more pages to get a steady figure. */
const FIRST_PAINT_RUNS = 15;
const OURS = 'enable-elements';
const peer = (name) => `/.cache/peers/${name}.js`;

const SCENES = {
  [OURS]: './subjects/enable-canvas.js',
  'Canvas2D loop': './subjects/canvas-2d.js',
  konva: peer('konva'),
  leafer: peer('leafer'),
};
const TABLES = {
  [OURS]: './subjects/data-view.js',
  'regular-table': peer('regular-table'),
  vaadin: peer('vaadin-grid'),
  'ag-grid': peer('ag-grid'),
};

/** The most that each figure may be: a share of a peer's, or with no peer an amount. */
const TARGETS = [
  ['build', 0.5, 'leafer'],
  ['drag', 0.1, 'leafer'],
  ['drag start', 50],
  ['pan', 0.1, 'leafer'],
  ['hit test', 0.1, 'leafer'],
  ['bytes a shape', 1, 'konva'],
  ['first paint', 1, 'regular-table'],
  ['scroll 3 rows', 0.6, 'vaadin'],
  ['scroll a page', 0.8, 'regular-table'],
  ['sort', 0.1, 'vaadin'],
  ['longest task', 50],
  ['heap MB', 2],
];

function measureAll(runs, subjects, path, workload) {
  const options = Object.entries(subjects).map(([name, subject]) => [name, { subject }]);
  return medianFigures(runs, path, workload, Object.fromEntries(options));
}

export default async function () {
  const scenes = await measureAll(RUNS, SCENES, './scene-workloads.js', 'measureScene');
  const tables = await measureAll(FIRST_PAINT_RUNS, TABLES, './table-workloads.js', 'measureFirstPaint');
  const inUse = await measureAll(RUNS, TABLES, './table-workloads.js', 'measureTable');
  for (const name of Object.keys(tables)) Object.assign(tables[name], inUse[name]);
  const figureOf = (name, figure) => scenes[name]?.[figure] ?? tables[name][figure];
  const targets = TARGETS.map(([figure, limit, against]) => {
    const value = rounded(figureOf(OURS, figure) / (against ? figureOf(against, figure) : 1));
    return [figure, { against: against ?? '', value, limit, ok: value <= limit }];
  });
  return { '100,000 boxes': scenes, '1,000,000 × 20 table': tables, targets: Object.fromEntries(targets) };
}
