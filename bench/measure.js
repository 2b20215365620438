/** A seeded source of numbers from 0 up to 1. */
export function seededRandom(seed = 1) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs `action(index)` several times, and gives the median time in milliseconds. */
export async function medianTime(runs, action) {
  const times = [];
  for (let index = 0; index < runs; index++) {
    const start = performance.now();
    await action(index);
    times.push(performance.now() - start);
  }
  return median(times);
}

/** A figure to three significant digits. */
export const rounded = (value) => Number(value.toPrecision(3));

/** Resolves once the next frame has been painted. */
export const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The bytes in use once garbage has been collected, typed arrays included. */
export async function heapSize() {
  // Buffers and removed elements are freed a frame and a collection or two late.
  for (let pass = 0; pass < 4; pass++) {
    await afterFrame();
    await globalThis.gc({ type: 'major', execution: 'async' });
  }
  return performance.memory.usedJSHeapSize;
}

/** The time that `action` takes, and the longest that the page had to wait meanwhile. */
export async function inBackground(action) {
  const start = performance.now();
  let [last, longest] = [start, 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick);
  await action();
  await afterFrame();
  tick();
  clearInterval(timer);
  return { ms: performance.now() - start, longest };
}

/**
 * Runs a workload in several new pages for each of some named options, and gives the median of each figure.
 * They take turns, so that a machine whose speed drifts treats them alike.
 */
export async function medianFigures(runs, path, name, optionsByName) {
  const entries = Object.entries(optionsByName).map(([title, options]) => ({ title, options, results: [] }));
  for (let run = 0; run < runs; run++)
    for (const { options, results } of entries) results.push(await globalThis.inNewPage(path, name, options));
  return Object.fromEntries(entries.map(({ title, results }) => [title, mediansOf(results)]));
}

function mediansOf(results) {
  return Object.fromEntries(
    Object.keys(results[0]).map((figure) => [figure, rounded(median(results.map((each) => each[figure])))]),
  );
}

/** Has named actions take turns in one page, each on a collected heap, and gives the median time of each. */
export async function inTurns(runs, actions) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const times = {};
    for (const [name, action] of Object.entries(actions)) {
      globalThis.gc();
      times[name] = await medianTime(1, () => action(run));
    }
    results.push(times);
  }
  return mediansOf(results);
}
