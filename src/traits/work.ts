/**
 * Long work is written as a generator that yields now and then. The same code can then run at once, or in slices
 * between which the page handles input and paints.
 */

export type Work<Result = void> = Generator<void, Result, unknown>;

/** How long a slice lasts, in milliseconds. */
export const SLICE_MS = 8;

/** Waits for a new task. A timer would be held back to 4 ms, and to a second in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Work that may also yield a promise, and then goes on once that has settled. */
export type Chore<Result = void> = Generator<unknown, Result, unknown>;

/** Gives a promise's value within a chore. */
export function* waitFor<Value>(promise: Promise<Value>): Chore<Value> {
  return (yield promise) as Value;
}

/** Does all of some work now. It must not wait for a promise. */
export function finish<Result>(work: Iterable<unknown, Result>): Result {
  for (const steps = work[Symbol.iterator](); ;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/**
 * Does a chore in slices, of which the first starts before this returns. It rejects with the reason of `signal`.
 *
 * @param paused Called after each slice but the last.
 */
export async function inSlices<Result>(
  chore: Chore<Result>,
  signal?: AbortSignal,
  paused?: () => void,
): Promise<Result> {
  try {
    let [deadline, resume] = [performance.now() + SLICE_MS, () => chore.next()];
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = resume();
      if (done) return value;
      resume = () => chore.next();
      if (value instanceof Promise) {
        resume = await value.then(
          (result: unknown) => () => chore.next(result),
          (error: unknown) => () => chore.throw(error),
        );
      }
      if (performance.now() < deadline) continue;
      paused?.();
      await nextTask();
      deadline = performance.now() + SLICE_MS;
    }
  } finally {
    chore.return(undefined as Result);
  }
}
