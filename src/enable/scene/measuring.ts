/** Where a component draws, and in which layers, so that a container can pass over it without asking. */

import type { AbstractOverlay } from '../components/abstract-overlay.js';
import type { Component } from '../components/component.js';
import { EVERYWHERE, grown, NOWHERE, union, type Extent } from '../geometry/extent.js';
import { OVERHANG, PEEK, PLAIN } from './keys.js';
import { HAS_NAME, LAYER_BITS } from './layers.js';
import type { SceneNode } from './scene-node.js';

export function outerExtent(component: Component): Extent {
  const { outerX, outerY } = component;
  return [outerX, outerY, outerX + component.outerWidth, outerY + component.outerHeight];
}

/** All that the node may draw on or be hit at, in the frame of its container. */
export function extentOfNode(
  node: SceneNode,
  overlays: readonly AbstractOverlay[] | null = node.hasOverlays ? node.allOverlays() : null,
): Extent {
  const component: Component & { readonly [OVERHANG]?: number } = node.component;
  if (!component.visible) return NOWHERE;
  let margin = Math.max(component.inkMargin, component[OVERHANG] ?? 0);
  if (overlays) {
    for (const overlay of overlays) if (overlay.visible) margin = Math.max(margin, overlay.inkMargin ?? Infinity);
  }
  if (margin === Infinity) return EVERYWHERE;
  const own = grown(outerExtent(component), margin);
  return node.contents ? union(own, node.contents.extent) : own;
}

export const overridesDraw = (component: Component) => component.draw !== component[PLAIN].draw;

export function drawsAsOne(component: Component): boolean {
  return component.unifiedDraw || component.useBackbuffer || overridesDraw(component);
}

export function layersOf(node: SceneNode): number {
  const { component } = node;
  if (!component.visible) return 0;
  const base = component[PLAIN];
  let layers = (node.contents?.layers ?? 0) | LAYER_BITS.mainlayer | (component.name ? HAS_NAME : 0);
  if (drawsAsOne(component)) return (layers & HAS_NAME) | LAYER_BITS[component.drawLayer];
  if (component.drawBackground !== base.drawBackground || component[PEEK]('bgcolor').alpha > 0)
    layers |= LAYER_BITS.background;
  if (component.drawBorder !== base.drawBorder || component.borderVisible) layers |= LAYER_BITS.border;
  return node.hasOverlays ? layers | LAYER_BITS.underlay | LAYER_BITS.overlay : layers;
}
