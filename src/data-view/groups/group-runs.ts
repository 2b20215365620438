/**
 * Grouping is a sort by the groups' columns, after which each group is a run of neighbouring rows. So a feed, a
 * filter and a server's pages all work on one flat list, and only the starts of the runs are kept besides.
 *
 * A grouped row is the index of a group at each depth, and then that of a row within the last.
 */

import type { SortValue } from '../arrange/sort-value.js';
import type { RowShift } from '../identity/row-moves.js';
import { firstIndex, gallop, type RowIndex } from '../indices.js';
import type { Work } from '../slices.js';

/** The groups of one depth, under all of their parents, in order. */
export interface Tier {
  readonly starts: ArrayLike<number>;
  readonly values: readonly SortValue[];
}

export const newTier = () => ({ starts: [] as number[], values: [] as SortValue[] });

/** What the row at an index of the flat list is grouped by, at one depth. */
type ValueAt = (index: number, depth: number) => SortValue;

/** To index more siblings than these by value would take longer than the few searches that are made among them. */
const MOST_INDEXED = 20_000;

/** Whether a group of `depth` begins at `index`. */
function isStart(valueAt: ValueAt, index: number, depth: number): boolean {
  for (let above = 0; index > 0 && above <= depth; above++)
    if (valueAt(index, above) !== valueAt(index - 1, above)) return true;
  return index === 0;
}

/** Copies the starts from `first` up to `end`, each moved by `step`, and gives the place after them. */
function copyMoved(
  old: ArrayLike<number>,
  first: number,
  end: number,
  step: number,
  to: Uint32Array,
  place: number,
): number {
  for (let at = first; at < end; at++) to[place + at - first] = (old[at] ?? 0) + step;
  return place + end - first;
}

/** Many times quicker than `flat`, and with no more arguments to a call than a stack holds. */
function joined<Item>(pieces: readonly (readonly Item[])[]): Item[] {
  let all: Item[] = [];
  for (let at = 0; at < pieces.length; at += 20_000) all = all.concat(...pieces.slice(at, at + 20_000));
  return all;
}

/** Never changed, so that the runs before a change and after it can be compared. */
export class GroupRuns {
  readonly #indexes = new Map<string, Map<SortValue, number>>();

  /** @param length How many rows there are. */
  constructor(
    readonly keys: readonly string[],
    readonly tiers: readonly Tier[],
    readonly length: number,
  ) {}

  static *of(keys: readonly string[], length: number, valueAt: ValueAt): Work<GroupRuns> {
    const tiers = keys.map(newTier);
    const now: SortValue[] = [];
    let index = 0;
    const isAlike = (step: number) => now.every((value, depth) => value === valueAt(index + step, depth));
    for (let count = 1; index < length; count++) {
      if (count % 1024 === 0) yield;
      let isNew = index === 0;
      for (let depth = 0; depth < tiers.length; depth++) {
        const [{ starts, values }, value] = [tiers[depth] as (typeof tiers)[0], valueAt(index, depth)];
        isNew ||= value !== now[depth];
        if (!isNew) continue;
        starts.push(index);
        values.push((now[depth] = value));
      }
      index++;
      index += gallop(length - index, isAlike);
    }
    return new GroupRuns(keys, tiers, length);
  }

  get depth(): number {
    return this.keys.length;
  }

  /** The runs after rows came and went. Only the rows beside those are read. */
  shifted(shift: RowShift, valueAt: ValueAt): GroupRuns {
    if (shift.start === Infinity) return this;
    const length = this.length + shift.growth;
    // The rows that stayed, as the stretches that are still together.
    const stretches: { from: number; to: number; count: number }[] = [];
    let from = 0;
    for (const gap of [...shift.removed, { index: this.length, count: 0 }]) {
      for (const [to, end] of shift.newRuns(from, gap.index)) {
        stretches.push({ from, to, count: end - to });
        from += end - to;
      }
      from = gap.index + gap.count;
    }
    stretches.push({ from: this.length, to: length, count: 0 });
    const arrivals = length - stretches.reduce((sum, { count }) => sum + count, 0);
    // There may be a million groups, so those that stay are copied a stretch at a time.
    const tiers = this.tiers.map((old, depth): Tier => {
      const starts = new Uint32Array(old.starts.length + arrivals + stretches.length);
      const pieces: (readonly SortValue[])[] = [];
      let [index, size] = [0, 0];
      for (const { from, to, count } of stretches) {
        const found: SortValue[] = [];
        for (; index <= to && index < length; index++)
          if (isStart(valueAt, index, depth)) starts[size + found.push(valueAt(index, depth)) - 1] = index;
        const first = this.groupAt(depth, from) + 1;
        const end = Math.max(first, this.groupAt(depth, from + count - 1) + 1);
        size = copyMoved(old.starts, first, end, to - from, starts, size + found.length);
        pieces.push(found, old.values.slice(first, end));
        index = Math.max(index, to + count);
      }
      return { starts: starts.subarray(0, size), values: joined(pieces) };
    });
    return new GroupRuns(this.keys, tiers, length);
  }

