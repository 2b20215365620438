import { inChunks, type Work } from '../slices.js';

const CHUNK = 1024;

export type Collator = Pick<Intl.Collator, 'compare'>;

/** A stable merge sort that can stop anywhere. It compares only once for two runs that are already in order. */
function* mergeSort(items: Uint32Array, compare: (a: number, b: number) => number): Work<Uint32Array> {
  const count = items.length;
  let from = items;
  let to: Uint32Array = new Uint32Array(count);
  let steps = 0;
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      let left = start;
      let right = middle;
      let place = start;
      if (++steps % CHUNK === 0) yield;
      if (middle < end && compare(from[middle - 1] ?? 0, from[middle] ?? 0) > 0) {
        while (left < middle && right < end) {
          to[place++] = from[compare(from[left] ?? 0, from[right] ?? 0) <= 0 ? left++ : right++] ?? 0;
          if (++steps % CHUNK === 0) yield;
        }
      }
      while (left < middle) to[place++] = from[left++] ?? 0;
      while (right < end) to[place++] = from[right++] ?? 0;
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Text whose plain order is nearly the natural one: lower case, with each number's length before it. */
function roughKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/**
 * The place of each text in natural order, where "a2" comes before "a10". Texts that differ only in case
 * share a place. Collating is slow, so a rough sort goes first and leaves it little more than a check.
 */
export function* rankTexts(texts: readonly string[], collator: Collator): Work<Uint32Array> {
  const collate = (a: number, b: number) => collator.compare(texts[a] ?? '', texts[b] ?? '');
  const keys: string[] = [];
  let order: Uint32Array = new Uint32Array(texts.length);
  yield* inChunks(texts.length, CHUNK, (start, end) => {
    for (let index = start; index < end; index++) {
      order[index] = index;
      keys.push(roughKey(texts[index] ?? ''));
    }
  });
  order = yield* mergeSort(order, (a, b) => ((keys[a] ?? '') <= (keys[b] ?? '') ? -1 : 1));

  const ranks = new Uint32Array(texts.length);
  for (let place = 1, rank = 0, isCollated = false; place < order.length; place++) {
    if (place % CHUNK === 0) yield;
    const sign = collate(order[place - 1] ?? 0, order[place] ?? 0);
    if (sign > 0 && !isCollated) {
      order = yield* mergeSort(order, collate);
      [place, rank, isCollated] = [0, 0, true];
    } else if (sign !== 0) rank++;
    ranks[order[place] ?? 0] = rank;
  }
  return ranks;
}
