import type { PreferenceChanges, PreferencesStore } from './store.js';

/** What a link needs of the tree that it keeps in step with a store. */
export interface LinkedTree {
  paths(): Iterable<string>;
  /** Makes a change that came from the store. */
  receive(path: string, value: string | null): void;
}

/** Carries changes between a tree of preferences and its store. A change stays pending until it is written. */
export class StoreLink {
  #pending = new Map<string, string | null>();
  #isScheduled = false;
  #stopWatching: (() => void) | undefined;

  constructor(
    private readonly tree: LinkedTree,
    private readonly store: PreferencesStore,
    private readonly autoSave: boolean,
    private readonly report: (error: unknown) => void,
  ) {}

  get isDirty(): boolean {
    return this.#pending.size > 0;
  }

  start(): void {
    this.#reporting(() => this.reload());
    this.#stopWatching = this.store.watch?.((changes) => {
      if (changes) this.#receive(changes);
      else this.#reporting(() => this.reload());
    }, this.report);
  }

  stop(): void {
    this.#stopWatching?.();
  }

  record(path: string, value: string | null): void {
    this.#pending.set(path, value);
    if (!this.autoSave || this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      if (this.#isScheduled) this.#reporting(() => this.save());
    });
  }

  save(): void {
    this.#isScheduled = false;
    if (!this.isDirty) return;
    const changes = this.#pending;
    this.#pending = new Map();
    try {
      this.store.write(changes);
    } catch (error) {
      this.#pending = new Map([...changes, ...this.#pending]);
      throw error;
    }
  }

  reload(): void {
    const removals = [...this.tree.paths()].map((path) => [path, null] as const);
    this.#receive(new Map<string, string | null>([...removals, ...this.store.read(this.report)]));
  }

  /** A pending change is the later one, so it wins. */
  #receive(changes: PreferenceChanges): void {
    for (const [path, value] of changes) {
      if (!this.#pending.has(path)) this.#reporting(() => this.tree.receive(path, value));
    }
  }

  #reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.report(error);
    }
  }
}
