// Drives a window with no DOM.

import { EnableKeyEvent, EnableMouseEvent, EnableWindow } from 'enable-elements/enable';

export function windowOf(component, options) {
  return new EnableWindow({ component, width: 640, height: 600, ...options });
}

export function mouse(window, suffix, [x, y], init) {
  const event = new EnableMouseEvent({ x, y, ...init });
  window.dispatch(event, suffix);
  return event;
}

export function key(window, name, init) {
  const event = new EnableKeyEvent({ key: name, ...init });
  window.dispatch(event, 'keyPressed');
  return event;
}

/** Presses at the first point, moves through all of them, and releases at the last. */
export function drag(window, points, { button = 'left', beforeRelease, ...init } = {}) {
  const held = { ...init, [`${button}Down`]: true };
  mouse(window, `${button}Down`, points[0], held);
  for (const point of points) mouse(window, 'mouseMove', point, held);
  beforeRelease?.();
  mouse(window, `${button}Up`, points.at(-1), init);
}

export const click = (window, point, init) => drag(window, [point], init);
