// Pages through 10,000,000 rows in PostgreSQL and in DuckDB-Wasm: `npm run bench:sql`. A time is that of one request
// for 100 rows, its count included, from `fetchRows` until its answer. It needs the build.

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { SqlTable } from 'enable-elements/data-view/sql';
import { installDrivers, startDuckDb, startPostgres } from '../scripts/databases/engines.mjs';
import { medianTime, rounded } from './measure.js';

const ROWS = 10_000_000;
const PAGE = 100;

const columns = [
  { key: 'id', type: 'integer', required: true },
  { key: 'site', type: 'text' },
  { key: 'level', type: 'number', required: true },
];
const byLevel = { sortKeys: [{ key: 'level', direction: 'descending' }] };
const WORKLOADS = {
  'the first page': { start: 0 },
  'the middle page': { start: ROWS / 2 },
  'the last page': { start: ROWS - PAGE },
  'sorted, the first page': { start: 0, ...byLevel },
  'sorted, a tenth of the way': { start: ROWS / 10, ...byLevel },
  'filtered to 1 in 100, the first page': { start: 0, columnFilters: [{ key: 'level', operator: '<', value: 0.01 }] },
  '500 groups with a mean': {
    start: 0,
    count: 0,
    groupBy: ['site'],
    aggregates: [{ key: 'level', aggregate: 'mean' }],
  },
};

installDrivers();
const figures = {};
for (const start of [startPostgres, startDuckDb]) {
  const engine = await start();
  try {
    await engine.query(
      `CREATE TABLE readings AS SELECT CAST(n AS integer) AS id, 'Site ' || (n % 500) AS site,
         CAST(CAST(n AS bigint) * 7919 % 1000003 AS double precision) / 1000003 AS level FROM generate_series(0, ${ROWS - 1}) AS s(n)`,
    );
    // DuckDB does not use an index to sort.
    if (start === startPostgres)
      for (const sql of [
        'CREATE UNIQUE INDEX ON readings (id)',
        'CREATE INDEX ON readings (level DESC, id)',
        'VACUUM ANALYZE readings',
      ])
        await engine.query(sql);
    const table = new SqlTable({ table: 'readings', rowKey: 'id', columns, query: engine.query });
    for (const [workload, request] of Object.entries(WORKLOADS)) {
      const ms = await medianTime(3, async () => {
        const { rows, summary } = await table.fetchRows({ count: PAGE, ...request });
        assert.equal(summary ? summary.groups.length : rows.length, summary ? 500 : PAGE);
        if (Object.keys(request).length === 1) assert.equal(rows[0].id, request.start);
      });
      figures[workload] = { ...figures[workload], [`${engine.version}, ms`]: rounded(ms) };
    }
  } finally {
    await engine.close();
  }
}
console.log(`${cpus().length} × ${cpus()[0].model}`);
console.table(figures);
