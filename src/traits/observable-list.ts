/**
 * A list trait's value is a real array behind a proxy, so it spreads, serialises and compares as one,
 * and index assignment is seen. Every mutation is turned into one splice, which is checked before it
 * is made and reported once after.
 */

import { sameItems, type CollectionOwner, type Trait } from './trait.js';

class ListHandler implements ProxyHandler<unknown[]> {
  constructor(
    readonly item: Trait,
    readonly owner: CollectionOwner,
  ) {}

  /** The one place where the array changes. */
  splice(items: unknown[], index: number, count: number, inserted: readonly unknown[]): unknown[] {
    const added = inserted.map((item) => this.owner.check('item', this.item, item));
    const removed = items.slice(index, index + count);
    if (sameItems(removed, added)) return removed;
    // Not `items.splice(…, ...added)`, which overflows the stack on a long list.
    const tail = items.splice(index).slice(removed.length);
    for (const item of added) items.push(item);
    for (const item of tail) items.push(item);
    this.owner.changed(removed, added, index);
    return [...removed];
  }

  get(items: unknown[], key: string | symbol, list: unknown[]): unknown {
    const mutate = MUTATORS.get(key);
    if (!mutate) return Reflect.get(items, key);
    return (...args: unknown[]) => mutate((...edit) => this.splice(items, ...edit), items, args, list);
  }

  set(items: unknown[], key: string | symbol, value: unknown): boolean {
    const index = Number(key === 'length' ? value : String(key));
    if (!Number.isInteger(index) || index < 0 || index > items.length) {
      throw new RangeError(
        `A list of ${items.length} items has no gaps or named members, so ${String(key)} cannot be set.`,
      );
    }
    if (key === 'length') this.splice(items, index, items.length - index, []);
    else this.splice(items, index, 1, [value]);
    return true;
  }

  deleteProperty(): boolean {
    throw new RangeError('A list has no gaps. Remove an item with splice().');
  }
}

type Splice = (index: number, count: number, inserted: readonly unknown[]) => unknown[];
type Mutator = (splice: Splice, items: unknown[], args: unknown[], list: unknown[]) => unknown;

/** A method that may touch any item runs on a copy, which then replaces the whole. */
function wholesale(method: (...args: never[]) => unknown): Mutator {
  return (splice, items, args, list) => {
    const copy = [...items];
    Reflect.apply(method, copy, args);
    splice(0, items.length, copy);
    return list;
  };
}

const toInteger = (value: unknown) => Math.trunc(Number(value)) || 0;

const MUTATORS = new Map<string | symbol, Mutator>([
  [
    'push',
    (splice, items, args) => {
      splice(items.length, 0, args);
      return items.length;
    },
  ],
  [
    'unshift',
    (splice, items, args) => {
      splice(0, 0, args);
      return items.length;
    },
  ],
  ['pop', (splice, items) => splice(Math.max(0, items.length - 1), 1, [])[0]],
  ['shift', (splice) => splice(0, 1, [])[0]],
  [
    'splice',
    (splice, { length }, args) => {
      const start = toInteger(args[0]);
      const index = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
      return splice(index, args.length === 1 ? length : Math.max(0, toInteger(args[1])), args.slice(2));
    },
  ],
  ...(['sort', 'reverse', 'fill', 'copyWithin'] as const).map(
    (name) => [name, wholesale(Reflect.get(Array.prototype, name))] as const,
  ),
]);

export function observableList(items: readonly unknown[], item: Trait, owner: CollectionOwner): unknown[] {
  return new Proxy([...items], new ListHandler(item, owner));
}
