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
  ['build', 0.5, 'leafer'],
  ['drag', 0.1, 'leafer'],
  ['drag start', 50],
  ['pan', 0.1, 'leafer'],
  ['hit test', 0.1, 'leafer'],
  ['bytes a shape', 1, 'konva'],
];

export default async function () {
  const scenes = await measureAll(RUNS, SCENES, './scene-workloads.js', 'measureScene');
  return { '100,000 boxes': scenes, targets: checkTargets(scenes, TARGETS) };
}
