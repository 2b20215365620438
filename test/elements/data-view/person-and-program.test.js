// A person and a program take turns at one view, and every record is checked against a plain array. The person's
// input is real. A draft is typed in two halves, so that the program can act in the middle.

import { config, expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { CommandStack } from 'enable-elements/commands';
import { InsertRowsCommand, RemoveRowsCommand } from 'enable-elements/data-view';
import { click, press, type } from '../../support/browser.js';
import { fc, forAll } from '../../support/property.js';
import { bodyRows, cellAt, find, isEditing, mountView, paste, textsOf } from './driver.js';

config.truncateThreshold = 0;

const EDITED = ['name', 'note'];
const FILTERS = [null, (record) => record.id % 2 === 0, (record) => record.id % 3 > 0];

/** What the view should hold. It knows nothing of positions: everything is by a record's id and a column's key. */
class Plain {
  records = [];
  keys = ['id', 'name', 'level', 'note'];
  /** The person sorts and filters by values that nobody edits, so the order is never in doubt. */
  direction = 0;
  filter = null;
  /** `{ id, key }`. */
  cell = null;
  /** Each step is `{ id, key, old }`. */
  steps = [];
  #count = 0;

  make(length) {
    return Array.from({ length }, () => {
      const id = ++this.#count;
      return { id, name: `n${id}`, level: (id * 37) % 101, note: `t${id}` };
    });
  }

  get shown() {
    return this.records
      .filter((each) => this.filter?.(each) ?? true)
      .sort((a, b) => this.direction * (a.level - b.level));
  }

  /** Fresh copies, with the present columns. */
  get data() {
    return this.records.map((record) => Object.fromEntries(this.keys.map((key) => [key, record[key]])));
  }

  find(id) {
    return this.records.find((record) => record.id === id);
  }

  write({ id, key }, value) {
    const record = this.find(id);
    if (!record || record[key] === value) return;
    this.steps.push({ id, key, old: record[key] });
    record[key] = value;
  }

  /** A cursor does not outlast its row's being removed or filtered out. */
  dropCell() {
    if (!this.shown.some(({ id }) => id === this.cell?.id)) this.cell = null;
  }
}

const keysIn = (view) => view.columnOrder.map(([column]) => view.dataModel.columnData[column].key);

const PROGRAM = {
  insert({ view, plain }, a, b) {
    const [index, records] = [a % (plain.records.length + 1), plain.make(1 + (b % 2))];
    plain.records.splice(index, 0, ...records);
    const added = plain.data.slice(index, index + records.length);
    if (b % 3 === 0) view.data = view.data.toSpliced(index, 0, ...added);
    else new InsertRowsCommand(view.dataModel, index, added).do();
  },
  remove({ view, plain }, a, b) {
    // Often the very record that the person is at.
    const own = plain.records.findIndex(({ id }) => id === plain.cell?.id);
    const rows = [...new Set([b % 2 && own >= 0 ? own : a % plain.records.length, b % plain.records.length])];
    if (plain.records.length < 5) return;
    plain.records = plain.records.filter((_, index) => !rows.includes(index));
    if (a % 2) view.data = plain.data;
    else new RemoveRowsCommand(view.dataModel, rows).do();
  },
  reorder({ view, plain }, a) {
    for (const list of [plain.records, view.data]) list.push(...list.splice(0, a % list.length).reverse());
    Object.assign(view, { data: view.data });
  },
  refetch({ view, plain }, a, b) {
    // With a key, a record may change and move at once. Without one, it may do either.
    if (view.rowKey || a % 2) plain.records.reverse();
    if (view.rowKey || a % 2 === 0) plain.records[b % plain.records.length].note += '*';
    view.data = plain.data;
  },
  columns({ view, plain }, a) {
    const extra = `extra${a % 2}`;
    for (const record of plain.records) record[extra] ??= null;
    plain.keys = plain.keys.includes(extra)
      ? plain.keys.filter((key) => key !== extra)
      : plain.keys.toSpliced(a % 3, 0, extra);
    view.data = plain.data;
  },
  async filter({ view, plain }, a) {
    const filter = (plain.filter = FILTERS[a % 3]);
    await view.filterBy(filter && ((model, row) => filter(model.getRecord(row))));
  },
};

const PERSON = {
  async click({ view, plain }, a, b) {
    const [{ shown }, key] = [plain, EDITED[b % 2]];
    if (shown.length === 0) return;
    await click(cellAt(view, a % shown.length, keysIn(view).indexOf(key)), { count: 1 });
    plain.cell = { id: shown[a % shown.length].id, key };
    // Or the next press could count as the second of a double click.
    if (isEditing(view)) await press('Escape');
  },
  async type(world, a, b, between) {
    const { view, plain } = world;
    if (!plain.cell) await PERSON.click(world, a, b);
    const { cell } = plain;
    if (!cell) return;
    await type('x');
    for (const step of between) await act(world, step);
    await type(String(a));
    await press('Enter');
    plain.write(cell, `x${a}`);
    if (!plain.find(cell.id)) expect(find(view, '[part~=notice]').textContent).to.contain('was not entered');
    plain.cell = null;
  },
  async paste({ view, plain }, a) {
    if (!plain.cell) return;
    await paste(view, `p${a}`);
    plain.write(plain.cell, `p${a}`);
  },
  async delete({ plain }) {
    if (!plain.cell) return;
    await press('Delete');
    plain.write(plain.cell, '');
  },
  async undo({ view, plain }) {
    view.focus();
    await press('Control+z');
    const { id, key, old } = plain.steps.pop() ?? {};
    if (plain.find(id)) plain.find(id)[key] = old;
  },
  async sort({ view, plain }) {
    await click(cellAt(view, -1, keysIn(view).indexOf('level')));
    plain.direction = [1, -1, 0][[0, 1, -1].indexOf(plain.direction)];
    await view.filterBy(view.filter);
  },
  async export(world, a, b, between) {
    const { view, plain } = world;
    const expected = plain.shown.map((record) =>
      keysIn(view)
        .map((key) => record[key] ?? '')
        .join(),
    );
    const exporting = view.exportCsv();
    for (const step of between) await act(world, step);
    expect((await (await exporting).text()).trim().split('\r\n').slice(1)).to.eql(expected);
  },
};

async function act(world, [name, ...args]) {
  const { view, plain } = world;
  await { ...PROGRAM, ...PERSON }[name](world, ...args);
  await view.updateComplete;
  plain.dropCell();
  const idOf = (row) => view.dataModel.getRecord(row).id;
  const keys = keysIn(view);
  expect(view.data, name).to.eql(plain.data);
  expect([...view.shownRows()].map(idOf), name).to.eql(plain.shown.map(({ id }) => id));
  expect(
    bodyRows(view).map((row) => textsOf(row).slice(1)),
    name,
  ).to.eql(plain.shown.map((record) => keys.map((key) => String(record[key] ?? ''))));
  if (!plain.cell) return;
  const cellOf = ([row, [column]]) => ({ id: idOf(row), key: view.dataModel.columnData[column].key });
  expect(JSON.stringify([view.cursor, ...view.selection].map(cellOf)), name).to.equal(
    JSON.stringify([plain.cell, plain.cell]),
  );
}

describe('a person and a program at one <data-view>', () => {
  const stepOf = (names, ...more) => fc.tuple(fc.constantFrom(...names), fc.nat(999), fc.nat(999), ...more);
  const between = fc.array(stepOf(Object.keys(PROGRAM)), { maxLength: 3 });
  const names = [...Object.keys(PERSON), 'click', 'type', 'undo', ...Object.keys(PROGRAM)];
  const steps = fc.array(stepOf(names, between), { minLength: 20, maxLength: 24 });

  for (const rowKey of [null, 'id']) {
    it(`never touch the wrong record, ${rowKey ? 'with a key' : 'with no key'}`, async () => {
      const style = 'width: 780px; height: 590px; --pyface-row-height: 12px; font-size: 9px';
      const view = await mountView({ editable: true, rowKey, style });
      const check = async (list) => {
        const plain = new Plain();
        plain.records = plain.make(8);
        Object.assign(view, { dataModel: null, filter: null, commandStack: new CommandStack(), data: plain.data });
        await view.updateComplete;
        for (const step of list) await act({ view, plain }, step);
      };
      await forAll(steps, check, { numRuns: 8, endOnFailure: true, seed: rowKey ? 7 : 11 });
    });
  }
});
