import { LitElement, type PropertyDeclaration } from 'lit';

type Listener<Target, E> = (this: Target, event: E) => unknown;

export interface TypedElement<Events> {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<this, Events[Type]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<this, HTMLElementEventMap[Type]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<this, Events[Type]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<this, HTMLElementEventMap[Type]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type DetailOf<E> = E extends CustomEvent<infer Detail> ? Detail : never;

/**
 * The base of every element. `Events` maps each event's name to its class. The names are typed on the
 * element and not in the global map, since two elements give `selection-change` different details.
 */
export abstract class TypedElement<Events> extends LitElement {
  readonly #defaults = new Map<PropertyKey, unknown>();

  /**
   * A framework takes a property away with `undefined`, `null` or `''`, and so does removing its attribute.
   * A plain field then goes back to its first value. An accessor, which is never `undefined`, sees to that itself.
   */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (!name) return;
    const [value, first]: unknown[] = [Reflect.get(this, name), this.#defaults.get(name)];
    if (first === undefined) {
      if (old === undefined) this.#defaults.set(name, value);
    } else if ((value ?? '') === '' && value !== first) Reflect.set(this, name, first);
  }

  /** Dispatches an event, which bubbles unless `init` says otherwise. False if it was cancelled. */
  protected emit<Type extends keyof Events & string>(
    type: Type,
    detail: DetailOf<Events[Type]>,
    init?: EventInit,
  ): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { bubbles: true, composed: init?.bubbles ?? true, ...init, detail }),
    );
  }

  /** Fires `error`, and gives the message to show. It does not bubble, or `window.onerror` would get it. */
  protected emitError(error: unknown): string {
    const message = error instanceof Error ? error.message : String(error);
    this.dispatchEvent(new ErrorEvent('error', { error, message }));
    return message;
  }
}
