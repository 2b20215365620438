import { unzlibSync, zlibSync } from 'fflate';
import {
  bytesOf,
  CanvasGraphicsContext,
  EncodedImage,
  fileOf,
  fromBase64,
  GraphicsContext,
  imageFileOf,
  lastingUrlOf,
  pictureOf,
  toBase64,
  type ImageLike,
  type Point,
  type RgbaImage,
} from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { isRecord, MOST_PIXELS, SceneError, type SavedImage } from './format.js';

/** zlib packs no more than this many bytes into one. */
const GREATEST_PACKING = 1032;

/** @param byUrl Whether an image that has an address is saved as that alone. */
export function saveImage(image: ImageLike, byUrl: boolean): SavedImage {
  if (image instanceof GraphicsContext && !(image instanceof CanvasGraphicsContext))
    throw new SceneError(`A graphics context in ${image.format()} is not an image.`);
  const picture = pictureOf(image instanceof CanvasGraphicsContext ? image.getImageData() : image);
  const { width, height } = picture;
  const url = lastingUrlOf(image);
  if (url && byUrl) return { width, height, url };
  const file = fileOf(image);
  if (file) return { width, height, file: toBase64(file.bytes) };
  // One that was opened by its address, and has not been fetched, has nothing else to give.
  if (url && image instanceof EncodedImage) return { width, height, url };
  const { buffer } = width * height > 0 ? bytesOf(picture) : new Uint8Array();
  return { width, height, deflated: toBase64(zlibSync(new Uint8Array(buffer), { level: 3 })) };
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

function pixelsFrom([width, height]: Point, bytes: Uint8Array<ArrayBuffer>, isDeflated: boolean): RgbaImage {
  const length = width * height * 4;
  if (width * height > MOST_PIXELS)
    throw new SceneError(`An image has ${width} × ${height} pixels, and the most is ${MOST_PIXELS}.`);
  // One byte to spare shows that there are too many, without unpacking them all.
  const room = Math.min(length + 1, bytes.length * GREATEST_PACKING);
  const data = isDeflated ? unzlibSync(bytes, { out: new Uint8Array(room) }) : bytes;
  if (data.length !== length) {
    const found = isDeflated && data.length > length ? 'more' : data.length;
    throw new SceneError(`An image of ${width} × ${height} pixels needs ${length} bytes, not ${found}.`);
  }
  return { width, height, data: new Uint8ClampedArray(data.buffer, 0, length) };
}

/** Nothing is fetched or decoded until the image is drawn. */
export function readImage(saved: unknown, index: unknown): ImageLike {
  const { width, height, file, url, deflated, rgba } = isRecord(saved) ? saved : ({} as Record<string, unknown>);
  const content = file ?? url ?? deflated ?? rgba;
  if (typeof content !== 'string' || !isCount(width) || !isCount(height))
    throw new SceneError(`There is no image ${describeValue(index)} in the document.`);
  if (content === url) {
    const { protocol } = new URL(url, 'https://relative.invalid');
    if (protocol === 'http:' || protocol === 'https:') return new EncodedImage([width, height], null, url);
    throw new SceneError(
      `An image's address must be relative, or start with http or https, not ${describeValue(url)}.`,
    );
  }
  const bytes = fromBase64(content);
  if (content !== file) return pixelsFrom([width, height], bytes, content === deflated);
  const known = imageFileOf(bytes);
  if (known) return new EncodedImage([width, height], known, null);
  throw new SceneError(`Image ${describeValue(index)} is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG file.`);
}
