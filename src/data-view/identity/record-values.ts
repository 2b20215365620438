/** Reading records of any kind, in order to compare them. */

import { HasTraits, traitsOf } from '../../traits/index.js';

/** A value in a form that `===` compares. */
export type Comparable = string | number | bigint | boolean | null;

export type Field = ((record: unknown) => Comparable) & { readonly isId?: boolean };

/** Nobody edits a field of such a name, so two records that differ in it are not one. */
const ID = /^_?(uu|gu)?id$/i;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What a record holds, which for a `Map` or an instance of a class may not be in properties of its own. */
export function fieldsOf(record: object): string[] {
  if (record instanceof Map) return [...record.keys()].filter((key) => typeof key === 'string');
  if (record instanceof HasTraits)
    return [...traitsOf(record)].filter(([, { kind }]) => kind !== 'event').map(([name]) => name);
  const keys = Object.keys(record);
  if (keys.length > 0) return keys;
  const members = Object.getOwnPropertyDescriptors((Object.getPrototypeOf(record) as object | null) ?? {});
  return Object.keys(members).filter((name) => name !== '__proto__' && members[name]?.get !== undefined);
}

export const readField = (record: unknown, name: string): unknown =>
  record instanceof Map ? record.get(name) : isObject(record) ? Reflect.get(record, name) : undefined;

/** A record may lead to its parent, and from there to the whole table, so only this much of an object counts. */
const [DEEPEST, WIDEST] = [2, 16];

export function comparable(value: unknown, depth = 0): Comparable {
  if (typeof value === 'number') return Number.isNaN(value) ? null : value;
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint') return value;
  if (value instanceof Date) return comparable(value.getTime());
  if (!isObject(value) || depth === DEEPEST) return null;
  const items =
    Array.isArray(value) || ArrayBuffer.isView(value)
      ? (Array.prototype.slice.call(value, 0, WIDEST) as unknown[])
      : fieldsOf(value)
          .sort()
          .slice(0, WIDEST)
          .map((name) => readField(value, name));
  return `\0${items.map((item) => comparable(item, depth + 1)).join('\0')}`;
}

const SAMPLE_SIZE = 32;

/** The fields that records on both sides have, apart from their children. A plain value is its own one field. */
export function sharedFields(
  before: ArrayLike<unknown>,
  after: ArrayLike<unknown>,
  childrenOf?: (record: unknown) => unknown,
): Field[] {
  const namesIn = (records: ArrayLike<unknown>) => {
    const names = new Set<string | null>();
    const step = Math.max(1, (records.length - 1) / SAMPLE_SIZE);
    for (let at = 0; Math.round(at) < records.length; at += step) {
      const record = records[Math.round(at)];
      if (!isObject(record) || record instanceof Date) names.add(null);
      else {
        const children = childrenOf?.(record);
        for (const name of fieldsOf(record)) if (!children || readField(record, name) !== children) names.add(name);
      }
    }
    return names;
  };
  const [old, now] = [namesIn(before), namesIn(after)];
  const names = [...old].filter((name) => name !== null && now.has(name)) as string[];
  if (names.length === 0) return old.has(null) && now.has(null) ? [(value) => comparable(value)] : [];
  return names.map((name) =>
    Object.assign((record: unknown) => comparable(readField(record, name)), { isId: ID.test(name) }),
  );
}

const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);

const mix = (hash: number, word: number) => {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
};

/** Adds a value to a 32-bit hash. */
export function hashed(hash: number, value: Comparable): number {
  if (typeof value === 'number') {
    // Adding zero turns -0 into 0.
    bits[0] = value + 0;
    return mix(mix(hash, words[0] ?? 0), words[1] ?? 0);
  }
  const text = String(value);
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash, 31) + text.charCodeAt(at);
  return mix(hash, text.length);
}

/**
 * Numbers some items from 0, so that those which are equal in every field get the same number. A `Map` of joined
 * texts would take ten times as long.
 */
export function classify(items: readonly unknown[], fields: readonly Field[]): Int32Array {
  const mask = 2 ** Math.ceil(Math.log2(2 * items.length + 1)) - 1;
  /** The first item of each class, plus one. */
  const slots = new Int32Array(mask + 1);
  const hashes = new Int32Array(items.length);
  const classes = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    let hash = 0;
    for (const field of fields) hash = hashed(hash, field(item));
    hashes[index] = hash;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const first = (slots[slot] ||= index + 1) - 1;
      if (first !== index && (hashes[first] !== hash || fields.some((field) => field(items[first]) !== field(item))))
        continue;
      classes[index] = first;
      break;
    }
  }
  return classes;
}
