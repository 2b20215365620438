import { Color } from '../../traits/index.js';
import {
  IDENTITY_MATRIX,
  invertMatrix,
  multiplyMatrices,
  overlapOf,
  scaleOf,
  transformRect,
  type AffineMatrix,
  type Rect,
} from '../affine.js';
import { fontScale } from '../fonts/canvas-font.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import { gradientIn } from '../gradient.js';
import { GraphicsState, type Clip } from '../graphics-state.js';
import { sourceOf, type Picture } from '../images.js';
import {
  forEachPoint,
  penSpaceOf,
  strokeReach,
  type Ink,
  type Painter,
  type PaintState,
  type TextRun,
} from '../painter.js';
import type { Segments } from '../paths/segments.js';
import type { Context2d } from '../platform.js';
import { CanvasSurface } from './canvas-surface.js';
import { stampLayer } from './stamp-layer.js';
import { traceThinned } from './thin-polyline.js';

/** Below these sizes, the tuned paths cost more than they save. */
const FEWEST_POINTS_TO_THIN = 10_000;
const FEWEST_STAMPS = 2000;
const MOST_PIXELS_PER_STAMP = 200;
/** In pixels, with room for mitres. A canvas fills a larger shape faster than a loop can. */
const LARGEST_SPRITE = 72 * 72;

/** Rounding errors must not turn an edge between two pixels into one that cuts through them. */
function snap(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-6 ? whole : value;
}

function wholePixels([x, y, width, height]: Rect, margin: number): Rect {
  const [left, top] = [Math.floor(x - margin), Math.floor(y - margin)];
  return [left, top, Math.ceil(x + width + margin) - left, Math.ceil(y + height + margin) - top];
}

/**
 * Paints a path that `toPixels` takes to the canvas. Points are transformed here, in double precision, and
 * the canvas's own transform is set only to shape a gradient or a stretched stroke.
 */
function paintPath(surface: CanvasSurface, path: Segments, ink: Ink, state: PaintState, toPixels: AffineMatrix): void {
  const { context } = surface;
  const trace = (space = IDENTITY_MATRIX, fromPage: AffineMatrix | null = toPixels) => {
    surface.useTransform(space);
    context.beginPath();
    if (fromPage) path.trace(context, fromPage);
  };
  const { gradient } = state;
  if (ink.fill) {
    if (gradient) {
      trace(multiplyMatrices(toPixels, gradient.matrix), invertMatrix(gradient.matrix));
      surface.useGradient(gradient);
    } else {
      trace();
      surface.useFill(state.fillColor);
    }
    context.fill(ink.fill);
  }
  if (ink.stroke) {
    const { toPage, fromPage, scale } = penSpaceOf(state.ctm);
    const isRound = toPage === IDENTITY_MATRIX;
    if (!isRound) trace(multiplyMatrices(toPixels, toPage), fromPage);
    else if (!ink.fill || gradient) trace();
    surface.useStroke(state, isRound ? scale * toPixels[0] : scale);
    context.stroke();
  }
}

export class CanvasPainter implements Painter {
  readonly format = 'rgba32';
  readonly #surface: CanvasSurface;

  constructor(
    readonly context: Context2d,
    readonly pixelScale: number,
  ) {
    this.#surface = CanvasSurface.of(context);
  }

  get width(): number {
    return this.context.canvas.width / this.pixelScale;
  }

  get height(): number {
    return this.context.canvas.height / this.pixelScale;
  }

  get #toPixels(): AffineMatrix {
    return [this.pixelScale, 0, 0, -this.pixelScale, 0, this.#surface.height];
  }

