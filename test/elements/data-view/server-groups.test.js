import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { DateValue, FloatValue, KeyDataAccessor, PagedDataModel } from 'enable-elements/data-view';
import { click, press, type } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import { cellAt, find, mountView, tableOf } from './driver.js';

/** A server of 3,000 rows in three sites. One that `isReleased` knows nothing of column filters, groups or totals. */
function served(isReleased) {
  const all = Array.from({ length: 3000 }, (_, id) => ({
    id,
    site: 'ABC'[Math.floor(id / 1000)],
    mass: 1,
    day: '2024-03-01T00:00:00.000Z',
  }));
  const requests = [];
  const figures = (rows) => ({
    count: rows.length,
    aggregates: { mass: rows.reduce((sum, { mass }) => sum + mass, 0) },
  });
  function answer({ start, count, columnFilters, aggregates }) {
    if (isReleased) return { rows: all.slice(start, start + count), total: all.length };
    const rows = all.filter(({ site }) => columnFilters.every(({ value }) => site !== value));
    const groups = [...new Set(rows.map(({ site }) => site))].map((value) => ({
      value,
      ...figures(rows.filter(({ site }) => site === value)),
    }));
    const summary = aggregates && { ...figures(rows), groups };
    return {
      rows: rows.slice(start, start + count),
      total: rows.length,
      applied: ['columnFilters', 'groupBy'],
      dates: ['day'],
      summary,
    };
  }
  const types = { site: undefined, mass: new FloatValue(), day: new DateValue() };
  const dataModel = new PagedDataModel({
    columnData: Object.entries(types).map(([key, valueType]) => new KeyDataAccessor({ key, valueType })),
    async fetchRows(request) {
      requests.push(JSON.parse(JSON.stringify(request)));
      return JSON.parse(JSON.stringify(answer(requests.at(-1))));
    },
    saveValue: async ({ record, key, value }) => (all[record.id][key] = value),
  });
  return { dataModel, requests };
}

describe('a table on a server', () => {
  it('is grouped and totalled there, fetches only the rows in view, and counts again after an edit', async () => {
    const { dataModel, requests } = served(false);
    const view = await mountView({
      dataModel,
      editable: true,
      showTotals: true,
      groupBy: ['site'],
      columns: [{ key: 'mass', aggregate: 'sum' }],
    });
    await view.whenSettled();
    expect(tableOf(view)).to.eql(['A1,000||1,000|', 'B1,000||1,000|', 'C1,000||1,000|', 'Total||3,000|']);
    await click(cellAt(view, 2, -1).querySelector('[part=expander]'));
    await until(() => tableOf(view)[3] === '2001|C|1|2024-03-01');
    expect([...new Set(requests.map(({ start }) => start))]).to.eql([0, 2000]);
    await click(cellAt(view, 3, 1));
    await type('6');
    await press('Enter');
    await view.whenSettled();
    expect([tableOf(view)[2], view.getTotals(), view.cursor]).to.eql(['C1,000||1,005|', { mass: 3005 }, [[2001], [1]]]);
    view.columnFilters = [{ key: 'Site', operator: '!=', value: 'A' }];
    await view.whenSettled();
    await until(() => tableOf(view)[2] === '1001|C|6|2024-03-01');
    expect(requests.at(-1)).to.deep.include({
      columnFilters: [{ key: 'site', operator: '!=', value: 'A' }],
      groupBy: ['site'],
    });
  });

  for (const [name, value] of [
    ['columnFilters', [{ key: 'site', operator: '!=', value: 'A' }]],
    ['groupBy', ['site']],
  ]) {
    it(`does not seem to have ${name} that the server passes over`, async () => {
      const view = await mountView({ dataModel: served(true).dataModel });
      const errors = recordEvents(view, 'error');
      view[name] = value;
      await view.whenSettled();
      await settle();
      expect(errors.map(({ message }) => message)).to.eql([
        'The source of these rows does not filter or group by columns.',
      ]);
      expect([view[name], find(view, '[part=filter-mark]'), tableOf(view)[0]]).to.eql([
        [],
        null,
        '1|A|1|2024-03-01T00:00:00.000Z',
      ]);
    });
  }

  it('shows no totals that the server does not give, and says so', async () => {
    const view = await mountView({
      dataModel: served(true).dataModel,
      showTotals: true,
      columns: [{ key: 'mass', aggregate: 'sum' }],
    });
    await view.whenSettled();
    expect([tableOf(view).at(-1), find(view, '[part=notice]').textContent.trim()]).to.satisfy(
      ([footer, notice]) => footer === 'Total|||' && notice.startsWith('The server does not count'),
    );
  });
});
