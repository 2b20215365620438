/** Gives components the numbers with which they look the same on the other y axis. */

import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { isConnector } from '../components/connectors/is-connector.js';
import { Container } from '../components/containers/container.js';
import { Viewport } from '../components/containers/viewport.js';
import { PointShape } from '../components/primitives/point-shapes.js';
import { extentOf, isEmpty, NOWHERE, tidy, union } from '../geometry/extent.js';

const mirrored = (points: readonly Point[], sum: number) => points.map(([x, y]): Point => [x, tidy(sum - y)]);

/** They keep the box around them all. Angles, ports, padding, paths and texts go by the screen already. */
export function turnOver(components: readonly Component[]): void {
  /** What a y of each component's frame, before and after, adds up to. */
  const sums = new Map<Component, number>();
  const viewports = new Set<Viewport>();
  const mirror = (component: Component, sum: number): void => {
    if (sums.has(component)) return;
    sums.set(component, sum);
    if (isConnector(component)) component.bends = mirrored(component.bends, sum);
    else component.y = tidy(sum - component.y2);
    if (component instanceof PointShape) component.outline = mirrored(component.outline, 0);
    if (component instanceof Container) for (const child of component.components) mirror(child, component.height);
    if (component instanceof Viewport) viewports.add(component);
  };

  const box = components
    .filter((each) => !isConnector(each))
    .map(({ rect }) => extentOf(rect))
    .reduce(union, NOWHERE);
  for (const component of components) mirror(component, isEmpty(box) ? 0 : box[1] + box[3]);
  for (const viewport of viewports) {
    const { component: shown, viewPosition, height, zoom } = viewport;
    if (!shown) continue;
    mirror(shown, shown.y + shown.y2);
    viewport.viewPosition = [viewPosition[0], tidy((sums.get(shown) ?? 0) - viewPosition[1] - height / zoom)];
  }
}
