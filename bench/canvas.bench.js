// How the canvas's costs grow, in milliseconds. `scene-workloads.js` has the method.

import { Component, ConstraintsContainer, grid } from 'enable-elements';
import { medianFigures, medianTime, rounded, seededRandom } from './measure.js';
import { HEIGHT, WIDTH } from './scene-workloads.js';

const SCENES = {
  '1,000 boxes': { count: 1000 },
  '100,000 boxes': {},
  '1,000,000 boxes': { count: 1_000_000 },
  'pixel ratio 2': { pixelRatio: 2 },
  circles: { kind: 'circle' },
  translucent: { looks: { fill: '#ffd70020', stroke: '#00008020' } },
  'mixed kinds': { kind: 'mixed' },
  turned: { looks: { rotateAngle: 30 } },
  '10,000 faded': { count: 10_000, looks: { opacity: 0.5 } },
};

async function tags(count) {
  const canvas = document.body.appendChild(document.createElement('enable-canvas'));
  canvas.style.height = `${HEIGHT}px`;
  const random = seededRandom();
  const tag = () =>
    `<enable-box x="${random() * WIDTH}" y="${random() * HEIGHT}" width="12" height="12" fill="gold" movable></enable-box>`;
  const markup = Array.from({ length: count }, tag).join('');
  return {
    scene: `${count.toLocaleString('en')} tags`,
    build: rounded(await medianTime(1, () => ((canvas.innerHTML = markup), canvas.flush()))),
  };
}

async function layout(rows, columns) {
  const cells = Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => new Component({ layoutSizeHint: [40, 20] })),
  );
  const panel = new ConstraintsContainer({
    bounds: [WIDTH, HEIGHT],
    components: cells.flat(),
    layoutConstraints: grid(...cells),
  });
  const build = await medianTime(1, () => panel.doLayout());
  const resize = await medianTime(21, (n) => panel.doLayout([WIDTH - 20 * (n + 1), HEIGHT - 10 * (n + 1)]));
  return { scene: `${rows * columns} constrained`, build: rounded(build), resize: rounded(resize) };
}

export default async function () {
  const scenes = {};
  for (const [name, options] of Object.entries(SCENES)) {
    const subject = './subjects/enable-canvas.js';
    const runs = options.count > 100_000 ? 1 : 3;
    const named = { [name]: { subject, ...options } };
    Object.assign(scenes, await medianFigures(runs, './scene-workloads.js', 'measureScene', named));
  }
  return { canvas: scenes, 'tags and layout': [await tags(5000), await layout(20, 10)] };
}
