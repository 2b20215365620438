import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import 'enable-elements/elements/pyface-application-window.js';
import { Action, MenuBarManager, MenuManager } from 'enable-elements/actions';
import {
  DataViewError,
  KeyDataAccessor,
  PagedDataModel,
  RemoveRowsCommand,
  SortFilterDataModel,
  inferDataModel,
} from 'enable-elements/data-view';
import { expectAccessible } from '../../support/axe.js';
import { click, doubleClick, drag, mouseDown, mouseUp, moveMouse, press, type } from '../../support/browser.js';
import { mount, recordEvents, settle, until } from '../../support/dom.js';
import {
  cellAt,
  columnTexts,
  find,
  forest,
  isEditing,
  mountView,
  paste,
  people,
  ROW,
  rowsInSight,
  scrollTo,
} from './driver.js';

const copies = (records) => structuredClone(records);
const noticeIn = (view) => find(view, '[part~=notice] [role]')?.textContent.trim() ?? '';
const namesOf = (view) => view.data.map(({ name }) => name).join();
const many = (length, start = 0) => Array.from({ length }, (_, at) => ({ name: `r${start + at}`, age: start + at }));

async function typingIn(row, text, properties) {
  const view = await mountView({ editable: true, data: people(), ...properties });
  await click(cellAt(view, row, 0));
  await type(text);
  return view;
}

