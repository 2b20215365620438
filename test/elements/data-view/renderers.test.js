import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { click, mouseDown, mouseUp, moveMouse, press, type } from '../../support/browser.js';
import { deepActiveElement, settle, until } from '../../support/dom.js';
import { bodyRows, cellAt, columnTexts, find, mountView, people, ROW, scrollTo } from './driver.js';

const many = (length, start = 0) => Array.from({ length }, (_, at) => ({ name: `r${start + at}`, age: start + at }));
const element = (tag, properties) => Object.assign(document.createElement(tag), { tabIndex: -1 }, properties);

/** A renderer of the first column's cells. */
const inCells = (make) => (cell) => (cell.row.length > 0 && cell.column[0] === 0 ? make(cell) : null);

describe('what a cellRenderer made', () => {
  for (const how of ['a filter', 'new data and a new renderer']) {
    it(`keeps the focus in a header while typing there gives ${how}`, async () => {
      const renderer =
        () =>
        ({ row, column }) =>
          row.length === 0 && column[0] === 0
            ? element('input', { oninput: ({ target }) => apply(target.value) })
            : null;
      const apply = (text) => {
        if (how === 'a filter') view.filter = text;
        else
          Object.assign(view, { data: people().filter(({ name }) => name.includes(text)), cellRenderer: renderer() });
      };
      const view = await mountView({ editable: true, data: people(), cellRenderer: renderer() });
      await click(find(view, 'input'));
      await type('leo');
      await view.sortBy([0]);
      expect([deepActiveElement().value, columnTexts(view, 0), view.commandStack.canUndo]).to.eql([
        'leo',
        ['Cleo'],
        false,
      ]);
    });
  }

  for (const [where, top] of [
    ['at the top', 0],
    ['further down', 50 * ROW],
  ]) {
    it(`gets its click, for its own record, while rows arrive above it ${where}`, async () => {
      const clicked = [];
      const cellRenderer = inCells(({ model, row }) =>
        element('button', { textContent: `Row ${row[0]}`, onclick: () => clicked.push(model.getRecord(row).name) }),
      );
      const view = await mountView({ data: many(100), cellRenderer });
      await scrollTo(view, top);
      const index = top / ROW + 2;
      await moveMouse(cellAt(view, index, 0).querySelector('button'));
      await mouseDown();
      view.dataModel.insertRows(0, many(20, 100));
      await settle();
      await mouseUp();
      expect(clicked).to.eql([`r${index}`]);
      await until(() => cellAt(view, index + 20, 0).textContent === `Row ${index + 20}`);
    });
  }

  it("lasts through every change but that of its own cell, and stays in the rows' order", async () => {
    const cellRenderer = inCells(({ model, row, column }) =>
      element('b', { textContent: model.getValue(row, column) }),
    );
    const view = await mountView({ data: many(6), cellRenderer });
    const made = cellAt(view, 3, 0).querySelector('b');
    for (const change of [
      () => view.dataModel.insertRows(0, many(2, 6)),
      () => view.dataModel.removeRows(1, 2),
      () => view.dataModel.setValue([3], [1], 2.5),
      () => view.sortBy([1], 'descending'),
      () => (view.data = structuredClone(view.data).reverse()),
      () => (view.columnOrder = [[1], [0]]),
      () => view.filterBy('r3'),
    ]) {
      await change();
      await settle();
      const names = [...view.shownRows()].map((row) => view.dataModel.getRecord(row).name);
      expect(
        [made.isConnected, bodyRows(view).map((row) => row.querySelector('b').textContent)],
        String(change),
      ).to.eql([true, names]);
    }
    view.dataModel.setValue([...view.shownRows()][0], [0], 'New');
    await settle();
    expect([made.isConnected, columnTexts(view, 1)]).to.eql([false, ['New']]);
  });

  it('is made again when an index, a record or another cell that it took has changed', async () => {
    const makers = [
      ({ row: [index] }) =>
        () =>
          view.data[index].age++,
      ({ model, row }) =>
        (
          (record) => () =>
            record.age++
        )(model.getRecord(row)),
    ];
    const view = await mountView();
    for (const make of makers) {
      const cellRenderer = inCells((cell) => element('button', { textContent: 'Add', onclick: make(cell) }));
      Object.assign(view, { data: many(3), cellRenderer });
      await settle();
      view.data = many(3).slice(1);
      await settle();
      cellAt(view, 0, 0).querySelector('button').click();
      expect(view.data.map(({ age }) => age)).to.eql([2, 2]);
    }
    view.cellRenderer = inCells(({ model, row }) => element('b', { textContent: model.getValue(row, [1]) }));
    await settle();
    view.dataModel.setValue([0], [1], 9);
    await settle();
    expect(columnTexts(view, 0)).to.eql(['9', '2']);
  });

  it('does not pass what is being typed in it to a cell when its row goes', async () => {
    const view = await mountView({ editable: true, data: many(3), cellRenderer: inCells(() => element('input')) });
    await click(cellAt(view, 0, 1));
    await click(cellAt(view, 1, 0).querySelector('input'));
    await type('1');
    view.dataModel.removeRows(1);
    await press('2', 'Enter');
    expect(view.data.map(({ age }) => age)).to.eql([0, 2]);
  });

  it('writes from its listener to its own cell or to none, as columns come and rows go', async () => {
    const cellRenderer = ({ model, row, column }) =>
      row.length > 0 && model.getValue([], column) === 'Name'
        ? element('input', { onchange: ({ target }) => model.setValue(row, column, target.value) })
        : null;
    const view = await mountView({ data: many(3), cellRenderer });
    await click(cellAt(view, 0, 0).querySelector('input'));
    await type('a');
    view.data = many(3).map((each) => ({ site: 'Reef', ...each }));
    await type('b');
    await click(cellAt(view, 1, 1).querySelector('input'));
    await type('c');
    view.dataModel.removeRows(1);
    await until(() => find(view, '[part~=notice]')?.textContent.includes('was not entered'));
    expect(view.data.map(({ site, name }) => site + name)).to.eql(['Reefab', 'Reefr2']);
  });

  it('is given a row that can be compared and cloned like any other', async () => {
    const rows = [];
    await mountView({ data: many(1), cellRenderer: inCells(({ row }) => void rows.push(row)) });
    expect([rows[0], structuredClone(rows[0]), JSON.stringify(rows[0])]).to.eql([[0], [0], '[0]']);
  });
});
