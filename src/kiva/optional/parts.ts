/**
 * The parts of Kiva that boxes, lines and images do not need. Every entry through which code can make a
 * graphics context or a component includes them. A page of shape tags alone fetches them if it ever asks.
 */

import { DrawingError } from '../errors.js';
import type { effects } from './effects.js';
import type { text } from './text.js';

interface Parts {
  text: typeof text;
  effects: typeof effects;
}

export const parts: Partial<Parts> = {};

/** A part. If it is not there yet, this throws an error whose `loaded` is a promise of its arrival. */
export function partOf<Name extends keyof Parts>(name: Name): Parts[Name] {
  const part = parts[name];
  if (part) return part;
  const error = new DrawingError(`Kiva's ${name} code is still loading. Import "enable-elements/kiva" to have it.`);
  error.loaded = import('./effects.js');
  throw error;
}
