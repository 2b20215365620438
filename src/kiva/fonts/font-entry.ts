import {
  describeValue,
  Font,
  TraitError,
  type FontStretch,
  type FontStyle,
  type FontWeight,
} from '../../traits/index.js';

/** One face that a `FontManager` knows. */
export interface FontEntry {
  /** The path or URL that it came from, the name of its `File`, or else its PostScript name. */
  readonly file: string;
  /** Its place in a collection such as a TTC file, else 0. */
  readonly faceIndex: number;
  readonly family: string;
  /** The wider family that the file says it belongs to: DejaVu Sans for DejaVu Sans Condensed. */
  readonly preferredFamily: string;
  readonly style: FontStyle;
  readonly variant: 'normal' | 'small-caps';
  /** From 1 to 1000. */
  readonly weight: number;
  /** The lightest and heaviest that a variable font can be. For any other, both are `weight`. */
  readonly weightRange: readonly [number, number];
  readonly stretch: FontStretch;
  readonly size: 'scalable' | number;
  /** The writing systems that it covers, as ISO 15924 codes such as `'Latn'` and `'Jpan'`. */
  readonly scripts: readonly string[];
}

/** An entry as it is given to `new FontManager`. */
export type FontEntryOptions = Pick<FontEntry, 'file' | 'family'> &
  Partial<Omit<FontEntry, 'weight'>> & { readonly weight?: WeightLike };

/** In the order of the width classes of OpenType. */
export const STRETCHES: readonly FontStretch[] = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
];

/** A number from 1 to 1000, or a name. Kiva spells some without a hyphen. */
export type WeightLike = number | FontWeight | 'semibold' | 'demibold';

export function weightNumber(weight: WeightLike): number {
  if (weight === 'semibold' || weight === 'demibold') return 600;
  return typeof weight === 'number' && weight >= 1 && weight <= 1000 ? weight : new Font({ weight }).weightValue;
}

/** A checked, complete and frozen entry. */
export function makeEntry(options: FontEntryOptions): FontEntry {
  const { file, family, faceIndex = 0, preferredFamily = family, style = 'normal', variant = 'normal' } = options;
  const { stretch = 'normal', size = 'scalable', scripts = [] } = options;
  const weight = weightNumber(options.weight ?? 400);
  const [lightest, heaviest] = options.weightRange ?? [weight, weight];
  const checks = {
    file: typeof file === 'string',
    family: typeof family === 'string' && typeof preferredFamily === 'string',
    faceIndex: Number.isInteger(faceIndex) && faceIndex >= 0,
    style: ['normal', 'italic', 'oblique'].includes(style),
    variant: ['normal', 'small-caps'].includes(variant),
    weightRange: lightest <= heaviest,
    stretch: STRETCHES.includes(stretch),
    size: size === 'scalable' || size > 0,
    scripts: Array.isArray(scripts),
  };
  for (const name of Object.keys(checks) as (keyof typeof checks)[]) {
    if (!checks[name]) throw new TraitError(`A font entry's ${name} cannot be ${describeValue(options[name])}.`);
  }
  const lists = { weightRange: Object.freeze([lightest, heaviest] as const), scripts: Object.freeze([...scripts]) };
  return Object.freeze({ file, faceIndex, family, preferredFamily, style, variant, weight, stretch, size, ...lists });
}

/** What a style name such as "SemiCondensed Bold Italic" says of a face. */
export function styleFromName(name: string): Pick<FontEntry, 'style' | 'variant' | 'weight' | 'stretch'> {
  const words = name.toLowerCase().replace(/[\s_-]/g, '');
  const weights = [
    'thin|hairline',
    '(extra|ultra)light',
    'light',
    'regular',
    'medium',
    '[sd]emibold',
    'bold',
    '(extra|ultra)bold',
    'black|heavy',
  ];
  // The first match is the whole word: "extrabold" starts before its "bold".
  const firstOf = (patterns: readonly string[]) => {
    const [match] = new RegExp(patterns.join('|')).exec(words) ?? [];
    return patterns.findIndex((pattern) => new RegExp(`^(${pattern})$`).test(match ?? ''));
  };
  return {
    style: words.includes('italic') ? 'italic' : words.includes('oblique') ? 'oblique' : 'normal',
    variant: words.includes('smallcaps') ? 'small-caps' : 'normal',
    weight: (firstOf(weights) + 1) * 100 || 400,
    stretch: STRETCHES[firstOf(STRETCHES.map((each) => each.replace('-', '')))] ?? 'normal',
  };
}
