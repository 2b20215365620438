/** Reads the `d` of an SVG path. */

import { multiplyMatrices, rotationMatrix, transformPoint, type Point } from '../affine.js';
import { DrawingError } from '../errors.js';
import { CompiledPath } from './compiled-path.js';

/** The numbers that each command takes. An `f` is a flag, which needs nothing after it to set it apart. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};

const NUMBER = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([mlhvcsqtaz]|$)/iy;

type Numbers = readonly [number, number, number, number, number, number, number];

/** Adds the arc that SVG gives by its ends, as curves of at most an eighth of a turn. */
function addArc(path: CompiledPath, from: Point, [radiusX, radiusY, degrees, isLarge, isRising, x, y]: Numbers): void {
  if (from[0] === x && from[1] === y) return;
  if (radiusX === 0 || radiusY === 0) {
    path.lineTo(x, y);
    return;
  }
  // Where the ellipse is a unit circle, the chord runs from `half` to minus that. Radii that are too small grow.
  const turn = (degrees * Math.PI) / 180;
  const [u, v] = transformPoint(rotationMatrix(-turn), [(from[0] - x) / 2, (from[1] - y) / 2]);
  const growth = Math.max(1, Math.hypot(u / radiusX, v / radiusY));
  const [rx, ry] = [Math.abs(radiusX) * growth, Math.abs(radiusY) * growth];
  const half = [u / rx, v / ry] as const;
  const sine = Math.min(1, Math.hypot(...half));
  const away = ((isLarge === isRising ? -1 : 1) * Math.sqrt(1 - sine * sine)) / sine;
  const center = [away * half[1], -away * half[0]] as const;
  const sweep = (isRising ? 1 : -1) * (isLarge ? 2 * Math.PI - 2 * Math.asin(sine) : 2 * Math.asin(sine));
  const start = Math.atan2(half[1] - center[1], half[0] - center[0]);

  const [a, b, c, d] = rotationMatrix(turn);
  const frame = multiplyMatrices([a, b, c, d, (from[0] + x) / 2, (from[1] + y) / 2], [rx, 0, 0, ry, 0, 0]);
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 4) - 1e-9));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const at = (step: number, lead: number) => {
    const angle = start + (sweep * step) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return transformPoint(frame, [center[0] + cos - lead * sin, center[1] + sin + lead * cos]);
  };
  for (let step = 1; step <= count; step++) {
    const end: Point = step === count ? [x, y] : at(step, 0);
    path.curveTo(...at(step - 1, handle), ...at(step, -handle), ...end);
  }
}

/** @throws DrawingError that says where the data goes wrong. */
export function pathFromData(data: string): CompiledPath {
  const path = new CompiledPath();
  let [index, letter] = [0, ''];
  let pen: Point = [0, 0];
  /** The last control point, for a smooth curve of the same kind to mirror. */
  let control: { readonly kinds: string; readonly point: Point } | null = null;

  const take = (pattern: RegExp) => {
    pattern.lastIndex = index;
    const found = pattern.exec(data)?.[1];
    if (found !== undefined) index = pattern.lastIndex;
    return found;
  };
  const missing = (what: string) =>
    new DrawingError(`The path data needs ${what} after character ${index}, not "${data.slice(index, index + 12)}".`);

  for (let next = take(COMMAND); next !== ''; next = take(COMMAND)) {
    if (letter === '' && next?.toLowerCase() !== 'm') throw new DrawingError('Path data must start with M or m.');
    if (next === undefined && /z/i.test(letter)) throw missing('a command');
    letter = next ?? letter.replace('m', 'l').replace('M', 'L');
    const kind = letter.toLowerCase();
    const origin: Point = letter === kind ? pen : [0, 0];
    const numbers = Array.from(ARGUMENTS[kind] ?? '', (type) => {
      const value = Number(take(type === 'f' ? FLAG : NUMBER));
      if (!Number.isFinite(value)) throw missing(type === 'f' ? '0 or 1' : 'a number');
      return value + (type === 'x' ? origin[0] : type === 'y' ? origin[1] : 0);
    }) as unknown as Numbers;

    const [n0, n1, n2, n3, n4, n5] = numbers;
    const last: Point = control?.kinds.includes(kind) ? control.point : pen;
    const mirrored: Point = [2 * pen[0] - last[0], 2 * pen[1] - last[1]];
    if (kind === 'm') path.moveTo(n0, n1);
    else if (kind === 'l') path.lineTo(n0, n1);
    else if (kind === 'h') path.lineTo(n0, pen[1]);
    else if (kind === 'v') path.lineTo(pen[0], n0);
    else if (kind === 'c') path.curveTo(n0, n1, n2, n3, n4, n5);
    else if (kind === 's') path.curveTo(...mirrored, n0, n1, n2, n3);
    else if (kind === 'q') path.quadCurveTo(n0, n1, n2, n3);
    else if (kind === 't') path.quadCurveTo(...mirrored, n0, n1);
    else if (kind === 'a') addArc(path, pen, numbers);
    else path.closePath();

    const point: Point = kind === 'c' ? [n2, n3] : kind === 't' ? mirrored : [n0, n1];
    control = { kinds: 'cs'.includes(kind) ? 's' : 'qt'.includes(kind) ? 't' : '', point };
    pen = path.segments.currentPoint ?? pen;
  }
  return path;
}
