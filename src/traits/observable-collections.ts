/**
 * The values of map and set traits. They are a real `Map` and `Set`, so they iterate, clone and compare as those do.
 * Every mutation is checked before it is made, and reported once after.
 */

import { TraitError } from './errors.js';
import type { CollectionOwner, Trait } from './trait.js';

/** One without an owner is shared, or is inside another collection, where nobody would hear of a change. */
function required(owner: CollectionOwner | undefined): CollectionOwner {
  if (owner) return owner;
  throw new TraitError('This collection is frozen, as one inside another is. Replace it with a changed copy.');
}

export function isSameValue(trait: Trait, a: unknown, b: unknown): boolean {
  return trait.equals ? trait.equals(a, b) : Object.is(a, b);
}

export class ObservableMap<Key, Value> extends Map<Key, Value> {
  readonly #key: Trait<Key, unknown>;
  readonly #item: Trait<Value, unknown>;
  readonly #owner: CollectionOwner | undefined;

  /** @param entries Already checked. */
  constructor(
    entries: Iterable<readonly [Key, Value]>,
    key: Trait<Key, unknown>,
    item: Trait<Value, unknown>,
    owner?: CollectionOwner,
  ) {
    super();
    for (const entry of entries) super.set(...entry);
    this.#key = key;
    this.#item = item;
    this.#owner = owner;
  }

  /** Libraries copy a map with `new map.constructor()`, and must get a plain one. */
  static {
    this.prototype.constructor = Map;
  }

  override set(givenKey: Key, givenValue: Value): this {
    const owner = required(this.#owner);
    const [key, value] = [owner.check('key', this.#key, givenKey), owner.check('value', this.#item, givenValue)];
    const replaced = this.#entryAt(key);
    if (replaced.size > 0 && isSameValue(this.#item, replaced.get(key), value)) return this;
    super.set(key, value);
    owner.changed(replaced, this.#entryAt(key));
    return this;
  }

  override delete(key: Key): boolean {
    const [owner, removed] = [required(this.#owner), this.#entryAt(key)];
    if (super.delete(key)) owner.changed(removed, new Map());
    return removed.size > 0;
  }

  override clear(): void {
    const [owner, removed] = [required(this.#owner), new Map(this)];
    super.clear();
    if (removed.size > 0) owner.changed(removed, new Map());
  }

  /** The engine's own would go round `set`. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(givenKey: Key, compute: (key: Key) => Value): Value {
    const key = required(this.#owner).check('key', this.#key, givenKey);
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key) as Value;
  }

  /** Pairs, since an object would turn keys into strings and put those like numbers first. */
  toJSON(): [Key, Value][] {
    return [...this];
  }

  #entryAt(key: Key): Map<Key, Value> {
    return new Map(this.has(key) ? [[key, this.get(key) as Value]] : []);
  }
}

export class ObservableSet<Value> extends Set<Value> {
  readonly #item: Trait<Value, unknown>;
  readonly #owner: CollectionOwner | undefined;

  /** @param items Already checked. */
  constructor(items: Iterable<Value>, item: Trait<Value, unknown>, owner?: CollectionOwner) {
    super();
    for (const each of items) super.add(each);
    this.#item = item;
    this.#owner = owner;
  }

  static {
    this.prototype.constructor = Set;
  }

  override add(given: Value): this {
    const owner = required(this.#owner);
    const value = owner.check('item', this.#item, given);
    if (this.has(value)) return this;
    super.add(value);
    owner.changed(new Set(), new Set([value]));
    return this;
  }

  override delete(value: Value): boolean {
    const [owner, wasThere] = [required(this.#owner), this.has(value)];
    if (super.delete(value)) owner.changed(new Set([value]), new Set());
    return wasThere;
  }

  override clear(): void {
    const [owner, removed] = [required(this.#owner), new Set(this)];
    super.clear();
    if (removed.size > 0) owner.changed(removed, new Set());
  }

  toJSON(): Value[] {
    return [...this];
  }
}
