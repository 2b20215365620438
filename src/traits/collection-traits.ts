import { TraitError } from './errors.js';
import { isSameValue, ObservableMap, ObservableSet } from './observable-collections.js';
import { sameItems, type Trait, type TraitInfo } from './trait.js';
import { thawItem, withDefault } from './trait-types.js';

/** What can be assigned to a map trait: a `Map`, pairs, or an object if the keys are strings. */
export type MapLike<Key, Value> =
  | ReadonlyMap<Key, Value>
  | readonly (readonly [Key, Value])[]
  | ([Key] extends [string] ? Readonly<Partial<Record<Key & string, Value>>> : never);

/** Unlike `instanceof`, it knows a collection that was made in another window. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

function entriesOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value) || tagOf(value) === 'Map') return [...(value as Iterable<unknown>)];
  if (tagOf(value) !== 'Object') return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? Object.entries(value as object) : undefined;
}

/** A trait that stores a copy of what it is given would store keys that nobody could look up. */
function checkKeyTrait(trait: Trait, role: string): void {
  if (trait.thaw || trait.item || trait.kind === 'tuple') {
    throw new TraitError(`${role} are compared by identity, so they cannot be of the kind "${trait.kind}".`);
  }
}

/** Gives `trait` its default. Reading `accepts` would resolve a class that may not be declared yet. */
function complete<Value, Input>(trait: Omit<Trait<Value, Input>, 'defaultValue'>, value: unknown): Trait<Value, Input> {
  const defaultValue = trait.coerce(value);
  return defaultValue === undefined ? withDefault(trait, value) : Object.assign(trait, { defaultValue });
}

/**
 * A `Map` whose keys and values are checked and whose changes are observed as `name.items`. Assigning copies.
 *
 * @example
 * class Stock extends HasTraits.with({ counts: mapTrait(stringTrait(), intTrait(), { bolts: 40 }) }) {}
 * new Stock().observe('counts.items', ({ old, new: added }) => console.log(old, added));
 */
export function mapTrait<Key, KeyInput, Value, Input>(
  key: Trait<Key, KeyInput>,
  item: Trait<Value, Input>,
  defaultValue: MapLike<NoInfer<KeyInput>, NoInfer<Input>> = [],
  info?: TraitInfo,
): Trait<Map<Key, Value>, MapLike<KeyInput, Input>> {
  checkKeyTrait(key, "A map's keys");
  const coerceEntry = (entry: unknown) =>
    Array.isArray(entry) && entry.length === 2 ? [key.coerce(entry[0]), item.coerce(entry[1])] : [undefined];
  return complete<Map<Key, Value>, MapLike<KeyInput, Input>>(
    {
      ...info,
      kind: 'map',
      get accepts() {
        return `a map whose keys are each ${key.accepts} and whose values are each ${item.accepts}`;
      },
      key,
      item,
      coerce(value) {
        const entries = entriesOf(value)?.map(coerceEntry);
        if (!entries || entries.some((entry) => entry.includes(undefined))) return undefined;
        return Object.freeze(new ObservableMap(entries as [Key, Value][], key, item));
      },
      // The order counts, since a table or a menu shows it.
      equals: (a, b) =>
        sameItems([...a.keys()], [...b.keys()]) && [...a].every(([at, value]) => isSameValue(item, value, b.get(at))),
      own(frozen, owner) {
        const entries = Array.from(frozen, ([at, value]) => [at, thawItem(item, value) as Value] as const);
        return new ObservableMap(entries, key, item, owner);
      },
    },
    defaultValue,
  );
}

/** A `Set` whose items are checked and whose changes are observed as `name.items`. Assigning a set or an array copies it. */
export function setTrait<Value, Input>(
  item: Trait<Value, Input>,
  defaultValue: ReadonlySet<NoInfer<Input>> | readonly NoInfer<Input>[] = [],
  info?: TraitInfo,
): Trait<Set<Value>, ReadonlySet<Input> | readonly Input[]> {
  checkKeyTrait(item, "A set's items");
  return complete<Set<Value>, ReadonlySet<Input> | readonly Input[]>(
    {
      ...info,
      kind: 'set',
      get accepts() {
        return `a set whose items are each ${item.accepts}`;
      },
      item,
      coerce(value) {
        if (!Array.isArray(value) && tagOf(value) !== 'Set') return undefined;
        const items = Array.from(value as Iterable<unknown>, (each) => item.coerce(each));
        if (items.includes(undefined)) return undefined;
        return Object.freeze(new ObservableSet(items as Value[], item));
      },
      equals: (a, b) => sameItems([...a], [...b]),
      own: (frozen, owner) => new ObservableSet(frozen, item, owner),
    },
    defaultValue,
  );
}
