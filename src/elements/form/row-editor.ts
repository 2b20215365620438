import {
  commandLabels,
  CompositeCommand,
  SetTraitCommand,
  type Command,
  type CommandStack,
} from '../../commands/index.js';
import { HasTraits, TraitError } from '../../traits/index.js';
import { createField, isValid, type AnyField } from '../fields/create-field.js';
import { fieldLabels } from '../fields/field-labels.js';
import type { FormRow } from './form-rows.js';

/** An edit of one object that joins only those of its own run, so that a second drag of a slider is a second step. */
class RunCommand extends SetTraitCommand {
  constructor(
    owner: HasTraits,
    { name, label }: FormRow,
    value: unknown,
    readonly run: object,
  ) {
    super(owner, name as never, value, { mergeable: true, name: commandLabels.setTrait(label) });
  }

  override merge(other: Command): boolean {
    return other instanceof RunCommand && other.run === this.run && super.merge(other);
  }
}

/** The same, of several. */
class RunsCommand extends CompositeCommand {
  constructor(readonly edits: readonly [RunCommand, ...RunCommand[]]) {
    super(edits[0].name, edits);
  }

  merge(other: Command): boolean {
    return (
      other instanceof RunsCommand && this.edits.every((edit, at) => other.edits[at] && edit.merge(other.edits[at]))
    );
  }
}

/** The choice of a combo field that stands for values which differ. */
const MIXED = {};

/** The fields of one row, kept equal to the value that they edit. */
export class RowEditor {
  readonly fields: readonly AnyField[];
  #run = {};
  #isEditing = false;
  /** The fields whose values differ among the objects. */
  #mixed = new Set<AnyField>();
  /** Undoes the current run. On the way to a refused 150, the object was given 15, which nobody meant. */
  #takeBack: (() => void) | undefined;

