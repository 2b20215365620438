import { expect } from 'chai';
import {
  ArrayDataModel,
  BoolValue,
  ColorValue,
  ConstantValue,
  DataViewSetError,
  DateValue,
  EnumValue,
  FloatValue,
  IntValue,
  NoValue,
  TextValue,
} from 'enable-elements/data-view';
import { Color } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';

/** A value type's methods, on one cell that holds `value`. */
function cellOf(type, value) {
  const model = new ArrayDataModel({ data: [value], valueType: type });
  return new Proxy(
    {},
    { get: (_, name) => (name === 'value' ? model.data[0] : (...rest) => type[name](model, [0], [0], ...rest)) },
  );
}

describe('value types', () => {
  it('refuse every write when they are not editable', () => {
    const options = { isEditable: false };
    for (const [type, value, text] of [
      [new TextValue(options), 'a', 'b'],
      [new IntValue(options), 1, '2'],
      [new FloatValue(options), 1, '2'],
      [new BoolValue(options), true, 'false'],
      [new EnumValue({ ...options, values: [1, 2] }), 1, '2'],
      [new ColorValue(options), 'red', 'blue'],
      [new DateValue(options), new Date(0), '2024-01-01'],
      [new ConstantValue(), 1, '2'],
      [new NoValue(), 1, '2'],
    ]) {
      const cell = cellOf(type, value);
      for (const write of [
        () => cell.setText(text),
        () => cell.setEditorValue(value),
        () => cell.setCheckState('unchecked'),
        () => cell.clear(),
      ]) {
        expect(write, type.constructor.name).to.throw(DataViewSetError);
      }
      expect([cell.value, cell.hasEditorValue()]).to.eql([value, false]);
    }
  });

  it('get any number or date back from its full text', () => {
    const dates = fc.date({ min: new Date('1980-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
    for (const [type, values] of [
      [new FloatValue(), fc.double({ noNaN: true }).map((each) => each + 0)],
      [new IntValue(), fc.integer()],
      [new DateValue(), dates],
    ]) {
      forAll(values, (value) => {
        const cell = cellOf(type, null);
        cell.setText(cellOf(type, value).getFullText());
        expect(cell.value).to.eql(value);
      });
    }
  });

  it('show a number in its format and keep its full text', () => {
    const cell = cellOf(new FloatValue({ format: (value) => `${value.toFixed(1)} m` }), 1.26);
    expect([cell.getText(), cell.getFullText()]).to.eql(['1.3 m', '1.26']);
    expect([999999.7, 0.00009999999, NaN, -Infinity].map((value) => cellOf(new FloatValue(), value).getText())).to.eql([
      '1e+06',
      '0.0001',
      '',
      '-Infinity',
    ]);
  });

  it('show as much of a date as is not zero, and refuse a day that is not on the calendar', () => {
    const texts = ['2024-03-01', '2024-03-01 10:00', '2024-03-01 00:00:30', '2024-03-01 00:00:00.500'];
    for (const timeZone of ['utc', 'local']) {
      const cell = cellOf(new DateValue({ timeZone }), null);
      expect(texts.map((text) => (cell.setText(text), cell.getText()))).to.eql(texts);
      expect(cell.value[timeZone === 'utc' ? 'getUTCHours' : 'getHours']()).to.equal(0);
      expect(() => cell.setText('2023-02-30')).to.throw(DataViewSetError, '"2023-02-30" is not a date');
    }
  });

  it('read the words for true and false', () => {
    const cell = cellOf(new BoolValue({ trueText: 'On', falseText: 'Off' }), null);
    expect(['on', 'OFF', 'TRUE', '0'].map((text) => (cell.setText(text), cell.getCheckState()))).to.eql([
      'checked',
      'unchecked',
      'checked',
      'unchecked',
    ]);
    expect(() => cell.setText('maybe')).to.throw(DataViewSetError, '"maybe"');
  });

  it('empty a cell only where that is allowed', () => {
    const cell = cellOf(new IntValue(), 1);
    cell.clear();
    expect([cell.value, cell.hasText()]).to.eql([null, false]);
    for (const type of [
      new IntValue({ allowEmpty: false }),
      new TextValue({ allowEmpty: false }),
      new EnumValue({ values: [1] }),
    ]) {
      expect(() => cellOf(type, 1).clear()).to.throw(DataViewSetError, 'cannot be empty');
    }
  });

  it('give colours, images and tooltips', () => {
    const red = Color.fromStr('red');
    const constant = cellOf(new ConstantValue({ text: 'a', color: 'red', image: 'a.png', tooltip: 'b' }), 1);
    expect([constant.getText(), constant.getColor().hex(), constant.getImage(), constant.getTooltip()]).to.eql([
      'a',
      '#FF0000FF',
      'a.png',
      'b',
    ]);
    const choice = cellOf(new EnumValue({ values: [1], colors: () => red, images: (value) => `${value}.png` }), 1);
    expect([choice.getColor() === red, choice.getImage()]).to.eql([true, '1.png']);
    const none = cellOf(new NoValue(), 1);
    expect([none.hasText(), none.hasColor(), none.hasImage(), none.hasTooltip(), none.hasCheckState()]).to.not.include(
      true,
    );
  });

  it('let a subclass refuse more', () => {
    class EvenValue extends IntValue {
      isValid(model, row, column, value) {
        return value % 2 === 0;
      }
    }
    expect(() => cellOf(new EvenValue(), 2).setText('3')).to.throw(DataViewSetError, '3 is not a valid value');
  });
});
