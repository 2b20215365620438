/**
 * The traits that are read for every component of a scene, as they are stored. This gives what `peek` does, without its
 * search for the slot, which would be a tenth of the time that a large scene takes to load.
 */

import { slotOf, type Color } from '../../traits/index.js';
import type { AbstractOverlay } from '../components/abstract-overlay.js';
import type { Component } from '../components/component.js';
import type { Shape } from '../components/primitives/shape.js';

const [OVERLAYS, UNDERLAYS, BGCOLOR, FILL, STROKE] = [
  slotOf('overlays'),
  slotOf('underlays'),
  slotOf('bgcolor'),
  slotOf('fill'),
  slotOf('stroke'),
];

type Slots = Readonly<Record<symbol, unknown>>;

// Each is a function of its own, so that the engine learns one key for each.
export const overlaysOf = (of: Component) => (of as unknown as Slots)[OVERLAYS] as readonly AbstractOverlay[];
export const underlaysOf = (of: Component) => (of as unknown as Slots)[UNDERLAYS] as readonly AbstractOverlay[];
export const bgcolorOf = (of: Component) => (of as unknown as Slots)[BGCOLOR] as Color;
export const fillOf = (of: Shape) => (of as unknown as Slots)[FILL] as Color;
export const strokeOf = (of: Shape) => (of as unknown as Slots)[STROKE] as Color | null;
