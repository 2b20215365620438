import { classNameOf, TraitError } from './errors.js';
import { membersOf, slotOf, unknownTrait } from './members.js';
import { Observers } from './observers.js';
import { OBSERVERS, type Store } from './storage.js';
import type { TraitObserver } from './trait.js';

type Stop = () => void;

/** One object's part of a path: a name, and whether `.items` follows it. */
interface Step {
  readonly name: string;
  readonly items: boolean;
  readonly rest: readonly string[];
}

function isStore(value: unknown): value is Store {
  return typeof value === 'object' && value !== null && 'traitChanged' in value;
}

function firstStep(store: Store, [name = '', ...rest]: readonly string[]): Step | null {
  const { traits, accessors } = membersOf(store);
  const trait = traits.get(name);
  if (!trait && !accessors.has(name) && (name !== '*' || rest.length > 0)) return null;
  const items = rest[0] === 'items' && (trait ? trait.item !== undefined : Array.isArray(Reflect.get(store, name)));
  return { name, items, rest: items ? rest.slice(1) : rest };
}

/** The objects that a step leads to now. */
function targetsOf(store: Store, { name, items }: Step): unknown[] {
  const value: unknown = Reflect.get(store, name);
  return items ? [...((value ?? []) as unknown[] | Map<unknown, unknown>).values()] : [value];
}

/** Finds a misspelt name, as far along the path as there are objects to ask. */
function checkPath(store: Store, names: readonly string[]): void {
  const step = firstStep(store, names);
  if (!step) throw unknownTrait(store, names[0] ?? '');
  if (step.rest.length === 0 || step.items) return;
  const [target] = targetsOf(store, step);
  if (isStore(target)) checkPath(target, step.rest);
  else if (target !== null && target !== undefined) {
    throw new TraitError(
      `${classNameOf(store)}.${step.name} has no traits, so "${names.join('.')}" cannot be observed.`,
    );
  }
}

/**
 * A class field with a trait's name hides the trait's accessor, and its changes would go unseen.
 * Turn it into an assignment.
 */
function unhide(store: Store): void {
  const { traits } = membersOf(store);
  for (const name of Object.keys(store)) {
    if (!traits.has(name) || !(slotOf(name) in store)) continue;
    const value: unknown = Reflect.get(store, name);
    Reflect.deleteProperty(store, name);
    if (value !== undefined) Reflect.set(store, name, value);
  }
}

function listen(store: Store, name: string, observer: TraitObserver): Stop {
  if (Object.isFrozen(store)) return () => undefined;
  if (!store[OBSERVERS]) unhide(store);
  const observers = (store[OBSERVERS] ??= new Observers(store));
  // A function of its own for each call, so that one observer can be added twice and stopped once.
  const own: TraitObserver = (change) => observer(change);
  observers.add(name, own, membersOf(store).accessors.has(name));
  return () => {
    observers.delete(name, own);
    if (observers.isEmpty && store[OBSERVERS] === observers) store[OBSERVERS] = undefined;
  };
}

function follow(store: Store, names: readonly string[], observer: TraitObserver): Stop {
  const step = firstStep(store, names);
  // The objects on a path need not be of one class: one without the trait is passed over.
  if (!step) return () => undefined;

  const followed = new Map<Store, Stop>();
  const followOnly = (targets: ReadonlySet<Store>) => {
    for (const [target, stop] of followed) {
      if (targets.has(target)) continue;
      stop();
      followed.delete(target);
    }
    for (const target of targets) if (!followed.has(target)) followed.set(target, follow(target, step.rest, observer));
  };
  const reattach = () => {
    if (step.rest.length > 0) followOnly(new Set(targetsOf(store, step).filter(isStore)));
  };
  const onChange: TraitObserver = (change) => {
    reattach();
    observer(change);
  };

  const stops = [listen(store, step.name, onChange)];
  if (step.items) stops.push(listen(store, `${step.name}.items`, onChange));
  reattach();
  return () => {
    for (const stop of stops) stop();
    followOnly(new Set());
  };
}

export function observePath(store: Store, path: string, observer: TraitObserver): Stop {
  if (typeof observer !== 'function') throw new TraitError(`The observer of "${path}" must be a function.`);
  const names = path.split('.');
  checkPath(store, names);
  return follow(store, names, observer);
}
