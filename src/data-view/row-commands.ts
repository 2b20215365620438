import { AbstractCommand } from '../commands/index.js';
import { describeValue } from '../traits/index.js';
import { AbstractDataModel } from './abstract-data-model.js';
import { sourceOf } from './arrange/sort-filter-data-model.js';
import { DataViewError } from './errors.js';
import type { RowIndex } from './indices.js';
import { dataViewLabels } from './labels.js';
import { checkSpan, SHIFT_ROWS } from './models/row-store.js';
import { RowSet, type RowSetModel } from './row-set.js';

/** The model that holds the rows of `model`, and how to get from one's rows to the other's. */
function storeOf(model: unknown): [RowSetModel, (row: RowIndex) => RowIndex] {
  const [source, toSourceRow] = model instanceof AbstractDataModel ? sourceOf(model) : [];
  if (source && toSourceRow && SHIFT_ROWS in source) return [source as RowSetModel, toSourceRow];
  throw new DataViewError(
    `Rows can be inserted in and removed from a table or a tree of records, or a table of columns, not ${describeValue(model)}.`,
  );
}

function checkRow(model: AbstractDataModel, row: unknown): RowIndex {
  if (Array.isArray(row) && model.isRowValid(row as RowIndex)) return row as RowIndex;
  throw new DataViewError(`There is no row ${describeValue(row)}.`);
}

function checkList(list: unknown, what: string): unknown[] {
  if (typeof list === 'object' && list && Symbol.iterator in list) return [...(list as Iterable<unknown>)];
  throw new DataViewError(`The ${what} must be a list, not ${describeValue(list)}.`);
}

/**
 * Inserts records before the row at `index`, as one step. Undo removes the same records, wherever they are by
 * then. For a table of columns, such as a loaded file, a record is a list of values or an object of them by title.
 *
 * @example
 * stack.push(new InsertRowsCommand(view.dataModel, 0, [{ site: 'Reef', depth: 4.5 }]));
 */
export class InsertRowsCommand extends AbstractCommand {
  readonly #rows: RowSet;

  /** @param options In a tree, `parent` is the row whose children `index` counts. */
  constructor(
    readonly model: AbstractDataModel,
    index: number,
    records: Iterable<unknown>,
    { parent = [], name = dataViewLabels.insertRows }: { parent?: RowIndex; name?: string } = {},
  ) {
    super({ name });
    const [store, toSourceRow] = storeOf(model);
    if (!model.canHaveChildren(checkRow(model, parent)))
      throw new DataViewError(`Row ${describeValue(parent)} cannot have children.`);
    const [count, sourceParent] = [model.getRowCount(parent), toSourceRow(parent)];
    checkSpan(index, 0, count);
    const place = index < count ? toSourceRow([...parent, index]) : [...sourceParent, store.getRowCount(sourceParent)];
    this.#rows = RowSet.outside(store, place, checkList(records, 'records'));
  }

  /** @internal */
  get leavesNoStep(): boolean {
    return this.#rows.isEmpty;
  }

  do(): void {
    this.#rows.putIn();
  }

  undo(): void {
    this.#rows.takeOut();
  }
}

/**
 * Removes any rows as one step, with what is under them. Undo puts each back beside its old neighbours.
 *
 * @example
 * stack.push(new RemoveRowsCommand(view.dataModel, view.selection.map(([row]) => row)));
 */
export class RemoveRowsCommand extends AbstractCommand {
  readonly #rows: RowSet;

  /** @param rows In any order, and perhaps more than once. A number is a top-level row. */
  constructor(
    readonly model: AbstractDataModel,
    rows: Iterable<RowIndex | number>,
    { name = dataViewLabels.removeRows }: { name?: string } = {},
  ) {
    super({ name });
    const [store, toSourceRow] = storeOf(model);
    const checked = checkList(rows, 'rows').map((row) => checkRow(model, typeof row === 'number' ? [row] : row));
    if (checked.some((row) => row.length === 0))
      throw new DataViewError('Row [] holds the headers, and cannot be removed.');
    this.#rows = RowSet.inside(store, checked.map(toSourceRow));
  }

  /** @internal */
  get leavesNoStep(): boolean {
    return this.#rows.isEmpty;
  }

  do(): void {
    this.#rows.takeOut();
  }

  undo(): void {
    this.#rows.putIn();
  }
}
