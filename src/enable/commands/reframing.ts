/** What keeps a component in its place on the screen when it goes to another container. */

import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { isConnector } from '../components/connectors/is-connector.js';
import { centerOf, tidy } from '../geometry/extent.js';
import { pointOut, withinTurn, type Frame } from '../geometry/frame.js';

import type { Values } from './changes-command.js';

/**
 * @param frame How the frame that it is positioned in now lies in the one that it is to be.
 * @param degrees How much further the first is turned on the screen.
 */
export function reframed(component: Component, frame: Frame, degrees = 0): Values {
  const carried = (point: Point) => pointOut(frame, point).map(tidy) as unknown as Point;
  if (isConnector(component)) return { bends: component.bends.map(carried) };
  const [x, y] = carried(centerOf(component.rect));
  const position = [tidy(x - component.width / 2), tidy(y - component.height / 2)];
  return degrees === 0 ? { position } : { position, rotateAngle: withinTurn(tidy(component.rotateAngle + degrees)) };
}

/** Those of `components` that are not inside another of them. */
export function outermostOf(components: readonly Component[]): Component[] {
  const all = new Set(components);
  const isInside = ({ container }: Component): boolean =>
    container !== null && (all.has(container) || isInside(container));
  return components.filter((component) => !isInside(component));
}

/** Whether a connector has both its ends among `components`, or inside them. */
export function runsWithin(connector: Component, components: ReadonlySet<Component>): boolean {
  const isAmong = (end: Component | null): boolean => end !== null && (components.has(end) || isAmong(end.container));
  return isConnector(connector) && isAmong(connector.from) && isAmong(connector.to);
}
