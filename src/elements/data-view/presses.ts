import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Gesture } from '../../data-view/view/index.js';

export function gestureOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): Gesture {
  if (ctrlKey || metaKey) return shiftKey ? 'add' : 'toggle';
  return shiftKey ? 'extend' : 'replace';
}

/** The one press that a view is following. */
export class Presses implements ReactiveController {
  #current: AbortController | null = null;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#current?.abort();
  }

  /** Ends the last gesture, and gives what ends the next. Its listeners go on the window, to go on outside the element. */
  track(): AbortController {
    this.#current?.abort();
    return (this.#current = new AbortController());
  }
}
