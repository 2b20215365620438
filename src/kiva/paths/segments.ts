import { IDENTITY_MATRIX, type AffineMatrix, type Point, type Rect } from '../affine.js';
import { flatten, type Points } from './points.js';

export const MOVE = 0;
const LINE = 1;
const CURVE = 2;
const CLOSE = 3;

/** What a path can be traced onto. A 2D canvas context and a `Path2D` are both one. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

interface Buffers {
  readonly verbs: Uint8Array;
  readonly coords: Float64Array;
}

/** A verb for each point, which is a move or a line. */
export type Polyline = Buffers;

const EMPTY: Buffers = { verbs: new Uint8Array(), coords: new Float64Array() };
const LARGE = 1 << 14;

/** Fresh memory for a million points costs more than drawing them, so the last is kept until collected. */
let spare: WeakRef<Buffers> | undefined;

/**
 * A path as plain geometry: moves, lines, cubic curves and closes. Every number in it is finite, because
 * a point that is not is left out, and ends the subpath.
 */
export class Segments implements PathSink {
  #buffers = EMPTY;
  #verbCount = 0;
  #coordCount = 0;
  /** Where in `coords` the open subpath starts, or -1 when there is no current point. */
  #start = -1;
  #isPolyline = true;

  get isEmpty(): boolean {
    return this.#verbCount === 0;
  }

