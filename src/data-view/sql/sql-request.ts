/** A request comes from a browser, so nothing in it is believed until it has been checked. */

import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { checkColumnFilters, checkGroupBy, type ColumnFilter } from '../filters/column-filter.js';
import { AGGREGATES, type AggregateName } from '../groups/aggregate.js';
import type { Column } from './sql-column.js';

/** A request or an edit that is refused. Its message is safe to send back, with the status 400. */
export class SqlRequestError extends DataViewError {
  override name = 'SqlRequestError';
}

const MOST_CONDITIONS = 100;
const MOST_VALUES = 10_000;
const MOST_LISTED = 1000;

export interface Ordering {
  readonly column: Column;
  readonly isDescending: boolean;
}

export interface CheckedRequest {
  readonly start: number;
  readonly count: number;
  readonly search: string;
  readonly conditions: readonly { readonly column: Column; readonly filter: ColumnFilter }[];
  readonly groups: readonly Ordering[];
  readonly sorts: readonly Ordering[];
  readonly aggregates: readonly { readonly column: Column; readonly aggregate: AggregateName }[] | null;
  readonly facet: {
    readonly column: Column;
    readonly bins: number;
    readonly search: string;
    readonly limit: number;
  } | null;
}

export function refuse(reason: string): never {
  throw new SqlRequestError(reason);
}

export const fieldsOf = (value: unknown) => Object(value) as Record<string, unknown>;

function whole(name: string, value: unknown, most: number): number {
  const isValid = Number.isSafeInteger(value) && (value as number) >= 0 && (value as number) <= most;
  return isValid
    ? (value as number)
    : refuse(`${name} must be a whole number from 0 to ${most}, not ${describeValue(value)}.`);
}

function text(name: string, value: unknown): string {
  return typeof value === 'string' ? value : refuse(`${name} must be text, not ${describeValue(value)}.`);
}

function list(name: string, value: unknown, most: number): unknown[] {
  if (!Array.isArray(value)) refuse(`${name} must be a list, not ${describeValue(value)}.`);
  return value.length > most ? refuse(`${name} may have at most ${most} items, not ${value.length}.`) : value;
}

export function columnIn(columns: ReadonlyMap<string, Column>, key: unknown): Column {
  return columns.get(key as string) ?? refuse(`No column has the key ${describeValue(key)}.`);
}

function check(request: unknown, columns: ReadonlyMap<string, Column>, maxPageSize: number): CheckedRequest {
  const { start, count, filter, columnFilters, groupBy, sortKeys, aggregates, facet } = fieldsOf(request);
  const filters = checkColumnFilters(list('columnFilters', columnFilters ?? [], MOST_CONDITIONS));
  list(
    'The values of columnFilters',
    filters.flatMap(({ value }) => value),
    MOST_VALUES,
  );
  const sorts = list('sortKeys', sortKeys ?? [], columns.size + 1).flatMap((entry): Ordering | [] => {
    const { key, direction } = fieldsOf(entry);
    if (direction !== 'ascending' && direction !== 'descending')
      refuse(`A sort is "ascending" or "descending", not ${describeValue(direction)}.`);
    // Row numbers follow whatever order there is.
    return key === '#' && !columns.has(key)
      ? []
      : { column: columnIn(columns, key), isDescending: direction === 'descending' };
  });
  const { key, bins = 0, search = '', limit = MOST_LISTED } = fieldsOf(facet);
  return {
    start: whole('start', start, Number.MAX_SAFE_INTEGER),
    count: whole('count', count, maxPageSize),
    search: text('filter', filter ?? ''),
    conditions: filters.map((each) => ({ column: columnIn(columns, each.key), filter: each })),
    groups: checkGroupBy(groupBy ?? [])
      .map((each) => columnIn(columns, each))
      .map((column) => sorts.find((sort) => sort.column === column) ?? { column, isDescending: false }),
    sorts,
    aggregates: !aggregates
      ? null
      : list('aggregates', aggregates, columns.size).map((entry) => {
          const { key: each, aggregate } = fieldsOf(entry);
          const name = AGGREGATES.find((known) => known === aggregate);
          return {
            column: columnIn(columns, each),
            aggregate: name ?? refuse(`There is no aggregate ${describeValue(aggregate)}.`),
          };
        }),
    facet: !facet
      ? null
      : {
          column: columnIn(columns, key),
          bins: whole('bins', bins, MOST_LISTED),
          search: text('search', search),
          limit: whole('limit', limit, MOST_LISTED),
        },
  };
}

export function checkRequest(...given: Parameters<typeof check>): CheckedRequest {
  try {
    return check(...given);
  } catch (error) {
    throw error instanceof DataViewError ? new SqlRequestError(error.message) : error;
  }
}
