/** A value that a trait does not accept, or a name that is not a trait. */
export class TraitError extends Error {
  override name = 'TraitError';
}

const LONGEST_TEXT = 60;
const LONGEST_LIST = 8;

/** A short rendering of any value, for an error message. Never throws. */
export function describeValue(value: unknown): string {
  if (!Array.isArray(value)) return describeItem(value);
  const items = value.slice(0, LONGEST_LIST).map(describeItem);
  return `[${items.join(', ')}${value.length > LONGEST_LIST ? ', …' : ''}]`;
}

function describeItem(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return '[…]';
  const name = classNameOf(value);
  return name === 'Object' ? 'an object' : `an instance of ${name}`;
}

/** A class may state a `className`, which survives minifying. */
export function classNameOf(object: object): string {
  const { constructor: type } = object as { constructor?: { readonly name: string; readonly className?: string } };
  return (type && (Object.hasOwn(type, 'className') ? type.className : type.name)) || 'Object';
}

/**
 * Reports an error that has no caller to go to, such as one thrown by a listener, and carries on.
 * A browser treats it as uncaught. Node logs it, because an uncaught error there ends the process.
 */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}
