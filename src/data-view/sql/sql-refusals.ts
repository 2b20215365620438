/** A database's own message may quote other rows and the schema, so only the kind of its objection is passed on. */

import { describeValue } from '../../traits/index.js';
import { fieldsOf, SqlRequestError } from './sql-request.js';

/** PostgreSQL's SQLSTATE, how DuckDB's message starts, and what to say. The first that fits counts. */
const REFUSALS: readonly (readonly [code: RegExp, message: RegExp, reason: string])[] = [
  [/^23502$/, /^Constraint Error: NOT NULL/, 'cannot be empty'],
  [/^23505$/, /^Constraint Error: (Duplicate key|PRIMARY KEY or UNIQUE)/, 'has this value in another row'],
  [/^2350[13]$/, /^Constraint Error: Violates foreign key/, 'must agree with another table'],
  [/^(23...|44000|P0001)$/, /^Constraint Error/, 'has a rule in the database that this value breaks'],
  [/^22...$/, /^(Conversion|Out of Range) Error/, 'cannot hold this value'],
];

/** A `SqlRequestError` if the database objected to the value of an edit, and otherwise the error as it is. */
export function asRefusal(error: unknown, key: string): unknown {
  const { code, message } = fieldsOf(error);
  const refusal = REFUSALS.find(([codes, messages]) => codes.test(String(code)) || messages.test(String(message)));
  return refusal ? new SqlRequestError(`Column ${describeValue(key)} ${refusal[2]}.`, { cause: error }) : error;
}
