/**
 * Each preference is an item of its own. Web Storage has no lock between tabs, so with one item for
 * all, two tabs that saved at the same moment would each write a copy that lacked the other's change.
 */

import { describeValue } from '../traits/index.js';
import { PreferencesStoreError } from './errors.js';
import type { PreferenceChanges, PreferencesStore } from './store.js';

const VERSION = 1;

type Report = (error: Error) => void;

/** The options of a `LocalStorageStore`. */
export interface LocalStorageStoreOptions {
  /** Keeps applications of one origin apart. The default is `'enable-elements.preferences'`. */
  readonly prefix?: string;
  /** The default is `localStorage`. */
  readonly storage?: Storage;
}

/** The value in an item, or `undefined` if it is corrupt or of a later version. */
function decode(item: string): string | undefined {
  try {
    const { version, value } = JSON.parse(item) as Record<string, unknown>;
    return version === VERSION && typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps preferences in Web Storage, in step between the tabs of one origin. */
export class LocalStorageStore implements PreferencesStore {
  readonly #name: string;
  readonly #prefix: string;
  readonly #storage: Storage | undefined;

  constructor({ prefix = 'enable-elements.preferences', storage }: LocalStorageStoreOptions = {}) {
    // Encoded, so that the prefix "a" does not see the items of the prefix "a:b".
    this.#name = encodeURIComponent(prefix);
    this.#prefix = `${this.#name}:`;
    this.#storage = storage;
  }

  read(report: Report): ReadonlyMap<string, string> {
    const storage = this.#open();
    const values = new Map<string, string>();
    for (const key of Array.from({ length: storage.length }, (_, index) => storage.key(index))) {
      const value = key?.startsWith(this.#prefix) ? this.#readItem(key, report) : null;
      if (key && typeof value === 'string') values.set(key.slice(this.#prefix.length), value);
    }
    return values;
  }

  write(changes: PreferenceChanges): void {
    const storage = this.#open();
    const undo: [key: string, item: string | null][] = [];
    const put = (key: string, item: string | null) => {
      if (item === null) storage.removeItem(key);
      else storage.setItem(key, item);
    };
    const change = (key: string, item: string | null) => {
      const previous = storage.getItem(key);
      put(key, item);
      undo.unshift([key, previous]);
    };
    try {
      // Removals go first, since they make room.
      for (const [path, value] of [...changes].sort((a, b) => Number(b[1] === null) - Number(a[1] === null))) {
        const previous = storage.getItem(this.#prefix + path);
        if (previous !== null && decode(previous) === undefined) change(this.#keyOfCopy(path), previous);
        change(this.#prefix + path, value === null ? null : JSON.stringify({ version: VERSION, value }));
      }
    } catch (cause) {
      for (const [key, item] of undo) put(key, item);
      const state = (cause as Error).name === 'QuotaExceededError' ? 'is full' : 'refused them';
      throw new PreferencesStoreError(`Preferences were not saved: the browser's storage ${state}.`, cause);
    }
  }

  watch(listener: (changes: PreferenceChanges | null) => void, report: Report): () => void {
    const onStorage = ({ key, storageArea }: StorageEvent) => {
      if (storageArea !== this.#open()) return;
      if (key === null) listener(null);
      if (!key?.startsWith(this.#prefix)) return;
      // The event's own value may be older than one that this tab has written since.
      const value = this.#readItem(key, report);
      if (value !== undefined) listener(new Map([[key.slice(this.#prefix.length), value]]));
    };
    const scope = globalThis as Partial<Pick<Window, 'addEventListener' | 'removeEventListener'>>;
    scope.addEventListener?.('storage', onStorage);
    return () => scope.removeEventListener?.('storage', onStorage);
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'LocalStorageStore';
  }

  /** Where storage is blocked, even reading the `localStorage` property throws. */
  #open(): Storage {
    let cause: unknown;
    try {
      const storage = this.#storage ?? (globalThis as { localStorage?: Storage | null }).localStorage;
      if (storage) return storage;
    } catch (error) {
      cause = error;
    }
    throw new PreferencesStoreError("Preferences cannot be kept: the browser's storage is blocked or missing.", cause);
  }

  /** `null` if there is no such item, and `undefined` if it is unreadable. */
  #readItem(key: string, report: Report): string | null | undefined {
    const item = this.#open().getItem(key);
    const value = item === null ? null : decode(item);
    if (value === undefined) {
      const problem = 'is corrupt or from a later version, so it was skipped';
      report(new PreferencesStoreError(`The stored item ${JSON.stringify(key)} ${problem}: ${describeValue(item)}.`));
    }
    return value;
  }

  #keyOfCopy(path: string): string {
    for (let count = 1; ; count++) {
      const key = `${this.#name}/unreadable-${count}:${path}`;
      if (this.#open().getItem(key) === null) return key;
    }
  }
}
