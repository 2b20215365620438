import { IDENTITY_MATRIX, invertMatrix, transformPoint, type AffineMatrix, type Point, type Rect } from '../affine.js';
import { DrawingError, refusal } from '../errors.js';
import type { CompiledPath } from './compiled-path.js';
import { flatten, rectOf, type Points, type RectArgs, type Rects } from './points.js';
import { Segments } from './segments.js';

const TURN = 2 * Math.PI;

/** A closed rectangle, starting along the x axis. */
export function addRect(path: Segments, m: AffineMatrix, x: number, y: number, width: number, height: number): void {
  if (!Number.isFinite(x + y + width + height)) return;
  const left = m[0] * x + m[2] * y + m[4];
  const bottom = m[1] * x + m[3] * y + m[5];
  path.moveTo(left, bottom);
  path.lineTo(left + m[0] * width, bottom + m[1] * width);
  path.lineTo(left + m[0] * width + m[2] * height, bottom + m[1] * width + m[3] * height);
  path.lineTo(left + m[2] * height, bottom + m[3] * height);
  path.closePath();
}

export function rectPath(matrix: AffineMatrix, rect: Rect): Segments {
  const path = new Segments();
  addRect(path, matrix, ...rect);
  return path;
}

function checkRadius(radius: number): void {
  if (radius < 0) throw refusal('A radius', 'at least 0', radius);
}

/**
 * The functions that build a path, which a `GraphicsContext` and a `CompiledPath` share. A point that is
 * NaN or infinite is skipped, and breaks the line.
 */
export abstract class PathBuilder {
  /** @internal */
  readonly segments = new Segments();

  /**
   * The matrix that is applied to each point as it is added.
   * @internal
   */
  protected get ctm(): AffineMatrix {
    return IDENTITY_MATRIX;
  }

  /** Empties the path. */
  beginPath(): void {
    this.segments.clear();
  }

  /** Joins the current point to the start of its subpath. */
  closePath(): void {
    this.segments.closePath();
  }

  moveTo(x: number, y: number): void {
    this.segments.lift();
    this.#lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.#lineTo(x, y);
  }

  /** A new subpath through the points. */
  lines(points: Points): void {
    this.segments.addPolyline(points, this.ctm);
  }

  /** A separate line from each start to its end. */
  lineSet(starts: Points, ends: Points): void {
    const [from, to] = [flatten(starts, 2), flatten(ends, 2)];
    if (from.length !== to.length) {
      throw new DrawingError(`lineSet needs an end for each start, not ${to.length / 2} for ${from.length / 2}.`);
    }
    for (let at = 0; at < from.length; at += 2) {
      this.segments.lift();
      this.#lineTo(from[at] as number, from[at + 1] as number);
      this.#lineTo(to[at] as number, to[at + 1] as number);
    }
  }

  rect(...rect: RectArgs): void {
    addRect(this.segments, this.ctm, ...rectOf(rect));
  }

  rects(rects: Rects): void {
    const flat = flatten(rects, 4);
    for (let at = 0; at < flat.length; at += 4) {
      addRect(this.segments, this.ctm, ...(flat.subarray(at, at + 4) as unknown as Rect));
    }
  }

