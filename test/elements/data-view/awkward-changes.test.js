// Changes that other grids are known to get wrong.

import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { AbstractDataModel, InsertRowsCommand, RemoveRowsCommand, TextValue } from 'enable-elements/data-view';
import { click, mouseDown, mouseUp, moveMouse, press, type, wheel } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import {
  cellAt,
  columnTexts,
  find,
  isEditing,
  mountView,
  people,
  ROW,
  rowsInSight,
  scrollerOf,
  scrollTo,
} from './driver.js';

const many = (length, start = 0) => Array.from({ length }, (_, at) => ({ name: `r${start + at}`, age: start + at }));
const selectedIn = (view) => view.selection.map(([row]) => view.dataModel.getRecord(row).name).join();

async function enter(view, [row, column], text) {
  await click(cellAt(view, row, column));
  await type(text);
  await press('Enter');
}

describe('awkward changes in <data-view>', () => {
  it('takes 0, false and empty text as keys, and tells them from each other and from "0"', async () => {
    const records = (tick) => [0, false, '', '0'].map((id, at) => ({ id, name: `${at} at ${tick}` }));
    const view = await mountView({ rowKey: 'id', selectionType: 'row' });
    for (const index of [0, 1, 2, 3]) {
      Object.assign(view, { data: records(0), selection: [[[index], []]] });
      view.data = records(1).reverse();
      expect(selectedIn(view)).to.equal(`${index} at 1`);
    }
  });

  it('falls back on values for keys that repeat, and follows a new record that is given one', async () => {
    const records = [
      { id: 1, name: 'a' },
      { id: 1, name: 'b' },
      { id: null, name: 'c' },
    ];
    const view = await mountView({
      rowKey: 'id',
      data: records,
      selection: [
        [[1], [1]],
        [[2], [1]],
      ],
    });
    view.data = [
      { id: 1, name: 'b' },
      { id: 9, name: 'c' },
    ];
    expect(selectedIn(view)).to.equal('b,c');
  });

  it('clears the selection once, readably, when every key is new', async () => {
    const view = await mountView({ rowKey: 'name', data: many(5), selection: [[[4], [0]]] });
    await view.sortBy([1], 'descending');
    const seen = [];
    view.addEventListener('selection-change', () =>
      seen.push([selectedIn(view), view.data.length, [...view.shownRows()].length]),
    );
    view.data = many(2, 10);
    expect(seen).to.eql([['', 2, 2]]);
  });

  it('keeps a draft through the late answer to the edit before it', async () => {
    const view = await mountView({ editable: true, data: people() });
    await enter(view, [0, 1], '1');
    await type('2');
    view.data = people().with(0, { ...people()[0], age: 1, city: 'Saved' });
    await press('2', 'Enter', 'Control+z', 'Control+z', 'Control+y');
    expect(view.data.map(({ age }) => age)).to.eql([1, 58, 24, 45]);
  });

  it('keeps a draft apart from what a program writes meanwhile, in its row too', async () => {
    const view = await mountView({ editable: true, data: people() });
    await click(cellAt(view, 2, 0));
    await type('Z');
    for (const row of [0, 2]) view.dataModel.setValue([row], [2], 'Rome');
    await press('o', 'Enter');
    expect(view.data.map(({ name, city }) => name + city).join()).to.equal('CleoRome,AbeLima,ZoRome,BoOslo');
  });

  it('undoes a removal and a cleared column under a sort and a filter, after both have changed', async () => {
    const view = await mountView({ editable: true, data: people() });
    await view.sortBy([0]);
    await view.filterBy('o');
    await click(cellAt(view, 0, 1));
    await press('Control+ ', 'Delete');
    view.commandStack.push(new RemoveRowsCommand(view.dataModel, [[...view.shownRows()][0]]));
    await view.filterBy('oslo');
    await press('Control+z');
    await settle();
    expect([columnTexts(view, 0), columnTexts(view, 1)]).to.eql([
      ['Bo', 'Cleo'],
      ['', ''],
    ]);
    await view.filterBy(null);
    await view.sortBy([1], 'descending');
    await press('Control+z');
    expect(view.data).to.eql(people());
  });

  it('survives a splice of sorted data that it hears of only later', async () => {
    const view = await mountView({ data: many(100), selection: [[[50], [0]]] });
    const errors = recordEvents(view, 'error');
    await view.sortBy([1], 'descending');
    view.data.splice(0, 10);
    await scrollTo(view, 20 * ROW);
    Object.assign(view, { data: view.data });
    await scrollTo(view, 0);
    expect([errors, selectedIn(view), columnTexts(view, 0)[0]]).to.eql([[], 'r50', 'r99']);
  });

  it('scrolls by the wheel while rows arrive above, and keeps its place sideways', async () => {
    const view = await mountView({ data: many(500), style: 'width: 200px; height: 310px' });
    await scrollTo(view, 100 * ROW, 40);
    for (let tick = 1; tick <= 3; tick++) {
      await wheel(view, { deltaY: 4 * ROW });
      await until(() => columnTexts(view, 1)[0] === String(100 + 4 * tick));
      view.dataModel.insertRows(0, many(7, -7 * tick));
      await settle();
    }
    expect([rowsInSight(view)[0], scrollerOf(view).scrollLeft]).to.eql([133, 40]);
  });

  it('goes on with a drag from the record where it began', async () => {
    const view = await mountView({ data: many(8) });
    await moveMouse(cellAt(view, 2, 0));
    await mouseDown();
    await moveMouse(cellAt(view, 3, 0));
    view.data = many(7, 1);
    await settle();
    await moveMouse(cellAt(view, 4, 0));
    await mouseUp();
    expect(selectedIn(view)).to.equal('r2,r3,r4,r5');
  });

  it('edits a row that was just inserted, wherever the sort puts it', async () => {
    const view = await mountView({ editable: true, data: many(100) });
    await view.sortBy([0]);
    view.commandStack.push(new InsertRowsCommand(view.dataModel, 0, [{ name: '', age: null }]));
    expect(view.editCell([0], [0])).to.equal(true);
    await press('Z', 'Tab', '7', 'Enter');
    expect([view.data[0], rowsInSight(view).at(-1)]).to.eql([{ name: 'Z', age: 7 }, 100]);
    view.commandStack.undo(1);
    expect(view.data).to.eql(many(100));
  });

  it('passes neither a draft nor an undo to a record that had the same key', async () => {
    const view = await mountView({ editable: true, rowKey: 'id', data: ['a', 'b'].map((name) => ({ id: 1, name })) });
    await enter(view, [0, 1], 'x');
    await press('ArrowUp', 'y');
    view.data = [{ id: 1, name: 'b' }];
    await press('Enter', 'Control+z');
    expect(view.data).to.eql([{ id: 1, name: 'b' }]);
  });

  for (const [rowKey, id] of [
    ['id', null],
    [null, 3],
  ]) {
    it(`does not take another's record for one whose id was ${id}`, async () => {
      const records = (last) => [
        { id: 1, name: 'a', site: 'Reef', ph: 7 },
        { site: 'Reef', ph: 7, ...last },
      ];
      const view = await mountView({ rowKey, data: records({ id, name: 'b' }), selection: [[[1], [1]]] });
      view.data = records({ id: 77, name: 'c' });
      expect(view.selection).to.eql([]);
    });
  }

  it('edits the record that shows, in an array that was changed in place with no word', async () => {
    const view = await mountView({ editable: true, data: many(4) });
    view.data.unshift(...many(1, 9));
    await enter(view, [2, 0], 'x');
    expect(columnTexts(view, 0).join()).to.equal('r9,r0,r1,x,r3');
  });

  it('says so, and opens nothing, at the first Enter after the focused record has gone', async () => {
    const view = await mountView({ editable: true, data: many(4) });
    await click(cellAt(view, 1, 0));
    view.dataModel.removeRows(1);
    await press('Enter');
    expect([isEditing(view), find(view, '[part~=notice]').textContent.includes('is gone')]).to.eql([false, true]);
  });

  for (const emptied of [{ kids: [] }, {}]) {
    it(`brings back the last child of a tree, whose parent came back as ${JSON.stringify(emptied)}`, async () => {
      const view = await mountView({ data: [{ name: 'a', size: 1, kids: [{ name: 'b', size: 2 }] }] });
      view.commandStack.push(new RemoveRowsCommand(view.dataModel, [[0, 0]]));
      view.data = [{ name: 'a', size: 1, ...emptied }];
      view.commandStack.undo();
      view.expand([0]);
      await settle();
      expect(columnTexts(view, -1)).to.eql(['a', 'b']);
    });
  }

  it('exports and lists what passes the filter now, right after new values are given twice', async () => {
    const poll = (tick) => many(40_000).map((each) => ({ ...each, state: (each.age + tick) % 3 ? 'open' : 'done' }));
    const view = await mountView({ rowKey: 'name', data: poll(0) });
    await view.filterBy('open');
    const expected = (tick) => poll(tick).filter(({ state }) => state === 'open');
    view.data = poll(1);
    const exporting = view.exportCsv();
    view.data = poll(2);
    view.data = poll(3);
    expect([...view.shownRows()].join()).to.equal(
      expected(3)
        .map(({ age }) => age)
        .join(),
    );
    const lines = (await (await exporting).text()).trim().split('\r\n').slice(1);
    expect(lines.join()).to.equal(
      expected(1)
        .map((each) => Object.values(each).join())
        .join(),
    );
  });

  it('says when an undo finds its cell gone', async () => {
    const view = await mountView({ editable: true, data: people() });
    await enter(view, [0, 1], '1');
    view.data = people().slice(1);
    const events = recordEvents(view, 'value-change');
    await press('Control+z');
    await settle();
    expect([view.data, events, find(view, '[part~=notice]').textContent.trim()]).to.eql([
      people().slice(1),
      [],
      'Some of the cells that this step changed are gone.',
    ]);
  });

  it("follows the columns of a model of the page's own by their titles", async () => {
    const text = new TextValue();
    class Titles extends AbstractDataModel {
      titles = [...'abc'];
      getColumnCount = () => this.titles.length;
      canHaveChildren = (row) => row.length === 0;
      getRowCount = (row) => (row.length === 0 ? 2 : 0);
      getValue = (row, [column]) => `${this.titles[column] ?? ''}${row}`;
      getValueType = () => text;
    }
    const view = await mountView({ dataModel: new Titles() });
    await view.sortBy([2], 'descending');
    view.setColumnWidth([1], 200);
    for (const titles of ['bc', 'Bc']) {
      view.dataModel.titles = [...titles];
      view.dataModel.fire('structureChanged');
      await settle();
      expect([view.getColumnWidth([0]), view.sortKeys[0].column, columnTexts(view, 1)]).to.eql([
        200,
        [1],
        ['c1', 'c0'],
      ]);
    }
  });
});
