import { AbstractCommand } from '../commands/index.js';
import type { AbstractDataModel } from './abstract-data-model.js';
import type { TypeOf } from './arrange/text-filter.js';
import { withMembers } from './columns/column-look.js';
import { DataViewSetError } from './errors.js';
import type { BoundCell } from './identity/cell-mark.js';
import { isEmptyValue, type ColumnIndex, type RowIndex } from './indices.js';
import { dataViewLabels } from './labels.js';
import type { CheckState } from './value-types/abstract-value-type.js';

/** What to enter in one cell: text (empty text clears it), an editor value, or a check state. */
export type CellEdit = { readonly row: RowIndex; readonly column: ColumnIndex } & (
  { readonly text: string } | { readonly value: unknown } | { readonly checkState: CheckState }
);

/** One value that an edit changes. The row is where the record was when the command was made. */
export interface CellChange {
  readonly row: RowIndex;
  readonly column: ColumnIndex;
  readonly oldValue: unknown;
  readonly value: unknown;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  return Object.is(a, b) || (isEmptyValue(a) && isEmptyValue(b));
}

interface EditOptions {
  readonly name?: string;
  /** @internal The value types of a view, where its columns have their own. */
  readonly typeOf?: TypeOf;
}

/**
 * Edits any number of cells as one step: all of them, or none. Undo goes to the same records, wherever
 * they are by then. A refusal is a `DataViewSetError` that names the cell, and whose `cause` is
 * the refusal of the value type or the model.
 *
 * @example
 * stack.push(new EditCellsCommand(model, [{ row: [3], column: [1], text: '2.5' }]));
 */
export class EditCellsCommand extends AbstractCommand {
  readonly #changes: CellChange[] = [];
  /** One for each change. */
  readonly #writers: BoundCell[] = [];
  #typeOf: TypeOf | null;

  /** Checks every edit with its value type, and throws if one is refused. */
  constructor(
    readonly model: AbstractDataModel,
    edits: Iterable<CellEdit>,
    options: EditOptions = {},
  ) {
    const { name = dataViewLabels.edit, typeOf = (...cell) => model.getValueType(...cell) } = options;
    super({ name });
    this.#typeOf = typeOf;
    const setValue: AbstractDataModel['setValue'] = (row, column, value) => {
      if (!model.canSetValue(row, column)) throw new DataViewSetError(dataViewLabels.readOnly);
      const oldValue = model.getValue(row, column);
      if (isSame(oldValue, value)) return;
      this.#writers.push(model.bindCell(row, column));
      this.#changes.push({ row, column, oldValue, value });
    };
    // Value types are given this, so that they check without changing.
    const draft = withMembers(model, { setValue });
    for (const edit of edits) {
      const { row, column } = edit;
      const type = typeOf(row, column);
      try {
        if ('checkState' in edit) type.setCheckState(draft, row, column, edit.checkState);
        else if ('value' in edit) type.setEditorValue(draft, row, column, edit.value);
        // Text that is already there is no edit, even in a cell that would refuse it.
        else if (edit.text === type.getFullText(model, row, column)) continue;
        else if (edit.text === '') type.clear(draft, row, column);
        else type.setText(draft, row, column, edit.text);
      } catch (error) {
        throw this.#refusal(edit, error);
      }
    }
    // It may be a view's, which a stack must not keep alive.
    this.#typeOf = null;
  }

  /** What the edits come to. If there is nothing, the command need not be pushed. */
  get changes(): readonly CellChange[] {
    return this.#changes;
  }

  /**
   * The changes with the rows and columns that their cells have now, less those that are gone.
   * @internal
   */
  static changesNow(command: EditCellsCommand): CellChange[] {
    return command.#changes.flatMap((change, index) => {
      const item = command.#writers[index]?.locate?.();
      return item === null ? [] : item ? { ...change, row: item[0], column: item[1] } : change;
    });
  }

  do(): void {
    this.#write([...this.#changes.keys()], 'value', 'oldValue');
  }

  undo(): void {
    this.#write([...this.#changes.keys()].reverse(), 'oldValue', 'value');
  }

  #write(order: number[], to: 'value' | 'oldValue', from: typeof to): void {
    for (const [step, index] of order.entries()) {
      const change = this.#changes[index] as CellChange;
      try {
        this.#writers[index]?.(change[to]);
      } catch (error) {
        for (const done of order.slice(0, step).reverse()) this.#writers[done]?.(this.#changes[done]?.[from]);
        throw this.#refusal(change, error);
      }
    }
  }

  #refusal({ row, column }: Pick<CellChange, 'row' | 'column'>, cause: unknown): DataViewSetError {
    const { model } = this;
    const textAt = (...cell: [RowIndex, ColumnIndex]) =>
      (this.#typeOf?.(...cell) ?? model.getValueType(...cell)).getText(model, ...cell);
    const rowName = model.isRowValid(row) ? textAt(row, []) : '';
    const reason = cause instanceof Error ? cause.message : String(cause);
    return new DataViewSetError(dataViewLabels.inCell(rowName || row.join('.'), textAt([], column), reason), { cause });
  }
}
