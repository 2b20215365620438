import { classNameOf, describeValue, TraitError } from './errors.js';
import type { Trait } from './trait.js';

const slots = new Map<string, symbol>();

/** One slot for each name, so that a subclass can declare a trait again with another default. */
export function slotOf(name: string): symbol {
  let slot = slots.get(name);
  if (!slot) slots.set(name, (slot = Symbol(name)));
  return slot;
}

/** What a class offers to an options object and to `observe`. */
export interface Members {
  readonly traits: ReadonlyMap<string, Trait>;
  /** Those of the traits that hold a value. */
  readonly stored: ReadonlyMap<string, { readonly trait: Trait; readonly slot: symbol }>;
  /** The class's own accessors, each with whether it has a setter. */
  readonly accessors: ReadonlyMap<string, boolean>;
}

const declared = new WeakMap<object, Readonly<Record<string, Trait>>>();
const cache = new WeakMap<object, Members>();
const NONE: Members = { traits: new Map(), stored: new Map(), accessors: new Map() };

export function recordTraits(prototype: object, traits: Readonly<Record<string, Trait>>): void {
  declared.set(prototype, traits);
}

/** The members that `object` gets from its class. */
export function membersOf(object: object): Members {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === null || prototype === Object.prototype) return NONE;
  let members = cache.get(prototype);
  if (!members) cache.set(prototype, (members = collect(prototype)));
  return members;
}

function collect(prototype: object): Members {
  const inherited = membersOf(prototype);
  const traits = new Map([...inherited.traits, ...Object.entries(declared.get(prototype) ?? {})]);
  const accessors = new Map(inherited.accessors);
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (declared.get(prototype)?.[name]) {
      accessors.delete(name);
    } else if (descriptor.get) {
      accessors.set(name, descriptor.set !== undefined);
      traits.delete(name);
    }
  }
  const stored = [...traits].filter(([, { kind }]) => kind !== 'event');
  return { traits, accessors, stored: new Map(stored.map(([name, trait]) => [name, { trait, slot: slotOf(name) }])) };
}

export function unknownTrait(object: object, name: string): TraitError {
  const { traits, accessors } = membersOf(object);
  const names = [...traits.keys(), ...accessors.keys()].sort().join(', ') || 'none';
  return new TraitError(`${classNameOf(object)} has no trait ${describeValue(name)}. It has: ${names}.`);
}
