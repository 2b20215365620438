/** The handles that resize and turn. They are in the window's pixels, and reach outside their components. */

import { scaleOf, type Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { offerTo } from '../components/helpers.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { MouseSuffix } from '../events/handlers.js';
import { covers, grown } from '../geometry/extent.js';
import { inverse, nested, pointIn, type Frame } from '../geometry/frame.js';
import { GOES_FIRST, HANDLES, IS_GROUP, NODE, PEEK } from '../scene/keys.js';
import { HIT_TOLERANCE, visitOverlapping } from '../scene/picking.js';
import type { SceneNode } from '../scene/scene-node.js';
import { DragTool } from '../tools/drag-tool.js';
import { EditTool, toolFor } from '../tools/edit-tool.js';
import type { Handle, Placing } from '../tools/handle.js';
import type { EnableWindow } from './enable-window.js';
import { isOpenAt, placingsOf } from './placing.js';

/** A larger selection shows no handles. */
const MOST_WITH_HANDLES = 50;
/** How far from its middle a handle can be pressed, in CSS pixels. */
const REACH = { mouse: 6, pen: 8, touch: 16 };

function resizeHandles(placing: Placing): Handle[] {
  const handles = toolFor(placing.component, 'resize')?.handlesAt(placing) ?? [];
  return handles.filter(({ point }) => isOpenAt(placing, point));
}

function rotateHandle({ width, height }: EnableWindow, placing: Placing): Handle[] {
  const handles = toolFor(placing.component, 'rotate')?.handlesAt(placing) ?? [];
  const view = grown([0, 0, width, height], -REACH.mouse);
  const open = handles.filter(({ point }) => isOpenAt(placing, point));
  return [...open.filter(({ point }) => covers(view, [...point, ...point])), ...open].slice(0, 1);
}

interface HasHandles {
  [HANDLES]?(place: Placing, window: EnableWindow): Handle[];
}

/** The tools of a component, and of the containers around it, that put handles on its points or its ports. */
function pointHandles(window: EnableWindow, placing: Placing): Handle[] {
  const holders = [placing.component, ...placing.through.map(({ component }) => component)];
  const tools = new Set(holders.flatMap((holder) => [holder.activeTool ?? [], holder[PEEK]('tools')].flat()));
  const handles = [...tools].flatMap((tool) => (tool as HasHandles)[HANDLES]?.(placing, window) ?? []);
  return handles.filter(({ point }) => isOpenAt(placing, point));
}

export function selectionHandles(window: EnableWindow): Handle[] {
  const { selection } = window;
  const placings = placingsOf(window, selection.length > MOST_WITH_HANDLES ? [] : selection);
  return placings.flatMap((placing) => [
    ...(selection.length === 1 ? pointHandles(window, placing) : []),
    ...resizeHandles(placing),
    ...rotateHandle(window, placing),
  ]);
}

/** The handles of a small component cover it. Its middle must still move it. */
function isMiddle({ box: { frame, extent } }: Placing, point: Point): boolean {
  const [[x, y], scale] = [pointIn(frame, point), scaleOf(frame)];
  const isAmid = (at: number, low: number, high: number) => {
    const length = (high - low) * scale;
    return Math.abs(at - (low + high) / 2) * scale <= (length > HIT_TOLERANCE ? length / 4 : HIT_TOLERANCE);
  };
  return isAmid(x, extent[0], extent[2]) && isAmid(y, extent[1], extent[3]);
}

function nearest(handles: readonly Handle[], at: Point, reach: number): Handle | undefined {
  const distance = ({ point }: Handle) => Math.max(Math.abs(point[0] - at[0]), Math.abs(point[1] - at[1]));
  return handles
    .filter((handle) => distance(handle) <= reach && (handle.kind !== undefined || !isMiddle(handle.place, at)))
    .sort((a, b) => distance(a) - distance(b))[0];
}

const fromWindow = (event: EnableMouseEvent, frame: Frame) => nested(inverse(event.frame), frame);

/** A component and those around it, outermost first, each with how the frame that it is positioned in lies. */
function pathTo(window: EnableWindow, { place }: Handle): { node: SceneNode; frame: Frame }[] {
  let { frame } = window;
  return [...place.through.toReversed(), place.component[NODE]].map((node) => {
    const step = { node, frame };
    frame = nested(frame, node.innerFrame);
    return step;
  });
}

/** Offers an event to the active tools on the way to a handle, and tells whether they leave it to the handle. */
function yieldsTo(handle: Handle, window: EnableWindow, event: EnableMouseEvent, suffix: MouseSuffix): boolean {
  const path = pathTo(window, handle);
  for (const { node, frame } of path) {
    const { controller, activeTool } = node.component;
    const tool = controller ?? activeTool;
    if (!tool || tool === handle.tool) continue;
    if (controller) return false;
    // The tool that moves a component is no rival of the tool that resizes it.
    if (tool instanceof EditTool) continue;
    let wouldTake = false as boolean;
    event.within(fromWindow(event, frame), () => {
      wouldTake = suffix === 'mouseMove' && tool instanceof DragTool && tool.wouldTake(event);
      offerTo(tool, node.turn, event, suffix);
    });
    event.offeredEarly = [...event.offeredEarly, tool];
    // The cursor of an edge would promise a resize too.
    if (wouldTake) event.pointer ??= path.map((step) => step.node.component.pointer).findLast(Boolean) ?? '';
    if (event.handled || wouldTake) return false;
  }
  return true;
}

function use(handle: Handle | undefined, window: EnableWindow, event: EnableMouseEvent, suffix: MouseSuffix): void {
  if (handle?.remove && suffix === 'leftDclick') {
    handle.remove(window);
    event.handled = true;
  }
  const isForHandle = handle && (suffix === 'mouseMove' || suffix === `${handle.tool.dragButton}Down`);
  if (!isForHandle || !yieldsTo(handle, window, event, suffix)) return;
  if (suffix === 'mouseMove') {
    event.pointer ??= handle.cursor;
    return;
  }
  // A handle may lie outside its component, where the press found nothing to give the keys to.
  const { component, frame } = handle.place;
  if (component.acceptsFocus) window.focusOwner = component;
  event.within(fromWindow(event, frame), () => handle.grab(event));
}

/** Lets the selection's handles take a press, or show their cursor, after any active tool and before the scene. */
export function offerToHandles(window: EnableWindow, event: EnableMouseEvent, suffix: MouseSuffix): void {
  use(nearest(selectionHandles(window), event.windowPosition, REACH[event.pointerType]), window, event, suffix);
}

/** Lets a press just outside a corner resize a component that is not selected, as one just inside does. */
export function offerToNearCorners(window: EnableWindow, event: EnableMouseEvent, suffix: MouseSuffix): void {
  const root = window.component;
  if (!root) return;
  const reach = REACH[event.pointerType] / 2;
  const point = pointIn(window.frame, event.windowPosition);
  const near: Component[] = [];
  const area = grown([...point, ...point], reach / window.zoom);
  visitOverlapping(
    root[NODE],
    area,
    (component) => component === root || (near.push(component) > 0 && !(IS_GROUP in component)),
  );
  const handles = placingsOf(window, near.slice(-MOST_WITH_HANDLES).reverse()).flatMap(resizeHandles);
  use(nearest(handles, event.windowPosition, reach), window, event, suffix);
}

/** Offers the pointer to the containers' tools that must have it before their children, as one that starts at a port must. */
export function offerFirst(window: EnableWindow, event: EnableMouseEvent, suffix: MouseSuffix): void {
  const [root, at] = [window.component, event.windowPosition];
  const point = pointIn(window.frame, at);
  const visit = (component: Component) => {
    if (!component[NODE].contents) return false;
    if (component.controller ?? component.activeTool) return !component.controller;
    for (const tool of component[PEEK]('tools')) {
      const frame = GOES_FIRST in tool && window.frameOf(component, at);
      if (!frame) continue;
      event.within(fromWindow(event, frame), () => offerTo(tool, null, event, suffix));
      event.offeredEarly = [...event.offeredEarly, tool];
    }
    return true;
  };
  if (root) visitOverlapping(root[NODE], grown([...point, ...point], REACH[event.pointerType] / window.zoom), visit);
}
