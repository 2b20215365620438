import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { FormItem } from '../../actions/index.js';
import type { CommandStack } from '../../commands/index.js';
import { checkTrait, HasTraits, instanceListTrait, instanceTrait } from '../../traits/index.js';
import { fieldLabels } from '../fields/field-labels.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { ObserveController } from '../shared/observe-controller.js';
import { StackController } from '../shared/stack-controller.js';
import { theme } from '../shared/theme.js';
import { handleUndoKeys } from '../shared/undo-keys.js';
import { activeLeaves, FormLayout } from './form-layout.js';
import { leavesOf, planForm, rowsOf, type FormNode, type FormPlan } from './form-plan.js';
import type { FormRow } from './form-rows.js';
import { formStyles } from './form-styles.js';
import type { ListTable } from './list-table.js';
import { RowEditor } from './row-editor.js';

export interface FormEvents {
  'trait-change': CustomEvent<{ readonly object: HasTraits; readonly name: string; readonly value: unknown }>;
  error: ErrorEvent;
}

const OBJECT = instanceTrait(HasTraits);
const OBJECTS = instanceListTrait(HasTraits);
const NO_PLAN: FormPlan = { nodes: [], ways: [], conditions: [] };
const wordsOf = (text: string | null) => text?.split(/[\s,]+/).filter(Boolean) ?? null;

/**
 * An editor for an object's traits, with a field for each. An edit goes through the command stack as
 * it is typed, and a run of typing or sliding is one step. A value that is refused stays in its field
 * with the reason, and the object goes back to what it had before that run.
 *
 * @tag pyface-form
 * @slot - Shown while there is no object.
 * @csspart field - Each field.
 * @csspart group - Each group.
 * @csspart title - The title of a group.
 * @csspart tab - Each tab.
 * @csspart table - The table of a list.
 * @csspart message - Why the form cannot be built.
 * @fires trait-change - After a person's edit has reached the object, with `detail.object`, `name` and `value`.
 * @fires error - When an item names no trait, or no field suits it.
 */
export class FormElement extends ConvertingElement<FormEvents> {
  static override styles = [theme, formStyles];

  /** The rows, or `null` for the class's `traitsView`, else every trait that a field suits. The attribute lists names. */
  @property({ converter: wordsOf }) items: readonly FormItem[] | null = null;
  /** Whether the rows are stacked, or side by side as in a tool bar. */
  @property({ reflect: true, useDefault: true }) orientation: 'vertical' | 'horizontal' = 'vertical';

