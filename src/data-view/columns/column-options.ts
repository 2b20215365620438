import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { AGGREGATES, type Aggregate } from '../groups/aggregate.js';
import { AbstractValueType } from '../value-types/abstract-value-type.js';

/** Options of `Intl.NumberFormat` or `Intl.DateTimeFormat`, or a function. It is not used for empty cells. */
export type ColumnFormat =
  ((Intl.NumberFormatOptions | Intl.DateTimeFormatOptions) & { readonly locale?: string }) | ((value: never) => string);

export const VALUE_TYPE_NAMES = ['text', 'number', 'integer', 'boolean', 'date'] as const;

/** The side that a column stays at. `'start'` is the left, unless the page is right-to-left. */
export type PinSide = 'start' | 'end';

/** How one view shows a column. The model is not changed. */
export interface ColumnOptions {
  /** The property that the column reads from a record, or its title. */
  readonly key: string;
  readonly heading?: string | null;
  /** In CSS pixels. */
  readonly width?: number | null;
  /** `true` is `'start'`. */
  readonly pinned?: boolean | PinSide | null;
  readonly hidden?: boolean | null;
  /** What groups and the totals show for it. */
  readonly aggregate?: Aggregate | null;
  readonly format?: ColumnFormat | null;
  /** How its cells are shown and edited, in place of the model's type. */
  readonly valueType?: AbstractValueType | (typeof VALUE_TYPE_NAMES)[number] | null;
  /** `false` keeps the column read-only in an editable view. */
  readonly editable?: boolean | null;
  /** `'decimal'` lines numbers up on their decimal point. */
  readonly align?: 'start' | 'end' | 'decimal' | null;
}

type Rule = readonly [wanted: string, test: (value: unknown) => boolean];

const oneOf = (values: readonly unknown[], other = '', test: Rule[1] = () => false): Rule => [
  `one of ${values.map((value) => JSON.stringify(value)).join(', ')}${other}`,
  (value) => values.includes(value) || test(value),
];

const RULES: Record<Exclude<keyof ColumnOptions, 'key'>, Rule> = {
  heading: ['text', (value) => typeof value === 'string'],
  width: ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0],
  pinned: oneOf([true, false, 'start', 'end']),
  hidden: oneOf([true, false]),
  aggregate: oneOf(AGGREGATES, ' or a function', (value) => typeof value === 'function'),
  format: ['options of Intl or a function', (value) => typeof value === 'object' || typeof value === 'function'],
  valueType: oneOf(VALUE_TYPE_NAMES, ' or a value type', (value) => value instanceof AbstractValueType),
  editable: oneOf([true, false]),
  align: oneOf(['start', 'end', 'decimal']),
};

/** A checked copy, without the options that are `null`. */
export function checkColumn(column: unknown): ColumnOptions {
  const { key, ...rest } = Object(column) as Record<string, unknown>;
  if (typeof key !== 'string' && typeof key !== 'number')
    throw new DataViewError(`A column needs a key, which ${describeValue(column)} does not have.`);
  const given = Object.entries(rest).filter(([, value]) => value !== null && value !== undefined);
  for (const [name, value] of given) {
    const where = `Column ${describeValue(key)}`;
    if (!Object.hasOwn(RULES, name))
      throw new DataViewError(`${where} has no option "${name}". There are: ${Object.keys(RULES).join(', ')}.`);
    const [wanted, test] = RULES[name as keyof typeof RULES];
    if (!test(value)) throw new DataViewError(`${where}: ${name} must be ${wanted}, not ${describeValue(value)}.`);
  }
  return { key: String(key), ...Object.fromEntries(given) };
}

export function checkList(list: unknown, name: string): readonly unknown[] {
  if (Array.isArray(list)) return list;
  throw new DataViewError(`${name} must be a list, not ${describeValue(list)}.`);
}

export const sideOf = (pinned: ColumnOptions['pinned']): PinSide | null => (pinned === true ? 'start' : pinned || null);
