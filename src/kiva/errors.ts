import { describeValue } from '../traits/index.js';

/** A graphics context or a path was given something that it cannot draw. */
export class DrawingError extends Error {
  override name = 'DrawingError';
}

export function refusal(what: string, accepts: string, value: unknown): DrawingError {
  return new DrawingError(`${what} must be ${accepts}, not ${describeValue(value)}.`);
}

export function checkChoice<Choice>(what: string, choices: readonly Choice[], value: Choice): Choice {
  if (choices.includes(value)) return value;
  throw refusal(what, `one of ${choices.map(describeValue).join(', ')}`, value);
}

export function checkNumber(what: string, value: number, minimum = -Infinity, maximum = Infinity): number {
  if (Number.isFinite(value) && value >= minimum && value <= maximum) return value;
  const limits =
    maximum < Infinity ? ` from ${minimum} to ${maximum}` : minimum > -Infinity ? ` of at least ${minimum}` : '';
  throw refusal(what, `a finite number${limits}`, value);
}

export function checkPositive(what: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw refusal(what, 'a finite number above 0', value);
}
