import { finish, Font, type Color } from '../../traits/index.js';
import { multiplyMatrices, scaleOf, scalingMatrix, type AffineMatrix, type Rect } from '../affine.js';
import { decimal, numbers, precise } from '../backends/vector.js';
import { INVISIBLE } from '../fonts/coverage.js';
import type { Face } from '../fonts/face.js';
import { nearestWeight } from '../fonts/font-match.js';
import { backingOf, candidatesFor, graphemesOf } from '../fonts/font-store.js';
import { measureText } from '../fonts/measure.js';
import { standardFontName } from '../fonts/standard-metrics.js';
import { drawTextLarge, outlineOfRun, traceText } from '../fonts/trace-text.js';
import type { Ink, TextRun } from '../painter.js';
import { Segments } from '../paths/segments.js';
import { clipOperators, imageOperators, pathOperators, rgbOf } from './operators.js';
import type { Glyphs, PdfFonts } from './pdf-fonts.js';
import { rgbaImage } from './pdf-images.js';
import type { Resources } from './resources.js';
import { SourceChooser, type Piece } from './text-pieces.js';

interface TextPaint {
  readonly ink: Ink;
  readonly alpha: number;
  /** The colour, when the text is filled with one and not stroked. */
  readonly flatFill: Color | null;
}

export interface PendingText {
  readonly run: TextRun;
  /** `null` to clip. */
  readonly paint: TextPaint | null;
  /** The width on a canvas, which is what the drawing was laid out by. */
  readonly measuredWidth: number | null;
}

interface Shaped extends Piece {
  readonly glyphs: readonly Glyphs[];
  readonly size: number;
  readonly width: number;
  /** In ems, for glyphs of a face that are painted as a path. `glyphs` are then blanks that carry the text. */
  readonly outline?: Segments;
}

/** Text that only the platform can draw, in its own coordinates. */
interface Tracing {
  readonly outline: Segments;
  /** The operators that paint it, if it has colours of its own. */
  readonly image: string;
  form?: string;
}

/** What a browser does for a style that a family lacks. */
const [SMALL_CAPS_SCALE, SLANT, EMBOLDENING] = [0.7, 0.25, 1 / 30];

/** Turns the text of one document into operators. */
export class TextWriter {
  /** The characters that nothing could draw. */
  readonly missing: string[] = [];
  readonly #choosers = new Map<Font, SourceChooser>();
  readonly #tracings = new Map<string, Tracing>();

  constructor(
    readonly fonts: PdfFonts,
    readonly resources: Resources,
  ) {}

