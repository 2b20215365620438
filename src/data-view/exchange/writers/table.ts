/** A model as the rows of a file. */

import type { AbstractDataModel } from '../../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../../indices.js';
import { refuseEndless, refuseUnloaded } from '../../refusals.js';
import { inBulk, pacer } from '../../slices.js';
import type { AbstractValueType } from '../../value-types/abstract-value-type.js';
import { DateValue } from '../../value-types/date-value.js';
import { FileTextValue, QuantityValue } from '../../value-types/notation-values.js';
import { readExactly, type FileValue } from '../exact-spelling.js';
import type { WriteOptions } from '../write-options.js';

const CELLS_AT_ONCE = 2048;

export interface Cell {
  readonly value: FileValue;
  /** In full, as its value type gives it. */
  readonly text: string;
  readonly type: AbstractValueType;
}

/**
 * A cell's value type has the last word: a value keeps its kind only if its text spells it, so one of an enumeration is
 * written as its name, and a date as the clock that it is shown on has it.
 */
function cellAt(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): Cell {
  const type = model.getValueType(row, column);
  const text = type.getFullText(model, row, column);
  const held = model.getValue(row, column);
  let value: FileValue = text;
  if (text === '') value = held === '' && type instanceof FileTextValue ? '' : null;
  else if (typeof held === 'number' || typeof held === 'bigint' || typeof held === 'boolean') {
    if (type instanceof QuantityValue || text === String(held)) value = held;
  } else if (held instanceof Date) {
    const isAsHeld = type instanceof DateValue && type.timeZone === 'utc' && type.constructor === DateValue;
    const date = isAsHeld ? held : readExactly(text);
    if (date instanceof Date) value = date;
  }
  return { value, text, type };
}

export class Table {
  readonly columns: readonly ColumnIndex[];
  #reported = 0;

  constructor(
    private readonly model: AbstractDataModel,
    private readonly options: WriteOptions,
  ) {
    const all = Array.from({ length: model.getColumnCount() }, (_, index) => [index]);
    this.columns = options.columns ?? (model.hasNumberedRows ? all : [[], ...all]);
  }

  titles(): string[] {
    return this.#cellsOf([]).map(({ text }) => text);
  }

  /** The rows under the titles, a few at a time. The page runs in between. */
  async *batches(): AsyncGenerator<Cell[][]> {
    const pause = pacer(this.options.signal);
    const count = this.model.getRowCount([]);
    let batch: Cell[][] = [];
    await pause();
    for (const row of this.model.iterRows()) {
      if (row.length === 0) continue;
      if (batch.push(this.#cellsOf(row)) * Math.max(1, this.columns.length) < CELLS_AT_ONCE) continue;
      yield batch;
      batch = [];
      this.report((row[0] ?? 0) / count);
      await pause();
    }
    yield batch;
  }

  /** Progress never goes back, though a writer may start again. */
  report(fraction: number): void {
    if (fraction > this.#reported) this.options.onProgress?.((this.#reported = fraction));
  }

  #cellsOf(row: RowIndex): Cell[] {
    refuseEndless(row);
    refuseUnloaded(this.model, row);
    return inBulk(() => this.columns.map((column) => cellAt(this.model, row, column)));
  }
}
