import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { emit, emitError, type DetailOf, type Listen } from './events.js';
import { createPlacedRoot } from './placed-styles.js';
import { unwrapTranslations } from './translated-text.js';

/** The base of every element that has a template. */
export abstract class TypedElement<Events> extends LitElement {
  declare addEventListener: Listen<this, Events, AddEventListenerOptions>;
  declare removeEventListener: Listen<this, Events, EventListenerOptions>;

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

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return createPlacedRoot(this);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    unwrapTranslations(this.renderRoot);
    super.update(changed);
  }

  /** @internal */
  protected emit<Type extends keyof Events & string>(
    type: Type,
    detail: DetailOf<Events[Type]>,
    init?: EventInit,
  ): boolean {
    return emit(this, type, detail, init);
  }

  /** @internal */
  protected emitError(error: unknown): string {
    return emitError(this, error);
  }
}
