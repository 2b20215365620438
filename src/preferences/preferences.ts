import { describeValue, reportUncaught } from '../traits/index.js';
import { decodeIni, type PreferencesLoadOptions } from './decode.js';
import { PreferencesError } from './errors.js';
import { parseIni } from './ini-parser.js';
import { editIni } from './ini-writer.js';
import { joinPath, splitKey, splitPath } from './paths.js';
import { StoreLink } from './store-link.js';
import type { PreferencesStore } from './store.js';

/** Told of a change to one of a node's own keys. `null` means that the key was, or is now, absent. */
export type PreferencesListener = (node: Preferences, key: string, old: string | null, value: string | null) => void;

/** The options of a `Preferences`. */
export interface PreferencesOptions {
  /** The name by which a `ScopedPreferences` knows this scope. */
  readonly name?: string;
  /** Where the preferences are read from at once, and saved to. */
  readonly store?: PreferencesStore;
  /** Whether changes are saved by themselves, once the running code has finished. The default is true. */
  readonly autoSave?: boolean;
  /** Told when the store fails and there is no caller to throw to. By default that is an uncaught error. */
  readonly onError?: (error: Error) => void;
}

/** The options of `Preferences.get`. */
export interface PreferenceGetOptions<Default = null> {
  /** What to give when there is no such preference. */
  readonly default?: Default;
  /** Whether a missing `a.b.key` is looked for as `a.key`, and then as `key`. */
  readonly inherit?: boolean;
}

function textOf(path: string, value: unknown): string {
  const isText = value !== null && !['undefined', 'function', 'symbol'].includes(typeof value);
  if (isText && typeof (value as object).toString === 'function') {
    const text = (value as { toString(): string }).toString();
    if (typeof value === 'string' || !text.startsWith('[object ')) return text;
  }
  throw new PreferencesError(`${describeValue(path)} cannot be set to ${describeValue(value)}, which has no text.`);
}

/**
 * A tree of settings. Each node holds strings by key, and a dotted path leads from it to the nodes below.
 *
 * @example
 * const preferences = new Preferences({ store: new LocalStorageStore({ prefix: 'my-app' }) });
 * preferences.set('plot.grid.spacing', 10);
 * preferences.get('plot.grid.spacing'); // '10'
 */
export class Preferences {
  /** A root's name is its scope's. Any other node's is the last part of its path. */
  readonly name: string;
  /** The store that this root was given, or `null`. */
  readonly store: PreferencesStore | null;

  #parent: Preferences | null = null;
  #link: StoreLink | undefined;
  readonly #values = new Map<string, string>();
  readonly #children = new Map<string, Preferences>();
  readonly #listeners = new Set<PreferencesListener>();

