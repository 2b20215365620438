import {
  checkTrait,
  describeValue,
  intTrait,
  listTrait,
  nullable,
  type OptionsOf,
  type TraitChange,
} from '../../traits/index.js';
import { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { trackerOf } from '../identity/tracker.js';
import { isIndexBelow, type ColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { checkSettable, refuseCell } from '../refusals.js';
import { valueTypeTrait, type AbstractValueType } from '../value-types/abstract-value-type.js';
import { ConstantValue } from '../value-types/constant-value.js';
import { inferValueType } from '../value-types/infer-value-type.js';
import { noValue } from '../value-types/no-value.js';
import { FloatValue, IntValue } from '../value-types/number-values.js';
import { READ_COLUMN, type ColumnReader } from './column-reader.js';
import { arrayTrait, isValueArray, store, type ValueArray } from './storage.js';

const indexType = () => new IntValue({ isEditable: false });

const shapeTrait = nullable(listTrait(intTrait(0, { minimum: 0 })));
const dataTrait = arrayTrait<ValueArray>();

const Base = AbstractDataModel.with({
  /** The type of every value. If none is given, it is inferred from the first data. */
  valueType: valueTypeTrait(() => new FloatValue()),
  rowHeaderType: valueTypeTrait(indexType),
  columnHeaderType: valueTypeTrait(indexType),
  /** The type of the corner above the row headers. */
  labelHeaderType: valueTypeTrait(() => new ConstantValue({ text: dataViewLabels.index })),
});

/**
 * An array of any number of dimensions. The last is the columns, and the others are levels of rows. One
 * dimension shows as one column.
 *
 * @example
 * new ArrayDataModel({ data: new Float64Array(1e6), shape: [10_000, 10, 10], valueType: new FloatValue() });
 */
export class ArrayDataModel extends Base {
  /** At least two. */
  #dimensions: readonly number[] = [0, 0];
  #isNested = false;
  #data: ValueArray = [];
  #shape: readonly number[] | null = null;

  constructor({
    data = [],
    shape = null,
    ...options
  }: OptionsOf<typeof Base> & { data?: ValueArray; shape?: readonly number[] | null } = {}) {
    super(options);
    this.setData(data, shape);
    if (options.valueType) return;
    let values = data;
    while (isValueArray(values[0])) values = values[0];
    if (values.length > 0) this.valueType = inferValueType(values);
  }

  /** Nested arrays or, with `shape`, one flat array in row-major order. It is used in place, never copied. */
  get data(): ValueArray {
    return this.#data;
  }

  set data(data: ValueArray) {
    this.setData(data, this.#shape);
  }

  /** The length of each dimension of flat data. */
  get shape(): readonly number[] | null {
    return this.#shape;
  }

  set shape(shape: readonly number[] | null) {
    this.setData(this.#data, shape);
  }

  /** Replaces the data and the shape together. If they do not match, it throws and keeps the old ones. */
  setData(data: ValueArray, shape: readonly number[] | null = null): void {
    const isNested = isValueArray(checkTrait(this, 'data', dataTrait, data)[0]);
    const given = checkTrait(this, 'shape', shapeTrait, shape);
    const lengths = given && !isNested ? [...given] : [];
    if (lengths.length === 0) {
      for (let level: unknown = data; isValueArray(level); level = level[0]) lengths.push(level.length);
    } else if (lengths.reduce((product, length) => product * length) !== data.length) {
      throw new DataViewError(`The shape ${describeValue(lengths)} does not match the ${data.length} values of data.`);
    }
    [this.#data, this.#shape, this.#isNested] = [data, given, isNested];
    this.#dimensions = lengths.length > 1 ? lengths : [data.length, given || data.length > 0 ? 1 : 0];
    this.fire('structureChanged');
  }

  override get hasNumberedRows(): boolean {
    return !this.isTree;
  }

  override get isTree(): boolean {
    return this.#dimensions.length > 2;
  }

  getColumnCount(): number {
    return this.#dimensions.at(-1) ?? 0;
  }

  canHaveChildren(row: RowIndex): boolean {
    return row.length < this.#dimensions.length - 1;
  }

  getRowCount(row: RowIndex): number {
    return this.canHaveChildren(row) ? (this.#dimensions[row.length] ?? 0) : 0;
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    if (row.length === 0) return column[0] ?? null;
    if (column.length === 0) return row.at(-1);
    return this.canHaveChildren(row) ? null : (this.#arrayOf(row, column)[this.#offsetOf(row, column)] ?? null);
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    if (column.length === 0 || this.canHaveChildren(row)) return false;
    return !Object.isFrozen(this.#isNested ? this.#levelAt(row) : this.data);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    trackerOf(this).warn(() => [row]);
    store(this.#arrayOf(row, column), this.#offsetOf(row, column), value);
    this.fire('valuesChanged', [row, column, row, column]);
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    if (row.length === 0) return column.length === 0 ? this.labelHeaderType : this.columnHeaderType;
    if (column.length === 0) return this.rowHeaderType;
    return this.canHaveChildren(row) ? noValue : this.valueType;
  }

  /** @internal */
  [READ_COLUMN]([column]: ColumnIndex): ColumnReader | null {
    if (this.constructor !== ArrayDataModel || this.isTree || this.#isNested || column === undefined) return null;
    const [data, width] = [this.#data, this.getColumnCount()];
    return column < width ? (index) => data[index * width + column] : null;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name.endsWith('Type') && (change.object === this || change.name === 'updated')) this.allValuesChanged();
  }

  #levelAt(row: RowIndex): unknown {
    return row.reduce<unknown>((level, index) => (isValueArray(level) ? level[index] : null), this.data);
  }

  #arrayOf(row: RowIndex, column: ColumnIndex): ValueArray {
    if (!this.#isNested) return this.data;
    const array = this.#levelAt(row);
    return isValueArray(array) ? array : refuseCell(row, column);
  }

  #offsetOf(row: RowIndex, column: ColumnIndex): number {
    const dimensions = this.#dimensions;
    if (row.length >= dimensions.length) refuseCell(row, column);
    let offset = 0;
    for (let depth = 0; depth <= row.length; depth++) {
      const index = depth < row.length ? row[depth] : column[0];
      const length = dimensions[depth] ?? 0;
      if (!isIndexBelow(index, length)) refuseCell(row, column);
      offset = this.#isNested ? index : offset * length + index;
    }
    return offset;
  }
}