  #prepare(state: PaintState): CanvasSurface {
    this.#surface.prepare(state, this.#applyClip);
    return this.#surface;
  }

  readonly #applyClip = ({ shape }: Clip): void => {
    const { context } = this;
    const { path, rule } = 'text' in shape ? { path: outlineOfRun(shape.text), rule: 'nonzero' as const } : shape;
    this.#surface.useTransform();
    context.beginPath();
    path.trace(
      {
        moveTo: (x, y) => context.moveTo(snap(x), snap(y)),
        lineTo: (x, y) => context.lineTo(snap(x), snap(y)),
        bezierCurveTo: (...numbers) => context.bezierCurveTo(...numbers),
        closePath: () => context.closePath(),
      },
      this.#toPixels,
    );
    context.clip(rule);
  };

  path(path: Segments, ink: Ink, state: PaintState): void {
    const surface = this.#prepare(state);
    if (ink.fill || path.length < FEWEST_POINTS_TO_THIN || !this.#strokeThinned(path, state)) {
      paintPath(surface, path, ink, state, this.#toPixels);
    }
  }

  #strokeThinned(path: Segments, state: PaintState): boolean {
    const { toPage, scale } = penSpaceOf(state.ctm);
    const { context, pixelScale } = this;
    const polyline = state.line.dash.length === 0 && path.polyline;
    if (!polyline) return false;
    const width = state.lineWidth * scale * pixelScale;
    const isOpaque = state.alpha * state.strokeColor.alpha === 1;
    const retraces = width > 1 ? 0 : isOpaque ? Math.ceil(1 / width ** 2) : Infinity;
    const margin = Math.ceil(strokeReach(state) * pixelScale) + 2;
    this.#surface.useTransform();
    context.beginPath();
    traceThinned(context, polyline, {
      toPixels: this.#toPixels,
      left: -margin,
      right: context.canvas.width + margin,
      retraces,
    });
    if (toPage !== IDENTITY_MATRIX) this.#surface.useTransform([toPage[0], -toPage[1], toPage[2], -toPage[3], 0, 0]);
    this.#surface.useStroke(state, scale * pixelScale);
    context.stroke();
    return true;
  }

  rect(rect: Rect, ink: Ink, state: PaintState): boolean {
    const m = state.ctm;
    if (m[1] !== 0 || m[2] !== 0 || (ink.fill && state.gradient)) return false;
    if (ink.stroke && (Math.abs(m[0]) !== Math.abs(m[3]) || state.line.dash.length > 0)) return false;
    const surface = this.#prepare(state);
    const { context, pixelScale } = this;
    const x = (m[0] * rect[0] + m[4]) * pixelScale;
    const y = surface.height - (m[3] * (rect[1] + rect[3]) + m[5]) * pixelScale;
    const width = m[0] * rect[2] * pixelScale;
    const height = m[3] * rect[3] * pixelScale;
    surface.useTransform();
    if (ink.fill) {
      surface.useFill(state.fillColor);
      context.fillRect(x, y, width, height);
    }
    if (ink.stroke) {
      surface.useStroke(state, Math.abs(m[0]) * pixelScale);
      context.strokeRect(x, y, width, height);
    }
    return true;
  }

  stamp(path: Segments, points: Float64Array, ink: Ink, state: PaintState): void {
    const surface = this.#prepare(state);
    const { context, pixelScale } = this;
    const at = (x: number, y: number): AffineMatrix => [pixelScale, 0, 0, -pixelScale, x, y];
    const toPixels = multiplyMatrices(this.#toPixels, state.ctm);
    const box = wholePixels(path.bounds(at(0, 0)) as Rect, (ink.stroke ? strokeReach(state) * pixelScale : 0) + 2);
    const canvas = [0, 0, context.canvas.width, context.canvas.height] as const;
    const area = state.clip
      ? overlapOf(wholePixels(transformRect(this.#toPixels, state.clip.bounds), 0), canvas)
      : canvas;
    if (area[2] * area[3] === 0) return;

    // The choice must not depend on the clip: repainting a part has to give the pixels of the whole.
    const count = points.length / 2;
    const isWorthIt = count >= Math.max(FEWEST_STAMPS, (canvas[2] * canvas[3]) / MOST_PIXELS_PER_STAMP);
    if (isWorthIt && box[2] * box[3] <= LARGEST_SPRITE) {
      const black = Color.shared('black');
      const mask = Object.assign(new GraphicsState().copyFrom(state), { fillColor: black, strokeColor: black });
      const paint = (sprites: Context2d, part: Ink, x: number, y: number) => {
        paintPath(CanvasSurface.of(sprites), path, part, mask, at(x, y));
      };
      const layer = stampLayer({ paint, box, area, points, toPixels, ink, state });
      if (layer) {
        surface.useTransform();
        context.globalAlpha = 1;
        context.drawImage(layer, area[0], area[1]);
        context.globalAlpha = state.alpha;
        return;
      }
    }
    const [left, top] = [area[0] - box[0] - box[2], area[1] - box[1] - box[3]];
    const [right, bottom] = [left + area[2] + box[2], top + area[3] + box[3]];
    forEachPoint(points, toPixels, (x, y) => {
      if (x > left && x < right && y > top && y < bottom) paintPath(surface, path, ink, state, at(x, y));
    });
  }

  text(run: TextRun, ink: Ink, state: PaintState): void {
    const surface = this.#prepare(state);
    const scale = fontScale(run.font);
    const toPage = multiplyMatrices(run.matrix, [scale, 0, 0, -scale, 0, 0]);
    // A canvas lays a gradient out in the text's own coordinates.
    const gradient = ink.fill && state.gradient && gradientIn(state.gradient, toPage);
    const needsOutline = ink.fill && state.gradient && !gradient;
    if (needsOutline) paintPath(surface, outlineOfRun(run), { ...ink, stroke: false }, state, this.#toPixels);
    surface.useTransform(multiplyMatrices(this.#toPixels, toPage));
    surface.useFont(run.font, run.spacing);
    if (ink.fill && !needsOutline) {
      if (gradient) surface.useGradient(gradient);
      else surface.useFill(state.fillColor);
      this.context.fillText(run.text, 0, 0);
    }
    if (ink.stroke) {
      surface.useStroke(state, scaleOf(state.ctm) / scaleOf(toPage));
      this.context.strokeText(run.text, 0, 0);
    }
  }

  image(picture: Picture, matrix: AffineMatrix, state: PaintState): void {
    const source = sourceOf(picture);
    const { interpolation } = state.quality;
    this.#prepare(state);
    this.context.imageSmoothingEnabled = interpolation !== 'nearest';
    this.context.imageSmoothingQuality = interpolation === 'bilinear' ? 'low' : 'high';
    this.context.drawImage(source, ...this.#place(matrix, picture.width, picture.height));
    // While smoothing is off, Firefox does not antialias fillRect either.
    this.context.imageSmoothingEnabled = true;
  }

  clear(matrix: AffineMatrix, state: PaintState): void {
    this.#prepare(state);
    this.context.clearRect(...this.#place(matrix, 1, 1));
  }

  /** Sets a transform, and gives the rectangle that it takes to the unit square under `matrix`. */
  #place(matrix: AffineMatrix, width: number, height: number): Rect {
    const [a, b, c, d, x, y] = multiplyMatrices(this.#toPixels, matrix);
    if (b === 0 && c === 0 && a > 0 && d > 0) {
      this.#surface.useTransform();
      return [snap(x), snap(y), snap(a), snap(d)];
    }
    this.#surface.useTransform([a / width, b / width, c / height, d / height, x, y]);
    return [0, 0, width, height];
  }

  unclip(clip: Clip | null): void {
    this.#surface.unclip(clip);
  }

  flush(): void {
    this.#surface.release();
  }
}
