import { executeServerCommand } from '@web/test-runner-commands';
import { UITester } from 'enable-elements/testing';
import { webTestRunnerDriver } from 'enable-elements/testing/web-test-runner';

export const realDriver = webTestRunnerDriver(executeServerCommand);

/** No test is timed, and code that loads late is slow to come on a busy machine. */
const timeout = 60_000;

/** Declares the same tests for synthetic and for real input, so that the browser is the judge of the first. */
export function describeWithBoth(title, declare) {
  describe(`${title}, with synthetic input`, () => declare(new UITester({ timeout }), false));
  describe(`${title}, with real input`, () => declare(new UITester({ driver: realDriver, timeout }), true));
}

/** What a promise is rejected with. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('It should have failed.')),
    (error) => error,
  );
}
