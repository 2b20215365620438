import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { valueAt, type CellArguments } from './abstract-value-type.js';
import { AnyNumberValue } from './number-values.js';
import { TextValue } from './text-value.js';

/** A way to write a quantity as text. The readers find them, so their code loads with the readers. */
export type Notation = QuantityNotation | { readonly kind: 'timestamp'; read(text: string): number };

export interface QuantityNotation {
  readonly kind: 'time' | 'percent' | 'amount';
  /** An amount's sign or code. */
  readonly currency?: { readonly symbol: string; readonly isBefore: boolean };
  /** Seconds, a fraction or an amount, and `NaN` for text in any other notation. */
  read(text: string): number;
  /** In full, with a decimal point. */
  write(value: number): string;
  show(value: number): string;
}

/** Text from a file. Where it spells timestamps or quantities, it is compared by what they mean. */
export class FileTextValue extends TextValue {
  /** @param isMarked Whether the file said that it is text, which a file that is written from it then says too. */
  constructor(
    readonly notation: Notation | null = null,
    readonly isMarked = true,
  ) {
    super();
  }
}

/** A number that is shown, typed and exported as a time, a percentage or an amount. */
export class QuantityValue extends AnyNumberValue {
  constructor(readonly notation: QuantityNotation) {
    super();
  }

  override getFullText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    return Number.isFinite(value) ? this.notation.write(value as number) : super.getFullText(...cell);
  }

  /** @internal */
  protected override defaultText(value: number): string {
    return Number.isFinite(value) ? this.notation.show(value) : super.defaultText(value);
  }

  protected override parse(input: string): ReturnType<AnyNumberValue['parse']> {
    const text = input.trim();
    // As in a spreadsheet, 12 among percentages is 12%.
    const value = this.notation.read(this.notation.kind === 'percent' ? text.replace(/%?$/, '%') : text);
    return Number.isNaN(value) ? super.parse(input) : value;
  }
}

/**
 * What a cell means: its value, unless that is text from a file that spells a timestamp, a time, a percentage or an
 * amount. Then it is the `Date` or the number that `readTable` gives with `convert`.
 *
 * @example
 * view.filter = (model, row) => cellMeaning(model, row, [2]) > 0.1; // "12.5%" passes, and "9%" does not
 */
export function cellMeaning(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): unknown {
  const value = model.getValue(row, column);
  if (typeof value !== 'string') return value;
  const type = model.getValueType(row, column);
  if (!(type instanceof FileTextValue) || !type.notation) return value;
  const meant = type.notation.read(value.trim());
  if (Number.isNaN(meant)) return value;
  return type.notation.kind === 'timestamp' ? new Date(meant) : meant;
}
