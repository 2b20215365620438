import names from 'color-name';
import { HUE_METHODS, mixColors, type MixItem } from './color-mix.js';
import { clampChannel, hlsToRgb, hsvToRgb, type Channels3, type Channels4 } from './color-spaces.js';
import { SPACES, SRGB, type CssColor } from './css-spaces.js';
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

/** An axis with no limits, on which 100% is `full`. */
const axis =
  (full: number, minimum = -Infinity): Reader =>
  (value, unit) =>
    Math.max(minimum, unit === '%' ? (value / 100) * full : unit === '' ? value : NaN);

const [UNIT, PERCENT, BYTE] = [scaled(1), scaled(100), scaled(255)];

/** How each function reads its arguments. `color()` reads those of the spaces that are not here. */
const READERS = new Map<string, readonly [Reader, Reader, Reader]>([
  ['rgb', [BYTE, BYTE, BYTE]],
  ['hsl', [hue, PERCENT, PERCENT]],
  ['hwb', [hue, PERCENT, PERCENT]],
  ['hls', [fraction, fraction, fraction]],
  ['hsv', [fraction, fraction, fraction]],
  ['lab', [PERCENT, axis(125), axis(125)]],
  ['lch', [PERCENT, axis(150, 0), hue]],
  ['oklab', [UNIT, axis(0.4), axis(0.4)]],
  ['oklch', [UNIT, axis(0.4, 0), hue]],
  ['color', [axis(1), axis(1), axis(1)]],
]);

function readArgument(text: string | undefined, reader: Reader): number | null {
  if (text === 'none') return null;
  const [, number, unit = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text ?? '') ?? [];
  return reader(Number(number), unit);
}

function parseFunction(name: string, inside: string): CssColor | undefined {
  const args = inside.split(/\s*[,/]\s*|\s+/);
  const spaceName = name === 'color' ? (args.shift() ?? '') : name;
  const readers = READERS.get(name);
  if (!readers || args.length > 4 || (name === 'color' && READERS.has(spaceName))) return undefined;
  const isPyface = readers[0] === fraction;
  const channels = [...readers, isPyface ? fraction : UNIT].map((reader, index) =>
    readArgument(args[index] ?? (index === 3 ? '1' : ''), reader),
  );
  if (!channels.every((value) => Number.isFinite(value ?? 0))) return undefined;
  if (isPyface) {
    const [first, second, third, alpha] = channels.map((value) => value ?? 0) as [...Channels3, number];
    return { space: SRGB, channels: [...(name === 'hls' ? hlsToRgb : hsvToRgb)([first, second, third]), alpha] };
  }
  const space = name === 'rgb' ? SRGB : SPACES.get(spaceName);
  return space && { space, channels };
}

/** Splits at the commas that are not inside brackets. */
function splitArguments(text: string): string[] {
  let depth = 0;
  const marked = text.replace(/[(),]/g, (mark) => {
    depth += mark === '(' ? 1 : mark === ')' ? -1 : 0;
    return mark === ',' && depth === 0 ? '\0' : mark;
  });
  return marked.split('\0').map((each) => each.trim());
}

function parseMixItem(text: string): MixItem | undefined {
  const [, before, rest = '', after] = /^([-+.\de]+%)?\s*(.*?)(?:(?:\s+|(?<=\)))([-+.\de]+%))?$/s.exec(text) ?? [];
  const [color, percentage] = [parseAny(rest), before ?? after];
  const weight = percentage === undefined ? null : readArgument(percentage, fraction);
  return color && !(before && after) && !Number.isNaN(weight) ? { color, weight } : undefined;
}

function parseMix(inside: string): CssColor | undefined {
  const args = splitArguments(inside);
  const [method, spaceName = 'oklab', hueName] = /^in\s+(\S+)(?:\s+(\w+)\s+hue)?$/.exec(args[0] ?? '') ?? [];
  const [space, hueMethod] = [SPACES.get(spaceName), HUE_METHODS.get(hueName ?? 'shorter')];
  const items = args.slice(method ? 1 : 0).map(parseMixItem);
  if (!space || !hueMethod || (hueName && !space.roles.includes('H'))) return undefined;
  return items.length > 0 && items.every((item) => item !== undefined) ? mixColors(items, space, hueMethod) : undefined;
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

function parseAny(text: string): CssColor | undefined {
  const [, name, inside = ''] = /^([a-z-]+)\((.*)\)$/s.exec(text) ?? [];
  if (name === 'color-mix') return parseMix(inside);
  if (name) return parseFunction(name.replace(/^(rgb|hsl|hls|hsv)a$/, '$1'), inside.trim());
  const channels = parseHex(text) ?? parseName(text);
  return channels && { space: SRGB, channels };
}

/** It also bounds how deep mixes can nest. */
const LONGEST_COLOR = 256;

/** A colour outside sRGB is clipped to it, after any mixing. */
export function parseColor(text: string): Channels4 {
  const trimmed = typeof text === 'string' ? text.trim().toLowerCase() : '';
  const color = trimmed.length <= LONGEST_COLOR && parseAny(trimmed);
  if (color) {
    const [first, second, third, alpha] = color.channels.map((value) => value ?? 0) as [...Channels3, number];
    const rgba = [...color.space.toRgb([first, second, third]), alpha].map(clampChannel) as [...Channels3, number];
    if (!rgba.includes(NaN)) return rgba;
  }
  throw new ColorParseError(
    `${describeValue(text)} is not a colour. Use a CSS name, hex such as "#4080ff", or a function such as ` +
      'rgb(), hsl(), oklch() or color-mix(), with no var() or calc(). The channels of hls() and hsv() run from 0 to 1.',
  );
}
