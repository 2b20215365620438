import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { toPlainValue } from '../filters/column-filter.js';
import { numberOf, timeSpanOf } from '../filters/operands.js';
import type { PageResponse } from '../models/page-requests.js';
import { Column, Parameters, quoted, type SqlColumn } from './sql-column.js';
import { fitsBigint, isoOf, refuseValue, storable, termsOf, whereOf } from './sql-conditions.js';
import { COUNT, facetOf, summaryOf, type ResultRow, type Select } from './sql-figures.js';
import { asRefusal } from './sql-refusals.js';
import { checkRequest, columnIn, fieldsOf, refuse, type CheckedRequest } from './sql-request.js';

/**
 * Runs one statement, whose placeholders are `$1`, `$2` and so on, and gives its rows as objects. It may give
 * node-postgres's `{ rows }` or DuckDB-Wasm's Arrow table as they come.
 */
export type SqlQuery = (
  sql: string,
  parameters: (string | null)[],
) => Promise<Iterable<object> | { readonly rows: readonly object[] }>;

export interface SqlTableOptions {
  /** A table or a view. With a schema, it is `['schema', 'table']`. */
  readonly table: string | readonly string[];
  readonly columns: readonly SqlColumn[];
  /** The column or columns that tell every row from the others. They break ties in a sort, and edits go by them. */
  readonly rowKey: string | readonly string[];
  readonly query: SqlQuery;
  /** A request for more rows is refused. The default is 1,000. */
  readonly maxPageSize?: number;
  /** A grouping that has more groups, of all depths together, is refused. The default is 10,000. */
  readonly maxGroups?: number;
}

/** A value as the text that the column's own type reads. */
function storedText(column: Column, given: unknown): string | null {
  const value = given === '' && column.type === 'text' ? given : toPlainValue(given ?? null);
  if (value === undefined) refuseValue(column, given);
  if ((value === null || value === '') && column.declared.required)
    refuse(`Column ${describeValue(column.key)} cannot be empty.`);
  if (value === null) return null;
  if (column.isTime) {
    const iso = isoOf((timeSpanOf(value, false) ?? refuseValue(column, given))[0]);
    return column.type === 'date' ? iso.slice(0, 10) : iso;
  }
  const number = numberOf(value);
  const isValid = {
    text: typeof value === 'string',
    boolean: typeof value === 'boolean',
    integer: fitsBigint(number),
    number: !Number.isNaN(number),
  };
  if (!Reflect.get(isValid, column.type)) refuseValue(column, given);
  return column.isNumeric ? String(number) : storable(String(value));
}

/**
 * Answers the requests of a `PagedDataModel` from a table in PostgreSQL or DuckDB. Values only ever reach the database
 * as parameters, and names only from `columns`, so a request may come straight from the network.
 *
 * @example
 * const table = new SqlTable({
 *   table: 'samples',
 *   rowKey: 'id',
 *   columns: [{ key: 'id', type: 'integer' }, { key: 'mass', type: 'number', editable: true }],
 *   query: (sql, parameters) => pool.query(sql, parameters),
 * });
 * response.end(JSON.stringify(await table.fetchRows(request)));
 */
export class SqlTable {
  readonly #table: string;
  readonly #columns: ReadonlyMap<string, Column>;
  readonly #rowKey: readonly Column[];
  readonly #query: SqlQuery;
  readonly #limits: { readonly maxPageSize: number; readonly maxGroups: number };

