import { describeValue, stringTrait } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { isEmptyValue, type ColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { refuse, valueAt, type CellArguments, type CheckState } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';

/** True or false, shown as a check box. */
export class BoolValue extends EditableValue.with({
  /** The text beside a checked box. */
  trueText: stringTrait(),
  /** The text beside an unchecked box. */
  falseText: stringTrait(),
}) {
  override getText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    if (isEmptyValue(value)) return '';
    return value ? this.trueText : this.falseText;
  }

  override getFullText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    return isEmptyValue(value) ? '' : String(Boolean(value));
  }

  /** @internal */
  override hasEditorValue(): boolean {
    return false;
  }

  /** @internal */
  override hasCheckState(): boolean {
    return true;
  }

  override setCheckState(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, state: CheckState): void {
    const states: Record<string, unknown> = { checked: true, unchecked: false };
    this.setEditorValue(model, row, column, states[state] ?? state);
  }

  protected override parse(text: string): unknown {
    const word = text.trim().toLowerCase();
    if (word === '') return text;
    if (word === this.falseText.toLowerCase()) return false;
    if ([this.trueText.toLowerCase(), 'true', 'yes', '1'].includes(word)) return true;
    return ['false', 'no', '0'].includes(word) ? false : text;
  }

  protected override validate(value: unknown): boolean {
    return typeof value === 'boolean' ? value : refuse(dataViewLabels.notBoolean(describeValue(value)));
  }
}
