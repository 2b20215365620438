import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { DataViewError, inferDataModel } from 'enable-elements/data-view';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, holding, mouseDown, mouseUp, moveMouse, press } from '../../support/browser.js';
import { mount, recordEvents, settle, until } from '../../support/dom.js';
import {
  cellAt,
  columnTexts,
  CountingModel,
  cursorOf,
  findAll,
  gridOf,
  mountView,
  numbers,
  people,
  rowAt,
  rowsInSight,
} from './driver.js';

const selected = (view) => view.selection.map(([row, column]) => `${row.join('.')}:${column}`).join(' ');
const highlighted = (view) => findAll(view, '[role=gridcell][aria-selected=true]').map((cell) => cell.textContent);
const clickWith = (keys, target) => holding(keys, () => click(target));

describe('selecting in <data-view>', () => {
  it('selects a cell, a range with Shift, and more or less with Ctrl', async () => {
    const view = await mountView({ data: people() });
    const events = recordEvents(document, 'selection-change');
    await click(cellAt(view, 0, 0));
    await click(cellAt(view, 0, 0), { count: 1 });
    expect([view.selection, events.length]).to.eql([[[[0], [0]]], 1]);
    await clickWith(['Shift'], cellAt(view, 1, 1));
    await clickWith(['Control'], cellAt(view, 3, 2));
    await clickWith(['Control'], cellAt(view, 0, 1));
    expect([selected(view), highlighted(view)]).to.eql(['0:0 1:0 1:1 3:2', ['Cleo', 'Abe', '58', 'Oslo']]);
    expect([events.length, events[3].detail.selection]).to.eql([4, view.selection]);
    expect(events[0].detail.selection).to.eql([[[0], [0]]]);
    await expectAccessible(view);
  });

  it('takes back the list that it gave at no cost, and gives the same list until something changes', async () => {
    const view = await mountView({ dataModel: new CountingModel(1e7) });
    view.addEventListener('selection-change', ({ detail }) => (view.selection = detail.selection));
    view.focus();
    await press('Control+a');
    const all = view.selection;
    expect([all.length, view.selection === all]).to.eql([4e7, true]);
    await press('ArrowDown');
    expect(view.selection).to.eql([[[1], []]]);
  });

  it('selects a range by dragging, under a scaled ancestor too', async () => {
    const view = await mountView({ data: people() });
    view.parentElement.style.scale = 0.6;
    await drag(cellAt(view, 2, 2), cellAt(view, 0, 0), cellAt(view, 1, 1));
    await moveMouse(cellAt(view, 0, 0));
    expect(selected(view)).to.equal('1:1 1:2 2:1 2:2');
  });

  it('scrolls while a drag is held past the edge', async () => {
    const view = await mountView({ dataModel: numbers(1000) });
    const { left, bottom } = view.getBoundingClientRect();
    await moveMouse(cellAt(view, 0, 0));
    await mouseDown();
    await moveMouse([left + 100, bottom + 40]);
    await until(() => view.selection.length > 30);
    await mouseUp();
    await settle();
    expect(view.selection.length - 1).to.be.closeTo(rowsInSight(view).at(-1), 1);
  });

  it("selects a row's cells by its number", async () => {
    const view = await mountView({ data: people() });
    await drag(cellAt(view, 1, -1), cellAt(view, 2, -1));
    expect(selected(view)).to.equal('1:0 1:1 1:2 2:0 2:1 2:2');
  });

  it('selects rows, by the pointer and by the keys', async () => {
    const view = await mountView({ data: people() }, 'selection-type="row"');
    await click(cellAt(view, 0, 1));
    await press('Shift+ArrowDown', 'Control+ArrowDown', 'Control+ArrowDown', ' ');
    expect([selected(view), [0, 1, 2, 3].map((row) => rowAt(view, row).ariaSelected)]).to.eql([
      '0: 1: 3:',
      ['true', 'true', 'false', 'true'],
    ]);
    await expectAccessible(view);
  });

  it('selects columns, which stay through a sort', async () => {
    const view = await mountView({ data: people() }, 'selection-type="column"');
    await click(cellAt(view, -1, 0));
    await clickWith(['Control'], cellAt(view, 2, 2));
    expect([selected(view), view.sortKeys, highlighted(view).length]).to.eql([':0 :2', [], 8]);
    await click(cellAt(view, -1, 0));
    await until(() => columnTexts(view, 0)[0] === 'Abe');
    expect(selected(view)).to.equal(':0 :2');
  });

  it('selects one thing in single mode, and nothing in none', async () => {
    const view = await mountView({ data: people() }, 'selection-mode="single"');
    await drag(cellAt(view, 0, 0), cellAt(view, 1, 1));
    await press('Shift+ArrowDown', 'Control+a');
    await clickWith(['Control'], cellAt(view, 3, 1));
    expect([selected(view), gridOf(view).ariaMultiSelectable]).to.eql(['3:1', null]);
    view.selectionMode = 'none';
    await click(cellAt(view, 1, 1));
    expect([view.selection, cursorOf(view), findAll(view, '[aria-selected]')]).to.eql([[], [1, 1], []]);
  });

  it('takes a selection in the rows of its model, however it is sorted, without an event', async () => {
    const view = await mountView({ data: people() });
    const events = recordEvents(view, 'selection-change');
    await view.sortBy([0]);
    view.selection = [
      [[0], [0]],
      [[1], [2]],
      [[1], [0]],
    ];
    await settle();
    expect([selected(view), highlighted(view), events]).to.eql(['1:0 1:2 0:0', ['Abe', 'Lima', 'Cleo'], []]);
  });

  it('takes a selection and a sort that are set before the data', async () => {
    const view = await mountView({
      selection: [[[1], [0]]],
      sortKeys: [{ column: [1], direction: 'descending' }],
      data: people(),
    });
    await until(() => columnTexts(view, 0).join() === 'Abe,Bo,Cleo,Dev');
    expect(highlighted(view)).to.eql(['Abe']);
  });

  it('refuses a selection that cannot be, and keeps the one it had', async () => {
    const view = await mountView({ data: people(), selectionMode: 'single', selection: [[[0], [0]]] });
    for (const [selection, message] of [
      [[[[9], [0]]], 'no row [9]'],
      [[[[0], [9]]], 'no column [9]'],
      [[0], 'pairs'],
      [
        [
          [[0], [0]],
          [[1], [0]],
        ],
        '"single"',
      ],
    ]) {
      expect(() => (view.selection = selection)).to.throw(DataViewError, message);
    }
    expect(() => (view.selectionType = 'cell')).to.throw('"cell"');
    expect(selected(view)).to.equal('0:0');
  });

  it('follows its rows, and says so only when some are lost', async () => {
    const dataModel = inferDataModel(people());
    const view = await mountView({ dataModel });
    await drag(cellAt(view, 0, 0), cellAt(view, 2, 0));
    const events = recordEvents(view, 'selection-change');
    dataModel.insertRows(1, [{ name: 'Eve' }]);
    await view.sortBy([0]);
    expect([highlighted(view), events.length]).to.eql([['Abe', 'Cleo', 'Dev'], 0]);
    dataModel.removeRows(0);
    await view.filterBy('b');
    await view.filterBy(null);
    expect([highlighted(view), events.length]).to.eql([['Abe'], 2]);
  });

  it("is up to date by the time that the model's own observers are called", async () => {
    const dataModel = inferDataModel(people());
    dataModel.observe('rowsInserted', (change) => (view.selection = [[[change.new.index], [0]]]));
    const view = await mountView({ dataModel });
    dataModel.insertRows(1, [{ name: 'Eve' }]);
    await settle();
    expect(highlighted(view)).to.eql(['Eve']);
  });

  it('keeps a long table in order when the same array is given again', async () => {
    const data = Array.from({ length: 200_000 }, (_, n) => ({ n }));
    const view = await mountView({ data });
    await view.sortBy([0], 'descending');
    view.data = data;
    await view.updateComplete;
    expect(cellAt(view, 0, 0).textContent).to.equal('199999');
  });

  it('keeps the selection, sort and widths when data is given again with the same columns', async () => {
    const data = people();
    const view = await mountView({
      data,
      selection: [
        [[0], [0]],
        [[2], [0]],
      ],
    });
    view.setColumnWidth([0], 200);
    await view.sortBy([0]);
    view.data = [{ name: 'Al', age: 1, city: 'Rome' }, ...data];
    await until(() => columnTexts(view, 0).join() === 'Abe,Al,Bo,Cleo,Dev');
    expect([highlighted(view), view.getColumnWidth([0])]).to.eql([['Cleo', 'Dev'], 200]);
    view.data = view.data.map((person) => (person.name === 'Dev' ? { ...person, name: 'Ace' } : person));
    await until(() => columnTexts(view, 0)[1] === 'Ace');
    expect(highlighted(view)).to.eql(['Ace', 'Cleo']);
    view.data = [{ other: 1 }];
    expect([view.selection, view.sortKeys]).to.eql([[], []]);
  });
});

