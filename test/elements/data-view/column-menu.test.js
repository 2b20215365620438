import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { dataViewLabels } from 'enable-elements/data-view';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, press, type } from '../../support/browser.js';
import { afterTest, recordEvents, settle, until } from '../../support/dom.js';
import { catches, cellAt, cursorOf, find, findAll, headingsOf, mountView } from './driver.js';

const menuView = (properties) => mountView({ data: catches(), columnMenu: true, ...properties });
const itemsOf = (view) => findAll(view, '[part=menu-item]');
const rowsOf = (view) => [...view.shownRows()].flat();
const choicesOf = (view) =>
  findAll(view, '[role=dialog] label').map((label) => `${label.control.checked ? '+' : '-'}${label.textContent}`);

async function choose(view, column, label) {
  await click(cellAt(view, -1, column).querySelector('button'));
  await click(itemsOf(view).find(({ textContent }) => textContent === label));
  await view.whenSettled();
}

async function openFilter(view, column) {
  await choose(view, column, 'Filter…');
  await until(() => find(view, '[role=dialog] :is([type=checkbox], [role=img] > *)'));
}

describe('the menu of a column', () => {
  it('is not there until it is asked for', async () => {
    const view = await mountView({ data: catches() });
    await click(cellAt(view, 0, 0));
    await press('Alt+ArrowDown');
    expect(findAll(view, 'button, [role=menu]')).to.eql([]);
  });

  it('sorts, pins, groups, fits, hides and brings back', async () => {
    const view = await menuView();
    const sorts = recordEvents(view, 'sort-change');
    await choose(view, 2, 'Sort descending');
    expect([rowsOf(view), sorts.length]).to.eql([[1, 4, 0, 3, 2], 1]);
    await choose(view, 3, 'Pin to start');
    await choose(view, 1, 'Pin to end');
    await choose(view, 1, 'Hide column');
    expect(headingsOf(view)).to.eql(['Count', 'Mass', 'Site']);
    await choose(view, 0, 'Fit to contents');
    expect(view.getColumnWidth([3])).to.be.within(50, 100);
    await choose(view, 0, 'Show Kind');
    await choose(view, 1, 'Group by this column');
    expect([headingsOf(view)[1], view.groupBy]).to.eql(['Kind', ['kind']]);
    await choose(view, -1, 'Remove all groups');
    expect(view.groupBy).to.eql([]);
  });

  it('works by keys, gives the focus back, and never hides the last column', async () => {
    const view = await menuView({ data: [{ a: 1, b: 2 }] });
    await click(cellAt(view, 0, 1));
    await press('ArrowUp', 'Alt+ArrowDown');
    await expectAccessible(view);
    await press('ArrowUp', 'Escape');
    expect([cursorOf(view), itemsOf(view)]).to.eql([[-1, 1], []]);
    await press('Alt+ArrowDown', 'h', 'Enter');
    expect([headingsOf(view), cursorOf(view), view.sortKeys]).to.eql([['A'], [-1, 0], []]);
    await press('Shift+F10');
    expect(itemsOf(view).map(({ textContent }) => textContent))
      .to.include('Show B')
      .and.not.include('Hide column');
  });

  it('stays with its column while data arrives, and closes when that is gone', async () => {
    const view = await menuView();
    await click(cellAt(view, -1, 1).querySelector('button'));
    view.data = catches().map((each) => ({ id: each.count, ...each }));
    await press('h', 'Enter');
    expect(view.viewState.columns.filter(({ hidden }) => hidden)).to.eql([{ key: 'kind', hidden: true }]);
    await press('Alt+ArrowDown');
    expect(itemsOf(view)).not.to.eql([]);
    view.data = [{ id: 1 }];
    await settle();
    expect(itemsOf(view)).to.eql([]);
  });

  it('has labels that can be replaced', async () => {
    const { hideColumn } = dataViewLabels;
    afterTest(() => Object.assign(dataViewLabels, { hideColumn }));
    dataViewLabels.hideColumn = 'Ausblenden';
    const view = await menuView();
    await choose(view, 0, 'Ausblenden');
    expect(headingsOf(view)[0]).to.equal('Kind');
  });
});

