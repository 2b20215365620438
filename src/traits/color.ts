import { parseColor } from './color-parser.js';
import { hlsToRgb, hsvToRgb, luminanceOf, rgbToHls, rgbToHsv, type Channels3, type Channels4 } from './color-spaces.js';
import { describeValue, TraitError } from './errors.js';
import { HasTraits } from './has-traits.js';
import { boundedCache, sharedValueTrait } from './shared-value.js';
import { checkTrait, sameItems, type Trait, type TraitInfo } from './trait.js';
import { rangeTrait, tupleTrait } from './trait-types.js';

/** A `Color`, a text that `Color.fromStr` reads, or red, green, blue and optionally alpha, each from 0 to 1. */
export type ColorLike = Color | string | Channels3 | Channels4;

/** The options of a `Color`. `rgba` is applied first, and the rest in the order given. */
export type ColorOptions = Partial<
  Pick<Color, 'rgba' | 'rgb' | 'hsva' | 'hsv' | 'hlsa' | 'hls' | 'red' | 'green' | 'blue' | 'alpha'>
>;

const CHANNEL = rangeTrait(0, 1, 1);
const THREE_CHANNELS = tupleTrait([CHANNEL, CHANNEL, CHANNEL]);
const FOUR_CHANNELS = tupleTrait([CHANNEL, CHANNEL, CHANNEL, CHANNEL]);
const ACCEPTS = 'a Color, a colour string, or 3 or 4 channels from 0 to 1';

const toByte = (channel: number) => Math.round(channel * 255);
const toHex = (channels: readonly number[]) =>
  `#${channels.map((channel) => toByte(channel).toString(16).padStart(2, '0')).join('')}`;

/**
 * A mutable, observable sRGB colour, opaque white at first. Every channel runs from 0 to 1, hue included.
 *
 * @example
 * const color = Color.fromStr('rebeccapurple');
 * color.observe('rgba', () => repaint());
 * color.alpha = 0.5;
 */
export class Color extends HasTraits.with({ rgba: FOUR_CHANNELS }) {
  #css = '';
  /** The `rgba` that `#css` was made from. */
  #cssSource: Channels4 | undefined;
  #snapshot: { readonly source: Channels4; readonly color: Color } | undefined;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- It types the accessors as options.
  constructor(options?: ColorOptions) {
    super(options);
  }

  /**
   * Reads a CSS colour name, hex with 1, 2 or 4 digits a channel, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()`,
   * `oklch()`, `color()`, `color-mix()`, `hls()` or `hsv()`. Throws a `ColorParseError` for anything else.
   */
  static fromStr(text: string): Color {
    return new Color({ rgba: parseColor(text) });
  }

  /** A new colour from any of the forms that a colour trait accepts. */
  static from(value: ColorLike): Color {
    return Color.shared(value).copy();
  }

