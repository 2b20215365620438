import { CanvasGraphicsContext, SvgGraphicsContext, type GraphicsContext, type ImageQueue } from '../../kiva/index.js';
import { waitFor, type Chore } from '../../traits/index.js';

export type CanvasExportFormat = 'png' | 'svg' | 'pdf';

/** A context to draw on, and the way from there to a file. */
export interface ExportFile {
  readonly gc: GraphicsContext;
  write(): Chore<Blob>;
}

export type NewFile = (width: number, height: number, images: ImageQueue | undefined) => ExportFile;

/** How many characters go into a file between two pauses. */
const PIECE = 2 ** 19;

function newPng(width: number, height: number, pixelScale: number): ExportFile {
  // A layer, since making one checks the size against what a browser allows.
  const gc = new CanvasGraphicsContext(new OffscreenCanvas(1, 1)).createLayer(width, height, pixelScale);
  return { gc, write: () => waitFor((gc.canvas as OffscreenCanvas).convertToBlob()) };
}

const newSvg: NewFile = (width, height, images) => {
  const gc = new SvgGraphicsContext(width, height, { images });
  function* write(): Chore<Blob> {
    const parts: Blob[] = [];
    for (const piece of gc.svgPieces()) {
      // An image is one long piece. The two halves of a character stay together.
      for (let at = 0, end; at < piece.length; at = end) {
        end = at + PIECE + Number((piece.codePointAt(at + PIECE - 1) ?? 0) > 0xffff);
        parts.push(new Blob([piece.slice(at, end)]));
        yield;
      }
    }
    return new Blob(parts, { type: 'image/svg+xml' });
  }
  return { gc, write };
};

export async function filesIn(format: CanvasExportFormat, pixelScale: number): Promise<NewFile> {
  if (format !== 'pdf') return format === 'svg' ? newSvg : (width, height) => newPng(width, height, pixelScale);
  const { PdfGraphicsContext } = await import('../../kiva/pdf/index.js');
  return (width, height, images) => {
    const gc = new PdfGraphicsContext(width, height, { images });
    function* write(): Chore<Blob> {
      return new Blob([yield* gc.writePdf()], { type: 'application/pdf' });
    }
    return { gc, write };
  };
}
