import { inChunks, type Work } from '../slices.js';
import type { SortDirection } from './arrangement.js';
import { roomFor, withRoom } from './id-list.js';
import { radixSort } from './radix-sort.js';
import { rankTexts } from './rank-texts.js';
import type { Compare } from './rough-sort.js';
import type { SortValue } from './sort-value.js';

const EMPTY = 0;
const NUMBER = 1;
const TEXT = 2;
/** A map of more texts than this would stall the page each time that it grew. */
const MOST_REMEMBERED = 50_000;
const CHUNK = 16_384;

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
  /** Times the sign. */
  #numbers: Float64Array;
  #rests = new Float64Array(0);
  readonly #texts: (string | undefined)[] = [];
  /** Whether it has had anything but numbers. */
  #hasOthers = false;

  /** @param limit How many ids to expect. */
  constructor(
    direction: SortDirection,
    limit: number,
    private readonly collator: () => Compare,
  ) {
    this.#sign = direction === 'ascending' ? 1 : -1;
    this.#kinds = new Uint8Array(roomFor(limit));
    this.#numbers = new Float64Array(this.#kinds.length);
  }

  set(id: number, value: SortValue): void {
    if (id >= this.#kinds.length) {
      this.#kinds = withRoom(this.#kinds, id + 1);
      this.#numbers = withRoom(this.#numbers, id + 1);
    }
    this.#kinds[id] = value === null ? EMPTY : typeof value === 'string' ? TEXT : NUMBER;
    if (this.#kinds[id] !== NUMBER) this.#hasOthers = true;
    if (typeof value === 'string') {
      // Filled out of order from nothing, the array would become a dictionary.
      if (this.#texts.length === 0) this.#texts.length = this.#kinds.length;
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
    if (first === TEXT) return this.#sign * this.collator()(this.#texts[a] ?? '', this.#texts[b] ?? '');
    const [x = 0, y = 0] = [this.#numbers[a], this.#numbers[b]];
    return x < y ? -1 : x > y ? 1 : (this.#rests[a] ?? 0) - (this.#rests[b] ?? 0);
  }

  /** Sorts ids stably and in place, into the order of `compare`. */
  *sort(order: Uint32Array): Work {
    const run = this.#hasOthers ? yield* this.#sortTexts(order) : order;
    if (this.#rests.length > 0) yield* radixSort(run, this.#rests);
    yield* radixSort(run, this.#numbers);
  }

  /** Puts the texts and the empty cells in their places, and gives the part that is left for the numbers. */
  *#sortTexts(order: Uint32Array): Work<Uint32Array> {
    const [kinds, cells, isAscending] = [this.#kinds, this.#texts, this.#sign > 0];
    const texts: string[] = [];
    const textIndices = new Map<string, number>();
    /** For each place: its kind or, for a text, `TEXT` plus its index. Later, its bin. */
    const bins = new Uint32Array(order.length);
    let repeats = 0;
    yield* inChunks(order.length, CHUNK / 8, (start, end) => {
      for (let at = start; at < end; at++) {
        const id = order[at] ?? 0;
        if ((bins[at] = kinds[id] ?? EMPTY) !== TEXT) continue;
        const text = cells[id] ?? '';
        // Texts that are mostly different are not worth looking up.
        const known = texts.length < MOST_REMEMBERED + repeats ? textIndices.get(text) : undefined;
        if (known !== undefined) repeats++;
        else if (texts.length < MOST_REMEMBERED) textIndices.set(text, texts.length);
        bins[at] = TEXT + (known ?? texts.push(text) - 1);
      }
    });

    // A bin for each rank. The numbers have the one before those or the one after, and the empty cells the last.
    const { length } = texts;
    const ranks = length > 0 ? yield* rankTexts(texts, this.collator()) : new Uint32Array(0);
    const numberBin = isAscending ? 0 : length + 1;
    const places = new Uint32Array(length + 4);
    yield* inChunks(order.length, CHUNK, (start, end) => {
      for (let at = start; at < end; at++) {
        const code = bins[at] ?? EMPTY;
        let bin = code === NUMBER ? numberBin : length + 2;
        if (code >= TEXT) bin = isAscending ? 1 + (ranks[code - TEXT] ?? 0) : length - (ranks[code - TEXT] ?? 0);
        bins[at] = bin;
        places[bin + 1] = (places[bin + 1] ?? 0) + 1;
      }
    });
    for (let bin = 1; bin < places.length; bin++) places[bin] = (places[bin] ?? 0) + (places[bin - 1] ?? 0);
    const [numbers, before] = [order.subarray(places[numberBin], places[numberBin + 1]), order.slice()];
    yield* inChunks(order.length, CHUNK, (start, end) => {
      for (let at = start; at < end; at++) {
        const bin = bins[at] ?? 0;
        const place = places[bin] ?? 0;
        order[place] = before[at] ?? 0;
        places[bin] = place + 1;
      }
    });
    return numbers;
  }
}
