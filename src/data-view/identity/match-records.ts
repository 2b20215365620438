/**
 * Which record of a new list is which of the old one. Each step pairs what the steps before it left:
 *
 * 1. the same key, or the same object;
 * 2. equal values, where no other record has them;
 * 3. equal values between the same neighbours, where there are as many such twins as before;
 * 4. an edited copy between the same neighbours.
 *
 * What is left is gone. A wrong pair would send a person's edit to another record, so doubt means no pair.
 */

import { Likeness } from './likeness.js';
import { classify, comparable, isObject, sharedFields, type Comparable, type Field } from './record-values.js';
import type { RowMove } from './row-moves.js';

export interface MatchRule {
  /** A record's key, which it may lack. */
  readonly keyOf?: ((record: unknown) => unknown) | null;
  readonly childrenOf?: (record: unknown) => unknown;
  /** The lists are not two states of one table, so their places say nothing. */
  readonly isUnordered?: boolean;
}

type Records = ArrayLike<unknown>;

const range = (start: number, end: number) => Array.from({ length: end - start }, (_, at) => start + at);

class Matching {
  /** For each old record, its new index or -1, and the reverse. */
  readonly to: Int32Array;
  readonly from: Int32Array;
  readonly #key: Field;

  constructor(
    private readonly before: Records,
    private readonly after: Records,
    { keyOf, childrenOf, isUnordered }: MatchRule,
  ) {
    this.to = new Int32Array(before.length).fill(-1);
    this.from = new Int32Array(after.length).fill(-1);
    this.#key = (record): Comparable => (keyOf && isObject(record) ? comparable(keyOf(record)) : null);
    for (let index = 0; index < before.length; index++) if (isInPlace(before, after, index)) this.#link(index, index);
    if (keyOf) this.#pairEqual(...this.#open((record) => this.#key(record) !== null), [this.#key], 1);
    this.#pairObjects();

    const [olds, news] = this.#open();
    const keys = new Set(keyOf ? news.map((now) => this.#key(after[now])) : []).add(null);
    // A record whose key is not in the new list is gone, whatever its values.
    if (news.length === 0 || !olds.some((old) => keys.has(this.#key(before[old])))) return;
    const fields = sharedFields(before, after, childrenOf);
    if (fields.length === 0) return;
    this.#pairEqual(olds, news, fields, 1);
    if (isUnordered) return;
    for (const [old, now] of this.#gaps()) this.#pairEqual(range(...old), range(...now), fields, Infinity);
    this.#pairCopies(new Likeness(before, after, fields, this.to.slice()));
  }

  /** The records on each side that have no pair yet. */
  #open(test?: (record: unknown) => boolean): [olds: number[], news: number[]] {
    const open = (records: Records, pairs: Int32Array) => {
      const indices: number[] = [];
      for (let at = pairs.indexOf(-1); at >= 0 && at < pairs.length; at++)
        if (pairs[at] === -1 && (test?.(records[at]) ?? true)) indices.push(at);
      return indices;
    };
    return [open(this.before, this.to), open(this.after, this.from)];
  }

  #link(old: number, now: number): void {
    this.to[old] = now;
    this.from[now] = old;
  }

  /** Pairs two records unless their keys differ. One that had no key may have been given one. */
  #pair(old: number, now: number): void {
    const key = this.#key(this.before[old]);
    if (key === null || key === this.#key(this.after[now])) this.#link(old, now);
  }

  #pairObjects(): void {
    const [olds, news] = this.#open(isObject);
    if (olds.length === 0) return;
    const places = new Map<unknown, number>();
    for (const now of news) places.set(this.after[now], now);
    for (const old of olds) {
      const now = places.get(this.before[old]);
      if (now !== undefined && this.from[now] === -1) this.#link(old, now);
    }
  }

  /** Pairs equal records in order, where each side has the same number of them, and no more than `most`. */
  #pairEqual(olds: readonly number[], news: readonly number[], fields: readonly Field[], most: number): void {
    if (olds.length === 0 || news.length === 0) return;
    const classes = classify([...olds.map((at) => this.before[at]), ...news.map((at) => this.after[at])], fields);
    const [oldCounts, newCounts] = [new Int32Array(classes.length), new Int32Array(classes.length)];
    /** For each class, the first of its new records that is left, and for each of those the next. */
    const [firsts, nexts] = [new Int32Array(classes.length), new Int32Array(news.length)];
    for (let at = classes.length - 1; at >= 0; at--) {
      const [kind, counts] = [classes[at] ?? 0, at < olds.length ? oldCounts : newCounts];
      counts[kind] = (counts[kind] ?? 0) + 1;
      if (at < olds.length) continue;
      nexts[at - olds.length] = firsts[kind] ?? 0;
      firsts[kind] = at - olds.length;
    }
    olds.forEach((old, at) => {
      const kind = classes[at] ?? 0;
      if (oldCounts[kind] !== newCounts[kind] || (oldCounts[kind] ?? 0) > most) return;
      const first = firsts[kind] ?? 0;
      firsts[kind] = nexts[first] ?? 0;
      this.#pair(old, news[first] ?? 0);
    });
  }

  /** Each run of old records with no pair, and the run of new ones that lies between the same neighbours. */
  #gaps(): [old: [number, number], now: [number, number]][] {
    const { to, from } = this;
    const gaps: [[number, number], [number, number]][] = [];
    for (let start = to.indexOf(-1), end; start >= 0; start = to.indexOf(-1, end)) {
      for (end = start; to[end] === -1;) end++;
      const newStart = (to[start - 1] ?? -1) + 1;
      let newEnd = newStart;
      while (from[newEnd] === -1) newEnd++;
      if (newEnd > newStart && newEnd === (to[end] ?? from.length))
        gaps.push([
          [start, end],
          [newStart, newEnd],
        ]);
    }
    return gaps;
  }

  #isCopy(likeness: Likeness, old: number, now: number, isEven: boolean): boolean {
    // A record with a key is one that had none only if that is all that has changed. It may be somebody else's.
    if (this.#key(this.before[old]) === null && this.#key(this.after[now]) !== null)
      return likeness.editsOf(old, now).length <= 1;
    return isEven ? likeness.isCopy(old, now) : likeness.hasSameName(old, now);
  }

  #pairCopies(likeness: Likeness): void {
    const isOpen = (old: number, now: number) => this.to[old] === -1 && this.from[now] === -1;
    for (const [[start, end], [newStart, newEnd]] of this.#gaps()) {
      const isEven = end - start === newEnd - newStart;
      const offer = (old: number, now: number) => {
        if (!isOpen(old, now)) return;
        if (this.#isCopy(likeness, old, now, isEven)) this.#pair(old, now);
      };
      // Where records came or went too, the same place is counted from either end.
      for (let at = 0; at < Math.min(end - start, newEnd - newStart); at++) {
        offer(start + at, newStart + at);
        if (!isEven) offer(end - 1 - at, newEnd - 1 - at);
      }
    }
    if (this.to.length !== this.from.length) return;
    for (const at of this.#open()[0]) if (isOpen(at, at) && this.#isCopy(likeness, at, at, true)) this.#pair(at, at);
  }
}

const isInPlace = (before: Records, after: Records, index: number) =>
  before[index] === after[index] && isObject(before[index]);

/** Where each record of `before` is in `after`. Nothing is compared until a record is asked for that has moved. */
export function matchRecords(before: Records, after: Records, rule: MatchRule = {}): RowMove {
  let matching: Matching | undefined;
  const match = () => (matching ??= new Matching(before, after, rule));
  const arrivals = () => range(0, after.length).filter((index) => match().from[index] === -1);
  return Object.assign((index: number) => (isInPlace(before, after, index) ? index : (match().to[index] ?? -1)), {
    arrivals,
  });
}
