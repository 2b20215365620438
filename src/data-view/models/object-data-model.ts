import { anyTrait, type TraitChange } from '../../traits/index.js';
import { AbstractDataModel } from '../abstract-data-model.js';
import { KnownRows } from '../identity/known-rows.js';
import { matchRecords } from '../identity/match-records.js';
import { trackerOf } from '../identity/tracker.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { checkSettable, refuseCell } from '../refusals.js';
import { refuse, type AbstractValueType } from '../value-types/abstract-value-type.js';
import { inferValueType } from '../value-types/infer-value-type.js';
import { noValue } from '../value-types/no-value.js';
import { TextValue } from '../value-types/text-value.js';
import { isValueArray, store } from './storage.js';

const keyType = new TextValue({ isEditable: false });

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

/** Nested objects and arrays, such as parsed JSON, as a tree of keys with a column of values. */
export class ObjectDataModel extends AbstractDataModel.with({
  /** It is used in place. After adding or deleting a key, fire `structureChanged`. */
  data: anyTrait<object | null>(null),
}) {
  /** A member of an object goes by its key, and an item of an array as a record does. */
  readonly #known = new KnownRows({
    itemsOf: (parent) => (isValueArray(parent) ? parent : Object.keys(parent)),
    childOf: (parent, item): unknown => (isValueArray(parent) ? item : Reflect.get(parent, item as PropertyKey)),
    match: (before, after, parent) => matchRecords(before, after, { isUnordered: !isValueArray(parent) }),
  });
  /** The data that views know. */
  #root = this.data;
  /** An emptied cell keeps the type that it had, so that a number typed there is a number again. */
  readonly #types = new WeakMap<object, Map<PropertyKey, AbstractValueType>>();

  override get isTree(): boolean {
    return true;
  }

  getColumnCount(): number {
    return 1;
  }

  canHaveChildren(row: RowIndex): boolean {
    return row.length === 0 || isContainer(this.#valueOf(row));
  }

  getRowCount(row: RowIndex): number {
    const value = this.#valueOf(row);
    if (!isContainer(value)) return 0;
    const known = this.#known.remember(value);
    return (isValueArray(value) ? value : known).length;
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    if (row.length === 0) return column.length === 0 ? dataViewLabels.key : dataViewLabels.value;
    if (column.length === 0) return this.#placeOf(row)[1];
    return this.canHaveChildren(row) ? null : this.#valueOf(row);
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    if (row.length === 0 || column.length === 0) return keyType;
    if (this.canHaveChildren(row)) return noValue;
    const [owner, key] = this.#placeOf(row);
    return this.#types.get(owner)?.get(key) ?? inferValueType([this.#valueOf(row)]);
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    return column.length > 0 && !this.canHaveChildren(row) && !Object.isFrozen(this.#placeOf(row)[0]);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    trackerOf(this).warn(() => [row]);
    const [owner, key] = this.#placeOf(row);
    const types = this.#types.get(owner) ?? new Map<PropertyKey, AbstractValueType>();
    if (value === null) this.#types.set(owner, types.set(key, this.getValueType(row, column)));
    else types.delete(key);
    if (isValueArray(owner)) store(owner, Number(key), value);
    else if (!Reflect.set(owner, key, value)) refuse();
    this.fire('valuesChanged', [row, column, row, column]);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'data') this.fire('structureChanged');
    else if (name === 'structureChanged')
      trackerOf(this).explain({ moves: this.#known.catchUp(this.#root, (this.#root = this.data)) });
    else if (name !== 'valuesChanged') this.#known.forget();
  }

  #placeOf(row: RowIndex): [owner: object, key: PropertyKey] {
    const owner = this.#valueOf(row.slice(0, -1));
    if (!isContainer(owner)) refuseCell(row, []);
    const index = row.at(-1) ?? 0;
    return [
      owner,
      isValueArray(owner) ? index : ((this.#known.remember(owner)[index] as string | undefined) ?? refuseCell(row, [])),
    ];
  }

  #valueOf(row: RowIndex): unknown {
    return row.length === 0 ? this.data : (Reflect.get(...this.#placeOf(row)) ?? null);
  }
}