  constructor(
    public row: FormRow,
    private readonly getStack: () => CommandStack,
    private readonly onEdit: (row: FormRow) => void,
  ) {
    this.fields = Array.from({ length: row.count }, () => this.#createField());
    this.show();
  }

  /**
   * Takes `row` in place of its own if the same fields will do, and tells whether it did. A framework may
   * give a form new items at every key press, and new fields would lose the focus and the draft.
   */
  adopt(row: FormRow): boolean {
    const shapeOf = (each: FormRow) => [each.path, each.count, ...Object.keys(each.properties)].join();
    const { owners, fieldType } = this.row;
    const isSame = row.owners.length === owners.length && row.owners.every((owner, at) => owner === owners[at]);
    if (!isSame || row.fieldType !== fieldType || shapeOf(row) !== shapeOf(this.row)) return false;
    this.row = row;
    this.#configure();
    return true;
  }

  /** The row's own, after a note if the objects do not all have the same value. */
  get description(): string {
    return [this.#mixed.size > 0 ? fieldLabels.mixed : '', this.row.description].filter(Boolean).join(' ');
  }

  /** Follows the value until the returned functions are called. */
  observe(changed: () => void): (() => void)[] {
    const { owners, name, trait } = this.row;
    let isDue = false;
    const show = () => {
      isDue = false;
      this.show();
      changed();
    };
    return owners.map((owner) => {
      const inside = trait?.item ? '.items' : Reflect.get(owner, name) instanceof HasTraits ? '.*' : '';
      return owner.observe((name + inside) as '*', () => {
        if (this.#isEditing) return;
        this.#endRun();
        // Many objects change together, and each would have all of them read again.
        if (owners.length === 1) this.show();
        else if (!isDue) queueMicrotask(show);
        isDue = owners.length > 1;
      });
    });
  }

  /** Shows the object's value, over any text that was refused. Where several differ, a field that can be empty is. */
  show(): void {
    const [values = [], ...others] = this.row.owners.map((owner) => this.#valuesOf(owner));
    const differs = (index: number) => others.some((other) => !this.#isSame(other[index], values[index]));
    this.#mixed = new Set(this.fields.filter((_, index) => differs(index)));
    this.#configure();
    const canBeEmpty = ['text', 'spin', 'combo', 'color'].some((type) => type === this.row.fieldType);
    for (const [index, field] of this.fields.entries()) {
      field.setCustomValidity?.('');
      field.value =
        canBeEmpty && this.#mixed.has(field) ? (this.row.fieldType === 'combo' ? MIXED : null) : values[index];
    }
  }

  #valuesOf(owner: HasTraits): unknown[] {
    return this.row.toFields(Reflect.get(owner, this.row.name));
  }

  #isSame(a: unknown, b: unknown): boolean {
    const { fieldType } = this.row;
    return fieldType === 'combo' || typeof fieldType !== 'string' ? a === b : JSON.stringify(a) === JSON.stringify(b);
  }

  #configure(): void {
    const { properties, path, label, count, fieldType } = this.row;
    const { description } = this;
    for (const [index, field] of this.fields.entries()) {
      const isBare = count > 1 || typeof fieldType !== 'string';
      const naming = isBare ? { ariaLabel: count > 1 ? `${label} ${index + 1}` : label } : { label, description };
      Object.assign(field, { name: path }, naming, properties, this.#mixed.has(field) && this.#whileMixed());
    }
  }

  #whileMixed(): object {
    const { values, formatter = String } = this.row.properties as {
      values?: unknown[];
      formatter?: (value: unknown) => string;
    };
    if (this.row.fieldType !== 'combo' || !values) return 'required' in this.row.properties ? { required: false } : {};
    return { values: [MIXED, ...values], formatter: (value: unknown) => (value === MIXED ? '' : formatter(value)) };
  }

  #createField(): AnyField {
    const { fieldType } = this.row;
    const field = createField(fieldType);
    field.part.add('field');
    field.addEventListener('input', () => this.#edit(field));
    field.addEventListener('focusout', () => this.#endRun());
    // Arrow keys commit at every press, and a run of them is still one step.
    const isStepped = fieldType === 'slider' || fieldType === 'spin';
    for (const type of fieldType === 'slider' ? ['pointerdown', 'pointerup'] : []) {
      field.addEventListener(type, () => this.#endRun());
    }
    field.addEventListener('keyup', ({ key }) => key === 'Enter' && isStepped && this.#endRun());
    field.addEventListener('change', () => {
      if (!isStepped) this.#endRun();
      // The trait may have made something else of what was typed.
      if (this.fields.every(isValid)) this.show();
    });
    return field;
  }

  #endRun(): void {
    this.#run = {};
    this.#takeBack = undefined;
  }

  #edit(field: AnyField): void {
    for (const each of this.fields) each.setCustomValidity?.('');
    // Once it is edited it has one value for all, and is held to the row's own rules.
    if (field.value === MIXED) return;
    if (this.#mixed.delete(field)) this.#configure();
    this.#isEditing = true;
    try {
      if (this.fields.every((each) => each.checkValidity?.() !== false)) this.#push();
      else this.#takeBack?.();
    } catch (error) {
      // A trait that refuses by throwing has given its own reason.
      const { message, cause } = error as Error;
      const { trait } = this.row;
      const plain = error instanceof TraitError && trait ? fieldLabels.mustBe(trait.accepts) : message;
      field.setCustomValidity?.(cause instanceof Error ? cause.message : plain);
      this.#takeBack?.();
    } finally {
      this.#isEditing = false;
    }
  }

  #push(): void {
    const { row } = this;
    const read = (owner: HasTraits): unknown => Reflect.get(owner, row.name);
    // Each object keeps its own value in a field that is still mixed.
    const valueFor = (owner: HasTraits) =>
      row.fromFields(
        this.fields.map((field, at) => (this.#mixed.has(field) ? this.#valuesOf(owner)[at] : field.value)),
      );
    if (row.owners.every((owner) => this.#isSame(valueFor(owner), read(owner)))) return;
    const editOf = (owner: HasTraits) => new RunCommand(owner, row, valueFor(owner), this.#run);
    const [first, ...others] = row.owners;
    const stack = this.getStack();
    stack.push(others.length > 0 ? new RunsCommand([editOf(first), ...others.map(editOf)]) : editOf(first));
    const { sequenceNr } = stack;
    this.#takeBack = () => {
      this.#endRun();
      if (stack.sequenceNr !== sequenceNr) return;
      stack.undo();
      this.onEdit(row);
    };
    this.onEdit(row);
  }
}
