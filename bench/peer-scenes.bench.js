// The canvas beside its peers. Times are milliseconds.

import { checkTargets, measureAll, OURS, peer } from './compare.js';

const RUNS = 3;

const SCENES = {
  [OURS]: './subjects/enable-canvas.js',
  'Canvas2D loop': './subjects/canvas-2d.js',
  konva: peer('konva'),
  leafer: peer('leafer'),
};

const TARGETS = [
  ['build', 0.35, 'leafer'],
  ['repaint', 0.5, 'Canvas2D loop'],
  ['drag', 0.1, 'leafer'],
  ['drag start', 50],
  ['pan', 0.1, 'leafer'],
  ['hit test', 0.1, 'leafer'],
  ['bytes a shape', 1, 'konva'],
];

const WORKLOADS = { 'one fill, added together': {}, 'eight fills, added one at a time': { isVaried: true } };

export default async function () {
  const tables = {};
  for (const [name, options] of Object.entries(WORKLOADS)) {
    const scenes = await measureAll(RUNS, SCENES, './scene-workloads.js', 'measureScene', options);
    Object.assign(tables, { [`100,000 boxes: ${name}`]: scenes, [`targets: ${name}`]: checkTargets(scenes, TARGETS) });
  }
  return tables;
}
