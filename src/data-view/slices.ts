/** Long work on a model, which yields every millisecond or so, and is marked as work in bulk while it runs. */

import { nextTask, SLICE_MS } from '../traits/index.js';

export type Work<Result = void> = Generator<void, Result, void>;

let depth = 0;

/** Whether the caller is part of work that may read every row of a model. */
export const isInBulk = () => depth > 0;

export function inBulk<Result>(action: () => Result): Result {
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}

/** Gives a function to await now and then, which lets the page run when a slice is used up. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() >= deadline) {
      await nextTask();
      deadline = performance.now() + SLICE_MS;
    }
    signal?.throwIfAborted();
  };
}

export function runNow<Result>(work: Work<Result>): Result {
  for (;;) {
    const { done, value } = inBulk(() => work.next());
    if (done) return value;
  }
}

/** The first slice runs before this returns, so short work is done by then. Once `isStale()`, it stops. */
export async function runInSlices(work: Work, isStale: () => boolean = () => false): Promise<void> {
  while (!isStale()) {
    const deadline = performance.now() + SLICE_MS;
    do if (inBulk(() => work.next()).done) return;
    while (performance.now() < deadline);
    await nextTask();
  }
}

/** Calls `visit` on each run of `size` indices below `count`, and yields between the runs. */
export function* inChunks(count: number, size: number, visit: (start: number, end: number) => void): Work {
  for (let start = 0; start < count; start += size) {
    if (start > 0) yield;
    visit(start, Math.min(count, start + size));
  }
}
