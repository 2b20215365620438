/** A stroke as polygons, for painting it with no canvas. */

import type { Point } from '../affine.js';
import type { LineStyle } from '../graphics-state.js';
import { directionOf, joinWedge, type Direction, type Pen, type Subpath } from './subpaths.js';

/** The most sides of the polygon that stands for a round end or corner. */
const MOST_SIDES = 256;

/** The dashes of a subpath. One of no length keeps a hair of it, so that its caps have a direction. */
function* dashesOf({ points }: Subpath, dash: readonly number[], phase: number): Generator<Point[]> {
  let [index, left] = [0, (dash[0] ?? 0) - phase];
  const advance = () => (left += dash[(index = (index + 1) % dash.length)] ?? 0);
  while (left < 0) advance();
  let open = points.slice(0, 1);
  for (const [at, to] of points.slice(1).entries()) {
    const from = points[at] as Point;
    const [dx, dy, length] = directionOf(from, to);
    for (; left < length; advance()) {
      const cut = (beyond: number): Point => [from[0] + dx * (left + beyond), from[1] + dy * (left + beyond)];
      if (index % 2 === 0) yield [...open, cut(1e-7)];
      open = [cut(0)];
    }
    left -= length;
    open.push(to);
  }
  if (index % 2 === 0) yield open;
}

function disc([x, y]: Point, radius: number, fineness: number): Point[] {
  const sides = Math.min(MOST_SIDES, 8 + 8 * Math.ceil(Math.sqrt(radius * fineness)));
  const angleOf = (side: number) => (2 * Math.PI * side) / sides;
  return Array.from({ length: sides }, (_, n) => [
    x + radius * Math.cos(angleOf(n)),
    y + radius * Math.sin(angleOf(n)),
  ]);
}

function bar([x, y]: Point, [dx, dy]: Direction, length: number, half: number): Point[] {
  const corner = (along: number, across: number): Point => [x + dx * along - dy * across, y + dy * along + dx * across];
  return [corner(0, half), corner(0, -half), corner(length, -half), corner(length, half)];
}

function* solidPieces(points: readonly Point[], isClosed: boolean, half: number, pen: Pen, fineness: number) {
  const directions = points.slice(1).map((end, index) => directionOf(points[index] as Point, end));
  for (const [index, point] of points.entries()) {
    const before = directions[index - 1] ?? (isClosed ? directions.at(-1) : undefined);
    const after = directions[index];
    if (after) yield bar(point, after, after[2], half);
    if (before && after) {
      yield pen.join === 'round' ? disc(point, half, fineness) : joinWedge(point, before, after, half, pen);
    } else if (pen.cap !== 'butt' && !(isClosed && before)) {
      yield pen.cap === 'round'
        ? disc(point, half, fineness)
        : bar(point, before ?? after ?? [1, 0, 0], before ? half : -half, half);
      if (pen.cap === 'square' && !before && !after) yield bar(point, [1, 0, 0], half, half);
    }
  }
}

/**
 * Convex polygons whose union is the stroke.
 *
 * @param fineness Pixels to a unit. Dashes that are finer than a pixel make a solid line.
 */
export function* strokePieces(
  subpaths: readonly Subpath[],
  width: number,
  line: LineStyle,
  fineness: number,
): Generator<Point[]> {
  const isDashed = line.dash.reduce((sum, length) => sum + length, 0) * fineness >= 1;
  for (const subpath of subpaths) {
    if (!isDashed) yield* solidPieces(subpath.points, subpath.isClosed, width / 2, line, fineness);
    else
      for (const dash of dashesOf(subpath, line.dash, line.dashPhase))
        yield* solidPieces(dash, false, width / 2, line, fineness);
  }
}
