import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { boxOf } from '../shared/boxes.js';
import { make, setAttributes } from '../shared/dom.js';
import { followDrag } from '../shared/follow-drag.js';
import { isTaken } from '../shared/keys.js';
import { FieldElement, type Problem } from './field-element.js';
import { fieldLabels } from './field-labels.js';
import { NUMBER, NumberFieldElement } from './number-field.js';
import { readNumber, writeNumber } from './number-text.js';

/** A fraction longer than this would be cut off, so it shows rounded until the field has the focus. */
const MOST_CHARACTERS = 9;
/** How long an arrow is held before it repeats, and then between steps. */
const [DELAY_MS, REPEAT_MS] = [400, 50];

/**
 * A number that is typed in the page's language, or stepped with the arrow keys. Its `value` is `null` while it is
 * empty, or holds something else.
 *
 * @tag pyface-spin-field
 * @csspart unit - The text after the number.
 */
export class SpinFieldElement extends NumberFieldElement<number | null> {
  static override styles = [
    FieldElement.styles,
    css`
      input.box {
        width: 6em;
        font-variant-numeric: tabular-nums;
      }

      .arrows {
        display: grid;
        flex: none;
        align-self: stretch;
        width: 16px;
        margin-block: 4px;
        margin-inline: -24px 2px;
        background: var(--_background);
        opacity: 0;
      }

      [part='control']:is(:hover, :focus-within) input:read-write + .arrows {
        opacity: 1;
      }

      [part='control']:is(:hover, :focus-within) input:read-write {
        padding-inline-end: 18px;
      }

      .arrows span {
        background: var(--_muted);
        clip-path: polygon(50% 35%, 78% 80%, 22% 80%);
        forced-color-adjust: none;
      }

      .arrows :last-child {
        rotate: 180deg;
      }
    `,
  ];

  /** Whether an arrow key goes on from one limit to the other. */
  @property({ type: Boolean }) wrap = false;

  /** Never shown. It checks limits and steps as the browser does, and has its words for them. */
  readonly #native = Object.assign(make('input'), { type: 'number', hidden: true });

  /** @internal */
  protected override valueTrait() {
    return NUMBER;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    const { value } = this;
    // "1.50" is left as it was typed when a framework hands back 1.5.
    if (value !== null && readNumber(this, input.value) === value && input.matches(':focus')) return;
    const isLong = !Number.isInteger(value) && String(value).length > MOST_CHARACTERS && !input.matches(':focus');
    const shown =
      isLong && value !== null ? Number(Math.abs(value) < 1e6 ? value.toPrecision(7) : value.toFixed(1)) : value;
    if (shown === null || readNumber(this, input.value) !== shown)
      input.value = shown === null ? '' : writeNumber(this, shown);
  }

  /** @internal */
  protected override problemIn(input: HTMLInputElement): Problem | undefined {
    if (!input.willValidate) return undefined;
    if (this.value === null && input.value.trim() !== '')
      return { validity: { badInput: true }, validationMessage: fieldLabels.notANumber(writeNumber(this, 2.5)) };
    return this.#asNative().validity.valid ? undefined : this.#native;
  }

  #asNative(): HTMLInputElement {
    const { minimum: min, maximum: max, step, required, value } = this;
    setAttributes(this.#native, { min, max, step });
    return Object.assign(this.#native, { required, value: String(value ?? '') });
  }

  #step(sign: 1 | -1): void {
    const { minimum, maximum, value } = this;
    if (this.isLocked()) return;
    const [limit, other] = sign > 0 ? [maximum, minimum] : [minimum, maximum];
    const native = this.#asNative();
    if (this.wrap && value !== null && limit !== null && other !== null && sign * value >= sign * limit)
      native.valueAsNumber = other;
    else if (this.step === 'any') {
      native.valueAsNumber = Math.max(
        minimum ?? -Infinity,
        Math.min(maximum ?? Infinity, Number(((value ?? 0) + sign).toPrecision(15))),
      );
    } else native[sign > 0 ? 'stepUp' : 'stepDown']();
    if (native.valueAsNumber !== value) this.editAndCommit(native.valueAsNumber);
  }

  #onInput({ target }: Event): void {
    const value = readNumber(this, (target as HTMLInputElement).value);
    this.edit(Number.isNaN(value) ? null : value);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isTaken(event) || event.altKey || event.ctrlKey || event.metaKey || !/^Arrow(Up|Down)$/.test(event.key)) return;
    event.preventDefault();
    this.#step(event.key === 'ArrowUp' ? 1 : -1);
  }

  /** Between the whole number and the rounded one. */
  #onFocusChange({ target }: FocusEvent): void {
    const input = target as HTMLInputElement;
    const isAllSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    if (this.value !== null) this.showValue(input);
    if (isAllSelected && input.matches(':focus')) input.select();
  }

  #onArrowPress(press: PointerEvent): void {
    const { top, height } = boxOf(press.currentTarget as Element);
    const sign = press.clientY < top + height / 2 ? 1 : -1;
    if (press.button !== 0) return;
    const repeat = () => {
      timer = setTimeout(repeat, REPEAT_MS);
      if (this.isConnected) this.#step(sign);
    };
    let timer = setTimeout(repeat, DELAY_MS);
    followDrag(press, { move: () => undefined, end: () => clearTimeout(timer) });
    this.#step(sign);
  }

  /** @internal */
  protected override renderControl() {
    return html`
      <input
        id="input"
        class="box"
        part="input"
        role="spinbutton"
        inputmode=${this.minimum !== null && this.minimum >= 0 ? 'decimal' : nothing}
        autocomplete="off"
        spellcheck="false"
        data-name=${this.unit}
        aria-valuemin=${this.minimum ?? nothing}
        aria-valuemax=${this.maximum ?? nothing}
        aria-valuenow=${this.value ?? nothing}
        ?required=${this.required}
        @input=${this.#onInput}
        @keydown=${this.#onKeyDown}
        @focus=${this.#onFocusChange}
        @blur=${this.#onFocusChange}
      />
      <span class="arrows" aria-hidden="true" @pointerdown=${this.#onArrowPress}><span></span><span></span></span>
      <span class="unit" part="unit" aria-hidden="true" ?hidden=${!this.unit}>${this.unit}</span>
      ${this.#asNative()}
    `;
  }
}
