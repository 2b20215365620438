import { SetTraitCommand, commandLabels, type Command, type CommandStack } from '../../commands/index.js';
import { HasTraits, TraitError } from '../../traits/index.js';
import type { FieldElement } from '../fields/field-element.js';
import { fieldLabels } from '../fields/field-labels.js';
import { make } from '../shared/dom.js';
import type { FormRow } from './form-rows.js';

/** An edit that joins only those of its own run, so that a second drag of a slider is a second step. */
class RunCommand extends SetTraitCommand {
  constructor(
    { owner, name, label }: FormRow,
    value: unknown,
    readonly run: object,
  ) {
    super(owner, name as never, value, { mergeable: true, name: commandLabels.setTrait(label) });
  }

  override merge(other: Command): boolean {
    return other instanceof RunCommand && other.run === this.run && super.merge(other);
  }
}

/** The fields of one row, kept equal to the value that they edit. */
export class RowEditor {
  readonly fields: readonly FieldElement[];
  #run = {};
  #isEditing = false;
  /** Undoes the current run. On the way to a refused 150, the object was given 15, which nobody meant. */
  #takeBack: (() => void) | undefined;

  constructor(
    public row: FormRow,
    private readonly getStack: () => CommandStack,
    private readonly onEdit: (row: FormRow, value: unknown) => void,
  ) {
    this.fields = Array.from({ length: row.count }, () => this.#createField());
    this.#configure();
    this.show();
  }

  /**
   * Takes `row` in place of its own if the same fields will do, and tells whether it did. A framework may
   * give a form new items at every key press, and new fields would lose the focus and the draft.
   */
  adopt(row: FormRow): boolean {
    const shapeOf = (each: FormRow) => [each.path, each.fieldType, each.count, ...Object.keys(each.properties)].join();
    if (row.owner !== this.row.owner || shapeOf(row) !== shapeOf(this.row)) return false;
    this.row = row;
    this.#configure();
    return true;
  }

  /** Follows the value until the returned function is called. */
  observe(): () => void {
    const { owner, name, trait } = this.row;
    const inside = trait?.item ? '.items' : Reflect.get(owner, name) instanceof HasTraits ? '.*' : '';
    return owner.observe((name + inside) as '*', () => {
      if (this.#isEditing) return;
      this.#endRun();
      this.show();
    });
  }

  /** Shows the object's value, over any text that was refused. */
  show(): void {
    const values = this.row.toFields(Reflect.get(this.row.owner, this.row.name));
    for (const [index, field] of this.fields.entries()) {
      field.setCustomValidity('');
      field.value = values[index];
    }
  }

  #configure(): void {
    const { properties, path, label, description, count } = this.row;
    for (const [index, field] of this.fields.entries()) {
      const naming = count === 1 ? { label, description } : { ariaLabel: `${label} ${index + 1}` };
      Object.assign(field, { name: path }, naming, properties);
    }
  }

  #createField(): FieldElement {
    const { fieldType } = this.row;
    const field = make(`pyface-${fieldType}-field`) as FieldElement;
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
      if (this.fields.every((each) => each.validity.valid)) this.show();
    });
    return field;
  }

  #endRun(): void {
    this.#run = {};
    this.#takeBack = undefined;
  }

  #edit(field: FieldElement): void {
    for (const each of this.fields) each.setCustomValidity('');
    this.#isEditing = true;
    try {
      if (this.fields.every((each) => each.checkValidity())) this.#push();
      else this.#takeBack?.();
    } catch (error) {
      // A trait that refuses by throwing has given its own reason.
      const { message, cause } = error as Error;
      const { trait } = this.row;
      const plain = error instanceof TraitError && trait ? fieldLabels.mustBe(trait.accepts) : message;
      field.setCustomValidity(cause instanceof Error ? cause.message : plain);
      this.#takeBack?.();
    } finally {
      this.#isEditing = false;
    }
  }

  #push(): void {
    const { row } = this;
    const read = (): unknown => Reflect.get(row.owner, row.name);
    const value = row.fromFields(this.fields.map((each) => each.value));
    if (row.fieldType === 'combo' ? value === read() : JSON.stringify(value) === JSON.stringify(read())) return;
    const stack = this.getStack();
    stack.push(new RunCommand(row, value, this.#run));
    const { sequenceNr } = stack;
    this.#takeBack = () => {
      this.#endRun();
      if (stack.sequenceNr !== sequenceNr) return;
      stack.undo();
      this.onEdit(row, read());
    };
    this.onEdit(row, read());
  }
}
