/** How much room a scene takes. Unlike the extents of the index, these are as tight as is known. */

import type { Component } from '../components/component.js';
import { covers, grown, NOWHERE, union, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, isSquare, nested, type Frame } from '../geometry/frame.js';
import { INK, OVERHANG } from './keys.js';
import { outerExtent } from './measuring.js';
import type { Exporting } from './pass.js';
import type { SceneNode } from './scene-node.js';

/** The default `inkMargin`. It is slack for a component that has not said, and no promise of ink. */
export const INK_SLACK = 8;

type Inked = Component & { readonly [OVERHANG]?: number; readonly [INK]?: Extent };

export interface ExtentOptions {
  /** Whether what is drawn outside the boxes counts, as the outer half of a thick line is. */
  readonly withInk?: boolean;
  readonly exporting?: Exporting | null;
}

function inkOf(node: SceneNode, { exporting }: ExtentOptions): Extent {
  const component: Inked = node.component;
  const overlays = node.allOverlays().filter(({ visible, exportable }) => visible && (exportable || !exporting));
  const stated = Math.max(
    component.inkMargin === INK_SLACK ? 0 : component.inkMargin,
    ...overlays.map(({ inkMargin }) => inkMargin ?? 0),
  );
  const [outer, ink] = [outerExtent(component), component[INK]];
  return ink ? union(grown(outer, stated), ink) : grown(outer, Math.max(stated, component[OVERHANG] ?? 0));
}

/**
 * The outer boxes of a node and all inside it. A container that only fills its window does not count.
 *
 * @param frame How the frame that the node is positioned in lies in that of the result.
 */
export function sceneExtent(node: SceneNode, frame: Frame, options: ExtentOptions = {}, isRoot = true): Extent {
  const { component, contents } = node;
  const { withInk, exporting } = options;
  if (!component.visible || exporting?.takes(node) === false) return NOWHERE;
  const own = nested(frame, node.turn);
  const isBackdrop = contents && isRoot && component.fitWindow;
  const isBare = isBackdrop || exporting?.takesOwn?.(node) === false;
  const box = extentOut(own, withInk ? inkOf(node, options) : outerExtent(component));
  if (!contents || contents.opening) return isBackdrop ? NOWHERE : box;
  const inner = nested(own, contents.frame);
  let [extent, covered] = [isBare ? NOWHERE : box, NOWHERE];
  contents.refresh();
  for (const child of contents.nodes) {
    // Most of a large scene lies within what has been found already, as the index can tell at once.
    if (contents.extentOf && covers(covered, contents.extentOf(child))) continue;
    extent = union(extent, sceneExtent(child, inner, options, false));
    if (isSquare(inner)) covered = extentIn(inner, extent);
  }
  return extent;
}
