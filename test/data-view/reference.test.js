import { expect } from 'chai';
import * as library from 'enable-elements/data-view';
import { Color } from 'enable-elements/traits';
import { loadFixture } from '../support/dom.js';

const { cases } = await loadFixture('reference/data-view.json');
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

const valueTypeOf = ({ type, ...options }) => new library[`${capitalised(type)}Value`](options);

function modelOf({ type, shape, data, valueType, accessor, rowHeader, columns }) {
  if (type === 'array') {
    return new library.ArrayDataModel({ ...(shape && { data: [...data], shape }), valueType: valueTypeOf(valueType) });
  }
  const option = { index: 'index', key: 'key', attribute: 'attr' }[accessor];
  const accessorOf = ({ field, title, valueType }) =>
    new library[`${capitalised(accessor)}DataAccessor`]({ [option]: field, title, valueType: valueTypeOf(valueType) });
  return new library.RowTableDataModel({
    data: structuredClone(data),
    rowHeaderData: accessorOf(rowHeader),
    columnData: columns.map(accessorOf),
  });
}

function textOf(model, row, column) {
  const type = model.getValueType(row, column);
  return type.hasText(model, row, column) ? type.getText(model, row, column) : '';
}

const checks = {
  model({ model: given, columnCount, rows, items, subtree, edits }) {
    const model = modelOf(given);
    expect(model.getColumnCount()).to.equal(columnCount);
    expect([...model.iterRows()].map((row) => [row, model.canHaveChildren(row), model.getRowCount(row)])).to.eql(rows);
    const describeItem = (item) => [
      ...item,
      model.getValue(...item),
      model.canSetValue(...item),
      textOf(model, ...item),
    ];
    expect([...model.iterItems()].map(describeItem)).to.eql(items);
    expect([...model.iterRows(subtree.start)]).to.eql(subtree.rows);
    expect([...model.iterItems(subtree.start)]).to.have.length(subtree.itemCount);
    const events = [];
    model.observe('valuesChanged', (change) => events.push(change.new));
    for (const { row, column, value, expect: expected } of edits) {
      if (expected.error) expect(() => model.setValue(row, column, value)).to.throw(library.DataViewSetError);
      else {
        model.setValue(row, column, value);
        expect(model.getValue(row, column)).to.equal(expected.value);
      }
      expect(events.splice(0)).to.eql(expected.valuesChanged ?? []);
    }
  },

  valueType({ valueType, value, text, hasEditorValue, steps }) {
    const isColor = valueType.type === 'color';
    const type = valueTypeOf(valueType);
    const model = new library.ArrayDataModel({ data: [isColor ? Color.fromStr(value) : value], valueType: type });
    const cell = [model, [0], [0]];
    expect([type.getText(...cell), type.hasEditorValue(...cell)]).to.eql([text, hasEditorValue]);
    for (const step of steps) {
      const act = () => type[step.op](...cell, step.input);
      if (step.result) expect(act, JSON.stringify(step)).to.throw(library.DataViewSetError);
      else act();
      const stored = model.getValue([0], [0]);
      expect([isColor ? stored.hex() : stored, type.getText(...cell)]).to.eql([step.value, step.text]);
    }
  },

  export({ model: given, exports }) {
    const model = modelOf(given);
    for (const { exporter: kind, format: name, indices, expect: expected, ...options } of exports) {
      const format = library[`${name}Format`];
      const exporter = new library[`${capitalised(kind)}Exporter`]({ format, ...options });
      const run = () => format.serialize(exporter.getData(model, indices));
      if (expected.error) expect(run).to.throw(library.DataViewGetError);
      else expect(run()).to.equal(expected);
    }
  },
};

describe("the values recorded from Pyface's data view", () => {
  for (const [index, each] of cases.entries())
    it(`holds for case ${index}, of kind ${each.kind}`, () => checks[each.kind](each));
});
