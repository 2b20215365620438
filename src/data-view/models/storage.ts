import { anyTrait, describeValue, type Trait } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText, refuse } from '../value-types/abstract-value-type.js';

/** An array or a typed array. */
export interface ValueArray {
  readonly length: number;
  [index: number]: unknown;
}

export function isValueArray(value: unknown): value is ValueArray {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** An array that is held as it is: a list trait would copy it. */
export function arrayTrait<Value extends ValueArray>(): Trait<Value> {
  const coerce = (value: unknown) => (isValueArray(value) ? (value as Value) : undefined);
  return {
    ...anyTrait<Value>([] as unknown as Value),
    accepts: 'an array',
    coerce,
    create: () => [] as unknown as Value,
  };
}

/** Writes an item. A typed array would wrap or truncate what it cannot hold, so that is refused. */
export function store(array: ValueArray, index: number, value: unknown): void {
  if (Array.isArray(array)) {
    array[index] = value;
    return;
  }
  const { name } = array.constructor;
  const isFloat = name.startsWith('Float');
  if (value === null && !isFloat) refuse(dataViewLabels.required);
  const number = value ?? NaN;
  const previous = array[index];
  if (typeof number === 'bigint' || Number.isInteger(number)) {
    array[index] = name.startsWith('Big') ? BigInt(number as number) : Number(number);
  } else if (typeof number === 'number' && isFloat) array[index] = number;
  const fits = isFloat
    ? typeof number === 'number' && Number.isFinite(number) === Number.isFinite(array[index])
    : typeof number !== 'string' && String(array[index]) === plainText(number);
  if (fits) return;
  array[index] = previous;
  refuse(dataViewLabels.doesNotFit(describeValue(value), name));
}
