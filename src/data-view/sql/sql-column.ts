/**
 * How each type of column is read and compared, in SQL that PostgreSQL and DuckDB share. Every parameter is text that
 * the statement casts, and every result is text, a double or a boolean, which all drivers give alike.
 */

import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { numberOf } from '../filters/operands.js';

const CASTS = {
  text: 'TEXT',
  integer: 'BIGINT',
  number: 'DOUBLE PRECISION',
  boolean: 'BOOLEAN',
  date: 'TIMESTAMP',
  timestamp: 'TIMESTAMP',
  timestamptz: 'TIMESTAMPTZ',
};

/** A column that requests may name. No other is ever read or written. */
export interface SqlColumn {
  /** What records and requests call it. */
  readonly key: string;
  /** `'number'` is for any fraction, and `'text'` also for what can be cast to text, such as a UUID or an enum. */
  readonly type: keyof typeof CASTS;
  /** Its name in the database. The default is `key`. */
  readonly name?: string;
  /** Whether `saveValue` may write it. The default is false. */
  readonly editable?: boolean;
  /** Says that it is never `NULL`, `''` or `NaN`. A plain index then serves its sorts, and an edit cannot empty it. */
  readonly required?: boolean;
}

export function quoted(name: unknown): string {
  if (typeof name === 'string' && name !== '' && !name.includes('\0')) return `"${name.replaceAll('"', '""')}"`;
  throw new DataViewError(`${describeValue(name)} is not the name of a table or a column.`);
}

/** The values of one statement. */
export class Parameters {
  readonly values: (string | null)[] = [];

  /** Gives the placeholder, which takes the type of where it stands. */
  add(value: string | null): string {
    return `$${this.values.push(value)}`;
  }

  cast(value: string | number | bigint | boolean, type: SqlColumn['type']): string {
    return `CAST(${this.add(String(value))} AS ${CASTS[type]})`;
  }
}

export const asDouble = (sql: string) => `CAST(${sql} AS DOUBLE PRECISION)`;

/** An integer past 2⁵³ stays text, which JSON keeps whole. */
export function readInteger(result: unknown): number | string | null {
  if (result === null || result === undefined) return null;
  return typeof numberOf(result as string) === 'bigint' ? (result as string) : Number(result);
}

export const readNumber = (result: unknown): number | null =>
  result === null || result === undefined ? null : Number(result);

export class Column {
  readonly key: string;
  readonly type: SqlColumn['type'];
  /** With its table's, so that it is never taken for the alias of a result. */
  readonly stored: string;
  readonly name: string;
  /** `NULL` for every kind of empty cell. */
  readonly value: string;

  constructor(readonly declared: SqlColumn) {
    const { key, type, name = key, required } = declared;
    if (!Object.hasOwn(CASTS, type)) {
      const types = Object.keys(CASTS).join(', ');
      throw new DataViewError(
        `Column ${describeValue(key)} has the type ${describeValue(type)}, which is none of: ${types}.`,
      );
    }
    [this.key, this.type, this.name] = [key, type, quoted(name)];
    this.stored = `t.${this.name}`;
    const value =
      type === 'text' ? `CAST(${this.stored} AS TEXT)` : type === 'number' ? asDouble(this.stored) : this.stored;
    const empty = type === 'text' ? "''" : type === 'number' ? asDouble("'NaN'") : null;
    this.value = required || !empty ? value : `NULLIF(${value}, ${empty})`;
  }

  get isTime(): boolean {
    return CASTS[this.type].startsWith('TIMESTAMP');
  }

  get isNumeric(): boolean {
    return this.type === 'integer' || this.type === 'number';
  }

  /** Text by its code points, whatever the database's collation. */
  exact(sql = this.value): string {
    return this.type === 'text' ? `${sql} COLLATE "C"` : sql;
  }

  /** A number, or a time in milliseconds. */
  measure(sql = this.value): string {
    return this.isTime ? `floor(${asDouble(`extract(epoch FROM ${sql}) * 1000`)} + 0.0005)` : asDouble(sql);
  }

  /** What to select for a value of this type. */
  selected(sql: string): string {
    if (this.type === 'boolean') return sql;
    return this.type === 'text' || this.type === 'integer' ? `CAST(${sql} AS TEXT)` : this.measure(sql);
  }

  /** What was `selected`, as JSON has it. */
  read(result: unknown): unknown {
    if (this.type === 'integer') return readInteger(result);
    if (result === null || result === undefined || Number.isNaN(result)) return null;
    if (this.type === 'boolean') return Boolean(result);
    if (this.type === 'number') return Number(result);
    return this.isTime ? new Date(Number(result)).toJSON() : result;
  }
}
