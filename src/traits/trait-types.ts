import { describeValue, TraitError } from './errors.js';
import { sameItems, type EventTrait, type Trait, type TraitInfo } from './trait.js';

/** The options of a number trait. The limits are inclusive. */
export interface NumberTraitOptions extends TraitInfo {
  readonly minimum?: number;
  readonly maximum?: number;
}

/** The options of an instance trait. */
export interface InstanceTraitOptions extends TraitInfo {
  /** Whether a change inside the value reaches the holder's `traitChanged`. */
  readonly deep?: boolean;
}

type Class<Instance> = abstract new (...args: never[]) => Instance;

/**
 * A class, or an arrow function that returns one which is declared later. The function is typed as
 * returning nothing, because the checker cannot look into a class from its own `extends` clause.
 */
type ClassSource<Instance> = Class<Instance> | (() => void);

/** Checks the default like any other value, so that a wrong one fails where it is written. */
export function withDefault<Value, Input>(
  trait: Omit<Trait<Value, Input>, 'defaultValue'>,
  value: unknown,
): Trait<Value, Input> {
  const defaultValue = trait.coerce(value);
  if (defaultValue === undefined) {
    throw new TraitError(`A trait's default must be ${trait.accepts}, not ${describeValue(value)}.`);
  }
  return { ...trait, defaultValue };
}

/** Any value. `undefined` is stored as `null`. */
export function anyTrait<Value = unknown>(defaultValue: NoInfer<Value>, info?: TraitInfo): Trait<Value> {
  return { ...info, kind: 'any', accepts: 'anything', defaultValue, coerce: (value) => (value ?? null) as Value };
}

/** A string. */
export function stringTrait(defaultValue = '', info?: TraitInfo): Trait<string> {
  const coerce = (value: unknown) => (typeof value === 'string' ? value : undefined);
  return withDefault({ ...info, kind: 'string', accepts: 'a string', coerce }, defaultValue);
}

/** `true` or `false`. */
export function booleanTrait(defaultValue = false, info?: TraitInfo): Trait<boolean> {
  const coerce = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
  return withDefault({ ...info, kind: 'boolean', accepts: 'true or false', coerce }, defaultValue);
}

function numeric(kind: 'number' | 'int', defaultValue: number, options: NumberTraitOptions = {}): Trait<number> {
  const { minimum = -Infinity, maximum = Infinity } = options;
  const isKind = kind === 'int' ? Number.isSafeInteger : Number.isFinite;
  let accepts = kind === 'int' ? 'an integer' : 'a finite number';
  if (minimum > -Infinity) accepts += maximum < Infinity ? ` from ${minimum} to ${maximum}` : ` of at least ${minimum}`;
  else if (maximum < Infinity) accepts += ` of at most ${maximum}`;
  // Adding 0 turns -0 into 0, so that arithmetic never reports a change from 0 to -0.
  const coerce = (value: unknown) =>
    typeof value === 'number' && isKind(value) && value >= minimum && value <= maximum ? value + 0 : undefined;
  return withDefault({ ...options, kind, accepts, coerce }, defaultValue);
}

/** A finite number, within limits if they are given. */
export function numberTrait(defaultValue = 0, options?: NumberTraitOptions): Trait<number> {
  return numeric('number', defaultValue, options);
}

/** A safe integer, within limits if they are given. */
export function intTrait(defaultValue = 0, options?: NumberTraitOptions): Trait<number> {
  return numeric('int', defaultValue, options);
}

/** A number from `minimum` to `maximum`, inclusive. */
export function rangeTrait(minimum: number, maximum: number, defaultValue = minimum, info?: TraitInfo): Trait<number> {
  return numeric('number', defaultValue, { ...info, minimum, maximum });
}

/** One of `values`. The default is the first, unless another is given. */
export function enumTrait<const Value>(
  values: readonly Value[],
  defaultValue?: NoInfer<Value>,
  info?: TraitInfo,
): Trait<Value> {
  const accepts = `one of ${values.map(describeValue).join(', ')}`;
  const coerce = (value: unknown) => values.find((choice) => choice === value);
  return withDefault(
    { ...info, kind: 'enum', accepts, values, coerce },
    defaultValue === undefined ? values[0] : defaultValue,
  );
}

/** A function, or `null`. */
export function functionTrait<Fn extends (...args: never[]) => unknown>(defaultValue?: null): Trait<Fn | null>;
/** A function, with a default in place of `null`. */
export function functionTrait<Fn extends (...args: never[]) => unknown>(defaultValue: Fn): Trait<Fn>;
export function functionTrait(defaultValue: unknown = null): Trait {
  const coerce = (value: unknown) => (typeof value === 'function' ? value : undefined);
  const trait: Trait = { kind: 'function', accepts: 'a function', defaultValue, coerce };
  return defaultValue === null ? nullable(trait) : trait;
}

