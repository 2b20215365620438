/** What colours, fonts and margins have in common: a scene shares them, frozen, until one is read. */

import type { Trait, TraitInfo } from './trait.js';
import { withDefault } from './trait-types.js';

const CACHE_SIZE = 4096;

/** Remembers what `make` gave for the most recent keys. A full cache starts again. */
export function boundedCache<Value>(): (key: string, make: (key: string) => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= CACHE_SIZE) values.clear();
      values.set(key, (value = make(key)));
    }
    return value;
  };
}

interface Copyable<Value> {
  copy(): Value;
  equals(other: Value): boolean;
}

interface SharedType<Value> {
  readonly kind: string;
  readonly accepts: string;
  readonly type: abstract new () => Value;
  /** The frozen value that something other than an instance describes. */
  convert(value: unknown): Value | undefined;
}

/** Instances that were assigned, and so may have other holders. */
const assigned = new WeakSet<object>();

/** A trait that holds an assigned instance itself, and anything else as a shared value. */
export function sharedValueTrait<Value extends Copyable<Value>, Input>(
  shared: SharedType<Value>,
  defaultValue: Input,
  info?: TraitInfo,
): Trait<Value, Input> {
  const { kind, accepts, type } = shared;
  const coerce = (value: unknown) => {
    if (!(value instanceof type)) return shared.convert(value);
    if (!Object.isFrozen(value)) assigned.add(value);
    return value;
  };
  // An equal value is still a change when it ties the holder to an instance, or frees it from one.
  const equals = (a: Value, b: Value) => a === b || (!assigned.has(a) && !assigned.has(b) && a.equals(b));
  return withDefault<Value, Input>(
    { ...info, kind, accepts, coerce, equals, thaw: (frozen) => frozen.copy(), deep: true },
    defaultValue instanceof type ? Object.freeze(defaultValue.copy()) : defaultValue,
  );
}
