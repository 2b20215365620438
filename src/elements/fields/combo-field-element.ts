import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { describeValue, TraitError, type Trait } from '../../traits/index.js';
import { ChildrenController } from '../shared/children-controller.js';
import { FieldElement } from './field-element.js';

/** Stands for a value that nothing has set, since `null` may be one of the choices. */
const UNSET = Symbol('unset');

const CHOICE: Trait = { kind: 'any', accepts: 'anything', defaultValue: UNSET, coerce: (value) => value };

/** An attribute, an `<option>` and a form all give a number as text. */
function primitiveText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}

interface Choice {
  readonly value: unknown;
  readonly text: string;
  readonly disabled?: boolean;
  readonly selected?: boolean;
}

/**
 * One choice from a list, given as `values` or as `<option>` children. The value and the list may
 * arrive in either order: a value that is not in the list is kept, and the field shows blank.
 *
 * @tag pyface-combo-field
 */
export class ComboFieldElement extends FieldElement {
  #values: readonly unknown[] | null = null;
  #broken: unknown;

  /** Gives the text of each of the `values`. The default is `String`. */
  @property({ attribute: false }) formatter: { format(value: unknown): string }['format'] | null = null;

  constructor() {
    super();
    new ChildrenController(this, { subtree: true, characterData: true, attributes: true });
  }

  /** The choices, of any type, or `null` to use the `<option>` children. */
  @property({ attribute: false })
  get values(): readonly unknown[] | null {
    return this.#values;
  }

  set values(values: readonly unknown[] | null | undefined) {
    if (values !== null && values !== undefined && !Array.isArray(values)) {
      throw new TraitError(`A combo field's values must be an array, not ${describeValue(values)}.`);
    }
    this.#values = values ?? null;
  }

  /** @internal */
  protected override valueTrait() {
    return CHOICE;
  }

  /** @internal */
  protected override resolve(value: unknown): unknown {
    const choices = this.#choices();
    if (value === UNSET) return (choices.find((choice) => choice.selected) ?? choices[0])?.value ?? null;
    const text = primitiveText(value);
    const match =
      choices.find((choice) => Object.is(choice.value, value)) ??
      choices.find((choice) => text !== undefined && primitiveText(choice.value) === text);
    return match ? match.value : value;
  }

  /** @internal An object is submitted as its text, and a value that is not in the list not at all. */
  protected override formValue(): string | null {
    const choice = this.#choices()[this.#index()];
    if (!choice) return null;
    return primitiveText(choice.value) ?? choice.text;
  }

  /** @internal */
  protected override showValue(input: HTMLElement): void {
    (input as HTMLSelectElement).selectedIndex = this.#index();
  }

  protected override updated(changed: PropertyValues): void {
    // A select picks its first option whenever its options change.
    this.showValue(this.renderRoot.querySelector('select') as HTMLElement);
    super.updated(changed);
  }

  #index(): number {
    const { value } = this;
    return this.#choices().findIndex((choice) => Object.is(choice.value, value));
  }

  #format(value: unknown): string {
    try {
      return (this.formatter ?? String)(value);
    } catch (error) {
      // It is asked at every read of the value, and reported once.
      if (this.#broken !== this.formatter) queueMicrotask(() => this.emitError(error));
      this.#broken = this.formatter;
      return describeValue(value);
    }
  }

  #choices(): Choice[] {
    return (
      this.values?.map((value) => ({ value, text: this.#format(value) })) ??
      [...this.querySelectorAll('option')].map(({ value, label, disabled, defaultSelected }) => ({
        value,
        text: label,
        disabled,
        selected: defaultSelected,
      }))
    );
  }

  /** @internal */
  protected override renderControl() {
    const choices = this.#choices();
    const onInput = (event: Event) => this.edit(choices[(event.target as HTMLSelectElement).selectedIndex]?.value);
    return html`
      <select id="input" class="box" part="input" ?required=${this.required} @input=${onInput}>
        ${choices.map(
          ({ value, text, disabled }, index) =>
            html`<option value=${value === '' || value === null ? '' : index} ?disabled=${disabled}>${text}</option>`,
        )}
      </select>
    `;
  }
}
