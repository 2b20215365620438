/**
 * The colour spaces of CSS. Each converts to and from sRGB whose channels are not limited to the range 0 to 1, so
 * that nothing is lost on the way. A hue is in turns, and lightness runs from 0 to 1 in every space.
 */

import { each, fromHue, hueOf, toLight, type Channels3 } from './color-spaces.js';

type Convert = (channels: Channels3) => Channels3;

export interface Space {
  /** A letter for each channel. Channels of two spaces that mean the same have the same letter, and a hue has H. */
  readonly roles: string;
  readonly toRgb: Convert;
  /** The hue of a grey is NaN. */
  readonly fromRgb: Convert;
}

/** Three channels and alpha. One that was given as `none` is `null`. */
export interface CssColor {
  readonly space: Space;
  readonly channels: readonly (number | null)[];
}

/** A conversion towards sRGB, and its inverse. */
type Step = readonly [forward: Convert, back: Convert];
type Matrix = readonly [Channels3, Channels3, Channels3];

const reversed = ([forward, back]: Step): Step => [back, forward];
const dot = (a: Channels3, b: Channels3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = ([a, b, c]: Channels3, [x, y, z]: Channels3): Channels3 => [b * z - c * y, c * x - a * z, a * y - b * x];

function matrix(...rows: Matrix): Step {
  const [a, b, c] = rows;
  const cofactors: Matrix = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, cofactors[0]);
  const inverseRow = (index: 0 | 1 | 2) => each(a, (_, column) => cofactors[column][index] / determinant);
  return [
    (vector) => each(vector, (_, index) => dot(rows[index], vector)),
    (vector) => each(vector, (_, index) => dot(inverseRow(index), vector)),
  ];
}

const scale = (by: Channels3): Step => [
  (vector) => each(vector, (value, index) => value * by[index]),
  (vector) => each(vector, (value, index) => value / by[index]),
];

/** A curve on each channel, mirrored below zero. */
function curve(forward: (value: number) => number, back: (value: number) => number): Step {
  const mirrored = (fn: typeof forward) => (vector: Channels3) =>
    each(vector, (value) => Math.sign(value) * fn(Math.abs(value)));
  return [mirrored(forward), mirrored(back)];
}

/** A power curve, which is a straight line for inputs below `knee`. */
function power(exponent: number, knee = 0): Step {
  const slope = knee ** (exponent - 1);
  return curve(
    (value) => (value < knee ? value * slope : value ** exponent),
    (value) => (value < knee * slope ? value / slope : value ** (1 / exponent)),
  );
}

const fromChromaticity = (x: number, y: number): Channels3 => [x / y, 1, (1 - x - y) / y];
const [D65, D50] = [fromChromaticity(0.3127, 0.329), fromChromaticity(0.3457, 0.3585)];

/** From linear RGB to XYZ, given the chromaticities of the three primaries. */
function primaries(xs: Channels3, ys: Channels3, white = D65): Step[] {
  const step = matrix(
    xs,
    ys,
    each(xs, (x, index) => 1 - x - ys[index]),
  );
  return [scale(step[1](white)), step];
}

