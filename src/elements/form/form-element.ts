import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { FormItem } from '../../actions/index.js';
import type { CommandStack } from '../../commands/index.js';
import { checkTrait, HasTraits, instanceTrait } from '../../traits/index.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { ObserveController } from '../shared/observe-controller.js';
import { StackController } from '../shared/stack-controller.js';
import { theme } from '../shared/theme.js';
import { formRows, type FormRow } from './form-rows.js';
import { formStyles } from './form-styles.js';
import { RowEditor } from './row-editor.js';

export interface FormEvents {
  'trait-change': CustomEvent<{ readonly object: HasTraits; readonly name: string; readonly value: unknown }>;
  error: ErrorEvent;
}

const OBJECT = instanceTrait(HasTraits);
const wordsOf = (text: string | null) => text?.split(/[\s,]+/).filter(Boolean) ?? null;

/**
 * An editor for an object's traits, with a field for each. An edit goes through the command stack as
 * it is typed, and a run of typing or sliding is one step. A value that is refused stays in its field
 * with the reason, and the object goes back to what it had before that run.
 *
 * @tag pyface-form
 * @slot - Shown while there is no object.
 * @csspart field - Each field.
 * @csspart message - Why the form cannot be built.
 * @fires trait-change - After a person's edit has reached the object, with `detail.object`, `name` and `value`.
 * @fires error - When an item names no trait, or no field suits it.
 */
export class FormElement extends ConvertingElement<FormEvents> {
  static override styles = [theme, formStyles];

  /** The rows, or `null` for every trait that a field suits. The attribute lists names. */
  @property({ converter: wordsOf }) items: readonly FormItem[] | null = null;
  /** Whether the rows are stacked, or side by side as in a tool bar. */
  @property({ reflect: true, useDefault: true }) orientation: 'vertical' | 'horizontal' = 'vertical';

  #object: HasTraits | null = null;
  #editors: readonly RowEditor[] = [];
  #message = '';
  #isOutdated = true;
  readonly #stack = new StackController(this);
  readonly #observing = new ObserveController(this, () => this.#subscribe());

  /** What is edited. */
  @property({ attribute: false })
  get object(): HasTraits | null {
    return this.#object;
  }

  set object(object: HasTraits | null | undefined) {
    this.#object = checkTrait(this, 'object', OBJECT, object ?? null);
  }

  /** Where edits are pushed: its own stack if set, else the nearest provider's, else the page's. */
  @property({ attribute: false })
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** Whether no field holds a value that was refused. */
  checkValidity(): boolean {
    return this.#editors.every(({ fields }) => fields.every((field) => field.checkValidity()));
  }

  /** Like `checkValidity`, and takes the person to the first problem. */
  reportValidity(): boolean {
    return this.#editors.every(({ fields }) => fields.every((field) => field.reportValidity()));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The object may have changed while nothing was observing it.
    for (const editor of this.#editors) editor.show();
    this.#outdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.#isOutdated && !changed.has('object') && !changed.has('items')) return;
    this.#isOutdated = false;
    const onEdit = ({ owner, name }: FormRow, value: unknown) =>
      this.emit('trait-change', { object: owner, name, value });
    try {
      const rows = this.object ? formRows(this.object, this.items ?? null) : [];
      const spare = new Set(this.#editors);
      this.#editors = rows.map(
        (row) =>
          [...spare].find((editor) => editor.adopt(row) && spare.delete(editor)) ??
          new RowEditor(row, () => this.commandStack, onEdit),
      );
      this.#message = '';
    } catch (error) {
      // Fields that edit another object than the form's would mislead.
      if (changed.has('object')) this.#editors = [];
      this.#message = this.emitError(error);
    }
    this.#observing.refresh();
  }

  #outdate(): void {
    this.#isOutdated = true;
    this.requestUpdate();
  }

  #subscribe(): (() => void)[] {
    const { object } = this;
    if (!object || this.#isOutdated) return [];
    // Replacing an object on the way to a dotted item gives that row another owner.
    const names = (this.#message ? [] : (this.items ?? [])).map((item) =>
      typeof item === 'string' ? item : item.name,
    );
    const ways = names.filter((name) => name.includes('.')).map((name) => name.replace(/\.[^.]*$/, ''));
    return [
      ...this.#editors.map((editor) => editor.observe()),
      ...ways.map((way) => object.observe(way as '*', () => this.#outdate())),
    ];
  }

  #renderRow({ row, fields }: RowEditor) {
    if (row.count === 1) return fields;
    return html`
      <div role="group" aria-label=${row.label}>
        <span class="label">${row.label}</span>
        <div class="tuple">${fields}</div>
        <span class="description" ?hidden=${!row.description}>${row.description}</span>
      </div>
    `;
  }

  protected override render() {
    return html`
      <p part="message" role="alert" ?hidden=${!this.#message}>${this.#message}</p>
      <fieldset role="none" ?disabled=${this.disabled}>
        ${this.#editors.map((editor) => this.#renderRow(editor))}
      </fieldset>
      <slot ?hidden=${this.object !== null}></slot>
    `;
  }
}
