/** Questions about parsed JSON that may have to look at all of it, and so are answered in slices. */

import type { Work } from '../../slices.js';
import { isFields, isNested, KeyList, keysOf, valuesOf, type Fields } from './json-objects.js';

/** Objects nested deeper than this stay in one cell, as JSON, and are not searched for a table. */
export const DEEPEST = 8;
const CHUNK = 1024;

/** The first index from `start` on whose item passes, or -1. */
export function* findIndex<Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => boolean,
  start = 0,
): Work<number> {
  for (let index = start; index < items.length; index++) {
    if (index % CHUNK === CHUNK - 1) yield;
    if (test(items[index] as Item, index)) return index;
  }
  return -1;
}

export function* every<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): Work<boolean> {
  return (yield* findIndex(items, (item, index) => !test(item, index))) < 0;
}

export const isRows = (list: readonly unknown[]) => every(list, (row) => Array.isArray(row));

/** Whether the values of some items, empty ones aside, are of more than one type. */
export function* isMixed<Item>(items: readonly Item[], valueOf: (item: Item) => unknown): Work<boolean> {
  let type: string | undefined;
  return !(yield* every(items, (item) => {
    const value = valueOf(item) ?? null;
    return value === null || typeof value === (type ??= typeof value);
  }));
}

/** Each key that any of some objects has. */
export function* allKeysOf(objects: readonly Fields[]): Work<readonly string[]> {
  const all = new KeyList();
  let steps = 0;
  for (const object of objects) {
    const keys = keysOf(object);
    for (let at = 0; at < keys.length; at++) {
      if (++steps % CHUNK === 0) yield;
      all.add(keys[at] ?? '', at);
    }
  }
  return all.keys;
}

/** Whether an object's values are two or more objects that mostly have the same keys. */
export function* isKeyed(values: readonly unknown[]): Work<boolean> {
  if (values.length < 2 || !(yield* every(values, isFields))) return false;
  const first = values.slice(0, 100) as Fields[];
  return (yield* allKeysOf(first)).length * 1.5 <= first.reduce((sum, each) => sum + keysOf(each).length, 0);
}

/** Whether an object's values are two or more lists of one length. */
export function holdsLists(object: Fields): boolean {
  const values = valuesOf(object);
  const [first] = values;
  const isColumn = (value: unknown) =>
    Array.isArray(value) && Array.isArray(first) && value.length === first.length && value.length > 1;
  return values.length > 1 && values.every(isColumn);
}

/** A list of records or rows inside an object. */
export interface Found {
  readonly path: readonly string[];
  readonly parent: Fields;
  readonly list: unknown[];
}

/** Lists that describe the columns can be longer than the list of rows. */
const weightOf = ({ path, list }: Found) => (/^(?:columns|fields)$/.test(path.at(-1) ?? '') ? 0.5 : list.length);

/** The first of the longest lists of records or rows. */
export function* longestTableIn(parent: Fields, path: readonly string[] = []): Work<Found | null> {
  const keys = keysOf(parent);
  let longest: Found | null = null;
  for (const [at, value] of valuesOf(parent).entries()) {
    if (at % CHUNK === CHUNK - 1) yield;
    if (!isNested(value)) continue;
    const inner = [...path, keys[at] ?? ''];
    let found: Found | null = null;
    if (Array.isArray(value)) found = isNested(value[0]) ? { path: inner, parent, list: value } : null;
    else if (path.length < DEEPEST) found = yield* longestTableIn(value as Fields, inner);
    if (found && (!longest || weightOf(found) > weightOf(longest))) longest = found;
  }
  return longest;
}
