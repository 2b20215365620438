import { multiplyMatrices, type AffineMatrix, type Rect } from '../affine.js';
import { outlineOfRun } from '../fonts/trace-text.js';
import type { Clip } from '../graphics-state.js';
import { sourceOf, type Picture } from '../images/picture.js';
import type { Ink, Painter, PaintState, TextRun } from '../painter.js';
import type { Segments } from '../paths/segments.js';
import type { Context2d } from '../platform.js';
import { paintPath } from './canvas-path.js';
import { paintStamps, strokeThinned } from './canvas-points.js';
import { CanvasSurface } from './canvas-surface.js';
import { paintText } from './canvas-text.js';
import { traceHardFill } from './hard-edges.js';
import { FAR, nearClip, nearParts } from './near-page.js';

/** Rounding errors must not turn an edge between two pixels into one that cuts through them. */
function snap(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-6 ? whole : value;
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

  get toPixels(): AffineMatrix {
    return [this.pixelScale, 0, 0, -this.pixelScale, 0, this.#surface.height];
  }

  /** Call this before each painting, and before reading `toPixels`. */
  prepare(state: PaintState): CanvasSurface {
    this.#surface.prepare(state, this.#applyClip);
    return this.#surface;
  }

  readonly #applyClip = ({ shape, antialias }: Clip): void => {
    const { context } = this;
    const rule = 'text' in shape ? 'nonzero' : shape.rule;
    const path = nearClip('text' in shape ? outlineOfRun(shape.text) : shape.path, this);
    if (!antialias) {
      traceHardFill(this.#surface, path, rule, this.toPixels);
      context.clip();
      return;
    }
    this.#surface.useTransform();
    context.beginPath();
    path.trace(
      {
        moveTo: (x, y) => context.moveTo(snap(x), snap(y)),
        lineTo: (x, y) => context.lineTo(snap(x), snap(y)),
        bezierCurveTo: (...numbers) => context.bezierCurveTo(...numbers),
        closePath: () => context.closePath(),
      },
      this.toPixels,
    );
    context.clip(rule);
  };

  path(path: Segments, ink: Ink, state: PaintState): void {
    if (!ink.fill && strokeThinned(this, path, state)) return;
    const surface = this.prepare(state);
    for (const [near, part] of nearParts(path, ink, state, this)) paintPath(surface, near, part, state, this.toPixels);
  }

  rect(rect: Rect, ink: Ink, state: PaintState): boolean {
    const m = state.ctm;
    if (m[1] !== 0 || m[2] !== 0 || (ink.fill && state.gradient) || !state.quality.antialias) return false;
    if (ink.stroke && (Math.abs(m[0]) !== Math.abs(m[3]) || state.line.dash.length > 0)) return false;
    const surface = this.prepare(state);
    const { context, pixelScale } = this;
    const x = (m[0] * rect[0] + m[4]) * pixelScale;
    const y = surface.height - (m[3] * (rect[1] + rect[3]) + m[5]) * pixelScale;
    const width = m[0] * rect[2] * pixelScale;
    const height = m[3] * rect[3] * pixelScale;
    if (Math.abs(width) + Math.abs(height) > FAR) return false;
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
    paintStamps(this, path, points, ink, state);
  }

  text(run: TextRun, ink: Ink, state: PaintState): void {
    paintText(this, run, ink, state);
  }

  image(picture: Picture, matrix: AffineMatrix, state: PaintState): void {
    const source = sourceOf(picture);
    const { interpolation } = state.quality;
    this.prepare(state);
    this.context.imageSmoothingEnabled = interpolation !== 'nearest';
    this.context.imageSmoothingQuality = interpolation === 'bilinear' ? 'low' : 'high';
    this.context.drawImage(source, ...this.#place(matrix, picture.width, picture.height));
    // While smoothing is off, Firefox does not antialias fillRect either.
    this.context.imageSmoothingEnabled = true;
  }

  clear(matrix: AffineMatrix, state: PaintState): void {
    this.prepare(state);
    this.context.clearRect(...this.#place(matrix, 1, 1));
  }

  /** Sets a transform, and gives the rectangle that it takes to the unit square under `matrix`. */
  #place(matrix: AffineMatrix, width: number, height: number): Rect {
    const [a, b, c, d, x, y] = multiplyMatrices(this.toPixels, matrix);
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
