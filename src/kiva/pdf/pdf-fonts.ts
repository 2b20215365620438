/** The fonts of one document, each able to turn text into glyphs. */

import symbolMetrics from 'pdfkit/standard-fonts/Symbol';
import { withGlyphsOf } from '../fonts/errors.js';
import type { Face } from '../fonts/face.js';
import { CompiledPath } from '../paths/compiled-path.js';
import { Segments } from '../paths/segments.js';
import { addObject, type GlyphPosition, type KitDocument, type KitFont, type Reference } from './pdfkit.js';

/** Glyphs of one font, from left to right. */
export interface Glyphs {
  /** The font's name among the page's resources. */
  readonly font: string;
  readonly codes: readonly string[];
  readonly positions: readonly GlyphPosition[];
}

/** A face, and how text is set in it. */
export interface FaceSetting {
  readonly file: string;
  readonly face: Face;
  /** Given for a variable font. */
  readonly weight: number | null;
  /** Letters that are spaced out are not joined into ligatures. */
  readonly isSpaced: boolean;
}

const featuresOf = ({ isSpaced }: FaceSetting): Record<string, boolean> =>
  isSpaced ? { liga: false, clig: false } : {};

/** The Greek letters and signs of the standard Symbol font, from each first code on. A space is a gap. */
const SYMBOLS = {
  0x22: '∀ ∃  ∋  ∗  −',
  0x40: '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ ∴ ⊥  αβχδεφγηιϕκλμνοπθρστυϖωξψζ   ∼',
  0xa2: '′≤⁄∞ ♣♦♥♠↔←↑→↓  ″≥ ∝∂  ≠≡≈    ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇   ∏√⋅ ∧∨⇔⇐⇑⇒⇓◊⟨   ∑',
  0xf1: '⟩∫',
};

export function symbolCode(character: string): number | undefined {
  for (const [first, characters] of Object.entries(SYMBOLS)) {
    const index = character.length === 1 && character !== ' ' ? characters.indexOf(character.replace('∆', 'Δ')) : -1;
    if (index >= 0) return Number(first) + index;
  }
  return undefined;
}

const hexOf = (code: number, digits: number) => code.toString(16).padStart(digits, '0');
const advancing = (width: number): GlyphPosition => ({ xAdvance: width, advanceWidth: width, xOffset: 0, yOffset: 0 });

/** The map by which a viewer copies one-byte codes as text. */
function toUnicode(document: KitDocument, texts: ReadonlyMap<number, string>): Reference {
  const utf16 = (text: string) =>
    Array.from({ length: text.length }, (_, index) => hexOf(text.charCodeAt(index), 4)).join('');
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    ...[...texts].map(([code, text]) => `1 beginbfchar <${hexOf(code, 2)}> <${utf16(text)}> endbfchar`),
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ];
  return addObject(document, {}, lines.join('\n'));
}

/** The codes of a blank font start above that of the space, which viewers treat specially. */
const [FIRST_BLANK, BLANKS_PER_FONT] = [33, 223];

export class PdfFonts {
  readonly #document: KitDocument;
  readonly #used = new Set<KitFont>();
  readonly #files = new Map<KitFont, string>();
  readonly #variations = new Map<KitFont, Map<number, KitFont>>();
  readonly #symbols = new Map<number, string>();
  /** The index of each blank glyph, by its width and text. */
  readonly #blanks = new Map<string, { index: number; text: string; width: number }>();
  #variationCount = 0;

  constructor(document: KitDocument) {
    this.#document = document;
  }

  standard(name: string, text: string): Glyphs {
    this.#document.font(name);
    return this.#encode(this.#document._font, text);
  }

  /** Whether pdfkit can put a face into a file. It cannot a variable OTF, whose outlines are in a CFF2 table. */
  canEmbed(setting: FaceSetting): boolean {
    return withGlyphsOf(setting.file, () => !this.#fontFor(setting).font.directory.tables.CFF2);
  }

  embedded(setting: FaceSetting, text: string): Glyphs {
    return withGlyphsOf(setting.file, () => {
      const font = this.#fontFor(setting);
      this.#files.set(font, setting.file);
      return this.#encode(font, text, featuresOf(setting));
    });
  }

  /** The shaped glyphs of a text as a path, and their advance, both in ems. `spacing` is in ems too. */
  outlined(setting: FaceSetting, text: string, spacing: number): { outline: Segments; width: number } {
    return withGlyphsOf(setting.file, () => {
      const { font } = this.#fontFor(setting);
      const { glyphs, positions } = font.layout(text, featuresOf(setting));
      const [outline, scale] = [new Segments(), 1 / font.unitsPerEm];
      let width = 0;
      for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
        const path = new CompiledPath();
        glyphs[index]?.path.toFunction()({
          moveTo: path.moveTo.bind(path),
          lineTo: path.lineTo.bind(path),
          quadraticCurveTo: path.quadCurveTo.bind(path),
          bezierCurveTo: path.curveTo.bind(path),
          closePath: path.closePath.bind(path),
        });
        path.segments.trace(outline, [scale, 0, 0, scale, width + xOffset * scale, yOffset * scale]);
        width += xAdvance && xAdvance * scale + spacing;
      }
      return { outline, width };
    });
  }