function instanceOf(source: ClassSource<unknown>, allowsNull: boolean, options?: InstanceTraitOptions): Trait {
  const getClass = () => ('prototype' in source ? source : (source as () => unknown)()) as Class<unknown>;
  return {
    ...options,
    kind: 'instance',
    get accepts() {
      return `an instance of ${getClass().name}${allowsNull ? ', or null' : ''}`;
    },
    defaultValue: null,
    coerce: (value) => (value instanceof getClass() || (allowsNull && value === null) ? value : undefined),
  };
}

/** An instance of a class, never `null`. Each holder gets its own default from `create`, on first read. */
export function instanceTrait<Instance>(
  type: ClassSource<Instance>,
  options: InstanceTraitOptions & { create: () => NoInfer<Instance> },
): Trait<Instance>;
/**
 * An instance of a class, or `null`.
 *
 * @example
 * instanceTrait(Probe);
 * instanceTrait<TreeNode>(() => TreeNode); // inside TreeNode's own declaration
 */
export function instanceTrait<Instance>(
  type: ClassSource<Instance>,
  options?: InstanceTraitOptions,
): Trait<Instance | null>;
export function instanceTrait(
  type: ClassSource<unknown>,
  options?: InstanceTraitOptions & { create?: () => unknown },
): Trait {
  return instanceOf(type, !options?.create, options);
}

/** A `listTrait` of instances of a class, none of them `null`. */
export function instanceListTrait<Instance>(
  type: ClassSource<Instance>,
  info?: TraitInfo,
): Trait<Instance[], readonly Instance[]> {
  return listTrait(instanceOf(type, false) as Trait<Instance>, [], info);
}

type ValuesOf<Items> = {
  readonly [Index in keyof Items]: Items[Index] extends Trait<infer Value, unknown> ? Value : never;
};

/** A fixed number of values, each of its own type, held as a frozen array. */
export function tupleTrait<const Items extends readonly Trait[]>(
  items: Items,
  info?: TraitInfo,
): Trait<ValuesOf<Items>> {
  const coerce = (value: unknown) => {
    if (!Array.isArray(value) || value.length !== items.length) return undefined;
    const values = items.map((item, index) => item.coerce(value[index]));
    return values.includes(undefined) ? undefined : (Object.freeze(values) as ValuesOf<Items>);
  };
  const accepts = `[${items.map((item) => item.accepts).join(', ')}]`;
  const defaults = items.map((item) => item.defaultValue);
  return withDefault<ValuesOf<Items>, ValuesOf<Items>>(
    { ...info, kind: 'tuple', accepts, coerce, equals: sameItems },
    defaults,
  );
}

/**
 * An array whose items are checked and whose changes are observed as `name.items`. Assigning an
 * array copies it.
 */
export function listTrait<Value, Input>(
  item: Trait<Value, Input>,
  defaultValue: readonly NoInfer<Input>[] = [],
  info?: TraitInfo,
): Trait<Value[], readonly Input[]> {
  const coerce = (value: unknown) => {
    if (!Array.isArray(value)) return undefined;
    const values = Array.from(value, (each) => thawItem(item, item.coerce(each)));
    // Frozen until first read: see `Trait.thaw`.
    return values.includes(undefined) ? undefined : (Object.freeze(values) as Value[]);
  };
  const trait: Trait<Value[], readonly Input[]> = {
    ...info,
    kind: 'list',
    get accepts() {
      return `a list whose items are each ${item.accepts}`;
    },
    defaultValue: coerce(defaultValue) ?? [],
    item,
    coerce,
    equals: sameItems,
  };
  // Reading `accepts` would resolve a class that may not be declared yet, so do it only on failure.
  return trait.defaultValue.length === defaultValue.length ? trait : withDefault(trait, defaultValue);
}

/** A list's items are read directly, so a shared value is thawed as it goes in. */
export function thawItem<Value>(item: Trait<Value, unknown>, value: Value | undefined): Value | undefined {
  return value && item.thaw && Object.isFrozen(value) ? item.thaw(value) : value;
}

/** The same type, which also accepts `null`. The default is `null`, unless another is given. */
export function nullable<Value, Input>(
  trait: Trait<Value, Input>,
  defaultValue: NoInfer<Input> | null = null,
): Trait<Value | null, Input | null> {
  return withDefault<Value | null, Input | null>(
    {
      ...trait,
      accepts: `${trait.accepts}, or null`,
      coerce: (value) => (value === null ? null : trait.coerce(value)),
      equals: (a, b) => (a !== null && b !== null && trait.equals ? trait.equals(a, b) : Object.is(a, b)),
    },
    defaultValue,
  );
}

/**
 * The same type, which passes each assigned value through `convert` before checking it.
 *
 * @example
 * const port = coercing(intTrait(80), (value: number | string) => Number(value));
 */
export function coercing<Value, Input>(
  trait: Trait<Value, unknown>,
  convert: (value: Input) => unknown,
): Trait<Value, Input> {
  return { ...trait, input: undefined, coerce: (value) => trait.coerce(convert(value as Input)) };
}

/** Something that happens: `object.fire(name, value)` tells its observers, and nothing is stored. */
export function eventTrait<Value = true>(info?: TraitInfo): EventTrait<NoInfer<Value>> {
  return { ...anyTrait<Value>(null as Value, info), kind: 'event' };
}
