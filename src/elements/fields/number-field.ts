import { property } from 'lit/decorators/property.js';
import { coercing, nullable, numberTrait, type Trait } from '../../traits/index.js';
import { FieldElement } from './field-element.js';

/** A number, which frameworks and attributes give as text. */
export const NUMBER: Trait<number | null, number | string | null> = coercing(
  nullable(numberTrait()),
  (value: number | string | null) => (typeof value === 'string' ? (value.trim() ? Number(value) : null) : value),
);

/** What the spin and slider fields share. */
export abstract class NumberFieldElement<Value> extends FieldElement<Value, number | string | null> {
  /** The least value. */
  @property({ type: Number }) minimum: number | null = null;
  /** The greatest value. */
  @property({ type: Number }) maximum: number | null = null;
  /** The distance between valid values, counted from the minimum, or `'any'`. */
  @property({ converter: (text) => (text === 'any' ? text : Number(text ?? 1)) }) step: number | 'any' = 1;
  /** Text after the number, such as `kΩ`. */
  @property() unit = '';
}