describe('a draft in <data-view>', () => {
  for (const [title, change, expected] of [
    ['fresh copies less the first', (data) => copies(data).slice(1), 'Abe,1234,Bo'],
    ['fresh copies and one more', (data) => [...copies(data), { name: 'Eve' }], 'Cleo,Abe,1234,Bo,Eve'],
    ['the same array, changed in place', (data) => data.reverse(), 'Bo,1234,Abe,Cleo'],
    ['copies with another column before', (data) => data.map((each, id) => ({ id, ...each })).slice(1), 'Abe,1234,Bo'],
  ]) {
    it(`stays with its record, as the selection does, through ${title}`, async () => {
      const view = await typingIn(2, '12');
      view.data = change(view.data);
      await type('34');
      const [[row, column]] = view.selection;
      expect([view.dataModel.getValue(row, column), view.cursor]).to.eql(['Dev', [row, column]]);
      await press('Enter');
      expect(namesOf(view)).to.equal(expected);
    });
  }

  for (const rowKey of ['age', ({ age }) => [age, 'years']]) {
    it(`goes by a rowKey that is a ${typeof rowKey}, whatever else changes, and so does undo`, async () => {
      const view = await typingIn(0, 'Zed', { rowKey });
      const refetch = () => (view.data = view.data.map((each) => ({ ...each, city: `${each.city}!` })).reverse());
      refetch();
      await press('Enter');
      expect(namesOf(view)).to.equal('Bo,Dev,Abe,Zed');
      refetch();
      const events = recordEvents(view, 'value-change');
      await press('Control+z');
      expect([namesOf(view), events[0].detail.row]).to.eql(['Cleo,Abe,Dev,Bo', [0]]);
    });
  }

  it('takes a row-key attribute, by which an otherwise equal record is another', async () => {
    const view = await mountView({ data: people(), selection: [[[1], [0]]] }, 'row-key="age"');
    view.data = people().with(1, { ...people()[1], age: 1 });
    expect([view.rowKey, view.selection]).to.eql(['age', []]);
    expect(() => (view.rowKey = 3)).to.throw(DataViewError, 'not 3');
  });

  for (const [title, change] of Object.entries({
    'its row is removed': (view) => view.dataModel.removeRows(1),
    'other records are given': (view) => (view.data = many(4).map((each) => ({ ...each, city: 'Rome' }))),
    'its column is removed': (view) => view.dataModel.columnData.shift(),
    'another model is given': (view) => (view.dataModel = inferDataModel(view.data.slice(1))),
  })) {
    it(`is reported when ${title}, and the rest of the word goes nowhere`, async () => {
      const view = await typingIn(1, 'DR');
      const events = recordEvents(view, 'error', 'value-change', 'deleting');
      change(view);
      await type('A T');
      await press('Backspace', 'Enter');
      await settle();
      expect([events.map((event) => event.type), isEditing(view)]).to.eql([['error'], false]);
      expect(noticeIn(view)).to.equal('The cell that you were editing is gone, so "DR" was not entered.');
      await click(cellAt(view, 0, 0));
      await type('5');
      await press('Enter');
      expect([String(view.dataModel.getValue([0], [0])), noticeIn(view)]).to.eql(['5', '']);
    });
  }

  it('is not begun on the neighbour that the cursor falls to, until the person moves', async () => {
    const view = await typingIn(1, '');
    view.dataModel.removeRows(1);
    await press('Delete');
    await paste(view, 'Pasted');
    await type('Zed');
    expect([namesOf(view), isEditing(view), noticeIn(view)]).to.eql([
      'Cleo,Dev,Bo',
      false,
      'The cell that had the focus is gone. Choose another to edit.',
    ]);
    await press('ArrowDown', 'x', 'Enter');
    expect(namesOf(view)).to.equal('Cleo,Dev,x');
  });

  it('is kept, and says so, while a filter hides its row', async () => {
    const view = await typingIn(1, 'Ze');
    await view.filterBy('oslo');
    await type('d');
    expect([isEditing(view), find(view, '[part~=editor-message]').textContent]).to.eql([
      true,
      'The row that you are editing is hidden now. Enter still goes to it.',
    ]);
    await expectAccessible(view);
    await press('Enter');
    expect(namesOf(view)).to.equal('Cleo,Zed,Dev,Bo');
  });

  it('is kept while its record is taken out and put back', async () => {
    const view = await typingIn(1, 'Ze');
    view.dataModel.insertRows(3, view.dataModel.removeRows(1));
    await press('d', 'Enter');
    expect(namesOf(view)).to.equal('Cleo,Dev,Bo,Zed');
  });

  it('is entered when the view stops being editable', async () => {
    const view = await typingIn(1, 'Zed');
    view.editable = false;
    await settle();
    expect(namesOf(view)).to.equal('Cleo,Zed,Dev,Bo');
  });

  it('stays where it is on the screen as rows sort above it, even at the top', async () => {
    const view = await typingIn(3, 'Ze', { data: many(100), sortKeys: [{ column: [1], direction: 'ascending' }] });
    const topOf = () => find(view, '[part~=editor]').getBoundingClientRect().top;
    const before = topOf();
    view.dataModel.insertRows(100, many(30, -30));
    await settle();
    expect([topOf(), isEditing(view), rowsInSight(view)[0]]).to.eql([before, true, 30]);
  });

  it('moves on to the record that was next, though the page sorts the edited one away', async () => {
    const view = await typingIn(0, 'Zed', { sortKeys: [{ column: [0], direction: 'ascending' }] });
    view.addEventListener('value-change', () => (view.data = copies(view.data)));
    await press('Enter');
    await settle();
    expect([columnTexts(view, 0).join(), view.dataModel.getValue(...view.cursor)]).to.eql(['Bo,Cleo,Dev,Zed', 'Bo']);
  });

  it('follows its record when the rows of a server are fetched again', async () => {
    const [saved, rows] = [[], people()];
    const dataModel = new PagedDataModel({
      columnData: [new KeyDataAccessor({ key: 'name' })],
      fetchRows: async () => ({ rows: copies(rows), total: rows.length }),
      saveValue: async ({ record }) => saved.push(record),
    });
    const view = await mountView({ editable: true, dataModel });
    await click(await until(() => cellAt(view, 2, 0)));
    await type('Zed');
    rows.unshift({ name: 'Eve', age: 1, city: 'Rome' });
    dataModel.refresh();
    await until(() => columnTexts(view, 0)[0] === 'Eve');
    await press('Enter');
    expect(await until(() => saved[0])).to.eql({ name: 'Zed', age: 24, city: 'Pune' });
  });

  describe('in an application window', () => {
    async function draftInWindow(text, column) {
      const host = await mount(
        '<pyface-application-window warn-unsaved><data-view editable aria-label="People"></data-view></pyface-application-window>',
      );
      const [view, seen] = [Object.assign(host.firstElementChild, { data: people() }), []];
      const run = new Action({ name: 'Run', accelerator: 'F9', onPerform: () => seen.push(view.data[0].age) });
      host.menuBarManager = new MenuBarManager(new MenuManager(run, { name: 'File' }));
      await settle();
      await click(cellAt(view, 0, column));
      await type(text);
      return seen;
    }
    const asksToLeave = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

    it('is entered before any accelerator acts, and holds that back if it is refused', async () => {
      const seen = await draftInWindow('7x', 1);
      await press('F9', 'Backspace', 'F9');
      expect(seen).to.eql([7]);
    });

    it('counts as unsaved once it has been changed', async () => {
      await draftInWindow('', 0);
      const answers = [];
      for (const key of ['F2', 'x', 'Escape']) answers.push((await press(key), asksToLeave()));
      expect(answers).to.eql([false, true, false]);
    });
  });
});

