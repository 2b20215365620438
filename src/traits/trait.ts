import { classNameOf, describeValue, TraitError } from './errors.js';

/** What a form shows beside a trait's editor. */
export interface TraitInfo {
  /** The trait's name for people. */
  readonly label?: string;
  /** A sentence of help. */
  readonly description?: string;
}

/**
 * The type of one property: its default and what it accepts. The `…Trait` functions make the common
 * ones, and any object of this shape is a trait too. `Input` is what may be assigned, and `Value` is
 * what is read back.
 *
 * @example
 * const upperCase: Trait<string> = {
 *   kind: 'string',
 *   accepts: 'a string',
 *   defaultValue: '',
 *   coerce: (value) => (typeof value === 'string' ? value.toUpperCase() : undefined),
 * };
 */
export interface Trait<Value = unknown, Input = Value> extends TraitInfo {
  /** The family of the type, from which a form picks an editor: `'string'`, `'int'`, `'color'`… */
  readonly kind: string;
  /** Completes "must be …" in an error message. */
  readonly accepts: string;
  /** Shared by every instance, so it must never be changed in place. */
  readonly defaultValue: Value;
  /** Gives the value to store, or refuses by returning `undefined` or by throwing the reason. */
  coerce(value: unknown): Value | undefined;
  /** Whether assigning `b` over `a` is no change. The default is `Object.is`. */
  equals?(a: Value, b: Value): boolean;
  /** Makes each instance its own default when the trait is first read. */
  create?(): Value;
  /**
   * For mutable values such as colours. `coerce` and `defaultValue` may give a frozen value that many
   * instances share; the first read replaces it with the copy that this returns.
   */
  thaw?(frozen: Value): Value;
  /** Whether a change inside the value, a `HasTraits`, reaches the holder's `traitChanged`. */
  readonly deep?: boolean;
  /** The inclusive limits of a number. */
  readonly minimum?: number;
  readonly maximum?: number;
  /** The choices of an enumeration. */
  readonly values?: readonly Value[];
  /** The type of a list's or a set's items, or of a map's values. */
  readonly item?: Trait;
  /** The type of a map's keys. */
  readonly key?: Trait;
  /**
   * Makes the observable copy of a map or a set that an instance gets when the trait is first read.
   * @internal
   */
  own?(frozen: Value, owner: CollectionOwner): Value;
  /** Never set: it carries `Input` for the type checker. */
  readonly input?: Input;
}

/** The object that holds a list, a map or a set, as the collection sees it. */
export interface CollectionOwner {
  /** Gives the item, key or value to store, or throws. */
  check<Value>(role: string, trait: Trait<Value, unknown>, value: unknown): Value;
  changed(removed: unknown, added: unknown, index?: number): void;
}

/** A trait that holds nothing: it is fired with a value, and observed. */
export interface EventTrait<Value = unknown> extends Trait<Value> {
  readonly kind: 'event';
}

/** What an observer is told. */
export interface TraitChange<Value = unknown> {
  /** The object whose trait changed. For a dotted path, this can be any object along it. */
  readonly object: object;
  /** The trait's name, with `.items` after it when a collection changed in place. */
  readonly name: string;
  /** The previous value: for a collection changed in place, one of what was removed; for an event, `null`. */
  readonly old: Value | null;
  /** The new value: for a collection changed in place, one of what was added. */
  readonly new: Value;
  /** Where a list changed in place. */
  readonly index?: number;
}

export type TraitObserver<Value = unknown> = (change: TraitChange<Value>) => void;

/**
 * Gives `value` as `trait` would store it, or throws a `TraitError` that names `owner` and `name`.
 * A hand-written setter uses it to refuse a value in the same words as a trait.
 */
export function checkTrait<Value>(owner: object, name: string, trait: Trait<Value, unknown>, value: unknown): Value {
  let cause: unknown;
  try {
    const accepted = trait.coerce(value);
    if (accepted !== undefined) return accepted;
  } catch (error) {
    cause = error;
  }
  const message = `${classNameOf(owner)}.${name} must be ${trait.accepts}, not ${describeValue(value)}.`;
  throw cause instanceof Error ? new TraitError(`${message} ${cause.message}`, { cause }) : new TraitError(message);
}

/** A trait's value as it is now. A collection is copied, since the trait's own goes on changing. */
export function detachedValue(trait: Trait | undefined, value: unknown): unknown {
  if (!trait?.item) return value;
  if (Array.isArray(value)) return [...(value as unknown[])];
  return value instanceof Map ? new Map(value) : value instanceof Set ? new Set(value) : value;
}

/** Equality for tuples and lists: the same value, or arrays of the same values. */
export function sameItems(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
