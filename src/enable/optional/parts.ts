/**
 * What only large scenes and users' own code need. The entry includes it. A page of shape tags alone looks
 * and behaves the same without it, and fetches it if that would save time.
 */

import type Flatbush from 'flatbush';
import type { LayoutBox } from '../../layout/index.js';
import type { drawBuffered } from '../scene/back-buffer.js';
import type { warnOfMisspeltHandlers } from './misspelt-handlers.js';

interface Parts {
  Flatbush: typeof Flatbush;
  LayoutBox: typeof LayoutBox;
  drawBuffered: typeof drawBuffered;
  warnOfMisspeltHandlers: typeof warnOfMisspeltHandlers;
}

export const parts: Partial<Parts> = {};

let fetching: Promise<unknown> | undefined;

/** A part, or `undefined` while it is being fetched, and for good if that fails. */
export function partOf<Name extends keyof Parts>(name: Name): Parts[Name] | undefined {
  if (!parts[name]) fetching ??= import('./include.js').catch(() => null);
  return parts[name];
}
