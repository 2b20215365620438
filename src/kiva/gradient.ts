import { Color, type ColorLike } from '../traits/index.js';
import {
  IDENTITY_MATRIX,
  invertMatrix,
  isUniform,
  multiplyMatrices,
  overlapOf,
  scaleOf,
  transformPoint,
  type AffineMatrix,
  type Point,
  type Rect,
} from './affine.js';
import { checkChoice, checkNumber, refusal } from './errors.js';
import { GraphicsState } from './graphics-state.js';
import type { Page, PaintState } from './painter.js';
import type { Segments } from './paths/segments.js';
import type { Context2d } from './platform.js';

/** An offset from 0 to 1, and the colour there. */
export type GradientStop =
  | readonly [offset: number, color: ColorLike]
  | readonly [offset: number, red: number, green: number, blue: number, alpha?: number];

/** What lies beyond the ends of a gradient. */
export type GradientSpread = 'pad' | 'reflect' | 'repeat';

/** With `'objectBoundingBox'`, coordinates run from 0 to 1 across whatever is filled. */
export type GradientUnits = 'userSpaceOnUse' | 'objectBoundingBox';

export interface Stop {
  readonly offset: number;
  readonly color: Color;
}

export interface Gradient {
  /** A radial gradient grows from a point at `start` to a circle around `end`. */
  readonly start: Point;
  readonly end: Point;
  /** `null` for a linear gradient. */
  readonly radius: number | null;
  /** In order, the first at 0 and the last at 1. */
  readonly stops: readonly Stop[];
  readonly spread: GradientSpread;
  readonly units: GradientUnits;
  /** From the gradient's coordinates to the page. */
  readonly matrix: AffineMatrix;
  /** The part of the page that it is to fill. */
  readonly area: Rect;
}

function stopsOf(given: readonly GradientStop[]): Stop[] {
  const isArray = (value: unknown): boolean => Array.isArray(value);
  const isList = isArray(given) && given.every(isArray);
  const stops = (isList ? given : []).map(([offset, ...color]) => ({
    offset: checkNumber("A gradient stop's offset", offset, 0, 1),
    color: Color.shared((color.length === 1 ? color[0] : color) as ColorLike),
  }));
  stops.sort((a, b) => a.offset - b.offset);
  const [first, last] = [stops[0], stops.at(-1)];
  if (!first || !last) throw refusal("A gradient's stops", 'a list of [offset, colour] or [offset, r, g, b, a]', given);
  if (first.offset > 0) stops.unshift({ ...first, offset: 0 });
  if (last.offset < 1) stops.push({ ...last, offset: 1 });
  return stops;
}

export function makeGradient(
  { start, end, radius, matrix }: Pick<Gradient, 'start' | 'end' | 'radius' | 'matrix'>,
  stops: readonly GradientStop[],
  spread: GradientSpread,
  units: GradientUnits,
): Gradient {
  for (const value of [...start, ...end]) checkNumber("A gradient's coordinate", value);
  // Formats disagree about a focus outside the circle, so it is brought just inside.
  const reach = radius === null ? Infinity : checkNumber("A gradient's radius", radius, 0) * 0.99;
  const share = reach / Math.hypot(start[0] - end[0], start[1] - end[1]);
  return {
    start: share < 1 ? between(end, start, share) : start,
    end,
    radius,
    stops: stopsOf(stops),
    spread: checkChoice("A gradient's spread", ['pad', 'reflect', 'repeat'], spread),
    units: checkChoice("A gradient's units", ['userSpaceOnUse', 'objectBoundingBox'], units),
    matrix,
    area: [0, 0, 0, 0],
  };
}

const between = ([x0, y0]: Point, [x1, y1]: Point, t: number): Point => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];

/** More repeats than this across a page are too fine to see. */
const MOST_REPEATS = 4096;

/** The state, with any gradient placed over `path` on a page. */
export function withGradientOver(path: Segments, state: PaintState, page: Page): PaintState {
  if (!state.gradient) return state;
  const area = overlapOf(path.bounds() ?? [0, 0, 0, 0], [0, 0, page.width, page.height]);
  const fill = placeGradient(state.gradient, path, state.ctm, area);
  const placed = fill instanceof Color ? { fillColor: fill, gradient: null } : { gradient: fill };
  return Object.assign(new GraphicsState().copyFrom(state), placed);
}

