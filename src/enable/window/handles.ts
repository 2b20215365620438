/** The outlines and handles of the selection. They are in the window's pixels, so they keep their size. */

import type { Point, Rect } from '../../kiva/index.js';
import type { Component } from '../component.js';
import type { EnableMouseEvent } from '../events.js';
import {
  extentOf,
  extentOut,
  grown,
  intersection,
  inverse,
  isEmpty,
  nested,
  NOWHERE,
  pointIn,
  pointOut,
  rectOf,
  union,
  type Extent,
} from '../geometry.js';
import { hotspotCursor, hotspotPoint, type Hotspot } from '../hotspots.js';
import { NODE, TRACE } from '../scene/keys.js';
import { HIT_TOLERANCE, visitOverlapping } from '../scene/picking.js';
import { toolFor } from '../tools/edit-tool.js';
import { ResizeTool } from '../tools/resize-tool.js';
import type { EnableWindow } from './enable-window.js';

/** A larger selection shows no handles. */
const MOST_WITH_HANDLES = 50;
/** With more in view, one outline goes around them all. */
const MOST_OUTLINES = 2000;
/** A line with more points has its box outlined. */
const MOST_TRACED_POINTS = 100;
/** How far from its middle a handle can be pressed, in CSS pixels. */
const REACH = { mouse: 6, pen: 8, touch: 16 };

interface Handle {
  readonly component: Component;
  readonly tool: ResizeTool;
  readonly hotspot: Hotspot;
  readonly point: Point;
  /** The component's box. */
  readonly extent: Extent;
}

function extentInWindow(window: EnableWindow, component: Component): Extent {
  const frame = window.frameOf(component);
  return frame ? extentOut(frame, extentOf(component.rect)) : NOWHERE;
}

function handlesOf(window: EnableWindow, component: Component): Handle[] {
  const tool = toolFor(component, ResizeTool);
  const extent = tool ? extentInWindow(window, component) : NOWHERE;
  if (!tool || isEmpty(extent)) return [];
  return tool.hotspots.map((hotspot) => ({
    component,
    tool,
    hotspot,
    extent,
    point: hotspotPoint(rectOf(extent), hotspot),
  }));
}

function selectionHandles(window: EnableWindow): Handle[] {
  const { selection } = window;
  return selection.length > MOST_WITH_HANDLES ? [] : selection.flatMap((component) => handlesOf(window, component));
}

function traceOf(window: EnableWindow, component: Component): Point[] | null {
  const { [TRACE]: points } = component as { readonly [TRACE]?: readonly Point[] };
  const frame = points && points.length > 1 && points.length <= MOST_TRACED_POINTS && window.frameOf(component);
  return frame ? points.map((point) => pointOut(frame, point)) : null;
}

export interface SelectionMarks {
  readonly outlines: readonly Rect[];
  /** The selected lines. Their boxes would not tell them apart. */
  readonly traces: readonly (readonly Point[])[];
  readonly handles: readonly Point[];
  readonly band: Rect | null;
  /** The component that keys go to. */
  readonly focus: Rect | null;
}

export function selectionMarks(window: EnableWindow, band: Rect | null): SelectionMarks {
  // Cut to just outside the window: a browser is slow to draw a dashed line a million pixels long.
  const view = grown([0, 0, window.width, window.height], 16);
  const seen = (extents: readonly Extent[]) =>
    extents.map((extent) => intersection(extent, view)).filter((extent) => !isEmpty(extent));
  const { selection } = window;
  const traces = selection.length > MOST_OUTLINES ? [] : selection.map((component) => traceOf(window, component));
  // A line's handles are on its box, so with those it has both marks.
  const boxed = selection.filter((component, index) => !traces[index] || toolFor(component, ResizeTool));
  const outlines = seen(boxed.map((component) => extentInWindow(window, component)));
  const [focus] = window.focusOwner ? seen([extentInWindow(window, window.focusOwner)]) : [];
  return {
    outlines: (outlines.length > MOST_OUTLINES ? [outlines.reduce(union)] : outlines).map(rectOf),
    traces: traces.filter((trace) => trace !== null),
    handles: selectionHandles(window).map((handle) => handle.point),
    band: band && rectOf(extentOut(window.frame, extentOf(band))),
    focus: focus ? rectOf(focus) : null,
  };
}

function nearest(handles: readonly Handle[], event: EnableMouseEvent, reach: number): Handle | undefined {
  const [x, y] = event.windowPosition;
  const distance = ({ point }: Handle) => Math.max(Math.abs(point[0] - x), Math.abs(point[1] - y));
  // The handles of a small component cover it. Its middle must still move it.
  const isAmid = (at: number, low: number, high: number) =>
    Math.abs(at - (low + high) / 2) <= (high - low > HIT_TOLERANCE ? (high - low) / 4 : HIT_TOLERANCE);
  const isMiddle = ({ extent: [left, bottom, right, top] }: Handle) => isAmid(x, left, right) && isAmid(y, bottom, top);
  return handles
    .filter((handle) => distance(handle) <= reach && !isMiddle(handle))
    .sort((a, b) => distance(a) - distance(b))[0];
}

function use(window: EnableWindow, handle: Handle | undefined, event: EnableMouseEvent, suffix: string): void {
  const frame = handle && window.frameOf(handle.component);
  if (!frame) return;
  if (suffix === 'mouseMove') event.pointer ??= hotspotCursor(handle.hotspot);
  else if (suffix === `${handle.tool.dragButton}Down`) {
    event.within(nested(inverse(event.frame), frame), () => handle.tool.grab(handle.component, handle.hotspot, event));
  }
}

/** Lets the selection's handles take a press, or show their cursor, before the scene does. */
export function offerToHandles(window: EnableWindow, event: EnableMouseEvent, suffix: string): void {
  use(window, nearest(selectionHandles(window), event, REACH[event.pointerType]), event, suffix);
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
  const handles = near
    .slice(-MOST_WITH_HANDLES)
    .reverse()
    .flatMap((component) => handlesOf(window, component));
  use(window, nearest(handles, event, reach), event, suffix);
}
