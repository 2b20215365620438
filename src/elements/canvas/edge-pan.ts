import type { EnableWindow } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import { windowOf } from '../shared/place.js';

/** How near to an edge counts as at it, in CSS pixels. The pointer cannot leave a canvas that fills the screen. */
const ZONE = 4;
/** How long the pointer must stay there first, in milliseconds. */
const DELAY = 200;
/** In CSS pixels a second: the least speed, what each pixel further out adds, and the most. */
const [SLOWEST, GAIN, FASTEST] = [150, 12, 1500];
/** A frame that took longer, in milliseconds, does not make the view leap. */
const LONGEST_FRAME = 50;

/** Pans a window while a drag is held at or past its edge. */
export class EdgePan {
  #request = 0;
  #velocity: Point = [0, 0];
  #dragOn: (() => void) | null = null;

  constructor(
    private readonly element: Element,
    private readonly getWindow: () => EnableWindow,
  ) {}

  /**
   * Call it after each move of a pressed pointer.
   *
   * @param dragOn Sends that move again, once the scene has moved under it.
   */
  follow([x, y]: Point, dragOn: () => void): void {
    const { width, height, pansAtEdge } = this.getWindow();
    const speed = (depth: number) => (depth > 0 ? Math.min(FASTEST, SLOWEST + GAIN * depth) : 0);
    const velocity = (at: number, length: number) => speed(at - length + ZONE) - speed(ZONE - at);
    [this.#velocity, this.#dragOn] = [[velocity(x, width), velocity(y, height)], dragOn];
    if (!pansAtEdge || this.#velocity.every((part) => part === 0)) this.stop();
    else if (!this.#request) this.#stepAfter(windowOf(this.element).performance.now() + DELAY);
  }

  stop(): void {
    windowOf(this.element).cancelAnimationFrame(this.#request);
    [this.#request, this.#dragOn] = [0, null];
  }

  #stepAfter(last: number): void {
    this.#request = windowOf(this.element).requestAnimationFrame((now) => {
      const window = this.getWindow();
      if (!window.pansAtEdge) {
        this.stop();
        return;
      }
      this.#stepAfter(Math.max(last, now));
      if (now <= last) return;
      const [[x, y], [dx, dy]] = [window.viewPosition, this.#velocity];
      const units = Math.min(now - last, LONGEST_FRAME) / 1000 / window.zoom;
      window.viewPosition = [x + dx * units, y + dy * units];
      this.#dragOn?.();
    });
  }
}
