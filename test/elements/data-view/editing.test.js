import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import 'enable-elements/elements/pyface-dialog.js';
import {
  ArrayDataModel,
  ColumnTableDataModel,
  EnumValue,
  FloatValue,
  IntValue,
  TextValue,
  inferDataModel,
} from 'enable-elements/data-view';
import { pageCommandStack } from 'enable-elements/elements';
import { expectAccessible } from '../../support/axe.js';
import { click, devtools, doubleClick, itInChromium, press, type } from '../../support/browser.js';
import { deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import {
  cellAt,
  columnTexts,
  cursorOf,
  find,
  isEditing,
  mountView,
  numbers,
  people,
  rowsInSight,
  scrollTo,
} from './driver.js';

const reasonIn = (view) => find(view, '[part~=editor-message]').textContent;
const column = (values, valueType) => new ColumnTableDataModel({ columns: [{ title: 'A', values, valueType }] });

describe('<data-view> with fresh data at each change', () => {
  async function enter(view, text) {
    await click(cellAt(view, 0, 1));
    await type(text);
    await press('Enter');
  }

  it('undoes and redoes in copies of the records', async () => {
    const view = await mountView({ editable: true, data: [{ on: new Date(0), mass: 1, tags: ['a'] }] });
    view.addEventListener('value-change', () => (view.data = structuredClone(view.data)));
    await enter(view, '5');
    await enter(view, '6');
    const masses = [];
    for (const keys of ['Control+z', 'Control+z', 'Control+y', 'Control+y']) {
      await press(keys);
      await settle();
      masses.push(view.data[0].mass);
    }
    expect(masses).to.eql([5, 1, 5, 6]);
  });

  it('never undoes into another record that has taken the place', async () => {
    const view = await mountView({ editable: true, data: [{ name: 'a', mass: 1 }] });
    await enter(view, '5');
    view.data = [{ name: 'b', mass: 5 }];
    await press('Control+z');
    expect(view.data).to.eql([{ name: 'b', mass: 5 }]);
  });

  it('keeps the type of a column whose last value is deleted', async () => {
    const view = await mountView({ editable: true, data: [{ name: 'a', mass: 1 }] });
    view.addEventListener('value-change', () => (view.data = [...view.data]));
    await click(cellAt(view, 0, 1));
    await press('Delete');
    await enter(view, '5');
    expect(view.data[0].mass).to.equal(5);
  });

  it('keeps its sort and widths while there are no rows, at first and later', async () => {
    const view = await mountView({ data: [], sortKeys: [{ column: [0], direction: 'descending' }] });
    view.data = [{ mass: 1 }, { mass: 2 }];
    await until(() => columnTexts(view, 0).join() === '2,1');
    view.setColumnWidth([0], 200);
    view.data = [];
    await settle();
    view.data = [{ mass: 3 }, { mass: 4 }];
    await until(() => columnTexts(view, 0).join() === '4,3');
    expect(view.getColumnWidth([0])).to.equal(200);
  });

  /** Sorts by the second column, widens it, selects a cell, and gives a check that all of that has lasted. */
  async function arrange(view, column = [1]) {
    await view.sortBy(column, 'descending');
    view.setColumnWidth(column, 200);
    view.selection = [[[0], column]];
    const stateOf = () => [view.sortKeys, view.getColumnWidth(column), view.selection];
    const before = stateOf();
    return () => expect(stateOf()).to.eql(before);
  }

  it('keeps its state when a column changes its type, and edits as the new type', async () => {
    const view = await mountView({ editable: true, data: [{ name: 'a', mass: null }] });
    const expectKept = await arrange(view);
    view.data = [{ name: 'a', mass: 1 }];
    await settle();
    expectKept();
    await enter(view, '5');
    expect(view.data[0].mass).to.equal(5);
    view.data = [{ name: 'a', mass: 'heavy' }];
    await enter(view, 'light');
    expect([view.data[0].mass, view.getColumnWidth([1])]).to.eql(['light', 200]);
  });

  it('keeps a tree open, and the type of its column, when that is emptied', async () => {
    const treeOf = (mass) => [{ name: 'a', size: 1, mass: null, children: [{ name: 'b', size: 1, mass }] }];
    const view = await mountView({ editable: true, data: treeOf(1) });
    view.expand([0]);
    view.data = treeOf(null);
    await enter(view, '5');
    expect([view.isExpanded([0]), view.data[0].mass]).to.eql([true, 5]);
  });

  it('keeps a value type that the page has set', async () => {
    const view = await mountView({ data: people() });
    const valueType = (view.dataModel.columnData[1].valueType = new IntValue({ minimum: 0 }));
    view.data = people();
    expect(view.dataModel.getValueType([0], [1])).to.equal(valueType);
  });

  it('knows its columns by their keys, in any order, and not by their titles', async () => {
    const view = await mountView({ data: [{ name: 'a', mass: 1 }] });
    const expectKept = await arrange(view);
    view.data = [{ mass: 2, name: 'a' }];
    await until(() => columnTexts(view, 1).join() === '2');
    expectKept();
    view.data = [{ Name: 'b', Mass: 3 }];
    await until(() => columnTexts(view, 1).join() === '3');
  });

  it('keeps its state for an array of values', async () => {
    const view = await mountView({ data: [1, 2] });
    const expectKept = await arrange(view, [0]);
    view.data = [4, 3];
    await until(() => columnTexts(view, 0).join() === '4,3');
    expectKept();
    view.data = [];
    view.data = ['a', 'c', 'b'];
    await until(() => columnTexts(view, 0).join() === 'c,b,a');
    expect(view.getColumnWidth([0])).to.equal(200);
  });

  it('keeps a nested object open', async () => {
    const view = await mountView({ data: { probe: { gain: 1 } } });
    view.expand([0]);
    view.data = { probe: { gain: 2, offset: 3 } };
    await until(() => columnTexts(view, 0).join() === ',2,3');
    delete view.data.probe.gain;
    Object.assign(view, { data: view.data });
    await until(() => columnTexts(view, 0).join() === ',3');
  });
});

describe('<data-view> with a refused draft', () => {
  const VIEW = '<data-view editable aria-label="Masses" style="width: 300px; height: 150px"></data-view>';

  async function draftIn(parent, properties) {
    const view = Object.assign(parent.querySelector('data-view'), { data: [{ mass: 1 }] }, properties);
    await view.updateComplete;
    await doubleClick(await until(() => cellAt(view, 0, 0)));
    await type('x');
    return view;
  }

  async function mountDialog() {
    const buttons =
      '<button slot="buttons" value="ok">OK</button><button slot="buttons" value="cancel">Cancel</button>';
    const dialog = await mount(`<pyface-dialog heading="Masses" open>${VIEW}${buttons}</pyface-dialog>`);
    return [dialog, ...dialog.querySelectorAll('button')];
  }

  it('keeps a dialog open at OK, and has the focus back to be put right', async () => {
    const [dialog, ok] = await mountDialog();
    const view = await draftIn(dialog);
    await click(ok);
    expect([dialog.open, deepActiveElement().value, reasonIn(view)]).to.eql([true, '1x', '"1x" is not a number.']);
    await press('Backspace', '5');
    await click(ok);
    expect([dialog.open, dialog.returnCode, view.data]).to.eql([false, 'ok', [{ mass: 15 }]]);
  });

  it("does so for the page's own editor too, and lets the dialog be cancelled", async () => {
    const [dialog, ok, cancel] = await mountDialog();
    const element = document.createElement('input');
    await draftIn(dialog, { cellEditor: () => ({ element, getValue: () => element.value }) });
    await click(ok);
    expect([dialog.open, deepActiveElement() === element]).to.eql([true, true]);
    await click(cancel);
    expect(dialog.returnCode).to.equal('cancel');
  });

  it('keeps a form from being submitted until it is cancelled', async () => {
    const form = await mount(`<form>${VIEW}<button>Send</button></form>`);
    const submits = recordEvents(form, 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    const view = await draftIn(form);
    await click(form.querySelector('button'));
    expect([submits.length, view.matches(':invalid'), deepActiveElement().value]).to.eql([0, true, '1x']);
    await press('Escape');
    await click(form.querySelector('button'));
    expect([submits.length, view.matches(':invalid')]).to.eql([1, false]);
  });

  it('cannot have one while a fieldset disables it', async () => {
    const fieldset = await mount(`<fieldset disabled>${VIEW}</fieldset>`);
    const view = await draftIn(fieldset);
    expect([isEditing(view), view.selection, find(view, '[role=grid]').ariaDisabled]).to.eql([false, [], 'true']);
    fieldset.disabled = false;
    await settle();
    expect(find(view, '[role=grid]').ariaDisabled).to.equal(null);
    expect(isEditing(await draftIn(fieldset))).to.equal(true);
  });
});

describe('editing in <data-view>', () => {
  it("enters a draft before Save's keys reach the page, and holds them back if it is refused", async () => {
    const view = await mountView({ editable: true, data: [{ mass: 1 }] });
    const saved = [];
    view.addEventListener('keydown', (event) => {
      if (event.key !== 's' || event.defaultPrevented) return;
      event.preventDefault();
      saved.push(view.data[0].mass);
    });
    await click(cellAt(view, 0, 0));
    for (const text of ['5', 'x']) {
      await type(text);
      await press('Control+s');
    }
    expect([saved, isEditing(view)]).to.eql([[5], true]);
  });

  it("edits a file named in markup alone, on the page's stack", async () => {
    const view = await mount('<data-view src="/test/fixtures/data-view/rooms.csv" editable></data-view>');
    await click(await until(() => cellAt(view, 1, 2)));
    await type('100.5');
    await press('Enter');
    expect(view.dataModel.getValue([1], [2])).to.equal(100.5);
    expect(pageCommandStack().undoName).to.equal('Edit Cell');
    await press('Control+z');
    expect(cellAt(view, 1, 2).textContent).to.equal('96.25');
    await press('Control+Shift+z');
    expect(cellAt(view, 1, 2).textContent).to.equal('100.5');
  });

  it('edits nothing unless it is editable and enabled', async () => {
    const data = people();
    for (const attributes of ['', 'editable disabled']) {
      const view = await mountView({ data }, attributes);
      view.scrollIntoView();
      await doubleClick(cellAt(view, 0, 0));
      await type('x');
      await press('Enter', 'Delete');
    }
    expect(data).to.eql(people());
  });

  it('starts from the full value, and makes no step if that is left alone', async () => {
    const data = Float64Array.of(Math.PI);
    const view = await mountView({ dataModel: new ArrayDataModel({ data, valueType: new FloatValue() }) }, 'editable');
    expect(cellAt(view, 0, 0).textContent).to.equal('3.14159');
    await doubleClick(cellAt(view, 0, 0));
    expect(deepActiveElement().value).to.equal('3.141592653589793');
    await press('Enter');
    expect([data[0], view.commandStack.canUndo, isEditing(view)]).to.eql([Math.PI, false, false]);
  });

  it('opens with F2 or Enter, moves on with Enter and Tab, and cancels with Escape', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, 0));
    await press('F2');
    await type('!');
    await press('Tab');
    expect(cursorOf(view)).to.eql([0, 1]);
    await press('Enter', 'Backspace', 'Enter');
    expect(cursorOf(view)).to.eql([1, 1]);
    await type('99');
    await press('Escape');
    expect(data.slice(0, 2)).to.eql([{ name: 'Cleo!', age: 3, city: 'Oslo' }, people()[1]]);
    expect([isEditing(view), cursorOf(view)]).to.eql([false, [1, 1]]);
  });

  it('takes a line break with Alt+Enter', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, 0));
    await type('a');
    await press('Alt+Enter', 'b', 'Enter');
    expect(data[0].name).to.equal('a\nb');
  });

  it('keeps the editor open with the reason when a value is refused', async () => {
    const values = [5, 6];
    const view = await mountView({ dataModel: column(values, new IntValue({ maximum: 10 })) }, 'editable');
    await click(cellAt(view, 0, 0));
    await type('11');
    await press('Enter');
    expect(reasonIn(view)).to.equal('11 is more than the maximum, 10.');
    await click(cellAt(view, 1, -1));
    expect([deepActiveElement().value, deepActiveElement().ariaInvalid, view.commitEdit()]).to.eql([
      '11',
      'true',
      false,
    ]);
    await expectAccessible(view);
    await press('Backspace');
    expect(reasonIn(view)).to.equal('');
    await press('Enter');
    expect(values).to.eql([1, 6]);
  });

  it('gives the reason of a model that cannot store the value', async () => {
    const view = await mountView({ dataModel: column(Uint8Array.of(1)) }, 'editable');
    await click(cellAt(view, 0, 0));
    await type('300');
    await press('Enter');
    expect([reasonIn(view), view.commandStack.canUndo]).to.eql(['300 cannot be stored in this Uint8Array.', false]);
  });

  it('ignores typing on a read-only cell, and says that it is one', async () => {
    const values = ['fixed'];
    const view = await mountView({ dataModel: column(values, new TextValue({ isEditable: false })) }, 'editable');
    await click(cellAt(view, 0, 0));
    await type('x');
    expect([isEditing(view), deepActiveElement().value, cellAt(view, 0, 0).ariaReadOnly]).to.eql([false, '', 'true']);
    await press('Enter', 'Delete');
    expect(values).to.eql(['fixed']);
  });

  it('lets the page take Delete for itself, but not from an open editor', async () => {
    const values = ['one', 'two'];
    const view = await mountView({ dataModel: column(values) }, 'editable');
    const events = recordEvents(view, 'deleting');
    view.addEventListener('deleting', (event) => event.preventDefault(), { once: true });
    await click(cellAt(view, 0, 0));
    await press('Delete', 'Enter', 'End', 'Backspace', 'Enter', 'Delete');
    expect([values, events.length]).to.eql([['on', ''], 2]);
  });

  it('fires value-change for an edit, its undo and its redo, and no input event', async () => {
    const view = await mountView({ data: people() }, 'editable');
    const events = recordEvents(document, 'value-change', 'input');
    await click(cellAt(view, 2, 1));
    await type('25');
    await press('Enter', 'Control+z', 'Control+y');
    expect(events.map(({ detail }) => [detail.row, detail.column, detail.oldValue, detail.value])).to.eql([
      [[2], [1], 24, 25],
      [[2], [1], 25, 24],
      [[2], [1], 24, 25],
    ]);
  });

  it('leaves Ctrl+Z to the text box while a draft is open', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, 1));
    await type('1');
    await press('Enter', '2', 'Control+z');
    expect(data[0].age).to.equal(1);
  });

  it('toggles a check box by a click and by Space', async () => {
    const values = [false, true];
    const view = await mountView({ dataModel: column(values) }, 'editable');
    await click(cellAt(view, 0, 0).querySelector('[role=checkbox]'));
    await press('ArrowDown', ' ');
    expect(values).to.eql([true, false]);
    expect(cellAt(view, 0, 0).querySelector('[role=checkbox]').ariaChecked).to.equal('true');
    await expectAccessible(view);
    await press('Control+z', 'Control+z');
    expect(values).to.eql([false, true]);
  });

  it("offers an enumeration's values in a menu, and takes them typed", async () => {
    const values = [1, 1];
    const valueType = new EnumValue({ values: [1, 2, 3], format: (value) => ['low', 'mid', 'high'][value - 1] });
    const view = await mountView({ dataModel: column(values, valueType) }, 'editable');
    await click(cellAt(view, 0, 0));
    await press('Enter');
    expect([...deepActiveElement().options].map(({ text }) => text)).to.eql(['low', 'mid', 'high']);
    await press('ArrowDown', 'Enter');
    await type('High');
    await press('Enter');
    expect(values).to.eql([2, 3]);
  });

  it("uses a user's editor, through the value type and the stack", async () => {
    const data = people();
    const cellEditor = ({ model, row, column }) => {
      if (column[0] !== 1) return null;
      const element = Object.assign(document.createElement('input'), {
        type: 'range',
        value: model.getValue(row, column),
      });
      return { element, getValue: () => element.valueAsNumber };
    };
    const view = await mountView({ data, cellEditor }, 'editable');
    await doubleClick(cellAt(view, 0, 1));
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect([data[0].age, find(view, 'input'), cursorOf(view)]).to.eql([33, null, [1, 1]]);
    await press('Control+z');
    expect(data[0].age).to.equal(31);
  });

  it('keeps a draft through scrolling away and back', async () => {
    const view = await mountView({ dataModel: numbers(10_000) }, 'editable');
    await click(cellAt(view, 2, 0));
    await type('12');
    await scrollTo(view, 100_000);
    expect(isEditing(view)).to.equal(false);
    await scrollTo(view, 0);
    expect([isEditing(view), deepActiveElement().value]).to.eql([true, '12']);
    expect(deepActiveElement().getBoundingClientRect().top).to.be.closeTo(
      cellAt(view, 2, 0).getBoundingClientRect().top,
      1,
    );
    await scrollTo(view, 100_000);
    await type('3');
    expect(rowsInSight(view)).to.include(2);
    await press('Enter');
    expect(view.dataModel.getValue([2], [0])).to.equal(123);
  });

  for (const [kind, onmousedown] of [
    ['takes', null],
    ['leaves', (event) => event.preventDefault()],
  ]) {
    it(`commits before the click of an outside button that ${kind} the focus`, async () => {
      const data = people();
      let saved;
      const button = Object.assign(await mount('<button>Save</button>'), {
        onmousedown,
        onclick: () => (saved = data[0].name),
      });
      const view = await mountView({ data }, 'editable');
      await click(cellAt(view, 0, 0));
      await type('Zed');
      await click(button);
      expect(saved).to.equal('Zed');
    });
  }

  it('commits when a script moves the focus away', async () => {
    const data = people();
    const button = await mount('<button>Save</button>');
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, 0));
    await type('Zed');
    button.focus();
    await settle();
    expect([data[0].name, document.activeElement]).to.eql(['Zed', button]);
  });

  it('keeps a draft with its record as rows are inserted, and drops it with the record', async () => {
    const dataModel = inferDataModel(people());
    const view = await mountView({ dataModel }, 'editable');
    await click(cellAt(view, 1, 0));
    await type('Ann');
    dataModel.insertRows(0, [{ name: 'New' }]);
    await press('Enter', 'x');
    dataModel.removeRows(3);
    await settle();
    expect(isEditing(view)).to.equal(false);
    expect(columnTexts(view, 0)).to.eql(['New', 'Cleo', 'Ann', 'Bo']);
  });

  it('undoes the right record after a sort and a filter', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await view.sortBy([0]);
    await click(cellAt(view, 0, 1));
    await type('1');
    await press('Enter');
    expect(data[1].age).to.equal(1);
    await view.sortBy([0], 'descending');
    await view.filterBy('oslo');
    await press('Control+z');
    expect(data).to.eql(people());
  });

  itInChromium('takes only the composed text from an input method, and no Enter during it', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, 0));
    const key = (name) =>
      devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: name, windowsVirtualKeyCode: 229 });
    await key('u');
    for (const text of ['う', 'うみ'])
      await devtools('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await key('Enter');
    expect([isEditing(view), data[0].name]).to.eql([true, 'Cleo']);
    await devtools('Input.insertText', { text: '海' });
    await press('Enter');
    expect(data[0].name).to.equal('海');
  });
});
