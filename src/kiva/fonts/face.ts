/**
 * One face of a font file, read by opentype.js. Its shaping throws on many common fonts, so it is asked only
 * for names, coverage and single glyphs.
 */

import type { PathBuilder } from '../paths/path-builder.js';
import { coverageOf, scriptsOf, type Coverage } from './coverage.js';
import type { Bytes } from './font-container.js';
import { makeEntry, STRETCHES, styleFromName, type FontEntry } from './font-entry.js';

type Command =
  { type: 'Z' } | { type: 'M' | 'L' | 'Q' | 'C'; x: number; y: number; x1: number; y1: number; x2: number; y2: number };

interface Glyph {
  readonly advanceWidth?: number;
  readonly path: { readonly commands: readonly Command[] };
}

interface OpenTypeFont {
  readonly names: Record<string, Record<string, Record<string, string> | undefined> | undefined>;
  readonly unitsPerEm: number;
  readonly ascender: number;
  readonly descender: number;
  readonly tables: {
    readonly cmap: { readonly glyphIndexMap: Record<string, number> };
    readonly head: { readonly macStyle: number };
    readonly os2?: { readonly usWeightClass: number; readonly usWidthClass: number; readonly fsSelection: number };
    readonly colr?: unknown;
    readonly svg?: unknown;
    readonly fvar?: { readonly axes: readonly { tag: string; minValue: number; maxValue: number }[] };
  };
  readonly variation?: { getTransform(glyph: Glyph, coordinates: Record<string, number>): Glyph };
  charToGlyph(character: string): Glyph;
  getKerningValue(left: Glyph, right: Glyph): number;
}

let parse: ((buffer: ArrayBuffer, options: { lowMemory: boolean }) => unknown) | undefined;

/** A `Face` can be made once this has resolved. */
export async function loadFontParser(): Promise<void> {
  ({ parse } = await import('opentype.js/dist/opentype.mjs'));
}

export class Face {
  readonly coverage: Coverage;
  readonly #font: OpenTypeFont;

  /** @param bytes A plain or WOFF font of one face. */
  constructor(readonly bytes: Bytes) {
    try {
      const isWhole = bytes.length === bytes.buffer.byteLength;
      this.#font = parse?.(isWhole ? bytes.buffer : new Uint8Array(bytes).buffer, { lowMemory: true }) as OpenTypeFont;
      const glyphs = Object.entries(this.#font.tables.cmap.glyphIndexMap);
      this.coverage = coverageOf(glyphs.filter(([, glyph]) => glyph !== 0).map(([codePoint]) => Number(codePoint)));
    } catch (cause) {
      throw new Error(`the font is damaged, or has no outlines (${(cause as Error).message}).`, { cause });
    }
  }

  get postscriptName(): string {
    return this.#name('postScriptName') ?? this.#name('fullName') ?? 'font';
  }

  /** Whether its glyphs have colours of their own. Their plain outlines may then be empty. */
  get hasColor(): boolean {
    return (this.#font.tables.colr ?? this.#font.tables.svg) !== undefined;
  }

  /** How far the line reaches above and below the baseline, in ems. */
  get line(): [ascent: number, descent: number] {
    const { ascender, descender, unitsPerEm } = this.#font;
    return [ascender / unitsPerEm, Math.abs(descender) / unitsPerEm];
  }

  describe(file: string, faceIndex: number): FontEntry {
    const { os2, head, fvar } = this.#font.tables;
    const family = this.#name('fontFamily') ?? this.postscriptName;
    const named = styleFromName(this.#name('preferredSubfamily') ?? this.#name('fontSubfamily') ?? '');
    const isSlanted = ((os2?.fsSelection ?? 0) & 0x201) !== 0 || (head.macStyle & 2) !== 0;
    // Old fonts count weights from 1 to 9, and some leave the field empty.
    const weightClass = os2?.usWeightClass ?? 0;
    const axis = fvar?.axes.find(({ tag, maxValue }) => tag === 'wght' && maxValue >= 100);
    return makeEntry({
      file,
      faceIndex,
      family,
      preferredFamily: this.#name('preferredFamily'),
      style: named.style === 'normal' && isSlanted ? 'italic' : named.style,
      variant:
        / SC$|small ?caps/i.test(family) && !scriptsOf(this.coverage).includes('Hans') ? 'small-caps' : named.variant,
      weight: weightClass < 1 ? named.weight : weightClass < 10 ? weightClass * 100 : Math.min(1000, weightClass),
      weightRange: axis && [axis.minValue, axis.maxValue],
      stretch: STRETCHES[(os2?.usWidthClass ?? 0) - 1] ?? named.stretch,
      scripts: scriptsOf(this.coverage),
    });
  }

  /** How much further apart two characters stand than their advances say, in ems. */
  kerning(left: string, right: string): number {
    const font = this.#font;
    return font.getKerningValue(font.charToGlyph(left), font.charToGlyph(right)) / font.unitsPerEm;
  }

  /** Adds a character's outline to `path`, with its origin at `(x, 0)`, and gives its advance. */
  addGlyph(path: PathBuilder, character: string, x: number, size: number, weight: number): number {
    const font = this.#font;
    const plain = font.charToGlyph(character);
    // A glyph is read when its path is first asked for, and varying one that has not been read does nothing.
    const isBlank = plain.path.commands.length === 0;
    const glyph = font.tables.fvar && font.variation ? font.variation.getTransform(plain, { wght: weight }) : plain;
    const scale = size / font.unitsPerEm;
    const at = (u: number, v: number) => [x + u * scale, v * scale] as const;
    for (const [index, command] of glyph.path.commands.entries()) {
      // TrueType contours come without a closing command.
      if (index > 0 && command.type === 'M') path.closePath();
      if (command.type === 'M') path.moveTo(...at(command.x, command.y));
      else if (command.type === 'L') path.lineTo(...at(command.x, command.y));
      else if (command.type === 'Q') path.quadCurveTo(...at(command.x1, command.y1), ...at(command.x, command.y));
      else if (command.type === 'C') {
        path.curveTo(...at(command.x1, command.y1), ...at(command.x2, command.y2), ...at(command.x, command.y));
      }
    }
    if (!isBlank) path.closePath();
    return (glyph.advanceWidth ?? 0) * scale;
  }

  #name(key: string): string | undefined {
    const { windows, macintosh, unicode } = this.#font.names;
    const translations = windows?.[key] ?? macintosh?.[key] ?? unicode?.[key] ?? {};
    return (translations.en ?? Object.values(translations)[0])?.trim() || undefined;
  }
}
