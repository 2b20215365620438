/**
 * What only large scenes and users' own code need. The entry includes it. A page of shape tags alone fetches
 * it if that would save time, and code there that cannot do without it gets an error naming the import.
 */

import { ComponentError } from '../errors.js';
import type { allParts } from './include.js';

type Parts = typeof allParts;

export const parts: Partial<Parts> = {};

let fetching: Promise<unknown> | undefined;

/** A part, or `undefined` while it is being fetched, and for good if that fails. */
export function partOf<Name extends keyof Parts>(name: Name): Parts[Name] | undefined {
  if (!parts[name]) fetching ??= import('./include.js').catch(() => null);
  return parts[name];
}

/** A part that nothing can stand in for, and that only code asks for. */
export function neededPart<Name extends keyof Parts>(name: Name, what: string): Parts[Name] {
  const part = parts[name];
  if (part) return part;
  throw new ComponentError(`${what} needs an import of "enable-elements/enable".`);
}
