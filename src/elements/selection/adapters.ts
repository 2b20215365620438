/** The selections of the elements, as lists of items. Only public members are used, so the elements pay nothing. */

import type { AbstractDataModel, ItemIndex, RowIndex } from '../../data-view/index.js';
import type { Component, Container, Viewport } from '../../enable/index.js';
import { HasTraits, sameItems } from '../../traits/index.js';
import type { CanvasElement } from '../canvas/canvas-element.js';
import type { DataViewElement } from '../data-view/data-view-element.js';
import type { FormElement } from '../form/form-element.js';
import { RowWatcher } from './row-watcher.js';

export type ItemOf = (own: unknown) => unknown;

/** A `Place` is where an element has an item: a component, or a row. */
export interface Adapter<Place> {
  /** Whether it can select only so many. */
  readonly most: number;
  itemAt(place: Place): unknown;
  selected(): Iterable<Place>;
  /** The places that may hold the items. */
  candidates(items: readonly unknown[]): Iterable<Place>;
  select(places: readonly Place[]): void;
  /** Tells of a change of the selection or, before any that it causes, of the items. */
  watch?(selectionChanged: () => void, itemsChanged: () => void): () => void;
}

const MOST = { none: 0, single: 1, extended: Infinity };

function listen(element: Element, type: string, listener: () => void): () => void {
  // Those of elements inside it bubble.
  const own = (event: Event) => event.target === element && listener();
  element.addEventListener(type, own);
  return () => element.removeEventListener(type, own);
}

function* sceneOf(root: Component): Generator<Component> {
  if (!root.visible) return;
  yield root;
  const { components, component: shown } = root as Partial<Container & Viewport>;
  for (const child of components ?? (shown ? [shown] : [])) yield* sceneOf(child);
}

export const canvasAdapter = (canvas: CanvasElement, itemOf: ItemOf): Adapter<Component> => ({
  get most() {
    return MOST[canvas.selectionMode];
  },
  itemAt: itemOf,
  selected: () => canvas.selection,
  candidates: () => sceneOf(canvas.component),
  select(components) {
    canvas.selection = components;
    const [only] = components;
    if (only && components.length === 1 && canvas.zoomable) canvas.reveal(only);
  },
  watch: (selectionChanged) => listen(canvas, 'selection-change', selectionChanged),
});

/** What a model that has records, or that arranges another, has besides. */
type Model = AbstractDataModel & {
  getRecord?(row: RowIndex): unknown;
  readonly source?: Model;
  toSourceRow?(row: RowIndex): RowIndex;
};

/** A model that has no records has only its rows to go by. */
function recordAt(model: Model, row: RowIndex): unknown {
  if (model.source && model.toSourceRow) return recordAt(model.source, model.toSourceRow(row));
  return model.getRecord ? model.getRecord(row) : row.join('.');
}

export const dataViewAdapter = (view: DataViewElement, itemOf: ItemOf): Adapter<RowIndex> => ({
  get most() {
    return view.selectionType === 'column' ? 0 : MOST[view.selectionMode];
  },
  itemAt(row) {
    const record = view.dataModel ? recordAt(view.dataModel, row) : undefined;
    return record === undefined ? undefined : itemOf(record);
  },
  selected: () => (view.selectionType === 'column' ? [] : view.selection.map(([row]) => row)),
  candidates: () => (view.dataModel ? view.shownRows() : []),
  select(rows) {
    const columns = view.selectionType === 'row' ? [[]] : view.columnOrder.slice(0, this.most);
    view.selection = rows.flatMap((row) => columns.map((column): ItemIndex => [row, column]));
    const last = rows.at(-1);
    if (last) view.scrollToItem(last);
  },
  watch(selectionChanged, itemsChanged) {
    const rows = new RowWatcher(view, itemsChanged);
    const stopListening = listen(view, 'selection-change', () => {
      rows.catchUp();
      selectionChanged();
    });
    return () => {
      stopListening();
      rows.stop();
    };
  },
});

/** A form has whatever it is given, and edits those of the items that have traits. */
export function formAdapter(form: FormElement): Adapter<unknown> {
  let items: readonly unknown[] = [];
  const editable = () => items.filter((item) => item instanceof HasTraits);
  return {
    most: Infinity,
    itemAt: (item) => item,
    selected: () => (sameItems(form.objects, editable()) ? items : form.objects),
    candidates: (given) => given,
    select(given) {
      items = given;
      form.objects = editable();
    },
  };
}
