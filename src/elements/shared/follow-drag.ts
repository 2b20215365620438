/**
 * Follows the drag that `press` starts, giving the distance from the press in the viewport's pixels.
 * A drag that the browser cancels goes back to where it began. The listeners are on the pressed
 * element, which captures the pointer, so none outlives it.
 */
export function followDrag(press: PointerEvent, move: (dx: number, dy: number) => void, end?: () => void): void {
  if (press.button !== 0) return;
  const handle = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  const on = (type: 'pointermove' | 'pointercancel' | 'lostpointercapture', listener: (event: PointerEvent) => void) =>
    handle.addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), listening);
  handle.setPointerCapture(press.pointerId);
  on('pointermove', (event) => move(event.clientX - press.clientX, event.clientY - press.clientY));
  on('pointercancel', () => move(0, 0));
  on('lostpointercapture', () => {
    listening.abort();
    end?.();
  });
}

/** The nearest value from `low` to `high`. If they cross, `low` wins. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
