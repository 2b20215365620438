import { css, html } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Font, fontTrait, type FontLike, type Trait } from '../../traits/index.js';
import { isTaken } from '../shared/keys.js';
import { FieldElement } from './field-element.js';
import { fieldLabels } from './field-labels.js';
import { readNumber, writeNumber } from './number-text.js';

const GENERIC_FAMILIES = ['sans-serif', 'serif', 'monospace', 'cursive', 'fantasy'];

const familiesIn = (text: string) =>
  text
    .split(',')
    .map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'))
    .filter(Boolean);

/**
 * A font's family, size, weight, slant and underline. Its `value` is a `Font` of the field's own, and
 * what the field has no control for is kept through an edit.
 *
 * @tag pyface-font-field
 * @csspart size - The input for the size.
 * @csspart toggle - The bold, italic and underline buttons.
 */
export class FontFieldElement extends FieldElement<Font, FontLike> {
  static override styles = [
    FieldElement.styles,
    css`
      [part='control'] {
        flex-wrap: wrap;
      }

      #input {
        width: 7.5em;
      }

      [part='size'].box {
        flex: none;
        width: 4.2em;
      }

      .toggles {
        display: flex;
        gap: 2px;
      }
    `,
  ];

  /** The families to suggest. The default is the page's web fonts and the generic families. */
  @property({ attribute: false }) families: readonly string[] | null = null;

  #trait: Trait<Font, FontLike> | undefined;

  /** @internal */
  protected override valueTrait() {
    if (this.#trait) return this.#trait;
    const trait = fontTrait();
    const coerce = (value: unknown) => (value === null ? undefined : trait.coerce(value)?.copy());
    return (this.#trait = { ...trait, defaultValue: new Font(), coerce });
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    const { family, size } = this.value;
    const sizeInput = this.renderRoot.querySelector('[part=size]') as HTMLInputElement;
    if (familiesIn(input.value).join() !== family.join()) input.value = family.join(', ');
    if (readNumber(this, sizeInput.value) !== size) sizeInput.value = writeNumber(this, size);
    sizeInput.setCustomValidity('');
  }

  #changed(changes: Partial<Font>): Font {
    return Object.assign(this.value.copy(), changes);
  }

  #onFamily(event: Event): void {
    const family = familiesIn((event.target as HTMLInputElement).value);
    this.edit(this.#changed({ family: family.length > 0 ? family : ['default'] }));
  }

  #onSize(event: Event): void {
    const input = event.target as HTMLInputElement;
    const size = readNumber(this, input.value);
    input.setCustomValidity(size > 0 ? '' : fieldLabels.notANumber(writeNumber(this, 10.5)));
    this.edit(size > 0 ? this.#changed({ size }) : this.value);
  }

  #onSizeKey(event: KeyboardEvent): void {
    const size = this.value.size + ({ ArrowUp: 1, ArrowDown: -1 }[event.key] ?? NaN);
    if (!(size > 0) || isTaken(event) || this.isLocked()) return;
    event.preventDefault();
    this.editAndCommit(this.#changed({ size: Number(size.toPrecision(15)) }));
  }

  #renderToggle(name: string, glyph: unknown, isOn: boolean, changes: Partial<Font>) {
    const toggle = () => this.editAndCommit(this.#changed(changes));
    return html`
      <button class="box" part="toggle" data-name=${name} title=${name} aria-pressed=${isOn} @click=${toggle}>
        ${glyph}
      </button>
    `;
  }

  /** @internal */
  protected override renderControl() {
    const { bold, italic, underline } = fieldLabels;
    const font = this.value;
    const isSlanted = font.style !== 'normal';
    const loaded = [...((this.ownerDocument as Partial<Document>).fonts ?? [])].flatMap((face) =>
      familiesIn(face.family),
    );
    return html`
      <input
        id="input"
        class="box"
        part="input"
        list="families"
        spellcheck="false"
        data-name=${fieldLabels.family}
        @input=${this.#onFamily}
      />
      <datalist id="families">
        ${[...new Set(this.families ?? [...loaded, ...GENERIC_FAMILIES])].map((name) => html`<option>${name}</option>`)}
      </datalist>
      <input
        class="box"
        part="size"
        role="spinbutton"
        inputmode="decimal"
        autocomplete="off"
        aria-valuenow=${font.size}
        required
        data-name=${fieldLabels.size}
        @input=${this.#onSize}
        @keydown=${this.#onSizeKey}
      />
      <span class="toggles">
        ${this.#renderToggle(bold, html`<b>${bold[0]}</b>`, font.isBold(), { weight: font.isBold() ? 'normal' : 'bold' })}
        ${this.#renderToggle(italic, html`<i>${italic[0]}</i>`, isSlanted, { style: isSlanted ? 'normal' : 'italic' })}
        ${this.#renderToggle(underline, html`<u>${underline[0]}</u>`, font.underline, { underline: !font.underline })}
      </span>
    `;
  }
}
