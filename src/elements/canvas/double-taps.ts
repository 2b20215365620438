/** How soon a second tap must come, in milliseconds, and how near, in CSS pixels. */
const [INTERVAL, REACH] = [400, 16];

const isNear = (a: PointerEvent, b: PointerEvent) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) <= REACH;

/** Notices a finger's double tap. Browsers make no `dblclick` of touches that the page has taken. */
export class DoubleTaps {
  #press: PointerEvent | null = null;
  #lastTap: PointerEvent | null = null;
  #doubledAt = -Infinity;

  press(event: PointerEvent): void {
    [this.#press, this.#doubledAt] = [event, -Infinity];
  }

  /** Whether this release ends a double tap. */
  release(event: PointerEvent): boolean {
    const [press, last] = [this.#press, this.#lastTap];
    const isTap = event.pointerType === 'touch' && press !== null && isNear(press, event);
    const isDouble = isTap && last !== null && press.timeStamp - last.timeStamp < INTERVAL && isNear(last, event);
    this.#lastTap = isTap && !isDouble ? event : null;
    if (isDouble) this.#doubledAt = event.timeStamp;
    return isDouble;
  }

  /** Whether an event of the browser's belongs to a double tap that has been noticed here. */
  hasJustDoubled(event: Event): boolean {
    return event.timeStamp - this.#doubledAt < INTERVAL;
  }
}