  async operatorsOf({ run, paint, measuredWidth }: PendingText): Promise<string> {
    const chooser = this.#choosers.get(run.font) ?? new SourceChooser(run.font, candidatesFor(run.font));
    this.#choosers.set(run.font, chooser);
    const pieces = (await chooser.piecesOf(run.text)).map((piece) => this.#shape(piece, run));
    // A clip is all text or all path.
    const isPath = ({ source, outline }: Shaped) => source === 'traced' || outline !== undefined;
    const isMixed = pieces.some(isPath) && pieces.some(({ outline, text }) => !outline && text.trim());
    if (!paint && isMixed) return clipOperators(outlineOfRun(run), 'nonzero');

    // A stand-in for the font on screen is fitted to its width, so that labels stay centred and inside their boxes.
    const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
    const isExact = pieces.every(
      ({ source, isSmall }) => !isSmall && typeof source === 'object' && chooser.isOnCanvas(source),
    );
    const fit = measuredWidth && measuredWidth * width > 0 && !isExact ? measuredWidth / width : 1;

    const shaped = new Segments();
    let [x, outlines, text] = [0, '', ''];
    for (const piece of pieces) {
      const matrix = multiplyMatrices(run.matrix, [fit, 0, 0, 1, x * fit, 0]);
      if (piece.source === 'traced' && paint) outlines += this.#traced({ ...run, text: piece.text, matrix }, paint);
      piece.outline?.trace(shaped, multiplyMatrices(slanted(piece, run.font, matrix), scalingMatrix(piece.size)));
      text += this.#show(piece, { ...run, matrix }, paint);
      x += piece.width;
    }
    if (!paint && pieces.some(isPath)) return clipOperators(shaped, 'nonzero');
    if (paint && !shaped.isEmpty) {
      const bold = pieces.find((piece) => piece.outline && needsWeight(piece, run.font));
      const pen = bold ? this.#emboldening(bold.size * scaleOf(run.matrix), paint) : '';
      outlines += `q ${pen}${pathOperators(shaped)}${pen ? 'B' : paintingOperator(paint.ink)} Q\n`;
    }
    return `${outlines}BT\n${text}ET\n`;
  }

  #shape(piece: Piece, { font, spacing }: TextRun): Shaped {
    const { source, text } = piece;
    const size = font.size * (piece.isSmall ? SMALL_CAPS_SCALE : 1);
    const visible = text.replace(INVISIBLE, '');
    let glyphs: Glyphs[] = [];
    if (source === 'missing') this.missing.push(...graphemesOf(text));
    else if (source === 'standard') glyphs = [this.fonts.standard(standardFontName(font), visible.replace(/\s/g, ' '))];
    else if (source === 'symbol') glyphs = [this.fonts.symbol(visible)];
    else if (source === 'traced') glyphs = this.#blanks(piece, measureText(text, perMille(font)).width);
    else {
      const isVariable = source.weightRange[0] < source.weightRange[1];
      const weight = isVariable ? nearestWeight(source, font.weightValue) : null;
      const setting = { file: source.file, face: backingOf(source).face as Face, weight, isSpaced: spacing !== 0 };
      // A viewer copies an embedded font's glyphs in the order drawn.
      if (piece.reordering || !this.fonts.canEmbed(setting)) {
        const { outline, width } = this.fonts.outlined(setting, text, spacing / size);
        const unspaced = width - (graphemesOf(text).length * spacing) / size;
        return { ...piece, glyphs: this.#blanks(piece, unspaced * 1000), size, width: width * size, outline };
      }
      glyphs = [this.fonts.embedded(setting, text)];
    }
    const advances = glyphs.flatMap(({ positions }) =>
      positions.map(({ xAdvance }) => xAdvance && (xAdvance * size) / 1000 + spacing),
    );
    return { ...piece, glyphs, size, width: advances.reduce((sum, advance) => sum + advance, 0) };
  }

  /** Unseen glyphs that share out the width of a path, in thousandths of an em, so that its text can be selected and searched. */
  #blanks({ text, level }: Piece, width: number): Glyphs[] {
    const graphemes = graphemesOf(text);
    const each = width / graphemes.length;
    return (level % 2 === 1 ? graphemes.reverse() : graphemes).map((grapheme) => this.fonts.blank(grapheme, each));
  }

