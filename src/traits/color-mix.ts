/** The arithmetic of CSS's `color-mix()`. */

import type { Channels3 } from './color-spaces.js';
import type { CssColor, Space } from './css-spaces.js';

export interface MixItem {
  readonly color: CssColor;
  /** From 0 to 1, or `null` for an equal share of what the others leave. */
  readonly weight: number | null;
}

/** How far a hue travels, in turns, to reach one that is `gap` beyond it. */
type HueMethod = (gap: number) => number;

export const HUE_METHODS = new Map<string, HueMethod>([
  ['shorter', (gap) => (Math.abs(gap) > 0.5 ? gap - Math.sign(gap) : gap)],
  ['longer', (gap) => (Math.abs(gap) < 0.5 ? gap + (gap > 0 ? -1 : 1) : gap)],
  ['increasing', (gap) => (gap < 0 ? gap + 1 : gap)],
  ['decreasing', (gap) => (gap > 0 ? gap - 1 : gap)],
]);

type Channels = CssColor['channels'];

/** A channel that is missing stays so where the other space has one of the same meaning. */
function channelsIn(target: Space, { space, channels }: CssColor): Channels {
  if (space === target) return channels;
  const [first, second, third] = channels.map((value) => value ?? 0) as [...Channels3];
  const converted = target
    .fromRgb(space.toRgb([first, second, third]))
    .map((value, index) =>
      Number.isNaN(value) || channels[space.roles.indexOf(target.roles.charAt(index))] === null ? null : value,
    );
  return [...converted, channels[3] ?? null];
}

/** A missing channel takes the other colour's. All but the hue are weighted by alpha, so `transparent` adds no black. */
function interpolate(from: Channels, to: Channels, amount: number, hueAt: number, travel: HueMethod): Channels {
  const [fromAlpha, toAlpha] = [from[3] ?? to[3] ?? 1, to[3] ?? from[3] ?? 1];
  const alpha = fromAlpha + (toAlpha - fromAlpha) * amount;
  return from.map((own, index) => {
    const start = own ?? to[index] ?? null;
    if (start === null) return null;
    const gap = (to[index] ?? start) - start;
    if (index === hueAt) return (start + travel(gap) * amount + 1) % 1;
    return start + gap * (index === 3 || alpha === 0 ? amount : (toAlpha * amount) / alpha);
  });
}

/** Weights that add up to more than 1 are scaled down, and those that add up to less leave the mix transparent. */
export function mixColors(items: readonly MixItem[], space: Space, travel: HueMethod): CssColor {
  const stated = items.reduce((sum, { weight }) => sum + (weight ?? 0), 0);
  const share = Math.max(0, 1 - stated) / items.filter(({ weight }) => weight === null).length;
  const mix = items
    .map(({ color, weight }) => ({ channels: channelsIn(space, color), weight: weight ?? share }))
    .reduce((a, b) => {
      const weight = a.weight + b.weight;
      const amount = weight === 0 ? 0.5 : b.weight / weight;
      return { channels: interpolate(a.channels, b.channels, amount, space.roles.indexOf('H'), travel), weight };
    });
  // Thirds do not quite add up to 1.
  const opacity = mix.weight > 1 - 1e-9 ? 1 : mix.weight;
  return { space, channels: mix.channels.map((value, index) => (index === 3 && value ? value * opacity : value)) };
}
