import { html, LitElement, type CSSResultGroup, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { checkTrait, type Trait } from '../../traits/index.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { internalsOf } from '../shared/internals.js';
import { nameOf } from '../shared/naming.js';
import { theme } from '../shared/theme.js';
import { fieldStyles } from './field-styles.js';
import { submitOnEnter } from './implicit-submit.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;

/** @internal */
export interface Problem {
  readonly validity: ValidityStateFlags;
  readonly validationMessage: string;
}

/** Given no state at all, a browser keeps the value in its place. */
const NO_STATE = '\ufffc';

/**
 * The base of the fields: a form-associated element around native controls, with a label and a message.
 * As with a native control, the `value` attribute is the default and the property is the current value.
 *
 * A field renders as soon as a property is set, not in a microtask, because a form may read its value
 * and validity in the very next statement.
 *
 * @csspart label - The label.
 * @csspart control - The row that holds the inputs.
 * @csspart input - The native input.
 * @csspart description - The help text.
 * @csspart message - The validation message.
 * @fires input - After each change that a person makes to the value.
 * @fires change - When a person commits a change.
 * @fires error - When the `value` attribute cannot be read.
 */
export abstract class FieldElement<Value = unknown, Input = Value> extends ConvertingElement<unknown> {
  static readonly formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, fieldStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'checked', 'aria-label', 'aria-labelledby'];
  }

  /** The name under which a form submits the value. */
  @property({ reflect: true, useDefault: true }) name = '';
  /** The text beside the field. A `<label>` or `aria-label` names it too. */
  @property() label = '';
  /** A sentence of help under the field. */
  @property() description = '';
  /** Whether an empty field is invalid. */
  @property({ type: Boolean, reflect: true }) required = false;
  /** Whether the value can be seen and submitted, but not changed. */
  @property({ type: Boolean, reflect: true, attribute: 'readonly' }) readOnly = false;

  readonly #internals = internalsOf(this);
  /** Set by a person or a script. Until then, the value follows its attribute. */
  #own: { readonly value: Value } | undefined;
  #fromAttribute: { readonly value: Value } | undefined;
  #attributeError = '';
  #customError = '';
  #isDisabledByForm = false;
  /** Whether a person has had their turn, so that a message is no longer premature. */
  #isTouched = false;
  /** Whether the controls may not show the value. While a person types, their text is left alone. */
  #isStale = true;
  #updating: 'no' | 'yes' | 'again' = 'no';

  constructor() {
    super();
    this.addEventListener('keydown', (event) => submitOnEnter(event, this.form));
    this.addEventListener('invalid', () => this.#touch());
    // Labels may have come or changed since the last render, and now is when the name is read out.
    this.addEventListener('focusin', () => this.#describe());
    this.addEventListener('click', (event) => {
      // A click on a `<label>` outside arrives at the element itself.
      if (event.composedPath()[0] === this) this.activate();
    });
  }

  /** The current value. Setting it fires no event. */
  @property({ attribute: false, hasChanged: () => true })
  get value(): Value {
    return this.resolve((this.#own ?? this.#fromAttribute ?? { value: this.valueTrait().defaultValue }).value);
  }

  set value(value: Input) {
    const trait = this.valueTrait();
    // Frameworks take a value away with any of these.
    const isEmpty = value === undefined || ((value === null || value === '') && trait.coerce(value) === undefined);
    const accepted = isEmpty ? trait.defaultValue : checkTrait(this, 'value', trait, value);
    // A framework hands back each value as it is typed, and half a number such as "-" has the value null.
    this.#isStale ||= !Object.is(accepted, this.value) || !this.shadowRoot?.activeElement;
    this.#own = { value: accepted };
    this.#attributeError = '';
    if (!this.hasUpdated) this.#tellForm();
  }

  /** The form that the field belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The `<label>` elements that name the field. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** As on a native control. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** As on a native control. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As on a native control. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Whether the value is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** Like `checkValidity`, and takes the person to the problem. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** Makes the field invalid and shows `message`, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isDisabledByForm = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#own = undefined;
    this.#isTouched = false;
    this.redraw();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    if (state === NO_STATE) return;
    this.#own = this.#read(state, () => this.parseState(state)) ?? this.#own;
    this.redraw();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === this.valueAttribute()) {
      this.#fromAttribute = this.#read(text);
      this.#isStale ||= !this.#own;
    }
    if (old !== text) this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    this.performUpdate();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (this.hasUpdated) this.performUpdate();
  }

  /** @internal What the value may be, and what it is when nothing has set it. */
  protected abstract valueTrait(): Trait<Value, Input>;

  /** @internal The native controls. The one that stands for the field has the id `input`. */
  protected abstract renderControl(): unknown;

  /** @internal Makes the controls show the value. */
  protected abstract showValue(input: HTMLInputElement): void;

  /** @internal Turns an attribute, or what `formValue` gave, into something that the trait accepts. */
  protected parse(text: string): unknown {
    return text;
  }

  /** @internal What a form submits, or `null` for nothing. */
  protected formValue(): string | null {
    return (this.value as { toString(): string } | null)?.toString() ?? '';
  }

  /** @internal What the browser keeps in its history, to give back after Back or a reload. `null` is nothing. */
  protected historyState(): string | null {
    return this.formValue();
  }

  /** @internal The reverse of `historyState`. */
  protected parseState(text: string): unknown {
    return this.parse(text);
  }

  /** @internal What is wrong with what one of the controls holds. */
  protected problemIn(control: Control): Problem | undefined {
    return control.willValidate && !control.validity.valid ? control : undefined;
  }

  /** @internal The value as the other properties allow it. What was set is kept, so they may arrive in any order. */
  protected resolve(value: Value): Value {
    return value;
  }

  /** @internal */
  protected valueAttribute(): string {
    return 'value';
  }

  /** @internal What a click on the field's label does, besides giving focus. */
  protected activate(): void {
    this.focus();
  }

  /** @internal Whether input is refused. */
  protected isLocked(): boolean {
    return this.disabled || this.#isDisabledByForm || this.readOnly;
  }

  /** @internal Takes a value from a person, while the native `input` event is still on its way out. */
  protected edit(value: Value): void {
    this.#own = { value };
    this.#attributeError = '';
    this.requestUpdate();
  }

  /** @internal Takes a value from a control that fires no events of its own. */
  protected editAndCommit(value: Value): void {
    this.#isStale = true;
    this.edit(value);
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#commit();
  }

  /** @internal Shows the value again, over whatever was typed. */
  protected redraw(): void {
    this.#isStale = true;
    this.requestUpdate();
  }

  protected override performUpdate(): void {
    if (this.#updating !== 'no') {
      this.#updating = 'again';
      return;
    }
    this.#updating = 'yes';
    let isRepeated: boolean;
    try {
      super.performUpdate();
    } finally {
      isRepeated = (this.#updating as string) === 'again';
      this.#updating = 'no';
    }
    if (isRepeated) this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const controls = this.#controls();
    for (const control of controls) {
      control.disabled = this.disabled || this.#isDisabledByForm;
      // These have no read-only state of their own.
      if (control.matches('select,button,[type=range],[type=checkbox],[type=color]'))
        control.disabled = this.isLocked();
      else control.toggleAttribute('readonly', this.readOnly);
    }
    if (this.#isStale) this.showValue(this.#input());
    this.#isStale = false;

    const anchor = controls.find((control) => this.problemIn(control)) ?? this.#input();
    const invalid = this.problemIn(anchor);
    if (this.#customError) this.#internals.setValidity({ customError: true }, this.#customError, anchor);
    else this.#internals.setValidity(invalid?.validity ?? {}, invalid?.validationMessage, anchor);
    this.#tellForm();
    this.#describe();
  }

  /** @internal */
  protected renderLabel(): unknown {
    return html`<label part="label" for="input" ?hidden=${!this.label}>${this.label}</label>`;
  }

  protected override render() {
    return html`
      ${this.renderLabel()}
      <div part="control" @change=${this.#commit}>${this.renderControl()}</div>
      <div class="note" id="description" part="description" ?hidden=${!this.description}>${this.description}</div>
      <div class="note empty" id="message" part="message" aria-live="polite"></div>
    `;
  }

  #input(): HTMLInputElement {
    return this.renderRoot.querySelector('#input') as HTMLInputElement;
  }

  #controls(): Control[] {
    return [...this.renderRoot.querySelectorAll<Control>('input:not([hidden]),select,textarea,button')];
  }

  #tellForm(): void {
    const state = this.#own && this.getAttribute('autocomplete') !== 'off' ? this.historyState() : null;
    this.#internals.setFormValue(this.formValue(), state ?? NO_STATE);
  }

  #read(text: string | null, parse = () => this.parse(text ?? '')): { value: Value } | undefined {
    this.#attributeError = '';
    try {
      return text === null ? undefined : { value: checkTrait(this, 'value', this.valueTrait(), parse()) };
    } catch (error) {
      this.#attributeError = this.emitError(error);
      return undefined;
    }
  }

  /** The native `change` event does not leave the shadow root. */
  #commit(): void {
    this.#touch();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #touch(): void {
    this.#isTouched = true;
    this.requestUpdate();
  }

  /** Gives the controls their names, and shows the message, which depends on what they have rendered. */
  #describe(): void {
    const name = nameOf(this, this.label) || this.tooltip;
    const isDue = this.willValidate && (this.#isTouched || this.#customError !== '');
    const text = this.#attributeError || (isDue ? this.validationMessage : '');
    for (const control of this.#controls()) {
      control.ariaLabel = [name, control.dataset.name].filter(Boolean).join(', ') || null;
      if (control.localName !== 'button') control.ariaInvalid = String(text !== '');
    }
    this.#input().setAttribute('aria-describedby', 'description message');
    const message = this.renderRoot.querySelector('#message') as Element;
    if (message.textContent !== text) message.textContent = text;
    message.classList.toggle('empty', !text);
  }
}
