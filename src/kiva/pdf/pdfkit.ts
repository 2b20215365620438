/**
 * The part of pdfkit in use. It writes the file's objects, and shapes and subsets fonts. The pages' operators are
 * written by the painter, because pdfkit's own have y down, and no forms or text clipping.
 */

import { PDFDocument, registerStdFonts } from 'pdfkit';
import Courier from 'pdfkit/standard-fonts/Courier';
import CourierBold from 'pdfkit/standard-fonts/CourierBold';
import CourierBoldOblique from 'pdfkit/standard-fonts/CourierBoldOblique';
import CourierOblique from 'pdfkit/standard-fonts/CourierOblique';
import Helvetica from 'pdfkit/standard-fonts/Helvetica';
import HelveticaBold from 'pdfkit/standard-fonts/HelveticaBold';
import HelveticaBoldOblique from 'pdfkit/standard-fonts/HelveticaBoldOblique';
import HelveticaOblique from 'pdfkit/standard-fonts/HelveticaOblique';
import TimesBold from 'pdfkit/standard-fonts/TimesBold';
import TimesBoldItalic from 'pdfkit/standard-fonts/TimesBoldItalic';
import TimesItalic from 'pdfkit/standard-fonts/TimesItalic';
import TimesRoman from 'pdfkit/standard-fonts/TimesRoman';

/** An indirect object. In its data, a string is a name. */
export interface Reference {
  readonly data: object;
  end(stream?: string | Uint8Array): void;
}

/** In thousandths of an em. */
export interface GlyphPosition {
  readonly xAdvance: number;
  readonly xOffset: number;
  readonly yOffset: number;
  /** What a viewer advances by, unless told otherwise. */
  readonly advanceWidth: number;
}

/** A font as fontkit has it. */
export interface Shaper {
  readonly unitsPerEm: number;
  readonly directory: { readonly tables: Readonly<Record<string, unknown>> };
  getVariation(axes: Record<string, number>): object;
  /** The glyphs from left to right, in the font's own units. */
  layout(
    text: string,
    features: Record<string, boolean>,
  ): {
    readonly glyphs: readonly { readonly path: { toFunction(): (sink: object) => void } }[];
    readonly positions: readonly Omit<GlyphPosition, 'advanceWidth'>[];
  };
}

export interface KitFont {
  readonly id: string;
  /** Its PostScript name. */
  readonly name: string;
  /** For an embedded font. */
  readonly font: Shaper;
  /** Each glyph's code in hexadecimal, and its place, from left to right. */
  encode(text: string, features?: Record<string, boolean>): [string[], GlyphPosition[]];
  ref(): Reference;
  finalize(): void;
}

export interface KitDocument {
  readonly page: { readonly resources: Reference; readonly dictionary: Reference };
  /** The font last chosen by `font()`. pdfkit has no public way to it, so its version is held to one minor release. */
  readonly _font: KitFont;
  /** The fonts so far, by name or by id. */
  readonly _fontFamilies: Record<string, KitFont>;
  font(source: string | Uint8Array): void;
  ref(data: object): Reference;
  addPage(options: { size: [number, number]; margin: number; userUnit: number }): void;
  end(): void;
}

export function createDocument(title: string | undefined, pdfVersion: string): KitDocument {
  registerStdFonts(
    ...[Courier, CourierBold, CourierBoldOblique, CourierOblique],
    ...[Helvetica, HelveticaBold, HelveticaBoldOblique, HelveticaOblique],
    ...[TimesRoman, TimesBold, TimesBoldItalic, TimesItalic],
  );
  const info = { Creator: 'enable-elements', ...(title ? { Title: title } : {}) };
  return new PDFDocument({
    autoFirstPage: false,
    font: null,
    pdfVersion,
    info,
    displayTitle: Boolean(title),
  }) as KitDocument;
}

export function addObject(document: KitDocument, data: object, stream?: string | Uint8Array): Reference {
  const reference = document.ref(data);
  reference.end(stream);
  return reference;
}
