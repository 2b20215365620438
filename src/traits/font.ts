import { describeValue, TraitError } from './errors.js';
import {
  FONT_DECORATIONS,
  FONT_SIZES,
  FONT_STRETCHES,
  FONT_STYLES,
  FONT_VARIANTS,
  FONT_WEIGHTS,
  GENERIC_FAMILIES,
  lookUp,
  type FontDecoration,
  type FontSize,
  type FontStretch,
  type FontStyle,
  type FontVariant,
  type FontWeight,
} from './font-names.js';
import { FontParseError, simpleParser, type FontParser } from './font-parser.js';
import { HasTraits } from './has-traits.js';
import { boundedCache, sharedValueTrait } from './shared-value.js';
import { checkTrait, type Trait, type TraitInfo } from './trait.js';
import { booleanTrait, coercing, enumTrait, listTrait, rangeTrait, stringTrait } from './trait-types.js';

/** A `Font`, or a description that `Font.fromStr` reads. */
export type FontLike = Font | string;

type SizeInput = number | FontSize | `${number}${'' | 'pt' | 'px'}`;
type StretchInput = number | FontStretch | `${number}${'' | '%'}`;

/** The options of a `Font`. */
export interface FontOptions {
  /** Names and generic families, the most wanted first. */
  readonly family?: string | readonly string[];
  readonly size?: SizeInput;
  /** A name, or a hundred from 100 to 1000. */
  readonly weight?: FontWeight | number;
  /** A name, or a percentage from 50 to 200. */
  readonly stretch?: StretchInput;
  readonly style?: FontStyle;
  readonly variants?: Iterable<FontVariant>;
  readonly decorations?: Iterable<FontDecoration>;
  /** A name to put before the generic families of `family`. */
  readonly faceName?: string;
  readonly underline?: boolean;
}

/** The options of a font trait. */
export interface FontTraitOptions extends TraitInfo {
  /** Reads the strings assigned to this trait, in place of `Font.parser`. */
  readonly parser?: FontParser;
}

const numberFrom = (names: Readonly<Record<string, number>>, unit: RegExp) => (value: unknown) =>
  typeof value === 'string' ? (lookUp(names, value) ?? Number(value.replace(unit, ''))) : value;

const setOf = <Word>(words: readonly Word[]) =>
  coercing(listTrait(enumTrait(words)), (value: Iterable<Word>) =>
    value instanceof Set || Array.isArray(value) ? [...new Set(value)] : value,
  );

const genericOf = (name: string) => lookUp(GENERIC_FAMILIES, name.toLowerCase());

const quoted = (name: string, quote: string) =>
  quote + name.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;

export interface Font {
  /** In the units of the drawing: a CSS pixel on screen, a point in PDF. */
  get size(): number;
  set size(value: SizeInput);
  /** A percentage of the normal width. */
  get stretch(): number;
  set stretch(value: StretchInput);
}

/**
 * A mutable, observable request for a font. What is drawn is the nearest that the platform has.
 *
 * @example
 * const font = Font.fromStr('bold 14px "Fira Code", monospace');
 * font.observe('*', () => repaint());
 * font.weight = 'light';
 */
