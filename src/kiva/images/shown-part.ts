/**
 * The part of an image that shows on a page. A file holds no more than that: it is smaller, and what was cropped
 * away cannot be got out of it.
 */

import { waitFor, type Chore } from '../../traits/index.js';
import {
  IDENTITY_MATRIX,
  invertMatrix,
  multiplyMatrices,
  overlapOf,
  scaleOf,
  scalingMatrix,
  transformRect,
  type AffineMatrix,
  type Point,
  type Rect,
} from '../affine.js';
import { PixelMask, wholePixels } from '../backends/pixel-mask.js';
import { readFile } from '../file-source.js';
import { hasCanvas } from '../fonts/measure.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import { clipSteps, type ClipShape } from '../graphics-state.js';
import type { Page, PaintState } from '../painter.js';
import { rectPath } from '../paths/path-builder.js';
import { strokePieces } from '../paths/stroke-pieces.js';
import { subpathsOf, type Subpath } from '../paths/subpaths.js';
import { encodingCanvas, scratchContext } from '../platform.js';
import { bytesOfDataUrl } from './bytes.js';
import { EncodedImage } from './encoded-image.js';
import { imageFileOf, type ImageFile } from './image-file.js';
import { fileOf } from './origin.js';
import { bytesOf, lastingCopyOf, type Picture } from './picture.js';

/** Pixels this near to a slanted or curved edge are kept, since smoothing and JPEG's blocks reach across it. */
const FRINGE = 4;
const QUALITY = 0.92;
/** How many pixels are read between two pauses. */
const BAND = 2 ** 18;

/** Whether a path is one upright rectangle, which a crop follows with no mask. */
function isUprightBox(subpaths: readonly Subpath[]): boolean {
  const points = subpaths[0]?.points ?? [];
  const isStraight = ([x, y]: Point, index: number) => {
    const [x0, y0] = points.at(index - 1) as Point;
    return Math.min(Math.abs(x - x0), Math.abs(y - y0)) < 1e-3;
  };
  return subpaths.length === 1 && points.length <= 5 && points.every(isStraight);
}

/** The runs of pixels in `crop` that a clip, or the edge of the page, hides. */
function hiddenRuns(crop: Rect, toPixels: AffineMatrix, shapes: readonly ClipShape[]) {
  const pen = { cap: 'round', join: 'round', miterLimit: 1, dash: [], dashPhase: 0 } as const;
  return shapes.flatMap((shape) => {
    if ('text' in shape && !hasCanvas()) return [];
    const subpaths = subpathsOf('text' in shape ? outlineOfRun(shape.text) : shape.path, toPixels, 1);
    if (isUprightBox(subpaths)) return [];
    const mask = new PixelMask(crop);
    mask.add(
      subpaths.map(({ points }) => points),
      'text' in shape ? 'nonzero' : shape.rule,
    );
    for (const piece of strokePieces(subpaths, 2 * FRINGE, pen, 0)) mask.add([piece]);
    return [...mask.runs(false)];
  });
}

export class ShownPart {
  /** The image's own file, if all of the image shows. */
  readonly original: ImageFile | null;
  /** The file of the whole image. */
  readonly file: ImageFile | null;

  private constructor(
    private readonly picture: Picture,
    /** From the image's pixels to the page. */
    private readonly toPage: AffineMatrix,
    /** In the image's pixels. */
    readonly crop: Rect,
    private readonly hidden: ReturnType<typeof hiddenRuns>,
    /** Whether its chores may wait for promises. */
    readonly canWait = false,
    file = 'source' in picture ? fileOf(picture.source) : null,
  ) {
    const isWhole = hidden.length === 0 && crop[2] === picture.width && crop[3] === picture.height;
    [this.original, this.file] = [isWhole ? file : null, file];
  }

  /** `null` if none of it shows. `matrix` is as `Painter.image` has it. */
  static of(picture: Picture, matrix: AffineMatrix, { clip, quality }: PaintState, page: Page): ShownPart | null {
    const toPage = multiplyMatrices(matrix, scalingMatrix(1 / picture.width, 1 / picture.height));
    const [toPixels, sheet] = [invertMatrix(toPage), [0, 0, page.width, page.height] as const];
    const area = overlapOf(sheet, clip?.bounds ?? sheet);
    if (!toPixels || area[2] * area[3] === 0) return null;
    // The edge of an enlarged pixel is blended with its neighbour's.
    const margin = quality.interpolation !== 'nearest' && scaleOf(toPage) > 1.001 ? 0.5 : -1e-6;
    const crop = overlapOf(wholePixels(transformRect(toPixels, area), margin), [0, 0, picture.width, picture.height]);
    if (crop[2] * crop[3] === 0) return null;
    const shapes = [
      { path: rectPath(IDENTITY_MATRIX, sheet), rule: 'nonzero' } as const,
      ...clipSteps(clip).map(({ shape }) => shape),
    ];
    return new ShownPart(picture, toPage, crop, hiddenRuns(crop, toPixels, shapes));
  }

