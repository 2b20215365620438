// One suite for every engine. What a view shows for a table in the database must be what it shows for the same
// records in memory. The views run in jsdom, and every request and answer goes through JSON.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { startDuckDb, startPostgres } from '../../scripts/databases/engines.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { anyFilter, KEYS, sampleRows } from '../data-view/samples.js';
import { fc, forAll } from '../support/property.js';

const { window } = new JSDOM('<!doctype html>', { pretendToBeVisual: true, url: 'http://localhost/' });
for (const name of Object.getOwnPropertyNames(window))
  if (!name.startsWith('_') && (!(name in globalThis) || /^\w*Event$/.test(name))) globalThis[name] = window[name];
// Node's own signals serve the models, and jsdom takes only its own.
const { addEventListener } = window.EventTarget.prototype;
window.EventTarget.prototype.addEventListener = function (type, listener, options) {
  addEventListener.call(this, type, listener, options?.signal ? { ...options, signal: undefined } : options);
};
await import('enable-elements/elements/data-view.js');
const { KeyDataAccessor, PagedDataModel } = await import('enable-elements/data-view');
const { SqlRequestError, SqlTable } = await import('enable-elements/data-view/sql');

const COLUMNS = [
  { key: 'id', type: 'integer', required: true },
  { key: 'site', type: 'text', name: 'the "site"', editable: true },
  { key: 'mass', type: 'number', editable: true },
  { key: 'tags', type: 'integer', editable: true },
  { key: 'alive', type: 'boolean', editable: true },
  { key: 'day', type: 'date', editable: true },
  { key: 'seen', type: 'timestamp', editable: true },
];
const ROWS = 150;

const sent = (value) => JSON.parse(JSON.stringify(value) ?? 'null');
/** Sums in another order differ in their last digits. */
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toPrecision(12)) + 0 : each)));

function viewOf(properties) {
  const view = Object.assign(window.document.createElement('data-view'), { showTotals: true }, properties);
  view.addEventListener('error', ({ error }) => assert.fail(error));
  return window.document.body.appendChild(view);
}

function pagedOver(table) {
  return new PagedDataModel({
    columnData: COLUMNS.map(({ key }) => new KeyDataAccessor({ key })),
    fetchRows: async (request) => sent(await table.fetchRows(sent(request))),
    saveValue: (edit) => table.saveValue(sent(edit)),
    pageSize: 40,
  });
}