describe('the keys of <data-view>', () => {
  for (const attributes of ['', 'editable']) {
    it(`move as the ARIA grid pattern says${attributes && ', when it is editable'}`, async () => {
      const view = await mountView(
        { dataModel: new CountingModel(100, 8), style: 'width: 600px; height: 330px' },
        attributes,
      );
      view.focus();
      for (const [key, cursor] of [
        ['ArrowRight', [0, 0]],
        ['ArrowDown', [1, 0]],
        ['End', [1, 7]],
        ['ArrowRight', [1, 7]],
        ['PageDown', [11, 7]],
        ['ArrowLeft', [11, 6]],
        ['Home', [11, -1]],
        ['PageUp', [1, -1]],
        ['PageUp', [0, -1]],
        ['ArrowUp', [-1, -1]],
        ['ArrowUp', [-1, -1]],
        ['Control+End', [99, 7]],
        ['Control+ArrowUp', [0, 7]],
        ['Control+ArrowDown', [99, 7]],
        ['Control+Home', [0, -1]],
      ]) {
        await press(key);
        expect(cursorOf(view), key).to.eql(cursor);
      }
    });

    it(`make it one stop for Tab${attributes && ', when it is editable'}`, async () => {
      const before = await mount('<button>Before</button>');
      const view = await mountView({ dataModel: new CountingModel(100, 8) }, attributes);
      const after = await mount('<button>After</button>');
      before.focus();
      for (const [key, element] of [
        ['Tab', view],
        ['Tab', after],
        ['Shift+Tab', view],
        ['Shift+Tab', before],
      ]) {
        await press(key);
        expect(document.activeElement).to.equal(element);
      }
    });
  }

  it('extend the selection, and select a row, a column or everything', async () => {
    const view = await mountView({ data: people() });
    await click(cellAt(view, 1, 1));
    for (const [key, expected] of [
      ['Shift+ArrowRight', '1:1 1:2'],
      ['Shift+ArrowUp', '0:1 0:2 1:1 1:2'],
      ['Shift+ArrowUp', '0:1 0:2 1:1 1:2'],
      ['ArrowDown', '1:2'],
      ['Shift+ ', '1:0 1:1 1:2'],
      ['Control+ ', '0:2 1:2 2:2 3:2'],
      [' ', '1:2'],
    ]) {
      await press(key);
      expect(selected(view), key).to.equal(expected);
    }
    await press('Control+a');
    expect(view.selection).to.have.length(12);
  });

  it('follow the direction of reading', async () => {
    const view = await mountView({ data: people() }, 'dir="rtl"');
    await click(cellAt(view, 0, 0));
    await press('ArrowLeft');
    expect(cursorOf(view)).to.eql([0, 1]);
  });

  it("go into a renderer's control with Enter, and back with Escape", async () => {
    const clicks = [];
    const cellRenderer = ({ row, column }) =>
      row.length > 0 && column[0] === 1
        ? Object.assign(document.createElement('button'), {
            textContent: 'Go',
            tabIndex: -1,
            onclick: () => clicks.push(row[0]),
          })
        : null;
    const view = await mountView({ data: people(), cellRenderer });
    await click(cellAt(view, 3, 1).querySelector('button'));
    await click(cellAt(view, 1, 0));
    await press('ArrowRight', 'Enter', 'Enter', 'Escape', 'ArrowDown');
    expect([clicks, cursorOf(view)]).to.eql([
      [3, 1],
      [2, 1],
    ]);
  });
});
