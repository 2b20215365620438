import { matchRecords } from '../identity/match-records.js';
import { comparable } from '../identity/record-values.js';
import type { ItemIndex } from '../indices.js';
import type { AbstractDataAccessor } from './data-accessors.js';
import { toError } from './page-cache.js';
import type { PageEdit } from './page-requests.js';

/** The latest value of a cell, which the server has not confirmed. */
interface Unsaved {
  readonly edit: PageEdit;
  /** Where the cell is, or was last seen. */
  readonly place: () => ItemIndex;
  /** What the server has, as far as is known. */
  stored: unknown;
}

export interface FailedEdit extends Unsaved {
  readonly error: Error;
}

interface Server {
  save(edit: PageEdit): Promise<void>;
  keyOf(): ((record: unknown) => unknown) | null;
  /** Nothing is left to send. */
  settled(): void;
}

/**
 * Edits on their way to a server, one at a time and in order. A refusal cannot be told from an outage, so an edit that
 * fails is set aside until `retry`, and the others go on. A cell's newer value replaces one that waits or has failed.
 */
export class SaveQueue {
  /** Settles when each edit has been saved or has failed. */
  sending: Promise<void> | null = null;
  readonly #waiting = new Set<Unsaved>();
  readonly #failed = new Map<Unsaved, FailedEdit>();
  #current: Unsaved | null = null;
  readonly #cells = new Map<AbstractDataAccessor, Map<unknown, Unsaved>>();
  /** A record that is fetched again is another object with the same identity. */
  readonly #identities = new WeakMap<object, unknown>();

  constructor(private readonly server: Server) {}

  get size(): number {
    return this.#waiting.size + this.#failed.size + (this.#current ? 1 : 0);
  }

  /** Oldest first. */
  failures(): IterableIterator<FailedEdit> {
    return this.#failed.values();
  }

  get failedCount(): number {
    return this.#failed.size;
  }

  /** Writes the value to its record, and sends it. */
  add(edit: PageEdit, place: () => ItemIndex): void {
    const { record, accessor, value } = edit;
    const [cells, identity] = [this.#cellsOf(accessor), this.#identify(record)];
    const earlier = cells.get(identity);
    const unsaved = { edit, place, stored: earlier ? earlier.stored : accessor.getValue(record) };
    accessor.setValue(record, value);
    if (earlier && !this.#waiting.delete(earlier)) this.#failed.delete(earlier);
    cells.set(identity, unsaved);
    this.#waiting.add(unsaved);
    this.sending ??= this.#send();
  }

  retry(): void {
    const all = [...this.#failed.keys(), ...this.#waiting];
    this.#failed.clear();
    this.#waiting.clear();
    for (const unsaved of all) this.#waiting.add(unsaved);
    if (all.length > 0) this.sending ??= this.#send();
  }

  discardFailed(): void {
    for (const { edit, stored } of this.#failed.keys()) {
      edit.accessor.setValue(edit.record, stored);
      this.#cellsOf(edit.accessor).delete(this.#identify(edit.record));
    }
    this.#failed.clear();
  }

  /** Writes the unsaved values into rows that have just been fetched without them. */
  showIn(rows: readonly unknown[]): void {
    const all = [...this.#cells.values()].flatMap((cells) => [...cells.values()]);
    if (all.length === 0) return;
    const records = new Map(all.map(({ edit: { record } }) => [this.#identify(record), record]));
    // Without a key, a record is known by the values that the server has.
    for (const { edit, stored } of all) edit.accessor.setValue(edit.record, stored);
    const match = matchRecords([...records.values()], rows, { keyOf: this.server.keyOf(), isUnordered: true });
    const copies = new Map([...records.keys()].map((identity, at) => [identity, rows[match(at)]]));
    for (const { edit } of all) {
      const identity = this.#identify(edit.record);
      const copy = copies.get(identity);
      edit.accessor.setValue(edit.record, edit.value);
      if (!copy) continue;
      this.#identities.set(copy, identity);
      edit.accessor.setValue(copy, edit.value);
    }
  }

  #cellsOf(accessor: AbstractDataAccessor): Map<unknown, Unsaved> {
    const cells = this.#cells.get(accessor) ?? new Map<unknown, Unsaved>();
    this.#cells.set(accessor, cells);
    return cells;
  }

  /** It is remembered, since the key itself may be edited. */
  #identify(record: unknown): unknown {
    const object = Object(record) as object;
    if (!this.#identities.has(object))
      this.#identities.set(object, comparable(this.server.keyOf()?.(record) ?? null) ?? record);
    return this.#identities.get(object);
  }

  async #send(): Promise<void> {
    // So that `sending` is set before it is cleared, even if `save` throws at once.
    await Promise.resolve();
    for (const unsaved of this.#waiting) {
      const { edit } = unsaved;
      this.#waiting.delete((this.#current = unsaved));
      let error: Error | null = null;
      try {
        await this.server.save(edit);
      } catch (cause) {
        error = toError(cause);
      }
      const [cells, identity] = [this.#cellsOf(edit.accessor), this.#identify(edit.record)];
      const latest = cells.get(identity);
      if (latest === unsaved && error) this.#failed.set(unsaved, { ...unsaved, error });
      else if (latest === unsaved) cells.delete(identity);
      else if (latest && !error) latest.stored = edit.value;
    }
    this.sending = this.#current = null;
    this.server.settled();
  }
}