/** The gradient as it fills `area` of `path`, or the one colour that it comes down to. */
function placeGradient(gradient: Gradient, path: Segments, ctm: AffineMatrix, area: Rect): Gradient | Color {
  const { start, end, radius, stops } = gradient;
  let { matrix } = gradient;
  if (gradient.units === 'objectBoundingBox') {
    const [x, y, width, height] = path.bounds(invertMatrix(ctm) ?? ctm) ?? [0, 0, 0, 0];
    matrix = multiplyMatrices(ctm, [width, 0, 0, height, x, y]);
  }
  const length = radius ?? Math.hypot(start[0] - end[0], start[1] - end[1]);
  if (length === 0 || !invertMatrix(matrix)) return (stops.at(-1) as Stop).color;
  // Data coordinates can be too large for any back end's numbers, so the gradient is restated at the page's scale.
  const unit: Gradient = {
    ...gradient,
    start: [0, 0],
    end: [(end[0] - start[0]) / length, (end[1] - start[1]) / length],
    radius: radius && 1,
    matrix: multiplyMatrices(matrix, [length, 0, 0, length, ...start]),
    area,
  };
  const placed = gradientIn(unit, IDENTITY_MATRIX) ?? unit;
  const [first, last] = repeatsOf(placed);
  return last - first <= MOST_REPEATS ? placed : meanColor(stops);
}

function meanColor(stops: readonly Stop[]): Color {
  const weightAt = (index: number) => ((stops[index + 1]?.offset ?? 1) - (stops[index - 1]?.offset ?? 0)) / 2;
  const mean = (channel: 0 | 1 | 2 | 3) =>
    Math.min(
      1,
      stops.reduce((sum, { color }, index) => sum + color.rgba[channel] * weightAt(index), 0),
    );
  return Color.shared([mean(0), mean(1), mean(2), mean(3)]);
}

/** The whole repeats, counted from the start, between which a placed gradient's area lies. */
function repeatsOf({ start, end, radius, spread, matrix, area: [x, y, width, height] }: Gradient): Point {
  const inverse = invertMatrix(matrix);
  if (spread === 'pad' || !inverse) return [0, 1];
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const offsets = [0, 1, 2, 3].map((corner) => {
    const [u, v] = transformPoint(inverse, [x + (corner & 1) * width, y + (corner >> 1) * height]);
    const [px, py] = [u - start[0], v - start[1]];
    const along = px * dx + py * dy;
    if (radius === null) return along / (dx * dx + dy * dy);
    const a = radius * radius - dx * dx - dy * dy;
    return (Math.sqrt(along * along + a * (px * px + py * py)) - along) / a;
  });
  const first = radius === null ? Math.floor(Math.min(...offsets)) : 0;
  return [first, Math.max(first + 1, Math.ceil(Math.max(...offsets)))];
}

/** The same picture from one long gradient, for the formats that can only pad. */
export function unrollGradient(gradient: Gradient): Gradient {
  const { start, end, radius, spread } = gradient;
  const [first, last] = repeatsOf(gradient);
  const mirrored = gradient.stops.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const stops = Array.from({ length: last - first }, (_, index) =>
    (spread === 'reflect' && (first + index) % 2 !== 0 ? mirrored : gradient.stops).map(({ offset, color }) => ({
      offset: (index + offset) / (last - first),
      color,
    })),
  ).flat();
  const ends = { start: between(start, end, first), end: between(start, end, last) };
  return { ...gradient, ...ends, radius: radius && radius * last, stops, spread: 'pad' };
}

export function canvasGradient(context: Context2d, gradient: Gradient): CanvasGradient {
  const { start, end, radius, stops } = unrollGradient(gradient);
  const style =
    radius === null
      ? context.createLinearGradient(...start, ...end)
      : context.createRadialGradient(...start, 0, ...end, radius);
  for (const { offset, color } of stops) style.addColorStop(offset, color.toCss());
  return style;
}

/** The same gradient in the coordinates that `matrix` takes to the page, or `null` if they would squash its circles. */
export function gradientIn(gradient: Gradient, matrix: AffineMatrix): Gradient | null {
  const toSpace = multiplyMatrices(invertMatrix(matrix) ?? matrix, gradient.matrix);
  const { radius } = gradient;
  const [start, end] = [transformPoint(toSpace, gradient.start), transformPoint(toSpace, gradient.end)];
  if (radius !== null)
    return isUniform(toSpace) ? { ...gradient, start, end, radius: radius * scaleOf(toSpace), matrix } : null;
  // The bands of one colour stay parallel, but the line from start to end need not stay square to them.
  const [dx, dy] = [gradient.end[0] - gradient.start[0], gradient.end[1] - gradient.start[1]];
  const [nx, ny] = [toSpace[3] * dx - toSpace[1] * dy, toSpace[0] * dy - toSpace[2] * dx];
  const along = ((end[0] - start[0]) * nx + (end[1] - start[1]) * ny) / (nx * nx + ny * ny);
  return { ...gradient, start, end: [start[0] + nx * along, start[1] + ny * along], matrix };
}
