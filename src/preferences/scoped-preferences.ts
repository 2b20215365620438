import { describeValue } from '../traits/index.js';
import type { PreferencesLoadOptions } from './decode.js';
import { PreferencesError } from './errors.js';
import { LocalStorageStore } from './local-storage-store.js';
import {
  Preferences,
  type PreferenceGetOptions,
  type PreferencesListener,
  type PreferencesOptions,
} from './preferences.js';

/** The options of a `ScopedPreferences`. `store`, `autoSave` and `onError` are for the default `application` scope. */
export interface ScopedPreferencesOptions extends PreferencesOptions {
  /** The scopes, the one that wins first. The default is `application` and `default`. */
  readonly scopes?: readonly Preferences[];
  /** The scope that is written to. The default is the first. */
  readonly primaryScopeName?: string | null;
}

function defaultScopes(options: PreferencesOptions): Preferences[] {
  const store = options.store ?? ('document' in globalThis ? new LocalStorageStore() : undefined);
  return [new Preferences({ ...options, name: 'application', store }), new Preferences({ name: 'default' })];
}

/**
 * Several trees of preferences, read in order of precedence. A path such as `default/plot.ink` means
 * one scope only, and `default/` its root. Any other path is read from all and written to the primary.
 *
 * @example
 * const preferences = new ScopedPreferences();
 * preferences.set('default/plot.ink', 'black'); // for this run
 * preferences.set('plot.ink', 'teal'); // kept in localStorage
 */
export class ScopedPreferences extends Preferences {
  /** The scopes, the one that wins first. */
  readonly scopes: readonly Preferences[];
  /** The scope that is written to. */
  readonly primaryScope: Preferences;

  constructor({ name, scopes, primaryScopeName, ...options }: ScopedPreferencesOptions = {}) {
    super({ name });
    if (scopes && options.store) throw new PreferencesError('With scopes of your own, give the store to one of them.');
    this.scopes = Object.freeze([...(scopes ?? defaultScopes(options))]);
    const [first] = this.scopes;
    if (!first || !this.scopes.every((scope) => scope instanceof Preferences)) {
      throw new PreferencesError(`The scopes must be one or more Preferences, not ${describeValue(scopes)}.`);
    }
    const repeated = this.scopes.find((scope) => scope.name && this.getScope(scope.name) !== scope);
    if (repeated) throw new PreferencesError(`Two scopes are named ${describeValue(repeated.name)}.`);
    this.primaryScope = primaryScopeName ? this.#named(primaryScopeName) : first;
  }

  /** The name of the scope that is written to. */
  get primaryScopeName(): string {
    return this.primaryScope.name;
  }

  override get dirty(): boolean {
    return this.scopes.some((scope) => scope.dirty);
  }

  /** The scope of that name, or `null`. */
  getScope(name: string): Preferences | null {
    return this.scopes.find((scope) => scope.name === name) ?? null;
  }

  /** An exact path in any scope comes before an inherited value in a higher one. */
  override get<Default = null>(path: string, options: PreferenceGetOptions<Default> = {}): string | Default {
    const [scopes, rest] = this.#all(path);
    for (const inherit of options.inherit ? [false, true] : [false]) {
      for (const scope of scopes) {
        const value = scope.get(rest, { inherit });
        if (value !== null) return value;
      }
    }
    return (options.default ?? null) as Default;
  }

  override set(path: string, value: Parameters<Preferences['set']>[1]): void {
    const [scope, rest] = this.#one(path);
    scope.set(rest, value);
  }

  override remove(path: string): void {
    const [scope, rest] = this.#one(path);
    scope.remove(rest);
  }

  override clear(path = ''): void {
    const [scope, rest] = this.#one(path);
    scope.clear(rest);
  }

  /** The keys that a node has in any scope. */
  override keys(path = ''): string[] {
    const [scopes, rest] = this.#all(path);
    return [...new Set(scopes.flatMap((scope) => scope.keys(rest)))];
  }

  /** The children that a node has in any scope. */
  override nodeNames(path = ''): string[] {
    const [scopes, rest] = this.#all(path);
    return [...new Set(scopes.flatMap((scope) => scope.nodeNames(rest)))];
  }

  /** Whether the primary scope, or the one named, has the node. */
  override nodeExists(path = ''): boolean {
    const [scope, rest] = this.#one(path);
    return scope.nodeExists(rest);
  }

  override node(path = ''): Preferences {
    const [scope, rest] = this.#one(path);
    return scope.node(rest);
  }

  /** Listens in every scope, or in the one named. */
  override addPreferencesListener(listener: PreferencesListener, path = ''): () => void {
    const [scopes, rest] = this.#all(path);
    for (const scope of scopes) scope.addPreferencesListener(listener, rest);
    return () => this.removePreferencesListener(listener, path);
  }

  override removePreferencesListener(listener: PreferencesListener, path = ''): void {
    const [scopes, rest] = this.#all(path);
    for (const scope of scopes) scope.removePreferencesListener(listener, rest);
  }

  /** Loads into the primary scope. */
  override load(source: Parameters<Preferences['load']>[0], options?: PreferencesLoadOptions): void {
    this.primaryScope.load(source, options);
  }

  /** Saves every scope, even after one has failed, and then throws the first failure. */
  override save(): void {
    const failures: unknown[] = [];
    for (const scope of this.scopes) {
      try {
        scope.save();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  override reload(): void {
    for (const scope of this.scopes) scope.reload();
  }

  override dispose(): void {
    for (const scope of this.scopes) scope.dispose();
  }

  /** The primary scope as text. */
  override toIni(): string {
    return this.primaryScope.toIni();
  }

  override dump(indent = ''): string {
    return this.scopes.map((scope) => scope.dump(indent)).join('');
  }

  #named(name: string): Preferences {
    const scope = this.getScope(name);
    if (scope) return scope;
    const names = this.scopes.map((each) => each.name).join(', ');
    throw new PreferencesError(`There is no scope ${describeValue(name)}. The scopes are: ${names}.`);
  }

  /** The scope that a path names, else the primary one, and the rest of the path. */
  #one(path: string): [Preferences, string] {
    const slash = typeof path === 'string' ? path.indexOf('/') : -1;
    return slash < 0 ? [this.primaryScope, path] : [this.#named(path.slice(0, slash)), path.slice(slash + 1)];
  }

  /** The scope that a path names, else all of them, and the rest of the path. */
  #all(path: string): [readonly Preferences[], string] {
    const [scope, rest] = this.#one(path);
    return [rest === path ? this.scopes : [scope], rest];
  }
}
