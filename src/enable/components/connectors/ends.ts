/** Where a connector meets a component. */

import type { Point } from '../../../kiva/index.js';
import { centerOf, extentOf, rectOf } from '../../geometry/extent.js';
import { extentOut, pointIn, pointOut, SAME_FRAME, vectorIn, vectorOut, type Frame } from '../../geometry/frame.js';
import { placeOfPort, portAt, type Port } from '../../geometry/ports.js';
import type { RouteEnd } from '../../geometry/routing/orthogonal.js';
import { heading, minus, plus } from '../../geometry/vectors.js';
import { NODE } from '../../scene/keys.js';
import type { Component } from '../component.js';

export interface End extends RouteEnd {
  readonly component: Component;
  /** How the frame that the component draws in lies in that of the route. */
  readonly frame: Frame;
}

/** A port of a component, seen from outside the frame that it draws in. */
export function portOf(
  component: Component,
  name: string,
  frame: Frame,
  isYDown = component[NODE].isYDown,
): Port | null {
  const place = placeOfPort(component.namedPorts, name);
  if (!place) return null;
  const { point, direction } = portAt(component.rect, place, isYDown);
  // A side's port is on the outline, which for a triangle is well inside the box.
  const isSide = typeof place === 'string' && place !== 'center';
  const own = isSide ? exitOf({ component, frame: SAME_FRAME }, centerOf(component.rect), direction) : point;
  return { point: pointOut(frame, own), direction: heading([0, 0], vectorOut(frame, direction)) };
}

export function endOf(component: Component, port: string, frame: Frame): End {
  return { component, frame, box: extentOut(frame, extentOf(component.rect)), port: portOf(component, port, frame) };
}

export const middleOfEnd = ({ box }: End) => centerOf(rectOf(box));

const [STEPS, HALVINGS] = [16, 30];

/**
 * Where a ray from inside a component's box last leaves the component. It asks `isIn`, so a component of any shape
 * is met at its outline. One that the ray misses is met at its box.
 */
export function exitOf({ component, frame }: Pick<End, 'component' | 'frame'>, start: Point, direction: Point): Point {
  const [origin, way] = [pointIn(frame, start), vectorIn(frame, direction)];
  const wall = (axis: 0 | 1, low: number, high: number) =>
    Math.abs(way[axis]) < 1e-12 ? Infinity : ((way[axis] > 0 ? high : low) - origin[axis]) / way[axis];
  const reach = Math.max(0, Math.min(wall(0, component.x, component.x2), wall(1, component.y, component.y2)));
  const isIn = (length: number) => component.isIn(...plus(origin, way, length), 1e6);

  let [inside, outside] = [reach - 1e-6, reach];
  for (let step = STEPS - 1; !isIn(inside); step--) {
    if (step < 0) return plus(start, direction, reach);
    [inside, outside] = [(reach * step) / STEPS, inside];
  }
  for (let count = 0; outside < reach && count < HALVINGS; count++) {
    const middle = (inside + outside) / 2;
    if (isIn(middle)) inside = middle;
    else outside = middle;
  }
  return plus(start, direction, outside);
}

/** An end's port, else where its outline is in a line from its centre to a point. */
export function portTowards(end: End, point: Point): Port {
  const direction = heading(middleOfEnd(end), point);
  return end.port ?? { point: exitOf(end, middleOfEnd(end), direction), direction };
}

/** An end's port, else the middle of the side that faces a point. */
export function sideTowards(end: End, point: Point): Port {
  const [[dx, dy], [, , width, height]] = [minus(point, middleOfEnd(end)), rectOf(end.box)];
  const way: Point = Math.abs(dx) - width / 2 >= Math.abs(dy) - height / 2 ? [dx, 0] : [0, dy];
  return portTowards(end, plus(middleOfEnd(end), way));
}
