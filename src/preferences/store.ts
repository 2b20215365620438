/** New values by full path. `null` removes a preference. */
export type PreferenceChanges = ReadonlyMap<string, string | null>;

/**
 * Where preferences are kept between runs. It is given changes and never the whole tree, so that two
 * programs which share it keep each other's keys.
 */
export interface PreferencesStore {
  /** Every preference by full path. It throws if nothing can be read, and reports what it has to skip. */
  read(report: (error: Error) => void): ReadonlyMap<string, string>;
  /** Makes all of the changes, or throws and makes none. */
  write(changes: PreferenceChanges): void;
  /** Tells of changes made elsewhere, until the returned function is called. `null` means read again. */
  watch?(listener: (changes: PreferenceChanges | null) => void, report: (error: Error) => void): () => void;
}

/** A store that lasts as long as the program. Preferences that share one stay in step. */
export class MemoryStore implements PreferencesStore {
  readonly #values: Map<string, string>;
  readonly #listeners = new Set<(changes: PreferenceChanges) => void>();

  /** @param values The first values, by full path. */
  constructor(values: Readonly<Record<string, string>> = {}) {
    this.#values = new Map(Object.entries(values));
  }

  read(): ReadonlyMap<string, string> {
    return new Map(this.#values);
  }

  write(changes: PreferenceChanges): void {
    for (const [path, value] of changes) {
      if (value === null) this.#values.delete(path);
      else this.#values.set(path, value);
    }
    for (const listener of this.#listeners) listener(changes);
  }

  watch(listener: (changes: PreferenceChanges) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'MemoryStore';
  }
}
