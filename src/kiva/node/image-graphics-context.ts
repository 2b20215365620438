import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { CanvasGraphicsContext, pixelSize, type RasterOptions } from '../backends/canvas-graphics-context.js';
import { checkChoice, DrawingError } from '../errors.js';
import { skiaCanvas } from './skia.js';

type Encoding = 'png' | 'jpeg' | 'webp';

/** The format's own limit. Those of PNG and JPEG are beyond that of a canvas. */
const LONGEST_WEBP_SIDE = 16_383;

const encode = (canvas: object, encoding: Encoding) =>
  (canvas as { encode(encoding: Encoding): Promise<Buffer> }).encode(encoding);

/**
 * Draws pixels in Node, on a transparent image. It needs the package `@napi-rs/canvas`.
 *
 * @example
 * const gc = new ImageGraphicsContext(600, 300, { pixelScale: 2 }); // 1200 × 600 pixels
 * draw(gc);
 * await gc.save('circuit.png');
 */
export class ImageGraphicsContext extends CanvasGraphicsContext {
  constructor(width: number, height: number, { pixelScale = 1 }: RasterOptions = {}) {
    super(skiaCanvas(...pixelSize(width, height, pixelScale)), { pixelScale });
  }

  /** The image as drawn so far. */
  async toPng(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await encode(this.canvas, 'png'));
  }

  /** Writes a PNG, JPEG or WebP file, as the path's extension says. A JPEG is drawn over white. */
  async save(path: string | URL): Promise<void> {
    const extension = extname(path instanceof URL ? path.pathname : path).toLowerCase();
    checkChoice("An image file's extension", ['.png', '.jpg', '.jpeg', '.webp'], extension);
    const encoding = extension.slice(1).replace('jpg', 'jpeg') as Encoding;
    const { width, height } = this.canvas;
    if (encoding === 'webp' && Math.max(width, height) > LONGEST_WEBP_SIDE) {
      throw new DrawingError(
        `A WebP file can be ${LONGEST_WEBP_SIDE} pixels a side, and this image is ${width} × ${height}. Save it as PNG or JPEG.`,
      );
    }
    await writeFile(path, await encode(encoding === 'jpeg' ? this.#overWhite() : this.canvas, encoding));
  }

  #overWhite(): object {
    const layer = this.createLayer(this.width(), this.height());
    layer.setFillColor('white');
    layer.drawRect([0, 0, layer.width(), layer.height()], 'fill');
    layer.drawImage(this);
    return layer.canvas;
  }
}