const SRGB_CURVE = curve(toLight, (light) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
const BRADFORD = matrix([0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]);

// Each list of steps leads from the space that it names to sRGB.
const LINEAR = [reversed(SRGB_CURVE)];
const XYZ = [...primaries([0.64, 0.3, 0.15], [0.33, 0.6, 0.06]).map(reversed).reverse(), ...LINEAR];
const XYZ_D50 = [BRADFORD, reversed(scale(BRADFORD[0](D50))), scale(BRADFORD[0](D65)), reversed(BRADFORD), ...XYZ];
const LINEAR_P3 = [...primaries([0.68, 0.265, 0.15], [0.32, 0.69, 0.06]), ...XYZ];

const LAB_KNEE = 6 / 29;
const LAB_SLOPE = 3 * LAB_KNEE ** 2;
const LAB: Step[] = [
  matrix([1 / 1.16, 1 / 500, 0], [1 / 1.16, 0, 0], [1 / 1.16, 0, -1 / 200]),
  [
    (lab) => each(lab, (value) => (value + 4 / 29 > LAB_KNEE ? (value + 4 / 29) ** 3 : value * LAB_SLOPE)),
    (xyz) => each(xyz, (value) => (value > LAB_KNEE ** 3 ? Math.cbrt(value) - 4 / 29 : value / LAB_SLOPE)),
  ],
  scale(D50),
  ...XYZ_D50,
];

const OKLAB = [
  matrix([1, 0.3963377774, 0.2158037573], [1, -0.1055613458, -0.0638541728], [1, -0.0894841775, -1.291485548]),
  power(3),
  matrix(
    [4.0767416621, -3.3077115913, 0.2309699292],
    [-1.2684380046, 2.6097574011, -0.3413193965],
    [-0.0041960863, -0.7034186147, 1.707614701],
  ),
  ...LINEAR,
];

const TURN = 2 * Math.PI;

/** @param grey The chroma up to which a colour has no hue. */
const polar = (grey: number): Step => [
  ([lightness, chroma, hue]) => [lightness, chroma * Math.cos(TURN * hue), chroma * Math.sin(TURN * hue)],
  ([lightness, a, b]) => {
    const chroma = Math.hypot(a, b);
    return [lightness, chroma, chroma > grey ? (Math.atan2(b, a) / TURN + 1) % 1 : NaN];
  },
];

function hueAndRange(rgb: Channels3): Channels3 {
  const [min, max] = [Math.min(...rgb), Math.max(...rgb)];
  return [max - min > 1e-5 ? hueOf(rgb, max, max - min) : NaN, min, max];
}

const HSL: Step = [
  ([hue, saturation, lightness]) => {
    const half = saturation * Math.min(lightness, 1 - lightness);
    return fromHue(hue, lightness + half, 2 * half);
  },
  (rgb) => {
    const [hue, min, max] = hueAndRange(rgb);
    const room = Math.min(max + min, 2 - max - min);
    const saturation = Number.isNaN(hue) || room === 0 ? 0 : (max - min) / room;
    // Far outside sRGB the saturation is negative, which is the opposite hue.
    return [saturation < 0 ? (hue + 0.5) % 1 : hue, Math.abs(saturation), (max + min) / 2];
  },
];

const HWB: Step = [
  ([hue, white, black]) => {
    const total = Math.max(1, white + black);
    return fromHue(hue, 1 - black / total, 1 - (white + black) / total);
  },
  (rgb) => {
    const [hue, min, max] = hueAndRange(rgb);
    return [hue, min, 1 - max];
  },
];

const space = (roles: string, ...steps: Step[]): Space => ({
  roles,
  toRgb: (channels) => steps.reduce((vector, [forward]) => forward(vector), channels),
  fromRgb: (rgb) => steps.reduceRight((vector, [, back]) => back(vector), rgb),
});

export const SRGB = space('rgb');
const XYZ_SPACE = space('rgb', ...XYZ);

export const SPACES: ReadonlyMap<string, Space> = new Map(
  Object.entries({
    srgb: SRGB,
    'srgb-linear': space('rgb', ...LINEAR),
    'display-p3': space('rgb', SRGB_CURVE, ...LINEAR_P3),
    'display-p3-linear': space('rgb', ...LINEAR_P3),
    'a98-rgb': space('rgb', power(563 / 256), ...primaries([0.64, 0.21, 0.15], [0.33, 0.71, 0.06]), ...XYZ),
    'prophoto-rgb': space(
      'rgb',
      power(1.8, 1 / 32),
      ...primaries([0.734699, 0.159597, 0.036598], [0.265301, 0.840403, 0.000105], D50),
      ...XYZ_D50,
    ),
    rec2020: space(
      'rgb',
      curve(
        (value) => (value < 0.08124 ? value / 4.5 : ((value + 0.0993) / 1.0993) ** (1 / 0.45)),
        (light) => (light < 0.018054 ? light * 4.5 : 1.0993 * light ** 0.45 - 0.0993),
      ),
      ...primaries([0.708, 0.17, 0.131], [0.292, 0.797, 0.046]),
      ...XYZ,
    ),
    xyz: XYZ_SPACE,
    'xyz-d65': XYZ_SPACE,
    'xyz-d50': space('rgb', ...XYZ_D50),
    lab: space('LAB', ...LAB),
    lch: space('LCH', polar(0.0015), ...LAB),
    oklab: space('LAB', ...OKLAB),
    oklch: space('LCH', polar(0.000004), ...OKLAB),
    hsl: space('HCL', HSL),
    hwb: space('Hwk', HWB),
  }),
);
