import { inChunks, type Work } from '../slices.js';
import type { SortDirection } from './arrangement.js';
import { withRoom } from './id-list.js';
import { radixSort } from './radix-sort.js';
import { rankTexts, type Collator } from './rank-texts.js';
import type { SortValue } from './sort-value.js';

const EMPTY = 0;
const NUMBER = 1;
const TEXT = 2;
/** A map of more texts than this would stall the page each time that it grew. */
const MOST_REMEMBERED = 50_000;
const CHUNK = 32_768;

/** What rounding to a number takes from a value. */
const restOf = (value: number | bigint) =>
  typeof value === 'bigint' && Math.abs(Number(value)) < Infinity ? Number(value - BigInt(Number(value))) : 0;

/**
 * One sort key's value for each row of a level, by id, as it was when the row was put in its place. A new row is
 * placed among these, so one that has been edited since, and has stayed where it was, cannot mislead it.
 *
 * Ascending, numbers and dates come before text. Empty cells are last either way.
 */
export class SortValues {
  readonly #sign: number;
  #kinds: Uint8Array;
  /** Times the sign. For a text, `sort` leaves its rank here. */
  #numbers: Float64Array;
  #rests = new Float64Array(0);
  readonly #texts: (string | undefined)[] = [];

  /** @param limit How many ids to expect. */
  constructor(
    direction: SortDirection,
    private readonly limit: number,
    private readonly collator: () => Collator,
  ) {
    this.#sign = direction === 'ascending' ? 1 : -1;
    this.#kinds = new Uint8Array(Math.ceil(limit * 1.01));
    this.#numbers = new Float64Array(this.#kinds.length);
  }

  set(id: number, value: SortValue): void {
    if (id >= this.#kinds.length) {
      this.#kinds = withRoom(this.#kinds, id + 1);
      this.#numbers = withRoom(this.#numbers, id + 1);
    }
    this.#kinds[id] = value === null ? EMPTY : typeof value === 'string' ? TEXT : NUMBER;
    if (typeof value === 'string') {
      // Filled out of order from nothing, the array would become a dictionary.
      if (this.#texts.length === 0) this.#texts.length = this.limit;
      this.#texts[id] = value;
    } else if (value !== null) {
      this.#numbers[id] = this.#sign * Number(value) + 0;
      const rest = restOf(value);
      if (rest !== 0) this.#rests = withRoom(this.#rests, this.#kinds.length);
      if (id < this.#rests.length) this.#rests[id] = this.#sign * rest + 0;
    }
  }

  /** What was set. An integer is a `bigint` only where a number would not hold it. */
  get(id: number): SortValue {
    const kind = this.#kinds[id];
    if (kind !== NUMBER) return kind === TEXT ? (this.#texts[id] ?? '') : null;
    const number = this.#sign * (this.#numbers[id] ?? 0) + 0;
    const rest = id < this.#rests.length ? this.#sign * (this.#rests[id] ?? 0) : 0;
    return rest === 0 ? number : BigInt(number) + BigInt(rest);
  }

  holds(id: number, value: SortValue): boolean {
    const kind = this.#kinds[id];
    if (value === null) return kind === EMPTY;
    if (typeof value === 'string') return kind === TEXT && this.#texts[id] === value;
    const isSame = this.#numbers[id] === this.#sign * Number(value);
    return kind === NUMBER && isSame && (this.#rests[id] ?? 0) === this.#sign * restOf(value);
  }

  compare(a: number, b: number): number {
    const [first = EMPTY, second = EMPTY] = [this.#kinds[a], this.#kinds[b]];
    if (first !== second) return first === EMPTY ? 1 : second === EMPTY ? -1 : this.#sign * (first - second);
    if (first === EMPTY) return 0;
    if (first === TEXT) return this.#sign * this.collator().compare(this.#texts[a] ?? '', this.#texts[b] ?? '');
    const [x = 0, y = 0] = [this.#numbers[a], this.#numbers[b]];
    return x < y ? -1 : x > y ? 1 : (this.#rests[a] ?? 0) - (this.#rests[b] ?? 0);
  }

  /** Sorts ids stably and in place, into the order of `compare`. */
  *sort(order: Uint32Array): Work {
    const [kinds, numbers, sign] = [this.#kinds, this.#numbers, this.#sign];
    const sizes: [number, number, number] = [0, 0, 0];
    const texts: string[] = [];
    const textIndices = new Map<string, number>();
    yield* inChunks(order.length, this.#texts.length > 0 ? 2048 : CHUNK, (start, end) => {
      for (let place = start; place < end; place++) {
        const id = order[place] ?? 0;
        const kind = (kinds[id] ?? EMPTY) as 0 | 1 | 2;
        sizes[kind]++;
        if (kind !== TEXT) continue;
        const text = this.#texts[id] ?? '';
        const textIndex = textIndices.get(text) ?? texts.push(text) - 1;
        if (textIndices.size < MOST_REMEMBERED) textIndices.set(text, textIndex);
        numbers[id] = textIndex;
      }
    });

    const ranks = texts.length > 0 ? yield* rankTexts(texts, this.collator()) : [];
    const starts = [sizes[NUMBER] + sizes[TEXT], ...(sign > 0 ? [0, sizes[NUMBER]] : [sizes[TEXT], 0])];
    if (sizes[NUMBER] < order.length) {
      const [before, places] = [order.slice(), [...starts]];
      yield* inChunks(order.length, CHUNK, (start, end) => {
        for (const id of before.subarray(start, end)) {
          const kind = kinds[id] ?? EMPTY;
          const place = places[kind] ?? 0;
          order[place] = id;
          places[kind] = place + 1;
          if (kind === TEXT) numbers[id] = sign * (ranks[numbers[id] ?? 0] ?? 0) + 0;
        }
      });
    }
    for (const kind of [NUMBER, TEXT] as const) {
      const start = starts[kind] ?? 0;
      const run = order.subarray(start, start + sizes[kind]);
      if (kind === NUMBER && this.#rests.length > 0) yield* radixSort(run, this.#rests);
      yield* radixSort(run, numbers);
    }
  }
}
