import type { Chore } from '../../traits/index.js';
import { IDENTITY_MATRIX, multiplyMatrices, scalingMatrix, type AffineMatrix, type Point } from '../affine.js';
import { fingerprintInSteps } from '../backends/vector.js';
import { toBase64 } from '../images/bytes.js';
import { encodePng } from '../images/encode-png.js';
import type { ImageFile } from '../images/image-file.js';
import { readJpeg } from '../images/jpeg.js';
import type { ShownPart } from '../images/shown-part.js';

/** libxml2, which rsvg and many other readers use, refuses an attribute of over 10,000,000 characters. */
const MOST_BYTES = 7_000_000;

/** A multiple of 3, so that the pieces need no padding. */
const BASE64_STEP = 3 * 2 ** 15;

interface PlacedImage {
  readonly id: string;
  /** The element that defines it. */
  readonly markup: string;
  /** From the file's pixels to the page. */
  readonly matrix: AffineMatrix;
}

function* definitionOf({ type, bytes }: ImageFile, [width, height]: Point): Chore<{ id: string; markup: string }> {
  const id = `image-${width}-${yield* fingerprintInSteps(bytes)}`;
  let markup = `<image id="${id}" width="${width}" height="${height}" xlink:href="data:${type};base64,`;
  for (let at = 0; at < bytes.length; at += BASE64_STEP) {
    markup += toBase64(bytes.subarray(at, at + BASE64_STEP));
    yield;
  }
  return { id, markup: `${markup}"/>` };
}

/** The images that show a part. There is one, unless it would be too long for a reader. */
export function* svgImagesOf(part: ShownPart): Chore<PlacedImage[]> {
  const [, , width, height] = part.crop;
  const file = part.original ??
    (yield* part.encodedAs('image/jpeg', 'image/webp')) ?? {
      type: 'image/png',
      bytes: yield* encodePng([width, height], part.bands(), part.canWait),
    };
  if (file.bytes.length > MOST_BYTES && height > 16 && part.hasPixels) {
    const images: PlacedImage[] = [];
    for (const strip of yield* part.strips(Math.ceil((2 * file.bytes.length) / MOST_BYTES)))
      images.push(...(yield* svgImagesOf(strip)));
    return images;
  }
  const jpeg = file.type === 'image/jpeg' ? readJpeg(file.bytes) : null;
  const size = jpeg?.size ?? [width, height];
  const square = multiplyMatrices(part.matrix, jpeg?.toUpright ?? IDENTITY_MATRIX);
  const matrix = multiplyMatrices(square, scalingMatrix(1 / size[0], 1 / size[1]));
  return [{ ...(yield* definitionOf(jpeg ? { ...file, bytes: jpeg.unturned() } : file, size)), matrix }];
}
