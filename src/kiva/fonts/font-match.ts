/** How well a face answers a query. Lower is better. */

import { Font, type FontLike, type FontOptions, type FontStyle } from '../../traits/index.js';
import { STRETCHES, weightNumber, type FontEntry, type WeightLike } from './font-entry.js';

/** What `findfont` looks for. */
export interface FontQuery extends Pick<FontOptions, 'family' | 'size' | 'stretch' | 'style'> {
  readonly weight?: WeightLike;
  readonly variant?: FontEntry['variant'];
}

export interface Wanted {
  readonly family: readonly string[];
  readonly style: FontStyle;
  readonly variant: string;
  readonly weight: number;
  /** The place in `STRETCHES`. */
  readonly stretch: number;
  readonly size: number;
}

export function wantedOf(query: FontLike | FontQuery): Wanted {
  const isFont = typeof query === 'string' || query instanceof Font;
  const { weight, variant = 'normal', ...options }: FontQuery = isFont ? {} : query;
  const font = isFont ? Font.shared(query) : new Font({ ...options, variants: variant === 'normal' ? [] : [variant] });
  return {
    family: [...font.family],
    style: font.style,
    variant: font.variants[0] ?? 'normal',
    weight: weightNumber(weight ?? font.weightValue),
    stretch: STRETCHES.indexOf(font.cssStretch()),
    size: font.size,
  };
}

/** The weight at which a face comes nearest to the one wanted. */
export function nearestWeight({ weightRange: [lightest, heaviest] }: FontEntry, weight: number): number {
  return Math.min(heaviest, Math.max(lightest, weight));
}

export function scoreOf(entry: FontEntry, wanted: Wanted): number {
  const areBothSlanted = entry.style !== 'normal' && wanted.style !== 'normal';
  return (
    (entry.style === wanted.style ? 0 : areBothSlanted ? 0.1 : 1) +
    (entry.variant === wanted.variant ? 0 : 1) +
    Math.abs(nearestWeight(entry, wanted.weight) - wanted.weight) / 1000 +
    Math.abs(STRETCHES.indexOf(entry.stretch) - wanted.stretch) / 10 +
    (entry.size === 'scalable' ? 0 : Math.abs(entry.size - wanted.size) / 72)
  );
}

export function byScore(entries: readonly FontEntry[], wanted: Wanted): FontEntry[] {
  return entries.toSorted((a, b) => scoreOf(a, wanted) - scoreOf(b, wanted));
}

/** The families that stand for each generic one, the most wanted first. */
const ALIASES: Readonly<Record<string, string>> = {
  'sans-serif': 'DejaVu Sans, Helvetica, Arial, Liberation Sans, Noto Sans, Segoe UI, Verdana',
  serif: 'DejaVu Serif, Times New Roman, Times, Liberation Serif, Noto Serif, Georgia, Palatino',
  monospace: 'DejaVu Sans Mono, Menlo, Consolas, Liberation Mono, Noto Sans Mono, Courier New, Courier',
  typewriter: 'Courier New, Courier, Liberation Mono, Nimbus Mono PS, DejaVu Sans Mono',
  cursive: 'Apple Chancery, Segoe Script, Comic Sans MS, Z003, URW Chancery L',
  fantasy: 'Impact, Papyrus, Luminari',
};

function namesOf(family: string): string[] {
  const [css = ''] = new Font({ family }).cssFamily();
  const generic = /^(teletype|typewriter)$/i.test(family) ? 'typewriter' : css.replace(/^ui-/, '');
  const names = css.startsWith('"') ? [family] : (ALIASES[generic] ?? ALIASES['sans-serif'])?.split(', ');
  return (names ?? []).map((name) => name.toLowerCase());
}

/** The faces of the wanted families: a family at a time, and the best of each first. */
export function facesOfFamilies(entries: readonly FontEntry[], wanted: Wanted): FontEntry[] {
  return wanted.family.flatMap(namesOf).flatMap((name) => {
    const members = entries.filter(
      ({ family, preferredFamily }) => family.toLowerCase() === name || preferredFamily.toLowerCase() === name,
    );
    return byScore(members, wanted);
  });
}