  constructor({ table, columns, rowKey, query, maxPageSize = 1000, maxGroups = 10_000 }: SqlTableOptions) {
    if (typeof query !== 'function') throw new DataViewError('A SqlTable needs a query(sql, parameters) function.');
    const given: unknown = columns;
    if (!Array.isArray(given))
      throw new DataViewError(`A SqlTable needs a list of columns, not ${describeValue(columns)}.`);
    this.#table = `${[table].flat().map(quoted).join('.')} AS t`;
    this.#columns = new Map(columns.map((column) => [column.key, new Column(column)]));
    if (this.#columns.size < columns.length) throw new DataViewError('Two columns of a SqlTable have the same key.');
    this.#rowKey = [rowKey].flat().flatMap((key) => this.#columns.get(key) ?? []);
    if (this.#rowKey.length < Math.max(1, [rowKey].flat().length))
      throw new DataViewError(
        `The rowKey of a SqlTable must be among its columns, and ${describeValue(rowKey)} is not.`,
      );
    if (this.#rowKey.some(({ declared }) => declared.editable))
      throw new DataViewError('The rowKey of a SqlTable cannot be editable, since an edit finds its row by it.');
    this.#query = query;
    this.#limits = { maxPageSize, maxGroups };
    for (const [name, limit] of Object.entries(this.#limits))
      if (!Number.isSafeInteger(limit) || limit < 1)
        throw new DataViewError(`${name} must be a whole number above 0, not ${describeValue(limit)}.`);
  }

  /** Answers a `PageRequest`, or what JSON made of one. It rejects with a `SqlRequestError` if that is not valid. */
  readonly fetchRows = async (request: unknown): Promise<PageResponse<Record<string, unknown>>> => {
    const checked = checkRequest(request, this.#columns, this.#limits.maxPageSize);
    const { signal } = fieldsOf(request);
    const select: Select = (write) => {
      if (signal instanceof AbortSignal) signal.throwIfAborted();
      const parameters = new Parameters();
      const rows = `FROM ${this.#table} WHERE ${whereOf(checked, this.#columns.values(), parameters)}`;
      return this.#run(write(rows, parameters), parameters);
    };
    const summary = checked.aggregates && (await summaryOf(select, checked, this.#limits.maxGroups));
    const facet = checked.facet && (await facetOf(select, checked.facet));
    const counted = summary?.count ?? Number((await select((rows) => `SELECT ${COUNT} AS n ${rows}`))[0]?.n);
    return {
      ...(await this.#page(select, checked, counted)),
      applied: ['columnFilters', 'groupBy'],
      dates: [...this.#columns.values()].filter(({ isTime }) => isTime).map(({ key }) => key),
      ...(summary && { summary }),
      ...(facet && { facet }),
    };
  };

  /**
   * Stores a `PageEdit`, or what JSON made of one, in the row that has its record's key. It rejects with a
   * `SqlRequestError` if that is not valid, or breaks a constraint.
   */
  readonly saveValue = async (edit: unknown): Promise<void> => {
    const { record, key, value } = fieldsOf(edit);
    const column = columnIn(this.#columns, key);
    if (!column.declared.editable) refuse(`Column ${describeValue(key)} cannot be edited.`);
    const parameters = new Parameters();
    const change = `${column.name} = ${parameters.add(storedText(column, value))}`;
    const keys = this.#rowKey.map((each) => {
      const text = storedText(each, fieldsOf(record)[each.key]);
      return `${each.stored} = ${parameters.add(text ?? refuse(`The record has no ${describeValue(each.key)} to find it by.`))}`;
    });
    // The subquery keeps a key that is not unique after all from changing several rows.
    const where = `${keys.join(' AND ')} AND (SELECT count(*) FROM ${this.#table} WHERE ${keys.join(' AND ')}) = 1`;
    const saved = await this.#run(
      `UPDATE ${this.#table} SET ${change} WHERE ${where} RETURNING 1 AS saved`,
      parameters,
    ).catch((error: unknown) => {
      throw asRefusal(error, column.key);
    });
    if (saved.length === 0) refuse('The row is gone, or another has the same key, so the change was not saved.');
  };

  async #run(sql: string, { values }: Parameters): Promise<ResultRow[]> {
    const result: unknown = await this.#query(sql, values);
    const rows = Symbol.iterator in fieldsOf(result) ? result : fieldsOf(result).rows;
    if (Symbol.iterator in fieldsOf(rows)) return [...(rows as Iterable<ResultRow>)];
    throw new DataViewError(`query must give a list of rows, or { rows }, not ${describeValue(result)}.`);
  }

  async #page(select: Select, request: CheckedRequest, total: number): Promise<PageResponse<Record<string, unknown>>> {
    const { start, groups, sorts } = request;
    const count = Math.min(request.count, total - start);
    if (count <= 0) return { rows: [], total };
    // To skip rows costs as much as to read them, so the second half is read from the end.
    const isReversed = start > total / 2;
    const order = [
      ...groups.flatMap((group) => termsOf(group, true, isReversed)),
      ...sorts.filter((sort) => !groups.includes(sort)).flatMap((sort) => termsOf(sort, false, isReversed)),
      ...this.#rowKey.map(({ stored }) => `${stored} ${isReversed ? 'DESC' : 'ASC'}`),
    ];
    const columns = [...this.#columns.values()];
    const results = await select((rows, parameters) => {
      const [limit, offset] = [count, isReversed ? total - start - count : start].map((each) =>
        parameters.cast(each, 'integer'),
      );
      const names = [...new Set(columns.map(({ stored }) => stored))].join(', ');
      const page = `SELECT ${names} ${rows} ORDER BY ${order.join(', ')} LIMIT ${limit} OFFSET ${offset}`;
      // Only the page's own rows are cast.
      const cells = columns.map((column, at) => `${column.selected(column.stored)} AS c${at}`);
      return `SELECT ${cells.join(', ')} FROM (${page}) AS t ORDER BY ${order.join(', ')}`;
    });
    const rows = results.map((result) =>
      Object.fromEntries(columns.map((column, at) => [column.key, column.read(result[`c${at}`])])),
    );
    // Rows may have been deleted since they were counted.
    return { rows: isReversed ? rows.reverse() : rows, total: rows.length < count ? start + rows.length : total };
  }
}
