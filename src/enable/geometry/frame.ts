import {
  IDENTITY_MATRIX,
  invertMatrix,
  multiplyMatrices,
  transformPoint,
  type AffineMatrix,
  type Point,
} from '../../kiva/index.js';
import { isEmpty, NOWHERE, type Extent } from './extent.js';

/**
 * How a frame of coordinates lies in an outer one: the matrix from the inner to the outer. A frame moves,
 * turns, mirrors and scales evenly, so it can always be undone and a length has one scale.
 */
export type Frame = AffineMatrix;

export const SAME_FRAME: Frame = IDENTITY_MATRIX;

/** The frame `inner`, which lies in `outer`, as seen from outside `outer`. `null` is no further frame. */
export const nested = (outer: Frame, inner: Frame | null): Frame => (inner ? multiplyMatrices(outer, inner) : outer);

export const inverse = (frame: Frame): Frame => invertMatrix(frame) ?? SAME_FRAME;

/** Whether a rectangle's sides stay level and plumb. */
export const isSquare = ([a, b]: Frame) => a === 0 || b === 0;

export const pointOut = (frame: Frame | null, point: Point): Point => (frame ? transformPoint(frame, point) : point);

export function pointIn(frame: Frame | null, point: Point): Point {
  return frame ? vectorIn(frame, [point[0] - frame[4], point[1] - frame[5]]) : point;
}

/** A distance and its direction, which a frame's offset does not change. */
export const vectorOut = ([a, b, c, d]: Frame, [x, y]: Point): Point => [a * x + c * y, b * x + d * y];

export function vectorIn([a, b, c, d]: Frame, [x, y]: Point): Point {
  const area = a * d - b * c;
  return b === 0 && c === 0 ? [x / a, y / d] : [(d * x - c * y) / area, (a * y - b * x) / area];
}

/** The upright extent around one of the inner frame. */
export function extentOut(frame: Frame | null, extent: Extent): Extent {
  if (!frame) return extent;
  if (isEmpty(extent)) return NOWHERE;
  const [a, b, c, d, x, y] = frame;
  const [left, bottom, right, top] = extent;
  return [
    least(a, left, right) + least(c, bottom, top) + x,
    least(b, left, right) + least(d, bottom, top) + y,
    least(a, right, left) + least(c, top, bottom) + x,
    least(b, right, left) + least(d, top, bottom) + y,
  ];
}

/** The lesser of two products. An extent may have no end, and 0 times that must be 0. */
const least = (factor: number, low: number, high: number) => (factor === 0 ? 0 : factor * (factor > 0 ? low : high));

export const extentIn = (frame: Frame, extent: Extent): Extent => extentOut(inverse(frame), extent);

const QUARTER_SINES = [0, 1, 0, -1];

/** A turn by degrees, from the x axis towards the y axis. Quarter turns are exact, so that edges stay on pixels. */
export function turnAbout([x, y]: Point, degrees: number): Frame {
  const sine = (angle: number) =>
    QUARTER_SINES[withinTurn(angle) / 90] ?? Math.sin((withinTurn(angle) * Math.PI) / 180);
  const [sin, cos] = [sine(degrees), sine(withinTurn(degrees) + 90)];
  return [cos, sin, 0 - sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

/** The same angle, from 0 up to 360. */
export const withinTurn = (degrees: number) =>
  degrees >= 0 && degrees < 360 ? degrees + 0 : ((degrees % 360) + 360) % 360;

/** Turns y over, so that 0 and `height` change places. */
export const flipOver = (height: number): Frame => [1, 0, 0, -1, 0, height];