  symbol(text: string): Glyphs {
    const { glyphCodes = [], glyphWidths } = symbolMetrics;
    const codes = Array.from(text, (character) => {
      const code = symbolCode(character) ?? 0;
      this.#symbols.set(code, character);
      return code;
    });
    const positions = codes.map((code) => advancing(glyphWidths[glyphCodes.indexOf(code)] ?? 0));
    return { font: 'Symbol', codes: codes.map((code) => hexOf(code, 2)), positions };
  }

  /** A glyph that paints nothing, and is selected and copied as `text`. */
  blank(text: string, thousandths: number): Glyphs {
    const width = Math.round(thousandths);
    const key = `${width} ${text}`;
    const { index } = this.#blanks.get(key) ?? { index: this.#blanks.size };
    this.#blanks.set(key, { index, text, width });
    const code = hexOf(FIRST_BLANK + (index % BLANKS_PER_FONT), 2);
    return { font: `Blank${Math.floor(index / BLANKS_PER_FONT)}`, codes: [code], positions: [advancing(width)] };
  }

  /** Writes the fonts, and gives the dictionary of them. No more text can be encoded afterwards. */
  finish(): Reference {
    const document = this.#document;
    const table = Object.fromEntries([...this.#used].map((font) => [font.id, font.ref()]));
    for (const [font, file] of this.#files) withGlyphsOf(file, () => font.finalize());
    if (this.#symbols.size > 0) {
      const font = {
        Type: 'Font',
        Subtype: 'Type1',
        BaseFont: 'Symbol',
        ToUnicode: toUnicode(document, this.#symbols),
      };
      table.Symbol = addObject(document, font);
    }
    const blanks = [...this.#blanks.values()];
    for (let at = 0; at < blanks.length; at += BLANKS_PER_FONT) {
      table[`Blank${at / BLANKS_PER_FONT}`] = this.#blankFont(blanks.slice(at, at + BLANKS_PER_FONT));
    }
    return addObject(document, table);
  }

  #fontFor({ face, weight }: FaceSetting): KitFont {
    this.#document.font(face.bytes);
    const { _font: font, _fontFamilies: known } = this.#document;
    // pdfkit files a font under its own name, where it would stand in for a standard font of that name.
    if (known[font.name] === font) Reflect.deleteProperty(known, font.name);
    known[font.id] = font;
    return weight === null ? font : this.#variationOf(font, weight);
  }

  #encode(font: KitFont, text: string, features?: Record<string, boolean>): Glyphs {
    const [codes, positions] = font.encode(text, features);
    this.#used.add(font);
    return { font: font.id, codes, positions };
  }

  /** pdfkit takes every weight of a variable font for the same font, so these are made beside it. */
  #variationOf(base: KitFont, weight: number): KitFont {
    const fonts = this.#variations.get(base) ?? new Map<number, KitFont>();
    const EmbeddedFont = base.constructor as new (document: KitDocument, font: object, id: string) => KitFont;
    const font =
      fonts.get(weight) ??
      new EmbeddedFont(this.#document, base.font.getVariation({ wght: weight }), `V0${++this.#variationCount}`);
    this.#variations.set(base, fonts.set(weight, font));
    return font;
  }

  #blankFont(glyphs: readonly { text: string; width: number }[]): Reference {
    const document = this.#document;
    const procedures = glyphs.map(
      ({ width }, index) => [`g${index}`, addObject(document, {}, `${width} 0 0 -200 ${width} 800 d1`)] as const,
    );
    return addObject(document, {
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: [0, -200, Math.max(...glyphs.map(({ width }) => width)), 800],
      FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
      FirstChar: FIRST_BLANK,
      LastChar: FIRST_BLANK + glyphs.length - 1,
      Widths: glyphs.map(({ width }) => width),
      Encoding: { Differences: [FIRST_BLANK, ...procedures.map(([name]) => name)] },
      CharProcs: Object.fromEntries(procedures),
      ToUnicode: toUnicode(document, new Map(glyphs.map(({ text }, index) => [FIRST_BLANK + index, text]))),
    });
  }
}
