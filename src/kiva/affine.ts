import { refusal } from './errors.js';

export type Point = readonly [x: number, y: number];
export type Rect = readonly [x: number, y: number, width: number, height: number];

/** Takes `[x, y]` to `[a * x + c * y + tx, b * x + d * y + ty]`. */
export type AffineMatrix = readonly [a: number, b: number, c: number, d: number, tx: number, ty: number];

/** It is not frozen, because one frozen array slows every loop that reads matrices. */
export const IDENTITY_MATRIX: AffineMatrix = [1, 0, 0, 1, 0, 0];

/** Turns y over. */
export const FLIP: AffineMatrix = [1, 0, 0, -1, 0, 0];

export function translationMatrix(x: number, y: number): AffineMatrix {
  return [1, 0, 0, 1, x, y];
}

export function scalingMatrix(x: number, y = x): AffineMatrix {
  return [x, 0, 0, y, 0, 0];
}

/** A counter-clockwise turn about the origin, in radians. */
export function rotationMatrix(angle: number): AffineMatrix {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [cos, sin, 0 - sin, cos, 0, 0];
}

/** The matrix that applies `n`, and then `m`. */
export function multiplyMatrices(m: AffineMatrix, n: AffineMatrix): AffineMatrix {
  return [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
  ];
}

/** The matrix that undoes this one, or `null` if it flattens the plane. */
export function invertMatrix([a, b, c, d, tx, ty]: AffineMatrix): AffineMatrix | null {
  const det = a * d - b * c;
  const inverse = [
    d / det,
    0 - b / det,
    0 - c / det,
    a / det,
    (c * ty - d * tx) / det,
    (b * tx - a * ty) / det,
  ] as const;
  return inverse.every(Number.isFinite) ? inverse : null;
}

export function transformPoint(m: AffineMatrix, [x, y]: Point): Point {
  return [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

/** The upright rectangle around a transformed one. */
export function transformRect(m: AffineMatrix, [x, y, width, height]: Rect): Rect {
  const [left, bottom] = transformPoint(m, [x, y]);
  const [ax, bx, cy, dy] = [m[0] * width, m[1] * width, m[2] * height, m[3] * height];
  return [
    left + Math.min(0, ax) + Math.min(0, cy),
    bottom + Math.min(0, bx) + Math.min(0, dy),
    Math.abs(ax) + Math.abs(cy),
    Math.abs(bx) + Math.abs(dy),
  ];
}

/** What two rectangles of positive size have in common. It is empty if they are apart. */
export function overlapOf(a: Rect, b: Rect): Rect {
  const x = Math.max(a[0], b[0]);
  const y = Math.max(a[1], b[1]);
  return [
    x,
    y,
    Math.max(0, Math.min(a[0] + a[2], b[0] + b[2]) - x),
    Math.max(0, Math.min(a[1] + a[3], b[1] + b[3]) - y),
  ];
}

/** By how much a matrix scales lengths, on average. */
export function scaleOf(m: AffineMatrix): number {
  return Math.sqrt(Math.abs(m[0] * m[3] - m[1] * m[2]));
}

/** Whether circles stay circles. */
export function isUniform([a, b, c, d]: AffineMatrix): boolean {
  return Math.abs(a * a + b * b - c * c - d * d) + Math.abs(a * c + b * d) <= 1e-9 * (a * a + b * b);
}

/** The same matrix, with no translation. */
export function linearPart([a, b, c, d]: AffineMatrix): AffineMatrix {
  return [a, b, c, d, 0, 0];
}

/** A copy that the caller cannot change later. */
export function checkMatrix(matrix: AffineMatrix): AffineMatrix {
  const copy = Array.from((matrix as AffineMatrix | null) ?? []);
  if (copy.length === 6 && copy.every(Number.isFinite)) return copy as unknown as AffineMatrix;
  throw refusal('A matrix', 'six finite numbers, [a, b, c, d, tx, ty]', matrix);
}
