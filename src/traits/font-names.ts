/** The words that describe a font, and what each means. */

export const FONT_WEIGHTS = {
  '100': 100,
  '200': 200,
  '300': 300,
  '400': 400,
  '500': 500,
  '600': 600,
  '700': 700,
  '800': 800,
  '900': 900,
  '1000': 1000,
  thin: 100,
  hairline: 100,
  'extra-light': 200,
  'ultra-light': 200,
  ultralight: 200,
  light: 300,
  normal: 400,
  regular: 400,
  book: 400,
  medium: 500,
  roman: 500,
  'semi-bold': 600,
  'demi-bold': 600,
  demi: 600,
  bold: 700,
  'extra-bold': 800,
  'ultra-bold': 800,
  'extra bold': 800,
  black: 900,
  heavy: 900,
  'extra-heavy': 1000,
} as const;

/** Percentages of the normal width. */
export const FONT_STRETCHES = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  normal: 100,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
} as const;

export const FONT_SIZES = {
  'xx-small': 7,
  'x-small': 9,
  small: 10,
  medium: 12,
  large: 14,
  'x-large': 18,
  'xx-large': 20,
} as const;

export const FONT_STYLES = ['normal', 'italic', 'oblique'] as const;
export const FONT_VARIANTS = ['small-caps'] as const;
export const FONT_DECORATIONS = ['underline', 'strikethrough', 'overline'] as const;

/** Each generic family, and the one that CSS knows it as. */
export const GENERIC_FAMILIES = {
  default: 'sans-serif',
  'sans-serif': 'sans-serif',
  swiss: 'sans-serif',
  serif: 'serif',
  roman: 'serif',
  monospace: 'monospace',
  modern: 'monospace',
  teletype: 'monospace',
  typewriter: 'monospace',
  cursive: 'cursive',
  script: 'cursive',
  fantasy: 'fantasy',
  decorative: 'fantasy',
  'system-ui': 'system-ui',
  'ui-sans-serif': 'ui-sans-serif',
  'ui-serif': 'ui-serif',
  'ui-monospace': 'ui-monospace',
} as const;

export type FontWeight = keyof typeof FONT_WEIGHTS;
export type FontStretch = keyof typeof FONT_STRETCHES;
export type FontSize = keyof typeof FONT_SIZES;
export type FontStyle = (typeof FONT_STYLES)[number];
export type FontVariant = (typeof FONT_VARIANTS)[number];
export type FontDecoration = (typeof FONT_DECORATIONS)[number];

/** Looks a word up without finding `constructor` and the like. */
export function lookUp<Value>(table: Readonly<Record<string, Value>>, word: string): Value | undefined {
  return Object.hasOwn(table, word) ? table[word] : undefined;
}
