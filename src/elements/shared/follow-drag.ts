import { windowOf } from './place.js';

export interface DragHandlers {
  /**
   * Given the distance from the press, in the window's pixels. Returning `true` has it called again at the next
   * frame though the pointer rests, which is how a view scrolls while a drag is held at its edge.
   */
  move(dx: number, dy: number, event: PointerEvent): unknown;
  /** The drag is over, however that came about. `release` is `null` if it was cancelled. */
  end?(release: PointerEvent | null): void;
  /** Escape was pressed, or the browser took the pointer. The default moves back to the press. */
  cancel?(): void;
  /** What captures the pointer. The default is the element that is listening to the press. */
  readonly handle?: Element;
  /** Whether capture waits for the first move, so that a plain click still goes to what was pressed. */
  readonly mayBeClick?: boolean;
}

/**
 * Follows the drag that a press of the main button, a finger or a pen starts: over frames, outside the window, and
 * when its release was never heard. Meanwhile nothing is selected, and no `draggable` ancestor takes over.
 * @returns A function that ends it, as if it had been cancelled where it is.
 */
export function followDrag(press: PointerEvent, handlers: DragHandlers): () => void {
  if (press.button !== 0) return () => undefined;
  const handle = handlers.handle ?? (press.currentTarget as Element);
  const view = windowOf(handle);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let [last, frame] = [press, 0];

  const capture = () => {
    try {
      handle.setPointerCapture(press.pointerId);
    } catch {
      // The pointer is a script's, or has gone already.
    }
  };
  const finish = (release: PointerEvent | null) => {
    if (listening.signal.aborted) return;
    listening.abort();
    view.cancelAnimationFrame(frame);
    handlers.end?.(release);
  };
  const follow = () => {
    view.cancelAnimationFrame(frame);
    const wantsMore = handlers.move(last.clientX - press.clientX, last.clientY - press.clientY, last) === true;
    if (wantsMore && !listening.signal.aborted) frame = view.requestAnimationFrame(follow);
  };
  const cancel = () => {
    if (handlers.cancel) handlers.cancel();
    else if (last !== press) handlers.move(0, 0, press);
    finish(null);
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void) =>
    view.addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), options);

  if (!handlers.mayBeClick) capture();
  on('pointermove', (event) => {
    if (!handle.isConnected) finish(null);
    else if (event.buttons === 0 && event.isTrusted) finish(last);
    else {
      if (handlers.mayBeClick && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK)
        capture();
      last = event;
      follow();
    }
  });
  on('pointerup', finish);
  on('pointercancel', cancel);
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  };
  view.addEventListener('keydown', onKey, options);
  const kept = new AbortController();
  listening.signal.addEventListener('abort', () => kept.abort());
  keepFromBrowser(handle, kept);
  return () => finish(null);
}

/** Until the press under way ends, it selects no text, and no `draggable` ancestor takes it over. */
export function keepFromBrowser(handle: Element, listening = new AbortController()): void {
  const [view, options] = [windowOf(handle), { capture: true, signal: listening.signal }];
  const prevent = (event: Event) => event.preventDefault();
  view.addEventListener('dragstart', prevent, options);
  // This one does not leave a shadow root.
  for (const target of [view, handle.getRootNode(), handle.shadowRoot])
    target?.addEventListener('selectstart', prevent, options);
  for (const type of ['pointerup', 'pointercancel', 'pointerdown'])
    view.addEventListener(type, () => listening.abort(), options);
}

/** How far a press may slip and still be a click. */
export const SLACK = 5;

/** The nearest value from `low` to `high`. If they cross, `low` wins. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
