/** Where nodes are in their scene. Its frame is that in which the outermost container's children are positioned. */

import { extentOf, type Extent } from '../geometry/extent.js';
import { extentOut, nested, SAME_FRAME, type Frame } from '../geometry/frame.js';
import type { SceneNode } from './scene-node.js';

export const outermost = (node: SceneNode): SceneNode => (node.parent ? outermost(node.parent.node) : node);

/** How the frame that a container's children are positioned in lies in the scene. */
export const frameInside = (node: SceneNode): Frame =>
  node.parent ? nested(frameAround(node), node.innerFrame) : SAME_FRAME;

/** How the frame that a node is positioned in lies in the scene. */
export const frameAround = ({ parent }: SceneNode): Frame => (parent ? frameInside(parent.node) : SAME_FRAME);

/** How the frame that a node draws in lies in the scene. */
export const ownFrame = (node: SceneNode): Frame => nested(frameAround(node), node.turn);

/** The upright extent around a node's inner box, in the scene. */
export const boxInScene = (node: SceneNode): Extent => extentOut(ownFrame(node), extentOf(node.component.rect));

/** Whether a node is `other`, or is in it at any depth. A viewport does not hold what it shows. */
export const isHeldBy = (node: SceneNode, other: SceneNode): boolean =>
  node === other || (node.parent !== null && isHeldBy(node.parent.node, other));

export const isShown = (node: SceneNode): boolean =>
  node.component.visible && (!node.parent || isShown(node.parent.node));

/** Compares two nodes of one scene by the order that they are drawn in. */
export function byDrawingOrder(a: SceneNode, b: SceneNode): number {
  if (a.parent === b.parent) return a.order - b.order;
  const pathTo = (node: SceneNode): SceneNode[] => (node.parent ? [...pathTo(node.parent.node), node] : []);
  const [first, second] = [pathTo(a), pathTo(b)];
  const fork = first.findIndex((node, depth) => node !== second[depth]);
  return (first[fork]?.order ?? -Infinity) - (second[fork]?.order ?? -Infinity);
}
