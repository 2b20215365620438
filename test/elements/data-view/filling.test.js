import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { ColumnTableDataModel, IntValue } from 'enable-elements/data-view';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, holding, mouseDown, mouseUp, moveMouse, press, type } from '../../support/browser.js';
import { recordEvents, settle } from '../../support/dom.js';
import { catches, cellAt, find, findAll, forest, mountView, paste, tableOf } from './driver.js';

const fillView = (properties) => mountView({ data: catches(), editable: true, fillable: true, ...properties });
const valuesOf = (view, key) => view.data.map((record) => record[key]);
const handleOf = (view) => find(view, '[part=fill-handle]');

async function select(view, from, to = from) {
  await drag(cellAt(view, ...from), cellAt(view, ...to));
  await view.updateComplete;
}

describe('filling', () => {
  it('is off until it is asked for', async () => {
    const view = await fillView({ fillable: false });
    await select(view, [1, 0]);
    const event = new KeyboardEvent('keydown', { key: 'd', ctrlKey: true, cancelable: true });
    expect([find(view, 'textarea').dispatchEvent(event), handleOf(view), view.data]).to.eql([true, null, catches()]);
  });

  it('copies the first row down with Ctrl+D, or the row above, as one step', async () => {
    const view = await fillView({ columns: [{ key: 'kind', editable: false }] });
    await select(view, [0, 0], [2, 2]);
    await press('Control+d');
    expect(tableOf(view).slice(1, 4)).to.eql(['2|Reef|eel|2.5|2', '3|Reef|eel|2.5|3', '4||cod|0.25|4']);
    await press('Control+z');
    await select(view, [4, 3]);
    await press('Control+d');
    expect(view.data).to.eql(catches().with(4, { ...catches()[4], count: 4 }));
  });

  it('carries a series on, or repeats what is none', async () => {
    const day = (text) => new Date(text);
    const series = [
      [0.1, 0.2, 0.3, 0.4],
      ['Plot 08', 'Plot 09', 'Plot 10', 'Plot 11'],
      ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30'].map(day),
      ['2024-03-17T09:00', '2024-03-24T09:00', '2024-03-31T09:00', '2024-04-07T09:00'].map(day),
      ['2024-02-27', '2024-02-28', '2024-02-29', '2024-03-01'],
      ['a', 'b', 'a', 'b'],
      [true, false, true, false],
    ];
    const view = await fillView({
      data: [0, 1, 2, 3].map((row) => series.map((values) => (row < 2 ? values[row] : null))),
    });
    await click(cellAt(view, 0, 0));
    await press('Control+a', 'Control+Shift+D');
    expect(series.map((_, column) => valuesOf(view, column))).to.eql(series);
  });

  it('is dragged by the handle in any direction, and copies with Ctrl', async () => {
    const view = await fillView();
    await select(view, [2, 3], [3, 3]);
    await holding(['Control'], () => drag(handleOf(view), cellAt(view, 4, 3)));
    expect([valuesOf(view, 'count'), view.selection.length]).to.eql([[1, 2, 3, 4, 3], 3]);
    view.dataModel.setValue([3], [3], 13);
    await select(view, [2, 3], [3, 3]);
    await drag(handleOf(view), cellAt(view, 0, 3));
    expect(valuesOf(view, 'count')).to.eql([-17, -7, 3, 13, 3]);
    await select(view, [2, 3]);
    await drag(handleOf(view), cellAt(view, 2, 2));
    expect(view.data[2].mass).to.equal(3);
  });

  it('leaves hidden columns and filtered rows alone', async () => {
    const data = [0, 1, 2, 3].map((n) => ({ a: n, b: n, c: n }));
    const view = await fillView({
      data,
      columns: [{ key: 'b', hidden: true }],
      columnFilters: [{ key: 'b', operator: 'in', value: [1, 3] }],
    });
    await select(view, [0, 0], [0, 1]);
    await drag(handleOf(view), cellAt(view, 1, 1));
    expect(data.map((each) => Object.values(each).join(''))).to.eql(['000', '111', '222', '131']);
  });

  it('stays with its records while rows arrive, and changes nothing if it is cancelled or refused', async () => {
    const view = await fillView({ columns: [{ key: 'count', valueType: new IntValue({ maximum: 5 }) }] });
    const errors = recordEvents(view, 'error');
    const hold = async (row, column, meanwhile) => {
      await moveMouse(handleOf(view));
      await mouseDown();
      await moveMouse(cellAt(view, row, column));
      await meanwhile();
      await mouseUp();
    };
    await select(view, [0, 0]);
    await hold(3, 0, () => press('Escape'));
    await select(view, [0, 2]);
    await hold(0, 3, settle);
    expect([view.data, errors.length]).to.eql([catches(), 1]);
    await select(view, [1, 0]);
    await hold(2, 0, () => view.dataModel.insertRows(0, [{ site: 'New' }]));
    expect(valuesOf(view, 'site')).to.eql(['New', 'Reef', 'Bay', 'Bay', null, 'Reef']);
  });
});

