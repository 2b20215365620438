import type { AnyClass, TraitTable, WithTraits } from './declaration.js';
import { classNameOf, describeValue, TraitError } from './errors.js';
import { membersOf, recordTraits, slotOf } from './members.js';
import { observePath } from './observe-path.js';
import { announce, applyOptions, construct, defineTrait, OBSERVERS, runBatch, type Store } from './storage.js';
import type { Trait, TraitChange, TraitObserver } from './trait.js';

const asStore = (object: HasTraits) => object as unknown as Store;

/**
 * An object whose properties are typed, checked and observable.
 *
 * @example
 * class Probe extends HasTraits.with({
 *   name: stringTrait('Probe'),
 *   gain: rangeTrait(0, 10, 1),
 *   tripped: eventTrait<number>(),
 * }) {
 *   get decibels() {
 *     return 20 * Math.log10(this.gain);
 *   }
 * }
 *
 * const probe = new Probe({ gain: 2 });
 * const stop = probe.observe('decibels', ({ new: value }) => console.log(value));
 */
export class HasTraits {
  /**
   * A subclass with more traits, to extend or to use as it is. Naming an inherited trait gives it
   * another default. The subclass takes the new traits in its constructor's last argument.
   */
  static with<Base extends AnyClass, Table extends TraitTable>(this: Base, traits: Table): WithTraits<Base, Table> {
    const Subclass = class extends (this as unknown as typeof HasTraits) {};
    Object.defineProperty(Subclass, 'name', { value: this.name });
    for (const [name, trait] of Object.entries<Partial<Trait> | null | undefined>(traits)) {
      if (typeof trait?.coerce !== 'function') {
        throw new TraitError(
          `"${name}" must be declared as a trait, such as stringTrait(), not ${describeValue(trait)}.`,
        );
      }
      if (name in HasTraits.prototype)
        throw new TraitError(`"${name}" is a member of every HasTraits, so it cannot be a trait.`);
      defineTrait(Subclass.prototype, name, trait as Trait);
    }
    recordTraits(Subclass.prototype, traits);
    return Subclass as unknown as WithTraits<Base, Table>;
  }

  /**
   * @param options First values for traits and for accessors that have a setter. They are assigned
   *   before a subclass's fields exist, and nobody is notified. An unknown name throws.
   */
  constructor(options?: object) {
    if (options === undefined) return;
    if (typeof options !== 'object' || Array.isArray(options) || (options as unknown) === null) {
      throw new TraitError(`${classNameOf(this)} takes an object of options, not ${describeValue(options)}.`);
    }
    construct(asStore(this), () => applyOptions(asStore(this), options));
  }

  /**
   * Calls `observer` after each change of a trait or a getter, until the returned function is called.
   * A getter is read again whenever one of the object's traits changes.
   */
  observe<Name extends keyof this & string>(name: Name, observer: TraitObserver<this[Name]>): () => void;
  /**
   * Observes a dotted path: `color.rgba`, `font.*` (any trait or event), `tools.items` (a collection's
   * contents), `tools.items.visible`. Replacing an object on the path is a change too, and the
   * observer moves to the new object.
   */
  observe(path: '*' | `${string}.${string}`, observer: TraitObserver): () => void;
  observe(path: string, observer: TraitObserver<never>): () => void {
    return observePath(asStore(this), path, observer as TraitObserver);
  }

  /** Tells the observers of an event trait. The value is `true` unless one is given. */
  fire(name: never, value?: unknown): void;
  fire(name: string, value: unknown = true): void {
    if (membersOf(this).traits.get(name)?.kind !== 'event') {
      throw new TraitError(`${classNameOf(this)} has no event ${describeValue(name)}.`);
    }
    announce(asStore(this), [{ object: this, name, old: null, new: value }]);
  }

  /**
   * Makes several assignments to this object as one: observers hear of them when all are made, and if
   * `fn` throws, none is kept. Events and changes inside a collection are neither held back nor undone.
   */
  batch<Result>(fn: () => Result): Result {
    return runBatch(asStore(this), fn);
  }

  /**
   * Called before the observers when the trait `name` is assigned or fired, or when its collection or its
   * deep value changes inside. It costs an instance nothing, unlike observing itself. The values in
   * `change` may be shared, and must only be read.
   */
  protected traitChanged(name: string, change: TraitChange): void;
  protected traitChanged(): void {
    // For subclasses.
  }

  /**
   * Makes a constructor's own assignments like its options: a subclass has no fields yet to hear of them with.
   * @internal
   */
  protected assignQuietly(assign: () => void): void {
    construct(asStore(this), assign);
  }

  /** A trait's value for reading only, without giving this instance its own copy of a shared one. */
  protected peek<Name extends keyof this & string>(name: Name): this[Name] {
    const stored = asStore(this)[slotOf(name)];
    return stored === undefined ? this[name] : (stored as this[Name]);
  }

  /** Call this when a getter may have changed through something other than a trait. */
  protected refreshGetters(): void {
    asStore(this)[OBSERVERS]?.refreshGetters();
  }

  /** Vue wraps only objects tagged `Object`. A proxy would break identity and private fields. */
  get [Symbol.toStringTag](): string {
    return 'HasTraits';
  }
}

/** The traits of an object by name, in the order declared. */
export function traitsOf(object: HasTraits): ReadonlyMap<string, Trait> {
  return membersOf(object).traits;
}
