/** Where a component draws, and in which layers, so that a container can pass over it without asking. */

import type { AbstractOverlay } from '../components/abstract-overlay.js';
import type { Component } from '../components/component.js';
import { EVERYWHERE, grown, NOWHERE, union, type Extent } from '../geometry/extent.js';
import { spokenName } from '../messages/component-name.js';
import { OPACITY, OVERHANG, PLAIN, SPECK_BITS, TRACE } from './keys.js';
import { AS_ONE, HAS_NAME, HAS_UNEXPORTED, LAYER_BITS, TURNED } from './layers.js';
import type { SceneNode } from './scene-node.js';
import { bgcolorOf } from './slots.js';

type Measured = Component & {
  readonly [SPECK_BITS]?: number;
  readonly [OVERHANG]?: number;
  readonly [TRACE]?: unknown;
  readonly lineWidth?: unknown;
};

/** The outer box, before it is turned. */
export function outerExtent(component: Component): Extent {
  const { outerX, outerY } = component;
  return [outerX, outerY, outerX + component.outerWidth, outerY + component.outerHeight];
}

/** All that the node may draw on or be hit at, before it is turned, apart from its `reachOf`. */
export function ownExtent(
  node: SceneNode,
  overlays: readonly AbstractOverlay[] | null = node.hasOverlays ? node.allOverlays() : null,
): Extent {
  const component: Measured = node.component;
  if (!component.visible) return NOWHERE;
  let margin = Math.max(component.inkMargin, component[OVERHANG] ?? 0);
  if (overlays) {
    for (const overlay of overlays) if (overlay.visible) margin = Math.max(margin, overlay.inkMargin ?? Infinity);
  }
  if (margin === Infinity) return EVERYWHERE;
  const own = grown(outerExtent(component), margin);
  return node.contents ? union(own, node.contents.extent) : own;
}

/**
 * How many CSS pixels the node may draw beyond its extent. A line of constant width covers more of the scene
 * the further it is zoomed out, so no extent can hold it.
 */
export function reachOf({ component, contents }: SceneNode): number {
  const inside = contents?.reach ?? 0;
  if (component.strokeScales) return inside;
  const { lineWidth, [TRACE]: trace, [OVERHANG]: overhang = 0 } = component as Measured;
  const border = component.borderVisible ? component.borderWidth : 0;
  return Math.max(
    inside,
    component.inkMargin,
    border,
    typeof lineWidth === 'number' ? lineWidth : 0,
    trace ? overhang : 0,
  );
}

export const overridesDraw = (component: Component) => component.draw !== component[PLAIN].draw;

export function drawsAsOne(component: Component): boolean {
  return component.unifiedDraw || component.useBackbuffer || overridesDraw(component) || component[OPACITY] < 1;
}

export function layersOf(node: SceneNode): number {
  const { component, hasOverlays } = node;
  if (!component.visible) return 0;
  const base = component[PLAIN];
  let layers = (node.contents?.layers ?? 0) | LAYER_BITS.mainlayer | (spokenName(component) ? HAS_NAME : 0);
  if (!component.exportable || (hasOverlays && node.allOverlays().some(({ exportable }) => !exportable)))
    layers |= HAS_UNEXPORTED;
  if (component.rotateAngle !== 0) layers |= TURNED;
  if (drawsAsOne(component))
    return (layers & (HAS_NAME | HAS_UNEXPORTED | TURNED)) | AS_ONE | LAYER_BITS[component.drawLayer];
  if (!(layers & TURNED)) layers |= (component as Measured)[SPECK_BITS] ?? 0;
  if (component.drawBackground !== base.drawBackground || bgcolorOf(component).alpha > 0)
    layers |= LAYER_BITS.background;
  if (component.drawBorder !== base.drawBorder || component.borderVisible) layers |= LAYER_BITS.border;
  return hasOverlays ? layers | LAYER_BITS.underlay | LAYER_BITS.overlay : layers;
}
