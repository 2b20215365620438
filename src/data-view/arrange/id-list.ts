/**
 * A list of distinct small integers that tells where each one is, and takes insertions and removals anywhere at
 * about the cost of the chunks that they touch. It starts as one flat array, so a list that never changes costs
 * no more than that array and its reverse.
 */

import { firstIndex } from '../indices.js';
import { inChunks, type Work } from '../slices.js';

const BITS = 9;
const SIZE = 1 << BITS;
const REMOVED = -1;

interface Chunk {
  readonly number: number;
  /** `null` while they count up from its number × `SIZE`. */
  readonly ids: Uint32Array | null;
  readonly length: number;
  /** The index of its first id. */
  start: number;
}

/** An array with room for `length` items, which is `array` itself if that has. */
export function withRoom<Items extends Uint8Array | Uint32Array | Float64Array>(array: Items, length: number): Items {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Items)(Math.ceil(length * 1.25));
  larger.set(array);
  return larger;
}

/** With room for the rows that arrive next, which would otherwise have an array copied at once. */
export const roomFor = (count: number) => Math.ceil(count * 1.1);

export function countUp(length: number, first = 0): Uint32Array {
  const ids = new Uint32Array(length);
  for (let at = 0; at < length; at++) ids[at] = first + at;
  return ids;
}

const idsIn = ({ ids, length, number }: Chunk) => ids ?? countUp(length, number * SIZE);

export class IdList {
  #chunks: Chunk[] = [];
  readonly #byNumber: (Chunk | undefined)[] = [];
  readonly #freeNumbers: number[] = [];
  /** For each id: its chunk's number × `SIZE`, plus its slot there, plus one. 0 means where it began, if anywhere. */
  #places: Uint32Array;
  /** The ids below this began at their own indices. */
  readonly #counted: number;
  /** Rows are mostly read one after another. */
  #lastRead: Chunk | undefined;

  /**
   * @param limit Every id is below it.
   * @param ids Without them, each is its own index, and only the chunks that change are ever written out.
   */
  constructor(
    public length: number,
    limit: number,
    ids?: Uint32Array,
  ) {
    this.#places = new Uint32Array(roomFor(limit));
    this.#counted = ids ? 0 : length;
    for (let start = 0; start < length; start += SIZE) {
      const end = Math.min(length, start + SIZE);
      const chunk = { number: start / SIZE, ids: ids?.subarray(start, end) ?? null, length: end - start, start };
      this.#chunks.push((this.#byNumber[chunk.number] = chunk));
    }
  }

  static *of(ids: Uint32Array, limit: number): Work<IdList> {
    const list = new IdList(ids.length, limit, ids);
    const places = list.#places;
    yield* inChunks(ids.length, 32 * SIZE, (from, to) => {
      for (let index = from; index < to; index++) places[ids[index] ?? 0] = index + 1;
    });
    return list;
  }

  /** -1 past the end. */
  at(index: number): number {
    let chunk = this.#lastRead;
    if (!chunk || index < chunk.start || index >= chunk.start + chunk.length)
      chunk = this.#lastRead = this.#chunks[this.#slotOf(index)];
    if (!chunk || !(index >= 0 && index < this.length)) return -1;
    return chunk.ids ? (chunk.ids[index - chunk.start] ?? -1) : chunk.number * SIZE + index - chunk.start;
  }

  /** -1 if it is not here. */
  indexOf(id: number): number {
    const noted = this.#places[id] ?? 0;
    const place = noted === 0 && id < this.#counted ? id : (noted | 0) - 1;
    return place < 0 ? -1 : (this.#byNumber[place >>> BITS]?.start ?? 0) + (place & (SIZE - 1));
  }

  toArray(): Uint32Array {
    const all = new Uint32Array(this.length);
    for (const chunk of this.#chunks) all.set(idsIn(chunk), chunk.start);
    return all;
  }

  /** @param indices Ascending. */
  remove(indices: readonly number[]): void {
    this.#rewrite(indices, (ids, start, from, to) => {
      const kept = new Uint32Array(ids.length - (to - from));
      for (let slot = 0, next = from; slot < ids.length; slot++) {
        const id = ids[slot] ?? 0;
        if (next < to && indices[next] === start + slot) {
          this.#places[id] = REMOVED;
          next++;
        } else kept[slot - (next - from)] = id;
      }
      return kept;
    });
  }

  /** @param seams For each new id, how many of those now here come before it. Ascending. */
  insert(added: ArrayLike<number>, seams: readonly number[]): void {
    let limit = 0;
    for (let at = 0; at < added.length; at++) limit = Math.max(limit, (added[at] ?? 0) + 1);
    this.#places = withRoom(this.#places, limit);
    if (this.#chunks.length === 0) this.#chunks = this.#cut(new Uint32Array(0), 1);
    this.#rewrite(seams, (ids, start, from, to) => {
      const all = new Uint32Array(ids.length + (to - from));
      for (let place = 0, slot = 0, next = from; place < all.length; place++)
        all[place] = (next < to && seams[next] === start + slot ? added[next++] : ids[slot++]) ?? 0;
      return all;
    });
  }

  #slotOf(index: number): number {
    return Math.max(0, firstIndex(this.#chunks, ({ start }) => start > index) - 1);
  }

  /** Replaces the ids of each chunk that has any of `indices`, which are those from `from` up to `to`. */
  #rewrite(
    indices: readonly number[],
    change: (ids: Uint32Array, start: number, from: number, to: number) => Uint32Array,
  ): void {
    if (indices.length === 0) return;
    const chunks = this.#chunks;
    const first = this.#slotOf(indices[0] ?? 0);
    const last = chunks.at(-1);
    const tail = chunks.splice(first);
    let [from, start] = [0, tail[0]?.start ?? 0];
    const add = (chunk: Chunk) => {
      chunk.start = start;
      start += chunk.length;
      chunks.push(chunk);
    };
    for (const chunk of tail) {
      const end = chunk === last ? Infinity : chunk.start + chunk.length;
      let to = from;
      while (to < indices.length && (indices[to] ?? 0) < end) to++;
      if (to === from) {
        add(chunk);
        continue;
      }
      let ids = change(idsIn(chunk), chunk.start, from, to);
      from = to;
      this.#release(chunk);
      // Or a long feed would leave chunks that are nearly empty.
      const previous = chunks.at(-1);
      if (previous && previous.length + ids.length <= SIZE / 2) {
        ids = Uint32Array.of(...idsIn(previous), ...ids);
        start = previous.start;
        this.#release(previous);
        chunks.pop();
      }
      this.#cut(ids, Math.ceil(ids.length / SIZE)).forEach(add);
    }
    this.length = start;
    this.#lastRead = undefined;
  }

  #release({ number }: Chunk): void {
    this.#byNumber[number] = undefined;
    this.#freeNumbers.push(number);
  }

  /** Makes `count` chunks of the same size. */
  #cut(all: Uint32Array, count: number): Chunk[] {
    const places = this.#places;
    return Array.from({ length: count }, (_, at) => {
      const ids = all.subarray(Math.floor((all.length * at) / count), Math.floor((all.length * (at + 1)) / count));
      const number = this.#freeNumbers.pop() ?? this.#byNumber.length;
      for (let slot = 0; slot < ids.length; slot++) places[ids[slot] ?? 0] = number * SIZE + slot + 1;
      return (this.#byNumber[number] = { number, ids, length: ids.length, start: 0 });
    });
  }
}
