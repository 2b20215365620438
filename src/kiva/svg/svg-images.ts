import { IDENTITY_MATRIX, multiplyMatrices, scalingMatrix, type AffineMatrix, type Point } from '../affine.js';
import { encodePng } from '../images/encode-png.js';
import type { ImageFile } from '../images/image-file.js';
import { readJpeg } from '../images/jpeg.js';
import type { ShownPart } from '../images/shown-part.js';

/** libxml2, which rsvg and many other readers use, refuses an attribute of over 10,000,000 characters. */
const MOST_BYTES = 7_000_000;

interface PlacedFile {
  readonly file: ImageFile;
  readonly size: Point;
  /** From the file's pixels to the page. */
  readonly matrix: AffineMatrix;
}

/** The files that show a part of an image. There is one, unless it would be too long for a reader. */
export function filesOf(part: ShownPart): PlacedFile[] {
  const [, , width, height] = part.crop;
  const file = part.original ??
    part.encodedAs('image/jpeg', 'image/webp') ?? { type: 'image/png', bytes: encodePng(width, height, part.pixels()) };
  if (file.bytes.length > MOST_BYTES && height > 16 && part.hasPixels)
    return part.strips(Math.ceil((2 * file.bytes.length) / MOST_BYTES)).flatMap(filesOf);
  const jpeg = file.type === 'image/jpeg' ? readJpeg(file.bytes) : null;
  const size = jpeg?.size ?? [width, height];
  const square = multiplyMatrices(part.matrix, jpeg?.toUpright ?? IDENTITY_MATRIX);
  const matrix = multiplyMatrices(square, scalingMatrix(1 / size[0], 1 / size[1]));
  return [{ file: jpeg ? { ...file, bytes: jpeg.unturned() } : file, size, matrix }];
}
