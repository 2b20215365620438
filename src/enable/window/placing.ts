import type { Component } from '../components/component.js';
import { EVERYWHERE, extentOf, intersection, type Extent } from '../geometry/extent.js';
import { extentOut, nested, type Frame } from '../geometry/frame.js';
import { NODE } from '../scene/keys.js';
import type { Contents, SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from './enable-window.js';

/** One way in which a window shows a node. There are several if more than one viewport shows it. */
interface Showing {
  /** How the frame that the node is positioned in lies in the window's pixels. */
  readonly frame: Frame;
  /** What the viewports on the way let through. */
  readonly opening: Extent;
  /** The containers and viewports on the way, innermost first. */
  readonly through: readonly Contents[];
}

/** Where a component is in a window's pixels. */
export interface Placing extends Showing {
  readonly component: Component;
  /** Its inner box. */
  readonly extent: Extent;
}

export function showingsOf(window: EnableWindow, node: SceneNode): Showing[] {
  const showings: Showing[] = [];
  if (!node.component.visible) return showings;
  if (node.component === window.component) return [{ frame: window.frame, opening: EVERYWHERE, through: [] }];
  for (const host of node.hosts()) {
    const contents = host.contents as Contents;
    for (const { frame, opening, through } of showingsOf(window, host)) {
      showings.push({
        frame: nested(frame, contents.frame),
        opening: intersection(opening, extentOut(frame, contents.opening ?? EVERYWHERE)),
        through: [contents, ...through],
      });
    }
  }
  return showings;
}

export function placingsOf(window: EnableWindow, components: readonly Component[]): Placing[] {
  const placings: Placing[] = [];
  for (const component of components) {
    for (const { frame, opening, through } of showingsOf(window, component[NODE]))
      placings.push({ frame, opening, through, component, extent: extentOut(frame, extentOf(component.rect)) });
  }
  return placings;
}