describe("the editor of a column's filter", () => {
  it('lists values with their counts under the other filters, and marks the header', async () => {
    const view = await menuView({ columnFilters: [{ key: 'count', operator: '<', value: 5 }] });
    const inputs = recordEvents(view, 'input');
    await openFilter(view, 0);
    expect(choicesOf(view)).to.eql(['+All', '+Bay 1', '+Reef 2', '+(Empty) 1']);
    await expectAccessible(view);
    await press('ArrowDown', 'ArrowDown', ' ');
    expect([view.columnFilters[1], rowsOf(view)]).to.eql([
      { key: 'site', operator: 'not-in', value: ['Bay'] },
      [0, 2, 3],
    ]);
    await press('ArrowUp', ' ', ' ', 'ArrowDown', 'ArrowDown', 'ArrowDown', ' ', 'Escape');
    expect([view.columnFilters[1], rowsOf(view), inputs]).to.eql([
      { key: 'site', operator: 'in', value: [null] },
      [3],
      [],
    ]);
    expect([0, 1].map((column) => cellAt(view, -1, column).ariaLabel)).to.eql(['Site, Filtered', 'Kind']);
    expect(findAll(view, '[part=filter-mark]')).to.have.length(2);
    await choose(view, 0, 'Clear filter');
    expect(rowsOf(view)).to.eql([0, 1, 2, 3]);
  });

  it('searches among more values than it lists, and shows them as text', async () => {
    const view = await menuView({
      data: [null, ...Array.from({ length: 500 }, (_, at) => `<b>${at}</b>`)].map((name) => ({ name })),
    });
    await openFilter(view, 0);
    expect([choicesOf(view).length, find(view, '[role=dialog] [role=status]').textContent]).to.eql([
      201,
      dataViewLabels.moreValues,
    ]);
    await type('>499');
    await until(() => choicesOf(view).length === 2);
    expect(choicesOf(view)[1]).to.equal('+<b>499</b> 1');
    await press('Enter');
    expect([rowsOf(view), find(view, '[role=dialog]')]).to.eql([[500], null]);
  });

  it('takes a range of numbers by keys, or dragged over the histogram', async () => {
    const view = await menuView({ columnFilters: [{ key: 'mass', operator: '>', value: 0.25 }] });
    await openFilter(view, 2);
    await expectAccessible(view);
    await press('Tab');
    await type('5');
    expect([view.columnFilters.map(({ operator }) => operator), rowsOf(view)]).to.eql([
      ['>', '<='],
      [0, 4],
    ]);
    const bins = findAll(view, '[role=dialog] [role=img] > *');
    expect(bins.filter(({ title }) => title === '1 row')).to.have.length(4);
    await drag(bins[8], bins.at(-1));
    expect([view.columnFilters, rowsOf(view)]).to.eql([
      [{ key: 'mass', operator: 'between', value: [3.5, 10] }],
      [1, 4],
    ]);
  });

  it('suits dates and check boxes, though the first row is empty', async () => {
    const data = [
      [null, null],
      [new Date('2024-01-01'), true],
      [new Date('2024-12-31'), false],
    ].map(([day, done]) => ({ day, done }));
    const view = await menuView({ data });
    await openFilter(view, 0);
    await click(findAll(view, '[role=dialog] [role=img] > *').at(-1));
    expect([view.columnFilters[0].value, rowsOf(view)]).to.eql([['2024-12-15', '2024-12-31'], [2]]);
    await click(findAll(view, '[role=dialog] button')[0]);
    await openFilter(view, 1);
    expect(choicesOf(view)).to.eql(['+All', '+false 1', '+true 1', '+(Empty) 1']);
  });
});
