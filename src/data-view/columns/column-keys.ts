import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { trackerOf } from '../identity/tracker.js';
import { ROW_HEADER, toColumnIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { plainText } from '../value-types/abstract-value-type.js';

/** It is stored in view states, so it does not follow the label. */
const ROW_NUMBERS = '#';

/**
 * The names by which a model's columns go, as they are at one moment. A column's key is what it reads from a record,
 * or else its title. A title also serves where it is nobody's key. The second of two alike is `Title (2)`.
 */
export class ColumnKeys {
  readonly #keys = new Map<number, string>();
  readonly #columns = new Map<string, number>();

  constructor(model: AbstractDataModel) {
    const known = trackerOf(model).readColumns?.();
    const numbers = [...Array.from({ length: model.getColumnCount() }, (_, column) => column), ROW_HEADER];
    const titles = numbers.map((column) =>
      column === ROW_HEADER && model.hasNumberedRows
        ? ROW_NUMBERS
        : plainText(model.getValue([], toColumnIndex(column))),
    );
    const repeats = new Map<string, number>();
    for (const [at, column] of numbers.entries()) {
      const read = known?.[column + 1]?.key;
      const name = typeof read === 'string' || typeof read === 'number' ? String(read) : (titles[at] ?? '');
      let key = name;
      while (this.#columns.has(key)) key = `${name} (${repeats.set(name, (repeats.get(name) ?? 1) + 1).get(name)})`;
      this.#columns.set(key, column);
      this.#keys.set(column, key);
    }
    for (const [at, title] of titles.entries())
      if (!this.#columns.has(title)) this.#columns.set(title, numbers[at] ?? 0);
  }

  keyOf(column: number): string {
    return this.#keys.get(column) ?? '';
  }

  /** A column's number, with -1 for the row header. */
  columnOf(key: string): number | undefined {
    return this.#columns.get(key);
  }

  has(key: string): boolean {
    return this.#columns.has(key);
  }

  /** The key of the column that goes by `name`. Throws if there is none. */
  check(name: string): string {
    const column = this.columnOf(name);
    if (column === undefined) throw new DataViewError(this.explainMissing(name));
    return this.keyOf(column);
  }

  explainMissing(name: string): string {
    const keys = [...this.#keys.values()].filter((key) => key !== ROW_NUMBERS && key !== '');
    const listed = keys.slice(0, 20).map((key) => describeValue(key));
    return dataViewLabels.noSuchKey(describeValue(name), listed.join(', ') + (keys.length > 20 ? ', …' : ''));
  }
}
