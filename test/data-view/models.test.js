import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import {
  AbstractDataModel,
  ArrayDataModel,
  AttributeDataAccessor,
  ColumnTableDataModel,
  DataViewError,
  DataViewGetError,
  DataViewSetError,
  EditCellsCommand,
  FloatValue,
  inferDataModel,
  IntIndexManager,
  IntValue,
  KeyDataAccessor,
  RowTableDataModel,
  TableColumn,
  TextValue,
  TreeDataModel,
  TupleIndexManager,
} from 'enable-elements/data-view';
import { anyTrait, eventTrait, HasTraits, numberTrait } from 'enable-elements/traits';

function record(model) {
  const events = [];
  for (const name of ['valuesChanged', 'structureChanged', 'rowsInserted', 'rowsRemoved']) {
    model.observe(name, (change) => events.push([name, change.new]));
  }
  return events;
}

/** Every row as its texts, headers included. */
function textsOf(model) {
  const columns = [[], ...Array.from({ length: model.getColumnCount() }, (_, index) => [index])];
  return Array.from(model.iterRows(), (row) =>
    columns.map((column) => model.getValueType(row, column).getText(model, row, column)).join('|'),
  );
}

describe('AbstractDataModel', () => {
  const text = new TextValue();
  class MapModel extends AbstractDataModel.with({ data: anyTrait(new Map()) }) {
    getColumnCount = () => 1;
    canHaveChildren = (row) => row.length === 0;
    getRowCount = (row) => (row.length === 0 ? this.data.size : 0);
    getValue = (row, column) => (row.length === 0 ? ['Keys', 'Values'] : [...this.data][row[0]])[column.length];
    getValueType = () => text;
  }
  const model = new MapModel({
    data: new Map([
      ['a', 'one'],
      ['b', 'two'],
    ]),
  });

  it('makes a read-only model of a dictionary from five methods', () => {
    expect(textsOf(model)).to.eql(['Keys|Values', 'a|one', 'b|two']);
    expect(text.hasEditorValue(model, [0], [0])).to.equal(false);
    expect(() => model.setValue([0], [0], 'x')).to.throw(DataViewSetError, 'cannot be edited');
  });

  it('tells which rows and columns exist', () => {
    expect([[], [1], [2], [-1], [0.5], [0, 0]].map((row) => model.isRowValid(row))).to.eql([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect([[], [0], [1], [0, 0]].map((column) => model.isColumnValid(column))).to.eql([true, true, false, false]);
  });
});

describe('the index managers', () => {
  it('give a flat row its own number', () => {
    const manager = new IntIndexManager();
    expect([
      manager.fromSequence([4]),
      manager.toSequence(4),
      manager.id(4),
      manager.fromId(5),
      manager.fromId(0),
    ]).to.eql([4, [4], 5, 4, null]);
    expect(() => manager.fromSequence([1, 2])).to.throw(DataViewError, 'flat');
  });

  it('give a row of a tree the same index and id until reset', () => {
    const manager = new TupleIndexManager();
    const index = manager.fromSequence([2, 0]);
    expect(manager.fromSequence([2, 0])).to.equal(index);
    expect(manager.fromId(manager.id(index))).to.equal(index);
    expect([manager.toSequence(index), manager.getParentAndRow(index)]).to.eql([
      [2, 0],
      [manager.fromSequence([2]), 0],
    ]);
    expect(() => manager.getParentAndRow(null)).to.throw(DataViewError, 'root');
    manager.reset();
    expect(() => manager.fromId(2)).to.throw(DataViewError, 'id 2');
  });
});

describe('ArrayDataModel', () => {
  it('reads and writes a typed array in place, in any number of dimensions', () => {
    const data = Float64Array.from({ length: 24 }, (_, index) => index);
    const model = new ArrayDataModel({ data, shape: [2, 3, 2, 2] });
    expect([model.data === data, model.getValue([1, 2, 0], [1]), model.valueType instanceof FloatValue]).to.eql([
      true,
      21,
      true,
    ]);
    model.setValue([0, 1, 1], [0], 0.5);
    expect(data[6]).to.equal(0.5);
    expect(() => model.getValue([0, 3, 0], [0])).to.throw(DataViewGetError, 'row [0, 3, 0]');
    expect(() => model.setValue([0, 0, 0], [2], 1)).to.throw(DataViewSetError, 'column [2]');
  });

  it('takes its shape from nested arrays', () => {
    const data = [[Int8Array.of(1, 2)], [Int8Array.of(3, 4)]];
    const model = new ArrayDataModel({ data });
    model.setValue([1, 0], [1], 9);
    expect([textsOf(model), data[1][0][1]]).to.eql([['Index|0|1', '0||', '0|1|2', '1||', '0|3|9'], 9]);
  });

  it('refuses what a typed array would change, and keeps what it had', () => {
    for (const [data, value] of [
      [Uint8Array.of(7), 256],
      [Uint8ClampedArray.of(7), -1],
      [Int32Array.of(7), 1.5],
      [Int32Array.of(7), null],
      [Float32Array.of(7), 1e300],
      [Float64Array.of(7), '1'],
      [BigInt64Array.of(7n), 2n ** 63n],
    ]) {
      expect(() => new ArrayDataModel({ data }).setValue([0], [0], value), String(value)).to.throw(DataViewSetError);
      expect(Number(data[0])).to.equal(7);
    }
  });

  it('edits 64-bit integers exactly', () => {
    const model = new ArrayDataModel({ data: BigInt64Array.of(1n, 1n) });
    model.valueType.setText(model, [0], [0], '9007199254740993');
    model.valueType.setText(model, [1], [0], '5');
    expect([...model.data]).to.eql([9007199254740993n, 5n]);
  });

  it('refuses a shape that does not match, and keeps the one it had', () => {
    expect(() => new ArrayDataModel({ data: [1, 2, 3], shape: [2, 2] })).to.throw(
      DataViewError,
      '[2, 2] does not match the 3',
    );
    const model = new ArrayDataModel({ data: [1, 2], shape: [1, 2] });
    expect(() => (model.data = [1, 2, 3])).to.throw(DataViewError);
    expect(textsOf(model)).to.eql(['Index|0|1', '0|1|2']);
  });

  it('tells of new data, and of a change in a value type', () => {
    const model = new ArrayDataModel({ data: [1, 2], shape: [1, 2] });
    const events = record(model);
    model.valueType.precision = 3;
    model.setData([1, 2, 3], [3, 1]);
    expect(events).to.eql([
      ['valuesChanged', [[], [], [0], [1]]],
      ['structureChanged', true],
    ]);
    expect(model.getRowCount([])).to.equal(3);
  });
});

describe('RowTableDataModel', () => {
  const table = (data) =>
    new RowTableDataModel({ data, columnData: [new KeyDataAccessor({ key: 'n', valueType: new IntValue() })] });

  it('inserts and removes in place, and says where', () => {
    const data = [{ n: 1 }, { n: 4 }];
    const model = table(data);
    const events = record(model);
    model.insertRows(1, [{ n: 2 }, { n: 3 }]);
    expect(model.removeRows(0)).to.eql([{ n: 1 }]);
    expect(data).to.eql([{ n: 2 }, { n: 3 }, { n: 4 }]);
    expect(events).to.eql([
      ['rowsInserted', { parent: [], index: 1, count: 2 }],
      ['rowsRemoved', { parent: [], index: 0, count: 1 }],
    ]);
    expect(() => model.removeRows(2, 2)).to.throw(DataViewError, 'outside the 3 rows');
    expect(() => model.insertRows(0, [{}], [0])).to.throw(DataViewError, 'cannot have children');
  });

  it('follows its columns and their types', () => {
    const model = table([{ n: 1 }]);
    const events = record(model);
    model.columnData[0].title = 'Count';
    model.columnData[0].valueType.maximum = 5;
    model.columnData.push(new KeyDataAccessor({ key: 'm' }));
    expect(events.map(([name]) => name)).to.eql(['valuesChanged', 'valuesChanged', 'structureChanged']);
    expect(textsOf(model)).to.eql(['#|Count|M', '1|1|']);
  });

  it('reads maps and dotted paths, and does not edit a frozen record', () => {
    const data = [new Map([['n', 2]]), { n: 1, at: { city: 'Oslo' } }, Object.freeze({ n: 3 })];
    const model = table(data);
    model.columnData.push(new AttributeDataAccessor({ attr: 'at.city' }));
    model.setValue([0], [0], 5);
    model.setValue([1], [1], 'Lima');
    expect(textsOf(model)).to.eql(['#|N|At.city', '1|5|', '2|1|Lima', '3|3|']);
    expect([model.canSetValue([2], [0]), model.canSetValue([0], [1])]).to.eql([false, false]);
  });

  it('treats keys that every object inherits as data', () => {
    const model = inferDataModel(JSON.parse('[{"constructor": "a", "__proto__": "b"}, {}]'));
    model.setValue([1], [1], 'c');
    expect(textsOf(model).slice(1)).to.eql(['1|a|b', '2||c']);
  });
});

describe('ColumnTableDataModel', () => {
  it('is as long as its longest column, and shows NaN as empty', () => {
    const model = new ColumnTableDataModel({
      rowHeader: { title: 'Id', values: ['a'] },
      columns: [{ title: 'X', values: Float64Array.of(NaN, 2) }],
    });
    expect([textsOf(model), model.getValue([0], [0])]).to.eql([['Id|X', 'a|', '|2'], null]);
  });

  it('follows its columns as they are added and replaced', () => {
    const model = new ColumnTableDataModel({ columns: [{ title: 'X', values: [1] }] });
    const events = record(model);
    model.columns[0].values = [2];
    model.columns[0].values = [2, 3];
    model.columns.push(new TableColumn({ title: 'Y', values: [1, 2, 3] }));
    expect([events.map(([name]) => name), model.getRowCount([])]).to.eql([
      ['valuesChanged', 'structureChanged', 'structureChanged'],
      3,
    ]);
  });
});

describe('inferDataModel', () => {
  const firstRowOf = (model) =>
    Array.from({ length: model.getColumnCount() }, (_, index) =>
      model.getValueType([0], [index]).getText(model, [0], [index]),
    );

  it('shows few enough digits before an exponent that a column does not cut it off', () => {
    const model = inferDataModel([[1e-7 / 3, -1e21 / 3, 1958.2027, 1_700_000_000_000_001]]);
    expect(firstRowOf(model)).to.eql(['3.33333e-08', '-3.33333e+20', '1958.2027', '1700000000000001']);
    expect(model.getValueType([0], [0]).getFullText(model, [0], [0])).to.equal(String(1e-7 / 3));
  });

  it('takes the type of rows that are typed arrays from their class', () => {
    expect(firstRowOf(inferDataModel([Float32Array.of(0.1, 2)]))).to.eql(['0.1', '2']);
  });

  it('makes frozen arrays read-only, as an ArrayDataModel does', () => {
    const models = (prepare) => [
      inferDataModel(prepare([1])),
      inferDataModel([prepare([1])]),
      new ArrayDataModel({ data: prepare([1]) }),
      new ArrayDataModel({ data: [prepare([1])] }),
    ];
    const editable = (prepare) => models(prepare).map((model) => model.canSetValue([0], [0]));
    expect([editable(Object.freeze), editable(Array.from)]).to.eql([Array(4).fill(false), Array(4).fill(true)]);
  });

  it('takes numbers with grouped digits, unless the comma could be a decimal mark', () => {
    const model = inferDataModel([[0]]);
    const entered = (text) => new EditCellsCommand(model, [{ row: [0], column: [0], text }]).changes[0].value;
    expect(['-1,234.50', '1,234,567', '1\u202f234', "12'345.5"].map(entered)).to.eql([-1234.5, 1234567, 1234, 12345.5]);
    for (const text of ['1,234', '1,5', '1.234,5', '12,34.5', '1 23'])
      expect(() => entered(text)).to.throw(/is not a number/);
  });

  it('makes columns of the keys of objects, nested ones included', () => {
    const model = inferDataModel([
      { id: 12345678, at: { x: 1.5 }, tags: ['a'] },
      { id: 2, on: new Date('2024-03-01') },
    ]);
    expect(textsOf(model)).to.eql(['#|Id|At.x|Tags|On', '1|12345678|1.5|["a"]|', '2|2|||2024-03-01']);
    expect(model.getValueType([0], [2]).hasEditorValue(model, [0], [2])).to.equal(false);
  });

  it('makes columns of traits, of the keys of maps, and of getters where there is nothing else', () => {
    const Part = HasTraits.with({ mass: numberTrait(2), moved: eventTrait() });
    class Sealed {
      get mass() {
        return 2;
      }
    }
    for (const record of [new Part(), new Map([['mass', 2]]), new Sealed()])
      expect(textsOf(inferDataModel([record]))).to.eql(['#|Mass', '1|2']);
  });

  it('refuses a Map or a Set, rather than show it as empty', () => {
    for (const data of [new Map([['a', 1]]), new Set([1])])
      expect(() => inferDataModel(data)).to.throw(DataViewError, 'Give an array');
  });

  it('finds a key that only one of many records has', () => {
    const data = Array.from({ length: 5000 }, (_, index) => (index === 2501 ? { a: 1, rare: 2 } : { a: 1 }));
    expect(textsOf(inferDataModel(data))[0]).to.equal('#|A|Rare');
  });

  it('takes arrays of arrays and of values', () => {
    expect(textsOf(inferDataModel([[1, 'a'], [2]]))).to.eql(['#|0|1', '1|1|a', '2|2|']);
    expect(textsOf(inferDataModel(['a', 'b']))).to.eql(['#|Value', '1|a', '2|b']);
    expect(() => inferDataModel('a,b')).to.throw(DataViewError, 'not "a,b"');
  });

  it('makes a tree of records that hold records', () => {
    const model = inferDataModel([{ name: 'a', parts: [{ name: 'b', mass: 2 }] }]);
    expect(model).to.be.instanceOf(TreeDataModel);
    model.insertRows(0, [{ name: 'c' }], [0]);
    expect(textsOf(model)).to.eql(['Name|Mass', 'a|', 'c|', 'b|2']);
  });

  it('makes a tree of keys and values from one object, even one that holds itself', () => {
    const data = { pump: { rate: 2, ports: ['in'] } };
    const model = inferDataModel(data);
    expect(textsOf(model)).to.eql(['Key|Value', 'pump|', 'rate|2', 'ports|', '0|in']);
    for (const text of ['', '3']) new EditCellsCommand(model, [{ row: [0, 0], column: [0], text }]).do();
    expect(data.pump.rate).to.equal(3);
    data.self = data;
    model.fire('structureChanged');
    expect(model.getValue([1, 1, 0, 0], [0])).to.equal(3);
  });
});

describe('EditCellsCommand', () => {
  const edits = (...texts) => texts.map((text, index) => ({ row: [index], column: [0], text }));

  it('names a refused cell, and changes nothing', () => {
    const data = [{ n: 1 }, { n: 2 }];
    expect(() => new EditCellsCommand(inferDataModel(data), edits('5', 'x'))).to.throw(
      DataViewSetError,
      'Row 2, column N: "x" is not a number.',
    );
    expect(data).to.eql([{ n: 1 }, { n: 2 }]);
  });

  it('takes back what it wrote when the model refuses a later cell', () => {
    const [data, stack] = [Uint8Array.of(1, 2), new CommandStack()];
    expect(() => stack.push(new EditCellsCommand(new ArrayDataModel({ data }), edits('5', '300')))).to.throw(
      DataViewSetError,
      '300 cannot',
    );
    expect([[...data], stack.canUndo]).to.eql([[1, 2], false]);
  });

  it('undoes the same record after rows came and went, or the data was reordered', () => {
    const [first, second] = [{ n: 1 }, { n: 2 }];
    const [model, stack] = [inferDataModel([first, second]), new CommandStack()];
    stack.push(new EditCellsCommand(model, edits('10', '20')));
    model.insertRows(0, [{ n: 0 }]);
    model.removeRows(2);
    const events = record(model);
    stack.undo();
    expect([first.n, second.n, model.data[0].n, events]).to.eql([1, 2, 0, [['valuesChanged', [[1], [0], [1], [0]]]]]);
    model.data = [second, first];
    stack.redo();
    expect([first.n, second.n]).to.eql([10, 20]);
  });

  it('undoes the same column after another was put before it', () => {
    const data = [{ n: 1, m: 2 }];
    const [model, stack] = [inferDataModel(data), new CommandStack()];
    stack.push(new EditCellsCommand(model, edits('10')));
    model.columnData.reverse();
    stack.undo();
    expect(data).to.eql([{ n: 1, m: 2 }]);
  });
});