  /** A cubic Bézier curve from the current point. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#curveTo(x1, y1, x2, y2, x, y);
  }

  /** A quadratic Bézier curve from the current point. */
  quadCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    const [x0, y0] = this.#currentPoint() ?? [controlX, controlY];
    const towardControl = (u: number, v: number): Point => [(u + 2 * controlX) / 3, (v + 2 * controlY) / 3];
    this.#curveTo(...towardControl(x0, y0), ...towardControl(x, y), x, y);
  }

  /**
   * An arc of at most one turn, joined to the current point by a line. Angles are counter-clockwise from
   * the x axis whichever way the arc runs.
   */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, clockwise = false): void {
    checkRadius(radius);
    const direction = clockwise ? -1 : 1;
    const span = direction * (endAngle - startAngle);
    const sweep = Math.abs(span) >= TURN - 1e-12 ? TURN : span < 0 ? span + TURN : span;
    this.#arc(x, y, radius, radius, startAngle, direction * sweep);
  }

  /** A closed, upright ellipse around a centre. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    checkRadius(Math.min(radiusX, radiusY));
    this.segments.lift();
    this.#arc(x, y, radiusX, radiusY, 0, TURN);
    this.segments.closePath();
  }

  /**
   * Rounds the corner at `(x1, y1)` between the current point and `(x2, y2)`. The arc ends where it touches
   * the second side.
   */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkRadius(radius);
    const [x0, y0] = this.#currentPoint() ?? [x1, y1];
    const [ux, uy, vx, vy] = [x1 - x0, y1 - y0, x2 - x1, y2 - y1];
    const cross = ux * vy - uy * vx;
    if (Math.abs(cross) <= 1e-12 * (ux * ux + uy * uy + vx * vx + vy * vy)) {
      this.#lineTo(x1, y1);
      return;
    }
    const heading = Math.atan2(uy, ux);
    const sweep = Math.atan2(cross, ux * vx + uy * vy);
    const setBack = radius * Math.abs(Math.tan(sweep / 2));
    const start = heading - (Math.sign(sweep) * Math.PI) / 2;
    const x = x1 - setBack * Math.cos(heading) - radius * Math.cos(start);
    const y = y1 - setBack * Math.sin(heading) - radius * Math.sin(start);
    this.#arc(x, y, radius, radius, start, sweep);
  }

  /** Adds the subpaths of another path. */
  addPath(path: CompiledPath): void {
    segmentsOf(path).trace(this.segments, this.ctm);
  }

  /** Vue wraps only objects tagged `Object`. A proxy would break private fields. */
  get [Symbol.toStringTag](): string {
    return 'Kiva';
  }

  #lineTo(x: number, y: number): void {
    const m = this.ctm;
    this.segments.lineTo(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]);
  }

  #curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const m = this.ctm;
    this.segments.bezierCurveTo(
      m[0] * x1 + m[2] * y1 + m[4],
      m[1] * x1 + m[3] * y1 + m[5],
      m[0] * x2 + m[2] * y2 + m[4],
      m[1] * x2 + m[3] * y2 + m[5],
      m[0] * x + m[2] * y + m[4],
      m[1] * x + m[3] * y + m[5],
    );
  }

  #currentPoint(): Point | null {
    const point = this.segments.currentPoint;
    const inverse = invertMatrix(this.ctm);
    return point && inverse && transformPoint(inverse, point);
  }

  /** Curves of an eighth of a turn each, which stay within 5 millionths of the radius. */
  #arc(x: number, y: number, rx: number, ry: number, start: number, sweep: number): void {
    const count = Math.ceil(Math.abs(sweep) / (TURN / 8) - 1e-9);
    const step = sweep / count;
    const handle = (4 / 3) * Math.tan(step / 4);
    if (Number.isNaN(sweep)) {
      this.segments.lift();
      return;
    }
    let cos = Math.cos(start);
    let sin = Math.sin(start);
    this.#lineTo(x + rx * cos, y + ry * sin);
    for (let index = 1; index <= count; index++) {
      const x1 = x + rx * (cos - handle * sin);
      const y1 = y + ry * (sin + handle * cos);
      cos = Math.cos(start + index * step);
      sin = Math.sin(start + index * step);
      this.#curveTo(x1, y1, x + rx * (cos + handle * sin), y + ry * (sin - handle * cos), x + rx * cos, y + ry * sin);
    }
  }
}

export function segmentsOf(path: CompiledPath): Segments {
  if (path instanceof PathBuilder) return path.segments;
  throw refusal('A path', 'a CompiledPath', path);
}
