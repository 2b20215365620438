import { booleanTrait, describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { AbstractValueType, refuse, type CellArguments } from './abstract-value-type.js';

/**
 * The base of the types that can be edited. Text goes through `parse`, and every value through
 * `validate`, on its way to the model.
 *
 * @example
 * class EvenValue extends IntValue {
 *   isValid(model, row, column, value) { return value % 2 === 0; }
 * }
 */
export class EditableValue extends AbstractValueType.with({
  /** When false, every write is refused. */
  isEditable: booleanTrait(true),
  /** Whether Delete, or entering nothing, may empty the cell. */
  allowEmpty: booleanTrait(true),
}) {
  /** Override it to refuse more values. To give the reason, throw a `DataViewSetError`. */
  isValid(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, value: unknown): boolean;
  isValid(): boolean {
    return true;
  }

  override canEdit(...[model, row, column]: CellArguments): boolean {
    return this.isEditable && model.canSetValue(row, column);
  }

  override hasEditorValue(...cell: CellArguments): boolean {
    return this.canEdit(...cell);
  }

  override setEditorValue(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, input: unknown): void {
    if (!this.canEdit(model, row, column)) refuse();
    const value = this.validate(input);
    if (!this.isValid(model, row, column, value)) refuse(dataViewLabels.invalid(describeValue(input)));
    model.setValue(row, column, value);
  }

  override setText(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, text: string): void {
    if (!this.canEdit(model, row, column)) refuse();
    this.setEditorValue(model, row, column, this.parse(text));
  }

  override clear(...[model, row, column]: CellArguments): void {
    if (!this.canEdit(model, row, column)) refuse();
    if (!this.allowEmpty) refuse(dataViewLabels.required);
    model.setValue(row, column, null);
  }

  /** The editor value that `text` spells. Throws a `DataViewSetError` if there is none. */
  protected parse(text: string): unknown {
    return text;
  }

  /** The value to store for an editor value. Throws a `DataViewSetError` if it is not of this type. */
  protected validate(value: unknown): unknown {
    return value;
  }
}
