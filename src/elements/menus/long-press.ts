import { windowOf } from '../shared/place.js';

/** Longer than Android takes to send a `contextmenu` of its own. */
const HOLD_MS = 650;
const SLACK = 10;

/**
 * Sends `contextmenu` for a finger or a pen that rests, unless the browser's has opened the menu. iOS never does, and others
 * do not where a drag may begin.
 */
export function watchLongPress(press: PointerEvent, isOpen: () => boolean): void {
  const [target] = press.composedPath() as [Element];
  if (press.pointerType === 'mouse' || !press.isPrimary) return;
  const view = windowOf(target);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const { clientX, clientY } = press;
  let isSent = false;
  const timer = view.setTimeout(() => {
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY, button: 2 };
    isSent = !isOpen() && !target.dispatchEvent(new view.MouseEvent('contextmenu', init));
  }, HOLD_MS);
  const stop = () => {
    view.clearTimeout(timer);
    listening.abort();
  };
  const hasStrayed = (event: PointerEvent) =>
    event.pointerId === press.pointerId && Math.hypot(event.clientX - clientX, event.clientY - clientY) > SLACK;
  view.addEventListener('pointermove', (event) => !isSent && hasStrayed(event) && stop(), options);
  view.addEventListener('contextmenu', (event) => event.isTrusted && isSent && event.preventDefault(), options);
  for (const type of ['pointerup', 'pointercancel']) view.addEventListener(type, () => isSent || stop(), options);
  view.addEventListener('pointerdown', stop, options);
  // Lifting the finger would otherwise click what is under it, which takes the focus from the menu.
  const onLift = (event: Event) => {
    if (isSent && event.cancelable) event.preventDefault();
    stop();
  };
  view.addEventListener('touchend', onLift, { ...options, passive: false });
}
