import { describeValue } from '../traits/index.js';
import { DataViewError } from './errors.js';
import type { RowIndex } from './indices.js';

/**
 * Turns rows into values that can be compared with `===`, used as keys of a `Map`, or passed on as one
 * integer. The root is `null`, and its id is 0.
 */
export abstract class AbstractIndexManager<Index = unknown> {
  /** The index of the child of `parent` that is at `row`. */
  abstract createIndex(parent: Index | null, row: number): Index;

  /** The reverse of `createIndex`. */
  abstract getParentAndRow(index: Index | null): readonly [parent: Index | null, row: number];

  /** An integer that stands for the index until `reset`. */
  abstract id(index: Index | null): number;

  /** The reverse of `id`. */
  abstract fromId(id: number): Index | null;

  /** Forgets every index made so far. */
  reset(): void {
    // For managers that remember.
  }

  fromSequence(row: RowIndex): Index | null {
    return row.reduce<Index | null>((parent, each) => this.createIndex(parent, each), null);
  }

  toSequence(index: Index | null): RowIndex {
    if (index === null) return [];
    const [parent, row] = this.getParentAndRow(index);
    return [...this.toSequence(parent), row];
  }

  get [Symbol.toStringTag](): string {
    return 'IndexManager';
  }
}

function refuseRoot(): never {
  throw new DataViewError('The root has no parent.');
}

/** For flat data: a row's index is its number, so nothing is stored. */
export class IntIndexManager extends AbstractIndexManager<number> {
  createIndex(parent: number | null, row: number): number {
    if (parent !== null) throw new DataViewError(`An IntIndexManager is flat, so row ${parent} has no children.`);
    return row;
  }

  getParentAndRow(index: number | null): readonly [null, number] {
    return [null, index ?? refuseRoot()];
  }

  id(index: number | null): number {
    return index === null ? 0 : index + 1;
  }

  fromId(id: number): number | null {
    return id === 0 ? null : id - 1;
  }
}

export type TupleIndex = readonly [parent: TupleIndex | null, row: number];

/** For trees: a row's index is a `[parent, row]` pair, and the same row always gives the same pair. */
export class TupleIndexManager extends AbstractIndexManager<TupleIndex> {
  readonly #byPlace = new Map<string, TupleIndex>();
  readonly #ids = new Map<TupleIndex, number>();
  #byId: TupleIndex[] = [];

  createIndex(parent: TupleIndex | null, row: number): TupleIndex {
    const place = `${this.id(parent)} ${row}`;
    let index = this.#byPlace.get(place);
    if (!index) {
      index = Object.freeze([parent, row] as const);
      this.#byPlace.set(place, index);
      this.#ids.set(index, this.#byId.push(index));
    }
    return index;
  }

  getParentAndRow(index: TupleIndex | null): TupleIndex {
    return index ?? refuseRoot();
  }

  id(index: TupleIndex | null): number {
    return index === null ? 0 : (this.#ids.get(index) ?? this.id(this.createIndex(...index)));
  }

  fromId(id: number): TupleIndex | null {
    const index = id === 0 ? null : this.#byId[id - 1];
    if (index === undefined) throw new DataViewError(`No index has the id ${describeValue(id)}.`);
    return index;
  }

  override reset(): void {
    this.#byPlace.clear();
    this.#ids.clear();
    this.#byId = [];
  }
}
