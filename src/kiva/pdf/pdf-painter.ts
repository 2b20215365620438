import { IDENTITY_MATRIX, multiplyMatrices, scaleOf, type AffineMatrix } from '../affine.js';
import { nearClip, nearParts } from '../backends/near-page.js';
import { decimal, decimalsIn, numbers, OpenClips, paintedBox, spellPlaces } from '../backends/vector.js';
import { hasCanvas, measureText } from '../fonts/measure.js';
import type { Clip } from '../graphics-state.js';
import { encodeImage, type ImageQueue } from '../images/image-queue.js';
import type { Picture } from '../images/picture.js';
import { ShownPart } from '../images/shown-part.js';
import { penSpaceOf, type Ink, type Painter, type PaintState, type TextRun } from '../painter.js';
import { rectPath } from '../paths/path-builder.js';
import type { Segments } from '../paths/segments.js';
import { clipOperators, imageOperators, pathOperators, penOperators, rgbOf } from './operators.js';
import { pdfImageOf } from './pdf-images.js';
import type { PendingText } from './pdf-text.js';
import { Resources } from './resources.js';

/** Operators, and the text that becomes operators once its fonts are chosen. */
export type PageContent = (string | PendingText | { readonly group: PageContent })[];

export class PdfPainter implements Painter {
  readonly format = 'pdf';
  readonly resources = new Resources();
  readonly #finished: PageContent[] = [];
  #page: PageContent | null = null;
  #clips = new OpenClips();
  /** What had been painted when each open group began. */
  readonly #outer: { readonly clips: OpenClips; readonly page: PageContent | null }[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly images?: ImageQueue,
  ) {}

  /** At least one page. Later drawing does not change them. */
  get pages(): PageContent[] {
    const isOpen = this.#page !== null || this.#finished.length === 0;
    return [...this.#finished, ...(isOpen ? [this.#closedPage()] : [])];
  }

  beginPage(): void {
    this.endPage();
    this.#page = [];
  }

  endPage(): void {
    if (this.#page) this.#finished.push(this.#closedPage());
    this.#page = null;
    this.#clips = new OpenClips();
  }

  path(path: Segments, ink: Ink, state: PaintState): void {
    if (ink.fill && ink.stroke && state.gradient) {
      // The gradient's mask must not fade the stroke.
      this.path(path, { ...ink, stroke: false }, state);
      this.path(path, { ...ink, fill: null }, state);
    } else {
      for (const [near, part] of nearParts(path, ink, state, this))
        this.#add(state.clip, `q\n${this.#styleOf(part, state)}${shapeOf(near, part, state)}Q\n`);
    }
  }

  stamp(path: Segments, points: Float64Array, ink: Ink, state: PaintState): void {
    const box = paintedBox(path, ink, state);
    const form = this.resources.form(shapeOf(path, ink, state), box);
    const places = spellPlaces(
      points,
      state.ctm,
      box,
      this,
      (x, y) => `q 1 0 0 1 ${decimal(x)} ${decimal(y)} cm ${form} Q\n`,
    );
    this.#add(state.clip, `q\n${this.#styleOf(ink, state)}${places.join('')}Q\n`);
  }

  text(run: TextRun, ink: Ink, state: PaintState): void {
    const paint = {
      ink,
      alpha: state.alpha,
      flatFill: ink.fill && !ink.stroke && !state.gradient ? state.fillColor : null,
    };
    this.#add(state.clip, `q\n${this.#styleOf(ink, state)}`, pending(run, paint), 'Q\n');
  }

  image(picture: Picture, matrix: AffineMatrix, state: PaintState): void {
    const part = ShownPart.of(picture, matrix, state, this);
    const isSmooth = state.quality.interpolation !== 'nearest';
    const image = part && encodeImage(part, (shown) => pdfImageOf(shown, isSmooth), this.images, isSmooth);
    if (!image) return;
    const operators = imageOperators(this.resources.image(image), multiplyMatrices(part.matrix, image.toUpright));
    this.#add(state.clip, `q\n${this.resources.opacity(state.alpha, 1)}${operators}Q\n`);
  }

  beginGroup(): void {
    this.#outer.push({ clips: this.#clips, page: this.#page });
    [this.#clips, this.#page] = [new OpenClips(), []];
  }

  endGroup(alpha: number): void {
    const [group, outer] = [this.#closedPage(), this.#outer.pop()];
    if (!outer) return;
    [this.#clips, this.#page] = [outer.clips, outer.page];
    this.#add(null, `q\n${this.resources.opacity(alpha, alpha)}`, { group }, 'Q\n');
  }

  clear(matrix: AffineMatrix, state: PaintState): void {
    this.#add(state.clip, `q 1 g\n${pathOperators(rectPath(matrix, [0, 0, 1, 1]))}f Q\n`);
  }

  #closedPage(): PageContent {
    return [...(this.#page ?? []), 'Q\n'.repeat(this.#clips.depth)];
  }

  #add(clip: Clip | null, ...content: PageContent): void {
    const page = (this.#page ??= []);
    const { closed, opened } = this.#clips.moveTo(clip);
    if (closed > 0) page.push('Q\n'.repeat(closed));
    for (const { shape } of opened)
      page.push(
        'q\n',
        'text' in shape ? pending(shape.text, null) : clipOperators(nearClip(shape.path, this), shape.rule),
      );
    page.push(...content);
  }

  #styleOf(ink: Ink, state: PaintState): string {
    const { gradient, fillColor, strokeColor, alpha } = state;
    const fillAlpha = ink.fill ? alpha * (gradient ? 1 : fillColor.alpha) : 1;
    const opacity = this.resources.opacity(fillAlpha, ink.stroke ? alpha * strokeColor.alpha : 1);
    const fill = ink.fill ? (gradient ? this.resources.gradient(gradient) : `${rgbOf(fillColor)} rg\n`) : '';
    return opacity + fill + (ink.stroke ? penOperators(state, scaleOf(state.ctm)) : '');
  }
}

function pending(run: TextRun, paint: PendingText['paint']): PendingText {
  return { run, paint, measuredWidth: hasCanvas() ? measureText(run.text, run.font, run.spacing).width : null };
}

/** Builds and paints a path, in whatever colours and pen are set. */
function shapeOf(path: Segments, ink: Ink, state: PaintState): string {
  const pen = penSpaceOf(ink.stroke ? state.ctm : IDENTITY_MATRIX);
  const space = pen.toPage === IDENTITY_MATRIX ? '' : `${numbers(pen.toPage)} cm\n`;
  const outline = pathOperators(path, pen.fromPage, decimalsIn(pen));
  const rule = ink.fill === 'evenodd' ? '*' : '';
  if (!ink.fill || !ink.stroke) return `${space}${outline}${ink.fill ? `f${rule}` : 'S'}\n`;
  // The operator that does both lets no fill show through a translucent stroke.
  const isOpaque = state.alpha * state.strokeColor.alpha === 1;
  return `${space}${outline}${isOpaque ? `B${rule}` : `f${rule}\n${outline}S`}\n`;
}
