import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { FieldElement } from './field-element.js';
import { NUMBER, NumberFieldElement } from './number-field.js';

const numberIn = ({ valueAsNumber }: HTMLInputElement) => (Number.isFinite(valueAsNumber) ? valueAsNumber : null);

/**
 * A number that is typed, or stepped with the arrow keys. Its `value` is `null` while it is empty.
 *
 * @tag pyface-spin-field
 * @csspart unit - The text after the number.
 */
export class SpinFieldElement extends NumberFieldElement<number | null> {
  static override styles = [
    FieldElement.styles,
    css`
      input {
        width: 6em;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** Whether an arrow key goes on from one limit to the other. */
  @property({ type: Boolean }) wrap = false;

  /** @internal */
  protected override valueTrait() {
    return NUMBER;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    // "1.50" is left as it was typed when a framework hands back 1.5.
    if (numberIn(input) !== this.value || this.value === null) input.value = String(this.value ?? '');
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { minimum, maximum, value } = this;
    if (!this.wrap || minimum === null || maximum === null || value === null || this.isLocked()) return;
    const isPastTop = event.key === 'ArrowUp' && value >= maximum;
    if (!isPastTop && !(event.key === 'ArrowDown' && value <= minimum)) return;
    event.preventDefault();
    this.editAndCommit(isPastTop ? minimum : maximum);
  }

  /** @internal */
  protected override renderControl() {
    return html`
      <input
        id="input"
        class="box"
        part="input"
        type="number"
        data-name=${this.unit}
        min=${this.minimum ?? nothing}
        max=${this.maximum ?? nothing}
        step=${this.step}
        ?required=${this.required}
        @input=${(event: Event) => this.edit(numberIn(event.target as HTMLInputElement))}
        @keydown=${this.#onKeyDown}
      />
      <span class="unit" part="unit" aria-hidden="true" ?hidden=${!this.unit}>${this.unit}</span>
    `;
  }
}
