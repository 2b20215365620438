import { Ellipse } from 'enable-elements';
import { countDifferences, pixelsOf } from './driver.js';

/**
 * A grid of shapes that each take at least 3 ms to draw while `log.isSlow`. Each drawing is noted in `log.draws`, with
 * the number of the task that it was in.
 */
export function slowShapes(columns = 8, rows = 6) {
  const log = { draws: [], isSlow: true, task: 0 };
  class Slow extends Ellipse {
    drawMainlayer(gc, viewBounds, mode) {
      for (const end = performance.now() + 3; log.isSlow && performance.now() < end;);
      if (log.draws.at(-1)?.task !== log.task) queueMicrotask(() => log.task++);
      log.draws.push({ shape: this, mode, task: log.task });
      super.drawMainlayer(gc);
    }
  }
  const shapes = Array.from({ length: columns * rows }, (_, at) => {
    const [x, y] = [50 * (at % columns), 50 * Math.floor(at / columns)];
    return new Slow({ rect: [x + 0.3, y + 0.6, 56, 56], fill: 'gold' });
  });
  return { shapes, log };
}

/** The most drawings that any one task has had. */
export function mostInATask({ draws }) {
  const counts = new Map();
  for (const { task } of draws) counts.set(task, (counts.get(task) ?? 0) + 1);
  return Math.max(...counts.values());
}

/** How many bytes of the picture a whole repaint changes. */
export function differenceFromWhole(canvas) {
  const shown = pixelsOf(canvas);
  canvas.component.invalidateDraw();
  canvas.flush();
  return countDifferences(shown, pixelsOf(canvas));
}
