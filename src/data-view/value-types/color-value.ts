import { booleanTrait, Color, describeValue } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText, refuse, valueAt, type CellArguments } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';

function toColor(value: unknown): Color | null {
  if (typeof value !== 'string') return value instanceof Color ? value : null;
  try {
    return Color.fromStr(value);
  } catch {
    return null;
  }
}

/** A `Color`, shown as the cell's background and edited as text. A string that names a colour shows as one. */
export class ColorValue extends EditableValue.with({ allowEmpty: booleanTrait(false) }) {
  override getText(...cell: CellArguments): string {
    return this.getColor(...cell)?.hex() ?? plainText(valueAt(...cell));
  }

  override getEditorValue(...cell: CellArguments): string {
    return this.getText(...cell);
  }

  override getColor(...cell: CellArguments): Color | null {
    return toColor(valueAt(...cell));
  }

  protected override validate(value: unknown): Color {
    return toColor(value) ?? refuse(dataViewLabels.notColor(describeValue(value)));
  }
}
