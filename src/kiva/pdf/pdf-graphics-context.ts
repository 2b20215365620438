import { toBytes } from 'pdfkit/output';
import { decimal, type VectorOptions } from '../backends/vector.js';
import { checkPositive } from '../errors.js';
import { MissingGlyphError } from '../fonts/errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { PdfFonts } from './pdf-fonts.js';
import { PdfPainter } from './pdf-painter.js';
import { TextWriter } from './pdf-text.js';
import { createDocument } from './pdfkit.js';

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
    const document = createDocument(this.#title);
    const fonts = new PdfFonts(document);
    const writer = new TextWriter(fonts, resources);
    const contents: string[] = [];
    for (const page of pages) {
      // pdfkit starts each page with y down.
      const parts = [`1 0 0 -1 0 ${decimal(height, 6)} cm\n`];
      for (const item of page) parts.push(typeof item === 'string' ? item : await writer.operatorsOf(item));
      contents.push(parts.join(''));
    }
    if (writer.missing.length > 0) throw new MissingGlyphError(writer.missing);

    const shared = { ...resources.writeTo(document), Font: fonts.finish() };
    for (const content of contents) {
      document.addPage({ size: [width, height], margin: 0 });
      Object.assign(document.page.resources.data, shared);
      document.addContent(new TextEncoder().encode(content));
    }
    const bytes = toBytes(document);
    document.end();
    return bytes;
  }
}
