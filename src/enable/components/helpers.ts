/** Ties tools and overlays to the components that list them. */

import { NODE, PEEK } from '../scene/keys.js';
import { overlayHosts, type AbstractOverlay } from './abstract-overlay.js';
import { BaseTool } from './base-tool.js';
import type { Component } from './component.js';

/** A tool that was made with no component takes the first that lists it. */
export function adoptTools(component: Component): void {
  for (const tool of component[PEEK]('tools')) if (tool instanceof BaseTool) tool.component ??= component;
}

export function adoptOverlays(component: Component, removed: readonly AbstractOverlay[] = []): void {
  const node = component[NODE];
  for (const overlay of removed) overlayHosts.get(overlay)?.delete(component);
  if (!node.hasOverlays) return;
  for (const overlay of node.allOverlays()) {
    overlayHosts.set(overlay, (overlayHosts.get(overlay) ?? new Set<Component>()).add(component));
    overlay.component ??= component;
  }
  node.invalidateLayout();
}