  /** The flat rows of a group. Depth -1 is the whole table. */
  rowsOf(depth: number, group: number): [start: number, end: number] {
    const starts = this.tiers[depth]?.starts;
    return starts ? [starts[group] ?? this.length, starts[group + 1] ?? this.length] : [0, this.length];
  }

  /** What is directly under a group: groups of the next depth or, at the last, flat rows. */
  childrenOf(depth: number, group: number): [start: number, end: number] {
    const rows = this.rowsOf(depth, group);
    const starts = this.tiers[depth + 1]?.starts;
    return starts ? (rows.map((row) => firstIndex(starts, (start) => start >= row)) as typeof rows) : rows;
  }

  /** The group of one depth that holds a flat row. */
  groupAt(depth: number, index: number): number {
    return firstIndex(this.tiers[depth]?.starts ?? [], (start) => start > index) - 1;
  }

  /** The number of a grouped row among all of its depth. One step past the groups, that is its flat index. */
  numberOf(row: RowIndex): number {
    return row.reduce((group, index, depth) => this.childrenOf(depth - 1, group)[0] + index, 0);
  }

  /** `null` for the row of a group. */
  toFlat(row: RowIndex): RowIndex | null {
    const { depth } = this;
    if (row.length <= depth) return row.length === 0 ? row : null;
    return [this.numberOf(row.slice(0, depth + 1)), ...row.slice(depth + 1)];
  }

  /** `null` for a row that a server has not yet counted. */
  fromFlat([index, ...rest]: RowIndex): RowIndex | null {
    if (index === undefined) return [];
    if (index >= this.length) return null;
    const numbers = [...this.tiers.map((_, depth) => this.groupAt(depth, index)), index];
    return [
      ...numbers.map((number, depth) => number - this.childrenOf(depth - 1, numbers[depth - 1] ?? 0)[0]),
      ...rest,
    ];
  }

  /**
   * The group here that has the values of one in `other`, or -1.
   * @param near A flat row that is likely to be in it.
   */
  find(other: GroupRuns, depth: number, group: number, near: number): number {
    if (other === this || depth < 0) return group;
    const parent = this.find(other, depth - 1, other.groupAt(depth - 1, other.rowsOf(depth, group)[0]), near);
    const [value, values] = [other.tiers[depth]?.values[group], this.tiers[depth]?.values];
    if (value === undefined || !values || (parent < 0 && depth > 0)) return -1;
    const [start, end] = this.childrenOf(depth - 1, parent);
    const guess = this.groupAt(depth, near);
    if (guess >= start && guess < end && values[guess] === value) return guess;
    if (end - start > MOST_INDEXED) {
      for (let step = 1, from = Math.max(start, Math.min(guess, end)); step <= end - start; step++) {
        if (from - step >= start && values[from - step] === value) return from - step;
        if (from + step - 1 < end && values[from + step - 1] === value) return from + step - 1;
      }
      return -1;
    }
    const name = `${depth} ${parent}`;
    const index = this.#indexes.get(name) ?? new Map(values.slice(start, end).map((each, at) => [each, start + at]));
    this.#indexes.set(name, index);
    return index.get(value) ?? -1;
  }

  isGroupedLike(other: GroupRuns | null): other is GroupRuns {
    return other?.depth === this.depth && this.keys.every((key, depth) => key === other.keys[depth]);
  }
}
