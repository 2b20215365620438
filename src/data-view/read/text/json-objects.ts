/**
 * An engine lists or grows an object of a million keys in one long task. So one that is parsed in several parts is a
 * `LargeObject`, and the functions here read both kinds.
 */

const SHARDS = 64;
/** Up to this many keys, one map holds them. */
const UNSHARDED = 10_000;

/** Keys in the order that they came. */
export class KeyList {
  readonly keys: string[] = [];
  readonly #first = new Map<string, number>();
  /** One map of them all would stall the page each time that it grew. */
  readonly #shards: Map<string, number>[] = [];

  /** @param guess Where it is likely to be. */
  indexOf(key: string, guess = 0): number | undefined {
    if (this.keys[guess] === key) return guess;
    return this.#first.get(key) ?? (this.keys.length > UNSHARDED ? this.#shardOf(key).get(key) : undefined);
  }

  /** Gives its index, old or new. */
  add(key: string, guess = 0): number {
    const known = this.indexOf(key, guess);
    if (known !== undefined) return known;
    const { length } = this.keys;
    (length < UNSHARDED ? this.#first : this.#shardOf(key)).set(key, length);
    this.keys.push(key);
    return length;
  }

  #shardOf(key: string): Map<string, number> {
    let hash = 0;
    for (let at = Math.max(0, key.length - 16); at < key.length; at++) hash = (hash * 31 + key.charCodeAt(at)) % SHARDS;
    return (this.#shards[hash] ??= new Map<string, number>());
  }
}

export class LargeObject extends KeyList {
  readonly values: unknown[] = [];

  set(key: string, value: unknown): void {
    this.values[this.add(key)] = value;
  }

  toJSON(): unknown {
    return Object.fromEntries(this.keys.map((key, at) => [key, this.values[at]]));
  }
}

export type Fields = Readonly<Record<string, unknown>> | LargeObject;

export const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isFields = (value: unknown): value is Fields => isNested(value) && !Array.isArray(value);

export const keysOf = (fields: Fields): readonly string[] =>
  fields instanceof LargeObject ? fields.keys : Object.keys(fields);

export const valuesOf = (fields: Fields): readonly unknown[] =>
  fields instanceof LargeObject ? fields.values : Object.values(fields);

/** @param guess Where among the keys it is likely to be. */
export function valueIn(fields: Fields, key: string, guess = 0): unknown {
  if (fields instanceof LargeObject) return fields.values[fields.indexOf(key, guess) ?? -1];
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}
