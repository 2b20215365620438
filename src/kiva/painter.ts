/**
 * The seam between a `GraphicsContext` and a back end. The context holds the state, the path and the matrix,
 * checks every argument, and hands a painter only what would show.
 *
 * Geometry arrives in page coordinates: y up, the CTM already applied. A painter still needs `state.ctm` to
 * shape a stroke. It must copy what it keeps of a path, points or the state, because the context reuses them.
 */

import type { Font } from '../traits/index.js';
import { IDENTITY_MATRIX, invertMatrix, isUniform, scaleOf, type AffineMatrix, type Rect } from './affine.js';
import type { Clip, FillRule, GraphicsState, TextAlign } from './graphics-state.js';
import type { Picture } from './images/picture.js';
import type { Segments } from './paths/segments.js';

/** Which of the fill and the stroke to paint. The stroke goes over the fill. */
export interface Ink {
  readonly fill: FillRule | null;
  readonly stroke: boolean;
}

/** One line of text. */
export interface TextRun {
  readonly text: string;
  readonly font: Font;
  /** Added after each character. */
  readonly spacing: number;
  /** To the page from the space in which the baseline starts at the origin and runs along x. */
  readonly matrix: AffineMatrix;
  /** The part of the line that must stay in place if a viewer's font has other widths, and how far along that is. */
  readonly anchor?: { readonly align: TextAlign; readonly x: number };
}

/** The size of what is painted on. */
export type Page = Pick<Painter, 'width' | 'height'>;

export type PaintState = Readonly<GraphicsState>;

export interface Painter {
  readonly format: string;
  readonly width: number;
  readonly height: number;

  path(path: Segments, ink: Ink, state: PaintState): void;
  /** A quicker way to paint a rectangle under `state.ctm`. It gives false to be sent a path instead. */
  rect?(rect: Rect, ink: Ink, state: PaintState): boolean;
  /**
   * Paints `path`, which lies around the origin, at each of the flat `points` in turn. They are the only
   * geometry to which `state.ctm` is yet to be applied, and may be NaN or infinite. There is no gradient.
   */
  stamp(path: Segments, points: Float64Array, ink: Ink, state: PaintState): void;
  /** With no ink, the text is invisible, but can be selected where the format allows. */
  text(run: TextRun, ink: Ink, state: PaintState): void;
  /** `matrix` takes the unit square, with the image's top left corner at the origin, to the page. */
  image(picture: Picture, matrix: AffineMatrix, state: PaintState): void;
  /** Erases the unit square under `matrix`. */
  clear(matrix: AffineMatrix, state: PaintState): void;

  /** What is painted until the matching `endGroup` is blended as one picture. */
  beginGroup?(): void;
  endGroup?(alpha: number): void;

  /** `restoreState` went back to a wider clip. */
  unclip?(clip: Clip | null): void;
  beginPage?(): void;
  endPage?(): void;
  flush?(): void;
}

/** Coordinates in which a stroke is as wide one way as another. */
export interface PenSpace {
  readonly toPage: AffineMatrix;
  readonly fromPage: AffineMatrix;
  /** What the line width and the dashes are multiplied by. */
  readonly scale: number;
}

/** The page itself, unless the CTM stretches or shears. */
export function penSpaceOf(ctm: AffineMatrix): PenSpace {
  const scale = scaleOf(ctm);
  if (!isUniform(ctm)) {
    const toPage = [ctm[0] / scale, ctm[1] / scale, ctm[2] / scale, ctm[3] / scale, 0, 0] as const;
    const fromPage = invertMatrix(toPage);
    if (fromPage) return { toPage, fromPage, scale };
  }
  return { toPage: IDENTITY_MATRIX, fromPage: IDENTITY_MATRIX, scale };
}

/** The most that a stroke can reach beyond its path, on the page. */
export function strokeReach({ ctm, lineWidth, line }: PaintState): number {
  const stretch = isUniform(ctm) ? scaleOf(ctm) : Math.hypot(ctm[0], ctm[1], ctm[2], ctm[3]);
  return (lineWidth / 2) * stretch * Math.max(Math.SQRT2, line.join === 'miter' ? line.miterLimit : 0);
}

/** Calls `visit` with the place on the page of each finite point. */
export function forEachPoint(points: Float64Array, m: AffineMatrix, visit: (x: number, y: number) => void): void {
  for (let at = 0; at < points.length; at += 2) {
    const u = points[at] as number;
    const v = points[at + 1] as number;
    const x = m[0] * u + m[2] * v + m[4];
    const y = m[1] * u + m[3] * v + m[5];
    if (Number.isFinite(x + y)) visit(x, y);
  }
}
