import type { ColumnKeys } from '../columns/column-keys.js';
import { ColumnLook } from '../columns/column-look.js';
import { sideOf, type ColumnOptions } from '../columns/column-options.js';
import type { ColumnChoice, ColumnLayout } from './column-layout.js';

const choiceIn = ({ width, pinned, hidden }: Partial<ColumnOptions>) => ({
  width: width ?? null,
  pinned: sideOf(pinned),
  hidden: hidden ?? false,
});

/** A format that is written out in a template is another object at each render. */
function isAlike(a: ColumnOptions, b: ColumnOptions | undefined): boolean {
  const plain = ({ format, ...rest }: ColumnOptions) => ({
    ...rest,
    format: typeof format === 'object' ? JSON.stringify(format) : format,
  });
  const [first, second] = [Object.entries(plain(a)), b ? plain(b) : {}];
  return (
    first.length === Object.keys(second).length && first.every(([name, value]) => Reflect.get(second, name) === value)
  );
}

/**
 * The columns that a page has named. A width, a pin or a place is given to the layout when it is first declared and
 * when the declaration changes, so a framework that assigns the same again does not undo what a person has chosen.
 */
export class DeclaredColumns {
  options: readonly ColumnOptions[] = [];
  /** Counts the changes of what cells show. */
  version = 0;
  #language: string | undefined;
  #looks = new Map<number, ColumnLook>();
  /** What the layout has been given, by key, in the order declared. */
  #applied = new Map<string, ReturnType<typeof choiceIn>>();
  /** Those that the looks were matched with. */
  #keys: ColumnKeys | null = null;

  /** Tells whether anything is different. */
  set(options: readonly ColumnOptions[], language: string | undefined): boolean {
    const isSame =
      options.length === this.options.length && options.every((each, at) => isAlike(each, this.options[at]));
    if (isSame && (language === this.#language || options.length === 0)) return false;
    if (language !== this.#language) this.#looks.clear();
    [this.options, this.#language, this.#keys] = [options, language, null];
    return true;
  }

  lookOf(column: number): ColumnLook | undefined {
    return this.#looks.get(column);
  }

  looks(): [column: number, look: ColumnLook][] {
    return [...this.#looks];
  }

  /** For a layout that starts afresh. */
  reset(): void {
    this.#applied.clear();
    this.#looks.clear();
    this.#keys = null;
  }

  /** @param readKeys Not called while there is nothing to look up, since it reads every title. */
  apply(layout: ColumnLayout, readKeys: () => ColumnKeys): void {
    if (this.options.length + this.#applied.size === 0 || readKeys() === this.#keys) return;
    const keys = (this.#keys = readKeys());
    const named = new Map<number, ColumnOptions>();
    for (const options of this.options) {
      const column = keys.columnOf(options.key);
      if (column !== undefined) named.set(column, { ...named.get(column), ...options });
    }
    const [oldLooks, before] = [
      new Map([...this.#looks.values()].map((look) => [look.options.key, look])),
      this.#applied,
    ];
    const lookFor = (options: ColumnOptions) => {
      const old = oldLooks.get(options.key);
      return old && isAlike(options, old.options) ? old : new ColumnLook(options, this.#language);
    };
    this.#looks = new Map([...named].map(([column, options]) => [column, lookFor(options)]));
    this.#applied = new Map([...named].map(([column, options]) => [keys.keyOf(column), choiceIn(options)]));
    this.version++;

    const changes: [number, ColumnChoice][] = [];
    for (const key of new Set([...before.keys(), ...this.#applied.keys()])) {
      const [column, old] = [keys.columnOf(key), before.get(key) ?? choiceIn({})];
      const entries = Object.entries(this.#applied.get(key) ?? choiceIn({}));
      const changed = entries.filter(([name, value]) => Reflect.get(old, name) !== value);
      if (column !== undefined && changed.length > 0) changes.push([column, Object.fromEntries(changed)]);
    }
    if (changes.length > 0) layout.change(changes);
    const oldOrder = [...before.keys()].filter((key) => this.#applied.has(key));
    if ([...this.#applied.keys()].some((key, at) => key !== oldOrder[at])) layout.permute([...named.keys()]);
  }
}
