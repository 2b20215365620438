import { toBytes } from 'pdfkit/output';
import { scalingMatrix } from '../affine.js';
import { decimal, numbers, type VectorOptions } from '../backends/vector.js';
import { checkPositive } from '../errors.js';
import { MissingGlyphError } from '../fonts/errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { PdfFonts } from './pdf-fonts.js';
import { PdfPainter, type PageContent } from './pdf-painter.js';
import { TextWriter } from './pdf-text.js';
import { addObject, createDocument, type Reference } from './pdfkit.js';

/** The longest side of a page, in its own units. A larger page is given larger units, which needs PDF 1.6. */
const LONGEST_SIDE = 14_400;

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

  constructor(width: number, height: number, { title }: VectorOptions = {}) {
    const painter = new PdfPainter(checkPositive('A width', width), checkPositive('A height', height));
    super(painter);
    this.#painter = painter;
    this.#title = title;
  }

  /**
   * The document as drawn so far. It rejects with a `MissingGlyphError` if some text cannot be drawn. Nothing is
   * lost by that: register a font and call it again.
   */
  async toPdf(): Promise<Uint8Array<ArrayBuffer>> {
    const { width, height, pages, resources } = this.#painter;
    const userUnit = Math.ceil(Math.max(width, height) / LONGEST_SIDE);
    const document = createDocument(this.#title, userUnit > 1 ? '1.6' : '1.4');
    const fonts = new PdfFonts(document);
    const writer = new TextWriter(fonts, resources);
    const [forms, shared] = [new Map<string, Reference>(), document.ref({})];
    const asForm = (content: string, data: object) => {
      const form = { Subtype: 'Form', BBox: [0, 0, width, height], Resources: shared, ...data };
      forms.set(`G${forms.size}`, addObject(document, form, new TextEncoder().encode(content)));
      return `/G${forms.size - 1} Do\n`;
    };
    const operatorsOf = async (content: PageContent): Promise<string> => {
      const parts: string[] = [];
      for (const item of content) {
        if (typeof item === 'string') parts.push(item);
        else if ('run' in item) parts.push(await writer.operatorsOf(item));
        else parts.push(asForm(await operatorsOf(item.group), { Group: { S: 'Transparency', I: true } }));
      }
      return parts.join('');
    };
    const contents: string[] = [];
    for (const page of pages) {
      const content = await operatorsOf(page);
      // Only inside a form does a gradient follow the matrix.
      contents.push(userUnit > 1 ? `${numbers(scalingMatrix(1 / userUnit))} cm ${asForm(content, {})}` : content);
    }
    if (writer.missing.length > 0) throw new MissingGlyphError(writer.missing);

    Object.assign(shared.data, resources.writeTo(document, Object.fromEntries(forms)), { Font: fonts.finish() });
    shared.end();
    for (const content of contents) {
      document.addPage({ size: [width / userUnit, height / userUnit], margin: 0, userUnit });
      Object.assign(document.page.resources.data, shared.data);
      // pdfkit starts each page with y down.
      document.addContent(new TextEncoder().encode(`1 0 0 -1 0 ${decimal(height / userUnit, 6)} cm\n${content}`));
    }
    const bytes = toBytes(document);
    document.end();
    return bytes;
  }
}
