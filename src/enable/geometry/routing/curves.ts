import type { Point } from '../../../kiva/index.js';
import type { Port } from '../ports.js';
import { between, distance, heading, plus, stretchesOf } from '../vectors.js';

/** How many lines stand for one curve. */
const STEPS = 24;

/**
 * A smooth line from port to port through some bends: its start, and then two controls and an end for each curve.
 *
 * @param swing How far it leads out of a port that faces away from where it is going.
 */
export function curveThrough(from: Port, bends: readonly Point[], to: Port, swing: number): Point[] {
  const knots = [from.point, ...bends, to.point];
  const control = (index: number, towards: 1 | -1): Point => {
    const [knot, other] = [knots[index] as Point, knots[index + towards] as Point];
    const [port, length] = [index === 0 ? from : index === knots.length - 1 ? to : null, distance(knot, other)];
    if (!port) return plus(knot, heading(knots[index - towards] as Point, other), length / 3);
    const ahead = (other[0] - knot[0]) * port.direction[0] + (other[1] - knot[1]) * port.direction[1];
    return plus(knot, port.direction, ahead > 0 ? Math.max(ahead / 2, length / 4) : Math.max(swing, length / 3));
  };
  return [
    from.point,
    ...stretchesOf(knots).flatMap(([, end], index) => [control(index, 1), control(index + 1, -1), end]),
  ];
}

/** Each curve of such a line, as its four points. */
export const curvesOf = (controls: readonly Point[]) =>
  Array.from(
    { length: Math.floor(controls.length / 3) },
    (_, index) => controls.slice(3 * index, 3 * index + 4) as [Point, Point, Point, Point],
  );

/** Points along it. */
export function flattened(controls: readonly Point[]): Point[] {
  const pointAt = (points: readonly Point[], share: number): Point =>
    points.length === 1
      ? (points[0] as Point)
      : pointAt(
          stretchesOf(points).map(([a, b]) => between(a, b, share)),
          share,
        );
  const along = (curve: readonly Point[]) => Array.from({ length: STEPS }, (_, step) => pointAt(curve, step / STEPS));
  return [...curvesOf(controls).flatMap(along), ...controls.slice(-1)];
}
