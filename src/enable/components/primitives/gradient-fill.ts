import type { GraphicsContext, Rect } from '../../../kiva/index.js';
import { Color, ColorParseError, colorTrait, type ColorLike, type Trait } from '../../../traits/index.js';

type Stop = readonly [offset: number, color: Color];

const GRADIENT = /^\s*(linear|radial)-gradient\((.*)\)\s*$/is;
const ANGLE = /^([+-]?[\d.]+)(deg|turn|rad)$/i;
const SIDES = /^to(\s+(left|right|top|bottom)){1,2}$/i;

/** The commas of a list, but for those inside a colour's own brackets. */
const COMMA = /,(?![^(]*\))/;

function stopsOf(parts: readonly string[]): Stop[] {
  const given = parts.map((part) => /^(.*?)(?:\s+([\d.]+)%)?$/s.exec(part) ?? []);
  const offsets = given.map(([, , percent]) => Math.min(1, Number(percent) / 100));
  if (Number.isNaN(offsets[0])) offsets[0] = 0;
  if (Number.isNaN(offsets.at(-1))) offsets[offsets.length - 1] = 1;
  let before = 0;
  return given.map(([, color = ''], index) => {
    // One with no offset takes an even share of the way to the next that has one.
    const next = offsets.findIndex((offset, at) => at >= index && !Number.isNaN(offset));
    before += Math.max(0, (offsets[next] ?? 1) - before) / (next - index + 1);
    return [before, Color.shared(color)];
  });
}

/**
 * A shape's `fill` when that was given as a CSS gradient. It cannot be changed. As a colour it is the mean of its
 * stops, and as a string it is the gradient.
 */
export class GradientFill extends Color {
  readonly #text: string;
  readonly #stops: readonly Stop[];
  /** An angle or `to` with sides, or `null` for a radial gradient. */
  readonly #course: string | null;

  /** @param text Such as `linear-gradient(to right, gold, tomato 80%)` or `radial-gradient(white, navy)`. */
  constructor(text: string) {
    const [, kind = '', list = ''] = GRADIENT.exec(text) ?? [];
    const parts = list.split(COMMA).map((part) => part.trim());
    const isRadial = kind.toLowerCase() === 'radial';
    const hasCourse = (isRadial ? [/^ellipse$/i] : [ANGLE, SIDES]).some((form) => form.test(parts[0] ?? ''));
    const course = hasCourse ? (parts.shift() ?? '').toLowerCase() : 'to bottom';
    if (parts.length < 2) throw new ColorParseError(`"${text}" is not a gradient of two colours or more.`);
    const stops = stopsOf(parts);
    const mean = (channel: 0 | 1 | 2 | 3) =>
      Math.min(1, stops.reduce((sum, [, color]) => sum + color.rgba[channel], 0) / stops.length);
    super({ rgba: [mean(0), mean(1), mean(2), mean(3)] });
    [this.#text, this.#stops, this.#course] = [text.trim(), stops, isRadial ? null : course];
    Object.freeze(this);
  }

  override toString(): string {
    return this.#text;
  }

  override equals(other: Color): boolean {
    return other instanceof GradientFill && other.#text === this.#text;
  }

  /** Makes it the context's fill, spread over a box as CSS would. */
  applyTo(gc: GraphicsContext, [x, y, width, height]: Rect): void {
    const course = this.#course;
    if (course === null) {
      gc.radialGradient(0.5, 0.5, Math.SQRT1_2, 0.5, 0.5, this.#stops, 'pad', 'objectBoundingBox');
      return;
    }
    const towards = (more: string, less: string) => Number(course.includes(more)) - Number(course.includes(less));
    const [, amount, unit] = ANGLE.exec(course) ?? [];
    const angle = unit
      ? Number(amount) * (unit === 'rad' ? 1 : unit === 'deg' ? Math.PI / 180 : 2 * Math.PI)
      : Math.atan2(towards('right', 'left') * height, towards('top', 'bottom') * width);
    const [right, up] = [Math.sin(angle), Math.cos(angle)];
    const reach = (Math.abs(width * right) + Math.abs(height * up)) / 2;
    const [dx, dy] = [right * reach, (gc.getYAxis() === 'down' ? -up : up) * reach];
    const [cx, cy] = [x + width / 2, y + height / 2];
    gc.linearGradient(cx - dx, cy - dy, cx + dx, cy + dy, this.#stops);
  }
}

const COLOR = colorTrait('transparent');
const isGradient = (value: unknown) => value instanceof GradientFill;

/** A colour, or a gradient. */
export const FILL: Trait<Color, ColorLike> = {
  ...COLOR,
  accepts: `${COLOR.accepts}, or a CSS gradient`,
  coerce: (value) =>
    typeof value === 'string' && GRADIENT.test(value) ? new GradientFill(value) : COLOR.coerce(value),
  equals: (a, b) => isGradient(a) === isGradient(b) && Boolean(COLOR.equals?.(a, b)),
  thaw: (frozen) => (isGradient(frozen) ? frozen : frozen.copy()),
};
