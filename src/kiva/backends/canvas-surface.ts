import type { Color, Font } from '../../traits/index.js';
import { IDENTITY_MATRIX, type AffineMatrix } from '../affine.js';
import { canvasGradient, type Gradient } from '../gradient.js';
import { clipSteps, type Clip, type LineStyle } from '../graphics-state.js';
import type { PaintState } from '../painter.js';
import type { Context2d } from '../platform.js';

/** A canvas that is resized or lost forgets its settings. It never has this limit from Kiva, which shows when. */
const RESET_MITER_LIMIT = 10;
const OWN_MITER_LIMIT = 10.001;

const surfaces = new WeakMap<Context2d, CanvasSurface>();

/**
 * A 2D context, and a record of its settings, so that only those that change are sent to it. Its own
 * `save` and `restore` are used for clips alone. Graphics contexts on one canvas share the record.
 */
export class CanvasSurface {
  /** In pixels. Reading it from the canvas for each shape would cost too much. */
  height = 0;
  /** How the context is set up for text, and under which version of the usable fonts. */
  text: { readonly font: Font; readonly spacing: number; readonly version: number } | null = null;
  /** The clip steps in force, outermost first, each inside a `save`. */
  #clips: Clip[] = [];
  #clip: Clip | null = null;
  #isKnown = false;
  #transform: AffineMatrix | null = null;
  #alpha = NaN;
  #fill: Color | null = null;
  #stroke: Color | null = null;
  #lineWidth = NaN;
  #line: LineStyle | null = null;
  #dashScale = NaN;

  private constructor(readonly context: Context2d) {}

  static of(context: Context2d): CanvasSurface {
    let surface = surfaces.get(context);
    if (!surface) surfaces.set(context, (surface = new CanvasSurface(context)));
    surface.#isKnown = false;
    return surface;
  }

  /** Call this before each painting. `applyClip` clips the context to one step. */
  prepare(state: PaintState, applyClip: (clip: Clip) => void): void {
    if (!this.#isKnown || this.context.miterLimit === RESET_MITER_LIMIT) {
      this.unclip(null);
      this.#forget();
    }
    if (state.clip !== this.#clip) {
      this.unclip(state.clip);
      for (const step of clipSteps(state.clip).slice(this.#clips.length)) {
        this.context.save();
        this.#clips.push((this.#clip = step));
        applyClip(step);
      }
    }
    if (state.alpha !== this.#alpha) this.context.globalAlpha = this.#alpha = state.alpha;
  }

  /** Lifts the clip steps that are no part of `clip`. */
  unclip(clip: Clip | null): void {
    const wanted = clipSteps(clip);
    const count = this.#clips.length;
    if (count > 0 && this.context.miterLimit === RESET_MITER_LIMIT) wanted.length = 0;
    while (this.#clips.length > 0 && this.#clips.at(-1) !== wanted[this.#clips.length - 1]) {
      this.#clips.pop();
      this.context.restore();
    }
    this.#clip = this.#clips.at(-1) ?? null;
    if (this.#clips.length < count) this.#forget();
  }

  /** Hands the context back to other code, which may change anything. */
  release(): void {
    this.unclip(null);
    this.context.resetTransform();
    this.context.globalAlpha = 1;
    this.#isKnown = false;
  }

  #forget(): void {
    this.#transform = this.#fill = this.#stroke = this.#line = this.text = null;
    this.#alpha = this.#lineWidth = NaN;
    this.context.miterLimit = OWN_MITER_LIMIT;
    this.height = this.context.canvas.height;
    this.#isKnown = true;
  }

  useTransform(matrix = IDENTITY_MATRIX): void {
    if (matrix !== this.#transform) this.context.setTransform(...(this.#transform = matrix));
  }

  useFill(color: Color): void {
    if (color !== this.#fill) this.context.fillStyle = (this.#fill = color).toCss();
  }

  /** The gradient lies in the coordinates of whatever transform is in force when it fills. */
  useGradient(gradient: Gradient): void {
    this.context.fillStyle = canvasGradient(this.context, gradient);
    this.#fill = null;
  }

  /** `scale` multiplies the width and the dashes. */
  useStroke({ strokeColor, lineWidth, line }: PaintState, scale: number): void {
    const { context } = this;
    if (strokeColor !== this.#stroke) context.strokeStyle = (this.#stroke = strokeColor).toCss();
    if (lineWidth * scale !== this.#lineWidth) context.lineWidth = this.#lineWidth = lineWidth * scale;
    if (line === this.#line && (line.dash.length === 0 || scale === this.#dashScale)) return;
    context.lineCap = line.cap;
    context.lineJoin = line.join;
    context.miterLimit = Math.fround(line.miterLimit) === RESET_MITER_LIMIT ? OWN_MITER_LIMIT : line.miterLimit;
    context.setLineDash(line.dash.map((length) => length * scale));
    context.lineDashOffset = line.dashPhase * scale;
    this.#line = line;
    this.#dashScale = scale;
  }
}
