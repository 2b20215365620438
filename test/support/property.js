import fc from 'fast-check';

export { fc };

const SEED = 20_261_220;

/** Checks a property on the same inputs every run: `forAll(fc.integer(), (n) => …, { numRuns })`. */
export function forAll(...args) {
  const options = typeof args.at(-1) === 'object' ? args.pop() : {};
  const predicate = args.pop();
  const isAsync = predicate.constructor.name === 'AsyncFunction';
  return fc.assert((isAsync ? fc.asyncProperty : fc.property)(...args, predicate), {
    seed: SEED,
    includeErrorInReport: true,
    ...options,
  });
}
