import { describeValue } from '../traits/index.js';
import { LayoutError } from './errors.js';

/** How much a constraint matters. Each is worth a thousand of the next, and `required` must hold. */
export type Strength = 'required' | 'strong' | 'medium' | 'weak';

const STRENGTHS: readonly unknown[] = ['required', 'strong', 'medium', 'weak'];

export function checkStrength(strength: Strength): Strength {
  if (STRENGTHS.includes(strength)) return strength;
  throw new LayoutError(`A strength must be one of ${STRENGTHS.join(', ')}, not ${describeValue(strength)}.`);
}
