import {
  SelectionError,
  SelectionService,
  type ListSelection,
  type SelectionProvider,
  type SetSelectionOptions,
} from '../../selection/index.js';
import { describeValue, reportUncaught, sameItems } from '../../traits/index.js';
import type { CanvasElement } from '../canvas/canvas-element.js';
import type { DataViewElement } from '../data-view/data-view-element.js';
import type { FormElement } from '../form/form-element.js';
import { canvasAdapter, dataViewAdapter, formAdapter, type Adapter, type ItemOf } from './adapters.js';

export type SelectingElement = CanvasElement | DataViewElement | FormElement;

/** The options of `selectionProviderFor`. */
export interface SelectionProviderOptions {
  /** The default is the element's `id`, or one that is made up if it has none. */
  readonly id?: string;
  /** The item that a canvas's component or a table's record stands for, or `undefined` for none. The default is itself. */
  itemOf?(own: unknown): unknown;
}

class ElementProvider<Place> implements SelectionProvider {
  readonly #observers = new Set<{ readonly of: 'selection' | 'items'; readonly call: () => void }>();
  #stopWatching: (() => void) | undefined;
  /** What observers last heard. An element tells of a move within a row too, and of some assignments but not all. */
  #told: readonly unknown[] = [];

  constructor(
    readonly providerId: string,
    private readonly adapter: Adapter<Place>,
  ) {}

  getSelection(): ListSelection {
    const items = new Set(Array.from(this.adapter.selected(), (place) => this.adapter.itemAt(place)));
    items.delete(undefined);
    return { providerId: this.providerId, items: [...items] };
  }

  setSelection(items: readonly unknown[], { ignoreMissing = false }: SetSelectionOptions = {}): void {
    const { adapter, providerId } = this;
    const wanted = [...new Set(items)];
    // Selecting again would move a table's anchor, and scroll.
    if (sameItems(wanted, this.getSelection().items) && wanted.length > 0) return;
    const places = this.#placesOf(wanted);
    const found = wanted.filter((item) => places.has(item));
    if (!ignoreMissing && found.length < wanted.length) {
      const missing = wanted.filter((item) => !places.has(item));
      throw new SelectionError(`${describeValue(providerId)} does not show ${describeValue(missing)}.`);
    }
    if (!ignoreMissing && found.length > adapter.most)
      throw new SelectionError(`${describeValue(providerId)} selects at most ${adapter.most}, not ${found.length}.`);
    const chosen = found.slice(Math.max(0, found.length - adapter.most));
    const now = new Set(this.getSelection().items);
    if (now.size === 0 || now.size !== chosen.length || !chosen.every((item) => now.has(item)))
      adapter.select(chosen.map((item) => places.get(item) as Place));
    this.#selectionChanged();
  }

  observe(_: 'selection', observer: () => void): () => void {
    return this.#add('selection', observer);
  }

  observeItems(observer: () => void): () => void {
    return this.#add('items', observer);
  }

  /** The first place of each item. It looks no further than it must. */
  #placesOf(items: readonly unknown[]): Map<unknown, Place> {
    const [places, left] = [new Map<unknown, Place>(), new Set(items)];
    for (const place of left.size > 0 ? this.adapter.candidates(items) : []) {
      const item = this.adapter.itemAt(place);
      if (left.delete(item)) places.set(item, place);
      if (left.size === 0) break;
    }
    return places;
  }

  /** The element refers to its provider only while that is observed. */
  #add(of: 'selection' | 'items', call: () => void): () => void {
    if (this.#observers.size === 0) {
      this.#told = this.getSelection().items;
      this.#stopWatching = this.adapter.watch?.(
        () => this.#selectionChanged(),
        () => this.#tell('items'),
      );
    }
    const observer = { of, call };
    this.#observers.add(observer);
    return () => {
      if (this.#observers.delete(observer) && this.#observers.size === 0) this.#stopWatching?.();
    };
  }

  #selectionChanged(): void {
    const { items } = this.getSelection();
    if (sameItems(items, this.#told)) return;
    this.#told = items;
    this.#tell('selection');
  }

  #tell(of: 'selection' | 'items'): void {
    for (const observer of [...this.#observers]) {
      try {
        if (observer.of === of && this.#observers.has(observer)) observer.call();
      } catch (error) {
        reportUncaught(error);
      }
    }
  }
}

/** By their members, so that none of the classes is downloaded for this. */
function adapterFor(element: SelectingElement, itemOf: ItemOf): Adapter<unknown> {
  const has = (name: string) => name in Object(element);
  if (has('clientToScene')) return canvasAdapter(element as CanvasElement, itemOf);
  if (has('shownRows')) return dataViewAdapter(element as DataViewElement, itemOf);
  if (has('object') && has('commandStack')) return formAdapter(element as FormElement);
  throw new SelectionError(
    `Only a canvas, a data view or a form whose tag is registered has a selection, not ${describeValue(element)}.`,
  );
}

let unnamed = 0;

/** A provider for a `SelectionService`. Its items are a canvas's components, a data view's records or a form's objects. */
export function selectionProviderFor(
  element: SelectingElement,
  options: SelectionProviderOptions = {},
): SelectionProvider {
  const adapter = adapterFor(element, (own) => (options.itemOf ? options.itemOf(own) : own));
  return new ElementProvider(options.id ?? (element.id || `${element.localName} ${++unnamed}`), adapter);
}

/**
 * Has elements, and any other providers, share one selection until the returned function is called.
 *
 * @param options With a `service`, they are registered there for that long.
 * @example
 * shareSelection([canvas, table, form]);
 */
export function shareSelection(
  members: readonly (SelectingElement | SelectionProvider)[],
  { service = new SelectionService() }: { readonly service?: SelectionService } = {},
): () => void {
  const providers = members.map((member) =>
    'providerId' in Object(member) ? (member as SelectionProvider) : selectionProviderFor(member as SelectingElement),
  );
  const stops: (() => void)[] = [];
  const stop = () => stops.splice(0).forEach((each) => each());
  try {
    for (const provider of providers) {
      service.addSelectionProvider(provider);
      stops.push(() => service.removeSelectionProvider(provider));
    }
    stops.push(service.link(...providers.map(({ providerId }) => providerId)));
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
