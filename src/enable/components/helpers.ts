/** Ties tools and overlays to the components that list them. */

import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import type { Interactor } from '../events/interactor.js';
import type { Frame } from '../geometry/frame.js';
import { NODE, PEEK } from '../scene/keys.js';
import { AbstractOverlay, overlayHosts } from './abstract-overlay.js';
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

/** An overlay gets an event in the frame that it draws in, which turns with its component. Any other tool does not. */
export function offerTo<Suffix extends EventSuffix>(
  helper: Interactor,
  turn: Frame | null,
  event: EventOfSuffix[Suffix],
  suffix: Suffix,
): void {
  if (event.handled || event.offeredEarly.includes(helper)) return;
  event.within(helper instanceof AbstractOverlay ? turn : null, () => helper.dispatch(event, suffix));
}
