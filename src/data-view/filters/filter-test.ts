import type { AbstractDataModel } from '../abstract-data-model.js';
import { folded } from '../arrange/text-filter.js';
import { isOnLocalClock } from '../columns/column-look.js';
import { trackerOf } from '../identity/tracker.js';
import { isEmptyValue, ROW_HEADER, type ColumnIndex, type RowIndex } from '../indices.js';
import { cellMeaning } from '../value-types/notation-values.js';
import type { ColumnFilter, FilterValue } from './column-filter.js';
import { booleanOf, numberOf, timeSpanOf } from './operands.js';

/** What a filter, a total or a list of values takes a cell for. `null` is an empty one. */
export type CellValue = string | number | bigint | boolean | Date | null;

export function cellValueOf(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): CellValue {
  let value = cellMeaning(model, row, column);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value;
  if (typeof value === 'object' && value) value = model.getValueType(row, column).getText(model, row, column);
  return isEmptyValue(value) ? null : (value as CellValue);
}

/** How a column holds its values. */
interface Storage {
  readonly isLocal: boolean;
  /** A `Float32Array` has no 0.1, and a filter that says so means the nearest that it has. */
  readonly isSingle: boolean;
}

type Test = (cell: CellValue) => boolean;

const TIME = /^\d{4}-\d\d-\d\d[T ]\d/;

/** `NaN` for two that have no order. */
const signOf = <Value>(a: Value, b: Value) => (a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN);

function storedNumber(value: FilterValue, { isSingle }: Storage): number | bigint {
  return isSingle ? Math.fround(Number(numberOf(value))) : numberOf(value);
}

function comparing(value: FilterValue, storage: Storage, accepts: (sign: number) => boolean): Test {
  const [number, span, flag] = [storedNumber(value, storage), timeSpanOf(value, storage.isLocal), booleanOf(value)];
  const isDay = span !== null && span[1] - span[0] > 1;
  const compare = (cell: NonNullable<CellValue>) => {
    if (cell instanceof Date) return !span ? NaN : +cell < span[0] ? -1 : Number(+cell >= span[1]);
    if (typeof cell === 'boolean') return flag === null ? NaN : signOf(cell, flag);
    if (typeof cell !== 'string') return signOf(cell, number);
    if (typeof value === 'number') return signOf(numberOf(cell), value);
    // JSON has its times as text, and a day takes in all of its own.
    return signOf(isDay && TIME.test(cell) ? cell.slice(0, 10) : cell, String(value));
  };
  return (cell) => cell !== null && accepts(compare(cell));
}

function among(list: readonly (FilterValue | null)[], storage: Storage): Test {
  const values = list.filter((value) => value !== null);
  const texts = new Set(values.map(String));
  const numbers = new Set(values.map((value) => storedNumber(value, storage)));
  const spans = values.map((value) => timeSpanOf(value, storage.isLocal)).filter((span) => span !== null);
  const instants = new Set(spans.map(([start]) => start));
  const days = spans.filter(([start, end]) => end - start > 1);
  return (cell) => {
    if (cell === null) return values.length < list.length;
    if (cell instanceof Date) return instants.has(+cell) || days.some(([start, end]) => +cell >= start && +cell < end);
    return typeof cell === 'number' ? numbers.has(cell) : texts.has(String(cell));
  };
}

const ACCEPTED = { '=': [0], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };

function valueTest(filter: ColumnFilter, storage: Storage): Test {
  const not = (other: object) => {
    const test = valueTest({ ...filter, ...other }, storage);
    return (cell: CellValue) => !test(cell);
  };
  const compared = (operator: keyof typeof ACCEPTED, value: FilterValue | null): Test =>
    value === null ? (cell) => cell !== null : comparing(value, storage, (sign) => ACCEPTED[operator].includes(sign));
  switch (filter.operator) {
    case 'empty':
      return (cell) => cell === null;
    case 'not-empty':
      return not({ operator: 'empty' });
    case 'in':
      return among(filter.value, storage);
    case 'not-in':
      return not({ operator: 'in' });
    case '!=':
      return not({ operator: '=' });
    case 'between': {
      const [low, high] = [compared('>=', filter.value[0]), compared('<=', filter.value[1])];
      return (cell) => low(cell) && high(cell);
    }
    default:
      return compared(filter.operator as keyof typeof ACCEPTED, filter.value);
  }
}

const TEXT_TESTS: Partial<Record<ColumnFilter['operator'], (text: string, wanted: string) => boolean>> = {
  contains: (text, wanted) => text.includes(wanted),
  'not-contains': (text, wanted) => wanted === '' || !text.includes(wanted),
  'starts-with': (text, wanted) => text.startsWith(wanted),
  'ends-with': (text, wanted) => text.endsWith(wanted),
};

/** The test of one filter. It is told the column each time, since that may move. */
export function filterTest(
  model: AbstractDataModel,
  filter: ColumnFilter,
): (row: RowIndex, column: ColumnIndex) => boolean {
  const matches = TEXT_TESTS[filter.operator];
  if (matches) {
    const wanted = folded(filter.value as string);
    return (row, column) => matches(folded(model.getValueType(row, column).getFullText(model, row, column)), wanted);
  }
  let test: Test | undefined;
  const storageOf = (row: RowIndex, column: ColumnIndex): Storage => {
    const holder = trackerOf(model).readColumns?.()[(column[0] ?? ROW_HEADER) + 1]?.object;
    const isSingle = Reflect.get(holder ?? {}, 'values') instanceof Float32Array;
    return { isSingle, isLocal: isOnLocalClock(model.getValueType(row, column)) };
  };
  return (row, column) => (test ??= valueTest(filter, storageOf(row, column)))(cellValueOf(model, row, column));
}
