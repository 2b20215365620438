/**
 * A level and upright route between two shapes. Only the obstacles that turn out to be in its way are searched
 * around, so its cost does not grow with the scene, and it depends on nothing outside the areas that it asked about.
 */

import type { Point } from '../../../kiva/index.js';
import { centerOf, covers, extentOfPoints, grown, rectOf, type Extent } from '../extent.js';
import type { Port } from '../ports.js';
import { distance, heading, stretchesOf } from '../vectors.js';
import { across, AXES, CLEARANCE, highOf, lowOf, type Axis } from './lanes.js';
import { cornersAmong, search, type Terminal } from './search.js';

/** One end: the upright box around its shape, and its port. With none, it may leave by any side. */
export interface RouteEnd {
  readonly box: Extent;
  readonly port: Port | null;
}

export type ObstaclesIn = (area: Extent) => readonly Extent[];

/** Past this many in the way of one route, the rest are crossed. */
const MOST_OBSTACLES = 300;
/** How much further around each new try looks, so that a long route needs few tries. */
const WIDENING = 30;
/** What it costs to leave a side elsewhere than at its middle. It is less than the step that it saves. */
const OFF_CENTER_COST = 10;

const pointOn = (axis: Axis, along: number, aside: number): Point => (axis === 0 ? [along, aside] : [aside, along]);

function sideOf(box: Extent, axis: Axis, sign: number, aside: number, cost = 0): Terminal {
  const point = pointOn(axis, sign > 0 ? highOf(box, axis) : lowOf(box, axis), aside);
  return { point, direction: pointOn(axis, sign, 0), cost };
}

/** The part that two boxes have in common along an axis. Where they are apart, it runs backwards over the gap. */
const shared = (a: Extent, b: Extent, axis: Axis): Point => [
  Math.max(lowOf(a, axis), lowOf(b, axis)),
  Math.min(highOf(a, axis), highOf(b, axis)),
];

function terminalsOf({ box, port }: RouteEnd, other: RouteEnd, isDirect: boolean): Terminal[] {
  if (port) {
    const axis = Math.abs(port.direction[0]) >= Math.abs(port.direction[1]) ? 0 : 1;
    return [sideOf(box, axis, Math.sign(port.direction[axis]), port.point[across(axis)])];
  }
  return AXES.flatMap((axis) => {
    const [low, high] = shared(box, other.box, across(axis));
    const level = other.port?.point[across(axis)] ?? (low + high) / 2;
    const canGoStraight = isDirect && Math.min(level - low, high - level) >= CLEARANCE / 2;
    return [1, -1].flatMap((sign) => [
      sideOf(box, axis, sign, centerOf(rectOf(box))[across(axis)]),
      ...(canGoStraight ? [sideOf(box, axis, sign, level, OFF_CENTER_COST)] : []),
    ]);
  });
}

/** Whether one end lies in the other, as a child does in its container. The route then stays inside that one. */
const surrounds = (outer: RouteEnd, inner: RouteEnd) => covers(outer.box, inner.box) && !covers(inner.box, outer.box);

function leg(
  starts: Terminal[],
  goals: Terminal[],
  boxes: Map<string, Extent>,
  middle: Point,
  obstaclesIn: ObstaclesIn,
): Point[] {
  for (let round = 0; ; round++) {
    const points = search(starts, goals, [...boxes.values()], middle);
    const near = (reach: number) =>
      stretchesOf(points)
        .flatMap((stretch) => obstaclesIn(grown(extentOfPoints(stretch), reach)))
        .filter((box) => !boxes.has(box.join()));
    const met = near(CLEARANCE - 1e-6);
    if (met.length === 0) return points;
    for (const box of round === 0 ? met : near(CLEARANCE + round * WIDENING)) boxes.set(box.join(), box);
    if (boxes.size > MOST_OBSTACLES) return points;
  }
}

/** The end of a route so far, as flat boxes. The next leg keeps clear of them, and so makes no hairpin at a bend. */
function wakeOf(points: readonly Point[]): Extent[] {
  const stretches = stretchesOf(cornersAmong(points));
  const last = stretches.at(-1);
  return stretches.slice(last && distance(...last) < CLEARANCE ? -2 : -1).map((stretch) => extentOfPoints(stretch));
}

/** The corners of a route through some bends, from the box of one end to that of the other. */
export function orthogonalRoute(
  from: RouteEnd,
  to: RouteEnd,
  bends: readonly Point[],
  obstaclesIn: ObstaclesIn,
): Point[] {
  const inward = (terminal: Terminal): Terminal => ({
    ...terminal,
    direction: terminal.direction && [-terminal.direction[0], -terminal.direction[1]],
  });
  const terminals = (end: RouteEnd, other: RouteEnd) =>
    terminalsOf(end, other, bends.length === 0).map((each) => (surrounds(end, other) ? inward(each) : each));
  const own = [...(surrounds(from, to) ? [] : [from.box]), ...(surrounds(to, from) ? [] : [to.box])];
  const middleAlong = (axis: Axis) => shared(from.box, to.box, axis).reduce((a, b) => a + b) / 2;

  const points: Point[] = [];
  let starts = terminals(from, to);
  for (const bend of [...bends, null]) {
    const goals = bend ? [{ point: bend, direction: null }] : terminals(to, from);
    const boxes = new Map([...own, ...wakeOf(points)].map((box) => [box.join(), box]));
    points.push(...leg(starts, goals, boxes, [middleAlong(0), middleAlong(1)], obstaclesIn));
    const before = bend && points.findLast(([x, y]) => x !== bend[0] || y !== bend[1]);
    if (bend) starts = [{ point: bend, direction: before ? heading(before, bend) : null, isBend: true }];
  }
  return cornersAmong(points);
}
