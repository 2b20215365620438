import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import {
  ArrayDataModel,
  ColumnTableDataModel,
  EditCellsCommand,
  inferDataModel,
  RemoveRowsCommand,
} from 'enable-elements/data-view';
import { expectAccessible } from '../../support/axe.js';
import { click, press, type } from '../../support/browser.js';
import { recordEvents, settle } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import {
  catches,
  cellAt,
  find,
  focusedCell,
  forest,
  gridOf,
  mountView,
  numbers,
  paste,
  rowAt,
  scrollTo,
  tableOf,
} from './driver.js';

const columns = [
  { key: 'mass', aggregate: 'mean' },
  { key: 'count', aggregate: 'sum' },
];

async function grouped(properties, attributes) {
  const view = await mountView(
    { data: catches(), columns, groupBy: ['site'], showTotals: true, ...properties },
    attributes,
  );
  view.style.width = '760px';
  await view.whenSettled();
  await settle();
  return view;
}

describe('groups and totals', () => {
  it('show counts and aggregates that leave out empty cells, as a tree', async () => {
    const view = await grouped();
    expect(tableOf(view)).to.eql(['Bay1|||10|2', 'Reef3|||3.5|9', '(Empty)1|||0.25|4', 'Total|||4.3125|15']);
    await click(cellAt(view, 1, -1));
    expect([view.cursor, view.selection]).to.eql([null, []]);
    await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(tableOf(view).slice(1, 5)).to.eql([
      'Reef3|||3.5|9',
      '1|Reef|cod|2.5|1',
      '3|Reef|eel||3',
      '5|Reef|cod|4.5|5',
    ]);
    expect([view.cursor, view.selection, gridOf(view).role, rowAt(view, 3).ariaLevel]).to.eql([
      [[2], [0]],
      [[[2], [0]]],
      'treegrid',
      '2',
    ]);
    await expectAccessible(view);
    view.groupBy = [];
    await view.whenSettled();
    expect([view.cursor, view.selection, gridOf(view).role]).to.eql([[[2], [0]], [[[2], [0]]], 'grid']);
  });

  it('nest, follow the sort of their columns, and take a function', async () => {
    const view = await grouped(
      { groupBy: [], columns: [{ key: 'count', aggregate: (values) => values.join('+') }] },
      '',
    );
    view.setAttribute('group-by', 'kind, site');
    await view.sortBy([1], 'descending');
    await view.whenSettled();
    expect(
      Array.from(view.shownGroups(), ({ values, count, aggregates }) => [...values, count, aggregates.count]),
    ).to.eql([
      ['eel', 2, '2+3'],
      ['eel', 'Bay', 1, '2'],
      ['eel', 'Reef', 1, '3'],
      ['cod', 3, '1+5+4'],
      ['cod', 'Reef', 2, '1+5'],
      ['cod', null, 1, '4'],
    ]);
    view.expandGroups(1);
    await settle();
    expect(gridOf(view).ariaRowCount).to.equal('8');
    view.scrollToItem([3]);
    await settle();
    expect(tableOf(view).at(-2)).to.equal('4||cod|0.25|4');
  });

  it('follow a filter as it narrows and widens, and stay open', async () => {
    const view = await grouped();
    view.expand([0]);
    for (const [value, reef, total] of [
      [['cod'], 'Reef2|||3.5|6', 10],
      [['cod', 'eel'], 'Reef3|||3.5|9', 15],
    ]) {
      view.columnFilters = [{ key: 'kind', operator: 'in', value }];
      await view.whenSettled();
      expect(tableOf(view)).to.include(reef).and.include('1|Reef|cod|2.5|1');
      expect(view.getTotals().count).to.equal(total);
    }
    view.filter = 'nothing';
    await view.whenSettled();
    expect([tableOf(view), view.getTotals()]).to.eql([['Total||||'], { mass: null, count: null }]);
  });

  it('follow edits and undo, and take an edited row to its new group with the cursor', async () => {
    const view = await grouped({ editable: true });
    view.expandGroups();
    await settle();
    const changes = recordEvents(view, 'value-change');
    await click(cellAt(view, 3, 0));
    await type('Bay');
    await press('Tab', 'ArrowRight');
    await type('20');
    await press('Tab');
    await view.whenSettled();
    expect(tableOf(view).slice(0, 4)).to.eql(['Bay2|||15|3', '1|Bay|cod|20|1', '2|Bay|eel|10|2', 'Reef2|||4.5|8']);
    expect([changes.map(({ detail }) => detail.row), view.selection]).to.eql([[[0], [0]], [[[0], [3]]]]);
    await press('Control+z', 'Control+z');
    await view.whenSettled();
    expect([tableOf(view)[2], view.cursor, view.data]).to.eql(['Reef3|||3.5|9', [[0], [3]], catches()]);
  });

  it('are passed over by a paste and by Delete', async () => {
    const view = await grouped({ editable: true });
    view.expandGroups();
    await settle();
    await click(cellAt(view, 1, 3));
    await paste(view, '70\n80');
    expect(view.data.map(({ count }) => count)).to.eql([80, 70, 3, 4, 5]);
    expect(view.selection).to.eql([
      [[1], [3]],
      [[0], [3]],
    ]);
    await press('Delete');
    expect(view.data.map(({ count }) => count)).to.eql([null, null, 3, 4, 5]);
  });

  it('keep the footer in view, clear of the last row, and in reach of the keys', async () => {
    const view = await mountView({
      dataModel: numbers(100_000),
      columns: [{ key: 'N', aggregate: 'sum' }],
      showTotals: true,
    });
    await view.whenSettled();
    const footer = find(view, '[part~=totals]');
    const { top } = footer.getBoundingClientRect();
    await scrollTo(view, 50_000);
    await click(cellAt(view, 1790, 0));
    await press('Control+End');
    await settle();
    expect([footer.getBoundingClientRect().top, focusedCell(view).textContent]).to.eql([top, '99999']);
    expect(focusedCell(view).getBoundingClientRect().bottom).to.be.closeTo(top, 1);
    await press('ArrowDown');
    expect([focusedCell(view).textContent, footer.ariaRowIndex, view.cursor]).to.eql([
      '4,999,950,000',
      gridOf(view).ariaRowCount,
      null,
    ]);
    await press('Enter', 'ArrowLeft', 'ArrowUp');
    expect([view.cursor, view.sortKeys]).to.eql([[[99_999], []], []]);
  });

  it('are copied from the cell that has the focus, and never cut', async () => {
    const view = await grouped({ editable: true, groupBy: [] });
    await click(cellAt(view, 0, 3));
    await click(cellAt(view, 5, 3));
    await press('Control+x');
    await click(cellAt(view, 1, 3));
    await press('Control+v');
    expect(view.data.map(({ count }) => count)).to.eql([1, 15, 3, 4, 5]);
  });

  it('are not counted for a view that is out of the page, until it is back', async () => {
    let passes = 0;
    const view = await grouped({
      groupBy: [],
      columns: [{ key: 'count', aggregate: (values) => (passes++, values.length) }],
    });
    const [parent, before] = [view.parentNode, passes];
    view.remove();
    view.dataModel.insertRows(0, [{ count: 1 }]);
    await settle();
    expect(passes).to.equal(before);
    parent.append(view);
    await settle();
    expect(view.getTotals()).to.eql({ count: 6 });
  });

  it('add up cents and long integers exactly, and pass over stray text', async () => {
    const table = {
      cents: Array(1000).fill(0.01),
      long: [2n ** 60n, 1n],
      mixed: [3, 'n/a', -1],
      days: [new Date('2024-05-01'), null, new Date('2023-01-01')],
    };
    const dataModel = new ColumnTableDataModel({
      columns: Object.entries(table).map(([title, values]) => ({ title, values })),
    });
    const aggregates = { cents: 'sum', long: 'sum', mixed: 'max', days: 'min' };
    const view = await grouped({
      dataModel,
      groupBy: [],
      columns: Object.entries(aggregates).map(([key, aggregate]) => ({ key, aggregate })),
    });
    expect(tableOf(view).at(-1)).to.equal('Total|10|1,152,921,504,606,846,977|3|2023-01-01');
  });

  it('group the top of a tree, and count every row of it that passes the filter', async () => {
    const data = forest().map((tree, at) => ({ ...tree, kind: at === 1 ? 'fern' : 'tree' }));
    const view = await grouped({ data, groupBy: ['kind'], columns: [{ key: 'height', aggregate: 'sum' }] });
    expect(tableOf(view)).to.eql(['fern1|2|', 'tree2|70|', 'Total|72|']);
    view.columnFilters = [{ key: 'name', operator: '=', value: 'Twig' }];
    await view.whenSettled();
    view.expandGroups();
    view.dataModel.insertRows(0, [{ name: 'Twig', height: 100 }], [0, 0]);
    await view.whenSettled();
    expect(tableOf(view)).to.eql(['tree1|140|', 'Oak|30|tree', 'Limb|9|', 'Twig|100|', 'Twig|1|', 'Total|140|']);
  });

  it('show what an aggregate throws, and keep the rows', async () => {
    const view = await grouped();
    const errors = recordEvents(view, 'error');
    view.columns = [{ key: 'mass', aggregate: (values) => values.median() }];
    await view.whenSettled();
    await settle();
    expect([errors.length, tableOf(view)[0]]).to.eql([1, 'Bay1||||']);
  });

  it('take in rows that arrive while a large table is being grouped and counted', async () => {
    const record = (id) => ({ site: `Site ${id % 7}`, count: 1 });
    const dataModel = inferDataModel(Array.from({ length: 60_000 }, (_, id) => record(id)));
    const view = await mountView({ dataModel, columns: [columns[1]], showTotals: true });
    const feed = setInterval(() => dataModel.insertRows(3, [record(dataModel.data.length), { site: 'New', count: 1 }]));
    view.groupBy = ['site'];
    await view.whenSettled();
    clearInterval(feed);
    await view.whenSettled();
    const groups = [...view.shownGroups()];
    expect(groups.map(({ aggregates }) => aggregates.count)).to.eql(
      groups.map(({ values }) => dataModel.data.filter(({ site }) => site === values[0]).length),
    );
    expect([groups.length, view.getTotals().count]).to.eql([8, dataModel.data.length]);
  });

  it('are the same from every kind of model, and go by what a subclass says its values are', async () => {
    const aggregates = ['sum', 'mean', 'min', 'max', 'count'];
    const figure = fc.option(fc.oneof(fc.integer(), fc.constantFrom(0.5, -Infinity)));
    const row = fc.tuple(fc.nat(3), fc.nat(40), figure);
    class Doubled extends ColumnTableDataModel {
      getValue(at, column) {
        const value = super.getValue(at, column);
        return typeof value === 'number' ? 2 * value : value;
      }
    }
    const view = await mountView({ showTotals: true });
    const figuresOf = async (dataModel, isFiltered) => {
      const keys = [0, 1, 2, 3, 4, 5, 6].map(String);
      Object.assign(view, {
        dataModel,
        columns: aggregates.map((aggregate, at) => ({ key: keys[at + 2], aggregate })),
      });
      await view.updateComplete;
      view.groupBy = keys.slice(0, 2);
      view.columnFilters = isFiltered ? [{ key: '1', operator: '>', value: 9 }] : [];
      await view.whenSettled();
      return [view.getTotals(), ...view.shownGroups()];
    };
    await forAll(
      fc.array(row, { minLength: 600, maxLength: 1500 }),
      fc.boolean(),
      async (drawn, isFiltered) => {
        const rows = drawn.map(([outer, inner, value]) => [outer, inner, ...aggregates.map(() => value)]);
        const columnsBy = (factor) =>
          rows[0].map((_, at) => ({
            title: `${at}`,
            values: Float64Array.from(rows, (each) => factor * (each[at] ?? NaN)),
          }));
        const expected = await figuresOf(new Doubled({ columns: columnsBy(0.5) }), isFiltered);
        expect(expected.length).to.be.above(100);
        for (const dataModel of [
          new ColumnTableDataModel({ columns: columnsBy(1) }),
          new ArrayDataModel({ data: Float64Array.from(rows.flat(), (each) => each ?? NaN), shape: [rows.length, 7] }),
          inferDataModel(rows),
          inferDataModel(rows.map((each) => ({ ...each }))),
        ])
          expect(await figuresOf(dataModel, isFiltered)).to.eql(expected);
      },
      { numRuns: 3, endOnFailure: true },
    );
  });

  it('are those of a plain count after any changes, with the selection still on its records', async () => {
    const view = await mountView({ rowKey: 'id', showTotals: true, columns: [{ key: 'n', aggregate: 'sum' }] });
    view.style.height = '2000px';
    view.style.width = '760px';
    const fields = fc.record({
      a: fc.constantFrom('x', 'X', 'y', null),
      b: fc.integer({ min: 0, max: 2 }),
      n: fc.integer({ min: 1, max: 9 }),
    });
    const step = fc.tuple(
      fc.constantFrom('insert', 'remove', 'edit', 'assign', 'group', 'sort'),
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      fc.array(fields, { minLength: 1, maxLength: 4 }),
    );
    await forAll(
      fc.array(fields, { minLength: 1, maxLength: 12 }),
      fc.array(step, { maxLength: 8 }),
      async (first, steps) => {
        let id = 0;
        const made = (list) => list.map((each) => ({ id: id++, ...each }));
        view.data = null;
        Object.assign(view, { data: made([{ a: 'x', b: 0, n: 1 }, ...first]), groupBy: ['a', 'b'] });
        await view.whenSettled();
        view.selection = view.data.flatMap((each, index) => (each.id % 2 === 0 ? [[[index], [3]]] : []));
        const selected = id;
        for (const [action, picks, list] of steps) {
          const { dataModel: model, data } = view;
          const rows = picks.map((pick) => pick % data.length);
          if (action === 'insert') model.insertRows(rows[0], made(list));
          else if (action === 'remove')
            new RemoveRowsCommand(
              model,
              rows.filter((row) => data[row].id > 0),
            ).do();
          else if (action === 'edit')
            new EditCellsCommand(
              model,
              rows.map((row) => ({ row: [row], column: [1], text: list[0].a ?? '' })),
            ).do();
          else if (action === 'assign')
            view.data = [...made(list), ...data.map((each) => ({ ...each, b: (each.b + rows[0]) % 3 })).reverse()];
          else if (action === 'group') view.groupBy = [['a'], ['b', 'a'], []][rows[0] % 3];
          else view.sortKeys = [{ column: [1 + (rows[0] % 3)], direction: 'descending' }];
          await view.whenSettled();
          view.expandGroups();
          await view.updateComplete;

          const pathOf = (record, depth) =>
            JSON.stringify(view.groupBy.slice(0, depth).map((key) => (record[key] === '' ? null : record[key])));
          const groups = [...view.shownGroups()];
          const paths = view.groupBy.flatMap((_, depth) => [
            ...new Set(view.data.map((each) => pathOf(each, depth + 1))),
          ]);
          expect(groups.map(({ values }) => JSON.stringify(values))).to.have.members(paths);
          for (const { values, count, aggregates } of groups) {
            const members = view.data.filter((each) => pathOf(each, values.length) === JSON.stringify(values));
            expect([count, aggregates.n]).to.eql([members.length, members.reduce((sum, { n }) => sum + n, 0)]);
          }
          const ids = Array.from(view.shownRows(), ([row]) => `${view.data[row].id}`);
          expect(
            tableOf(view)
              .map((row) => row.split('|')[1])
              .filter(Boolean),
          ).to.eql(ids);
          expect(view.selection.map(([[row]]) => view.data[row].id)).to.have.members(
            view.data.map((each) => each.id).filter((each) => each < selected && each % 2 === 0),
          );
        }
      },
      { numRuns: 40 },
    );
  });
});