export class Font extends HasTraits.with({
  family: coercing(listTrait(stringTrait(), ['default']), (value: string | readonly string[]) =>
    typeof value === 'string' ? [value] : value,
  ),
  size: coercing<number, SizeInput>(
    { ...rangeTrait(Number.MIN_VALUE, Infinity, 12), accepts: 'a number above 0, or a name such as "large"' },
    numberFrom(FONT_SIZES, /p[tx]$/),
  ),
  weight: coercing(enumTrait(Object.keys(FONT_WEIGHTS) as FontWeight[], 'normal'), (value: FontWeight | number) =>
    typeof value === 'number' ? String(value) : value,
  ),
  stretch: coercing<number, StretchInput>(rangeTrait(50, 200, 100), numberFrom(FONT_STRETCHES, /%$/)),
  style: enumTrait(FONT_STYLES),
  variants: setOf(FONT_VARIANTS),
  decorations: setOf(FONT_DECORATIONS),
}) {
  /** Reads every description that has no parser of its own. Replace it to accept another syntax. */
  static parser: FontParser = simpleParser;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- It types the accessors as options.
  constructor(options?: FontOptions) {
    super(options);
  }

  /** Reads a description such as `'Helvetica 12 bold'` or `'italic 14px Arial, serif'`, or throws a `FontParseError`. */
  static fromStr(description: string, parser: FontParser = Font.parser): Font {
    try {
      return new Font(parser(description));
    } catch (cause) {
      if (!(cause instanceof TraitError)) throw cause;
      throw new FontParseError(`${describeValue(description)} is not a font: ${cause.message}`, { cause });
    }
  }

  /**
   * A frozen font of the same value: the same one each time.
   * @internal
   */
  static shared(value: FontLike): Font {
    if (typeof value === 'string') return parseShared(value, Font.parser);
    if (!(value instanceof Font)) throw new TraitError(`A font must be ${ACCEPTS}, not ${describeValue(value)}.`);
    return Object.isFrozen(value) ? value : byValue(value.toString(), () => Object.freeze(value.copy()) as Font);
  }

  /** The weight as a number from 100 to 1000. */
  get weightValue(): number {
    return FONT_WEIGHTS[this.weight];
  }

  /** The first name in `family` that is not generic, or `''`. Assigning one keeps the generic families after it. */
  get faceName(): string {
    return this.peek('family').find((name) => !genericOf(name)) ?? '';
  }
  set faceName(value: string) {
    const name = checkTrait(this, 'faceName', stringTrait(), value);
    const generics = this.peek('family').filter((each) => genericOf(each) && each !== 'default');
    const family = name ? [name, ...generics] : generics;
    this.family = family.length > 0 ? family : ['default'];
  }

  /** Whether `decorations` holds `'underline'`. */
  get underline(): boolean {
    return this.peek('decorations').includes('underline');
  }
  set underline(value: boolean) {
    if (checkTrait(this, 'underline', booleanTrait(), value) === this.underline) return;
    const others = this.peek('decorations').filter((decoration) => decoration !== 'underline');
    this.decorations = value ? [...others, 'underline'] : others;
  }

  /** Whether the weight is above medium. */
  isBold(): boolean {
    return this.weightValue > 500;
  }

  /**
   * A value for the CSS `font` property. That has no place for decorations, and takes the stretch as the
   * nearest name.
   */
  toCss(): string {
    const stretch = this.cssStretch();
    const weight = this.weightValue === 400 ? 'normal' : this.weightValue;
    const words = [this.style, ...new Set(this.peek('variants')), weight, stretch].filter((word) => word !== 'normal');
    return [...words, `${this.size}px`, this.cssFamily().join(', ')].join(' ');
  }

  /**
   * The name of the stretch that is nearest.
   * @internal
   */
  cssStretch(): FontStretch {
    const distance = (name: FontStretch) => Math.abs(FONT_STRETCHES[name] - this.stretch);
    return (Object.keys(FONT_STRETCHES) as FontStretch[]).reduce((a, b) => (distance(b) < distance(a) ? b : a));
  }

  /**
   * The families as CSS writes them: names in quotes, and generic ones bare.
   * @internal
   */
  cssFamily(): string[] {
    const family = this.peek('family').map((name) => genericOf(name) ?? quoted(name.replace(/\s/g, ' '), '"'));
    return family.length > 0 ? [...new Set(family)] : ['sans-serif'];
  }

  /** A description that `Font.fromStr` reads back. */
  override toString(): string {
    const words = [
      this.style,
      ...new Set(this.peek('variants')),
      ...FONT_DECORATIONS.filter((decoration) => this.peek('decorations').includes(decoration)),
      this.weight,
      this.stretch === 100 ? 'normal' : `${this.stretch}%`,
      `${this.size}pt`,
    ];
    const family = this.peek('family').map((name) => (readsBackBare(name) ? name : quoted(name, "'")));
    return [...words.filter((word) => word !== 'normal'), family.join(', ')].join(' ');
  }

  /** The description, which a font trait accepts back. */
  toJSON(): string {
    return this.toString();
  }

  copy(): Font {
    const { size, weight, stretch, style } = this;
    const lists = {
      family: this.peek('family'),
      variants: this.peek('variants'),
      decorations: this.peek('decorations'),
    };
    return new Font({ size, weight, stretch, style, ...lists });
  }

  equals(other: Font): boolean {
    return this.toString() === other.toString();
  }
}

const ACCEPTS = 'a Font, or a description such as "bold 14px Arial"';
const byValue = boundedCache<Font>();
const bareNames = boundedCache<boolean>();
const byParser = new WeakMap<FontParser, ReturnType<typeof boundedCache<Font>>>();

/** A name needs quotes if it has punctuation or spaces, or is a word such as Bold. */
function readsBackBare(name: string): boolean {
  return bareNames(name, () => /^\p{L}[\p{L}\d-]*$/u.test(name) && simpleParser(name).family?.[0] === name);
}

function parseShared(description: string, parser: FontParser): Font {
  let cache = byParser.get(parser);
  if (!cache) byParser.set(parser, (cache = boundedCache()));
  return cache(description, () => Object.freeze(Font.fromStr(description, parser)) as Font);
}

/** A `Font`, which can be assigned as a description too. An assigned `Font` is held itself. */
export function fontTrait(
  defaultValue: FontLike = new Font(),
  { parser, ...info }: FontTraitOptions = {},
): Trait<Font, FontLike> {
  const convert = (value: unknown) =>
    typeof value === 'string' ? parseShared(value, parser ?? Font.parser) : undefined;
  return sharedValueTrait({ kind: 'font', accepts: ACCEPTS, type: Font, convert }, defaultValue, info);
}
