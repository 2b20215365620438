import type { Point, Rect } from '../affine.js';
import { DrawingError, refusal } from '../errors.js';
import type { GraphicsContext } from '../graphics-context.js';
import { scratchContext, type Context2d } from '../platform.js';
import { EncodedImage } from './encoded-image.js';

/** Red, green, blue and alpha bytes, not premultiplied, top row first. An `ImageData` is one. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** What `drawImage` takes. A graphics context must be a raster one. */
export type ImageLike = CanvasImageSource | RgbaImage | EncodedImage | GraphicsContext;

/** An image that has been checked, with its size in pixels. */
export type Picture = { readonly width: number; readonly height: number } & (
  { readonly data: ArrayLike<number> } | { readonly source: CanvasImageSource | EncodedImage }
);

type Sized = Partial<Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height', unknown>>;

/** The size in pixels of an image that is not a graphics context, or `null` for what is no image. */
export function sizeOfImage(image: unknown): Point | null {
  const sized = (image as Sized | null) ?? {};
  const lengthOf = (value: unknown) => (value as Partial<SVGAnimatedLength> | undefined)?.baseVal?.value ?? value;
  const width = sized.naturalWidth ?? sized.videoWidth ?? sized.displayWidth ?? lengthOf(sized.width);
  const height = sized.naturalHeight ?? sized.videoHeight ?? sized.displayHeight ?? lengthOf(sized.height);
  return typeof width === 'number' && typeof height === 'number' ? [width, height] : null;
}

export function pictureOf(image: CanvasImageSource | RgbaImage | EncodedImage): Picture {
  const sized = (image as { complete?: boolean; data?: { length?: number } } | null) ?? {};
  const [width, height] = sizeOfImage(image) ?? [];
  const isPlain = image instanceof Object && Object.getPrototypeOf(image) === Object.prototype;
  if (width === undefined || height === undefined || (isPlain && !sized.data)) {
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
  if ('data' in picture) return putPixels(scratchContext(picture.width, picture.height), picture.data).canvas;
  const { source } = picture;
  if (!(source instanceof EncodedImage)) return source;
  if (source.decoded) return source.decoded;
  throw new DrawingError('The image has not been decoded. Await its decode() before drawing it.');
}

function putPixels(context: Context2d, rgba: ArrayLike<number>): Context2d {
  const pixels = context.createImageData(context.canvas.width, context.canvas.height);
  pixels.data.set(rgba);
  context.putImageData(pixels, 0, 0);
  return context;
}

/** A picture that stays as this one is now. Only one that can change is copied. */
export function lastingCopyOf(picture: Picture): Picture {
  const { width, height } = picture;
  if ('data' in picture) return { width, height, data: new Uint8ClampedArray(picture.data) };
  if (!('getContext' in picture.source || 'videoWidth' in picture.source)) return picture;
  const context = scratchContext(width, height, true);
  context.drawImage(picture.source, 0, 0, width, height);
  return { width, height, source: context.canvas };
}

/** A copy of the RGBA bytes of a picture, or of a rectangle of its pixels. */
export function bytesOf(
  picture: Picture,
  [x, y, width, height]: Rect = [0, 0, picture.width, picture.height],
): Uint8ClampedArray<ArrayBuffer> {
  if ('data' in picture) {
    const all = picture.data instanceof Uint8ClampedArray ? picture.data : new Uint8ClampedArray(picture.data);
    const bytes = new Uint8ClampedArray(width * height * 4);
    for (let row = 0, at = (y * picture.width + x) * 4; row < height; row++, at += picture.width * 4)
      bytes.set(all.subarray(at, at + width * 4), row * width * 4);
    return bytes;
  }
  const source = sourceOf(picture);
  const context = scratchContext(width, height, true);
  context.drawImage(source, -x, -y, picture.width, picture.height);
  try {
    return context.getImageData(0, 0, width, height).data;
  } catch (cause) {
    throw new DrawingError('The pixels of an image from another origin cannot be read unless it is loaded with CORS.', {
      cause,
    });
  }
}
