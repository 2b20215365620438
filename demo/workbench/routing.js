// The geometry of wires. A route is a list of points, and each stretch of it is level or upright.

/** How far from a part a wire likes to keep, and how near it will go in a narrow place. */
const [CLEAR, NEAR] = [20, 10];
const BEND_COST = 30;
/** The search grows as the square of this. */
const MOST_OBSTACLES = 24;
const MOVES = [0, 1].flatMap((axis) => [-1, 1].map((by) => ({ axis, by })));

export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const stretches = (points) => points.slice(1).map((point, index) => [points[index], point]);
const heading = ([x0, y0], [x1, y1]) => `${Math.sign(x1 - x0)} ${Math.sign(y1 - y0)}`;

const gapAlong = (axis, a, b, box) =>
  Math.max(box[axis] - Math.max(a[axis], b[axis]), Math.min(a[axis], b[axis]) - box[axis] - box[axis + 2]);

/** How far the box with two opposite corners, such as a stretch, is from a rectangle. Negative if it reaches in. */
export const gap = (span, box) => Math.max(gapAlong(0, span[0], span[1], box), gapAlong(1, span[0], span[1], box));

export const passes = (spans, box) => spans.some((span) => gap(span, box) < NEAR);

/** Each unit of length costs more near a part, so a wire leaves its terminal straight and then keeps clear. */
function costOf(stretch, boxes) {
  let rate = 1;
  for (const box of boxes) {
    const room = gap(stretch, box);
    if (room < CLEAR) rate += room < 0 ? 1000 : room < NEAR ? 5 : 1;
  }
  return distance(...stretch) * rate;
}

/** The places along one axis where a route may run: level with an end, or beside a box. */
function lanes(axis, ends, boxes) {
  const beside = (box) => [CLEAR, NEAR].flatMap((by) => [box[axis] - by, box[axis] + box[axis + 2] + by]);
  return [...new Set([...ends.map((end) => end[axis]), ...boxes.flatMap(beside)])].sort((a, b) => a - b);
}

/** The cheapest route, by A* over the crossings of the lanes. */
function search(from, to, boxes) {
  const grid = [0, 1].map((axis) => lanes(axis, [from, to], boxes));
  const remaining = (point) => Math.abs(to[0] - point[0]) + Math.abs(to[1] - point[1]);
  /** The least cost so far of arriving at each crossing along each axis. */
  const best = new Float64Array(grid[0].length * grid[1].length * 2).fill(Infinity);
  /** The most promising is last. */
  const frontier = [{ point: from, cell: from.map((at, axis) => grid[axis].indexOf(at)), cost: 0, corners: [from] }];
  for (;;) {
    const last = frontier.pop();
    if (remaining(last.point) === 0) return [...last.corners, to];
    for (const { axis, by } of MOVES) {
      const cell = last.cell.with(axis, last.cell[axis] + by);
      if (!(cell[axis] in grid[axis])) continue;
      const point = [grid[0][cell[0]], grid[1][cell[1]]];
      const bends = last.axis === 1 - axis;
      // Of equal routes the one that bends last wins, so that wires to one terminal share a rail.
      const cost =
        last.cost + costOf([last.point, point], boxes) + (bends ? BEND_COST + remaining(last.point) / 1e4 : 0);
      const key = (cell[0] * grid[1].length + cell[1]) * 2 + axis;
      if (cost >= best[key]) continue;
      best[key] = cost;
      const [least, corners] = [cost + remaining(point), bends ? [...last.corners, last.point] : last.corners];
      const place = frontier.findLastIndex((other) => other.least >= least) + 1;
      frontier.splice(place, 0, { point, cell, axis, cost, least, corners });
    }
  }
}

/**
 * A short route with few bends between two points. Only the boxes that turn out to be in its way are searched
 * around, so one that `passes` none of the stretches in `tried` has no bearing on it.
 */
export function route(from, to, boxes) {
  const tried = [[from, from], [to, to]]; // prettier-ignore
  const obstacles = new Set(boxes.filter((box) => passes(tried, box)).slice(0, MOST_OBSTACLES));
  for (;;) {
    const points = search(from, to, [...obstacles]);
    const spans = stretches(points);
    tried.push(...spans);
    const met = boxes.filter((box) => passes(spans, box) && !obstacles.has(box));
    if (met.length === 0 || obstacles.size >= MOST_OBSTACLES) return { points, tried };
    for (const box of met.slice(0, MOST_OBSTACLES - obstacles.size)) obstacles.add(box);
  }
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
