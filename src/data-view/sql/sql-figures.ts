/** Groups, totals and facets as SQL. */

import { describeValue } from '../../traits/index.js';
import type { PlainValue } from '../filters/column-filter.js';
import type { Facet } from '../filters/facet.js';
import type { PageGroup } from '../models/page-requests.js';
import { asDouble, readInteger, readNumber, type Column, type Parameters } from './sql-column.js';
import { termsOf, textTest } from './sql-conditions.js';
import { refuse, type CheckedRequest } from './sql-request.js';

export type ResultRow = Readonly<Record<string, unknown>>;

/** Runs a statement over the rows that match. `write` is given their `FROM … WHERE …`. */
export type Select = (write: (rows: string, parameters: Parameters) => string) => Promise<readonly ResultRow[]>;

type Aggregates = NonNullable<CheckedRequest['aggregates']>;

export const COUNT = asDouble('count(*)');

function aggregateOf({ column, aggregate }: Aggregates[number]): { sql: string; read(result: unknown): unknown } {
  const { value, key, type } = column;
  if (aggregate === 'count') return { sql: asDouble(`count(${value})`), read: Number };
  if (aggregate === 'min' || aggregate === 'max') {
    const name = type === 'boolean' ? { min: 'bool_and', max: 'bool_or' }[aggregate] : aggregate;
    return { sql: column.selected(`${name}(${column.exact()})`), read: (result) => column.read(result) };
  }
  if (!column.isNumeric) refuse(`The ${type} column ${describeValue(key)} has no ${aggregate}.`);
  if (aggregate === 'sum' && type === 'integer') return { sql: `CAST(sum(${value}) AS TEXT)`, read: readInteger };
  // As they are stored, so that decimals add up exactly.
  const numbers = `${aggregate === 'sum' ? 'sum' : 'avg'}(${column.stored}) FILTER (WHERE ${value} IS NOT NULL)`;
  return { sql: asDouble(numbers), read: readNumber };
}

/** One statement gives every depth, so the counts agree however the table is changing. */
export async function summaryOf(
  select: Select,
  { groups, aggregates }: CheckedRequest,
  maxGroups: number,
): Promise<PageGroup> {
  const figures = (aggregates ?? []).map((each) => ({ key: each.column.key, ...aggregateOf(each) }));
  const values = groups.map(({ column }) => column.value);
  const inner = [
    `${COUNT} AS n`,
    ...figures.map(({ sql }, at) => `${sql} AS a${at}`),
    ...values.map((value, at) => `${value} AS g${at}, GROUPING(${value}) AS above${at}`),
  ];
  const outer = [
    'n',
    ...figures.map((_, at) => `a${at}`),
    ...groups.map(({ column }, at) => `${column.selected(`g${at}`)} AS v${at}, ${asDouble(`above${at}`)} AS u${at}`),
  ];
  const order = groups.flatMap((group, at) => [`above${at} DESC`, ...termsOf(group, true, false, `g${at}`)]);
  const results = await select((rows, parameters) =>
    groups.length === 0
      ? `SELECT ${inner.join(', ')} ${rows}`
      : `SELECT ${outer.join(', ')} FROM (SELECT ${inner.join(', ')} ${rows} GROUP BY ROLLUP (${values.join(', ')})) AS s ` +
        `ORDER BY ${order.join(', ')} LIMIT ${parameters.cast(maxGroups + 2, 'integer')}`,
  );
  if (results.length > maxGroups + 1)
    refuse(`There are more than ${maxGroups} groups. Filter the rows, or group by another column.`);

  // Each group comes just before those inside it.
  const path: (PageGroup & { groups?: PageGroup[] })[] = [];
  for (const result of results) {
    const depth = groups.filter((_, at) => Number(result[`u${at}`]) === 0).length;
    const group = {
      ...(depth > 0 && { value: groups[depth - 1]?.column.read(result[`v${depth - 1}`]) }),
      count: Number(result.n),
      aggregates: Object.fromEntries(figures.map((figure, at) => [figure.key, figure.read(result[`a${at}`])])),
      ...(depth < groups.length && { groups: [] }),
    };
    path[depth - 1]?.groups?.push(group);
    path[depth] = group;
  }
  return path[0] ?? { count: 0, aggregates: {}, groups: [] };
}

async function valuesOf(select: Select, column: Column, search: string, limit: number): Promise<Facet> {
  const results = await select((rows, parameters) => {
    const test = search === '' ? 'TRUE' : textTest(column, 'contains', search, parameters);
    return (
      `SELECT ${column.selected('g')} AS v, n FROM (SELECT ${column.value} AS g, ${COUNT} AS n ${rows} AND ${test} ` +
      `GROUP BY ${column.value}) AS s ORDER BY n DESC, ${column.exact('g')} LIMIT ${parameters.cast(limit + 1, 'integer')}`
    );
  });
  const values = results.map(({ v, n }) => ({ value: column.read(v) as PlainValue | null, count: Number(n) }));
  return { values: values.slice(0, limit), hasMore: values.length > limit };
}

async function histogramOf(select: Select, column: Column, bins: number): Promise<Facet> {
  if (!column.isNumeric && !column.isTime)
    refuse(`The ${column.type} column ${describeValue(column.key)} has no histogram.`);
  const number = column.measure();
  const isFinite = `abs(${number}) < ${asDouble("'Infinity'")}`;
  const [ends] = await select((rows) => `SELECT min(${number}) AS low, max(${number}) AS high ${rows} AND ${isFinite}`);
  const [min, max] = [readNumber(ends?.low), readNumber(ends?.high)];
  if (min === null || max === null) return { histogram: null };
  const results = await select((rows, parameters) => {
    const [from, width, count] = [min, max - min || 1, bins].map((value) => parameters.cast(value, 'number'));
    return `SELECT floor((${number} - ${from}) / ${width} * ${count}) AS bin, ${COUNT} AS n ${rows} AND ${isFinite} GROUP BY 1`;
  });
  const counts = new Array<number>(bins).fill(0);
  for (const { bin, n } of results) {
    const at = Math.max(0, Math.min(bins - 1, Number(bin)));
    counts[at] = (counts[at] ?? 0) + Number(n);
  }
  return { histogram: { min, max, counts } };
}

export function facetOf(
  select: Select,
  { column, bins, search, limit }: NonNullable<CheckedRequest['facet']>,
): Promise<Facet> {
  return bins > 0 ? histogramOf(select, column, bins) : valuesOf(select, column, search, limit);
}
