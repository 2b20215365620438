import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import {
  AbstractDataModel,
  ColumnTableDataModel,
  EditCellsCommand,
  inferDataModel,
  KeyDataAccessor,
  TextValue,
} from 'enable-elements/data-view';
import { collectGarbage, itInChromium } from '../support/browser.js';
import { fc, forAll } from '../support/property.js';

const copies = (records) => structuredClone(records);
const samples = (...names) => names.map((name) => ({ name, mass: name.charCodeAt(0), unit: 'g' }));

/** Where a model says that each of its top-level rows went, when it is given `after`. */
function movesOf(before, after) {
  const [model, { length }] = [inferDataModel(before), before];
  let result;
  model.getRowCount([]);
  model.observe('rowsMoved', ({ new: moves }) => (result = Array.from({ length }, (_, at) => moves([])?.(at) ?? at)));
  model.updateData(typeof after === 'function' ? after(before) : after);
  return result;
}

describe('which record a row is, with no key', () => {
  const blank = () => ({ name: '', mass: null, unit: 'g' });
  const edited = (records, index, change) => copies(records).with(index, { ...records[index], ...change });
  const polled = (records) => records.map((each) => ({ ...each, mass: each.mass + 0.5 }));

  for (const [title, before, after, expected] of [
    ['fresh copies less the first', samples(...'abc'), samples(...'bc'), [-1, 0, 1]],
    ['a window that slides', samples(...'abc'), samples(...'bcd'), [-1, 0, 1]],
    ['copies in another order', samples(...'abc'), samples(...'cab'), [1, 2, 0]],
    ['an array changed in place', samples(...'abc'), (data) => (data.reverse().pop(), data), [-1, 1, 0]],
    ['an edited copy in its place', samples(...'abc'), (data) => edited(data, 1, { name: 'z' }), [0, 1, 2]],
    ['the same, while a row goes', samples(...'abcd'), (data) => edited(data, 2, { mass: 0 }).slice(1), [-1, 0, 1, 2]],
    ['readings that all change', samples(...'abc'), polled, [0, 1, 2]],
    ['the same, with one more', samples(...'ab'), (data) => [...polled(data), ...samples('z')], [0, 1]],
    ['the same, in another order', samples(...'abc'), (data) => polled(data).reverse(), [-1, 1, -1]],
    ['the next page', samples(...'abc'), samples(...'xyz'), [-1, -1, -1]],
    ['another record in the place', samples(...'abc'), samples(...'axc'), [0, -1, 2]],
    [
      'twins between the same neighbours',
      [blank(), ...samples('a'), blank()],
      (data) => copies([...data, ...samples('b')]),
      [0, 1, 2],
    ],
    ['one twin of two', [blank(), blank(), ...samples('a')], (data) => copies(data.slice(1)), [-1, -1, 1]],
    [
      'a matrix',
      [
        [1, 2],
        [3, 4],
      ],
      [
        [5, 6],
        [7, 8],
      ],
      [0, 1],
    ],
    [
      'dates and nested values',
      [0, 1].map((n) => ({ on: new Date(5), at: { n } })),
      (data) => copies(data).reverse(),
      [1, 0],
    ],
    [
      'records that are numbered again',
      samples(...'abc').map((each, n) => ({ n, ...each })),
      samples(...'bc').map((each, n) => ({ n, ...each })),
      [-1, -1, -1],
    ],
  ])
    it(`is right for ${title}`, () => expect(movesOf(before, after)).to.eql(expected));

  it('follows every distinct record through any choice and order of copies', () => {
    const ids = fc.uniqueArray(fc.nat(40), { minLength: 1, maxLength: 25, size: 'max' });
    forAll(ids, ids, (before, after) => {
      const records = (list) => list.map((id) => ({ name: `n${id}`, mass: id, unit: 'g' }));
      expect(movesOf(records(before), records(after))).to.eql(before.map((id) => after.indexOf(id)));
    });
  });

  it('does not read the whole table through a record that leads to it', () => {
    let reads = 0;
    const make = () => {
      const table = { rows: [] };
      for (let n = 0; n < 500; n++)
        table.rows.push({
          table,
          get n() {
            reads++;
            return n;
          },
        });
      return table.rows;
    };
    expect(movesOf(make(), make().slice(1)).slice(0, 3)).to.eql([-1, 0, 1]);
    expect(reads).to.be.below(20_000);
  });
});

