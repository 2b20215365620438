/**
 * A model as it was at one moment, for work that runs in slices. The copy is itself made in slices. A built-in
 * model warns before it writes or removes a row, which is then copied ahead of its turn, so neither a feed nor
 * an edit holds the page. Any other change has the copy finished, or made again, at once.
 */

import { AbstractDataModel } from './abstract-data-model.js';
import { Level } from './arrange/level.js';
import { catchUp, sourceIndicesOf, sourceOf } from './arrange/sort-filter-data-model.js';
import type { WriteOptions } from './exchange/write-options.js';
import { indicesOf } from './identity/row-moves.js';
import { trackerOf, whenFollowed, type ChangeWarning, type ModelFollower } from './identity/tracker.js';
import { ROW_HEADER, toColumnIndex, type ColumnIndex, type RowIndex } from './indices.js';
import { TableDataModel } from './models/table-data-model.js';
import { refuseCell, refuseEndless, refuseUnloaded } from './refusals.js';
import { inBulk, runInSlices, runNow, type Work } from './slices.js';
import type { AbstractValueType } from './value-types/abstract-value-type.js';
import { BoolValue } from './value-types/bool-value.js';
import { DateValue } from './value-types/date-value.js';
import { FileTextValue, QuantityValue } from './value-types/notation-values.js';
import { AnyNumberValue, FloatValue, IntValue } from './value-types/number-values.js';
import { TextValue } from './value-types/text-value.js';

const CELLS_AT_ONCE = 4096;

/** The types whose text depends on the value alone. Any other may read more of its model, so its text is copied too. */
const SELF_CONTAINED = new Set<unknown>([
  TextValue,
  IntValue,
  FloatValue,
  AnyNumberValue,
  BoolValue,
  DateValue,
  FileTextValue,
  QuantityValue,
]);

type Cell = readonly [value: unknown, type: AbstractValueType, text: string | null];

class FrozenColumn {
  readonly values: unknown[] = [];
  readonly texts: (string | null)[] = [];
  /** Only those that differ from the first. */
  readonly #types: AbstractValueType[] = [];
  #type: AbstractValueType | undefined;

