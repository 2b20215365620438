/**
 * Brings a path that runs far off the page near to it, with no change to what shows. Canvases and viewers
 * work in 32 bits, and give up on a line of a million dashes.
 *
 * What lies outside a box around the page is pressed flat against that box. So the path stays in one piece,
 * and winds around each point of the page as it did.
 */

import { IDENTITY_MATRIX, transformPoint, type AffineMatrix, type Point } from '../affine.js';
import { penSpaceOf, strokeReach, type Ink, type Page, type PaintState } from '../painter.js';
import { Segments, type PathSink } from '../paths/segments.js';

/** How far off the page a path may go and be left alone. */
export const FAR = 32_768;

type Curve = readonly [Point, Point, Point, Point];

/** The least and greatest of x, and of y. */
type Limits = readonly [x: Point, y: Point];

const AXES = [0, 1] as const;
const MOST_HALVINGS = 64;

function halves([p0, p1, p2, p3]: Curve): [Curve, Curve] {
  const middle = (p: Point, q: Point): Point => [p[0] / 2 + q[0] / 2, p[1] / 2 + q[1] / 2];
  const [a, b, c] = [middle(p0, p1), middle(p1, p2), middle(p2, p3)];
  const [d, e] = [middle(a, b), middle(b, c)];
  return [
    [p0, a, d, middle(d, e)],
    [middle(d, e), e, c, p3],
  ];
}

/** A segment's ends, and between them each point where it crosses a line that a side of the box lies on. */
function cutAt(limits: Limits, from: Point, to: Point): Point[] {
  // The end that is nearer has more digits left.
  const near = Math.hypot(...from) < Math.hypot(...to) ? from : to;
  let points = [from, to];
  for (const axis of AXES) {
    const other = axis === 0 ? 1 : 0;
    for (const limit of limits[axis]) {
      const index = points.findIndex(
        (point, at) => (point[axis] - limit) * ((points[at + 1] ?? point)[axis] - limit) < 0,
      );
      if (index < 0) continue;
      const across = near[other] + (limit - near[axis]) * ((to[other] - from[other]) / (to[axis] - from[axis]));
      points = points.toSpliced(index + 1, 0, axis === 0 ? [limit, across] : [across, limit]);
    }
  }
  return points;
}

class Presser implements PathSink {
  readonly result = new Segments();
  #start: Point = [0, 0];
  /** Where the given path is, and where the result is. */
  #given: Point = [0, 0];
  #made: Point = [0, 0];
  /** How much longer the given subpath is so far than the result. */
  #lost = 0;

  /**
   * @param toPen To the space that dashes are measured in.
   * @param period The length of the pattern of dashes, or 0.
   */
  constructor(
    private readonly limits: Limits,
    private readonly toPen: AffineMatrix,
    private readonly period: number,
    private readonly isFilled: boolean,
  ) {}

  /** A fill joins the ends of an open subpath, and that line must be brought near too. */
  endSubpath(): void {
    if (this.isFilled && !this.result.isEmpty) this.closePath();
  }

