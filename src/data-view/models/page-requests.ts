/** What passes between a `PagedDataModel` and its server. Each of these can be sent as JSON. */

import type { AggregateRequest } from '../arrange/analysis.js';
import type { SortKey } from '../arrange/arrangement.js';
import type { ColumnFilter } from '../filters/column-filter.js';
import type { Facet, FacetRequest } from '../filters/facet.js';
import type { AbstractDataAccessor } from './data-accessors.js';

/** A window of rows to fetch, counted after sorting and filtering. One with a `count` of 0 asks only for figures. */
export interface PageRequest<Accessor = AbstractDataAccessor> {
  readonly start: number;
  readonly count: number;
  readonly sortKeys: readonly (SortKey & { readonly key?: string; readonly accessor: Accessor | null })[];
  readonly filter: unknown;
  readonly columnFilters?: readonly ColumnFilter[];
  /** Rows are ordered by these columns before `sortKeys`, each in the direction that it has there, or ascending. */
  readonly groupBy?: readonly string[];
  /** Asks for the `summary`, with these aggregates. */
  readonly aggregates?: readonly AggregateRequest[];
  /** Asks for the `facet`. */
  readonly facet?: FacetRequest;
  /** Aborted when the rows are no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal;
}

/** All the rows that match, or one group of them. */
export interface PageGroup {
  /** What the rows of a group share. */
  readonly value?: unknown;
  readonly count: number;
  /** By the keys of the columns. */
  readonly aggregates: Readonly<Record<string, unknown>>;
  /** By the next key of `groupBy`, in the order of their rows. */
  readonly groups?: readonly PageGroup[];
}

export interface PageResponse<Row = unknown> {
  readonly rows: readonly Row[];
  /** How many rows match the filter in all. */
  readonly total: number;
  /** Which of these the server has heeded. Rows that were asked for with one that is missing here are not shown. */
  readonly applied?: readonly ('columnFilters' | 'groupBy')[];
  /** The keys of the columns whose values are ISO text that stands for a `Date`. */
  readonly dates?: readonly string[];
  readonly summary?: PageGroup;
  readonly facet?: Facet;
}

/** An edit to store. `record` has the new value already. */
export interface PageEdit<Row = unknown, Accessor = AbstractDataAccessor> {
  readonly record: Row;
  readonly accessor: Accessor;
  /** That of the column. */
  readonly key?: string;
  readonly value: unknown;
}

/** A server that knows nothing of column filters or groups answers as if there were none. */
export function isApplied(request: PageRequest, { applied }: Partial<PageResponse>): boolean {
  return (['columnFilters', 'groupBy'] as const).every((name) => !request[name]?.length || applied?.includes(name));
}

export const reviveDate = (value: unknown): unknown => (typeof value === 'string' ? new Date(value) : value);

export function reviveDates(rows: unknown[], keys: readonly string[] = []): unknown[] {
  for (const row of keys.length > 0 ? (rows as Record<string, unknown>[]) : [])
    for (const key of keys) row[key] = reviveDate(row[key]);
  return rows;
}
