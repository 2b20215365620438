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
  /** @internal */
  override getText(): string {
    return this.text;
  }

  /** @internal */
  override getColor(): Color | null {
    return this.color;
  }

  /** @internal */
  override getImage(): string {
    return this.image;
  }

  /** @internal */
  override getTooltip(): string {
    return this.tooltip;
  }
}
