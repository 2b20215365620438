// The geometry of wires. A route is a list of points, and each stretch of it is level or upright.

/** How far a wire would like to run straight out of a terminal, and to keep from a part that it goes around. */
const CLEARANCE = 20;
const BEND_COST = 30;
/** For leaving a terminal sideways, along the edge of its part. */
const SIDEWAYS_COST = 200;
const CROSSING_COST = 10_000;
const MOST_OBSTACLES = 16;

export const distance = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
const along = ([x, y], [dx, dy], length) => [x + dx * length, y + dy * length];
export const stretches = (points) => points.slice(1).map((point, index) => [points[index], point]);
const heading = ([x0, y0], [x1, y1]) => `${Math.sign(x1 - x0)} ${Math.sign(y1 - y0)}`;

/** Leaves only the ends and the corners. */
function corners(points) {
  const kept = [];
  for (const point of points) {
    const isInLine = (axis) => kept.at(-2)[axis] === point[axis] && kept.at(-1)[axis] === point[axis];
    if (kept.length > 1 && (isInLine(0) || isInLine(1))) kept.pop();
    if (kept.length === 0 || distance(kept.at(-1), point) > 0) kept.push(point);
  }
  return kept;
}

/** Whether the box with two opposite corners, such as a stretch, reaches into a rectangle. */
export const crosses = ([[x0, y0], [x1, y1]], [x, y, width, height]) =>
  Math.max(x0, x1) > x && Math.min(x0, x1) < x + width && Math.max(y0, y1) > y && Math.min(y0, y1) < y + height;

function cost(points, from, to, boxes) {
  if (points.length < 2) return 0;
  const lengths = stretches(points).map((stretch) => distance(...stretch));
  const crossings = stretches(points).flatMap((stretch) => boxes.filter((box) => crosses(stretch, box)));
  const isSideways = ({ position, direction }, next) => heading(position, next) !== heading([0, 0], direction);
  // Of equal routes the one that turns just before `to` wins, so that wires to one terminal share a rail.
  const tieBreak = Math.abs(lengths.at(-1) - CLEARANCE) / 1000;
  return (
    lengths.reduce((sum, length) => sum + length + BEND_COST, tieBreak) +
    (isSideways(from, points[1]) + isSideways(to, points.at(-2))) * SIDEWAYS_COST +
    crossings.length * CROSSING_COST
  );
}

/** The boxes that a route between two points may meet, the nearest to an end first. */
export function obstacles(a, b, boxes) {
  const margin = 4 * CLEARANCE;
  const span = [a, b];
  const gap = ([x, y, width, height]) => Math.min(...span.map((end) => distance(end, [x + width / 2, y + height / 2])));
  return boxes
    .filter((box) => crosses(span, [box[0] - margin, box[1] - margin, box[2] + 2 * margin, box[3] + 2 * margin]))
    .sort((first, second) => gap(first) - gap(second))
    .slice(0, MOST_OBSTACLES);
}

/**
 * A short route with few bends between two ends, each `{ position, direction }`. It tries one detour at each
 * edge of `boxes`, and crosses a box only if all of those do.
 */
export function route(from, to, boxes) {
  const candidates = [CLEARANCE, 0].flatMap((stub) => {
    const [a, b] = [from, to].map(({ position, direction }) => along(position, direction, stub));
    return [0, 1].flatMap((axis) => {
      const around = boxes.flatMap((box) => [box[axis] - CLEARANCE, box[axis] + box[axis + 2] + CLEARANCE]);
      return [...new Set([b[axis], a[axis], (a[axis] + b[axis]) / 2, ...around])].map((level) =>
        corners([from.position, a, a.with(axis, level), b.with(axis, level), b, to.position]),
      );
    });
  });
  const costs = candidates.map((points) => cost(points, from, to, boxes));
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** Where two routes that start at the same point part company, or `null` if one runs within the other. */
export function fork(first, second) {
  for (let index = 1; index < Math.min(first.length, second.length); index++) {
    const [start, a, b] = [first[index - 1], first[index], second[index]];
    if (heading(start, a) !== heading(start, b)) return start;
    if (distance(a, b) > 0) return distance(start, a) < distance(start, b) ? a : b;
  }
  return null;
}
