import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { extentOf } from '../geometry/extent.js';
import { nested } from '../geometry/frame.js';
import { holds, holdsPoint } from '../geometry/region.js';
import type { Children } from '../scene/children.js';
import { NODE } from '../scene/keys.js';
import type { Contents, SceneNode } from '../scene/scene-node.js';
import type { Placing } from '../tools/handle.js';
import type { EnableWindow } from './enable-window.js';

type Showing = Pick<Placing, 'frame' | 'openings' | 'through'>;

/** @param sceneFrame How the scene lies in the frame of the results. */
export function showingsOf(window: EnableWindow, node: SceneNode, sceneFrame = window.frame): Showing[] {
  const showings: Showing[] = [];
  if (!node.component.visible) return showings;
  if (node.component === window.component) return [{ frame: sceneFrame, openings: [], through: [] }];
  for (const host of node.hosts()) {
    const { frame: inner, opening } = host.contents as Contents;
    for (const { frame, openings, through } of showingsOf(window, host, sceneFrame)) {
      const own = nested(frame, host.turn);
      showings.push({
        frame: nested(own, inner),
        openings: opening ? [...openings, { frame: own, extent: opening }] : openings,
        through: [host, ...through],
      });
    }
  }
  return showings;
}

export function placingsOf(window: EnableWindow, components: readonly Component[]): Placing[] {
  const placings: Placing[] = [];
  // Children of one container are shown in the same ways, and a selection may have 10,000.
  const known = new Map<Children, Showing[]>();
  for (const component of components) {
    const node = component[NODE];
    const parent = node.viewers.length === 0 && component !== window.component && component.visible && node.parent;
    const showings = (parent && known.get(parent)) || showingsOf(window, node);
    if (parent) known.set(parent, showings);
    for (const { frame, openings, through } of showings) {
      const box = { frame: nested(frame, node.turn), extent: extentOf(component.rect) };
      placings.push({ frame, openings, through, component, box });
    }
  }
  return placings;
}

/** Whether the viewports on the way let a point of the window through. */
export function isOpenAt({ openings }: Pick<Placing, 'openings'>, point: Point): boolean {
  return openings.every((opening) => holdsPoint(opening, point));
}

export const isUncut = ({ openings, box }: Placing) => openings.every((opening) => holds(opening, box));