describe('an undo step', () => {
  function edited(model, row = [1], column = [1]) {
    const stack = new CommandStack();
    stack.push(new EditCellsCommand(model, [{ row, column, text: '7' }]));
    return stack;
  }
  const massesOf = (model) => model.data.map(({ name, mass }) => name + mass).join();

  it('follows its record through copies, wherever it goes', () => {
    const model = inferDataModel(samples(...'abc'));
    const stack = edited(model);
    model.updateData(copies(model.data).slice(1));
    model.data = copies(model.data).reverse();
    model.updateData(model.data.map((each) => ({ ...each, unit: 'kg' })));
    stack.undo();
    expect(massesOf(model)).to.equal('c99,b98');
    model.updateData([...samples('z'), ...copies(model.data)]);
    stack.redo();
    expect(massesOf(model)).to.equal('z122,c99,b7');
  });

  it('finds its record again after the table was empty for a while', () => {
    const model = inferDataModel(samples(...'abc'));
    const [stack, saved] = [edited(model), copies(model.data)];
    model.updateData([]);
    model.updateData(saved.reverse());
    stack.undo();
    expect(massesOf(model)).to.equal('c99,b98,a97');
  });

  it('leaves the twin of a record that is gone alone', () => {
    const model = inferDataModel([
      { name: 'a', mass: 7 },
      { name: 'a', mass: 1 },
    ]);
    const stack = edited(model);
    model.removeRows(1);
    model.updateData(copies(model.data));
    stack.undo();
    expect(massesOf(model)).to.equal('a7');
  });

  it('is made for the right record between a change in place and the word of it', () => {
    const data = samples(...'abc');
    const model = inferDataModel(data);
    model.getRowCount([]);
    data.unshift(...samples('z'));
    const stack = edited(model);
    model.updateData(data);
    model.updateData(copies(data));
    stack.undo();
    expect(massesOf(model)).to.equal('z122,a97,b98,c99');
  });

  it('follows a record deep in a tree of copies', () => {
    const model = inferDataModel([{ name: 'p', mass: 1, children: samples(...'ab') }]);
    const stack = edited(model, [0, 1], [0]);
    const [parent] = copies(model.data);
    parent.children.reverse();
    model.updateData([{ name: 'q', mass: 2, children: samples(...'ab') }, parent]);
    stack.undo();
    expect(model.data.map(({ children }) => children.map(({ mass }) => mass))).to.eql([
      [97, 98],
      [98, 97],
    ]);
  });

  it('follows a member of an object by its key', () => {
    const model = inferDataModel({ a: 1, b: 2, c: 3 });
    const stack = edited(model, [1], [0]);
    model.data = { b: 7, c: 7 };
    stack.undo();
    expect(model.data).to.eql({ b: 2, c: 7 });
  });

  it('follows its column to a new accessor with the same key', () => {
    const model = inferDataModel(samples(...'ab'));
    const [stack, changed] = [edited(model), []];
    model.columnData = [new KeyDataAccessor({ key: 'mass' })];
    model.observe('valuesChanged', (change) => changed.push(change.new));
    stack.undo();
    expect([massesOf(model), changed]).to.eql(['a97,b98', [[[1], [0], [1], [0]]]]);
  });

  it('follows a table of columns whose arrays the page changes', () => {
    const [names, masses] = [[...'abc'], [1, 2, 3]];
    const model = new ColumnTableDataModel({ columns: [{ values: names }, { values: masses }] });
    const stack = edited(model);
    for (const values of [names, masses]) values.shift();
    model.fire('rowsRemoved', { parent: [], index: 0, count: 1 });
    stack.undo();
    expect(masses).to.eql([2, 3]);
    for (const values of [names, masses]) values.reverse();
    model.fire('structureChanged');
    stack.redo();
    expect(masses).to.eql([3, 2]);
  });

  describe("in a model of the page's own", () => {
    const text = new TextValue();
    class Rows extends AbstractDataModel {
      rows = [...'abc'].map((name) => [name, '1']);
      getColumnCount = () => 2;
      canHaveChildren = (row) => row.length === 0;
      getRowCount = (row) => (row.length === 0 ? this.rows.length : 0);
      getValue = ([row], [column]) => this.rows[row]?.[column] ?? null;
      getValueType = () => text;
      canSetValue = () => true;
      setValue = ([row], [column], value) => (this.rows[row][column] = value);
      splice(index, count, ...added) {
        const removed = this.rows.splice(index, count, ...added);
        this.fire(count > 0 ? 'rowsRemoved' : 'rowsInserted', { parent: [], index, count: count + added.length });
        return removed;
      }
    }

    it("follows the model's events", () => {
      const model = new Rows();
      const stack = edited(model);
      model.splice(0, 0, ['z', '7']);
      stack.undo();
      expect(model.rows.join(' ')).to.equal('z,7 a,1 b,1 c,1');
    });

    it('finds a row that was taken out and put back, and no other that took its place', () => {
      const model = new Rows();
      const stack = edited(model);
      model.splice(1, 0, ...model.splice(1, 1));
      stack.undo();
      expect(model.rows.join(' ')).to.equal('a,1 b,1 c,1');
      model.splice(1, 1);
      model.splice(1, 0, ['z', '1']);
      stack.redo();
      expect(model.rows.join(' ')).to.equal('a,1 z,1 c,1');
    });
  });

  itInChromium('keeps no earlier state of the table alive', async () => {
    const [model, stack, refs] = [inferDataModel(samples(...'abcdef')), new CommandStack(), []];
    for (let step = 0; step < 5; step++) {
      stack.push(new EditCellsCommand(model, [{ row: [step], column: [1], value: step }]));
      refs.push(new WeakRef(model.data), ...model.data.map((each) => new WeakRef(each)));
      model.updateData(copies(model.data));
    }
    expect(await collectGarbage(() => refs.every((ref) => !ref.deref()))).to.equal(true);
    stack.undo(1);
    expect(model.data).to.eql(samples(...'abcdef'));
  });
});
