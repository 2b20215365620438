import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { FloatValue, KeyDataAccessor, PagedDataModel } from 'enable-elements/data-view';
import { click, press, type } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import { cellAt, find, mountView } from './driver.js';

const [SITE, MASS] = [1, 2];
const sumOf = (rows) => ({ count: rows.length, aggregates: { mass: rows.reduce((sum, { mass }) => sum + mass, 0) } });

/** A view of 300 rows on a server that refuses a negative mass. Its column filters are upper limits. */
async function served(properties, massOf = (id) => id + 1) {
  const all = Array.from({ length: 300 }, (_, id) => ({ id, site: id < 150 ? 'A' : 'B', mass: massOf(id) }));
  const server = { all, sent: [], isDown: false, pagesHeld: null };
  const model = new PagedDataModel({
    columnData: ['id', 'site', 'mass'].map(
      (key) => new KeyDataAccessor({ key, valueType: key === 'mass' ? new FloatValue() : undefined }),
    ),
    async fetchRows({ start, count, sortKeys, filter, columnFilters, groupBy, aggregates }) {
      if (server.isDown) throw new Error('Down.');
      if (count > 0) await server.pagesHeld;
      const rows = server.all.filter(
        (row) => columnFilters.every(({ value }) => row.mass < value) && (!filter || row.mass < Number(filter)),
      );
      if (sortKeys.length > 0) rows.sort((a, b) => a.mass - b.mass);
      if (groupBy.length > 0) rows.sort((a, b) => a.site.localeCompare(b.site));
      const groups = [...new Set(rows.map(({ site }) => site))].map((value) => ({
        value,
        ...sumOf(rows.filter(({ site }) => site === value)),
      }));
      return structuredClone({
        rows: rows.slice(start, start + count),
        total: rows.length,
        applied: ['columnFilters', 'groupBy'],
        summary: aggregates && { ...sumOf(rows), groups },
      });
    },
    async saveValue({ record, key, value }) {
      server.sent.push(value);
      const row = server.all.find(({ id }) => id === record.id);
      if (server.isDown || !row || value < 0) throw new Error(row ? 'No.' : 'Gone.');
      row[key] = value;
    },
  });
  const view = await mountView({ dataModel: model, editable: true, rowKey: 'id', ...properties });
  await view.whenSettled();
  return { view, model, server };
}

async function enter(view, position, column, text) {
  await click(cellAt(view, position, column));
  await type(text);
  await press('Enter');
  await settle();
}

const noticeOf = (view) => find(view, '[part=notice] .messages')?.textContent.trim() ?? '';
const buttonOf = (view, text) =>
  [...view.shadowRoot.querySelectorAll('[part=notice] button')].find(({ textContent }) => textContent === text);
const massesOf = (view) => [0, 1].map((position) => cellAt(view, position, MASS).textContent);
const totalOf = (view) => find(view, '.foot .kind').parentElement;

describe('an edit that a server refuses', () => {
  for (const rowKey of ['id', null]) {
    for (const [how, mend, mass] of [
      ['a newer value', (view) => enter(view, 0, MASS, '5'), 5],
      ['undo', (view) => [1, 2].forEach(() => view.commandStack.undo()), 1],
      ['Discard', (view) => click(buttonOf(view, 'Discard')), 1],
    ]) {
      it(`holds up no other, stays over a refresh, and yields to ${how}, with the rowKey ${rowKey}`, async () => {
        const { view, model, server } = await served({ rowKey });
        await enter(view, 1, MASS, '66');
        await enter(view, 0, MASS, '-5');
        await enter(view, 1, MASS, '77');
        expect([server.all[1].mass, model.unsavedCount]).to.eql([77, 1]);
        model.refresh();
        await until(() => model.getRowState([0]) === 'ready');
        await settle();
        expect([massesOf(view), noticeOf(view)]).to.eql([['-5', '77'], 'Row 1, column Mass: Not saved. No.']);
        await mend(view);
        await until(() => model.unsavedCount === 0 && !noticeOf(view) && massesOf(view)[0] === String(mass));
        expect([server.all[0].mass, server.sent.filter((value) => value === -5)]).to.eql([mass, [-5]]);
      });
    }
  }

  it('can be discarded when its row has been deleted', async () => {
    const { view, model, server } = await served();
    server.all.shift();
    await enter(view, 0, MASS, '9');
    expect(noticeOf(view)).to.equal('Row 1, column Mass: Not saved. Gone.');
    await click(buttonOf(view, 'Discard'));
    await until(() => massesOf(view).join() === '2,3');
    expect([model.unsavedCount, noticeOf(view)]).to.eql([0, '']);
  });

  it('stays in view while the server is down, is sent again in order by Retry, after which the rows are sorted and totalled again', async () => {
    const { view, model, server } = await served({ showTotals: true, columns: [{ key: 'mass', aggregate: 'sum' }] });
    await view.sortBy([MASS]);
    server.isDown = true;
    await enter(view, 0, MASS, '1001');
    await enter(view, 1, MASS, '1002');
    expect([massesOf(view), model.unsavedCount]).to.eql([['1001', '1002'], 2]);
    Object.assign(server, { isDown: false, sent: [] });
    await click(buttonOf(view, 'Retry'));
    await until(() => massesOf(view).join() === '3,4');
    await view.whenSettled();
    expect([server.sent, view.getTotals().mass]).to.eql([[1001, 1002], 47_150]);
  });
});

