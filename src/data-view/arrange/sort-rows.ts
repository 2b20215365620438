import type { AbstractDataModel } from '../abstract-data-model.js';
import { isEmptyValue, type RowIndex } from '../indices.js';
import { inChunks, type Work } from '../slices.js';
import type { SortKey } from './arrangement.js';
import { radixSort } from './radix-sort.js';
import { rankTexts } from './rank-texts.js';

const NUMBER = 0;
const TEXT = 1;
const EMPTY = 2;
/** A map of more texts than this would stall the page each time that it grew. */
const MOST_REMEMBERED = 50_000;

/**
 * Sorts `order`, the indices of some of `parent`'s children, in place. Each key is one stable sort, last
 * key first. Ascending, numbers and dates come before text. Empty cells are last either way.
 */
export function* sortRows(
  model: AbstractDataModel,
  parent: RowIndex,
  order: Uint32Array,
  keys: readonly SortKey[],
  locale: string | undefined,
): Work {
  const total = model.getRowCount(parent);
  for (const { column, direction } of [...keys].reverse()) {
    const sign = direction === 'ascending' ? 1 : -1;
    /** For each row: its number, or the index of its text in `texts`. */
    const numbers = new Float64Array(total);
    /** What rounding to a number took from each `bigint`, if it took anything from any. */
    let rests = new Float64Array(0);
    const kinds = new Uint8Array(total);
    const sizes: [number, number, number] = [0, 0, 0];
    const texts: string[] = [];
    const textIndices = new Map<string, number>();

    yield* inChunks(order.length, 2048, (start, end) => {
      for (let place = start; place < end; place++) {
        const index = order[place] ?? 0;
        const row = parent.length === 0 ? [index] : [...parent, index];
        let value = model.getValue(row, column);
        if (value instanceof Date || typeof value === 'boolean') value = Number(value);
        else if (typeof value === 'bigint') {
          const rest = Math.abs(Number(value)) < Infinity ? Number(value - BigInt(Number(value))) : 0;
          if (rest !== 0) {
            if (rests.length === 0) rests = new Float64Array(total);
            rests[index] = sign * rest;
          }
          value = Number(value);
        } else if (typeof value === 'object' && value)
          value = model.getValueType(row, column).getText(model, row, column);
        const kind = isEmptyValue(value) ? EMPTY : typeof value === 'number' ? NUMBER : TEXT;
        kinds[index] = kind;
        sizes[kind]++;
        if (kind === NUMBER) numbers[index] = sign * (value as number) + 0;
        else if (kind === TEXT) {
          const text = String(value);
          const textIndex = textIndices.get(text) ?? texts.push(text) - 1;
          if (textIndices.size < MOST_REMEMBERED) textIndices.set(text, textIndex);
          numbers[index] = textIndex;
        }
      }
    });

    if (rests.length > 0) yield* radixSort(order, rests);
    const ranks = texts.length > 0 ? yield* rankTexts(texts, locale) : [];
    const starts = sign > 0 ? [0, sizes[NUMBER]] : [sizes[TEXT], 0];
    const places = [...starts, sizes[NUMBER] + sizes[TEXT]];
    if (sizes[NUMBER] < order.length) {
      const before = order.slice();
      yield* inChunks(order.length, 32_768, (start, end) => {
        for (const index of before.subarray(start, end)) {
          const kind = kinds[index] ?? EMPTY;
          const place = places[kind] ?? 0;
          order[place] = index;
          places[kind] = place + 1;
          if (kind === TEXT) numbers[index] = sign * (ranks[numbers[index] ?? 0] ?? 0) + 0;
        }
      });
    }
    for (const kind of [NUMBER, TEXT] as const) {
      const start = starts[kind] ?? 0;
      yield* radixSort(order.subarray(start, start + sizes[kind]), numbers);
    }
  }
}
