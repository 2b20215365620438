/**
 * How trait values are held, and how their changes are announced.
 *
 * A scene holds 100,000 objects of some forty traits, nearly all at their defaults. So a value lives
 * under a symbol, its slot, and the default sits in that slot on the prototype: an instance grows only
 * by what is assigned to it. Mutable values (lists, colours) stay frozen and shared until first read.
 */

import { classNameOf, TraitError } from './errors.js';
import { addHolder, visitHolders } from './holders.js';
import { membersOf, slotOf, unknownTrait } from './members.js';
import { observableList } from './observable-list.js';
import type { Observers } from './observers.js';
import { checkTrait, type CollectionOwner, type Trait, type TraitChange } from './trait.js';
import { thawItem } from './trait-types.js';

export const OBSERVERS = Symbol('observers');

/** A `HasTraits` as this file sees it. */
export interface Store {
  [slot: symbol]: unknown;
  [OBSERVERS]?: Observers;
  traitChanged(name: string, change: TraitChange): void;
}

export function defineTrait(prototype: object, name: string, trait: Trait): void {
  if (trait.kind === 'event') return;
  const slot = slotOf(name);
  const isLazy = trait.item !== undefined || 'thaw' in trait || 'create' in trait;
  Object.defineProperty(prototype, slot, { value: trait.create ? undefined : trait.defaultValue, writable: true });
  Object.defineProperty(prototype, name, {
    configurable: true,
    get: isLazy
      ? function (this: Store) {
          return readLazy(this, name, slot, trait);
        }
      : function (this: Store) {
          return this[slot];
        },
    set(this: Store, value: unknown) {
      write(this, name, slot, trait, value);
    },
  });
}

function readLazy(store: Store, name: string, slot: symbol, trait: Trait): unknown {
  const stored = store[slot];
  // A shared value is read as it is: it has no way to keep a copy.
  if (stored === null || !Object.isFrozen(stored) || Object.isFrozen(store)) return stored;
  let value: unknown = stored;
  if (stored === undefined) value = trait.create?.();
  else if (trait.item) value = ownCollection(store, name, trait, trait.item, stored);
  else if (trait.thaw) value = trait.thaw(stored);
  keep(store, slot, trait, value);
  return value;
}

function ownCollection(store: Store, name: string, trait: Trait, item: Trait, frozen: unknown): unknown {
  const owner: CollectionOwner = {
    check: <Value>(role: string, type: Trait<Value, unknown>, value: unknown) =>
      thawItem(type, checkTrait(store, `${name}'s ${role}`, type, value)) as Value,
    changed(removed, added, index) {
      if (store[slotOf(name)] !== collection) return;
      const change = { object: store, name: `${name}.items`, old: removed, new: added };
      announce(store, [index === undefined ? change : { ...change, index }], name);
    },
  };
  const collection = trait.own?.(frozen, owner) ?? observableList(frozen as unknown[], item, owner);
  return collection;
}

function keep(store: Store, slot: symbol, trait: Trait, value: unknown): void {
  store[slot] = value;
  if (trait.deep && !Object.isFrozen(value)) addHolder(value as object, store);
}

/** The object whose options are being applied. Its subclasses' fields do not exist yet. */
let constructing: Store | null = null;

interface Batch {
  readonly store: Store;
  readonly outer: Batch | null;
  /** The assignments so far, in order. */
  readonly log: { readonly name: string; readonly old: unknown }[];
}

let innermostBatch: Batch | null = null;

function batchOf(store: Store): Batch | null {
  let batch = innermostBatch;
  while (batch && batch.store !== store) batch = batch.outer;
  return batch;
}

function isSame(trait: Trait | undefined, a: unknown, b: unknown): boolean {
  return trait?.equals && a !== undefined ? trait.equals(a, b) : Object.is(a, b);
}

function write(store: Store, name: string, slot: symbol, trait: Trait, input: unknown): void {
  const value = checkTrait(store, name, trait, input);
  if (isSame(trait, store[slot], value)) return;
  if (store === constructing) {
    keep(store, slot, trait, value);
    return;
  }
  const old = current(store, name);
  keep(store, slot, trait, value);
  const batch = batchOf(store);
  if (batch) batch.log.push({ name, old });
  else announce(store, [{ object: store, name, old: old ?? null, new: current(store, name) }]);
}

/** An observer must get what a read would give. With none, a shared value can stay shared. */
function current(store: Store, name: string): unknown {
  return store[OBSERVERS] ? Reflect.get(store, name) : store[slotOf(name)];
}

/** Tells the object itself, then its observers, then whoever holds it in a deep trait. */
export function announce(store: Store, changes: readonly TraitChange[], traitName?: string): void {
  if (store === constructing) return;
  for (const change of changes) store.traitChanged(traitName ?? change.name, change);
  for (const change of changes) store[OBSERVERS]?.notify(change);
  store[OBSERVERS]?.refreshGetters();
  visitHolders(store, (holder) => tellHolder(holder as Store, store, changes));
}

function tellHolder(holder: Store, value: Store, changes: readonly TraitChange[]): boolean {
  let holds = false;
  for (const [name, trait] of membersOf(holder).traits) {
    if (!trait.deep || holder[slotOf(name)] !== value) continue;
    holds = true;
    if (holder !== constructing) for (const change of changes) holder.traitChanged(name, change);
  }
  if (holds) holder[OBSERVERS]?.refreshGetters();
  return holds;
}

export function runBatch<Result>(store: Store, fn: () => Result): Result {
  if (store === constructing) return fn();
  const enclosing = batchOf(store);
  const batch = enclosing ?? { store, outer: innermostBatch, log: [] };
  const start = batch.log.length;
  const previous = innermostBatch;
  if (!enclosing) innermostBatch = batch;
  let result: Result;
  try {
    result = fn();
  } catch (error) {
    for (const { name, old } of batch.log.splice(start).reverse()) store[slotOf(name)] = old;
    throw error;
  } finally {
    innermostBatch = previous;
  }
  if (!enclosing && batch.log.length > 0) announce(store, netChanges(batch));
  return result;
}

/** One change for each trait that ended the batch with another value than it began with. */
function netChanges({ store, log }: Batch): TraitChange[] {
  const { traits } = membersOf(store);
  return log
    .filter(({ name }, index) => log.findIndex((entry) => entry.name === name) === index)
    .filter(({ name, old }) => !isSame(traits.get(name), old, store[slotOf(name)]))
    .map(({ name, old }) => ({ object: store, name, old: old ?? null, new: current(store, name) }));
}

/** Runs a constructor's assignments, of which nobody is notified. */
export function construct(store: Store, assign: () => void): void {
  const previous = constructing;
  constructing = store;
  try {
    assign();
  } finally {
    constructing = previous;
  }
}

/** Assigns an options object. Accessors go last, since they may depend on any stored trait. */
export function applyOptions(store: Store, options: object): void {
  const { stored, traits, accessors } = membersOf(store);
  const values = options as Readonly<Record<string, unknown>>;
  let later: string[] | undefined;
  for (const name of Object.keys(options)) {
    const member = stored.get(name);
    const value = values[name];
    if (member) {
      // Not through the setter: finding one by a name that varies is slow.
      if (value !== undefined) write(store, name, member.slot, member.trait, value);
    } else if (accessors.get(name)) {
      if (value !== undefined) (later ??= []).push(name);
    } else if (traits.has(name) || accessors.has(name)) {
      throw new TraitError(`${classNameOf(store)}.${name} cannot be set, so it is not an option.`);
    } else throw unknownTrait(store, name);
  }
  if (later) for (const name of later) Reflect.set(store, name, values[name]);
}