describe('the state of <data-view>', () => {
  it('stays with the records of a tree, in copies and in place', async () => {
    const view = await mountView({ data: forest(), selection: [[[0, 0, 0], [0]]] });
    view.expand([0, 0]);
    view.data = copies(view.data).reverse();
    view.data[2].children.reverse();
    view.data = view.data.slice(1);
    await settle();
    expect([columnTexts(view, -1).join(), view.selection]).to.eql(['Fern,Oak,Bough,Limb,Twig', [[[1, 1, 0], [0]]]]);
  });

  it('keeps a sorted view where it is through fresh copies, when the top row is edited away too', async () => {
    const view = await mountView({ data: many(5000), sortKeys: [{ column: [1], direction: 'descending' }] });
    await view.sortBy([1], 'descending');
    await scrollTo(view, 1000 * ROW);
    view.data = [...many(5000).with(3999, { name: 'r3999', age: -1 }), ...many(7, 5000)];
    await view.updateComplete;
    expect(columnTexts(view, 0).slice(0, 3)).to.include('r3998');
    await until(() => columnTexts(view, 0)[0] !== 'r3999');
    expect(columnTexts(view, 0).slice(0, 3)).to.include('r3998');
  });

  for (const [title, change] of Object.entries({
    'an accessor is removed': (view) => view.dataModel.columnData.splice(0, 1),
    'the accessors are made again': (view) =>
      (view.dataModel.columnData = ['age', 'city'].map((key) => new KeyDataAccessor({ key }))),
    'the records lose a key': (view) => (view.data = view.data.map(({ age, city }) => ({ age, city }))),
  })) {
    it(`stays with each column when ${title}`, async () => {
      const view = await mountView({ data: people(), columnOrder: [[2], [0], [1]], selection: [[[0], [1]]] });
      await view.sortBy([1], 'descending');
      view.setColumnWidth([1], 200);
      change(view);
      await settle();
      expect([view.sortKeys, view.columnOrder, view.selection]).to.eql([
        [{ column: [0], direction: 'descending' }],
        [[1], [0]],
        [[[0], [0]]],
      ]);
      expect([view.getColumnWidth([0]), view.getColumnWidth([1]), columnTexts(view, 1).join()]).to.eql([
        200,
        120,
        '58,45,31,24',
      ]);
    });
  }

  it('drops the sort of a column that is gone, on a server too', async () => {
    const asked = [];
    const fetchRows = async ({ sortKeys }) => (
      asked.push(sortKeys.map(({ accessor }) => accessor.key).join()),
      { rows: people(), total: 4 }
    );
    const paged = new PagedDataModel({
      columnData: ['name', 'age', 'city'].map((key) => new KeyDataAccessor({ key })),
      fetchRows,
    });
    const source = inferDataModel(people());
    for (const [dataModel, { columnData }] of [
      [paged, paged],
      [new SortFilterDataModel({ source }), source],
    ]) {
      const view = await mountView({ dataModel });
      await view.sortBy([1]);
      columnData.shift();
      expect(view.sortKeys[0].column).to.eql([0]);
      columnData.shift();
      expect(view.sortKeys).to.eql([]);
    }
    expect(asked).to.eql(['', 'age', '']);
  });

  it('resizes the column that was pressed, though another goes in the meantime', async () => {
    const view = await mountView({ data: people() });
    const { right, top } = cellAt(view, -1, 1).getBoundingClientRect();
    await moveMouse([right - 3, top + 9]);
    await mouseDown();
    view.dataModel.columnData.shift();
    await moveMouse([right + 27, top + 9]);
    await mouseUp();
    expect([view.getColumnWidth([0]), view.getColumnWidth([1])]).to.eql([150, 120]);
  });

  it('fills a selected block, and not a row that has arrived inside it', async () => {
    const view = await mountView({ editable: true, data: people() });
    await drag(cellAt(view, 0, 0), cellAt(view, 2, 0));
    view.dataModel.insertRows(1, [{ name: 'Eve' }]);
    await paste(view, 'x');
    expect(namesOf(view)).to.equal('x,Eve,x,x,Bo');
  });

  it('lets a listener of the selection change the rows, with two views on them', async () => {
    const dataModel = inferDataModel(people());
    const [first, second] = [
      await mountView({ dataModel, selection: [[[2], [0]]] }),
      await mountView({ dataModel, selection: [[[1], [0]]] }),
    ];
    first.addEventListener('selection-change', () => dataModel.removeRows(0), { once: true });
    new RemoveRowsCommand(dataModel, [2]).do();
    expect(dataModel.getValue(...second.selection[0])).to.equal('Abe');
  });
});

