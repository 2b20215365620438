import { isEmptyValue } from '../indices.js';
import { AnyNumberValue, FloatValue, IntValue } from './number-values.js';
import type { AbstractValueType } from './abstract-value-type.js';
import { BoolValue } from './bool-value.js';
import { DateValue } from './date-value.js';
import { TextValue } from './text-value.js';

const SAMPLE_SIZE = 1000;
const DAY = 86_400_000;

/** At most `SAMPLE_SIZE` items, from the first to the last at even steps. */
export function sampleOf<Item>(items: ArrayLike<Item>): Item[] {
  const length = Math.min(items.length, SAMPLE_SIZE);
  const step = length > 1 ? (items.length - 1) / (length - 1) : 0;
  return Array.from({ length }, (_, index) => items[Math.round(index * step)] as Item);
}

/** The type that suits a column's values, judged from a sample. */
export function inferValueType(column: ArrayLike<unknown>): AbstractValueType {
  if (ArrayBuffer.isView(column))
    return column.constructor.name.startsWith('Float') ? new FloatValue() : new IntValue();
  return typeOfValues(sampleOf(column), (value) => value);
}

/**
 * The type that suits what `read` gives for each item. It runs for each column before the first paint, so it makes
 * one pass and no list.
 */
export function typeOfValues<Item>(items: readonly Item[], read: (item: Item) => unknown): AbstractValueType {
  let kind: string | undefined;
  let [hasObjects, hasTimes] = [false, false];
  for (let index = 0; index < items.length; index++) {
    const value = read(items[index] as Item);
    const type = typeof value;
    if (type === kind || isEmptyValue(value)) continue;
    const own = value instanceof Date ? 'date' : type;
    kind = own === (kind ?? own) ? own : 'mixed';
    hasObjects ||= type === 'object';
    hasTimes ||= value instanceof Date && value.getTime() % DAY !== 0;
  }
  if (kind === 'number') return new AnyNumberValue();
  if (kind === 'bigint') return new IntValue();
  if (kind === 'boolean') return new BoolValue();
  if (kind === 'date') return new DateValue({ timeZone: hasTimes ? 'local' : 'utc' });
  // Typing over an object would replace it with a string.
  return new TextValue({ isEditable: !hasObjects });
}