  moveTo(x: number, y: number): void {
    this.endSubpath();
    this.#start = this.#given = [x, y];
    this.#lost = 0;
    this.result.moveTo(...(this.#made = this.#pressed(this.#given)));
  }

  lineTo(x: number, y: number): void {
    this.#lineOnTo(this.#pressed(this.#given));
    for (const point of cutAt(this.limits, this.#given, [x, y]).slice(1)) {
      const from = this.#given;
      if (this.#isWithin([[from[0] / 2 + point[0] / 2, from[1] / 2 + point[1] / 2]], 0)) this.#keepPhase();
      this.#lost += this.#distance(from, (this.#given = point));
      this.#lineOnTo(this.#pressed(point));
    }
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#curve([this.#given, [x1, y1], [x2, y2], [x, y]], 0);
  }

  closePath(): void {
    this.lineTo(...this.#start);
    this.result.closePath();
    this.#lost = 0;
  }

  #curve(curve: Curve, depth: number): void {
    const [from, first, second, to] = curve;
    const isAside = AXES.some((axis) => {
      const [low, high] = this.limits[axis];
      return curve.every((point) => point[axis] <= low) || curve.every((point) => point[axis] >= high);
    });
    if (isAside || depth === MOST_HALVINGS) {
      if (this.period > 0) this.#lost += this.#lengthOf(curve, 6) - this.#distance(from, to);
      this.lineTo(...to);
    } else if (this.#isWithin(curve, FAR / 2)) {
      this.#lineOnTo(from);
      this.#keepPhase();
      this.result.bezierCurveTo(...first, ...second, ...(this.#given = this.#made = to));
    } else {
      for (const half of halves(curve)) this.#curve(half, depth + 1);
    }
  }

  /** Before the path comes back into the box, a detour outside it puts the dashes where they would have been. */
  #keepPhase(): void {
    const { period, limits } = this;
    const [x, y] = this.#made;
    const owed = ((this.#lost % period) + period) % period;
    const outward = (value: number, [low, high]: Point) => (value <= low ? -1 : value >= high ? 1 : 0);
    const [dx, dy] = [outward(x, limits[0]), outward(y, limits[1])];
    if (owed > 0 && (dx !== 0 || dy !== 0)) {
      const steps = owed / 2 / this.#distance([0, 0], [dx, dy]);
      this.result.lineTo(x + dx * steps, y + dy * steps);
      this.result.lineTo(x, y);
    }
    this.#lost = 0;
  }

  #lineOnTo(point: Point): void {
    if (point[0] === this.#made[0] && point[1] === this.#made[1]) return;
    this.#lost -= this.#distance(this.#made, point);
    this.result.lineTo(...(this.#made = point));
  }

  #pressed([x, y]: Point): Point {
    const [[left, right], [bottom, top]] = this.limits;
    return [Math.max(left, Math.min(right, x)), Math.max(bottom, Math.min(top, y))];
  }

  #isWithin(points: readonly Point[], margin: number): boolean {
    const [[left, right], [bottom, top]] = this.limits;
    return points.every(([x, y]) => x > left - margin && x < right + margin && y > bottom - margin && y < top + margin);
  }

  #distance(from: Point, to: Point): number {
    return Math.hypot(...transformPoint(this.toPen, [to[0] - from[0], to[1] - from[1]]));
  }

  /** A short curve is as long as the mean of its chord and the line through its control points. */
  #lengthOf(curve: Curve, halvings: number): number {
    if (halvings > 0) return halves(curve).reduce((sum, half) => sum + this.#lengthOf(half, halvings - 1), 0);
    const [p0, p1, p2, p3] = curve;
    return (this.#distance(p0, p3) + this.#distance(p0, p1) + this.#distance(p1, p2) + this.#distance(p2, p3)) / 2;
  }
}

const isFar = (path: Segments, page: Page) =>
  path.exceeds(FAR) && path.exceeds(FAR + Math.max(page.width, page.height));

/** What to paint for a path. The fill and the stroke of a far one go apart, since only the fill is closed. */
export function nearParts(path: Segments, ink: Ink, state: PaintState, page: Page): (readonly [Segments, Ink])[] {
  if (!isFar(path, page)) return [[path, ink]];
  const fill = ink.fill && ([pressed(path, page, null), { ...ink, stroke: false }] as const);
  const stroke = ink.stroke && ([pressed(path, page, state), { ...ink, fill: null }] as const);
  return [fill, stroke].flatMap((part) => (part ? [part] : []));
}

export const nearClip = (path: Segments, page: Page) => (isFar(path, page) ? pressed(path, page, null) : path);

/** @param pen The state that the path is stroked in, or `null` if it is filled. */
function pressed(path: Segments, page: Page, pen: PaintState | null): Segments {
  const margin = (pen ? strokeReach(pen) : 0) + 16;
  const { fromPage, scale } = penSpaceOf(pen ? pen.ctm : IDENTITY_MATRIX);
  const period = pen ? pen.line.dash.reduce((sum, length) => sum + length * scale, 0) : 0;
  const presser = new Presser(
    [
      [-margin, page.width + margin],
      [-margin, page.height + margin],
    ],
    fromPage,
    period,
    !pen,
  );
  path.trace(presser);
  presser.endSubpath();
  return presser.result;
}
