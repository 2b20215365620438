/** The cheapest level and upright way between two places, by A* over the crossings of the lanes. */

import type { Point } from '../../../kiva/index.js';
import type { Extent } from '../extent.js';
import { plus } from '../vectors.js';
import { Heap } from './heap.js';
import { CLEARANCE, lanesAround } from './lanes.js';
import { scratch } from './scratch.js';

/** Where a route may start or end. */
export interface Terminal {
  readonly point: Point;
  /** The way out of its shape, along an axis. At a bend it is the way that the route has come, or `null`. */
  readonly direction: Point | null;
  readonly isBend?: boolean;
  /** What using it adds, in units of length. */
  readonly cost?: number;
}

const [COSTS, PARENTS, MARKS] = [scratch(Float64Array), scratch(Int32Array), scratch(Uint8Array)];
/** The marks of a state that has a cost, and of one whose cost is final. */
const [REACHED, DONE] = [1, 2];

const BEND_COST = 40;
/** A bend half way between the ends is a little cheaper, so that a step is centred. */
const MIDDLE_BEND_COST = 37;

/** Right, up the y axis, left, and down it. A state is a crossing times 4, plus the way that it was reached by. */
const wayOf = ([x, y]: Point) => (x > 0 ? 0 : y > 0 ? 1 : x < 0 ? 2 : 3);

/** With no point repeated, and none in the middle of a stretch. */
export function cornersAmong(points: readonly Point[]): Point[] {
  const corners: Point[] = [];
  for (const point of points) {
    const [before, last] = [corners.at(-2), corners.at(-1)];
    if (last?.[0] === point[0] && last[1] === point[1]) continue;
    const goesOn =
      before && last && (last[0] - before[0]) * (point[0] - last[0]) + (last[1] - before[1]) * (point[1] - last[1]) > 0;
    corners[goesOn ? corners.length - 1 : corners.length] = point;
  }
  return corners;
}

export function search(
  starts: readonly Terminal[],
  goals: readonly Terminal[],
  boxes: readonly Extent[],
  middle: Point,
): Point[] {
  const around = ({ point, direction, isBend }: Terminal) =>
    isBend || !direction
      ? [point, plus(point, [1, 1], CLEARANCE), plus(point, [1, 1], -CLEARANCE)]
      : [point, plus(point, direction, CLEARANCE)];
  const {
    at: [xs, ys],
    rates,
  } = lanesAround(boxes, [middle, ...[...starts, ...goals].flatMap(around)]);
  const columns = xs.length;
  const crossingAt = ([x, y]: Point) => xs.indexOf(x) + ys.indexOf(y) * columns;
  const xOf = (crossing: number) => xs[crossing % columns] as number;
  const yOf = (crossing: number) => ys[Math.floor(crossing / columns)] as number;

  // Among many shapes, a route that is nearly the best is found far sooner.
  const haste = boxes.length > 12 ? 1.3 : 1.0005;
  const targets = goals.map(({ point: [x, y], cost = 0 }) => ({ x, y, cost }));
  const estimate = (crossing: number) => {
    let least = Infinity;
    const fromX = xOf(crossing);
    const fromY = yOf(crossing);
    for (const { x, y, cost } of targets) {
      const dx = Math.abs(x - fromX);
      const dy = Math.abs(y - fromY);
      least = Math.min(least, dx + dy + cost + (dx > 0 && dy > 0 ? MIDDLE_BEND_COST : 0));
    }
    return least * haste;
  };

  const count = columns * ys.length * 4;
  const [costs, parents, marks] = [COSTS(count), PARENTS(count), MARKS(count).fill(0, 0, count)];
  const goalCosts = new Map<number, number>();
  for (const { point, direction, cost = 0 } of goals) {
    for (const way of direction ? [wayOf(direction) ^ 2] : [0, 1, 2, 3]) {
      const state = crossingAt(point) * 4 + way;
      goalCosts.set(state, Math.min(cost, goalCosts.get(state) ?? Infinity));
    }
  }

  const open = new Heap();
  const step = (from: number, way: number) => {
    const crossing = from >> 2;
    const axis = way % 2 === 0 ? 0 : 1;
    const lanes = axis === 0 ? xs : ys;
    const index = axis === 0 ? crossing % columns : Math.floor(crossing / columns);
    const by = way < 2 ? 1 : -1;
    if (index + by < 0 || index + by >= lanes.length) return;
    const next = crossing + by * (axis === 0 ? 1 : columns);
    const length = Math.abs((lanes[index + by] as number) - (lanes[index] as number));
    let cost = (costs[from] as number) + length * (rates[axis][Math.min(crossing, next)] as number);
    if (way !== (from & 3))
      cost += xOf(crossing) === middle[0] || yOf(crossing) === middle[1] ? MIDDLE_BEND_COST : BEND_COST;
    const state = next * 4 + way;
    if (marks[state] === DONE || (marks[state] === REACHED && cost >= (costs[state] as number))) return;
    marks[state] = REACHED;
    costs[state] = cost;
    parents[state] = from;
    open.push(cost + estimate(next), state);
  };
  const stepOn = (state: number) => {
    for (let way = 0; way < 4; way++) if (way !== ((state & 3) ^ 2)) step(state, way);
  };

  for (const { point, direction, isBend, cost = 0 } of starts) {
    const state = crossingAt(point) * 4 + wayOf(direction ?? [1, 0]);
    // Shapes that touch have no room for a route between them.
    if (goalCosts.has(state)) return [point];
    if (marks[state] === DONE) continue;
    [costs[state], parents[state], marks[state]] = [cost, -1, DONE];
    if (isBend) stepOn(state);
    else step(state, state & 3);
  }

  // A state that has arrived goes back on the heap as its complement, with what its goal adds.
  for (let state = open.pop(); state !== undefined; state = open.pop()) {
    if (state < 0) {
      const points: Point[] = [];
      for (let at = ~state; at >= 0; at = parents[at] as number) points.push([xOf(at >> 2), yOf(at >> 2)]);
      return cornersAmong(points.reverse());
    }
    if (marks[state] === DONE) continue;
    marks[state] = DONE;
    const last = goalCosts.get(state);
    if (last !== undefined) open.push((costs[state] as number) + last, ~state);
    stepOn(state);
  }
  // Only numbers so large that lanes fall together leave no way.
  const [from, to] = [starts[0]?.point ?? middle, goals[0]?.point ?? middle];
  return cornersAmong([from, [to[0], from[1]], to]);
}
