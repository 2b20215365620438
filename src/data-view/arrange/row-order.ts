import type { AbstractDataModel } from '../abstract-data-model.js';
import { GroupRuns } from '../groups/group-runs.js';
import { RowShift, spansOf, type RowMove } from '../identity/row-moves.js';
import type { RowIndex } from '../indices.js';
import { refuseEndless } from '../refusals.js';
import { inChunks, runNow, type Work } from '../slices.js';
import type { Criteria } from './criteria.js';
import { IdList } from './id-list.js';
import type { Level } from './level.js';
import type { Compare } from './rough-sort.js';
import type { SortValue } from './sort-value.js';
import { SortValues } from './sort-values.js';

/** The rows of one level that show, in order. */
interface Shown {
  readonly list: IdList;
  /** One for each ordering. */
  readonly values: readonly SortValues[];
  /** False under a row that passed the filter itself, where every row shows. */
  readonly isFiltered: boolean;
}

/** How the rows shown in each level have come and gone, in the order that they did. */
export type Shifts = Map<Level, RowShift[]>;

const ROWS_AT_ONCE = 2048;
const TESTS_AT_ONCE = 64;

const groupValues =
  ({ list, values }: Shown) =>
  (index: number, depth: number) =>
    values[depth]?.get(list.at(index)) ?? null;

/** Texts that a sort takes for equal, such as "a" and "A", are still two groups. */
const exactly =
  (compare: Compare): Compare =>
  (a, b) =>
    a === b ? 0 : compare(a, b) || (a < b ? -1 : 1);

/**
 * One sort and filter of a model's rows. A filter keeps each row that matches, with everything under it, and the
 * rows that lead to one. A level that it does not reach is sorted when it is first read.
 *
 * It holds ids, so the model may change between the slices of any of its work. Rows that came or went are
 * afterwards given to `update`.
 */
export class RowOrder {
  /** If set, it hears of what the filter or a cell throws, and the row shows. Otherwise the error goes on. */
  onError: ((error: unknown) => void) | null = null;
  readonly #levels = new WeakMap<Level, Shown>();
  /** The groups of the top level, if it is grouped. */
  runs: GroupRuns | null = null;
  /** While this is set, new rows show whatever the filter says of them. */
  admitsAll = false;

  constructor(
    private readonly model: AbstractDataModel,
    readonly criteria: Criteria,
    private readonly collator: () => Compare,
  ) {}

  get isPlain(): boolean {
    return !this.#isOrdered && !this.criteria.isFiltering;
  }

  /** Whether a level has an order of its own yet. */
  has(level: Level): boolean {
    return this.#levels.has(level);
  }

  /** Whether a level's own row shows only for the sake of matches in it. */
  isLeading(level: Level): boolean {
    return this.#levels.get(level)?.isFiltered ?? false;
  }

  countOf(level: Level): number {
    return this.#levels.get(level)?.list.length ?? level.count;
  }

