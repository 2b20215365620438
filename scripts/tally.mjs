import { appendFileSync } from 'node:fs';

/** Adds one run's counts to the file that TEST_TALLY names, from which CI prints its total. */
export function tally(passed, failed) {
  if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${passed} ${failed}\n`);
}
