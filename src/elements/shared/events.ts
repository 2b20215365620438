/**
 * Typed events. `Events` maps each event's name to its class. The names are typed on the element and not in
 * the global map, since two elements give `selection-change` different details.
 */

type Listener<Target, E> = (this: Target, event: E) => unknown;

/** The type of `addEventListener` and of `removeEventListener`. */
export interface Listen<Target, Events, Options> {
  <Type extends keyof Events>(type: Type, listener: Listener<Target, Events[Type]>, options?: boolean | Options): void;
  <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<Target, HTMLElementEventMap[Type]>,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}

export type DetailOf<E> = E extends CustomEvent<infer Detail> ? Detail : never;

/** Dispatches an event, which bubbles unless `init` says otherwise. False if it was cancelled. */
export function emit(element: Element, type: string, detail: unknown, init?: EventInit): boolean {
  return element.dispatchEvent(
    new CustomEvent(type, { bubbles: true, composed: init?.bubbles ?? true, ...init, detail }),
  );
}

/** Fires `error`, and gives the message to show. It does not bubble, or `window.onerror` would get it. */
export function emitError(element: Element, error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  element.dispatchEvent(new ErrorEvent('error', { error, message }));
  return message;
}
