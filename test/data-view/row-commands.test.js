import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import {
  ArrayDataModel,
  ColumnTableDataModel,
  DataViewError,
  EditCellsCommand,
  inferDataModel,
  InsertRowsCommand,
  readTable,
  RemoveRowsCommand,
  SortFilterDataModel,
} from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';

const cellsOf = (model, row) => Array.from({ length: model.getColumnCount() }, (_, at) => model.getValue(row, [at]));
const tableOf = (model) => [...model.iterRows()].slice(1).map((row) => cellsOf(model, row));
const named = (...names) => names.map((name) => ({ name }));

describe('InsertRowsCommand and RemoveRowsCommand', () => {
  it('change data in place, and remove scattered rows as one step and one event', () => {
    const [data, stack, events] = [named(...'abcde'), new CommandStack(), []];
    const model = inferDataModel(data);
    model.observe('*', ({ name }) => events.push(name));
    stack.push(new RemoveRowsCommand(model, [[4], [0], 2, [2]]));
    stack.push(new InsertRowsCommand(model, 1, named('x', 'y')));
    expect([data, events, stack.undoName]).to.eql([named(...'bxyd'), ['rowsMoved', 'rowsInserted'], 'Insert Rows']);
    stack.undo(1);
    expect(data).to.eql(named(...'abcde'));
  });

  it('take lists of values and objects by title for a loaded file, whose numbers stay typed', async () => {
    const [model, stack] = [await readTable('Site,Depth\nReef,4.5\nShelf,12\n'), new CommandStack()];
    stack.push(new InsertRowsCommand(model, 1, [['Bay', 3], { Depth: 8 }, { Site: 'Cove' }]));
    expect(tableOf(model)).to.eql([
      ['Reef', 4.5],
      ['Bay', 3],
      [null, 8],
      ['Cove', null],
      ['Shelf', 12],
    ]);
    expect(model.columns[1].values).to.be.instanceOf(Float64Array).with.lengthOf(5);
    stack.undo();
    expect(tableOf(model)).to.eql([
      ['Reef', 4.5],
      ['Shelf', 12],
    ]);
  });

  it('refuse what does not fit, name it, and change nothing', async () => {
    const [model, stack] = [await readTable('Site,Depth\nReef,4.5\n'), new CommandStack()];
    for (const [make, message] of [
      [() => new InsertRowsCommand(model, 0, [['Bay', 1], { depth: 8 }]), 'No column has the title "depth"'],
      [() => new InsertRowsCommand(model, 0, [['Bay', 'deep']]), 'Column "Depth": "deep" cannot be stored'],
      [() => new InsertRowsCommand(model, 0, [['Bay', 1, 2]]), '3 values, for 2 columns'],
      [() => new InsertRowsCommand(model, 0, ['Bay', 1]), 'A record is a list of values'],
      [() => new InsertRowsCommand(model, 0, { Site: 'Bay' }), 'must be a list'],
      [() => new InsertRowsCommand(model, 2, []), 'Index 2 is outside the 1 rows'],
      [() => new RemoveRowsCommand(model, [[0], [1]]), 'There is no row [1]'],
      [() => new RemoveRowsCommand(model, [[]]), 'holds the headers'],
      [() => new RemoveRowsCommand(new ArrayDataModel({ data: [1] }), [0]), 'a table or a tree of records'],
      [() => new RemoveRowsCommand(null, [0]), 'not null'],
      [() => new RemoveRowsCommand(inferDataModel(Object.freeze(named('a'))), [0]), 'frozen'],
    ])
      expect(() => stack.push(make())).to.throw(DataViewError, message);
    expect([tableOf(model), stack.canUndo]).to.eql([[['Reef', 4.5]], false]);
  });

  it('work at any depth of a tree, and bring back what was under a row', () => {
    const make = () => [
      { name: 'a', children: named('b', 'c') },
      { name: 'd', children: named('e', 'f') },
    ];
    const [data, stack] = [make(), new CommandStack()];
    const model = inferDataModel(data);
    stack.push(new EditCellsCommand(model, [{ row: [0, 1], column: [], text: 'C' }]));
    stack.push(new InsertRowsCommand(model, 2, named('g'), { parent: [1] }));
    stack.push(new RemoveRowsCommand(model, [[0, 1], [1, 0], [0]]));
    expect(data).to.eql([{ name: 'd', children: named('f', 'g') }]);
    for (let step = 0; step < 3; step++) {
      stack.undo();
      model.updateData(structuredClone(model.data));
    }
    expect(model.data).to.eql(make());
  });

  it('leave no step when they have no rows', () => {
    const [model, stack] = [inferDataModel(named('a')), new CommandStack()];
    stack.push(new RemoveRowsCommand(model, []));
    stack.push(new InsertRowsCommand(model, 0, []));
    expect([stack.canUndo, stack.clean]).to.eql([false, true]);
  });

  it('take the rows of a sorted model', async () => {
    const data = named(...'cab');
    const sorted = new SortFilterDataModel({ source: inferDataModel(data) });
    await sorted.arrange({ sortKeys: [{ column: [0], direction: 'ascending' }] });
    new RemoveRowsCommand(sorted, [0]).do();
    new InsertRowsCommand(sorted, 2, named('A')).do();
    expect([data, tableOf(sorted).join()]).to.eql([named(...'cbA'), 'A,b,c']);
  });

  it('do not put back a record that has come back by itself', () => {
    const [model, stack] = [inferDataModel(named(...'abc')), new CommandStack()];
    stack.push(new RemoveRowsCommand(model, [0, 1]));
    model.updateData(named(...'cb'));
    stack.undo();
    expect(tableOf(model).sort().join()).to.equal('a,b,c');
  });

  it('insert and remove more rows than a call has room for arguments', () => {
    const [model, stack] = [inferDataModel([{ n: -1 }]), new CommandStack()];
    const indices = Array.from({ length: 150_000 }, (_, n) => n);
    stack.push(
      new InsertRowsCommand(
        model,
        0,
        indices.map((n) => ({ n })),
      ),
    );
    stack.push(
      new RemoveRowsCommand(
        model,
        indices.filter((n) => n % 2 === 0),
      ),
    );
    expect([model.data.length, model.data[1].n]).to.eql([75_001, 3]);
    stack.undo();
    expect(model.data.every(({ n }, at) => n === (at < 150_000 ? at : -1))).to.equal(true);
  });

  for (const [kind, make] of Object.entries({
    records: (rows) => inferDataModel(rows),
    columns: (rows) =>
      new ColumnTableDataModel({
        columns: [{ values: Int32Array.from(rows, ([id]) => id) }, { values: rows.map(([, value]) => value) }],
      }),
  })) {
    it(`undo and redo the same rows of ${kind}, among edits and a feed`, () => {
      const actions = fc.constantFrom('insert', 'remove', 'edit', 'undo', 'undo', 'redo', 'feed');
      const steps = fc.array(fc.tuple(actions, fc.nat(99), fc.nat(1023)), { maxLength: 40, size: 'max' });
      const check = (list) => {
        let count = 0;
        const fresh = (length) => Array.from({ length }, () => [++count, 0]);
        const [model, stack] = [make(fresh(6)), new CommandStack()];
        // The feed's rows have negative ids. They are never touched, and must not disturb the order of the rest.
        const own = () => tableOf(model).filter(([id]) => id > 0);
        let [states, at, fed] = [[own()], 0, 0];
        for (const [action, a, b] of list) {
          const { sequenceNr } = stack;
          const ids = tableOf(model).map(([id]) => id);
          const rows = [...ids.keys()].filter((index) => ids[index] > 0);
          if (action === 'feed') model.insertRows(a % (ids.length + 1), [[-++fed, 0]]);
          else if (action === 'undo' || action === 'redo') {
            if (action === 'undo' ? stack.canUndo : stack.canRedo) at += action === 'undo' ? -1 : 1;
            stack[action]();
          } else {
            if (action === 'insert') stack.push(new InsertRowsCommand(model, a % (ids.length + 1), fresh(1 + (b % 3))));
            else if (action === 'remove')
              stack.push(
                new RemoveRowsCommand(
                  model,
                  rows.filter((_, n) => b & (1 << (n % 10))),
                ),
              );
            else
              stack.push(
                new EditCellsCommand(
                  model,
                  rows.slice(a % 4, a % 7).map((row) => ({ row: [row], column: [1], value: b })),
                ),
              );
            if (stack.sequenceNr > sequenceNr) states = [...states.slice(0, ++at), own()];
          }
          expect([own(), model.getRowCount([])]).to.eql([states[at], states[at].length + fed]);
        }
      };
      forAll(steps, check, { numRuns: 300 });
    });
  }
});
