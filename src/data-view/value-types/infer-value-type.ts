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
  const values = sampleOf(column).filter((value) => !isEmptyValue(value));
  const all = (type: string) => values.length > 0 && values.every((value) => typeof value === type);
  if (all('number')) return new AnyNumberValue();
  if (all('bigint')) return new IntValue();
  if (all('boolean')) return new BoolValue();
  if (values.length > 0 && values.every((value) => value instanceof Date)) {
    return new DateValue({ timeZone: values.every((date) => date.getTime() % DAY === 0) ? 'utc' : 'local' });
  }
  // Typing over an object would replace it with a string.
  return new TextValue({ isEditable: values.every((value) => typeof value !== 'object') });
}