  get currentPoint(): Point | null {
    if (this.#start < 0) return null;
    const { verbs, coords } = this.#buffers;
    const at = verbs[this.#verbCount - 1] === CLOSE ? this.#start : this.#coordCount - 2;
    return [coords[at] as number, coords[at + 1] as number];
  }

  /** The path's own arrays, if it has only moves and lines. */
  get polyline(): Polyline | null {
    const { verbs, coords } = this.#buffers;
    return this.#isPolyline ? { verbs: verbs.subarray(0, this.#verbCount), coords } : null;
  }

  get length(): number {
    return this.#verbCount;
  }

  /** Whether any coordinate is further from 0 than `limit`. */
  exceeds(limit: number): boolean {
    const { coords } = this.#buffers;
    for (let at = 0; at < this.#coordCount; at++) if (Math.abs(coords[at] as number) > limit) return true;
    return false;
  }

  clear(): void {
    this.#verbCount = this.#coordCount = 0;
    this.#isPolyline = true;
    this.#start = -1;
    if (this.#buffers.verbs.length < LARGE) return;
    spare = new WeakRef(this.#buffers);
    this.#buffers = EMPTY;
  }

  /** Leaves the path with no current point. */
  lift(): void {
    this.#start = -1;
  }

  moveTo(x: number, y: number): void {
    this.lift();
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (!Number.isFinite(x + y)) {
      this.lift();
      return;
    }
    const { verbs, coords } = this.#reserve(1, 2);
    verbs[this.#verbCount++] = this.#start < 0 ? MOVE : LINE;
    if (this.#start < 0) this.#start = this.#coordCount;
    coords[this.#coordCount++] = x;
    coords[this.#coordCount++] = y;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (!Number.isFinite(x1 + y1 + x2 + y2 + x + y)) {
      this.moveTo(x, y);
      return;
    }
    if (this.#start < 0) this.moveTo(x1, y1);
    const { verbs, coords } = this.#reserve(1, 6);
    verbs[this.#verbCount++] = CURVE;
    this.#isPolyline = false;
    const at = (this.#coordCount += 6) - 6;
    coords[at] = x1;
    coords[at + 1] = y1;
    coords[at + 2] = x2;
    coords[at + 3] = y2;
    coords[at + 4] = x;
    coords[at + 5] = y;
  }

  closePath(): void {
    if (this.#start < 0) return;
    this.#reserve(1, 0).verbs[this.#verbCount++] = CLOSE;
    this.#isPolyline = false;
  }

  /** A new subpath through the points. It is `moveTo` and `lineTo` in one loop, for millions of them. */
  addPolyline(given: Points, [a, b, c, d, tx, ty]: AffineMatrix): void {
    // Points in another form are converted where they will end up, and transformed in place.
    const room = (length: number) =>
      this.#reserve(length / 2, length).coords.subarray(this.#coordCount, this.#coordCount + length);
    const points = flatten(given, 2, room);
    const { verbs, coords } = this.#reserve(points.length / 2, points.length);
    const firstVerb = this.#verbCount;
    const first = this.#coordCount;
    let at = first;
    let start = -1;
    verbs.fill(LINE, firstVerb, firstVerb + points.length / 2);
    for (let index = 0; index < points.length; index += 2) {
      const u = points[index] as number;
      const v = points[index + 1] as number;
      const x = a * u + c * v + tx;
      const y = b * u + d * v + ty;
      // Only a finite number times 0 is 0.
      if ((x + y) * 0 !== 0) {
        start = -1;
        continue;
      }
      if (start < 0) verbs[firstVerb + ((start = at) - first) / 2] = MOVE;
      coords[at++] = x;
      coords[at++] = y;
    }
    this.#verbCount += (at - first) / 2;
    this.#coordCount = at;
    this.#start = start;
  }

  /** Repeats the path onto `sink`, transformed. */
  trace(sink: PathSink, m: AffineMatrix = IDENTITY_MATRIX): void {
    const { verbs, coords } = this.#buffers;
    for (let index = 0, at = 0, count = this.#verbCount; index < count; index++) {
      const verb = verbs[index];
      if (verb === LINE) sink.lineTo(xAt(coords, at, m), yAt(coords, at, m));
      else if (verb === MOVE) sink.moveTo(xAt(coords, at, m), yAt(coords, at, m));
      else if (verb === CURVE)
        sink.bezierCurveTo(
          xAt(coords, at, m),
          yAt(coords, at, m),
          xAt(coords, at + 2, m),
          yAt(coords, at + 2, m),
          xAt(coords, at + 4, m),
          yAt(coords, at + 4, m),
        );
      else sink.closePath();
      at += verb === CURVE ? 6 : verb === CLOSE ? 0 : 2;
    }
  }

  transformed(matrix?: AffineMatrix): Segments {
    const copy = new Segments();
    this.trace(copy, matrix);
    return copy;
  }

  /** The smallest upright rectangle around the transformed path, or `null` if the path is empty. */
  bounds(matrix?: AffineMatrix): Rect | null {
    if (this.isEmpty) return null;
    const [xs, ys] = [new Extent(), new Extent()];
    const lineTo = (x: number, y: number) => {
      xs.lineTo(x);
      ys.lineTo(y);
    };
    let [startX, startY] = [0, 0];
    const sink: PathSink = {
      moveTo: (x, y) => lineTo((startX = x), (startY = y)),
      lineTo,
      bezierCurveTo(x1, y1, x2, y2, x, y) {
        xs.curveTo(x1, x2, x);
        ys.curveTo(y1, y2, y);
      },
      closePath: () => lineTo(startX, startY),
    };
    this.trace(sink, matrix);
    return [xs.min, ys.min, xs.max - xs.min, ys.max - ys.min];
  }

  #reserve(moreVerbs: number, moreCoords: number): Buffers {
    const old = this.#buffers;
    const verbs = this.#verbCount + moreVerbs;
    const coords = this.#coordCount + moreCoords;
    if (verbs <= old.verbs.length && coords <= old.coords.length) return old;
    let buffers = verbs >= LARGE ? spare?.deref() : undefined;
    if (buffers && verbs <= buffers.verbs.length && coords <= buffers.coords.length) spare = undefined;
    else {
      buffers = {
        verbs: new Uint8Array(Math.max(verbs, this.#verbCount * 2, 8)),
        coords: new Float64Array(Math.max(coords, this.#coordCount * 2, 8)),
      };
    }
    buffers.verbs.set(old.verbs.subarray(0, this.#verbCount));
    buffers.coords.set(old.coords.subarray(0, this.#coordCount));
    return (this.#buffers = buffers);
  }
}

const xAt = (coords: Float64Array, at: number, m: AffineMatrix) =>
  m[0] * (coords[at] as number) + m[2] * (coords[at + 1] as number) + m[4];
const yAt = (coords: Float64Array, at: number, m: AffineMatrix) =>
  m[1] * (coords[at] as number) + m[3] * (coords[at + 1] as number) + m[5];

/** One coordinate of a cubic curve at `t`. */
export function cubicAt(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
}

/** How far a path reaches along one axis. */
class Extent {
  min = Infinity;
  max = -Infinity;
  #last = 0;

  lineTo(value: number): void {
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    this.#last = value;
  }

  curveTo(p1: number, p2: number, p3: number): void {
    const p0 = this.#last;
    // The roots of the derivative, in the form that holds when `a` is 0.
    const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), p0 - 2 * p1 + p2, p1 - p0];
    const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
    for (const t of [q / a, c / q]) if (t > 0 && t < 1) this.lineTo(cubicAt(p0, p1, p2, p3, t));
    this.lineTo(p3);
  }
}
