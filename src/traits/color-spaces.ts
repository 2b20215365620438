/** Conversions to and from sRGB. Every channel runs from 0 to 1, hue included, unless it says otherwise. */

export type Channels3 = readonly [number, number, number];
export type Channels4 = readonly [number, number, number, number];

export const clampChannel = (value: number) => Math.min(1, Math.max(0, value));

function hueOf([r, g, b]: Channels3, max: number, chroma: number): number {
  if (chroma === 0) return 0;
  const sixths = max === r ? (g - b) / chroma : max === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return (sixths / 6 + 1) % 1;
}

/** The colour of a hue whose strongest channel is `max` and whose weakest is `max - chroma`. */
function fromHue(hue: number, max: number, chroma: number): Channels3 {
  const channel = (phase: number) => {
    const sixths = (phase + hue * 6) % 6;
    return clampChannel(max - chroma * clampChannel(Math.min(sixths, 4 - sixths)));
  };
  return [channel(5), channel(3), channel(1)];
}

export function rgbToHsv(rgb: Channels3): Channels3 {
  const max = Math.max(...rgb);
  const chroma = max - Math.min(...rgb);
  return [hueOf(rgb, max, chroma), chroma && chroma / max, max];
}

export function hsvToRgb([hue, saturation, value]: Channels3): Channels3 {
  return fromHue(hue, value, value * saturation);
}

export function rgbToHls(rgb: Channels3): Channels3 {
  const max = Math.max(...rgb);
  const min = Math.min(...rgb);
  const chroma = max - min;
  return [
    hueOf(rgb, max, chroma),
    (max + min) / 2,
    chroma && clampChannel(chroma / Math.min(max + min, 2 - max - min)),
  ];
}

export function hlsToRgb([hue, lightness, saturation]: Channels3): Channels3 {
  const half = saturation * Math.min(lightness, 1 - lightness);
  return fromHue(hue, lightness + half, 2 * half);
}

export function hwbToRgb([hue, white, black]: Channels3): Channels3 {
  const total = Math.max(1, white + black);
  return fromHue(hue, 1 - black / total, 1 - (white + black) / total);
}

/** `a` and `b` are Oklab's own, about -0.4 to 0.4. A colour outside sRGB is clipped to it. */
export function oklabToRgb([lightness, a, b]: Channels3): Channels3 {
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const encode = (linear: number) =>
    clampChannel(linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);
  return [
    encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    encode(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
  ];
}

/** Relative luminance, as WCAG 2 defines it. */
export function luminanceOf([r, g, b]: Channels3): number {
  const decode = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return 0.2126 * decode(r) + 0.7152 * decode(g) + 0.0722 * decode(b);
}
