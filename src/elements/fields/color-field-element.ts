import { css, html } from 'lit';
import { Color, colorTrait, nullable, type ColorLike, type Trait } from '../../traits/index.js';
import { FieldElement } from './field-element.js';
import { fieldLabels } from './field-labels.js';

const ANY_COLOR = nullable(colorTrait());

/** A copy, so that what is shown never changes behind the field's back. */
const COLOR: Trait<Color | null, ColorLike | null> = {
  ...ANY_COLOR,
  coerce: (value) => (value === null || value === '' ? null : ANY_COLOR.coerce(value)?.copy()),
};

/**
 * A colour, picked from a swatch or typed in any form that `Color.fromStr` reads, alpha included. Its
 * `value` is a `Color` of the field's own, or `null` while it is empty.
 *
 * @tag pyface-color-field
 * @csspart swatch - The button that opens the browser's picker.
 */
export class ColorFieldElement extends FieldElement<Color | null, ColorLike | null> {
  static override styles = [
    FieldElement.styles,
    css`
      #input {
        width: 8em;
      }

      [type='color'].box {
        flex: none;
        width: 36px;
        padding: 3px;
        cursor: pointer;
      }

      ::-webkit-color-swatch-wrapper {
        padding: 0;
      }

      ::-webkit-color-swatch {
        border: 0;
        border-radius: 3px;
        opacity: var(--_alpha);
      }

      ::-moz-color-swatch {
        border: 0;
        border-radius: 3px;
        opacity: var(--_alpha);
      }
    `,
  ];

  /** @internal */
  protected override valueTrait() {
    return COLOR;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    const { value } = this;
    // "teal" is left as it was typed when a framework hands the colour back.
    if (!value || !this.#colorIn(input.value)?.equals(value)) input.value = value?.toCss() ?? '';
    input.setCustomValidity('');
    this.#showSwatch(value);
  }

  #showSwatch(color: Color | null): void {
    const swatch = this.renderRoot.querySelector('[type=color]') as HTMLInputElement;
    swatch.value = color?.hex().slice(0, 7) ?? '#000000';
    swatch.style.setProperty('--_alpha', String(color?.alpha ?? 0));
  }

  /** `undefined` if the text is not a colour. */
  #colorIn(text: string): Color | null | undefined {
    try {
      return COLOR.coerce(text.trim());
    } catch {
      return undefined;
    }
  }

  #onType(event: Event): void {
    const input = event.target as HTMLInputElement;
    const color = this.#colorIn(input.value);
    input.setCustomValidity(color === undefined ? fieldLabels.notAColor : '');
    this.edit(color === undefined ? this.value : color);
    this.#showSwatch(this.value);
  }

  /** The picker has no alpha, so the colour keeps its own, unless that would hide what was picked. */
  #onPick(event: Event): void {
    const color = Color.fromStr((event.target as HTMLInputElement).value);
    color.alpha = this.value?.alpha || 1;
    this.edit(color);
    this.redraw();
  }

  /** @internal */
  protected override renderControl() {
    return html`
      <input type="color" class="box" part="swatch" data-name=${fieldLabels.swatch} @input=${this.#onPick} />
      <input
        id="input"
        class="box"
        part="input"
        dir="ltr"
        spellcheck="false"
        autocomplete="off"
        ?required=${this.required}
        @input=${this.#onType}
      />
    `;
  }
}
