/** The resize handles. They are in the window's pixels, and reach outside their components. */

import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import { covers, grown } from '../geometry/extent.js';
import { pointIn } from '../geometry/frame.js';
import type { Hotspot } from '../geometry/hotspots.js';
import { NODE } from '../scene/keys.js';
import { HIT_TOLERANCE, visitOverlapping } from '../scene/picking.js';
import { toolFor } from '../tools/edit-tool.js';
import type { ResizeTool } from '../tools/resize-tool.js';
import type { EnableWindow } from './enable-window.js';
import { placingsOf, type Placing } from './placing.js';

/** A larger selection shows no handles. */
const MOST_WITH_HANDLES = 50;
/** How far from its middle a handle can be pressed, in CSS pixels. */
const REACH = { mouse: 6, pen: 8, touch: 16 };

export interface Handle extends Placing {
  readonly tool: ResizeTool;
  readonly hotspot: Hotspot;
  readonly point: Point;
}

export function handlesOf(window: EnableWindow, components: readonly Component[]): Handle[] {
  return placingsOf(window, components.length > MOST_WITH_HANDLES ? [] : components)
    .flatMap((placing) => toolFor(placing.component, 'resize')?.handlesAt(placing) ?? [])
    .filter(({ point, opening }) => covers(opening, [...point, ...point]));
}

function offerToNearest(handles: readonly Handle[], event: EnableMouseEvent, suffix: string, reach: number): void {
  const [x, y] = event.windowPosition;
  const distance = ({ point }: Handle) => Math.max(Math.abs(point[0] - x), Math.abs(point[1] - y));
  // The handles of a small component cover it. Its middle must still move it.
  const isAmid = (at: number, low: number, high: number) =>
    Math.abs(at - (low + high) / 2) <= (high - low > HIT_TOLERANCE ? (high - low) / 4 : HIT_TOLERANCE);
  const isMiddle = ({ extent: [left, bottom, right, top] }: Handle) => isAmid(x, left, right) && isAmid(y, bottom, top);
  const [nearest] = handles
    .filter((handle) => distance(handle) <= reach && !isMiddle(handle))
    .sort((a, b) => distance(a) - distance(b));
  nearest?.tool.useHandle(nearest, event, suffix);
}

/** Lets the selection's handles take a press, or show their cursor, before the scene does. */
export function offerToHandles(window: EnableWindow, event: EnableMouseEvent, suffix: string): void {
  offerToNearest(handlesOf(window, window.selection), event, suffix, REACH[event.pointerType]);
}

/** Lets a press just outside a corner resize a component that is not selected, as one just inside does. */
export function offerToNearCorners(window: EnableWindow, event: EnableMouseEvent, suffix: string): void {
  if (!window.component) return;
  const reach = REACH[event.pointerType] / 2;
  const point = pointIn(window.frame, event.windowPosition);
  const near: Component[] = [];
  visitOverlapping(
    window.component[NODE],
    grown([...point, ...point], reach / window.zoom),
    (component) => near.push(component) > 0,
  );
  offerToNearest(handlesOf(window, near.slice(-MOST_WITH_HANDLES).reverse()), event, suffix, reach);
}
