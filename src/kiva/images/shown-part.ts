/**
 * The part of an image that shows on a page. A file holds no more than that: it is smaller, and what was cropped
 * away cannot be got out of it.
 */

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
import { hasCanvas } from '../fonts/measure.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import { clipSteps, type ClipShape } from '../graphics-state.js';
import type { Page, PaintState } from '../painter.js';
import { rectPath } from '../paths/path-builder.js';
import { strokePieces } from '../paths/stroke-pieces.js';
import { subpathsOf, type Subpath } from '../paths/subpaths.js';
import { encodingCanvas } from '../platform.js';
import { bytesOfDataUrl } from './bytes.js';
import { EncodedImage } from './encoded-image.js';
import { imageFileOf, type ImageFile } from './image-file.js';
import { fileOf } from './origin.js';
import { bytesOf, putPixels, type Picture } from './picture.js';

/** Pixels this near to a slanted or curved edge are kept, since smoothing and JPEG's blocks reach across it. */
const FRINGE = 4;
const QUALITY = 0.92;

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
  readonly #type: string | undefined;

  private constructor(
    private readonly picture: Picture,
    /** From the image's pixels to the page. */
    private readonly toPage: AffineMatrix,
    /** In the image's pixels. */
    readonly crop: Rect,
    private readonly hidden: ReturnType<typeof hiddenRuns>,
  ) {
    const file = 'source' in picture ? fileOf(picture.source) : null;
    const isWhole = hidden.length === 0 && crop[2] === picture.width && crop[3] === picture.height;
    [this.original, this.#type] = [isWhole ? file : null, file?.type];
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

  /** As RGBA. */
  pixels(): Uint8ClampedArray {
    const [left, top, width] = this.crop;
    const bytes = bytesOf(this.picture, this.crop);
    for (const [x, y, length] of this.hidden) {
      const at = ((y - top) * width + x - left) * 4;
      bytes.fill(0, at, at + length * 4);
    }
    return bytes;
  }

  /** The part in the image's own encoding, if that is one of `types` and the platform can write it. */
  encodedAs(...types: string[]): ImageFile | null {
    const type = this.#type ?? '';
    if (!types.includes(type)) return null;
    if (this.original) return this.original;
    const canvas = encodingCanvas(this.crop[2], this.crop[3]);
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return null;
    putPixels(context, this.pixels());
    const file = imageFileOf(bytesOfDataUrl(canvas.toDataURL(type, QUALITY)));
    return file?.type === type ? file : null;
  }

  /** The part as several, from the top. Opaque ones overlap, by enough that no seam shows in a small view. */
  strips(count: number): ShownPart[] {
    const [x, y, width, height] = this.crop;
    const step = Math.ceil(height / count);
    const isOpaque = this.#type === 'image/jpeg' || this.pixels().every((byte, at) => byte === 255 || at % 4 < 3);
    const overlap = isOpaque ? Math.min(Math.ceil(this.picture.height / 128), step >> 2) : 0;
    return Array.from({ length: Math.ceil(height / step) }, (_, index) => {
      const crop = overlapOf(this.crop, [x, y + index * step, width, step + overlap]);
      const hidden = this.hidden.filter(([, row]) => row >= crop[1] && row < crop[1] + crop[3]);
      return new ShownPart(this.picture, this.toPage, crop, hidden);
    });
  }
}
