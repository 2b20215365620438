import type { Point } from '../../../kiva/index.js';
import type { Component } from '../../components/component.js';
import { isConnector } from '../../components/connectors/is-connector.js';
import { between, distance, distanceToStretch, middleOf, stretchesOf } from '../../geometry/vectors.js';
import { PointsTool, type Shaping } from '../points-tool.js';

/** The place along a route that is nearest to a point: the number of a stretch, plus the share of it. */
function placeOn(stretches: readonly (readonly [Point, Point])[], point: Point): number {
  const strays = stretches.map((stretch) => distanceToStretch(point, ...stretch));
  const index = strays.indexOf(Math.min(...strays));
  const [from, to] = stretches[index] ?? [point, point];
  return index + Math.min(1, distance(from, point) / distance(from, to) || 0);
}

/** The part of a `ConnectTool` that adds, moves and removes bends. */
export class BendTool extends PointsTool {
  protected shapingOf(connector: Component): Shaping | null {
    if (!isConnector(connector) || typeof connector.route === 'function') return null;
    const { points, bends, route } = connector;
    if (points.length < 2) return null;
    const stretches = stretchesOf(points);
    const places = bends.map((bend) => placeOn(stretches, bend));
    const knots = [0, ...places.map(Math.round), stretches.length];
    const spans =
      route === 'curved'
        ? stretchesOf(knots.map((at): Point => [at, 0])).map(([[first], [last]]) => points.slice(first, last + 1))
        : stretches;
    const gaps = spans.flatMap((span) => {
      const [first, last] = [span.at(0), span.at(-1)];
      if (!first || !last) return [];
      const point = span.length === 2 ? between(first, last) : middleOf(span);
      // A bend in the middle of a stretch is its handle already.
      const length = Math.min(distance(first, last), ...bends.map((bend) => 2 * distance(bend, point)));
      const place = placeOn(stretches, point);
      return length > 0 ? { point, index: places.filter((at) => at < place).length, isNew: true, length } : [];
    });
    return {
      points: bends,
      gaps,
      least: 0,
      isClosed: false,
      names: ['bends'],
      assign: (given) => (connector.bends = given),
    };
  }
}
