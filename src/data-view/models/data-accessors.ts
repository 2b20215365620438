import { anyTrait, intTrait, stringTrait, type OptionsOf } from '../../traits/index.js';
import { refuse } from '../value-types/abstract-value-type.js';
import type { ColumnReader } from './column-reader.js';
import { DataColumn } from './data-column.js';
import { isValueArray, store } from './storage.js';

const isObject = (value: unknown): value is Record<PropertyKey, unknown> => typeof value === 'object' && value !== null;

/** What a plain object inherits, such as `constructor`, is not data. */
function read(owner: unknown, key: PropertyKey): unknown {
  if (!isObject(owner) || (key in Object.prototype && !Object.hasOwn(owner, key))) return null;
  return owner[key] ?? null;
}

function write(owner: unknown, key: PropertyKey, value: unknown): void {
  if (!isObject(owner)) refuse();
  // Assigning to `__proto__` would change the record's class instead of its data.
  const written =
    key === '__proto__'
      ? Reflect.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true })
      : Reflect.set(owner, key, value);
  if (!written) refuse();
}

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** A column of a model whose rows are records: it gets one value from a record, and puts it back. */
export abstract class AbstractDataAccessor extends DataColumn {
  abstract getValue(record: unknown): unknown;

  canSetValue(record: unknown): boolean;
  canSetValue(): boolean {
    return false;
  }

  setValue(record: unknown, value: unknown): void;
  setValue(): void {
    refuse();
  }

  /** @internal The objects between a record and its value. */
  ownersIn(record: unknown): unknown[];
  /** @internal */
  ownersIn(): unknown[] {
    return [];
  }
}

const KeyBase = AbstractDataAccessor.with({ key: anyTrait('') });

/** Reads `record[key]`, or `record.get(key)` of a `Map`. The default title is the key, capitalised. */
export class KeyDataAccessor extends KeyBase {
  constructor(options?: OptionsOf<typeof KeyBase>) {
    super(options);
    this.title = options?.title ?? capitalised(String(this.key));
  }

  getValue(record: unknown): unknown {
    return record instanceof Map ? (record.get(this.key) ?? null) : read(record, this.key as PropertyKey);
  }

  override canSetValue(record: unknown): boolean {
    return isObject(record) && !Object.isFrozen(record);
  }

  override setValue(record: unknown, value: unknown): void {
    if (record instanceof Map) record.set(this.key, value);
    else write(record, this.key as PropertyKey, value);
  }
}

/** What an accessor gets from each of some records. */
export function recordReaderOf(accessor: AbstractDataAccessor, records: readonly unknown[]): ColumnReader {
  const key = accessor.getValue === KeyDataAccessor.prototype.getValue ? (accessor as KeyDataAccessor).key : null;
  const isPlainKey = typeof key === 'string' && !(key in Object.prototype);
  return (index) => {
    const record = records[index];
    if (isPlainKey && isObject(record) && !(record instanceof Map)) return record[key];
    return record === undefined ? null : accessor.getValue(record);
  };
}

const IndexBase = AbstractDataAccessor.with({ index: intTrait(0, { minimum: 0 }) });

/** Reads `record[index]` of an array. The default title is the index. */
export class IndexDataAccessor extends IndexBase {
  constructor(options?: OptionsOf<typeof IndexBase>) {
    super(options);
    this.title = options?.title ?? String(this.index);
  }

  getValue(record: unknown): unknown {
    return isValueArray(record) ? (record[this.index] ?? null) : null;
  }

  override canSetValue(record: unknown): boolean {
    return isValueArray(record) && !Object.isFrozen(record);
  }

  override setValue(record: unknown, value: unknown): void {
    store(isValueArray(record) ? record : refuse(), this.index, value);
  }
}

const AttributeBase = AbstractDataAccessor.with({ attr: stringTrait() });

/** Reads a property, or a dotted path such as `address.city`. The default title is the path, capitalised. */
export class AttributeDataAccessor extends AttributeBase {
  constructor(options?: OptionsOf<typeof AttributeBase>) {
    super(options);
    this.title = options?.title ?? capitalised(this.attr);
  }

  getValue(record: unknown): unknown {
    return this.attr.split('.').reduce(read, record);
  }

  override canSetValue(record: unknown): boolean {
    const owner = this.#ownerIn(record);
    return isObject(owner) && !Object.isFrozen(owner);
  }

  override setValue(record: unknown, value: unknown): void {
    write(this.#ownerIn(record), this.attr.slice(this.attr.lastIndexOf('.') + 1), value);
  }

  /** @internal */
  override ownersIn(record: unknown): unknown[] {
    let owner = record;
    return this.attr
      .split('.')
      .slice(0, -1)
      .map((name) => (owner = read(owner, name)));
  }

  #ownerIn(record: unknown): unknown {
    return [record, ...this.ownersIn(record)].at(-1);
  }
}
