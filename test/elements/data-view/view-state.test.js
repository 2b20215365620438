import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { DataViewError } from 'enable-elements/data-view';
import { click, drag } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import { catches, cellAt, find, headingsOf, mountView } from './driver.js';

const stored = async () => (await fetch('/test/fixtures/data-view/view-state-1.json')).text();

describe('viewState', () => {
  it('opens the sample of version 1 whole, before the data or after it', async () => {
    const text = await stored();
    for (const properties of [
      { viewState: text, data: catches() },
      { data: catches(), viewState: JSON.parse(text) },
    ]) {
      const view = await mountView(properties);
      await view.whenSettled();
      expect(view.viewState).to.eql(JSON.parse(text));
      expect([headingsOf(view), view.getColumnWidth([3]), [...view.shownRows()].flat()]).to.eql([
        ['Count', 'Mass', 'Site'],
        70,
        [4, 0, 1],
      ]);
    }
  });

  it('waits for a file that is on its way, and tells of no change for that', async () => {
    const view = await mountView({ data: [{ other: 1 }] });
    const changes = recordEvents(view, 'view-state-change');
    view.src = URL.createObjectURL(new Blob([JSON.stringify(catches())]));
    view.viewState = await stored();
    await until(() => headingsOf(view)[0] === 'count');
    await settle();
    expect([view.viewState, changes]).to.eql([JSON.parse(await stored()), []]);
  });

  it('passes over columns that have gone, and leaves new ones as they are declared', async () => {
    const data = catches().map(({ count, mass }) => ({ depth: 1, mass, count }));
    const view = await mountView({
      columns: [
        { key: 'depth', width: 50 },
        { key: 'mass', hidden: true },
      ],
      data,
      viewState: await stored(),
    });
    const { columns, sort, groupBy } = view.viewState;
    expect(columns).to.eql([
      { key: 'depth', width: 50 },
      { key: 'count', width: 70, pinned: 'start' },
      { key: 'mass' },
    ]);
    expect([sort.length, groupBy, find(view, '[part=notice]')]).to.eql([1, [], null]);
    view.viewState = null;
    await view.whenSettled();
    expect([headingsOf(view), view.sortKeys, view.columnFilters, view.filter]).to.eql([
      ['Depth', 'Count'],
      [],
      [],
      null,
    ]);
  });

  it('is told of once for each change, and can be handed straight back', async () => {
    const view = await mountView({ data: catches() });
    const changes = recordEvents(view, 'view-state-change');
    view.addEventListener('view-state-change', ({ detail }) => (view.viewState = detail.viewState));
    const edge = cellAt(view, -1, 0).querySelector('[part=resizer]').getBoundingClientRect();
    for (const change of [
      () => drag([edge.x + 3, edge.y + 9], [edge.x + 20, edge.y + 9], [edge.x + 43, edge.y + 9]),
      () => click(cellAt(view, -1, 1)),
      () => (view.columnOrder = [[2]]),
      () => (view.columnFilters = [{ key: 'Mass', operator: '<', value: 9 }]),
      () => (view.groupBy = ['kind']),
      () => (view.filter = 'e'),
    ]) {
      await change();
      await view.whenSettled();
      view.data = catches();
      await settle();
      expect(changes.splice(0).map(({ detail }) => detail.viewState)).to.eql([view.viewState]);
    }
    expect(view.viewState.columns[1]).to.eql({ key: 'site', width: 160 });
  });

  it('keeps a restored width when another column is hidden', async () => {
    const view = await mountView({
      data: catches(),
      columns: [{ key: 'count', width: 200 }],
      viewState: await stored(),
    });
    view.columns = [
      { key: 'count', width: 200 },
      { key: 'site', hidden: true },
    ];
    expect(view.getColumnWidth([3])).to.equal(70);
  });

  it('refuses what is no state of a known version, and changes nothing', async () => {
    const view = await mountView({ data: catches(), viewState: await stored() });
    for (const [state, message] of [
      [{ version: 2 }, 'version 2'],
      [{ columns: [] }, '"version": 1'],
      ['{"version": 1', 'must be JSON'],
      [{ version: 1, columns: [{ key: 'mass', width: 'wide' }] }, 'width must be a number'],
      [{ version: 1, sort: [{ key: 'mass', direction: 'up' }] }, '{ key, direction }'],
      [{ version: 1, groupBy: 'site' }, 'list of keys'],
    ])
      expect(() => (view.viewState = state)).to.throw(DataViewError, message);
    expect(view.viewState).to.eql(JSON.parse(await stored()));
  });
});
