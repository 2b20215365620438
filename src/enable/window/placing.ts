import type { Component } from '../component.js';
import { EVERYWHERE, extentOf, extentOut, intersection, type Extent, type Frame } from '../geometry.js';
import { NODE } from '../scene/keys.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from './enable-window.js';

/** Where a component is in a window's pixels. */
export interface Placing {
  readonly component: Component;
  /** The frame that it is positioned in. */
  readonly frame: Frame;
  /** Its inner box. */
  readonly extent: Extent;
  /** What the viewports that show it let through. */
  readonly opening: Extent;
}

function openingOf(window: EnableWindow, node: SceneNode): Extent {
  const host = window.hostOf(node);
  if (!host) return EVERYWHERE;
  const [outer, own] = [openingOf(window, host), host.contents?.opening];
  const frame = own && window.frameOf(host.component);
  return frame ? intersection(outer, extentOut(frame, own)) : outer;
}

/** Those of `components` that the window shows. */
export function placingsOf(window: EnableWindow, components: readonly Component[]): Placing[] {
  return components.flatMap((component) => {
    const frame = window.frameOf(component);
    if (!frame) return [];
    return {
      component,
      frame,
      extent: extentOut(frame, extentOf(component.rect)),
      opening: openingOf(window, component[NODE]),
    };
  });
}
