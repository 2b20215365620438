import { indicesOf, type RowMove, type RowShift } from '../identity/row-moves.js';
import type { RowIndex } from '../indices.js';
import { runNow } from '../slices.js';
import { countUp, IdList } from './id-list.js';

/** What a change did to one level, by ids. */
export interface LevelChange {
  readonly level: Level;
  readonly removed: readonly number[];
  readonly added: readonly number[];
  /** The same by indices. */
  readonly move: RowMove | null;
  /** Whether rows that stayed have changed places among themselves. */
  readonly isReordered: boolean;
}

/**
 * The children of one row of a model, each with an id that it keeps while others come and go. An order that is
 * held as ids, or is half made, therefore stays good when every index has changed.
 */
export class Level {
  /** The levels under these rows, by id. Only those that were visited exist. */
  readonly children = new Map<number, Level>();
  /** Every id is below this. */
  limit: number;
  /** Counts its changes. */
  version = 0;
  /** `null` while each id is its row's index. */
  #ids: IdList | null = null;
  readonly #free: number[] = [];

  /** @param id That of its own row, in `parent`. */
  constructor(
    public count: number,
    readonly parent: Level | null = null,
    readonly id = 0,
  ) {
    this.limit = count;
  }

  get row(): RowIndex {
    return this.parent ? this.parent.rowOf(this.id) : [];
  }

  get isGone(): boolean {
    return this.parent !== null && (this.parent.children.get(this.id) !== this || this.parent.isGone);
  }

  rowOf(id: number): RowIndex {
    return this.parent ? [...this.row, this.indexOf(id)] : [this.indexOf(id)];
  }

  /** -1 if there is no such row. */
  at(index: number): number {
    return this.#ids ? this.#ids.at(index) : index >= 0 && index < this.count ? index : -1;
  }

  /** -1 if the row is gone. */
  indexOf(id: number): number {
    return this.#ids ? this.#ids.indexOf(id) : id < this.count ? id : -1;
  }

  /** In the model's order. */
  allIds(): Uint32Array {
    return this.#ids?.toArray() ?? countUp(this.count);
  }

  /** @param countOf Asked only if the level has to be made. */
  child(id: number, countOf: (row: RowIndex) => number): Level {
    let level = this.children.get(id);
    if (!level) this.children.set(id, (level = new Level(countOf(this.rowOf(id)), this, id)));
    return level;
  }

  /** Lets new rows have the ids of removed ones, once no order holds those any more. */
  recycle(ids: readonly number[]): void {
    for (const id of ids) this.#free.push(id);
  }

  shift(shift: RowShift): LevelChange {
    const [gone, places] = [indicesOf(shift.removed), indicesOf(shift.inserted)];
    const removed = gone.map((index) => this.at(index));
    const isAppend = gone.length === 0 && shift.start >= this.count;
    if (!isAppend) this.#ids ??= new IdList(this.count, this.limit);
    const added = places.map(() => this.#newId());
    this.#ids?.remove(gone);
    this.#ids?.insert(
      added,
      places.map((index, at) => index - at),
    );
    return this.#changed(this.count + shift.growth, { removed, added, move: shift.move, isReordered: false });
  }

  /** @param move `null` if the rows stayed, though there may be more or fewer at the end. */
  move(move: RowMove | null, count: number): LevelChange {
    if (move?.shift) return this.shift(move.shift);
    const [removed, added]: [number[], number[]] = [[], []];
    const ids = new Uint32Array(count);
    const isTaken = new Uint8Array(count);
    let [last, isReordered, hasMoved] = [-1, false, count !== this.count];
    for (const [index, id] of this.allIds().entries()) {
      const to = move ? move(index) : index;
      hasMoved ||= to !== index;
      if (to < 0 || to >= count || isTaken[to]) removed.push(id);
      else {
        ids[to] = id;
        isTaken[to] = 1;
        isReordered ||= to < last;
        last = to;
      }
    }
    for (let index = isTaken.indexOf(0); index >= 0; index = isTaken.indexOf(0, index + 1))
      added.push((ids[index] = this.#newId()));
    if (hasMoved) this.#ids = runNow(IdList.of(ids, this.limit));
    return this.#changed(count, { removed, added, move, isReordered });
  }

  #newId(): number {
    return this.#free.pop() ?? this.limit++;
  }

  #changed(count: number, change: Omit<LevelChange, 'level'>): LevelChange {
    for (const id of change.removed) this.children.delete(id);
    this.count = count;
    this.version++;
    return { level: this, ...change };
  }
}
