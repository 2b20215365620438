import names from 'color-name';
import {
  clampChannel,
  hlsToRgb,
  hsvToRgb,
  hwbToRgb,
  oklabToRgb,
  type Channels3,
  type Channels4,
} from './color-spaces.js';
import { describeValue } from './errors.js';

/** A text that is not a colour. */
export class ColorParseError extends Error {
  override name = 'ColorParseError';
}

/** Reads one argument of a colour function. It gives NaN for one that it does not accept. */
type Reader = (value: number, unit: string) => number;

const scaled =
  (full: number): Reader =>
  (value, unit) =>
    clampChannel(unit === '%' ? value / 100 : unit === '' ? value / full : NaN);

const hue: Reader = (value, unit) => {
  const turns = value / ({ '': 360, deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 }[unit] ?? NaN);
  return turns - Math.floor(turns);
};

/** CSS clamps, but `hsv(120, 1, 1)` is a mistake: these channels all run from 0 to 1. */
const fraction: Reader = (value, unit) => {
  const channel = unit === '%' ? value / 100 : unit === '' ? value : NaN;
  return channel >= 0 && channel <= 1 ? channel : NaN;
};

const oklabAxis: Reader = (value, unit) => (unit === '%' ? value * 0.004 : unit === '' ? value : NaN);

type Space = readonly [readers: readonly [Reader, Reader, Reader], toRgb: (channels: Channels3) => Channels3];

function spaceOf(name: string): Space | undefined {
  const [unit, percent, byte] = [scaled(1), scaled(100), scaled(255)];
  switch (name.replace(/^(rgb|hsl|hls|hsv)a$/, '$1')) {
    case 'rgb':
      return [[byte, byte, byte], (rgb) => rgb];
    case 'color srgb':
      return [[unit, unit, unit], (rgb) => rgb];
    case 'hsl':
      return [[hue, percent, percent], ([h, s, l]) => hlsToRgb([h, l, s])];
    case 'hwb':
      return [[hue, percent, percent], hwbToRgb];
    case 'hls':
      return [[fraction, fraction, fraction], hlsToRgb];
    case 'hsv':
      return [[fraction, fraction, fraction], hsvToRgb];
    case 'oklab':
      return [[unit, oklabAxis, oklabAxis], oklabToRgb];
    case 'oklch':
      return [
        [unit, oklabAxis, hue],
        ([l, c, h]) =>
          oklabToRgb([l, Math.max(0, c) * Math.cos(2 * Math.PI * h), Math.max(0, c) * Math.sin(2 * Math.PI * h)]),
      ];
    default:
      return undefined;
  }
}

function readArgument(text: string | undefined, reader: Reader): number {
  if (text === 'none') return 0;
  const [, number, unit = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text ?? '') ?? [];
  return reader(Number(number), unit);
}

function parseFunction(text: string): Channels4 | undefined {
  const [, name, inside] = /^([a-z]+)\(([^()]*)\)$/.exec(text) ?? [];
  if (!name || !inside) return undefined;
  const args = inside.trim().split(/\s*[,/]\s*|\s+/);
  const space = spaceOf(name === 'color' ? `color ${args.shift() ?? ''}` : name);
  if (!space || args.length > 4) return undefined;
  const [[first, second, third], toRgb] = space;
  const channels = [readArgument(args[0], first), readArgument(args[1], second), readArgument(args[2], third)] as const;
  const rgba = [...toRgb(channels), readArgument(args[3] ?? '1', first === fraction ? fraction : scaled(1))] as const;
  return [...channels, ...rgba].every(Number.isFinite) ? rgba : undefined;
}

function parseHex(text: string): Channels4 | undefined {
  if (!/^#[\da-f]+$/.test(text)) return undefined;
  const count = text.length - 1;
  const digits = [1, 2, 4].find((each) => count === 3 * each || count === 4 * each);
  if (!digits) return undefined;
  const channel = (index: number) =>
    parseInt(text.slice(1 + index * digits, 1 + (index + 1) * digits), 16) / (16 ** digits - 1);
  return [channel(0), channel(1), channel(2), count === 4 * digits ? channel(3) : 1];
}

function parseName(text: string): Channels4 | undefined {
  const name = text.replace(/[\s_-]/g, '');
  if (name === 'transparent' || name === 'clear' || name === 'none') return [0, 0, 0, 0];
  if (!Object.hasOwn(names, name)) return undefined;
  const [r, g, b] = names[name as keyof typeof names];
  return [r / 255, g / 255, b / 255, 1];
}

const LONGEST_COLOR = 256;

export function parseColor(text: string): Channels4 {
  const trimmed = typeof text === 'string' ? text.trim().toLowerCase() : '';
  const rgba = trimmed.length <= LONGEST_COLOR && (parseHex(trimmed) ?? parseFunction(trimmed) ?? parseName(trimmed));
  if (rgba) return rgba;
  throw new ColorParseError(
    `${describeValue(text)} is not a colour. Use a CSS name, hex such as "#4080ff", or a function such as ` +
      'rgb(), hsl(), hwb() or oklch(). The channels of hls() and hsv() run from 0 to 1.',
  );
}
