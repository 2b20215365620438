import { checkNumber, checkPositive, DrawingError, refusal } from '../errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { scratchContext, type Canvas, type Context2d } from '../platform.js';
import { CanvasPainter } from './canvas-painter.js';

/** The options of a raster graphics context. */
export interface RasterOptions {
  /** Device pixels to a unit of the drawing, such as `devicePixelRatio`. The default is 1. */
  readonly pixelScale?: number;
}

/** What every browser allows a canvas. Beyond it they fail without a word. */
const LONGEST_SIDE = 32_767;
const MOST_PIXELS = 2 ** 28;

/** The pixels of a canvas that holds a drawing of some size. */
export function pixelSize(width: number, height: number, pixelScale: number): [number, number] {
  checkPositive('A pixel scale', pixelScale);
  const pixels = (what: string, length: number) =>
    Math.max(1, Math.ceil(checkNumber(what, length, 0) * pixelScale - 1e-6));
  const [across, down] = [pixels('A width', width), pixels('A height', height)];
  if (Math.max(across, down) <= LONGEST_SIDE && across * down <= MOST_PIXELS) return [across, down];
  throw new DrawingError(
    `An image of ${across} × ${down} pixels is too large. The most is ${LONGEST_SIDE} a side and ${MOST_PIXELS} in all.`,
  );
}

function contextOf(canvas: Canvas): Context2d {
  const isCanvas = typeof (canvas as Partial<Canvas> | null)?.getContext === 'function';
  if (!isCanvas) throw refusal('A canvas', 'a canvas element or an OffscreenCanvas', canvas);
  const context = (canvas as OffscreenCanvas).getContext('2d');
  if (!context) throw new DrawingError('The canvas already has a context of another kind than "2d".');
  return context;
}

/**
 * Draws on a canvas element or an `OffscreenCanvas`, at once. It neither resizes nor clears the canvas, and
 * follows it when it is resized.
 *
 * @example
 * canvas.width = 600 * devicePixelRatio;
 * canvas.height = 300 * devicePixelRatio;
 * const gc = new CanvasGraphicsContext(canvas, { pixelScale: devicePixelRatio }); // 600 × 300 units
 */
export class CanvasGraphicsContext extends GraphicsContext {
  readonly #painter: CanvasPainter;

  constructor(canvas: HTMLCanvasElement | OffscreenCanvas, { pixelScale = 1 }: RasterOptions = {}) {
    const painter = new CanvasPainter(contextOf(canvas), checkPositive('A pixel scale', pixelScale));
    super(painter);
    this.#painter = painter;
  }

  get canvas(): HTMLCanvasElement | OffscreenCanvas {
    return this.#painter.context.canvas;
  }

  override get pixelScale(): number {
    return this.#painter.pixelScale;
  }

  /** @internal */
  protected override get pixels(): CanvasImageSource {
    return this.canvas;
  }

  /** The size is rounded up to whole pixels. The layer has this context's `pixelScale` unless given another. */
  override createLayer(width: number, height: number, pixelScale = this.pixelScale): CanvasGraphicsContext {
    return new CanvasGraphicsContext(scratchContext(...pixelSize(width, height, pixelScale)).canvas, { pixelScale });
  }

  /** A copy of every pixel, as RGBA, top row first. */
  getImageData(): ImageData {
    return this.#painter.context.getImageData(0, 0, this.canvas.width, this.canvas.height);
  }
}
