/** The route of one connector, as it would be with no others. */

import type { Point, Points } from '../../../kiva/index.js';
import { checkTrait } from '../../../traits/index.js';
import { covers, extentOf, type Extent } from '../../geometry/extent.js';
import {
  extentOut,
  inverse,
  nested,
  pointIn,
  pointOut,
  SAME_FRAME,
  vectorIn,
  type Frame,
} from '../../geometry/frame.js';
import type { Port } from '../../geometry/ports.js';
import { curveThrough, flattened } from '../../geometry/routing/curves.js';
import { across, highOf, lowOf } from '../../geometry/routing/lanes.js';
import { orthogonalRoute, type ObstaclesIn } from '../../geometry/routing/orthogonal.js';
import { runAt } from '../../geometry/routing/runs.js';
import { POINTS } from '../../geometry/traits.js';
import { between, distanceToStretch, heading, plus, stretchesOf } from '../../geometry/vectors.js';
import { frameAround, frameInside, ownFrame } from '../../scene/frames.js';
import { NODE } from '../../scene/keys.js';
import type { SceneNode } from '../../scene/scene-node.js';
import type { Component } from '../component.js';
import type { Connector } from './connector.js';
import { endOf, exitOf, middleOfEnd, portTowards, sideTowards, type End } from './ends.js';

/** An end, as a route function is told of it. It is in the frame of the connector's container. */
export interface ConnectorEnd extends Port {
  readonly component: Component;
}

/** Gives every point of a route, the two ends included. */
export type RouteFunction = (from: ConnectorEnd, to: ConnectorEnd, connector: Connector) => Points;

/** A route in the frame of its connector's container. */
export interface Route {
  readonly points: readonly Point[];
  /** The points of its Bézier curves, if it is curved. */
  readonly controls?: readonly Point[];
  /** What its route function threw. */
  readonly failure?: unknown;
}

export const NO_ROUTE: Route = { points: Object.freeze([]) };

export interface Plan {
  /** The corners of an orthogonal route, in its space. Other routes have none. */
  readonly corners: readonly Point[];
  /** For each stretch between those, how far it may be moved aside, or `null` if it must stay. */
  readonly limits: readonly (Point | null)[];
  /** The boxes of its ends, and what else it must keep out of. */
  readonly obstaclesIn: ObstaclesIn;
  /** The route, given where the corners have come to be. */
  finish(corners: readonly Point[]): Route;
}

/** A box that orthogonal routes go round. */
export interface Obstacle {
  readonly node: SceneNode;
  readonly frame: Frame;
  /** In the scene. */
  readonly extent: Extent;
}

export interface Surroundings {
  obstaclesIn(area: Extent): readonly Obstacle[];
  /** The connector's place among those that would lie on it, from their middle. */
  readonly lane: number;
}

/** How far apart the middles of such connectors are, and how far a curved loop swings out. */
const [LANE_WIDTH, LOOP_SIZE] = [24, 60];
/** What a stretch that slides along a side leaves of it. */
const SIDE_MARGIN = 6;

/** The turned container along whose axes a connector is routed, if it is in one. */
export function spaceOf({ parent }: SceneNode): SceneNode | null {
  if (!parent?.node.parent) return null;
  return parent.node.turn ? parent.node : spaceOf(parent.node);
}

const rounded = (value: number) => Math.round(value * 1e6) / 1e6 + 0;

/** The real end of a route whose first stretch starts on the upright box around a shape. */
function tipOf(end: End, [corner, next]: readonly Point[]): Point[] {
  if (!corner || !next) return [];
  if (end.port) return [end.port.point];
  const [way, middle] = [heading(corner, next), middleOfEnd(end)];
  const start: Point = way[0] === 0 ? [corner[0], middle[1]] : [middle[0], corner[1]];
  return [exitOf(end, start, heading(start, corner))];
}