for (const [name, start] of Object.entries({ PostgreSQL: startPostgres, DuckDB: startDuckDb })) {
  describe(`SqlTable on ${name}`, () => {
    let engine;
    const tableOf = (table, columns = COLUMNS, options = {}) =>
      new SqlTable({ table, columns, rowKey: 'id', query: engine.query, ...options });
    const page = (table, request) => table.fetchRows({ start: 0, count: 1000, ...request });

    /** The rows go in out of order, so that an order which is not asked for shows. */
    async function filled(table) {
      await engine.query(
        `CREATE TABLE ${table} (id integer PRIMARY KEY, "the ""site""" varchar, mass double precision, tags integer, alive boolean, day date, seen timestamp, secret text)`,
      );
      const text = (value) => (value === null ? null : value instanceof Date ? value.toISOString() : String(value));
      for (const row of sampleRows(ROWS).sort((a, b) => (a.id % 7) - (b.id % 7)))
        await engine.query(
          `INSERT INTO ${table} VALUES ($1, $2, $3, $4, $5, $6, $7, 'hidden')`,
          Object.values(row).map(text),
        );
      return tableOf(table);
    }

    before(async () => {
      engine = await start();
      console.log(engine.version);
    });
    after(() => engine?.close());

    it('gives the rows, groups and totals that a view has in memory, for any filters, sort and groups', async () => {
      const table = await filled('parity');
      const data = sampleRows(ROWS);
      const [memory, paged] = [viewOf({ data }), viewOf({ dataModel: pagedOver(table) })];
      const direction = fc.constantFrom('ascending', 'descending');
      const keys = (maxLength) => fc.uniqueArray(fc.constantFrom(...KEYS), { maxLength });
      const anyState = fc.record({
        version: fc.constant(1),
        columnFilters: fc.array(anyFilter, { maxLength: 2 }),
        groupBy: keys(2),
        sort: keys(2).chain((list) => fc.tuple(...list.map((key) => fc.record({ key: fc.constant(key), direction })))),
        filter: fc.constantFrom('', '', '', 'REEF', '%'),
      });
      const aggregate = (...names) => fc.constantFrom('min', 'max', 'count', ...names);
      const anyAggregates = fc.record({
        site: aggregate(),
        mass: aggregate('sum', 'mean'),
        tags: aggregate('sum', 'mean'),
        alive: aggregate(),
        seen: aggregate(),
      });
      let matched = 0;
      await forAll(
        anyState,
        anyAggregates,
        async (state, aggregates) => {
          for (const view of [memory, paged]) {
            view.columns = Object.entries(aggregates).map(([key, each]) => ({ key, aggregate: each }));
            view.viewState = state;
            await view.whenSettled();
          }
          const expected = Array.from(memory.shownRows(), ([index]) => data[index]);
          const request = { ...state, sortKeys: state.sort, count: 40 };
          const pages = await Promise.all([0, 40, 80, 120].map((first) => page(table, { ...request, start: first })));
          assert.deepEqual(sent(pages.flatMap(({ rows }) => rows)), sent(expected));
          assert.equal(pages[3].total, expected.length);
          assert.deepEqual(rounded(paged.getTotals()), rounded(memory.getTotals()));
          assert.deepEqual(rounded([...paged.shownGroups()]), rounded([...memory.shownGroups()]));
          matched += expected.length;
        },
        { numRuns: 200 },
      );
      assert.ok(matched > 200 * 30);
    });

    it('counts the values of a column, and spreads its numbers over bins', async () => {
      const table = await filled('facets');
      const rows = sampleRows(ROWS).filter(({ alive }) => alive);
      const facetOf = async (facet) =>
        (await page(table, { count: 0, facet, columnFilters: [{ key: 'alive', operator: '=', value: true }] })).facet;
      const countOf = (test) => rows.filter(test).length;
      const { values, hasMore } = await facetOf({ key: 'site', search: 'EEF' });
      assert.deepEqual(
        [Object.fromEntries(values.map(({ value, count }) => [value, count])), hasMore],
        [{ reef: countOf(({ site }) => site === 'reef'), Reef: countOf(({ site }) => site === 'Reef') }, false],
      );
      const every = (await facetOf({ key: 'site' })).values;
      assert.equal(
        every.find(({ value }) => value === null).count,
        countOf(({ site }) => !site),
      );
      assert.deepEqual(await facetOf({ key: 'site', limit: 1 }), {
        values: [every.reduce((a, b) => (b.count > a.count ? b : a))],
        hasMore: true,
      });
      const counts = [
        [-3, 1],
        [2, 2],
        [12, 12],
      ].map(([low, high]) => countOf(({ tags }) => tags !== null && tags >= low && tags <= high));
      assert.deepEqual((await facetOf({ key: 'tags', bins: 3 })).histogram, { min: -3, max: 12, counts });
      assert.equal((await facetOf({ key: 'seen', bins: 4 })).histogram.min, Date.UTC(2024, 1, 28));
    });

    it('saves an edit of each type in the row that has its key, and in no other', async () => {
      const table = await filled('edits');
      const changes = {
        site: "it's $1",
        mass: 0.3,
        tags: null,
        alive: false,
        day: new Date('1999-12-31'),
        seen: new Date('2030-01-02T03:04:05.678Z'),
      };
      for (const [key, value] of Object.entries(changes))
        await table.saveValue(sent({ record: { id: 7 }, key, value }));
      const expected = sampleRows(ROWS).with(7, { id: 7, ...changes });
      assert.deepEqual(sent((await page(table)).rows), sent(expected));
      await assert.rejects(table.saveValue({ record: { id: 999 }, key: 'mass', value: 1 }), /row is gone/);
      const byTags = tableOf('edits', [{ key: 'tags', type: 'integer' }, COLUMNS[2]], { rowKey: 'tags' });
      await assert.rejects(
        byTags.saveValue({ record: { tags: 12 }, key: 'mass', value: 1 }),
        /another has the same key/,
      );
      assert.deepEqual(sent((await page(table)).rows), sent(expected));
    });

    it('refuses a value that the database objects to, and says only the kind of rule', async () => {
      await engine.query(
        'CREATE TABLE ruled (id integer, mass decimal(4, 1) CHECK (mass >= 0), site text UNIQUE, tags integer NOT NULL)',
      );
      await engine.query("INSERT INTO ruled VALUES (1, 1, 'a', 1), (2, 2, 'b', 2)");
      const columns = [COLUMNS[0], { key: 'site', type: 'text', editable: true }, COLUMNS[2], COLUMNS[3]];
      const save = (table, key, value) => tableOf(table, columns).saveValue({ record: { id: 1 }, key, value });
      for (const [key, value, reason] of [
        ['mass', -5, 'has a rule in the database that this value breaks'],
        ['mass', 1e6, 'cannot hold this value'],
        ['tags', 2 ** 40, 'cannot hold this value'],
        ['tags', null, 'cannot be empty'],
        ['site', 'b', 'has this value in another row'],
      ])
        await assert.rejects(save('ruled', key, value), {
          name: 'SqlRequestError',
          message: `Column "${key}" ${reason}.`,
        });
      await assert.rejects(save('missing', 'mass', 1), (error) => !(error instanceof SqlRequestError));
    });

    it('keeps long integers and decimals exact, and reads a UUID and a time with a zone', async () => {
      // DuckDB-Wasm would fetch an extension for time zones.
      const time = name === 'DuckDB' ? 'timestamp' : 'timestamptz';
      await engine.query(`CREATE TABLE exact (id bigint, price decimal(12, 2), code uuid, "at" ${time})`);
      const code = '0f8fad5b-d9cb-469f-a165-70867728950e';
      await engine.query(
        `INSERT INTO exact VALUES (9007199254740993, 0.1, '${code}', '2024-01-01 23:30:00+00'), (9007199254740992, 0.2, NULL, '2024-01-02 00:30:00+00')`,
      );
      const columns = [
        { key: 'id', type: 'integer' },
        { key: 'price', type: 'number', editable: true },
        { key: 'code', type: 'text' },
        { key: 'at', type: time },
      ];
      const table = tableOf('exact', columns);
      const aggregates = ['id', 'price'].map((key) => ({ key, aggregate: 'sum' }));
      assert.deepEqual((await page(table, { aggregates })).summary.aggregates, { id: '18014398509481985', price: 0.3 });
      await table.saveValue({ record: { id: '9007199254740993' }, key: 'price', value: 19.99 });
      for (const filter of [
        { key: 'id', operator: '>', value: '9007199254740992' },
        { key: 'at', operator: '=', value: '2024-01-01' },
        { key: 'code', operator: 'contains', value: 'D9CB' },
      ])
        assert.deepEqual((await page(table, { columnFilters: [filter] })).rows, [
          { id: '9007199254740993', price: 19.99, code, at: '2024-01-01T23:30:00.000Z' },
        ]);
    });

    it('refuses a grouping that has too many groups', async () => {
      await filled('crowded');
      const request = { count: 0, aggregates: [], groupBy: ['id'] };
      await assert.rejects(page(tableOf('crowded', COLUMNS, { maxGroups: ROWS - 1 }), request), SqlRequestError);
      assert.equal((await page(tableOf('crowded', COLUMNS, { maxGroups: ROWS }), request)).summary.groups.length, ROWS);
    });

    if (name === 'PostgreSQL') {
      it("runs the manual's server", async () => {
        await engine.query(
          "CREATE TABLE samples AS SELECT 1 AS id, 'Reef' AS site, 2.5 AS mass, DATE '2024-03-01' AS taken",
        );
        const [, code] = /```js\n(\/\/ server\.mjs.*?)```/s.exec(readFileSync('docs/databases.md', 'utf8'));
        const [folder, port] = ['.cache/sql-server', await freePort()];
        rmSync(folder, { recursive: true, force: true });
        mkdirSync(folder, { recursive: true });
        symlinkSync(resolve('scripts/databases/node_modules'), `${folder}/node_modules`);
        writeFileSync(`${folder}/server.mjs`, code);
        const server = spawn(process.execPath, [`${folder}/server.mjs`], {
          env: { ...process.env, ...engine.env, PORT: port },
          stdio: ['ignore', 'pipe', 'inherit'],
        });
        try {
          await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
          const post = (path, body) =>
            fetch(`http://localhost:${port}${path}`, {
              method: 'POST',
              headers: { 'content-type': 'application/json' },
              body: JSON.stringify(body),
            });
          assert.equal((await post('/save', { record: { id: 1 }, key: 'mass', value: 4 })).status, 200);
          const { rows } = await (await post('/rows', { start: 0, count: 10 })).json();
          assert.deepEqual(rows, [{ id: 1, site: 'Reef', mass: 4, taken: '2024-03-01T00:00:00.000Z' }]);
          assert.equal((await post('/rows', { start: 0, count: 1e9 })).status, 400);
        } finally {
          server.kill();
        }
      });
    }
  });
}
