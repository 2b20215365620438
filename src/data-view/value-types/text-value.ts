import { describeValue } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { refuse, type CellArguments } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';

/** A string, kept exactly as it is typed. */
export class TextValue extends EditableValue {
  override clear(...cell: CellArguments): void {
    this.setText(...cell, '');
  }

  protected override validate(value: unknown): string {
    if (typeof value !== 'string') refuse(dataViewLabels.invalid(describeValue(value)));
    return value === '' && !this.allowEmpty ? refuse(dataViewLabels.required) : value;
  }
}
