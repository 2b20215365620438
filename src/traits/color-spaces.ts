/** Conversions to and from sRGB. Every channel runs from 0 to 1, hue included, unless it says otherwise. */

export type Channels3 = readonly [number, number, number];
export type Channels4 = readonly [number, number, number, number];

export const clampChannel = (value: number) => Math.min(1, Math.max(0, value));

export const each = ([a, b, c]: Channels3, convert: (value: number, index: 0 | 1 | 2) => number): Channels3 => [
  convert(a, 0),
  convert(b, 1),
  convert(c, 2),
];

/** sRGB's curve, from a channel to the light that it stands for. */
export const toLight = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

export function hueOf([r, g, b]: Channels3, max: number, chroma: number): number {
  if (chroma === 0) return 0;
  const sixths = max === r ? (g - b) / chroma : max === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return (sixths / 6 + 1) % 1;
}

/** The colour of a hue whose strongest channel is `max` and whose weakest is `max - chroma`. It may be outside sRGB. */
export function fromHue(hue: number, max: number, chroma: number): Channels3 {
  return each([5, 3, 1], (phase) => {
    const sixths = (phase + hue * 6) % 6;
    return max - chroma * clampChannel(Math.min(sixths, 4 - sixths));
  });
}

export function rgbToHsv(rgb: Channels3): Channels3 {
  const max = Math.max(...rgb);
  const chroma = max - Math.min(...rgb);
  return [hueOf(rgb, max, chroma), chroma && chroma / max, max];
}

export function hsvToRgb([hue, saturation, value]: Channels3): Channels3 {
  return each(fromHue(hue, value, value * saturation), clampChannel);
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
  return each(fromHue(hue, lightness + half, 2 * half), clampChannel);
}

/** Relative luminance, as WCAG 2 defines it. */
export function luminanceOf([r, g, b]: Channels3): number {
  return 0.2126 * toLight(r) + 0.7152 * toLight(g) + 0.0722 * toLight(b);
}
