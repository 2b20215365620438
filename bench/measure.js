/** A seeded source of numbers from 0 up to 1. */
export function seededRandom(seed = 1) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Runs `action(index)` several times, and gives the median time in milliseconds. */
export async function medianTime(runs, action) {
  const times = [];
  for (let index = 0; index < runs; index++) {
    const start = performance.now();
    await action(index);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** A figure to three significant digits. */
export const rounded = (value) => Number(value.toPrecision(3));
