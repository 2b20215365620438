import type { EnableWindow } from '../../enable/index.js';
import { CanvasGraphicsContext, DrawingError, SvgGraphicsContext, type GraphicsContext } from '../../kiva/index.js';
import { describeValue, type ColorLike } from '../../traits/index.js';

export type CanvasExportFormat = 'png' | 'svg' | 'pdf';

export interface CanvasExportOptions {
  /** What is in view, at the canvas's size and zoom, or the whole scene at a zoom of 1. The default is `view`. */
  readonly area?: 'view' | 'scene';
  /** The default is white. It may be `transparent`. */
  readonly background?: ColorLike;
  /** The colour of text and outlines that state none. The default is black. */
  readonly ink?: ColorLike;
  /** A PNG's pixels to a CSS pixel. The default is 1. */
  readonly pixelScale?: number;
}

/** The room around a whole scene, for the outer half of its lines. */
const SCENE_MARGIN = 8;

export async function exportWindow(
  window: EnableWindow,
  format: CanvasExportFormat,
  options: CanvasExportOptions,
): Promise<Blob> {
  const { area = 'view', background = 'white', ink, pixelScale = 1 } = options;
  const pdf = format === 'pdf' ? await import('../../kiva/pdf/index.js') : null;
  if (!['view', 'scene'].includes(area))
    throw new DrawingError(`The area must be "view" or "scene", not ${describeValue(area)}.`);
  const rect = area === 'scene' ? window.getSceneRect(SCENE_MARGIN) : null;
  const [width, height] = rect ? [rect[2], rect[3]] : [window.width, window.height];
  if (area === 'scene' && !rect) throw new DrawingError('The scene is empty, so there is nothing to export.');
  if (width * height === 0)
    throw new DrawingError('The canvas is not shown, so it has no view. Export with { area: "scene" }.');

  const drawn = <Context extends GraphicsContext>(gc: Context) => {
    gc.setFillColor(background);
    gc.drawRect([0, 0, gc.width(), gc.height()], 'fill');
    window.draw(gc, { ink, rect });
    return gc;
  };
  if (pdf) {
    const bytes = await drawn(new pdf.PdfGraphicsContext(width, height)).toPdf();
    return new Blob([bytes], { type: 'application/pdf' });
  }
  if (format === 'svg')
    return new Blob([drawn(new SvgGraphicsContext(width, height)).toSvg()], { type: 'image/svg+xml' });
  if (format !== 'png')
    throw new DrawingError(`The format must be "png", "svg" or "pdf", not ${describeValue(format)}.`);
  // A layer, since making one checks the size against what a browser allows.
  const { canvas } = drawn(new CanvasGraphicsContext(new OffscreenCanvas(1, 1)).createLayer(width, height, pixelScale));
  return 'convertToBlob' in canvas
    ? canvas.convertToBlob()
    : new Promise((resolve, reject) =>
        canvas.toBlob((blob) =>
          blob ? resolve(blob) : reject(new DrawingError('The browser could not encode the PNG.')),
        ),
      );
}