describe('the cursor of <data-view>', () => {
  it('goes into a selection that is set, unless it is inside already', async () => {
    const view = await typingIn(0, '', { data: many(50) });
    view.selection = [
      [[30], [0]],
      [[31], [0]],
    ];
    await press('x', 'Enter');
    expect([view.data[0].name, view.data[30].name, view.cursor]).to.eql(['r0', 'x', [[31], [0]]]);
    view.selection = [
      [[5], [0]],
      [[31], [0]],
    ];
    expect(view.cursor).to.eql([[31], [0]]);
  });

  it("is set in the model's rows, before the data too, and scrolls there", async () => {
    const view = await mountView({ editable: true });
    expect(view.cursor).to.equal(null);
    Object.assign(view, { cursor: [[40], [1]], data: many(50) });
    await view.sortBy([1], 'descending');
    view.cursor = [[3], [0]];
    view.focus();
    await press('x', 'Enter');
    expect([view.data[3].name, view.cursor, rowsInSight(view).includes(46)]).to.eql(['x', [[2], [0]], true]);
    for (const wrong of [[[50], [0]], [[0], [2]], 5, [1, 1]])
      expect(() => (view.cursor = wrong)).to.throw(DataViewError);
  });

  it('opens an editor with editCell, at once after the data is given, and enters the one before', async () => {
    const view = Object.assign(await mountView(), { editable: true, data: forest() });
    expect(view.editCell([0, 1], [])).to.equal(true);
    await type('s');
    expect(view.editCell([1], [0])).to.equal(true);
    await type('x');
    expect([view.data[0].children[1].name, view.editCell([0], [0]), view.cursor]).to.eql(['Boughs', false, [[1], [0]]]);
    await press('Escape');
    await view.filterBy('oak');
    expect([view.editCell([1], [0]), isEditing(view)]).to.eql([false, false]);
    expect(() => view.editCell([9], [0])).to.throw(DataViewError, 'no row [9]');
  });

  it("has shownRows give the model's rows as sorted and filtered, collapsed or not", async () => {
    const view = await mountView({ data: forest() });
    await view.sortBy([0]);
    await view.filterBy((model, row) => row[0] !== 1);
    view.collapse([0]);
    expect([...view.shownRows()]).to.eql([[2], [2, 0], [0], [0, 1], [0, 0], [0, 0, 0]]);
  });

  it('is not pasted over by a middle click', async () => {
    const text = await mount('<p style="width: max-content">Selected</p>');
    const view = await mountView({ editable: true, data: people() });
    await doubleClick(text);
    await click(cellAt(view, 0, 0));
    await click(cellAt(view, 2, 0), { button: 'middle' });
    await settle();
    expect([namesOf(view), isEditing(view)]).to.eql(['Cleo,Abe,Dev,Bo', false]);
  });
});
