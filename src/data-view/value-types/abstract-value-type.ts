import { eventTrait, HasTraits, instanceTrait, type Color, type TraitChange } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewSetError } from '../errors.js';
import { isEmptyValue, type ColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';

/** The arguments that name a cell. */
export type CellArguments = [model: AbstractDataModel, row: RowIndex, column: ColumnIndex];

export type CheckState = 'checked' | 'unchecked';

/** One of the values that a cell's editor offers. */
export interface ValueChoice {
  readonly value: unknown;
  readonly text: string;
}

export function valueAt(...[model, row, column]: CellArguments): unknown {
  return model.getValue(row, column);
}

/** Any value as text that loses as little as can be: JSON for arrays and plain objects. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isEmptyValue(value)) return '';
  if (typeof value !== 'object' || !(Array.isArray(value) || value?.toString === Object.prototype.toString)) {
    return String(value);
  }
  try {
    return JSON.stringify(value);
  } catch {
    // It refers to itself.
    return '{…}';
  }
}

export function refuse(reason = dataViewLabels.readOnly): never {
  throw new DataViewSetError(reason);
}

/**
 * Turns a model's raw values into what a cell shows, and what a person enters back into raw values.
 * Each channel (text, editor value, colour, image, check state, tooltip) has a `has…` and a `get…`. This
 * class shows a value as text and refuses every write.
 */
export abstract class AbstractValueType extends HasTraits.with({
  /** Fired when a trait changes, since cells of this type may then look different. */
  updated: eventTrait(),
}) {
  /** `'end'` is for numbers, which keep to the right so that their digits line up. */
  get alignment(): 'start' | 'end' {
    return 'start';
  }

  hasText(...cell: CellArguments): boolean {
    return this.getText(...cell) !== '';
  }

  /** The text to show, which may be rounded. */
  getText(...cell: CellArguments): string {
    return plainText(valueAt(...cell));
  }

  /** Text from which `setText` gets the whole value back. Editing, copying and CSV export use it. */
  getFullText(...cell: CellArguments): string {
    return this.hasText(...cell) ? this.getText(...cell) : '';
  }

  setText(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, text: string): void;
  setText(): void {
    refuse();
  }

  /** Whether an editor can be opened on the cell. */
  hasEditorValue(...cell: CellArguments): boolean;
  hasEditorValue(): boolean {
    return false;
  }

  getEditorValue(...cell: CellArguments): unknown {
    return valueAt(...cell);
  }

  setEditorValue(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, value: unknown): void;
  setEditorValue(): void {
    refuse();
  }

  /** The editor values to pick from, or `null` if the value is typed. */
  getChoices(...cell: CellArguments): readonly ValueChoice[] | null;
  getChoices(): null {
    return null;
  }

  /** Whether the cell takes writes of any kind. Delete passes over cells that do not. */
  canEdit(...cell: CellArguments): boolean {
    return this.hasEditorValue(...cell);
  }

  /** Empties the cell, as Delete does. */
  clear(...cell: CellArguments): void {
    this.setText(...cell, '');
  }

  hasColor(...cell: CellArguments): boolean {
    return this.getColor(...cell) !== null;
  }

  /** The cell's background. */
  getColor(...cell: CellArguments): Color | null;
  getColor(): null {
    return null;
  }

  hasImage(...cell: CellArguments): boolean {
    return this.getImage(...cell) !== '';
  }

  /** The URL of an icon to show before the text. */
  getImage(...cell: CellArguments): string;
  getImage(): string {
    return '';
  }

  hasCheckState(...cell: CellArguments): boolean;
  hasCheckState(): boolean {
    return false;
  }

  getCheckState(...cell: CellArguments): CheckState {
    return valueAt(...cell) ? 'checked' : 'unchecked';
  }

  setCheckState(model: AbstractDataModel, row: RowIndex, column: ColumnIndex, state: CheckState): void;
  setCheckState(): void {
    refuse();
  }

  hasTooltip(...cell: CellArguments): boolean {
    return this.getTooltip(...cell) !== '';
  }

  getTooltip(...cell: CellArguments): string;
  getTooltip(): string {
    return '';
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'updated') this.fire('updated');
  }
}

/** A value type whose changes reach its holder's `traitChanged`. */
export function valueTypeTrait(create: () => AbstractValueType) {
  return instanceTrait<AbstractValueType>(AbstractValueType, { deep: true, create });
}
