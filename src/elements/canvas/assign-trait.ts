import { traitsOf, type HasTraits } from '../../traits/index.js';

/**
 * Sets a trait from an attribute or from a framework's binding: text is read as a number or a flag where
 * the trait is one, and `null` or `undefined` restores the default.
 */
export function assignTrait(object: HasTraits, name: string, value: unknown): void {
  const trait = traitsOf(object).get(name);
  Reflect.set(object, name, value === null || value === undefined ? trait?.defaultValue : fromText(trait?.kind, value));
}

function fromText(kind: string | undefined, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (kind === 'boolean') return value !== 'false';
  if (kind === 'number') return numbersIn(value)?.length === 1 ? Number(value) : value;
  return ['tuple', 'list', 'points', undefined].includes(kind) ? (numbersIn(value) ?? value) : value;
}

/** The numbers of a text such as `0,0 10,5`, or `null` if it holds anything else. */
function numbersIn(text: string): number[] | null {
  const numbers = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  return numbers.every(Number.isFinite) ? numbers : null;
}
