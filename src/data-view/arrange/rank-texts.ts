import { gallop } from '../indices.js';
import { inChunks, type Work } from '../slices.js';
import { countUp } from './id-list.js';
import { roughSort, type Compare } from './rough-sort.js';

const CHUNK = 512;
/** Fewer texts than this are collated sooner than their letters are. */
const FEWEST_ROUGH = 256;

/**
 * Merges the sorted runs that lie between `bounds`, in place. It moves whole stretches, so a few items or a block
 * in the wrong place cost few comparisons.
 */
function* mergeRuns(items: Uint32Array, bounds: readonly number[], compare: (a: number, b: number) => number): Work {
  const last = bounds.length - 1;
  for (let width = 1, steps = 0; width < last; width *= 2) {
    for (let run = 0; run + width < last; run += 2 * width) {
      const [start = 0, middle = 0, end = items.length] = [bounds[run], bounds[run + width], bounds[run + 2 * width]];
      let place =
        middle - gallop(middle - start, (step) => compare(items[middle - 1 - step] ?? 0, items[middle] ?? 0) > 0);
      const held = items.slice(place, middle);
      for (let left = 0, right = middle; ;) {
        if (++steps % (CHUNK / 8) === 0) yield;
        if (left === held.length) break;
        // Each side's first is known to come next.
        const moved =
          right < end
            ? 1 + gallop(end - right - 1, (step) => compare(held[left] ?? 0, items[right + 1 + step] ?? 0) > 0)
            : 0;
        items.copyWithin(place, right, (right += moved));
        place += moved;
        const count =
          1 +
          gallop(
            held.length - left - 1,
            (step) => right === end || compare(held[left + 1 + step] ?? 0, items[right] ?? 0) <= 0,
          );
        for (const stop = left + count; left < stop;) items[place++] = held[left++] ?? 0;
      }
    }
  }
}

/**
 * The place of each text in the order of `compare`. Texts that it takes for equal share a place. Collating is slow, so
 * a rough sort goes first, and leaves it to check each text against the next and to mend what is wrong.
 */
export function* rankTexts(texts: readonly string[], compare: Compare): Work<Uint32Array> {
  const count = texts.length;
  const rough = countUp(count);
  if (count >= FEWEST_ROUGH) yield* roughSort(rough, texts, compare);

  // From here on, a text goes by its place in the rough order.
  const placed = Array<string>(count);
  const collate = (a: number, b: number) => compare(placed[a] ?? '', placed[b] ?? '');
  /** Whether each is equal to the one before it there. */
  const ties = new Uint8Array(count);
  const bounds = [0];
  yield* inChunks(count, CHUNK, (start, end) => {
    // The texts lie all over memory, and a loop that does little more than fetch them waits for many at once.
    for (let place = start; place < end; place++) {
      const text = (placed[place] = texts[rough[place] ?? 0] ?? '');
      if (place > 0 && text === placed[place - 1]) ties[place] = 1;
    }
    for (let place = start || 1; place < end; place++) {
      const sign = ties[place] ? 0 : collate(place - 1, place);
      if (sign === 0) ties[place] = 1;
      else if (sign > 0) bounds.push(place);
    }
  });
  bounds.push(count);
  const order = countUp(count);
  yield* mergeRuns(order, bounds, collate);

  const ranks = new Uint32Array(count);
  let rank = 0;
  yield* inChunks(count, CHUNK, (start, end) => {
    for (let at = start || 1; at < end; at++) {
      const previous = order[at - 1] ?? 0;
      const place = order[at] ?? 0;
      if (previous === place - 1 ? !ties[place] : collate(previous, place) !== 0) rank++;
      ranks[rough[place] ?? 0] = rank;
    }
  });
  return ranks;
}