describe('rows that a person adds and deletes', () => {
  const rowsView = (properties) => mountView({ data: catches(), editable: true, editableRows: true, ...properties });

  it('come and go by keys and by buttons, each as one step', async () => {
    const view = await rowsView();
    const changes = recordEvents(view, 'rows-change');
    await click(cellAt(view, 0, 1));
    await press('Control+Enter');
    await type('ray');
    await press('Enter');
    expect(view.data[1]).to.eql({ site: null, kind: 'ray', mass: null, count: null });
    await press('Shift+ArrowDown');
    await click(findAll(view, '[part=row-buttons] button')[1]);
    await press('Control+Delete');
    expect(valuesOf(view, 'count')).to.eql([1, null, 5]);
    await expectAccessible(view);
    await press(...Array(4).fill('Control+z'));
    expect(view.data).to.eql(catches());
    expect(changes.map(({ detail }) => detail.added - detail.removed)).to.eql([1, -2, -1, 1, 2, -1]);
  });

  it('show under a filter, and count in the group that they were added to', async () => {
    const view = await rowsView({
      groupBy: ['site'],
      filter: 'cod',
      columns: [{ key: 'count', aggregate: 'sum' }],
      newRecord: () => ({ count: 100 }),
    });
    await view.whenSettled();
    await click(cellAt(view, 0, 1));
    await press('Control+Enter');
    await view.whenSettled();
    expect([view.cursor, view.data[1]]).to.eql([[[1], [1]], { count: 100, site: 'Reef' }]);
    expect([...view.shownGroups()][0]).to.eql({ values: ['Reef'], count: 3, aggregates: { count: 106 } });
  });

  it('go beside their sibling in a tree', async () => {
    const view = await rowsView({ data: forest(), cursor: [[0, 1], [0]] });
    view.focus();
    await press('Control+Shift+Enter');
    expect(view.data[0].children.map(({ name }) => name)).to.eql(['Limb', null, 'Bough']);
  });

  it('are added by a paste that runs past the end, unless a cell of it is refused', async () => {
    const dataModel = new ColumnTableDataModel({
      columns: [
        { title: 'A', values: ['a'] },
        { title: 'N', values: Int32Array.of(1) },
      ],
    });
    const view = await rowsView({ dataModel });
    await click(cellAt(view, 0, 0));
    await paste(view, 'b\t2\nc\tmany');
    expect([tableOf(view), view.commandStack.canUndo]).to.eql([['1|a|1'], false]);
    await paste(view, 'b\t2\nc\t3\nd\t4');
    expect([tableOf(view), view.selection.length]).to.eql([['1|b|2', '2|c|3', '3|d|4'], 6]);
    await press('Control+z');
    expect(tableOf(view)).to.eql(['1|a|1']);
    await press('Control+y');
    expect(tableOf(view)).to.eql(['1|b|2', '2|c|3', '3|d|4']);
  });
});