  /**
   * A frozen colour of the same value, at no cost when asked again.
   * @internal
   */
  static shared(value: ColorLike): Color {
    if (value instanceof Color) {
      const { rgba } = value;
      if (value.#snapshot?.source !== rgba)
        value.#snapshot = { source: rgba, color: Object.isFrozen(value) ? value : frozen(rgba) };
      return value.#snapshot.color;
    }
    const color = convert(value);
    if (!color) throw new TraitError(`A colour must be ${ACCEPTS}, not ${describeValue(value)}.`);
    return color;
  }

  get rgb(): Channels3 {
    return [this.red, this.green, this.blue];
  }
  set rgb(value: Channels3) {
    this.rgba = [...checkTrait(this, 'rgb', THREE_CHANNELS, value), this.alpha];
  }

  get red(): number {
    return this.rgba[0];
  }
  set red(value: number) {
    this.rgba = [checkTrait(this, 'red', CHANNEL, value), this.green, this.blue, this.alpha];
  }

  get green(): number {
    return this.rgba[1];
  }
  set green(value: number) {
    this.rgba = [this.red, checkTrait(this, 'green', CHANNEL, value), this.blue, this.alpha];
  }

  get blue(): number {
    return this.rgba[2];
  }
  set blue(value: number) {
    this.rgba = [this.red, this.green, checkTrait(this, 'blue', CHANNEL, value), this.alpha];
  }

  get alpha(): number {
    return this.rgba[3];
  }
  set alpha(value: number) {
    this.rgba = [...this.rgb, checkTrait(this, 'alpha', CHANNEL, value)];
  }

  /** Hue, saturation and value. */
  get hsv(): Channels3 {
    return rgbToHsv(this.rgb);
  }
  set hsv(value: Channels3) {
    this.rgb = hsvToRgb(checkTrait(this, 'hsv', THREE_CHANNELS, value));
  }

  get hsva(): Channels4 {
    return [...this.hsv, this.alpha];
  }
  set hsva(value: Channels4) {
    const [h, s, v, alpha] = checkTrait(this, 'hsva', FOUR_CHANNELS, value);
    this.rgba = [...hsvToRgb([h, s, v]), alpha];
  }

  /** Hue, lightness and saturation, in that order. */
  get hls(): Channels3 {
    return rgbToHls(this.rgb);
  }
  set hls(value: Channels3) {
    this.rgb = hlsToRgb(checkTrait(this, 'hls', THREE_CHANNELS, value));
  }

  get hlsa(): Channels4 {
    return [...this.hls, this.alpha];
  }
  set hlsa(value: Channels4) {
    const [h, l, s, alpha] = checkTrait(this, 'hlsa', FOUR_CHANNELS, value);
    this.rgba = [...hlsToRgb([h, l, s]), alpha];
  }

  /** Whether white has more contrast with this colour than black has. Alpha plays no part. */
  get isDark(): boolean {
    const luminance = luminanceOf(this.rgb) + 0.05;
    return 1.05 / luminance > luminance / 0.05;
  }

  /** `#RRGGBBAA`. */
  hex(): string {
    return toHex(this.rgba).toUpperCase();
  }

  /** `#rrggbb` when opaque, else `rgba(r, g, b, a)`. */
  toCss(): string {
    if (this.#cssSource !== this.rgba) {
      const { rgb, alpha } = this;
      this.#css = alpha === 1 ? toHex(rgb) : `rgba(${rgb.map(toByte).join(', ')}, ${Number(alpha.toFixed(5))})`;
      this.#cssSource = this.rgba;
    }
    return this.#css;
  }

  override toString(): string {
    return this.toCss();
  }

  /** The four channels, which a colour trait accepts back. */
  toJSON(): Channels4 {
    return this.rgba;
  }

  copy(): Color {
    return new Color({ rgba: this.rgba });
  }

  equals(other: Color): boolean {
    return sameItems(this.rgba, other.rgba);
  }
}

const frozen = (rgba: Channels4) => Object.freeze(new Color({ rgba })) as Color;
const parse = (text: string) => frozen(parseColor(text));
const byText = boundedCache<Color>();
/** The last colour seen for each of 4096 hashes of the channels. Drawing code passes an array for every shape. */
const byChannels = new Map<number, Color>();

function convert(value: unknown): Color | undefined {
  if (typeof value === 'string') return byText(value, parse);
  if (!Array.isArray(value) || (value.length !== 3 && value.length !== 4)) return undefined;
  const [red, green, blue, alpha = 1] = value as unknown as [...Channels3, number?];
  const hash = (red * 7919 + green * 104_729 + blue * 1_299_709 + alpha * 15_485_863) & 4095;
  const known = byChannels.get(hash);
  if (known?.red === red && known.green === green && known.blue === blue && known.alpha === alpha) return known;
  const rgba = FOUR_CHANNELS.coerce([red, green, blue, alpha]);
  const color = rgba && frozen(rgba);
  if (color) byChannels.set(hash, color);
  return color;
}

/**
 * A `Color`, which can be assigned as a string or as channels too. An assigned `Color` is held itself,
 * so that several objects can follow one.
 */
export function colorTrait(defaultValue: ColorLike = 'white', info?: TraitInfo): Trait<Color, ColorLike> {
  return sharedValueTrait({ kind: 'color', accepts: ACCEPTS, type: Color, convert }, defaultValue, info);
}
