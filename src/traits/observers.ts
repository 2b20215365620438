import { reportUncaught } from './errors.js';
import { sameItems, type TraitChange, type TraitObserver } from './trait.js';

/** The observers of one object. It is made by the first `observe` and dropped with the last. */
export class Observers {
  readonly #byName = new Map<string, Set<TraitObserver>>();
  /** The last value seen of each observed getter. */
  readonly #getterValues = new Map<string, unknown>();

  constructor(readonly object: object) {}

  get isEmpty(): boolean {
    return this.#byName.size === 0;
  }

  add(name: string, observer: TraitObserver, isGetter: boolean): void {
    let observers = this.#byName.get(name);
    if (!observers) {
      if (isGetter) this.#getterValues.set(name, this.#read(name));
      this.#byName.set(name, (observers = new Set()));
    }
    observers.add(observer);
  }

  delete(name: string, observer: TraitObserver): void {
    const observers = this.#byName.get(name);
    if (!observers?.delete(observer) || observers.size > 0) return;
    this.#byName.delete(name);
    this.#getterValues.delete(name);
  }

  notify(change: TraitChange): void {
    this.#call(change.name, change);
    this.#call('*', change);
  }

  /** Reads each observed getter again, and tells the observers of those that differ. */
  refreshGetters(): void {
    for (const [name, old] of this.#getterValues) {
      try {
        const value = this.#read(name);
        if (sameItems(old, value)) continue;
        this.#getterValues.set(name, value);
        this.#call(name, { object: this.object, name, old, new: value });
      } catch (error) {
        reportUncaught(error);
      }
    }
  }

  #read(name: string): unknown {
    return Reflect.get(this.object, name);
  }

  #call(name: string, change: TraitChange): void {
    const observers = this.#byName.get(name);
    if (!observers) return;
    // An observer added on the way waits for the next change; one removed on the way is not called.
    for (const observer of [...observers]) {
      try {
        if (observers.has(observer)) observer(change);
      } catch (error) {
        reportUncaught(error);
      }
    }
  }
}
