import { HasTraits, type TraitChange } from '../../traits/index.js';
import { compareRows, type RowIndex } from '../indices.js';
import type { RecordDataModel } from './record-data-model.js';

/** What is known of an object that has been read: a record, or something inside one. */
interface Sighting {
  /** Where it was last read. */
  row: RowIndex;
  /** Whether it is in two rows or inside a record, so that no one row is its own. */
  isShared: boolean;
  /** Its children, as views last knew them. */
  children: unknown[] | null;
}

/** What a watcher needs of its model that is not public. */
interface ModelAccess {
  childrenOf(record: unknown): unknown[] | null;
  find(record: unknown): RowIndex | undefined;
  /** Whether the model is making a change that it will announce itself. */
  isUpdating(): boolean;
  allValuesChanged(): void;
  /** Tells views where records have gone. */
  catchUp(): void;
}

/**
 * Turns changes of records' traits into their model's events. Each is observed from when it is first read, so a
 * long table or a collapsed tree costs nothing for what was never shown. Neither side keeps the other alive.
 */
export class RecordWatcher {
  readonly #sightings = new WeakMap<object, Sighting>();
  readonly #self = new WeakRef(this);

  constructor(
    private readonly model: RecordDataModel,
    private readonly access: ModelAccess,
  ) {}

  /** @param contents What was read inside the record. */
  watch(record: HasTraits, row: RowIndex, contents: readonly unknown[] = []): void {
    const sighting = this.#sight(record, row);
    sighting.isShared ||= compareRows(sighting.row, row) !== 0 && this.model.getRecord(sighting.row) === record;
    sighting.row = row;
    for (const inner of contents)
      if (inner instanceof HasTraits && inner !== record) this.#sight(inner, row).isShared = true;
  }

  #sight(object: HasTraits, row: RowIndex): Sighting {
    let sighting = this.#sightings.get(object);
    if (!sighting) {
      this.#sightings.set(object, (sighting = { row, isShared: false, children: this.access.childrenOf(object) }));
      RecordWatcher.#observe(object, this.#self);
    }
    return sighting;
  }

  /** Static, so that the observer cannot hold on to a watcher. */
  static #observe(object: HasTraits, ref: WeakRef<RecordWatcher>): void {
    const stop = object.observe('*', (change) => {
      const watcher = ref.deref();
      if (!watcher || !watcher.#tell(change)) stop();
    });
  }

  /** False if the object has left the model, and is forgotten. */
  #tell(change: TraitChange): boolean {
    const { model, access } = this;
    const { object, name } = change;
    const sighting = this.#sightings.get(object) as Sighting;
    const [before, after] = [sighting.children, (sighting.children = access.childrenOf(object))];
    const isSplice =
      after !== null && name.endsWith('.items') && Reflect.get(object, name.replace('.items', '')) === after;
    if (isSplice && access.isUpdating()) return true;
    if (sighting.isShared) {
      if (isSplice || before !== after) model.fire('structureChanged');
      else access.allValuesChanged();
      return true;
    }
    const row = model.getRecord(sighting.row) === object ? sighting.row : access.find(object);
    if (!row) {
      this.#sightings.delete(object);
      return false;
    }
    sighting.row = row;
    if (isSplice) this.#spliced(row, change);
    else if (before !== after) access.catchUp();
    const count = model.getColumnCount();
    model.fire('valuesChanged', [row, [], row, count > 0 ? [count - 1] : []]);
    return true;
  }

  #spliced(parent: RowIndex, change: TraitChange): void {
    const { index = 0, old: removed, new: added } = change as TraitChange<unknown[]> & { old: unknown[] };
    if (removed.length === 0) this.model.fire('rowsInserted', { parent, index, count: added.length });
    else if (added.length === 0) this.model.fire('rowsRemoved', { parent, index, count: removed.length });
    else this.access.catchUp();
  }
}
