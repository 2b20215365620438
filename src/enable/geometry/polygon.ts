import type { Point } from '../../kiva/index.js';
import type { Extent } from './extent.js';

/** Where a text goes in a polygon: about its centre of area, and most of as wide as it is there. Else in `bounds`. */
export function roomInside(points: readonly Point[], bounds: Extent): Extent {
  const sides = points.map((to, index) => [points.at(index - 1) ?? to, to] as const);
  let [area, moment] = [0, 0];
  for (const [[x0, y0], [x1, y1]] of sides) {
    const part = (x0 - bounds[0]) * (y1 - bounds[1]) - (x1 - bounds[0]) * (y0 - bounds[1]);
    [area, moment] = [area + part, moment + part * (y0 + y1 - 2 * bounds[1])];
  }
  const y = bounds[1] + moment / (3 * area);
  const crossings = sides
    .filter(([from, to]) => from[1] > y !== to[1] > y)
    .map(([[x0, y0], [x1, y1]]) => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0))
    .sort((a, b) => a - b);
  const spans = crossings.flatMap((left, index) =>
    index % 2 === 0 ? [[left, crossings[index + 1] ?? left] as const] : [],
  );
  const [widest] = spans.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  if (!widest) return bounds;
  const inset = (widest[1] - widest[0]) / 10;
  return [widest[0] + inset, y, widest[1] - inset, y];
}
