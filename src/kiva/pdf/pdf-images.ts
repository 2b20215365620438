/** Images as a PDF holds them. A JPEG and a plain PNG go in as they are, and any other as compressed pixels. */

import type { Chore, Work } from '../../traits/index.js';
import { IDENTITY_MATRIX, type AffineMatrix, type Point } from '../affine.js';
import { fingerprintInSteps } from '../backends/vector.js';
import { Deflater } from '../images/deflater.js';
import type { ImageFile } from '../images/image-file.js';
import { readJpeg } from '../images/jpeg.js';
import { readPng } from '../images/png.js';
import type { ShownPart } from '../images/shown-part.js';
import { addObject, type KitDocument, type Reference } from './pdfkit.js';

export interface PdfImage {
  /** The same for the same content. */
  readonly key: string;
  readonly write: (document: KitDocument) => Reference | Chore<Reference>;
  /** From the unit square as stored to that as shown, with y down. */
  readonly toUpright: AffineMatrix;
}

const DEVICE_SPACES = ['', 'DeviceGray', '', 'DeviceRGB', 'DeviceCMYK'];

const imageOf = ([width, height]: Point, isSmooth: boolean) => ({
  Subtype: 'Image',
  Width: width,
  Height: height,
  BitsPerComponent: 8,
  Interpolate: isSmooth,
});

function* keyOf(width: number, isSmooth: boolean, bytes: Uint8Array | Uint8ClampedArray): Work<string> {
  return `${width} ${String(isSmooth)} ${yield* fingerprintInSteps(bytes)}`;
}

/** How many bytes of RGBA are split between two pauses. */
const STEP = 2 ** 20;

function split(rgba: Uint8ClampedArray) {
  const [colors, alphas] = [new Uint8Array((rgba.length / 4) * 3), new Uint8Array(rgba.length / 4)];
  let isOpaque = true;
  for (let pixel = 0; pixel < alphas.length; pixel++) {
    for (let channel = 0; channel < 3; channel++) colors[pixel * 3 + channel] = rgba[pixel * 4 + channel] as number;
    if ((alphas[pixel] = rgba[pixel * 4 + 3] as number) < 255) isOpaque = false;
  }
  return { colors, alphas, isOpaque };
}

/** @param source Whole rows of RGBA, from the top. */
export function* rgbaImage(size: Point, source: Iterable<Uint8ClampedArray>, isSmooth: boolean): Work<PdfImage> {
  const bands: Uint8ClampedArray[] = [];
  let key = '';
  for (const band of source) {
    bands.push(band);
    key += yield* keyOf(size[0], isSmooth, band);
  }
  function* write(document: KitDocument): Chore<Reference> {
    const [colors, alphas] = [new Deflater(true), new Deflater(true)];
    let isOpaque = true;
    for (const band of bands) {
      for (let at = 0; at < band.length; at += STEP) {
        const parts = split(band.subarray(at, at + STEP));
        isOpaque &&= parts.isOpaque;
        yield* colors.push(parts.colors);
        yield* alphas.push(parts.alphas);
      }
    }
    const [image, opacities] = [{ ...imageOf(size, isSmooth), Filter: 'FlateDecode' }, yield* alphas.end()];
    const mask = isOpaque ? undefined : addObject(document, { ...image, ColorSpace: 'DeviceGray' }, opacities);
    return addObject(document, { ...image, ColorSpace: 'DeviceRGB', SMask: mask }, yield* colors.end());
  }
  return { key, write, toUpright: IDENTITY_MATRIX };
}

function* jpegImage({ bytes }: ImageFile, isSmooth: boolean): Work<PdfImage | null> {
  const jpeg = readJpeg(bytes);
  const device = jpeg && DEVICE_SPACES[jpeg.channels];
  if (!device) return null;
  const { size, channels, profile, toUpright } = jpeg;
  const write = (document: KitDocument) => {
    const described = profile.length > 0 && addObject(document, { N: channels, Alternate: device }, profile);
    // A JPEG of four inks stores each as its opposite.
    const decode = channels === 4 ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
    const encoding = { Filter: 'DCTDecode', ColorSpace: described ? ['ICCBased', described] : device, Decode: decode };
    return addObject(document, { ...imageOf(size, isSmooth), ...encoding }, jpeg.unturned());
  };
  return { key: yield* keyOf(size[0], isSmooth, bytes), write, toUpright };
}

/** PDF has PNG's compression and its filters. */
function* pngImage({ bytes }: ImageFile, isSmooth: boolean): Work<PdfImage | null> {
  const png = readPng(bytes);
  if (!png?.plainChannels || png.depth > 8) return null;
  const { size, depth, plainChannels, palette } = png;
  const write = (document: KitDocument) => {
    const indexed = palette.length > 0 && [
      'Indexed',
      'DeviceRGB',
      palette.length / 3 - 1,
      addObject(document, {}, palette),
    ];
    const encoding = {
      BitsPerComponent: depth,
      ColorSpace: indexed || DEVICE_SPACES[plainChannels],
      Filter: 'FlateDecode',
      DecodeParms: { Predictor: 15, Colors: plainChannels, BitsPerComponent: depth, Columns: size[0] },
    };
    return addObject(document, { ...imageOf(size, isSmooth), ...encoding }, png.rows());
  };
  return { key: yield* keyOf(size[0], isSmooth, bytes), write, toUpright: IDENTITY_MATRIX };
}

export function* pdfImageOf(part: ShownPart, isSmooth: boolean): Chore<PdfImage> {
  const { original, crop } = part;
  const jpeg = yield* part.encodedAs('image/jpeg');
  return (
    (jpeg && (yield* jpegImage(jpeg, isSmooth))) ??
    (original?.type === 'image/png' ? yield* pngImage(original, isSmooth) : null) ??
    (yield* rgbaImage([crop[2], crop[3]], part.bands(), isSmooth))
  );
}
