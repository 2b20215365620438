import { describeValue, enumTrait, functionTrait } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText, refuse, valueAt, type CellArguments } from './abstract-value-type.js';
import { EditableValue } from './editable-value.js';
import { withPlainDigits } from './plain-digits.js';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)(Z|[+-]\d\d:\d\d)?)?$/;

const isDate = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime());

/** Whether a day is on the calendar. `Date` alone would take 30 February for a day in March. */
export function isCalendarDay(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  // The calendar repeats every 400 years, which keeps clear of the years that `Date.UTC` takes for 19xx.
  return day <= 28 || day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
}

/** A `Date`, written as `2024-12-31`, with `23:59`, seconds and milliseconds where they are not zero. */
export class DateValue extends EditableValue.with({
  /** The clock on which dates are shown and read. */
  timeZone: enumTrait(['utc', 'local']),
  /** Makes the text to show, in place of the default. */
  format: functionTrait<(value: Date) => string>(),
}) {
  override getText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    return this.format && isDate(value) ? this.format(value) : this.getFullText(...cell);
  }

  override getFullText(...cell: CellArguments): string {
    const value = valueAt(...cell);
    if (!isDate(value)) return value instanceof Date ? '' : plainText(value);
    const offset = this.timeZone === 'local' ? value.getTimezoneOffset() * 60_000 : 0;
    const text = new Date(value.getTime() - offset).toISOString();
    return text.replace(/(((T00:00)?:00)?\.000)?Z$/, '').replace('T', ' ');
  }

  protected override parse(text: string): unknown {
    const [, day, time = '00:00', zone = this.timeZone === 'utc' ? 'Z' : ''] =
      ISO.exec(withPlainDigits(text).trim()) ?? [];
    const [year = 0, month = 0, dayOfMonth = 0] = day?.split('-').map(Number) ?? [];
    const date = day && isCalendarDay(year, month, dayOfMonth) ? new Date(`${day}T${time}${zone}`) : null;
    return isDate(date) ? date : text;
  }

  protected override validate(value: unknown): Date {
    return isDate(value) ? value : refuse(dataViewLabels.notDate(describeValue(value)));
  }
}
