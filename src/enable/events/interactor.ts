import { HasTraits, stringTrait } from '../../traits/index.js';
import type { EnableWindow } from '../window/enable-window.js';
import { handlerName, type EventOfSuffix, type EventSuffix, type NormalHandlers } from './handlers.js';
import { warnOfMisspeltHandlers } from './misspelt-handlers.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It lets a subclass override the handlers.
export interface Interactor extends NormalHandlers {}

/** Anything that takes events: a component, a tool or an overlay. It is a state machine. */
export class Interactor extends HasTraits.with({
  /** Picks the handlers. In the state `dragging`, a `leftUp` goes to the method `draggingLeftUp`. */
  eventState: stringTrait('normal'),
}) {
  /** Calls the handler for `suffix` in the present state, if there is one. */
  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    warnOfMisspeltHandlers(this, this.eventState);
    const handler: unknown = Reflect.get(this, handlerName(this.eventState, suffix));
    if (typeof handler === 'function') handler.call(this, event);
  }

  /** Called when a window stops showing this, or its component, to drop timers and buffers. */
  cleanup(window: EnableWindow): void;
  cleanup(): void {
    // For subclasses.
  }
}