describe('an edit that moves its row on a server', () => {
  for (const [name, arrange] of Object.entries({
    sort: (view) => view.sortBy([MASS]),
    'column filter': (view) => (view.columnFilters = [{ key: 'mass', operator: '<', value: 500 }]),
    'text filter': (view) => view.filterBy('500'),
  })) {
    it(`skips and repeats no row at the next page, under a ${name}`, async () => {
      const { view, model } = await served();
      await arrange(view);
      await view.whenSettled();
      for (const text of ['901', '902', '903']) await enter(view, 0, MASS, text);
      view.scrollToItem([101], [0]);
      await until(() => [0, 101].every((row) => model.getRowState([row]) === 'ready'));
      const ids = Array.from({ length: 200 }, (_, row) => model.getValue([row], [0]));
      expect(ids).to.eql(ids.map((_, row) => row + 3));
    });
  }

  it('lets typing go on while the rows come again, and enters it in the same record', async () => {
    const { view, server } = await served();
    await view.sortBy([MASS]);
    const { promise, resolve } = Promise.withResolvers();
    server.pagesHeld = promise;
    await enter(view, 0, MASS, '901');
    await type('2.5');
    resolve();
    await until(() => cellAt(view, 0, 0).textContent === '1');
    await press('Enter');
    await until(() => server.sent.length === 2);
    expect(server.all.slice(0, 3).map(({ mass }) => mass)).to.eql([901, 2.5, 3]);
  });

  it('announces its undo and redo, though the row has left the pages in view', async () => {
    const { view, server } = await served({ groupBy: ['site'] });
    await click(cellAt(view, 0, -1).querySelector('[part=expander]'));
    await until(() => cellAt(view, 1, SITE)?.textContent === 'A');
    const events = recordEvents(view, 'value-change');
    await enter(view, 1, SITE, 'C');
    for (const [keys, site] of [
      ['Control+z', 'A'],
      ['Control+y', 'C'],
    ]) {
      await view.whenSettled();
      await press(keys);
      await until(() => server.all[0].site === site);
      await settle();
      expect(noticeOf(view)).to.equal('');
    }
    expect(events.map((event) => (event.detail ?? event).value)).to.eql(['C', 'A', 'C']);
  });
});

describe('the total of a column', () => {
  const totalled = (options) => ({ showTotals: true, columns: [{ key: 'mass', aggregate: 'sum', ...options }] });

  it('keeps all its digits, and shows its name whole or not at all', async () => {
    const { view } = await served(totalled(), (id) => (id === 0 ? 225_672.25 : 0));
    const seen = new Set();
    for (let width = 110; width <= 170; width += 5) {
      view.setColumnWidth([MASS], width);
      await settle();
      const cell = totalOf(view);
      const [kind, label] = cell.children;
      const digits = new Range();
      digits.selectNodeContents(label);
      const [box, name, room, text] = [cell, kind, label, digits].map((each) => each.getBoundingClientRect());
      expect([label.textContent, text.width <= room.width + 0.01]).to.eql(['225,672.25', true]);
      const isHidden = name.top >= box.bottom;
      if (!isHidden) expect([name.left >= box.left, name.right <= text.left]).to.eql([true, true]);
      seen.add(isHidden);
    }
    expect([...seen]).to.eql([true, false]);
  });

  it('is rounded as ever when it comes before the rows, and does not push decimals aside', async () => {
    const { view, server } = await served(totalled({ align: 'decimal' }), (id) => (id + 1) / 10);
    view.columnFilters = [{ key: 'mass', operator: '<', value: 0 }];
    await view.whenSettled();
    const { promise, resolve } = Promise.withResolvers();
    server.pagesHeld = promise;
    view.columnFilters = [{ key: 'mass', operator: '<', value: 0.25 }];
    await until(() => find(view, '.foot').textContent.includes('0.3'));
    expect(totalOf(view).textContent).to.equal('0.3');
    resolve();
    await view.whenSettled();
    expect([massesOf(view), cellAt(view, 0, MASS).dataset.pad]).to.eql([['0.1', '0.2'], undefined]);
  });

  it('does not pad its column out to the decimals that only it has', async () => {
    const { view } = await served(totalled({ align: 'decimal' }), (id) => (id === 299 ? 1 / 8 : 0));
    expect([totalOf(view).textContent, cellAt(view, 0, MASS).dataset.pad]).to.eql(['0.125', undefined]);
  });
});
