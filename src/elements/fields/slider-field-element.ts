import { css, html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Trait } from '../../traits/index.js';
import { clamp } from '../shared/follow-drag.js';
import { FieldElement } from './field-element.js';
import { NUMBER, NumberFieldElement } from './number-field.js';

/**
 * A number that is dragged between two limits, 0 and 100 unless they are set.
 *
 * @tag pyface-slider-field
 * @csspart readout - The number beside the slider.
 */
export class SliderFieldElement extends NumberFieldElement<number> {
  static override styles = [
    FieldElement.styles,
    css`
      input {
        flex: auto;
        width: 9em;
      }

      .unit {
        text-align: end;
        white-space: nowrap;
      }

      :host([orientation='vertical']) [part='control'] {
        flex-direction: column;
      }

      :host([orientation='vertical']) input {
        width: auto;
        height: 9em;
        direction: rtl;
        writing-mode: vertical-lr;
      }
    `,
  ];

  /** The direction of the track. */
  @property({ reflect: true, useDefault: true }) orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** @internal */
  protected override valueTrait() {
    // `resolve` turns `null` into a number.
    return NUMBER as Trait<number, number | string | null>;
  }

  /** @internal */
  protected override resolve(value: number | null): number {
    const [low, high] = this.#limits();
    return clamp(value ?? low, low, high);
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    input.valueAsNumber = this.value;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // The native control forgets a value that is outside its limits when it is given.
    this.showValue(this.renderRoot.querySelector('input') as HTMLInputElement);
    // Room for the longest text keeps the track from changing length under the pointer.
    const [low, high] = this.#limits();
    const step = this.step === 'any' ? (high - low) / 3 : this.step;
    const longest = Math.max(...[low, low + step, high - step, high].map((value) => this.#format(value).length));
    this.renderRoot.querySelector<HTMLElement>('.unit')?.style.setProperty('min-width', `${longest + 0.5}ch`);
  }

  #limits(): [number, number] {
    return [this.minimum ?? 0, this.maximum ?? 100];
  }

  #format(value: number): string {
    return `${Number(value.toPrecision(this.step === 'any' ? 4 : 12))} ${this.unit}`.trim();
  }

  /** @internal */
  protected override renderControl() {
    const [low, high] = this.#limits();
    return html`
      <input
        id="input"
        part="input"
        type="range"
        min=${low}
        max=${high}
        step=${this.step}
        aria-orientation=${this.orientation === 'vertical' ? 'vertical' : nothing}
        aria-valuetext=${this.#format(this.value)}
        @input=${(event: Event) => this.edit((event.target as HTMLInputElement).valueAsNumber)}
      />
      <span class="unit" part="readout" dir="ltr" aria-hidden="true">${this.#format(this.value)}</span>
    `;
  }
}
