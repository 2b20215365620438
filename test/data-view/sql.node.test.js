// What needs no database. `npm run test:sql` holds the answers to real ones.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SqlRequestError, SqlTable } from 'enable-elements/data-view/sql';
import { fc, forAll } from '../support/property.js';

const columns = [
  { key: 'id', type: 'integer', required: true },
  { key: 'site', type: 'text', editable: true },
  { key: 'mass', type: 'number', editable: true, required: true },
  { key: 'day', type: 'date', editable: true },
];

function recording(options) {
  const statements = [];
  const query = async (sql, parameters) => (statements.push({ sql, parameters }), [{ n: 5 }]);
  return { statements, table: new SqlTable({ table: ['lab', 'sam"ples'], rowKey: 'id', columns, query, ...options }) };
}

describe('SqlTable', () => {
  it('writes the same statements whatever the values are', async () => {
    const statementsFor = async (text) => {
      const { table, statements } = recording();
      const columnFilters = ['=', '<', 'contains', 'ends-with'].map((operator) => ({
        key: 'site',
        operator,
        value: text,
      }));
      columnFilters.push({ key: 'site', operator: 'in', value: [text] });
      await table.fetchRows({ start: 0, count: 2, filter: text, columnFilters, facet: { key: 'site', search: text } });
      await table.saveValue({ record: { id: 1 }, key: 'site', value: text });
      assert.ok(statements.every(({ parameters }) => parameters.includes(text)));
      return statements.map(({ sql }) => sql);
    };
    const plain = await statementsFor('plain');
    assert.ok(plain.every((sql) => sql.includes('"lab"."sam""ples"')));
    const awkward = fc.string({ unit: fc.constantFrom(...'\'"\\;-$1%_ é\n'), minLength: 1 });
    await forAll(awkward, async (text) => assert.deepEqual(await statementsFor(text), plain));
  });

  it('refuses a bad request or edit with its cause, before anything is run', async () => {
    const { table, statements } = recording({ maxPageSize: 50 });
    const filtered = (key, operator, value) => ({ columnFilters: [{ key, operator, value }] });
    for (const [request, message] of [
      [{ count: 51 }, /count must be a whole number from 0 to 50, not 51/],
      [{ start: '0; --' }, /start must be/],
      [{ start: -1 }, /start must be/],
      [{ filter: {} }, /filter must be text/],
      [{ sortKeys: [{ key: 'secret', direction: 'ascending' }] }, /No column has the key "secret"/],
      [{ sortKeys: [{ key: 'id', direction: 'ASC; --' }] }, /"ascending" or "descending"/],
      [{ groupBy: ['__proto__'] }, /No column has the key/],
      [{ aggregates: [{ key: 'mass', aggregate: 'pg_sleep' }] }, /no aggregate "pg_sleep"/],
      [{ aggregates: [{ key: 'site', aggregate: 'sum' }] }, /has no sum/],
      [{ facet: { key: 'mass', bins: 1e9 } }, /bins must be/],
      [filtered('mass', 'like', 1), /operator "like"/],
      [filtered('mass', '>', 'heavy'), /"heavy" is no value for the number column "mass"/],
      [filtered('day', '>', '2024-02-30'), /no value for the date column/],
      [filtered('site', '=', 'a\0'), /U\+0000/],
      [
        filtered(
          'id',
          'in',
          Array.from({ length: 10_001 }, (_, id) => id),
        ),
        /at most 10000/,
      ],
    ])
      await assert.rejects(table.fetchRows({ start: 0, count: 10, ...request }), { name: 'SqlRequestError', message });
    for (const [edit, message] of [
      [{ key: 'id', value: 2 }, /cannot be edited/],
      [{ key: 'mass', value: null }, /cannot be empty/],
      [{ key: 'mass', value: 'heavy' }, /no value for the number column/],
      [{ key: 'site', value: { a: 1 } }, /no value for the text column/],
      [{ key: 'site', value: 'a', record: {} }, /"id"/],
    ])
      await assert.rejects(table.saveValue({ record: { id: 1 }, ...edit }), { name: 'SqlRequestError', message });
    assert.deepEqual(statements, []);
  });

  it('answers any JSON, or refuses it as a bad request', async () => {
    const { table } = recording();
    const fields = ['start', 'count', 'filter', 'sortKeys', 'columnFilters', 'groupBy', 'aggregates', 'facet'];
    await forAll(fc.constantFrom(...fields), fc.jsonValue(), async (field, value) => {
      const outcome = await table.fetchRows({ start: 0, count: 0, [field]: value }).catch((error) => error);
      assert.ok(outcome instanceof SqlRequestError || Array.isArray(outcome.rows), String(outcome));
    });
  });

  it('says what is wrong with its options', () => {
    assert.throws(() => recording({ rowKey: 'uid' }), /rowKey .* "uid"/);
    assert.throws(() => recording({ rowKey: 'site' }), /cannot be editable/);
    assert.throws(
      () => recording({ columns: [{ key: 'id', type: 'int' }] }),
      /type "int", which is none of: text, integer/,
    );
    assert.throws(() => recording({ maxPageSize: Infinity }), /maxPageSize/);
  });
});
