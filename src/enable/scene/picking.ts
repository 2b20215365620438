/** Hit tests. They use geometry alone, never pixels. */

import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { intersection, type Extent } from '../geometry/extent.js';
import { extentIn } from '../geometry/frame.js';
import type { SceneNode } from './scene-node.js';

/** How near, in CSS pixels, the pointer must be to a hairline. */
export const HIT_TOLERANCE = 3;

/** A container does not clip its children, so it is also hit where one of them sticks out. */
export function isHit({ component, contents }: SceneNode, point: Point, scale: number): boolean {
  return component.visible && (component.isIn(point[0], point[1], scale) || Boolean(contents?.pick(point, scale)));
}

/** The innermost component of a node at a point, or `null` if it is not hit. */
export function pick({ component, contents }: SceneNode, point: Point, scale: number): Component | null {
  if (!component.visible) return null;
  return contents?.pick(point, scale) ?? (component.isIn(point[0], point[1], scale) ? component : null);
}

/**
 * Visits the descendants that may reach into `area`, bottom first, each with the area in its frame.
 * It goes inside a container only if `visit` returns true. A viewport cuts the area, unless that is endless.
 */
export function visitOverlapping(
  { contents }: SceneNode,
  area: Extent,
  visit: (component: Component, area: Extent) => boolean,
): void {
  if (!contents) return;
  const { frame, opening } = contents;
  const inner = extentIn(frame, opening && Number.isFinite(area[0]) ? intersection(area, opening) : area);
  for (const node of contents.overlapping([inner])) {
    if (node.component.visible && visit(node.component, inner)) visitOverlapping(node, inner, visit);
  }
}