  /** The ids that show in a level, to be read both ways. */
  listOf(level: Level): { at(index: number): number; indexOf(id: number): number } {
    if (this.#isOrdered && !this.has(level)) runNow(this.sort(level));
    return this.#levels.get(level)?.list ?? level;
  }

  idsOf(level: Level): Uint32Array {
    return this.#levels.get(level)?.list.toArray() ?? level.allIds();
  }

  childOf(level: Level, id: number): Level {
    return level.child(id, (row) => (this.model.canHaveChildren(row) ? this.model.getRowCount(row) : 0));
  }

  /** Filters the whole tree, and sorts the levels that `old` has. */
  *build(root: Level, old: RowOrder): Work {
    if (this.criteria.isFiltering) yield* this.#filter(root);
    if (this.#isOrdered) yield* this.#sortLike(old, root);
  }

  /** Sorts a level that the filter does not reach. */
  *sort(level: Level): Work {
    if (this.#isOrdered && !this.has(level)) yield* this.#place(level, level.allIds(), false);
  }

  /** Whether a flat table would be arranged just the same again, which is quicker to see than to do. */
  *isCurrent(root: Level): Work<boolean> {
    const shown = this.#levels.get(root);
    for (const [at, id] of root.allIds().entries()) {
      if (at % TESTS_AT_ONCE === 0) yield;
      if (root.indexOf(id) < 0) continue;
      const row = root.rowOf(id);
      if (!shown || this.model.canHaveChildren(row)) return false;
      const shows = shown.list.indexOf(id) >= 0;
      if (shows !== this.#matches(row)) return false;
      if (shows && !shown.values.every((values, key) => values.holds(id, this.#read(row, key)))) return false;
    }
    return true;
  }

  /** Takes out rows that are gone, and puts new ones in their places. It passes over those it knows of already. */
  update(level: Level, removed: readonly number[], added: readonly number[], shifts: Shifts): void {
    if (level.isGone) return;
    const arrivals = added.filter((id) => level.indexOf(id) >= 0);
    const hidden = this.#topmostHidden(level);
    if (hidden?.parent) {
      if (arrivals.some((id) => runNow(this.#admit(level, id)))) this.update(hidden.parent, [], [hidden.id], shifts);
      return;
    }
    const shown = this.#levels.get(level);
    if (!shown) return;
    const { list, isFiltered } = shown;
    const isNew = (id: number) => list.indexOf(id) < 0 && (!isFiltered || runNow(this.#admit(level, id)));
    const shift = this.#exchange(level, shown, removed, () => arrivals.filter(isNew));
    if (!shifts.get(level)?.push(shift)) shifts.set(level, [shift]);
    if (isFiltered && list.length === 0 && level.parent) this.update(level.parent, [level.id], [], shifts);
  }

  /** Of some top-level rows, those that show in a group whose values they no longer have. */
  strays(root: Level, ids: Iterable<number>): number[] {
    const shown = this.#levels.get(root);
    const groups = shown?.values.slice(0, this.runs?.depth ?? 0) ?? [];
    const isStray = (id: number) => groups.some((each, depth) => !each.holds(id, this.#read(root.rowOf(id), depth)));
    return [...ids].filter((id) => root.indexOf(id) >= 0 && shown?.list.indexOf(id) !== -1 && isStray(id));
  }

  /** Puts rows of the top level where they now belong, and says where every row went. */
  replace(root: Level, ids: number[]): RowMove {
    const shown = this.#levels.get(root) as Shown;
    const moved = new Map(ids.map((id) => [shown.list.indexOf(id), id]));
    const shift = this.#exchange(root, shown, ids, () => ids);
    for (const [index, id] of moved) moved.set(index, shown.list.indexOf(id));
    return (index) => moved.get(index) ?? shift.newIndex(index);
  }

  get #isOrdered(): boolean {
    return this.criteria.orderings.length > 0;
  }

  /** @param arrivals Asked once the removed rows are out. */
  #exchange(level: Level, shown: Shown, removed: readonly number[], arrivals: () => number[]): RowShift {
    const gone = removed.map((id) => shown.list.indexOf(id)).filter((index) => index >= 0);
    shown.list.remove(gone.sort((a, b) => a - b));
    const shift = new RowShift(spansOf(gone), spansOf(this.#merge(level, shown, arrivals())));
    if (!level.parent) this.runs &&= this.runs.shifted(shift, groupValues(shown));
    return shift;
  }

  /** Gives the indices that the rows get. */
  #merge(level: Level, { list, values }: Shown, ids: number[]): number[] {
    for (const id of ids) values.forEach((each, key) => each.set(id, this.#read(level.rowOf(id), key)));
    const compare = (a: number, b: number) => {
      for (const each of values) {
        const sign = each.compare(a, b);
        if (sign !== 0) return sign;
      }
      return level.indexOf(a) - level.indexOf(b);
    };
    let low = 0;
    const seams = ids.sort(compare).map((id) => {
      for (let high = list.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (compare(list.at(middle), id) > 0) high = middle;
        else low = middle + 1;
      }
      return low;
    });
    list.insert(ids, seams);
    return seams.map((seam, at) => seam + at);
  }

  /** The highest of a level and those above it whose own row is filtered out. */
  #topmostHidden(level: Level): Level | null {
    if (!level.parent) return null;
    return (
      this.#topmostHidden(level.parent) ??
      (this.#levels.get(level.parent)?.list.indexOf(level.id) === -1 ? level : null)
    );
  }

  #matches(row: RowIndex): boolean {
    try {
      return this.admitsAll || this.criteria.passes(row);
    } catch (error) {
      if (!this.onError) throw error;
      this.onError(error);
      return true;
    }
  }

  #read(row: RowIndex, key: number): SortValue {
    try {
      return this.criteria.valueOf(row, key);
    } catch (error) {
      if (!this.onError) throw error;
      this.onError(error);
      return null;
    }
  }

  /** Whether a row passes the filter, or leads to one that does. */
  *#admit(level: Level, id: number): Work<boolean> {
    const [row, child] = [level.rowOf(id), level.children.get(id)];
    if (child) this.#levels.delete(child);
    return this.#matches(row) || (this.model.canHaveChildren(row) && (yield* this.#filter(this.childOf(level, id))));
  }

  /** Tells whether any row is left. */
  *#filter(level: Level): Work<boolean> {
    refuseEndless(level.row);
    const ids = level.allIds();
    let count = 0;
    for (let at = 0; at < ids.length; at++) {
      if (at % TESTS_AT_ONCE === 0) yield;
      const id = ids[at] ?? 0;
      if (level.indexOf(id) < 0 || level.isGone) continue;
      const row = level.rowOf(id);
      // The same as `#admit`, without making a generator for each row of a long table.
      if (this.#matches(row) || (this.model.canHaveChildren(row) && (yield* this.#filter(this.childOf(level, id)))))
        ids[count++] = id;
    }
    if (count > 0 || !level.parent) yield* this.#place(level, ids.slice(0, count), true);
    return count > 0;
  }

  /** Each key is one stable sort, last key first. */
  *#place(level: Level, ids: Uint32Array, isFiltered: boolean): Work {
    const { limit } = level;
    const { orderings, groupKeys } = this.criteria;
    let exact: Compare | undefined;
    const collatorOf = (key: number) =>
      key < groupKeys.length ? () => (exact ??= exactly(this.collator())) : this.collator;
    const values = orderings.map(({ direction }, key) => new SortValues(direction, limit, collatorOf(key)));
    for (const [key, each] of values.entries()) {
      yield* inChunks(ids.length, ROWS_AT_ONCE, (start, end) => {
        const [parent, read] = [level.row, this.onError ? null : this.criteria.readerOf(key)];
        for (let at = start; at < end && !level.isGone; at++) {
          const id = ids[at] ?? 0;
          const index = level.indexOf(id);
          const value = index < 0 ? null : read?.(index);
          if (typeof value === 'number' ? !Number.isNaN(value) : typeof value === 'string' && value !== '')
            each.set(id, value as SortValue);
          else each.set(id, index < 0 ? null : this.#read(level.parent ? [...parent, index] : [index], key));
        }
      });
    }
    for (const each of values.toReversed()) yield* each.sort(ids);
    const shown = { list: yield* IdList.of(ids, limit), values, isFiltered };
    if (!level.parent && groupKeys.length > 0)
      this.runs = yield* GroupRuns.of(groupKeys, ids.length, groupValues(shown));
    this.#levels.set(level, shown);
  }

  *#sortLike(old: RowOrder, level: Level): Work {
    yield* this.sort(level);
    for (const [id, child] of level.children) {
      if (!old.has(child) || this.listOf(level).indexOf(id) < 0) continue;
      yield;
      yield* this.#sortLike(old, child);
    }
  }
}
