// 1280 × 800, with 12 × 12 filled and stroked boxes at seeded places. Each step changes the scene,
// paints at once, and reads a pixel back, so that rasterising is counted.

import {
  Box,
  Component,
  ConstraintsContainer,
  Container,
  Ellipse,
  grid,
  Label,
  Line,
  MoveCommandTool,
} from 'enable-elements';
import { medianTime, rounded, seededRandom } from './measure.js';

const [WIDTH, HEIGHT] = [1280, 800];

function mountCanvas() {
  const canvas = document.createElement('enable-canvas');
  Object.assign(canvas.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  document.body.replaceChildren(canvas);
  canvas.flush();
  const raster = canvas.shadowRoot.querySelector('canvas');
  const frame = () => {
    canvas.flush();
    raster.getContext('2d').getImageData(0, 0, 1, 1);
  };
  const pointer = (type, x, y) =>
    canvas.dispatchEvent(new PointerEvent(type, { clientX: x, clientY: HEIGHT - y, pointerId: 1 }));
  return { canvas, frame, pointer };
}

const KINDS = {
  boxes: (position) => new Box({ position, bounds: [12, 12], fill: 'gold', stroke: 'navy' }),
  mixed: (position, n) => {
    const options = { position, bounds: [12, 12], fill: `hsl(${n % 360} 70% 60%)` };
    return n % 20 === 0 ? new Label({ position, text: 'R1' }) : new [Box, Ellipse, Line][n % 3](options);
  },
};

async function scene(kind, count) {
  const { canvas, frame, pointer } = mountCanvas();
  const random = seededRandom();
  const place = () => [random() * (WIDTH - 12), random() * (HEIGHT - 12)];
  const row = { scene: `${count.toLocaleString('en')} ${kind}` };
  const time = async (name, runs, step) => (row[name] = rounded(await medianTime(runs, step)));
  const heap = () => (globalThis.gc?.(), performance.memory?.usedJSHeapSize ?? NaN);

  const before = heap();
  await time('build', 1, () => {
    canvas.component = new Container({ components: Array.from({ length: count }, (_, n) => KINDS[kind](place(), n)) });
    frame();
  });
  row['bytes each'] = Math.round((heap() - before) / count);

  const root = canvas.component;
  root.tools.push(new MoveCommandTool(root, { target: 'children' }));
  async function timeDrag(name) {
    const { x, y } = root.components.findLast((component) => component instanceof Box);
    const step = (n) => (pointer('pointermove', x + 9 + 2 * n, y + 6), frame());
    await time(`${name} start`, 1, () => (pointer('pointerdown', x + 6, y + 6), step(0)));
    await time(name, name === 'drag' ? 41 : 5, (n) => step(n + 1));
    pointer('pointerup', x + 6, y + 6);
    frame();
  }
  await timeDrag('drag');
  await time('pan', 21, (n) => ((canvas.viewPosition = [5 * (n + 1), 3 * (n + 1)]), frame()));
  canvas.viewPosition = [0, 0];
  row['hit test'] = rounded(
    (await medianTime(5, () => Array.from({ length: 200 }, () => canvas.componentAt(...place())))) / 200,
  );
  await time('repaint', 3, () => (root.invalidateDraw(), frame()));
  canvas.selection = root.components.slice(-count / 10);
  await timeDrag('drag a tenth');
  return row;
}

async function tags(count) {
  const { canvas, frame } = mountCanvas();
  const random = seededRandom();
  const tag = () =>
    `<enable-box x="${random() * WIDTH}" y="${random() * HEIGHT}" width="12" height="12" fill="gold" movable></enable-box>`;
  const markup = Array.from({ length: count }, tag).join('');
  return {
    scene: `${count.toLocaleString('en')} tags`,
    build: rounded(await medianTime(1, () => ((canvas.innerHTML = markup), frame()))),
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
  return [
    await scene('boxes', 1000),
    await scene('boxes', 100_000),
    await scene('mixed', 100_000),
    await tags(5000),
    await layout(20, 10),
  ];
}
