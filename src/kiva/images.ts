import { DrawingError, refusal } from './errors.js';
import type { GraphicsContext } from './graphics-context.js';
import { scratchContext } from './platform.js';

/** Red, green, blue and alpha bytes, not premultiplied, top row first. An `ImageData` is one. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** What `drawImage` takes. A graphics context must be a raster one. */
export type ImageLike = CanvasImageSource | RgbaImage | GraphicsContext;

/** An image that has been checked, with its size in pixels. */
export type Picture = { readonly width: number; readonly height: number } & (
  { readonly data: ArrayLike<number> } | { readonly source: CanvasImageSource }
);

type Sized = Partial<Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height', unknown>>;

export function pictureOf(image: CanvasImageSource | RgbaImage): Picture {
  const sized = (image as (Sized & { complete?: boolean; data?: { length?: number } }) | null) ?? {};
  const lengthOf = (value: unknown) => (value as Partial<SVGAnimatedLength> | undefined)?.baseVal?.value ?? value;
  const width = sized.naturalWidth ?? sized.videoWidth ?? sized.displayWidth ?? lengthOf(sized.width);
  const height = sized.naturalHeight ?? sized.videoHeight ?? sized.displayHeight ?? lengthOf(sized.height);
  const isPlain = image instanceof Object && Object.getPrototypeOf(image) === Object.prototype;
  if (typeof width !== 'number' || typeof height !== 'number' || (isPlain && !sized.data)) {
    throw refusal('An image', 'a canvas image source, { width, height, data } or a raster graphics context', image);
  }
  // A canvas of @napi-rs/canvas has a method named `data`.
  if (typeof sized.data !== 'object') {
    if (sized.complete !== undefined && width === 0) {
      throw new DrawingError('The image has not loaded, or is broken. Await its decode() before drawing it.');
    }
    return { width, height, source: image as CanvasImageSource };
  }
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 0 || sized.data.length !== width * height * 4) {
    throw new DrawingError(
      `An RGBA image of ${width} × ${height} pixels needs ${width * height * 4} bytes, not ${sized.data.length ?? 0}.`,
    );
  }
  return { width, height, data: sized.data as ArrayLike<number> };
}

/** Something that a canvas can draw. */
export function sourceOf(picture: Picture): CanvasImageSource {
  if ('source' in picture) return picture.source;
  const context = scratchContext(picture.width, picture.height);
  const pixels = context.createImageData(picture.width, picture.height);
  pixels.data.set(picture.data);
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

/** A copy of the picture's RGBA bytes. */
export function bytesOf(picture: Picture): Uint8ClampedArray {
  if ('data' in picture) return new Uint8ClampedArray(picture.data);
  const { width, height, source } = picture;
  const context = scratchContext(width, height, true);
  context.drawImage(source, 0, 0, width, height);
  try {
    return context.getImageData(0, 0, width, height).data;
  } catch (cause) {
    throw new DrawingError('An image from another origin cannot be exported unless it is loaded with CORS.', { cause });
  }
}
