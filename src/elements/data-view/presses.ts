import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Gesture } from '../../data-view/view/index.js';
import { followDrag, type DragHandlers } from '../shared/follow-drag.js';

export function gestureOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): Gesture {
  if (ctrlKey || metaKey) return shiftKey ? 'add' : 'toggle';
  return shiftKey ? 'extend' : 'replace';
}

/** The one drag that a view is following. */
export class Presses implements ReactiveController {
  #stop: (() => void) | null = null;

  /** Whether the drag has not yet ended. */
  isHeld = false;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.stop();
  }

  follow(press: PointerEvent, handlers: DragHandlers): void {
    this.stop();
    this.isHeld = press.button === 0;
    const end = (release: PointerEvent | null) => {
      this.isHeld = false;
      handlers.end?.(release);
      this.host.requestUpdate();
    };
    this.#stop = followDrag(press, { ...handlers, end });
  }

  stop(): void {
    this.#stop?.();
    this.#stop = null;
  }
}
