/** A column's options, as the value types that its header and its cells have in one view. */

import type { AbstractDataModel } from '../abstract-data-model.js';
import { numberOf, timeSpanOf } from '../filters/operands.js';
import { isEmptyValue } from '../indices.js';
import { plainText, refuse, type AbstractValueType, type CellArguments } from '../value-types/abstract-value-type.js';
import { BoolValue } from '../value-types/bool-value.js';
import { DateValue } from '../value-types/date-value.js';
import { cellMeaning } from '../value-types/notation-values.js';
import { AnyNumberValue, IntValue, NumberValue } from '../value-types/number-values.js';
import { TextValue } from '../value-types/text-value.js';
import type { ColumnFormat, ColumnOptions } from './column-options.js';

/** More would push the whole digits out of the column. */
const MOST_DECIMALS = 8;

const NAMED = { text: TextValue, number: AnyNumberValue, integer: IntValue, boolean: BoolValue, date: DateValue };

const READ_ONLY: Partial<AbstractValueType> = {
  canEdit: () => false,
  hasEditorValue: () => false,
  ...Object.fromEntries(['setText', 'setEditorValue', 'setCheckState', 'clear'].map((name) => [name, () => refuse()])),
};

/** `target` with some other members. Its own methods still see it as it is, private fields included. */
export function withMembers<Target extends object>(target: Target, members: Partial<Target>): Target {
  return new Proxy(target, {
    get(_, name) {
      if (Object.hasOwn(members, name)) return Reflect.get(members, name);
      const member: unknown = Reflect.get(target, name);
      return typeof member === 'function' && name !== 'constructor' ? (member.bind(target) as unknown) : member;
    },
  });
}

/** A cell as it would be with another value, to ask its type for the text of a total or a group. */
export function holding([model, row, column]: CellArguments, value: unknown): CellArguments {
  return [withMembers<AbstractDataModel>(model, { getValue: () => value }), row, column];
}

export const isOnLocalClock = (type: AbstractValueType) => type instanceof DateValue && type.timeZone === 'local';

export const kindOfType = (type: AbstractValueType) =>
  type instanceof NumberValue ? 'number' : type instanceof DateValue ? 'date' : null;

/** Gives `null` for a value that the format is not for. */
function formatterOf(format: ColumnFormat, locale: string | undefined, isLocal: boolean) {
  if (typeof format === 'function') return (value: unknown) => plainText(format(value as never));
  let numbers: Intl.NumberFormat | undefined, dates: Intl.DateTimeFormat | undefined;
  return (value: unknown) => {
    if (typeof value === 'number' || typeof value === 'bigint')
      return (numbers ??= new Intl.NumberFormat(locale, format)).format(value);
    if (!(value instanceof Date) || Number.isNaN(value.getTime())) return null;
    return (dates ??= new Intl.DateTimeFormat(locale, { timeZone: isLocal ? undefined : 'UTC', ...format })).format(
      value,
    );
  };
}

export class ColumnLook {
  readonly #own: AbstractValueType | null;
  readonly #locale: string | undefined;
  readonly #types = new WeakMap<AbstractValueType, AbstractValueType>();
  #point: string | undefined;
  /** The most digits that a cell has shown after its point. */
  #decimals = 0;

  /** @param language That of the page, if it says. */
  constructor(
    readonly options: ColumnOptions,
    language: string | undefined,
  ) {
    const { valueType, format } = options;
    this.#own = typeof valueType === 'string' ? new NAMED[valueType]() : (valueType ?? null);
    this.#locale = (typeof format === 'object' ? format?.locale : undefined) ?? language;
  }

  headerType(base: AbstractValueType): AbstractValueType {
    const { heading } = this.options;
    return typeof heading === 'string' ? withMembers(base, { getText: () => heading }) : base;
  }

  cellType(base: AbstractValueType): AbstractValueType {
    let type = this.#types.get(base);
    if (!type) this.#types.set(base, (type = this.#adjust(this.#keepsType(base) ? base : (this.#own ?? base))));
    return type;
  }

  /** A value, with text that spells the declared type as what it spells. JSON has no dates, and often quotes its decimals. */
  meaningOf<Value>(value: Value): Value | number | bigint | Date {
    const kind = typeof value === 'string' && this.#own ? kindOfType(this.#own) : null;
    if (!kind) return value;
    const meant = kind === 'number' ? numberOf(value as string) : (timeSpanOf(value as string, false)?.[0] ?? NaN);
    return Number.isNaN(meant) ? value : kind === 'number' ? meant : new Date(Number(meant));
  }

  /**
   * Unseen text that puts the point of a right-aligned number under those of the others.
   * @param onWider Called if this number has more decimals than any before it. It is `null` for a total, whose
   * passing decimals must not push the column's own numbers aside for good.
   */
  paddingFor(text: string, onWider: (() => void) | null): string {
    const isLocalised = typeof this.options.format === 'object';
    const point = (this.#point ??= isLocalised ? (1.5).toLocaleString(this.#locale).charAt(1) : '.');
    if (!/\p{Nd}/u.test(text)) return '';
    const digits = /^\p{Nd}+/u.exec(text.split(point).slice(1).at(-1) ?? '')?.[0].length ?? 0;
    if (onWider && Math.min(digits, MOST_DECIMALS) > this.#decimals) {
      this.#decimals = Math.min(digits, MOST_DECIMALS);
      onWider();
    }
    return digits >= this.#decimals ? '' : (digits === 0 ? point : '') + '0'.repeat(this.#decimals - digits);
  }

  /** A name asks for a kind of type. One of that kind has the column's clock, limits or notation, so it stays. */
  #keepsType(base: AbstractValueType): boolean {
    return typeof this.options.valueType === 'string' && base instanceof NAMED[this.options.valueType];
  }

  #adjust(type: AbstractValueType): AbstractValueType {
    const { format, editable, align } = this.options;
    const members: Partial<AbstractValueType> = {
      ...(editable === false && READ_ONLY),
      ...(align && { alignment: align === 'start' ? 'start' : 'end' }),
    };
    if (format) {
      const write = formatterOf(format, this.#locale, isOnLocalClock(type));
      members.getText = (...cell) => {
        const value = this.meaningOf(cellMeaning(...cell));
        return (isEmptyValue(value) ? null : write(value)) ?? type.getText(...cell);
      };
    }
    return Object.keys(members).length > 0 ? withMembers(type, members) : type;
  }
}
