import { elementsIn } from './dom/tree.js';
import { WaitTimeout } from './errors.js';

export const DEFAULT_TIMEOUT = 10_000;

export interface WaitOptions {
  /** In milliseconds. The default is 10,000. */
  readonly timeout?: number;
}

// Taken now, so that a test which fakes the clock later does not stop the kit's.
const { setTimeout, clearTimeout } = globalThis;
const { requestAnimationFrame } = globalThis as Partial<AnimationFrameProvider>;
const { now } = Date;

/** A tab in the background gets no frames. */
const LONGEST_FRAME = 250;

export const sleep = (milliseconds: number) => new Promise<void>((resolve) => setTimeout(resolve, milliseconds));

/** Waits until after the next frame, with its resize observers, or with no DOM for the next task. */
async function nextFrame(): Promise<void> {
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, requestAnimationFrame ? LONGEST_FRAME : 0);
    requestAnimationFrame?.(() => {
      clearTimeout(timer);
      resolve();
    });
  });
  await sleep(0);
}

/** Waits for the elements that render later, as Lit's do, but for no frame. */
export async function rendered(): Promise<void> {
  const elements = typeof document === 'undefined' ? [] : elementsIn(document);
  await Promise.allSettled(
    elements.flatMap((element) => (element as { updateComplete?: Promise<unknown> }).updateComplete ?? []),
  );
}

/** Waits until the page has rendered, been measured, and painted what that changed. */
export async function settle(frames = 2): Promise<void> {
  await rendered();
  for (let frame = 0; frame < frames; frame++) {
    await nextFrame();
    await rendered();
  }
}

/** Gives what `promise` does, unless that takes too long. `what` is asked only then. */
export function inTime<Result>(promise: Promise<Result>, what: () => string, timeout: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new WaitTimeout(what(), timeout)), timeout);
    promise.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

export type Truthy<Value> = Exclude<Awaited<Value>, false | 0 | '' | null | undefined>;

/** Asks `condition` at each frame, and gives its first truthy answer. */
export async function waitFor<Value>(condition: () => Value, what: () => string, timeout: number) {
  const deadline = now() + timeout;
  for (;;) {
    const answer = await inTime(Promise.resolve(condition()), what, timeout);
    if (answer) return answer as Truthy<Value>;
    if (now() >= deadline) throw new WaitTimeout(what(), timeout);
    await nextFrame();
  }
}
