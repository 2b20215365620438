import { css, html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { coercing, stringTrait } from '../../traits/index.js';
import { FieldElement } from './field-element.js';
import { SecretValue } from './secret-value.js';

const TEXT = coercing(stringTrait(), (value: string | number) => (typeof value === 'number' ? String(value) : value));

/**
 * A line of text, or several. Its `value` is a string.
 *
 * @tag pyface-text-field
 */
export class TextFieldElement extends FieldElement<string, string | number> {
  static override styles = [
    FieldElement.styles,
    css`
      textarea.box {
        height: auto;
        min-height: 30px;
        resize: vertical;
      }
    `,
  ];

  /** The kind of text, which decides how it shows and what is valid. */
  @property() type: 'text' | 'password' | 'email' | 'url' | 'tel' | 'search' = 'text';
  /** Shown while the field is empty. */
  @property() placeholder = '';
  /** Whether Enter starts a new line. */
  @property({ type: Boolean }) multiline = false;
  /** A regular expression that the whole of a single line must match. */
  @property() pattern = '';
  /** The fewest characters that a person may enter. */
  @property({ type: Number }) minLength: number | null = null;
  /** The most characters that a person may enter. */
  @property({ type: Number }) maxLength: number | null = null;
  /** A hint for the browser's autofill. */
  @property() autocomplete = '';

  /** Set once it has been a password, which it still is while a page lets the person see it. */
  #secret: SecretValue | null = null;

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#secret?.follow(form);
  }

  /** Selects all of the text. */
  select(): void {
    this.renderRoot.querySelector<HTMLInputElement>('#input')?.select();
  }

  /** @internal */
  protected override valueTrait() {
    return TEXT;
  }

  /** @internal */
  protected override formValue(): string | null {
    if (this.type === 'password') (this.#secret ??= new SecretValue(() => this.value)).follow(this.form);
    return this.#secret?.token ?? super.formValue();
  }

  /** @internal */
  protected override historyState(): string | null {
    return this.type === 'password' || this.#secret ? null : this.value;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    if (input.value !== this.value) input.value = this.value;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('multiline')) this.redraw();
  }

  /** @internal */
  protected override renderControl() {
    const onInput = (event: Event) => this.edit((event.target as HTMLInputElement).value);
    return this.multiline
      ? html`<textarea
          id="input"
          class="box"
          part="input"
          rows="3"
          placeholder=${this.placeholder || nothing}
          minlength=${this.minLength ?? nothing}
          maxlength=${this.maxLength ?? nothing}
          ?required=${this.required}
          @input=${onInput}
        ></textarea>`
      : html`<input
          id="input"
          class="box"
          part="input"
          type=${this.type}
          placeholder=${this.placeholder || nothing}
          pattern=${this.pattern || nothing}
          minlength=${this.minLength ?? nothing}
          maxlength=${this.maxLength ?? nothing}
          autocomplete=${this.autocomplete || nothing}
          ?required=${this.required}
          @input=${onInput}
        />`;
  }
}
