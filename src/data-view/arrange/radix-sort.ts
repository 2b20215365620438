import { inChunks, type Work } from '../slices.js';

const BITS = 11;
const MASK = (1 << BITS) - 1;
const CHUNK = 16_384;
/** Below this, clearing the counters costs more than comparing. */
const FEWEST = 256;

/** The index of a double's high word in a `Uint32Array` over it. */
export const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/**
 * Sorts `order`, stably and in place, by `numbers[order[i]]`, none of which is `NaN` or -0. It takes six
 * passes at most, however the numbers lie, and can stop anywhere in a pass.
 */
export function* radixSort(order: Uint32Array, numbers: Float64Array): Work {
  const count = order.length;
  if (count < FEWEST) {
    order.set([...order].sort((a, b) => (numbers[a] ?? 0) - (numbers[b] ?? 0) || 0));
    return;
  }
  const words = new Uint32Array(numbers.buffer);
  let rows = order;
  let spareRows: Uint32Array = new Uint32Array(count);
  let keys = new Uint32Array(count);
  let spareKeys = new Uint32Array(count);

  for (const isHigh of [false, true]) {
    const counters = new Uint32Array(3 << BITS);
    yield* inChunks(count, CHUNK, (start, end) => gather(words, isHigh, rows, keys, counters, start, end));
    for (let pass = 0; pass < 3; pass++) {
      const places = counters.subarray(pass << BITS, (pass + 1) << BITS);
      if (places.includes(count)) continue;
      for (let digit = 0, place = 0; digit <= MASK; digit++) {
        const size = places[digit] ?? 0;
        places[digit] = place;
        place += size;
      }
      yield* inChunks(count, CHUNK, (start, end) => {
        const [from, fromKeys, to, toKeys, shift] = [rows, keys, spareRows, spareKeys, pass * BITS];
        for (let index = start; index < end; index++) {
          const key = fromKeys[index] ?? 0;
          const digit = (key >>> shift) & MASK;
          const place = places[digit] ?? 0;
          places[digit] = place + 1;
          toKeys[place] = key;
          to[place] = from[index] ?? 0;
        }
      });
      [rows, spareRows, keys, spareKeys] = [spareRows, rows, spareKeys, keys];
    }
  }
  if (rows !== order) order.set(rows);
}

/** Reads one word of each row's number, changed so that unsigned order is numeric order, and counts its digits. */
function gather(
  words: Uint32Array,
  isHigh: boolean,
  rows: Uint32Array,
  keys: Uint32Array,
  counters: Uint32Array,
  start: number,
  end: number,
): void {
  for (let index = start; index < end; index++) {
    const at = 2 * (rows[index] ?? 0);
    const high = words[at + HIGH] ?? 0;
    const negative = high >> 31;
    const key = isHigh ? high ^ (negative | 0x8000_0000) : (words[at + 1 - HIGH] ?? 0) ^ negative;
    keys[index] = key;
    for (let pass = 0; pass < 3; pass++) {
      const counter = (pass << BITS) + ((key >>> (pass * BITS)) & MASK);
      counters[counter] = (counters[counter] ?? 0) + 1;
    }
  }
}
