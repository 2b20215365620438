import { anyTrait, booleanTrait, describeValue, functionTrait, listTrait, type Color } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText, refuse, valueAt, type CellArguments, type ValueChoice } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';

/** One of a list of values, picked from a menu. */
export class EnumValue extends EditableValue.with({
  values: listTrait(anyTrait(null)),
  /** The text of a value. */
  format: functionTrait<(value: never) => string>(plainText),
  /** The background of a value. */
  colors: functionTrait<(value: never) => Color | null>(),
  /** The URL of a value's icon. */
  images: functionTrait<(value: never) => string>(),
  allowEmpty: booleanTrait(false),
}) {
  override getText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    return this.values.includes(value) ? this.format(value as never) : plainText(value);
  }

  /** @internal */
  override getChoices(): readonly ValueChoice[] {
    return this.values.map((value) => ({ value, text: this.format(value as never) }));
  }

  override getColor(...cell: CellArguments): Color | null {
    return this.colors?.(valueAt(...cell) as never) ?? null;
  }

  override getImage(...cell: CellArguments): string {
    return this.images?.(valueAt(...cell) as never) ?? '';
  }

  protected override parse(text: string): unknown {
    const choices = this.getChoices();
    const loose = (each: string) => each.trim().toLowerCase();
    const choice =
      choices.find((each) => each.text === text) ?? choices.find((each) => loose(each.text) === loose(text));
    return choice ? choice.value : text;
  }

  protected override validate(value: unknown): unknown {
    if (this.values.includes(value)) return value;
    const choices = describeValue(this.getChoices().map(({ text }) => text));
    return refuse(dataViewLabels.notChoice(describeValue(value), choices.slice(1, -1)));
  }
}
