import { describeValue, functionTrait, intTrait, nullable, numberTrait } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText, refuse, valueAt, type CellArguments } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';
import { withPlainDigits } from './plain-digits.js';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITE = /^([+-]?)inf(inity)?$/i;

/** Digits in groups, as a spreadsheet copies them. A lone comma could be a decimal mark, and is not one of them. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d*|(?:,\d{3}){2,}|(?:[\s'’]\d{3})+(?:\.\d*)?)$/;

/** Without spaces around it or marks between groups of digits, and with the typographic minus as a hyphen. */
function tidy(input: string): string {
  const text = withPlainDigits(input).trim().replace(/[−ー]/g, '-').replace('。', '.');
  return GROUPED.test(text) ? text.replace(/[\s,'’]/g, '') : text;
}

/** Rounding a fraction is what floats do. To change a digit before the point, as of an ID, or to give zero, is not. */
function keepsDigits(text: string, value: number): boolean {
  const [digits = '', exponent] = text.replace(/^[+-]?0*/, '').split(/e/i);
  if (value === 0) return !/[1-9]/.test(digits);
  if (exponent !== undefined || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return true;
  const whole = digits.replace(/\..*/, '');
  const shortest = Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '');
  return whole === shortest.padEnd(whole.length, '0') || BigInt(whole) === BigInt(Math.abs(value));
}

/** As C's `%g`: at most `digits` significant digits, and an exponent for the very large and very small. */
function significant(value: number, digits: number): string {
  if (!Number.isFinite(value)) return plainText(value);
  // At the precision of a number itself, an ID or a time in microseconds keeps its last digit.
  if (digits >= 15 && Number.isSafeInteger(value)) return String(value);
  const size = Math.abs(value);
  const text = value.toPrecision(digits);
  // Most cells are like this, and a number holds 15 digits, so there is no need to read it back.
  if (digits <= 15 && size >= 1e-4 && !text.includes('e'))
    return text.includes('.') ? text.replace(/\.?0+$/, '') : text;
  const rounded = Number(text);
  if (size === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 10 ** digits)) return String(rounded);
  return rounded.toExponential().replace(/e(.)(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
}

/** What `IntValue` and `FloatValue` share. */
export abstract class NumberValue extends EditableValue.with({
  /** The least value that may be entered. */
  minimum: nullable(numberTrait()),
  /** The greatest value that may be entered. */
  maximum: nullable(numberTrait()),
  /** Makes the text to show, in place of the default. Editing and copying still use the whole number. */
  format: functionTrait<(value: number) => string>(),
}) {
  override get alignment(): 'start' | 'end' {
    return 'end';
  }

  override getText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    if (typeof value !== 'number' || Number.isNaN(value)) return plainText(value);
    return this.format ? this.format(value) : this.defaultText(value);
  }

  override getFullText(...cell: CellArguments): string {
    return plainText(valueAt(...cell));
  }

  /** @internal */
  protected defaultText(value: number): string {
    return String(value);
  }

  protected override validate(value: unknown): number | bigint {
    const shown = describeValue(value);
    if (typeof value !== 'bigint' && (typeof value !== 'number' || Number.isNaN(value))) {
      refuse(dataViewLabels.notNumber(shown));
    }
    if (this.minimum !== null && value < this.minimum) refuse(dataViewLabels.tooSmall(shown, this.minimum));
    if (this.maximum !== null && value > this.maximum) refuse(dataViewLabels.tooLarge(shown, this.maximum));
    return value;
  }
}

/** A whole number. One too long for a `number` to hold exactly becomes a `bigint`. */
export class IntValue extends NumberValue {
  protected override parse(input: string): number | bigint {
    const text = tidy(input);
    if (!INTEGER.test(text)) refuse(dataViewLabels.notInteger(describeValue(input)));
    return Number.isSafeInteger(Number(text)) ? Number(text) + 0 : BigInt(text);
  }

  protected override validate(value: unknown): number | bigint {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) refuse(dataViewLabels.notInteger(describeValue(value)));
    return super.validate(value);
  }
}

/** A floating-point number. `NaN` shows as an empty cell. */
export class FloatValue extends NumberValue.with({
  /** How many significant digits are shown. */
  precision: intTrait(6, { minimum: 1, maximum: 17 }),
}) {
  /** @internal */
  protected override defaultText(value: number): string {
    return significant(value, this.precision);
  }

  protected override parse(input: string): number {
    const text = tidy(input);
    const infinite = INFINITE.exec(text);
    if (infinite) return infinite[1] === '-' ? -Infinity : Infinity;
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(value)) refuse(dataViewLabels.notNumber(describeValue(input)));
    return keepsDigits(text, value) ? value : refuse(dataViewLabels.tooManyDigits(describeValue(input)));
  }
}

/** A fraction of more digits than this was computed, and not measured or typed. A column has room for no more. */
const MOST_DIGITS = 11;

/**
 * For numbers of which nothing is known. It shows a whole number in full, since that may be a count or an ID, and
 * a fraction too unless it is long. It lets a fraction be entered.
 */
export class AnyNumberValue extends FloatValue.with({ precision: intTrait(15, { minimum: 1, maximum: 17 }) }) {
  /** @internal */
  protected override defaultText(value: number): string {
    const text = super.defaultText(value);
    if (this.precision !== 15 || Number.isSafeInteger(value)) return text;
    // A column cuts off the end of a long text, and a number without its exponent is another number.
    if (text.includes('e')) return significant(value, 6);
    if (text.replace(/^-?[0.]*|\./g, '').length <= MOST_DIGITS) return text;
    // Six digits, but never fewer than two after the point, which may be cents.
    return Math.abs(value) < 1e4 ? significant(value, 6) : String(Number(value.toFixed(2)));
  }
}
