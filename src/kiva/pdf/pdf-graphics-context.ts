import { toBytes } from 'pdfkit/output';
import { inSlices, waitFor, type Chore } from '../../traits/index.js';
import { scalingMatrix } from '../affine.js';
import { numbers, type VectorOptions } from '../backends/vector.js';
import { checkPositive } from '../errors.js';
import { MissingGlyphError } from '../fonts/errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { Deflater } from '../images/deflater.js';
import { PdfFonts } from './pdf-fonts.js';
import { PdfPainter, type PageContent } from './pdf-painter.js';
import { TextWriter } from './pdf-text.js';
import { addObject, createDocument, type Reference } from './pdfkit.js';

/** The longest side of a page, in its own units. A larger page is given larger units, which needs PDF 1.6. */
const LONGEST_SIDE = 14_400;
/** How many characters of operators are gathered before they are compressed. */
const BATCH = 2 ** 16;

/**
 * Draws a PDF, in a browser or in Node. A unit is a point. Text stays text, with subsets of registered fonts
 * embedded, and a repeated marker or image is written once.
 *
 * @example
 * const gc = new PdfGraphicsContext(595, 842);
 * for (const figure of figures) {
 *   gc.beginPage();
 *   figure.draw(gc);
 *   gc.endPage();
 * }
 * const bytes = await gc.toPdf();
 */
export class PdfGraphicsContext extends GraphicsContext {
  readonly #painter: PdfPainter;
  readonly #title: string | undefined;

  constructor(width: number, height: number, options: VectorOptions = {}) {
    const { title, images } = options;
    const painter = new PdfPainter(checkPositive('A width', width), checkPositive('A height', height), images);
    super(painter);
    this.#painter = painter;
    this.#title = title;
  }

  /**
   * The document as drawn so far. It rejects with a `MissingGlyphError` if some text cannot be drawn. Nothing is
   * lost by that: register a font and call it again.
   * A large one is written in slices, between which the page goes on.
   */
  toPdf(): Promise<Uint8Array<ArrayBuffer>> {
    return inSlices(this.writePdf());
  }

  /** @internal */
  *writePdf(): Chore<Uint8Array<ArrayBuffer>> {
    const { width, height, pages, resources } = this.#painter;
    const userUnit = Math.ceil(Math.max(width, height) / LONGEST_SIDE);
    const document = createDocument(this.#title, userUnit > 1 ? '1.6' : '1.4');
    const fonts = new PdfFonts(document);
    const writer = new TextWriter(fonts, resources);
    const [forms, shared] = [new Map<string, Reference>(), document.ref({})];
    function* formOf(content: PageContent, data: object): Chore<string> {
      const form = yield* streamOf(content, {
        Subtype: 'Form',
        BBox: [0, 0, width, height],
        Resources: shared,
        ...data,
      });
      forms.set(`G${forms.size}`, form);
      return `/G${forms.size - 1} Do\n`;
    }
    function* streamOf(content: PageContent, data: object = {}): Chore<Reference> {
      // The platform's compressor takes long to set up, and a scene may have thousands of small groups.
      const deflater = new Deflater(content.length > 1000);
      let batch = '';
      for (const item of content) {
        if (typeof item === 'string') batch += item;
        else if ('run' in item) batch += yield* waitFor(writer.operatorsOf(item));
        else batch += yield* formOf(item.group, { Group: { S: 'Transparency', I: true } });
        if (batch.length < BATCH) continue;
        yield* deflater.push(new TextEncoder().encode(batch));
        batch = '';
      }
      yield* deflater.push(new TextEncoder().encode(batch));
      return addObject(document, { ...data, Filter: 'FlateDecode' }, yield* deflater.end());
    }
    const contents: Reference[] = [];
    for (const page of pages) {
      // Only inside a form does a gradient follow the matrix.
      const scaled = userUnit > 1 && `${numbers(scalingMatrix(1 / userUnit))} cm ${yield* formOf(page, {})}`;
      contents.push(yield* streamOf(scaled ? [scaled] : page));
    }
    if (writer.missing.length > 0) throw new MissingGlyphError(writer.missing);

    Object.assign(shared.data, yield* resources.writeTo(document, Object.fromEntries(forms)), { Font: fonts.finish() });
    shared.end();
    for (const content of contents) {
      document.addPage({ size: [width / userUnit, height / userUnit], margin: 0, userUnit });
      Object.assign(document.page.resources.data, shared.data);
      // pdfkit would compress its own stream in one go.
      Object.assign(document.page.dictionary.data, { Contents: content });
    }
    const bytes = toBytes(document);
    document.end();
    return yield* waitFor(bytes);
  }
}