  push([value, type, text]: Cell): void {
    const at = this.values.push(value) - 1;
    this.#type ??= type;
    if (type !== this.#type) this.#types[at] = type;
    if (text !== null) this.texts[at] = text;
  }

  typeAt(at: number): AbstractValueType {
    const [type, text] = [(this.#types[at] ?? this.#type) as AbstractValueType, this.texts[at]];
    if (typeof text !== 'string') return type;
    return Object.create(type, {
      getText: { value: () => text },
      getFullText: { value: () => text },
    }) as AbstractValueType;
  }
}

/** Rows are numbered in the order that they were copied. The headers are apart, so that numbers stay unboxed. */
class FrozenModel extends AbstractDataModel {
  readonly headers = new Map<number, FrozenColumn>();
  readonly cells = new Map<number, FrozenColumn>();
  /** The numbers of each row's children, with -1 for the root. A flat table has none. */
  readonly children = new Map<number, number[]>();
  count = 0;
  readonly #shape: { columnCount: number; hasNumberedRows: boolean };

  constructor(model: AbstractDataModel) {
    super();
    this.#shape = { columnCount: model.getColumnCount(), hasNumberedRows: model.hasNumberedRows };
  }

  override get hasNumberedRows(): boolean {
    return this.#shape.hasNumberedRows;
  }

  override get isTree(): boolean {
    return this.children.size > 1;
  }

  getColumnCount(): number {
    return this.#shape.columnCount;
  }

  canHaveChildren(row: RowIndex): boolean {
    return row.length === 0 || this.children.has(this.#numberOf(row));
  }

  getRowCount(row: RowIndex): number {
    return this.children.get(this.#numberOf(row))?.length ?? (row.length === 0 ? this.count : 0);
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    return this.#columnOf(row, column).values[Math.max(0, this.#numberOf(row))];
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    return this.#columnOf(row, column).typeAt(Math.max(0, this.#numberOf(row)));
  }

  #columnOf(row: RowIndex, column: ColumnIndex): FrozenColumn {
    return (row.length === 0 ? this.headers : this.cells).get(column[0] ?? ROW_HEADER) ?? refuseCell(row, column);
  }

  #numberOf(row: RowIndex): number {
    let number = -1;
    for (const index of row) number = this.children.get(number)?.[index] ?? index;
    return number;
  }
}

/** One attempt at a copy. */
class Copy {
  readonly frozen: FrozenModel;
  readonly work: Work;
  /** For a flat table: its rows by id, which lets it change while it is copied. */
  readonly level: Level | null;
  readonly #source: AbstractDataModel;
  readonly #columns: readonly (readonly [ColumnIndex, FrozenColumn])[];
  readonly #ahead = new Map<number, Cell[]>();

  constructor(
    private readonly model: AbstractDataModel,
    { columns, headings }: Pick<WriteOptions, 'columns' | 'headings'>,
  ) {
    const [source, toSourceRow] = sourceOf(model);
    const frozen = (this.frozen = new FrozenModel(model));
    const all = Array.from({ length: model.getColumnCount() + 1 }, (_, at) => at - 1);
    const numbers = new Set(columns?.map((column) => column[0] ?? ROW_HEADER) ?? all);
    this.#source = source;
    this.#columns = Array.from(numbers, (number) => [toColumnIndex(number), new FrozenColumn()] as const);
    for (const [at, cell] of this.#read([]).entries()) {
      const [[number = ROW_HEADER], cells] = this.#columns[at] as [ColumnIndex, FrozenColumn];
      frozen.cells.set(number, cells);
      const heading = headings?.[columns?.findIndex((column) => (column[0] ?? ROW_HEADER) === number) ?? -1];
      frozen.headers.set(number, new FrozenColumn());
      frozen.headers.get(number)?.push(typeof heading === 'string' ? [heading, new TextValue(), null] : cell);
    }
    const isFlat = source instanceof TableDataModel && !source.isTree;
    this.level = isFlat ? new Level(source.getRowCount([])) : null;
    this.work = this.level ? this.#copyFlat(this.level, sourceIndicesOf(model)) : this.#copyTree([], -1, toSourceRow);
  }

  /** Copies rows of a flat table before their turn. */
  save(level: Level, rows: readonly RowIndex[]): void {
    for (const row of rows) {
      const id = level.at(row[0] ?? 0);
      if (!this.#ahead.has(id))
        this.#ahead.set(
          id,
          inBulk(() => this.#read(row)),
        );
    }
  }

  hasSaved(index: number): boolean {
    return this.level !== null && this.#ahead.has(this.level.at(index));
  }

  #read(row: RowIndex): Cell[] {
    const source = this.#source;
    refuseUnloaded(source, row);
    return this.#columns.map(([column]) => {
      const type = source.getValueType(row, column);
      const text = SELF_CONTAINED.has(type.constructor) ? null : type.getFullText(source, row, column);
      return [source.getValue(row, column), type, text];
    });
  }

  /** Tells whether it is time to yield. */
  #add(cells: readonly Cell[]): boolean {
    cells.forEach((cell, at) => this.#columns[at]?.[1].push(cell));
    return ++this.frozen.count % Math.ceil(CELLS_AT_ONCE / (cells.length + 1)) === 0;
  }

  *#copyFlat(level: Level, ids: Uint32Array): Work {
    for (const id of ids) if (this.#add(this.#ahead.get(id) ?? this.#read(level.rowOf(id)))) yield;
  }

  *#copyTree(parent: RowIndex, number: number, toSourceRow: (row: RowIndex) => RowIndex): Work {
    refuseEndless(parent);
    const children: number[] = [];
    this.frozen.children.set(number, children);
    for (let index = 0, count = this.model.getRowCount(parent); index < count; index++) {
      const [row, own] = [[...parent, index], this.frozen.count];
      children.push(own);
      if (this.#add(this.#read(toSourceRow(row)))) yield;
      if (this.model.canHaveChildren(row)) yield* this.#copyTree(row, own, toSourceRow);
    }
  }
}

/**
 * A read-only copy of a model's rows, in its order. It is of the moment of the call, unless the page changes
 * data in place and says so afterwards: then it is of that moment.
 * Only the `columns` of the options are read.
 */
export async function snapshotOf(
  model: AbstractDataModel,
  { signal, ...chosen }: WriteOptions = {},
): Promise<AbstractDataModel> {
  catchUp(model, true);
  let copy = new Copy(model, chosen);
  const outcome: { isDone: boolean; errors: unknown[] } = { isDone: false, errors: [] };
  /** What goes wrong must not reach whoever is changing the model. */
  const attempt = (action: () => void) => {
    try {
      if (!outcome.isDone) action();
    } catch (error) {
      outcome.errors.push(error);
      outcome.isDone = true;
    }
  };
  const finish = (isAfresh: boolean) =>
    attempt(() => {
      if (isAfresh) copy = new Copy(model, chosen);
      runNow(copy.work);
      outcome.isDone = true;
    });
  // Every sort and filter must first have followed the change.
  const restart = () =>
    whenFollowed(() => {
      attempt(() => catchUp(model, true));
      finish(true);
    });
  const warning: ChangeWarning = (rows) => {
    const { level } = copy;
    if (rows && level) attempt(() => copy.save(level, rows));
    // Before new data is given, its records may have been changed in place.
    else finish(rows === null);
  };
  const follower: ModelFollower = {
    valuesChanged([[first], , [last]]) {
      if (first === undefined || first !== last || !copy.hasSaved(first)) restart();
    },
    rowsChanged({ moves, parent }) {
      const shift = parent && moves?.(parent)?.shift;
      if (shift && copy.level && indicesOf(shift.removed).every((index) => copy.hasSaved(index)))
        copy.level.shift(shift);
      else restart();
    },
  };
  const rearranged: ModelFollower = {
    valuesChanged: () => undefined,
    rowsChanged() {
      if (!copy.level) restart();
    },
  };
  function* whole(): Work {
    yield* copy.work;
    outcome.isDone = true;
  }
  const [source] = sourceOf(model);
  trackerOf(source).add(follower);
  trackerOf(source).warnings.add(warning);
  if (model !== source) trackerOf(model).add(rearranged);
  try {
    await runInSlices(whole(), () => outcome.isDone || signal?.aborted === true);
  } finally {
    trackerOf(source).delete(follower);
    trackerOf(source).warnings.delete(warning);
    trackerOf(model).delete(rearranged);
  }
  signal?.throwIfAborted();
  if (outcome.errors.length > 0) throw outcome.errors[0];
  return copy.frozen;
}
