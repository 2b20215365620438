/** The level and upright stretches of routes, and how those that would lie on one another are moved apart. */

import type { Point } from '../../../kiva/index.js';
import type { Extent } from '../extent.js';
import { across, highOf, lowOf, type Axis } from './lanes.js';
import type { ObstaclesIn } from './orthogonal.js';

/** A piece of a line along an axis. */
export interface Span {
  readonly axis: Axis;
  /** Its place on the other axis. */
  readonly at: number;
  readonly low: number;
  readonly high: number;
}

export interface Run extends Span {
  /** Which way its route turns at its low end and at its high one, or 0 where that ends. */
  readonly turns: Point;
}

/** The gaps to keep between runs: the first where there is room for it. */
const SPACINGS = [10, 5, 2.5] as const;
/** The furthest that a run is moved at once. */
const MOST_SHIFT = 60;
/** How far from a run others are looked for, at most. */
export const RUN_REACH = MOST_SHIFT + SPACINGS[0];
/** What a move leaves between a run and a shape, and of the stretch before it. */
const [LEAST_GAP, LEAST_STRETCH] = [5, 10];

export const isWithin = (span: Span, other: Span, reach: number) =>
  other.low <= span.high && other.high >= span.low && Math.abs(other.at - span.at) < reach - 1e-6;

/** The stretch of a route from the point at `index` to the next. */
export function runAt(points: readonly Point[], index: number): Run {
  const [from, to] = [points[index] as Point, points[index + 1] as Point];
  const axis = from[1] === to[1] ? 0 : 1;
  const at = from[across(axis)];
  const turn = (point: Point | undefined) => (point ? Math.sign(point[across(axis)] - at) : 0);
  const [before, after] = [turn(points[index - 1]), turn(points[index + 2])];
  const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
  return { axis, at, low, high, turns: from[axis] <= to[axis] ? [before, after] : [after, before] };
}

/** The side of `other` on which a run crosses it least. */
function sideFor(run: Run, other: Run): number {
  const inside = ({ low, high, turns }: Run, around: Run) =>
    (low >= around.low ? turns[0] : 0) + (high <= around.high ? turns[1] : 0);
  return inside(run, other) - inside(other, run);
}

/** Where a run can go without meeting a shape or folding its route back. */
function roomFor(points: readonly Point[], index: number, limits: Point, obstaclesIn: ObstaclesIn): Point {
  const { axis, at, low, high } = runAt(points, index);
  let [least, most] = [Math.max(limits[0], at - MOST_SHIFT), Math.min(limits[1], at + MOST_SHIFT)];
  const keepFrom = (place: number, gap: number) => {
    if (place < at) least = Math.max(least, Math.min(at, place + gap));
    else most = Math.min(most, Math.max(at, place - gap));
  };
  for (const point of [points[index - 1], points[index + 2]]) if (point) keepFrom(point[across(axis)], LEAST_STRETCH);
  const band: Extent =
    axis === 0 ? [low, at - RUN_REACH, high, at + RUN_REACH] : [at - RUN_REACH, low, at + RUN_REACH, high];
  for (const box of obstaclesIn(band)) {
    if (lowOf(box, axis) >= high || highOf(box, axis) <= low) continue;
    for (const edge of [lowOf(box, across(axis)), highOf(box, across(axis))]) keepFrom(edge, LEAST_GAP);
  }
  return [least, most];
}

function freePlace(run: Run, [least, most]: Point, others: readonly Run[]): number {
  const side =
    others.reduce((sum, other) => sum + (isWithin(run, other, SPACINGS[0]) ? sideFor(run, other) : 0), 0) < 0 ? -1 : 1;
  for (const spacing of SPACINGS) {
    const isFree = (at: number) =>
      at >= least && at <= most && others.every((other) => Math.abs(other.at - at) >= spacing - 1e-6);
    // The side that would cross lags three places behind.
    for (let step = 0; step * spacing <= MOST_SHIFT + 3 * spacing; step++) {
      const places = [run.at + side * step * spacing, ...(step > 3 ? [run.at - side * (step - 3) * spacing] : [])];
      const free = places.find(isFree);
      if (free !== undefined) return free;
    }
  }
  return run.at;
}

/**
 * A route with its runs moved off those of others.
 *
 * @param limits For each stretch, the least and the most that its place may be, or `null` if it must stay.
 */
export function separated(
  route: readonly Point[],
  limits: readonly (Point | null)[],
  runsNear: (span: Span, reach: number) => readonly Run[],
  obstaclesIn: ObstaclesIn,
): Point[] {
  const points = [...route];
  // Moving a run lengthens its neighbours, which may then meet others.
  for (let pass = 0, hasMoved = true; pass < 3 && hasMoved; pass++) {
    hasMoved = false;
    for (const [index, limit] of limits.entries()) {
      const run = runAt(points, index);
      if (!limit || runsNear(run, SPACINGS[0]).length === 0) continue;
      const at = freePlace(run, roomFor(points, index, limit, obstaclesIn), runsNear(run, RUN_REACH));
      hasMoved ||= at !== run.at;
      for (const end of [index, index + 1]) {
        const [x, y] = points[end] as Point;
        points[end] = run.axis === 0 ? [x, at] : [at, y];
      }
    }
  }
  return points;
}

/** The size of a cell across its spans, and along them. */
const [CELL_WIDTH, CELL_LENGTH] = [32, 512];
/** Cells repeat after this many, so that a span of any length is in few. */
const CELLS_ALONG = 16;

/** The cells that a span is in, and those within `reach` of it to either side. */
function cellsOf({ axis, at, low, high }: Span, reach: number): number[] {
  const cells: number[] = [];
  const start = Math.floor(low / CELL_LENGTH);
  const length = Math.min(CELLS_ALONG, Math.floor(high / CELL_LENGTH) - start + 1);
  const first = Math.floor((at - reach) / CELL_WIDTH);
  for (let aside = Math.floor((at + reach) / CELL_WIDTH) - first; aside >= 0; aside--) {
    for (let along = 0; along < length; along++)
      cells.push(((first + aside) * CELLS_ALONG + ((start + along) & (CELLS_ALONG - 1))) * 2 + axis);
  }
  return cells;
}

/** Spans, filed by where they are. */
export class Strips<Item extends Span> {
  readonly #cells = new Map<number, Set<Item>>();

  add(item: Item): void {
    for (const key of cellsOf(item, 0)) this.#cells.set(key, (this.#cells.get(key) ?? new Set<Item>()).add(item));
  }

  delete(item: Item): void {
    for (const key of cellsOf(item, 0))
      if (this.#cells.get(key)?.delete(item) && this.#cells.get(key)?.size === 0) this.#cells.delete(key);
  }

  /** Those that run beside a span, nearer than `reach`. */
  near(span: Span, reach: number): Item[] {
    const found = new Set<Item>();
    for (const key of cellsOf(span, reach))
      for (const item of this.#cells.get(key) ?? []) if (isWithin(span, item, reach)) found.add(item);
    return [...found];
  }
}