  /** Sets a pen that thickens glyphs of a size, if they are filled with one colour. */
  #emboldening(size: number, { alpha, flatFill }: TextPaint): string {
    if (!flatFill) return '';
    const opacity = alpha * flatFill.alpha;
    return `${this.resources.opacity(opacity, opacity)}${rgbOf(flatFill)} RG 1 j ${precise(size * EMBOLDENING)} w `;
  }

  #traced(run: TextRun, { ink, alpha, flatFill }: TextPaint): string {
    if (!ink.fill && !ink.stroke) return '';
    const key = `${run.spacing} ${String(run.font)} ${run.text}`;
    const tracing = this.#tracings.get(key) ?? this.#trace(run);
    this.#tracings.set(key, tracing);
    const { outline, image } = tracing;
    const place = `q ${numbers(run.matrix)} cm\n`;
    if (image && ink.fill) return `${place}${this.resources.opacity(alpha, 1)}${image}Q\n`;
    if (outline.isEmpty) return '';
    // A pen or a gradient would be transformed along with a form.
    if (!flatFill) return `${pathOperators(outline, run.matrix)}${paintingOperator(ink)}\n`;
    const [{ size }, [x, y, width, height]] = [run.font, outline.bounds() as Rect];
    const decimals = Math.max(0, 4 - Math.floor(Math.log10(size)));
    const box = [x - size, y - size, width + 2 * size, height + 2 * size] as const;
    tracing.form ??= this.resources.form(`${pathOperators(outline, undefined, decimals)}f`, box);
    return `${place}${tracing.form} Q\n`;
  }

  #trace(run: TextRun): Tracing {
    const bitmap = drawTextLarge(run);
    const { width, height, data } = bitmap.pixels;
    // The text was drawn in black, so any colour in it is that of an emoji, which an outline would lose.
    const hasColor = data.some((byte, index) => byte > 64 && index % 4 < 3 && (data[index | 3] as number) > 128);
    const matrix = multiplyMatrices(bitmap.matrix, [width, 0, 0, height, 0, 0]);
    return {
      outline: traceText(bitmap),
      image: hasColor
        ? imageOperators(this.resources.image(finish(rgbaImage([width, height], [data], true))), matrix)
        : '',
    };
  }

  #show(piece: Shaped, { font, spacing, matrix }: TextRun, paint: TextPaint | null): string {
    const { source, glyphs, size, outline } = piece;
    const isPath = source === 'traced' || outline !== undefined;
    const pen = paint && !isPath && needsWeight(piece, font) ? this.#emboldening(size * scaleOf(matrix), paint) : '';
    const mode = pen ? `${pen}2` : isPath ? INVISIBLE_MODE : renderingMode(paint);
    const shown = glyphs.map((each) => showGlyphs(each, size, spacing)).join('');
    return `${mode} Tr ${numbers(slanted(piece, font, matrix))} Tm\n${shown}`;
  }
}

const perMille = (font: Font) => Font.shared(Object.assign(font.copy(), { size: 1000 }));

function slanted({ source }: Piece, font: Font, matrix: AffineMatrix): AffineMatrix {
  const isUpright = typeof source === 'object' ? source.style === 'normal' : source === 'symbol';
  return font.style !== 'normal' && isUpright ? multiplyMatrices(matrix, [1, 0, SLANT, 1, 0, 0]) : matrix;
}

function needsWeight({ source }: Piece, font: Font): boolean {
  return font.isBold() && (typeof source === 'object' ? source.weightRange[1] <= 500 : source === 'symbol');
}

const paintingOperator = ({ fill, stroke }: Ink) => (fill ? (stroke ? 'B' : 'f') : stroke ? 'S' : 'n');

const [INVISIBLE_MODE, CLIP_MODE] = [3, 7];

function renderingMode(paint: TextPaint | null): number {
  if (!paint) return CLIP_MODE;
  return paint.ink.fill ? (paint.ink.stroke ? 2 : 0) : paint.ink.stroke ? 1 : INVISIBLE_MODE;
}

function showGlyphs({ font, codes, positions }: Glyphs, size: number, spacing: number): string {
  const back = (thousandths: number) => (Math.abs(thousandths) < 0.005 ? '' : `> ${decimal(thousandths, 2)} <`);
  let [operators, rise] = [`/${font} ${precise(size)} Tf ${precise(spacing)} Tc [<`, 0];
  for (const [index, { xAdvance, xOffset, yOffset, advanceWidth }] of positions.entries()) {
    if (yOffset !== rise) operators += `>] TJ ${precise(((rise = yOffset) * size) / 1000)} Ts [<`;
    // An accent takes no room, and so no spacing.
    const unspacing = xAdvance === 0 ? (spacing * 1000) / size : 0;
    operators += `${back(-xOffset)}${codes[index] ?? ''}${back(advanceWidth - xAdvance + xOffset + unspacing)}`;
  }
  return `${operators}>] TJ${rise === 0 ? '' : ' 0 Ts'}\n`.replaceAll('<>', '');
}
