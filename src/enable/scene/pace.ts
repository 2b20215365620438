import type { GraphicsContext } from '../../kiva/index.js';

/** Drawing that can be paused between components. Nothing is drawn until it is iterated. */
export type Drawing = Iterable<void, void>;

/** What is left of a drawing that was done in one go. */
export const DRAWN: Drawing = [];

/**
 * A canvas only records what it is told, and may take several times as long to rasterise that. So it is made to
 * catch up after this many milliseconds, and the clock is read again.
 */
const RECORDING_MS = 3;

/** Runs a drawing for a while at a time. */
export class Pace {
  /** How many components have been drawn or passed over. */
  done = 0;
  #due = Infinity;
  #probe: GraphicsContext | null = null;

  constructor(private readonly gc: GraphicsContext) {}

  /** Counts some components as done, and tells whether the drawing should yield. */
  step(count: number): boolean {
    this.done += count;
    return this.#due < Infinity && performance.now() >= this.#due;
  }

  /** Draws at least one component, and then until a time of `performance.now()`. True once all is drawn. */
  run(drawing: Iterator<void>, until: number): boolean {
    do {
      this.#due = until < Infinity ? Math.min(until, performance.now() + RECORDING_MS) : until;
      if (drawing.next().done) return true;
      this.rasterise();
    } while (performance.now() < until);
    return false;
  }

  /** Using a canvas as an image makes it catch up. Reading a pixel would too, but would take it off the GPU. */
  rasterise(): void {
    this.#probe ??= this.gc.createLayer(1, 1, 1);
    this.#probe?.drawImage(this.gc);
    this.#probe?.clearRect(0, 0, 1, 1);
  }
}