  /** From the unit square, with y down, to where the part lies on the page. */
  get matrix(): AffineMatrix {
    const [x, y, width, height] = this.crop;
    return multiplyMatrices(this.toPage, [width, 0, 0, height, x, y]);
  }

  /** False for a file that has not been decoded. */
  get hasPixels(): boolean {
    return !('source' in this.picture && this.picture.source instanceof EncodedImage && !this.picture.source.decoded);
  }

  /** The same for two parts of one image that hold the same pixels in the same place. */
  get placing(): string {
    return [...this.toPage, ...this.crop, ...this.hidden.flat()].join();
  }

  /** The part as it is now, whatever is then drawn on its canvas, to be encoded in slices. */
  forLater(): Chore<ShownPart> {
    return this.#decoded(lastingCopyOf(this.picture));
  }

  /** As RGBA, in bands of whole rows from the top. */
  *bands(): Generator<Uint8ClampedArray<ArrayBuffer>> {
    const [left, top, width, height] = this.crop;
    const step = this.canWait ? Math.ceil(BAND / width) : height;
    for (let first = top; first < top + height; first += step) {
      const rows = Math.min(step, top + height - first);
      const bytes = bytesOf(this.picture, [left, first, width, rows]);
      for (const [x, y, length] of this.hidden) {
        const at = ((y - first) * width + x - left) * 4;
        if (y >= first) bytes.fill(0, at, at + length * 4);
      }
      yield bytes;
    }
  }

  /** The part in the image's own encoding, if that is one of `types` and the platform can write it. */
  *encodedAs(...types: string[]): Chore<ImageFile | null> {
    const type = this.file?.type ?? '';
    if (!types.includes(type)) return null;
    if (this.original) return this.original;
    const [, , width, height] = this.crop;
    const context = this.canWait
      ? scratchContext(width, height, true)
      : encodingCanvas(width, height)?.getContext('2d');
    if (!context) return null;
    let row = 0;
    for (const band of this.bands()) {
      const pixels = context.createImageData(width, band.length / 4 / width);
      pixels.data.set(band);
      context.putImageData(pixels, 0, row);
      row += pixels.height;
      yield;
    }
    const { canvas } = context;
    const bytes =
      'toDataURL' in canvas
        ? bytesOfDataUrl(canvas.toDataURL(type, QUALITY))
        : yield* waitFor(canvas.convertToBlob({ type, quality: QUALITY }).then(readFile));
    const file = imageFileOf(bytes);
    return file?.type === type ? file : null;
  }

  /** The part as several, from the top. Opaque ones overlap, by enough that no seam shows in a small view. */
  *strips(count: number): Chore<ShownPart[]> {
    const [x, y, width, height] = this.crop;
    const step = Math.ceil(height / count);
    const isOpaque = this.file?.type === 'image/jpeg' || (yield* this.#isOpaque());
    const overlap = isOpaque ? Math.min(Math.ceil(this.picture.height / 128), step >> 2) : 0;
    return Array.from({ length: Math.ceil(height / step) }, (_, index) => {
      const crop = overlapOf(this.crop, [x, y + index * step, width, step + overlap]);
      const hidden = this.hidden.filter(([, row]) => row >= crop[1] && row < crop[1] + crop[3]);
      return new ShownPart(this.picture, this.toPage, crop, hidden, this.canWait, this.file);
    });
  }

  *#isOpaque(): Chore<boolean> {
    for (const band of this.bands()) {
      for (let at = 3; at < band.length; at += 4) if (band[at] !== 255) return false;
      yield;
    }
    return true;
  }

  /** A canvas would decode an image element on the page's thread, and perhaps again for each band. */
  *#decoded(picture: Picture): Chore<ShownPart> {
    const { file } = this;
    const isElement = 'source' in picture && 'localName' in picture.source;
    const blob = isElement && file && new Blob([file.bytes], { type: file.type });
    const bitmap = blob && (yield* waitFor(createImageBitmap(blob).catch(() => null)));
    const decoded = bitmap ? { width: picture.width, height: picture.height, source: bitmap } : picture;
    return new ShownPart(decoded, this.toPage, this.crop, this.hidden, true, file);
  }
}
