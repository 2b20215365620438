import { css, html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { booleanTrait } from '../../traits/index.js';
import { FieldElement } from './field-element.js';

const BOOLEAN = booleanTrait();

/**
 * On or off. Its `value` is a boolean whose default is the `checked` attribute. While it is on, a form submits
 * the `value` attribute or else `on`, as for a native check box.
 *
 * @tag pyface-toggle-field
 */
export class ToggleFieldElement extends FieldElement<boolean, boolean | string> {
  static override styles = [
    FieldElement.styles,
    css`
      :host {
        grid-template-columns: auto minmax(0, 1fr);
        align-items: center;
      }

      [part='control'] {
        order: -1;
      }

      [part='label'] {
        padding-inline-start: 8px;
        font-weight: inherit;
      }

      .note {
        grid-column: 1 / -1;
      }

      input {
        width: 16px;
        height: 16px;
      }

      [role='switch'] {
        display: flex;
        width: 32px;
        height: 18px;
        padding: 2px;
        appearance: none;
        border: 1px solid var(--_muted);
        border-radius: 9px;
        color: var(--_muted);
      }

      [role='switch']::before {
        border: 6px solid;
        border-radius: 50%;
        content: '';
      }

      [role='switch']:checked {
        justify-content: end;
        border-color: var(--_accent);
        background: var(--_accent);
        color: var(--_on-accent);
      }
    `,
  ];

  /** How it looks, and its role. */
  @property() appearance: 'checkbox' | 'switch' | 'button' = 'checkbox';

  /** Whether it is on. Text, which is how React and Vue pass `value="y"`, goes to the attribute. */
  override get value(): boolean {
    return super.value;
  }

  override set value(value: boolean | string) {
    if (typeof value === 'string' && value !== '') this.setAttribute('value', value);
    else super.value = value;
  }

  /** Another name for `value`. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.value;
  }

  set checked(checked: boolean) {
    super.value = checked;
  }

  /** @internal */
  protected override valueTrait() {
    return BOOLEAN;
  }

  /** @internal */
  protected override valueAttribute(): string {
    return 'checked';
  }

  /** @internal */
  protected override parse(): boolean {
    return true;
  }

  /** @internal */
  protected override formValue(): string | null {
    return this.value ? (this.getAttribute('value') ?? 'on') : null;
  }

  /** @internal */
  protected override historyState(): string {
    return String(this.value);
  }

  /** @internal */
  protected override parseState(text: string): boolean {
    return text !== 'false';
  }

  /** @internal */
  protected override activate(): void {
    super.activate();
    if (!this.isLocked()) this.editAndCommit(!this.value);
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    if (this.appearance !== 'button') input.checked = this.value;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('appearance')) this.redraw();
  }

  /** @internal */
  protected override renderLabel() {
    return this.appearance === 'button' ? nothing : super.renderLabel();
  }

  /** @internal */
  protected override renderControl() {
    return this.appearance === 'button'
      ? html`<button id="input" class="box" part="input" aria-pressed=${this.value} @click=${this.activate}>
          ${this.label}
        </button>`
      : html`<input
          id="input"
          part="input"
          type="checkbox"
          role=${this.appearance === 'switch' ? 'switch' : nothing}
          ?required=${this.required}
          @input=${(event: Event) => this.edit((event.target as HTMLInputElement).checked)}
        />`;
  }
}