  constructor({ name = '', store, autoSave = true, onError = reportUncaught }: PreferencesOptions = {}) {
    this.name = name;
    this.store = store ?? null;
    if (!store) return;
    const tree = {
      paths: () => [...this.#entries('')].map(([path]) => path),
      receive: (path: string, value: string | null) => this.#assign(path, value, false),
    };
    this.#link = new StoreLink(tree, store, autoSave, (error) => onError(error as Error));
    this.#link.start();
  }

  /** The node above, or `null` for a root. */
  get parent(): Preferences | null {
    return this.#parent;
  }

  /** The dotted path from the root, whose own path is `''`. */
  get path(): string {
    return this.#parent ? joinPath(this.#parent.path, this.name) : '';
  }

  /** Whether the tree has changes that its store has not taken. */
  get dirty(): boolean {
    return this.#link?.isDirty ?? false;
  }

  /** The value at `path`, else the default, else `null`. It creates nothing. */
  get<Default = null>(path: string, options: PreferenceGetOptions<Default> = {}): string | Default {
    const [nodes, key] = splitKey(path);
    for (let depth = nodes.length; depth >= (options.inherit ? 0 : nodes.length); depth--) {
      const node = this.#find(nodes.slice(0, depth));
      const value = node && node.#values.get(key);
      if (value !== undefined) return value;
    }
    return (options.default ?? null) as Default;
  }

  /** Stores `value` as a string, and creates the nodes on the way. */
  set(path: string, value: string | number | boolean | { toString(): string }): void {
    this.#assign(path, textOf(path, value));
  }

  /** Drops the preference at `path`, if there is one. */
  remove(path: string): void {
    this.#assign(path, null);
  }

  /** Drops a node's own keys. The nodes below it keep theirs. */
  clear(path = ''): void {
    for (const key of this.keys(path)) this.#assign(joinPath(path, key), null);
  }

  /** A node's keys, or none if there is no such node. */
  keys(path = ''): string[] {
    const node = this.#find(splitPath(path));
    return node ? [...node.#values.keys()] : [];
  }

  /** The names of a node's children, or none if there is no such node. */
  nodeNames(path = ''): string[] {
    const node = this.#find(splitPath(path));
    return node ? [...node.#children.keys()] : [];
  }

  /** Whether there is a node at `path`. */
  nodeExists(path = ''): boolean {
    return this.#find(splitPath(path)) !== undefined;
  }

  /** The node at `path`, created if it is missing. */
  node(path = ''): Preferences {
    return this.#create(splitPath(path));
  }

  /** Tells `listener` of each change to the node's own keys, until it is removed or the result is called. */
  addPreferencesListener(listener: PreferencesListener, path = ''): () => void {
    if (typeof listener !== 'function') {
      throw new PreferencesError(`A listener must be a function, not ${describeValue(listener)}.`);
    }
    this.node(path).#listeners.add(listener);
    return () => this.removePreferencesListener(listener, path);
  }

  /** Stops telling `listener` of changes to the node. */
  removePreferencesListener(listener: PreferencesListener, path = ''): void {
    const node = this.#find(splitPath(path));
    if (node) node.#listeners.delete(listener);
  }

  /** Adds the preferences of an INI file below this node. If the file has an error, nothing changes. */
  load(source: string | ArrayBuffer | ArrayBufferView, options: PreferencesLoadOptions = {}): void {
    const { entries, sectionEnds } = parseIni(decodeIni(source, options), options.onWarning ?? console.warn);
    for (const path of entries.keys()) splitPath(joinPath(this.path, path));
    for (const path of sectionEnds.keys()) this.node(path);
    for (const [path, { value }] of entries) this.#assign(path, value);
  }

  /** Writes the tree's changes to its store, if it has one. If that throws, they wait for the next save. */
  save(): void {
    this.#link?.save();
  }

  /** Takes in what the store holds now. Changes that have not been saved are kept. */
  reload(): void {
    this.#link?.reload();
  }

  /** Stops following the store, which otherwise keeps the tree alive. */
  dispose(): void {
    this.#link?.stop();
  }

  /** Everything at and below this node, as text that `load` reads. */
  toIni(): string {
    return editIni(parseIni(''), new Map(this.#entries('')));
  }

  /** An indented outline of the nodes and their values, for debugging. */
  dump(indent = ''): string {
    const values = [...this.#values].map(([key, value]) => `${indent}  ${key} = ${JSON.stringify(value)}\n`);
    const children = [...this.#children.values()].map((child) => child.dump(`${indent}  `));
    return [`${indent}[${this.name}]\n`, ...values, ...children].join('');
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Preferences';
  }

  *#entries(prefix: string): Generator<[path: string, value: string]> {
    for (const [key, value] of this.#values) yield [joinPath(prefix, key), value];
    for (const [name, child] of this.#children) yield* child.#entries(joinPath(prefix, name));
  }

  #find(names: readonly string[]): Preferences | undefined {
    return names.reduce<Preferences | undefined>((node, name) => node && node.#children.get(name), this);
  }

  #create(names: readonly string[]): Preferences {
    return names.reduce<Preferences>((node, name) => {
      let child = node.#children.get(name);
      if (!child) {
        node.#children.set(name, (child = new Preferences({ name })));
        child.#parent = node;
        child.#link = node.#link;
      }
      return child;
    }, this);
  }

  /** The one place where a value changes. */
  #assign(path: string, value: string | null, isOurs = true): void {
    const [names, key] = splitKey(path);
    const node = value === null ? this.#find(names) : this.#create(names);
    const old = (node && node.#values.get(key)) ?? null;
    if (!node || old === value) return;
    if (value === null) node.#values.delete(key);
    else node.#values.set(key, value);
    if (isOurs) this.#link?.record(joinPath(node.path, key), value);
    for (const listener of [...node.#listeners]) {
      try {
        if (node.#listeners.has(listener)) listener(node, key, old, value);
      } catch (error) {
        reportUncaught(error);
      }
    }
  }
}
