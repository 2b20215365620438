import { colorTrait, nullable, stringTrait, type Color } from '../../traits/index.js';
import { AbstractValueType } from './abstract-value-type.js';

/** Shows the same in every cell, whatever the model holds. */
export class ConstantValue extends AbstractValueType.with({
  text: stringTrait(),
  /** The background. */
  color: nullable(colorTrait()),
  /** The URL of an icon. */
  image: stringTrait(),
  tooltip: stringTrait(),
}) {
  override getText(): string {
    return this.text;
  }

  override getColor(): Color | null {
    return this.color;
  }

  override getImage(): string {
    return this.image;
  }

  override getTooltip(): string {
    return this.tooltip;
  }
}
