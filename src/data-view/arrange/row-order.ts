import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnMove } from '../identity/match-columns.js';
import { RowShift, spansOf } from '../identity/row-moves.js';
import { toColumnIndex, type ColumnIndex, type RowIndex } from '../indices.js';
import { refuseEndless } from '../refusals.js';
import { inChunks, runNow, type Work } from '../slices.js';
import type { Arrangement } from './arrangement.js';
import { IdList } from './id-list.js';
import type { Level } from './level.js';
import { sortValueOf, type SortValue } from './sort-value.js';
import { SortValues } from './sort-values.js';
import { containing } from './text-filter.js';

/** The rows of one level that show, in order. */
interface Shown {
  readonly list: IdList;
  /** One for each sort key. */
  readonly values: readonly SortValues[];
  /** False under a row that passed the filter itself, where every row shows. */
  readonly isFiltered: boolean;
}

/** How the rows shown in each level have come and gone, in the order that they did. */
export type Shifts = Map<Level, RowShift[]>;

const ROWS_AT_ONCE = 2048;
const TESTS_AT_ONCE = 64;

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
  readonly #test: ((model: AbstractDataModel, row: RowIndex) => boolean) | null;
  /** Of each sort key, or `null` once that column is gone. */
  #columns: (ColumnIndex | null)[];

  constructor(
    private readonly model: AbstractDataModel,
    private readonly settings: Required<Arrangement>,
    private readonly collator: () => Intl.Collator,
  ) {
    const { filter, sortKeys } = settings;
    this.#test = typeof filter === 'string' ? containing(filter) : filter;
    this.#columns = sortKeys.map(({ column }) => column);
  }

  get isPlain(): boolean {
    return this.#columns.length === 0 && !this.#test;
  }

  /** What it is arranged by, with the columns where they are now. */
  get settingsNow(): Required<Arrangement> {
    const sortKeys = this.settings.sortKeys.flatMap(({ direction }, key) => {
      const column = this.#columns[key];
      return column ? { column, direction } : [];
    });
    return { ...this.settings, sortKeys };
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
    if (this.#columns.length > 0 && !this.has(level)) runNow(this.sort(level));
    return this.#levels.get(level)?.list ?? level;
  }

  idsOf(level: Level): Uint32Array {
    return this.#levels.get(level)?.list.toArray() ?? level.allIds();
  }

  childOf(level: Level, id: number): Level {
    return level.child(id, (row) => (this.model.canHaveChildren(row) ? this.model.getRowCount(row) : 0));
  }

  moveColumns(move: ColumnMove): void {
    this.#columns = this.#columns.map((column) => {
      const number = column && move(column[0] ?? -1);
      return number === null ? null : toColumnIndex(number);
    });
  }

  /** Filters the whole tree, and sorts the levels that `old` has. */
  *build(root: Level, old: RowOrder): Work {
    if (this.#test) yield* this.#filter(root);
    if (this.#columns.length > 0) yield* this.#sortLike(old, root);
  }

  /** Sorts a level that the filter does not reach. */
  *sort(level: Level): Work {
    if (this.#columns.length > 0 && !this.has(level)) yield* this.#place(level, level.allIds(), false);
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
    const gone = removed.map((id) => list.indexOf(id)).filter((index) => index >= 0);
    list.remove(gone.sort((a, b) => a - b));
    const ids = arrivals.filter((id) => list.indexOf(id) < 0 && (!isFiltered || runNow(this.#admit(level, id))));
    const shift = new RowShift(spansOf(gone), spansOf(this.#merge(level, shown, ids)));
    if (!shifts.get(level)?.push(shift)) shifts.set(level, [shift]);
    if (isFiltered && list.length === 0 && level.parent) this.update(level.parent, [level.id], [], shifts);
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
      return this.#test?.(this.model, row) ?? true;
    } catch (error) {
      if (!this.onError) throw error;
      this.onError(error);
      return true;
    }
  }

  #read(row: RowIndex, key: number): SortValue {
    const column = this.#columns[key];
    try {
      return column ? sortValueOf(this.model, row, column) : null;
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
    const values = this.settings.sortKeys.map(({ direction }) => new SortValues(direction, limit, this.collator));
    for (const [key, each] of values.entries()) {
      yield* inChunks(ids.length, ROWS_AT_ONCE, (start, end) => {
        const parent = level.row;
        for (let at = start; at < end && !level.isGone; at++) {
          const id = ids[at] ?? 0;
          const index = level.indexOf(id);
          if (index >= 0) each.set(id, this.#read(level.parent ? [...parent, index] : [index], key));
        }
      });
    }
    for (const each of values.toReversed()) yield* each.sort(ids);
    this.#levels.set(level, { list: yield* IdList.of(ids, limit), values, isFiltered });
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
