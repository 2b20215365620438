// The canvas workloads, for any subject: 1280 × 800, with 12 × 12 filled and stroked boxes at seeded places.
// Each step changes the scene, paints at once, and reads a pixel back, so that rasterising is counted. The
// top box is red, and after each workload it must be found where it should be.
//
// A subject is given an element to fill and gives, in pixels from the top left: build(boxes), grab(x, y),
// dragBy(dx, dy), release(), panTo(dx, dy), hit(x, y), canvases(), and perhaps repaint(). Each paints before it returns.

import { afterFrame, heapSize, medianTime, seededRandom } from './measure.js';

export const [WIDTH, HEIGHT, SIDE] = [1280, 800, 12];

const FILLS = ['gold', 'teal', 'plum', 'lime', 'pink', 'cyan', 'tan', 'silver'];

/** With `isVaried` the boxes have eight fills in turn, and are added one at a time. */
export async function measureScene({ subject: path, count = 100_000, isVaried = false, kind, looks }) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText = `position: relative; width: ${WIDTH}px; height: ${HEIGHT}px`;
  const subject = await (await import(path)).default(holder, { isVaried, kind, looks });
  const random = seededRandom();
  const place = () => ({ x: random() * (WIDTH - SIDE), y: random() * (HEIGHT - SIDE) });
  const boxes = Array.from({ length: count - 1 }, (_, at) => ({
    ...place(),
    fill: FILLS[isVaried ? at % 8 : 0],
  })).concat({
    x: 300,
    y: 300,
    fill: 'red',
  });

  const pixelsAt = (x, y) =>
    subject.canvases().map((canvas) =>
      canvas
        .getContext('2d')
        .getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1)
        .data.join(),
    );
  const timed = (runs, step) => medianTime(runs, (run) => (step(run), pixelsAt(0, 0)));
  function expectRedAt(x, y, when) {
    if (!pixelsAt(x + 6, y + 6).includes('255,0,0,255')) throw new Error(`${path} did not draw ${when}.`);
  }

  await afterFrame();
  const [figures, before] = [{}, await heapSize()];
  figures.build = await timed(1, () => subject.build(boxes));
  expectRedAt(300, 300, 'its first frame');
  figures['bytes a shape'] = ((await heapSize()) - before) / boxes.length;

  figures['drag start'] = await timed(1, () => (subject.grab(306, 306), subject.dragBy(3, 0)));
  figures.drag = await timed(41, (run) => subject.dragBy(3 * (run + 2), 0));
  subject.release();
  expectRedAt(426, 300, 'the drag');

  const points = Array.from({ length: 100 }, place);
  figures['hit test'] = (await medianTime(5, () => points.forEach(({ x, y }) => subject.hit(x, y)))) / points.length;
  if (!subject.hit(432, 306)) throw new Error(`${path} found nothing under the red box.`);

  if (subject.repaint) figures.repaint = await timed(5, () => subject.repaint());
  expectRedAt(426, 300, 'the repaint');

  figures.pan = await timed(11, (run) => subject.panTo(5 * (run + 1), 3 * (run + 1)));
  expectRedAt(426 + 55, 300 + 33, 'the pan');
  return { ...figures, ...(await subject.more?.(timed)) };
}