function orthogonalPlan(
  from: End,
  to: End,
  bends: readonly Point[],
  others: ObstaclesIn,
  toRoute: (points: readonly Point[]) => Point[],
): Plan {
  const corners = orthogonalRoute(from, to, bends, others);
  const limits = stretchesOf(corners).map((stretch, index): Point | null => {
    const ends = [...(index === 0 ? [from] : []), ...(index === corners.length - 2 ? [to] : [])];
    if (ends.some(({ port }) => port) || bends.some((bend) => distanceToStretch(bend, ...stretch) < 1e-6)) return null;
    const aside = across(runAt(corners, index).axis);
    return [
      Math.max(...ends.map(({ box }) => lowOf(box, aside) + SIDE_MARGIN)),
      Math.min(...ends.map(({ box }) => highOf(box, aside) - SIDE_MARGIN)),
    ];
  });
  return {
    corners,
    limits,
    obstaclesIn: (area) => [from.box, to.box, ...others(area)],
    finish(placed) {
      const points = [...tipOf(from, placed), ...placed.slice(1, -1), ...tipOf(to, placed.toReversed())];
      return { points: toRoute(placed.length > 1 ? points : [...placed, ...placed]) };
    },
  };
}

export const fixedPlan = (route: Route): Plan => ({
  corners: [],
  limits: [],
  obstaclesIn: () => [],
  finish: () => route,
});

export function planFor(connector: Connector, start: Component, end: Component, surroundings: Surroundings): Plan {
  const space = spaceOf(connector[NODE]);
  const spaceFrame = space ? frameInside(space) : SAME_FRAME;
  const fromScene = inverse(spaceFrame);
  const home = nested(fromScene, frameAround(connector[NODE]));
  const toRoute = (points: readonly Point[]) =>
    points.map((point) => pointIn(home, point)).map(([x, y]): Point => [rounded(x), rounded(y)]);

  const { route, fromPort, toPort } = connector;
  const isLoop = start === end && connector.bends.length === 0;
  const place = (component: Component, port: string) =>
    endOf(component, port, nested(fromScene, ownFrame(component[NODE])));
  const from = place(start, fromPort || (isLoop ? (toPort === 'right' ? 'top' : 'right') : ''));
  const to = place(end, toPort || (isLoop ? (fromPort === 'top' ? 'right' : 'top') : ''));
  const bends = connector.bends.map((bend) => pointOut(home, bend));

  if (route === 'orthogonal' || (route === 'straight' && isLoop)) {
    // What lies behind an end or a bend, such as a lane or a photograph, is not in the way.
    const inside = [middleOfEnd(from), middleOfEnd(to), ...bends];
    const others = (area: Extent) =>
      surroundings
        .obstaclesIn(extentOut(spaceFrame, area))
        .map(({ node, frame, extent }) =>
          space ? extentOut(nested(fromScene, frame), extentOf(node.component.rect)) : extent,
        )
        .filter((box) => !inside.some(([x, y]) => covers(box, [x, y, x, y])));
    return orthogonalPlan(from, to, bends, others, toRoute);
  }

  const [near, far] = [from.port?.point ?? middleOfEnd(from), to.port?.point ?? middleOfEnd(to)];
  const [dx, dy] = heading(near, far);
  if (surroundings.lane !== 0 && !isLoop)
    bends.push(plus(between(near, far), [-dy, dx], surroundings.lane * LANE_WIDTH));
  const towards = route === 'curved' && surroundings.lane === 0 ? sideTowards : portTowards;
  const [first, last] = [towards(from, bends[0] ?? far), towards(to, bends.at(-1) ?? near)];
  if (route === 'curved') {
    const controls = curveThrough(first, bends, last, LOOP_SIZE + (isLoop ? surroundings.lane * LANE_WIDTH : 0));
    return fixedPlan({ points: toRoute(flattened(controls)), controls: toRoute(controls) });
  }

  const points = toRoute([first.point, ...bends, last.point]);
  if (route === 'straight') return fixedPlan({ points });
  const told = (component: Component, { point, direction }: Port) => ({
    component,
    point: toRoute([point])[0] ?? point,
    direction: vectorIn(home, direction),
  });
  try {
    const given = route(told(start, first), told(end, last), connector);
    return fixedPlan({ points: checkTrait(connector, "route's result", POINTS, given) });
  } catch (failure) {
    return fixedPlan({ points, failure });
  }
}
