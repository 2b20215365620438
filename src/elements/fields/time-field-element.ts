import { html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Trait } from '../../traits/index.js';
import { FieldElement } from './field-element.js';

const TIME: Trait<string> = {
  kind: 'time',
  accepts: 'a time of day such as "09:30" or "17:05:30"',
  defaultValue: '',
  coerce(value) {
    const text = typeof value === 'string' ? value.replace(/^\d:/, '0$&') : undefined;
    return /^(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?)?$/.test(text ?? '') ? text : undefined;
  },
};

/**
 * A time of day, shown as the person's locale writes it. Its `value` is `HH:MM`, `HH:MM:SS` or `''`.
 *
 * @tag pyface-time-field
 */
export class TimeFieldElement extends FieldElement<string> {
  /** The earliest time. */
  @property() minimum = '';
  /** The latest time. */
  @property() maximum = '';
  /** Seconds between valid times. Under 60, seconds are shown. By default any time is valid. */
  @property({ type: Number }) step: number | null = null;

  /** @internal */
  protected override valueTrait() {
    return TIME;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    if (input.value !== this.value || !this.value) input.value = this.value;
  }

  /** @internal */
  protected override renderControl() {
    return html`<input
      id="input"
      class="box"
      part="input"
      type="time"
      min=${this.minimum || nothing}
      max=${this.maximum || nothing}
      step=${this.step ?? 'any'}
      ?required=${this.required}
      @input=${(event: Event) => this.edit((event.target as HTMLInputElement).value)}
    />`;
  }
}
