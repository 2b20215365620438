import type { Point } from '../../kiva/index.js';

export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + b[0] * times, a[1] + b[1] * times];

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];

export const distance = (a: Point, b: Point) => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);

/** The way from one point to another, of length 1. From a point to itself it is the x axis. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

export const samePoints = (a: readonly Point[], b: readonly Point[]) =>
  a.length === b.length && a.every(([x, y], index) => x === b[index]?.[0] && y === b[index][1]);

/** Each point with the next. */
export const stretchesOf = (points: readonly Point[]) =>
  points.slice(1).map((point, index) => [points[index] as Point, point] as const);

export function distanceToStretch(point: Point, from: Point, to: Point): number {
  const [[x, y], [dx, dy]] = [minus(point, from), minus(to, from)];
  return distance(point, between(from, to, Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0))));
}

/** The point that is half way along a line. */
export function middleOf(points: readonly Point[]): Point {
  const stretches = stretchesOf(points);
  let left = stretches.reduce((sum, stretch) => sum + distance(...stretch), 0) / 2;
  for (const [from, to] of stretches) {
    if (distance(from, to) >= left) return plus(from, heading(from, to), left);
    left -= distance(from, to);
  }
  return points[0] ?? [0, 0];
}

/** Fewer points, for a line that strays no more than `tolerance` from those given. */
export function simplified(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const spans: Point[] = [[0, points.length - 1]];
  for (const [first, last] of spans) {
    let [furthest, most] = [-1, tolerance];
    for (let index = first + 1; index < last; index++) {
      const stray = distanceToStretch(points[index] as Point, points[first] as Point, points[last] as Point);
      if (stray > most) [furthest, most] = [index, stray];
    }
    if (furthest < 0) continue;
    kept.add(furthest);
    spans.push([first, furthest], [furthest, last]);
  }
  return points.filter((_, index) => kept.has(index));
}