  #objects: readonly HasTraits[] = [];
  #plan = NO_PLAN;
  #editors: readonly RowEditor[] = [];
  /** By the keys of their nodes. */
  #tables = new Map<string, ListTable>();
  #Table: typeof ListTable | 'loading' | null = null;
  readonly #layout = new FormLayout(
    (node, isEnabled) => this.#renderLeaf(node, isEnabled),
    () => {
      this.requestUpdate();
      this.performUpdate();
    },
  );
  #message = '';
  #isOutdated = true;
  readonly #stack = new StackController(this);
  readonly #observing = new ObserveController(this, () => this.#subscribe());

  /** Whether the field that has the focus has been typed in since it got it. */
  #hasTyped = false;

  /** What is edited, or the first of `objects`. */
  @property({ attribute: false })
  get object(): HasTraits | null {
    return this.#objects[0] ?? null;
  }

  set object(object: HasTraits | null | undefined) {
    const checked = checkTrait(this, 'object', OBJECT, object ?? null);
    this.objects = checked ? [checked] : [];
  }

  /** Several objects to edit at once, in place of `object`. The form has the rows that they all have. */
  @property({ attribute: false })
  get objects(): readonly HasTraits[] {
    return this.#objects;
  }

  set objects(objects: readonly HasTraits[] | null | undefined) {
    const checked = checkTrait(this, 'objects', OBJECTS, objects ?? []);
    const isSame = checked.length === this.#objects.length && checked.every((each, at) => each === this.#objects[at]);
    if (!isSame) this.#objects = Object.freeze([...checked]);
  }

  /** Where edits are pushed: its own stack if set, else the nearest provider's, else the page's. */
  @property({ attribute: false })
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** Whether no field holds a value that was refused. Those that a condition hides or disables do not count. */
  checkValidity(): boolean {
    return this.#firstInvalid() === undefined;
  }

  /** Like `checkValidity`, and takes the person to the first problem. */
  reportValidity(): boolean {
    const node = this.#firstInvalid();
    if (!node) return true;
    this.#layout.reveal(this.#plan.nodes, node);
    this.#editorOf(node)?.fields.every((field) => field.reportValidity?.() !== false);
    return false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The object may have changed while nothing was observing it.
    for (const editor of this.#editors) editor.show();
    this.#outdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.#isOutdated && !changed.has('objects') && !changed.has('items')) return;
    this.#isOutdated = false;
    const onEdit = ({ owners, name }: FormRow) => {
      this.requestUpdate();
      for (const object of owners) this.emit('trait-change', { object, name, value: Reflect.get(object, name) });
    };
    try {
      const plan = planForm(this.objects, this.items ?? null);
      const spare = new Set(this.#editors);
      this.#editors = rowsOf(plan.nodes).map(
        (row) =>
          [...spare].find((editor) => editor.adopt(row) && spare.delete(editor)) ??
          new RowEditor(row, () => this.commandStack, onEdit),
      );
      [this.#plan, this.#message] = [plan, ''];
    } catch (error) {
      // Fields that edit another object than the form's would mislead.
      if (changed.has('objects')) [this.#plan, this.#editors] = [NO_PLAN, []];
      this.#message = this.emitError(error);
    }
    const keys = leavesOf(this.#plan.nodes).flatMap((node) => ('table' in node ? node.key : []));
    this.#tables = new Map([...this.#tables].filter(([key]) => keys.includes(key)));
    if (keys.length > 0 && !this.#Table) void this.#loadTables();
    this.#observing.refresh();
  }

  async #loadTables(): Promise<void> {
    this.#Table = 'loading';
    try {
      this.#Table = (await import('./list-table.js')).ListTable;
    } catch (error) {
      [this.#Table, this.#message] = [null, this.emitError(error)];
    }
    this.requestUpdate();
  }

  /** A field with no typing of its own to take back would have the browser undo some other field's. */
  #onKeyDown(event: KeyboardEvent): void {
    const isField = this.#editors.some(({ fields }) => fields.includes(event.target as HTMLInputElement));
    if (isField && !this.#hasTyped) handleUndoKeys(event, () => this.commandStack, { inText: true });
  }

  #editorOf(node: FormNode): RowEditor | undefined {
    return this.#editors.find(({ row }) => 'row' in node && row === node.row);
  }

  #firstInvalid(): FormNode | undefined {
    const isRefused = (node: FormNode) =>
      this.#editorOf(node)?.fields.some((field) => field.checkValidity?.() === false);
    return activeLeaves(this.#plan.nodes).find(isRefused);
  }

  #outdate(): void {
    this.#isOutdated = true;
    this.requestUpdate();
  }

  #subscribe(): (() => void)[] {
    if (this.#isOutdated) return [];
    const { nodes, ways, conditions } = this.#plan;
    const redraw = () => this.requestUpdate();
    const lists = leavesOf(nodes).flatMap((node) =>
      'table' in node ? [[node.table.owner, `${node.table.name}.items`] as const] : [],
    );
    return [
      ...this.#editors.flatMap((editor) => editor.observe(redraw)),
      // Replacing an object on the way to an item gives that row another owner.
      ...ways.map(([object, path]) => object.observe(path as '*', () => this.#outdate())),
      ...[...conditions, ...lists].map(([object, path]) => object.observe(path as '*', redraw)),
    ];
  }

  #renderTable(node: Extract<FormNode, { table: unknown }>, isEnabled: boolean) {
    const Table = this.#Table;
    const table = this.#tables.get(node.key) ?? (typeof Table === 'function' ? new Table() : null);
    if (table) {
      this.#tables.set(node.key, table);
      table.show(node.table, node.label);
      Object.assign(table.view, { commandStack: this.commandStack, disabled: this.disabled || !isEnabled });
    }
    return html`
      <div class="group">
        <div class="title" part="title" aria-hidden="true">${node.label}</div>
        ${table?.view ?? html`<p role="status">${fieldLabels.loading}</p>`}
      </div>
    `;
  }

  #renderLeaf(node: FormNode, isEnabled: boolean) {
    if ('table' in node) return this.#renderTable(node, isEnabled);
    const editor = this.#editorOf(node);
    if (!editor) return [];
    const { row, fields, description } = editor;
    const isOwn = typeof row.fieldType !== 'string';
    const disabled = !isEnabled || row.properties.disabled === true || (isOwn && this.disabled);
    for (const field of fields) if (Reflect.get(field, 'disabled') !== disabled) Object.assign(field, { disabled });
    if (row.count === 1 && !isOwn) return fields;
    return html`
      <div role="group" aria-label=${row.label} ?inert=${isOwn && (disabled || row.properties.readOnly === true)}>
        <span class="label">${row.label}</span>
        <div class="tuple">${fields}</div>
        <span class="description" ?hidden=${!description}>${description}</span>
      </div>
    `;
  }

  protected override render() {
    let [rows, message]: [unknown, string] = [null, this.#message];
    try {
      rows = this.#layout.render(this.#plan.nodes);
    } catch (error) {
      message = this.emitError(error);
    }
    return html`
      <p part="message" role="alert" ?hidden=${!message}>${message}</p>
      <fieldset
        role="none"
        ?disabled=${this.disabled}
        @input=${() => (this.#hasTyped = true)}
        @focusin=${() => (this.#hasTyped = false)}
        @keydown=${this.#onKeyDown}
      >
        ${rows}
      </fieldset>
      <slot ?hidden=${this.object !== null}></slot>
    `;
  }
}
