/** Filters and orders as SQL, with the meanings that they have in memory. */

import { describeValue } from '../../traits/index.js';
import type { ColumnFilter, FilterValue } from '../filters/column-filter.js';
import { booleanOf, numberOf, timeSpanOf } from '../filters/operands.js';
import type { Column, Parameters } from './sql-column.js';
import { refuse, type CheckedRequest, type Ordering } from './sql-request.js';

type Comparison = '=' | '<' | '<=' | '>' | '>=';

/** The first and the last moment of the years 1 to 9999, which both engines read as ISO text. */
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_300_799_999];

export const isoOf = (time: number) => new Date(Math.max(EARLIEST, Math.min(LATEST, time))).toISOString();

export function refuseValue({ key, type }: Column, value: unknown): never {
  refuse(`${describeValue(value)} is no value for the ${type} column ${describeValue(key)}.`);
}

/** PostgreSQL's text cannot hold a NUL. */
export function storable(text: string): string {
  return text.includes('\0') ? refuse('Text cannot hold the character U+0000.') : text;
}

export const fitsBigint = (value: number | bigint) =>
  (typeof value === 'bigint' || Number.isSafeInteger(value)) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);

/** A value as a parameter of the column's type, or of a wider one. */
function operand(column: Column, value: FilterValue, parameters: Parameters): string {
  if (column.type === 'text') return parameters.cast(storable(String(value)), 'text');
  if (column.type === 'boolean') return parameters.cast(booleanOf(value) ?? refuseValue(column, value), 'boolean');
  const number = numberOf(value);
  if (Number.isNaN(number)) refuseValue(column, value);
  return parameters.cast(number, column.type === 'integer' && fitsBigint(number) ? 'integer' : 'number');
}

function comparison(column: Column, operator: Comparison, value: FilterValue, parameters: Parameters): string {
  if (!column.isTime)
    return `${operator === '=' ? column.value : column.exact()} ${operator} ${operand(column, value, parameters)}`;
  const [start, end] = timeSpanOf(value, false) ?? refuseValue(column, value);
  const bound = (sign: string, time: number) => `${column.value} ${sign} ${parameters.cast(isoOf(time), column.type)}`;
  if (operator === '=') return `(${bound('>=', start)} AND ${bound('<', end)})`;
  return bound(operator.startsWith('<') ? '<' : '>=', operator === '<' || operator === '>=' ? start : end);
}

/** Searching by position leaves `%` and `_` as plain characters. */
export function textTest(column: Column, operator: string, text: string, parameters: Parameters): string {
  if (column.type !== 'text' && column.type !== 'integer')
    refuse(`Only text and integers can be searched, and ${describeValue(column.key)} is a ${column.type} column.`);
  if (text === '') return 'TRUE';
  const [cell, wanted] = [`lower(CAST(${column.stored} AS TEXT))`, `lower(${parameters.cast(storable(text), 'text')})`];
  if (operator === 'ends-with') return `right(${cell}, CAST(length(${wanted}) AS INTEGER)) = ${wanted}`;
  return `strpos(${cell}, ${wanted}) ${operator === 'starts-with' ? '= 1' : '> 0'}`;
}

function among(column: Column, list: readonly (FilterValue | null)[], parameters: Parameters): string {
  const values = list.filter((value) => value !== null);
  const tests = values.length < list.length ? [`${column.value} IS NULL`] : [];
  const operands = values.flatMap((value) => {
    if (!column.isTime) return operand(column, value, parameters);
    const [start, end] = timeSpanOf(value, false) ?? refuseValue(column, value);
    if (end - start === 1) return parameters.cast(start, 'number');
    tests.push(comparison(column, '=', value, parameters));
    return [];
  });
  if (operands.length > 0) tests.push(`${column.isTime ? column.measure() : column.value} IN (${operands.join(', ')})`);
  return `(${tests.join(' OR ') || 'FALSE'})`;
}

function condition(column: Column, filter: ColumnFilter, parameters: Parameters): string {
  // An empty cell meets no condition, and so it meets the opposite of each.
  const not = (operator: string) =>
    `(${condition(column, { ...filter, operator } as ColumnFilter, parameters)}) IS NOT TRUE`;
  switch (filter.operator) {
    case 'empty':
      return `${column.value} IS NULL`;
    case 'not-empty':
      return `${column.value} IS NOT NULL`;
    case 'in':
      return among(column, filter.value, parameters);
    case 'not-in':
      return not('in');
    case '!=':
      return not('=');
    case 'not-contains':
      return filter.value === '' ? 'TRUE' : not('contains');
    case 'contains':
    case 'starts-with':
    case 'ends-with':
      return textTest(column, filter.operator, filter.value, parameters);
    case 'between':
      return filter.value
        .map((value, at) =>
          value === null ? `${column.value} IS NOT NULL` : comparison(column, at ? '<=' : '>=', value, parameters),
        )
        .join(' AND ');
    default:
      return comparison(column, filter.operator, filter.value, parameters);
  }
}

/** What follows `WHERE`. The text filter looks in the columns of text and of integers. */
export function whereOf(
  { conditions, search }: CheckedRequest,
  columns: Iterable<Column>,
  parameters: Parameters,
): string {
  const tests = conditions.map(({ column, filter }) => condition(column, filter, parameters));
  if (search !== '') {
    const searched = [...columns].filter(({ type }) => type === 'text' || type === 'integer');
    tests.push(
      `(${searched.map((column) => textTest(column, 'contains', search, parameters)).join(' OR ') || 'FALSE'})`,
    );
  }
  return tests.join(' AND ') || 'TRUE';
}

/**
 * The terms of `ORDER BY` for one column: text without regard to case, and empty cells last either way.
 * @param isExact Whether texts that differ only in case are kept apart, as those of groups must be.
 * @param isReversed Gives the very opposite order.
 */
export function termsOf(
  { column, isDescending }: Ordering,
  isExact: boolean,
  isReversed = false,
  sql = column.value,
): string[] {
  const terms = column.type === 'text' ? [`lower(${sql})`, ...(isExact ? [column.exact(sql)] : [])] : [sql];
  const nulls = column.declared.required ? '' : isReversed ? ' NULLS FIRST' : ' NULLS LAST';
  return terms.map((term) => `${term} ${isDescending === isReversed ? 'ASC' : 'DESC'}${nulls}`);
}
