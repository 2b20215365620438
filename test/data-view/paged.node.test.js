import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandStack } from 'enable-elements/commands';
import { EditCellsCommand, readTable, writeCsv } from 'enable-elements/data-view';
import { pagedModel } from './rows-client.js';
import { RowsTable } from './rows-server.mjs';

async function until(condition) {
  for (const deadline = Date.now() + 30_000; !condition(); await sleep(2))
    assert.ok(Date.now() < deadline, String(condition));
}

describe('PagedDataModel, against an HTTP server', () => {
  const viewer = {};
  let table, server, url;

  beforeEach(async () => {
    table = new RowsTable();
    server = createServer((request, response) => table.handle(request, response)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    url = `http://127.0.0.1:${server.address().port}/`;
  });

  afterEach(() => {
    server.closeAllConnections();
    server.close();
  });

  async function show(model, start, end = start + 20) {
    model.showRows(viewer, [start, end]);
    await until(() => [start, end - 1].every((row) => model.getRowState([row]) !== 'loading'));
    return model;
  }

  const rename = (model, stack, row, text) =>
    stack.push(new EditCellsCommand(model, [{ row: [row], column: [1], text }]));

  it('fetches only the pages in view, once each', async () => {
    const model = pagedModel(url);
    assert.deepEqual([model.getRowState([]), model.getRowCount([])], ['loading', 0]);
    await show(model, 0);
    await show(model, 5090);
    await show(model, 10);
    assert.deepEqual(
      [model.getRowCount([]), model.getValue([5105], [1]), model.getValue([300], [1])],
      [10_000, 'Row 5105', null],
    );
    assert.deepEqual(table.requested.toSorted(), [0, 5000, 5100]);
  });

  it('aborts a request for rows that are no longer in view', async () => {
    const model = await show(pagedModel(url), 0);
    table.held = [];
    model.showRows(viewer, [2000, 2020]);
    await until(() => table.held.length === 1);
    model.showRows(viewer, [4000, 4020]);
    await until(() => table.aborted.length === 1);
    table.release();
    await show(model, 4000);
    assert.deepEqual([table.aborted, model.getRowState([2000])], [[2000], 'loading']);
  });

  it('keeps the pages last shown, and those of another view', async () => {
    const model = await show(pagedModel(url, { maxPages: 3 }), 0);
    model.showRows({}, [0, 20]);
    for (const start of [100, 200, 300, 400]) await show(model, start);
    assert.deepEqual(
      [0, 100, 200, 300, 400].filter((row) => model.getRowState([row]) === 'ready'),
      [0, 300, 400],
    );
  });

  it('hands the sort and the filter to the server, and ignores the answer to an earlier one', async () => {
    const model = await show(pagedModel(url), 0);
    table.held = [];
    const earlier = model.arrange({ filter: '77' });
    await until(() => table.held.length === 1);
    const later = model.arrange({ sortKeys: [{ column: [0], direction: 'descending' }], filter: '999' });
    table.release();
    await Promise.all([earlier, later]);
    assert.deepEqual([model.getRowCount([]), model.getValue([0], [1])], [19, 'Row 9999']);
  });

  it('comes back from a filter that matched nothing', async () => {
    const model = await show(pagedModel(url), 0);
    await show(model, 5000);
    await model.arrange({ filter: 'nothing' });
    assert.deepEqual([model.getRowCount([]), model.getRowState([])], [0, 'ready']);
    await model.arrange({ filter: null });
    assert.equal(model.getRowCount([]), 10_000);
  });

  it('holds a failure until it is told to retry', async () => {
    const model = await show(pagedModel(url), 0);
    table.isFailing = true;
    await show(model, 500);
    table.isFailing = false;
    await show(model, 501);
    assert.match(model.getRowState([500]).message, /503/);
    model.retry();
    await show(model, 500);
    assert.deepEqual([model.getValue([500], [0]), table.requested], [500, [0, 500, 500]]);
  });

  it('says what is wrong with an answer', async () => {
    for (const [answer, message] of [
      [[], /must give \{ rows, total \}/],
      [{ rows: [{}], total: 500 }, /100 rows were asked for and 1 came/],
    ]) {
      assert.match(
        (await show(pagedModel(url, { fetchRows: async () => answer }), 0)).getRowState([]).message,
        message,
      );
    }
  });

  it('saves an edit, and undoes the same record after the server has sorted', async () => {
    const [model, stack] = [await show(pagedModel(url), 0), new CommandStack()];
    rename(model, stack, 3, 'Edited');
    await model.arrange({ sortKeys: [{ column: [0], direction: 'descending' }] });
    await show(model, 9980);
    assert.equal(model.getValue([9996], [1]), 'Edited');
    stack.undo();
    await show(model, 9980);
    assert.deepEqual(
      [model.getValue([9996], [1]), table.rows[3].name, table.rows[9996].name],
      ['Row 3', 'Row 3', 'Row 9996'],
    );
  });

  it('keeps edits that could not be saved, and sends a cell’s last on a retry', async () => {
    const [model, stack] = [await show(pagedModel(url), 0), new CommandStack()];
    table.isFailing = true;
    for (const text of ['First', 'Second']) rename(model, stack, 1, text);
    await until(() => model.getRowState([]) instanceof Error);
    assert.deepEqual([model.unsavedCount, model.getValue([1], [1])], [1, 'Second']);
    table.isFailing = false;
    model.retry();
    await until(() => model.unsavedCount === 0);
    assert.deepEqual([table.rows[1].name, model.getRowState([])], ['Second', 'ready']);
  });

  it('neither edits nor exports rows that are not loaded', async () => {
    const model = await show(pagedModel(url), 0);
    assert.throws(() => rename(model, new CommandStack(), 500, 'x'), /cannot be edited/);
    await assert.rejects(writeCsv(model), /not loaded/);
  });
});

describe('readTable in Node', () => {
  it('reads a Buffer of Windows-1252', async () => {
    assert.equal((await readTable(Buffer.from('A\n\x80é', 'latin1'))).getValue([0], [0]), '€é');
  });
});
