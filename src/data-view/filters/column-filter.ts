import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { isEmptyValue } from '../indices.js';

/** A date is ISO text, and an integer past 2⁵³ its digits. A `Date` or a `bigint` is turned into those. */
export type FilterValue = string | number | boolean | bigint | Date;

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export const TEXT_OPERATORS = ['contains', 'not-contains', 'starts-with', 'ends-with'] as const;
const OPERATORS: readonly unknown[] = [
  ...COMPARISONS,
  'between',
  ...TEXT_OPERATORS,
  'empty',
  'not-empty',
  'in',
  'not-in',
];

/** One condition on a column, as plain data. A row must meet all that are given. */
export type ColumnFilter = { readonly key: string } & (
  | { readonly operator: (typeof COMPARISONS)[number]; readonly value: FilterValue }
  | { readonly operator: 'between'; readonly value: readonly [low: FilterValue | null, high: FilterValue | null] }
  | { readonly operator: (typeof TEXT_OPERATORS)[number]; readonly value: string }
  | { readonly operator: 'empty' | 'not-empty'; readonly value?: undefined }
  | { readonly operator: 'in' | 'not-in'; readonly value: readonly (FilterValue | null)[] }
);

export type PlainValue = string | number | boolean;

/** A value in a form that JSON keeps, or `null` for an empty one, or nothing if it is no value of a filter. */
export function toPlainValue(value: unknown): PlainValue | null | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
  if (value === null || value === '') return null;
  if (isEmptyValue(value)) return undefined;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  return typeof value === 'string' || typeof value === 'boolean' ? value : undefined;
}

function checkFilter(filter: unknown): ColumnFilter {
  const { key, operator, value } = Object(filter) as Record<string, unknown>;
  if (typeof key !== 'string' && typeof key !== 'number')
    throw new DataViewError(`A column filter is { key, operator, value }, not ${describeValue(filter)}.`);
  const where = `The filter of ${describeValue(key)}`;
  if (!OPERATORS.includes(operator)) {
    const known = OPERATORS.join(' ');
    throw new DataViewError(`${where} has the operator ${describeValue(operator)}, which is none of: ${known}`);
  }
  const refuse = (wanted: string): never => {
    throw new DataViewError(`${where} needs ${wanted} for "${String(operator)}", not ${describeValue(value)}.`);
  };
  const listOf = (wanted: string, length?: number) => {
    const values = Array.isArray(value) ? Array.from(value, toPlainValue) : refuse(wanted);
    return values.includes(undefined) || values.length !== (length ?? values.length)
      ? refuse(wanted)
      : Object.freeze(values);
  };
  const checked = { key: String(key), operator };
  if (operator === 'empty' || operator === 'not-empty') return Object.freeze(checked) as ColumnFilter;
  let plain;
  if (operator === 'between') plain = listOf('[low, high]', 2);
  else if (operator === 'in' || operator === 'not-in') plain = listOf('a list of values');
  else if (TEXT_OPERATORS.includes(operator as never)) plain = typeof value === 'string' ? value : refuse('text');
  else plain = toPlainValue(value) ?? refuse('a value that is not empty');
  return Object.freeze({ ...checked, value: plain }) as ColumnFilter;
}

/** A checked, frozen copy that JSON keeps whole. */
export function checkColumnFilters(filters: unknown): readonly ColumnFilter[] {
  if (Array.isArray(filters)) return Object.freeze(Array.from(filters, checkFilter));
  throw new DataViewError(`columnFilters must be a list, not ${describeValue(filters)}.`);
}

/** A checked, frozen copy that has each key once. */
export function checkGroupBy(keys: unknown): readonly string[] {
  if (Array.isArray(keys) && keys.every((key) => typeof key === 'string' || typeof key === 'number'))
    return Object.freeze([...new Set(keys.map(String))]);
  throw new DataViewError(`groupBy must be a list of keys, not ${describeValue(keys)}.`);
}
