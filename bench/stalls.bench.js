// The longest that the page must wait, in milliseconds, during and after work on a large scene. A time is until the
// picture is finished, which is then checked against a whole repaint.

import {
  Box,
  Container,
  Ellipse,
  ImageComponent,
  Label,
  Line,
  loadImage,
  readScene,
  sceneToJSON,
} from 'enable-elements';
import { afterFrame, inBackground, median, rounded, seededRandom } from './measure.js';
import { HEIGHT, SIDE, WIDTH } from './scene-workloads.js';

function sceneOf(count, isMixed) {
  const random = seededRandom();
  const shape = (_, index) => {
    const [x, y] = [random() * (WIDTH - SIDE), random() * (HEIGHT - SIDE)];
    if (isMixed && index % 20 === 0) return new Label({ x, y, text: 'R1' });
    const Kind = isMixed ? [Box, Ellipse, Line][index % 3] : Box;
    return new Kind({ x, y, width: SIDE, height: SIDE, fill: 'gold', stroke: 'navy' });
  };
  return new Container({ components: Array.from({ length: count }, shape) });
}

async function show(scene) {
  const canvas = document.body.appendChild(document.createElement('enable-canvas'));
  canvas.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  Object.assign(canvas, { zoomable: true, component: scene });
  canvas.flush();
  await afterFrame();
  // Building leaves garbage, whose collection is no part of what follows.
  await globalThis.gc({ type: 'major', execution: 'async' });
  return canvas;
}

const STILL = 500;

/** Resolves with the time of the last drawing on any canvas, once there has been none for a while. */
async function untilStill() {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { drawImage } = prototype;
  let last = performance.now();
  prototype.drawImage = function (...given) {
    last = performance.now();
    drawImage.apply(this, given);
  };
  while (performance.now() < last + STILL) await afterFrame();
  prototype.drawImage = drawImage;
  return last;
}

async function measureGesture(canvas, steps) {
  let wait = 0;
  const { longest } = await inBackground(async () => {
    for (const event of steps) {
      canvas.dispatchEvent(event);
      await afterFrame();
    }
    const end = performance.now();
    wait = (await untilStill()) - end;
  });
  const raster = canvas.shadowRoot.querySelector('canvas');
  const shown = raster.toDataURL();
  canvas.component.invalidateDraw();
  canvas.flush();
  if (raster.toDataURL() !== shown) throw new Error('The finished picture is not that of a whole repaint.');
  await afterFrame();
  return { time: rounded(wait), 'longest task': rounded(longest) };
}

const wheel = (deltaY) =>
  Array.from({ length: 15 }, () => new WheelEvent('wheel', { clientX: 640, clientY: 400, deltaY }));

const pointer = (type, step, buttons) =>
  new PointerEvent(type, { clientX: 300 + 12 * step, clientY: 200 + 7 * step, button: 1, buttons, pointerId: 1 });

export async function measureGestures({ count, isMixed }) {
  const canvas = await show(sceneOf(count, isMixed));
  const moves = Array.from({ length: 30 }, (_, step) => pointer('pointermove', step + 1, 4));
  const zoomIn = await measureGesture(canvas, wheel(-30));
  const [zoom, [x]] = [canvas.zoom, canvas.viewPosition];
  const pan = await measureGesture(canvas, [pointer('pointerdown', 0, 4), ...moves, pointer('pointerup', 30, 0)]);
  if (zoom === 1 || canvas.viewPosition[0] === x) throw new Error('The view did not move.');
  return { 'zoom in': zoomIn, pan, 'zoom out': await measureGesture(canvas, wheel(40)) };
}

async function measure(action) {
  const { ms, longest } = await inBackground(action);
  return { time: rounded(ms), 'longest task': rounded(longest) };
}

async function measureExports(canvas, options) {
  const figures = {};
  // The code is loaded and compiled first, on a small area.
  for (const format of ['png', 'svg', 'pdf']) await canvas.export(format, { area: [0, 0, 8, 8] });
  for (const format of ['png', 'svg', 'pdf'])
    figures[`export ${format}`] = await measure(() => canvas.export(format, options));
  return figures;
}

export async function measureSceneFiles({ count }) {
  const canvas = await show(sceneOf(count));
  const figures = await measureExports(canvas, { area: 'scene' });
  const file = new Blob([JSON.stringify(sceneToJSON(canvas.component))]);
  canvas.component = null;
  await globalThis.gc({ type: 'major', execution: 'async' });
  figures['read and show'] = await measure(async () => {
    canvas.component = await readScene(file);
    await untilStill();
  });
  figures['read and show'].time -= STILL;
  return figures;
}

/** A photograph, of which a margin is cropped away, so that its file cannot be passed on as it is. */
export async function measureImageFiles() {
  const [random, small, large] = [seededRandom(), new OffscreenCanvas(800, 600), new OffscreenCanvas(8000, 6000)];
  const noise = new ImageData(800, 600);
  noise.data.forEach((_, at) => (noise.data[at] = at % 4 === 3 ? 255 : random() * 256));
  small.getContext('2d').putImageData(noise, 0, 0);
  large.getContext('2d').drawImage(small, 0, 0, 8000, 6000);
  const image = await loadImage(await large.convertToBlob({ type: 'image/jpeg' }));
  const canvas = await show(new Container({ components: [new ImageComponent({ image })] }));
  return measureExports(canvas, { area: [100, 100, 7800, 5800] });
}

const SCENES = {
  '100,000 boxes': { count: 100_000 },
  '1,000,000 boxes': { count: 1_000_000 },
  '100,000 at pixel ratio 2': { count: 100_000, pixelRatio: 2 },
  '100,000 of mixed kinds': { count: 100_000, isMixed: true },
  '1,000,000 of mixed kinds': { count: 1_000_000, isMixed: true },
};

/** The median of three pages counts, but the largest scenes are run once. */
async function rowsOf(workload, optionsByName) {
  const rows = {};
  for (const [scene, options] of Object.entries(optionsByName)) {
    const runs = [];
    while (runs.length < (options.count === 100_000 ? 3 : 1))
      runs.push(await globalThis.inNewPage('./stalls.bench.js', workload, options));
    for (const name of Object.keys(runs[0])) {
      const [time, longest] = ['time', 'longest task'].map((figure) => median(runs.map((run) => run[name][figure])));
      rows[`${scene}: ${name}`] = { time, 'longest task': longest, ok: longest <= 50 };
    }
  }
  return rows;
}

export default async function () {
  return {
    gestures: await rowsOf('measureGestures', SCENES),
    files: {
      ...(await rowsOf('measureSceneFiles', { '100,000 boxes': { count: 100_000 } })),
      ...(await rowsOf('measureImageFiles', { '8000 × 6000 JPEG': {} })),
    },
  };
}
