import { AbstractValueType } from './abstract-value-type.js';

/** Shows nothing and takes nothing. */
export class NoValue extends AbstractValueType {
  /** @internal */
  override getText(): string {
    return '';
  }
}

/** A `NoValue` for every model to share. */
export const noValue = new NoValue();
