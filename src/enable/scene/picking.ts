/** Hit tests. They use geometry alone, never pixels. */

import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { covers, EVERYWHERE, intersection, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, nested, pointIn, SAME_FRAME, type Frame } from '../geometry/frame.js';
import { outerExtent } from './measuring.js';
import type { SceneNode } from './scene-node.js';

/** How near, in CSS pixels, the pointer must be to a hairline. */
export const HIT_TOLERANCE = 3;

/** A container does not clip its children, so it is also hit where one of them sticks out. */
export function isHit({ component, contents, turn }: SceneNode, outerPoint: Point, scale: number): boolean {
  const point = pointIn(turn, outerPoint);
  return component.visible && (component.isIn(point[0], point[1], scale) || Boolean(contents?.pick(point, scale)));
}

/** The innermost component of a node at a point in its container's frame, or `null` if it is not hit. */
export function pick({ component, contents, turn }: SceneNode, outerPoint: Point, scale: number): Component | null {
  if (!component.visible) return null;
  const point = pointIn(turn, outerPoint);
  return contents?.pick(point, scale) ?? (component.isIn(point[0], point[1], scale) ? component : null);
}

/** An extent, and how the frame of the nodes being visited lies in the frame of that extent. */
type Limit = readonly [Frame, Extent];

/**
 * Visits a node and the descendants that may reach into `area`, bottom first, each with whether its outer box
 * lies wholly inside. It goes into a container only if `visit` returns true. A viewport cuts the area, unless
 * that is endless.
 */
export function visitOverlapping(
  root: SceneNode,
  area: Extent,
  visit: (component: Component, isInside: boolean) => boolean,
): void {
  const isEndless = !Number.isFinite(area[0]);
  const walk = (node: SceneNode, outer: readonly Limit[]) => {
    const { component, contents, turn } = node;
    if (!component.visible) return;
    const own = turn ? outer.map(([frame, extent]): Limit => [nested(frame, turn), extent]) : outer;
    const isInside = own.every(([frame, extent]) => covers(extent, extentOut(frame, outerExtent(component))));
    if (!visit(component, isInside) || !contents) return;
    const limits = contents.opening && !isEndless ? [...own, [SAME_FRAME, contents.opening] as const] : own;
    const inner = limits.map(([frame, extent]): Limit => [nested(frame, contents.frame), extent]);
    const near = inner.reduce((all, [frame, extent]) => intersection(all, extentIn(frame, extent)), EVERYWHERE);
    for (const child of contents.overlapping([near])) walk(child, inner);
  };
  walk(root, isEndless ? [] : [[SAME_FRAME, area]]);
}
