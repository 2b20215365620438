import { Color, Font, type ColorLike, type FontLike } from '../traits/index.js';
import {
  checkMatrix,
  IDENTITY_MATRIX,
  multiplyMatrices,
  overlapOf,
  rotationMatrix,
  scaleOf,
  transformRect,
  type AffineMatrix,
  type Point,
  type Rect,
} from './affine.js';
import { checkChoice, checkNumber, refusal } from './errors.js';
import { makeGradient, type GradientSpread, type GradientStop, type GradientUnits } from './gradient.js';
import {
  GraphicsState,
  IMAGE_INTERPOLATIONS,
  LINE_CAPS,
  LINE_JOINS,
  TEXT_DRAWING_MODES,
  type ClipShape,
  type FillRule,
  type ImageInterpolation,
  type LineCap,
  type LineJoin,
  type TextAlign,
  type TextDrawingMode,
  type YAxis,
} from './graphics-state.js';
import type { PaintState } from './painter.js';
import { addRect, PathBuilder } from './paths/path-builder.js';
import { flatten, rectOf, type RectArgs, type Rects } from './paths/points.js';
import { Segments } from './paths/segments.js';

type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** The half of a `GraphicsContext` that paints nothing: its settings, matrix and clip, and the stack that saves them. */
export abstract class GraphicsSettings extends PathBuilder {
  /** The state at each depth of saving. Those deeper than `#depth` wait to be used again. */
  readonly #states = [new GraphicsState()];
  #state = this.#states[0] as GraphicsState;
  #depth = 0;
  /** The depth of the innermost `withState`. */
  #floor = 0;

  /** @internal */
  protected get state(): PaintState {
    return this.#state;
  }

  /** @internal */
  protected abstract clipWidened(): void;

  // Saving and restoring

  /** Saves every setting, the matrix and the clip. The current path is not part of the state. */
  saveState(): void {
    this.#state = (this.#states[++this.#depth] ??= new GraphicsState()).copyFrom(this.#state);
  }

  /** Goes back to the last saved state. It does nothing if there is none since the innermost `withState`. */
  restoreState(): void {
    if (this.#depth > this.#floor) this.#restoreTo(this.#depth - 1);
  }

  /** Calls `draw`, and puts the state back whatever it does. If it throws, the current path is emptied too. */
  withState<Result>(draw: () => Result): Result {
    const depth = this.#depth;
    const floor = this.#floor;
    this.saveState();
    this.#floor = depth + 1;
    try {
      return draw();
    } catch (error) {
      this.beginPath();
      throw error;
    } finally {
      this.#floor = floor;
      this.#restoreTo(depth);
    }
  }

  #restoreTo(depth: number): void {
    const { clip } = this.#state;
    this.#state = this.#states[(this.#depth = depth)] as GraphicsState;
    if (clip !== this.#state.clip) this.clipWidened();
  }

  // Colours and lines

  /** Sets the colour of fills and text, in place of any gradient. */
  setFillColor(color: ColorLike): void {
    this.#state.fillColor = Color.shared(color);
    this.#state.gradient = null;
  }

  getFillColor(): Rgba {
    return this.#state.fillColor.rgba;
  }

  setStrokeColor(color: ColorLike): void {
    this.#state.strokeColor = Color.shared(color);
  }

  getStrokeColor(): Rgba {
    return this.#state.strokeColor.rgba;
  }

  /** Fills with a gradient from one point to another, until the next `setFillColor`. */
  linearGradient(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    stops: readonly GradientStop[],
    spread: GradientSpread = 'pad',
    units: GradientUnits = 'userSpaceOnUse',
  ): void {
    const shape = { start: [x1, y1], end: [x2, y2], radius: null, matrix: this.ctm } as const;
    this.#state.gradient = makeGradient(shape, stops, spread, units);
  }

  /** Fills with a gradient from the focus `(fx, fy)` out to a circle, until the next `setFillColor`. */
  radialGradient(
    cx: number,
    cy: number,
    radius: number,
    fx: number,
    fy: number,
    stops: readonly GradientStop[],
    spread: GradientSpread = 'pad',
    units: GradientUnits = 'userSpaceOnUse',
  ): void {
    const shape = { start: [fx, fy], end: [cx, cy], radius, matrix: this.ctm } as const;
    this.#state.gradient = makeGradient(shape, stops, spread, units);
  }

  /** Sets an opacity that multiplies that of every colour and image. */
  setAlpha(alpha: number): void {
    this.#state.alpha = checkNumber('Alpha', alpha, 0, 1);
  }

  getAlpha(): number {
    return this.#state.alpha;
  }

  /** The width is scaled by the matrix in force when the path is stroked. A width of 0 draws nothing. */
  setLineWidth(width: number): void {
    this.#state.lineWidth = checkNumber('A line width', width, 0) * this.#state.penScale;
  }

  /**
   * Has the line width, and the widths and dashes that are set from now on, count in units of the page.
   * @internal
   */
  usePagePen(): void {
    this.#state.penScale = 1 / (scaleOf(this.ctm) || 1);
    this.setLineWidth(1);
  }

  /**
   * The width that a line is given for each unit asked for.
   * @internal
   */
  get penScale(): number {
    return this.#state.penScale;
  }

  setLineJoin(join: LineJoin): void {
    const { line } = this.#state;
    if (join !== line.join) this.#state.line = { ...line, join: checkChoice('A line join', LINE_JOINS, join) };
  }

  setLineCap(cap: LineCap): void {
    const { line } = this.#state;
    if (cap !== line.cap) this.#state.line = { ...line, cap: checkChoice('A line cap', LINE_CAPS, cap) };
  }

  /** A mitre longer than this many line widths is drawn as a bevel. */
  setMiterLimit(limit: number): void {
    this.#state.line = { ...this.#state.line, miterLimit: Math.max(1, checkNumber('A miter limit', limit, 0)) };
  }

  /** Sets the lengths of dashes and gaps in turn, and how far into them a line starts. `null` is solid. */
  setLineDash(pattern: ArrayLike<number> | null, phase = 0): void {
    if (typeof pattern !== 'object') throw refusal('A dash pattern', 'a list of lengths, or null', pattern);
    if (!pattern?.length && this.#state.line.dash.length === 0) return;
    const { penScale } = this.#state;
    const lengths = Array.from(pattern ?? [], (length) => checkNumber("A dash's length", length, 0) * penScale);
    const dash = lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
    const period = dash.reduce((sum, length) => sum + length, 0);
    const dashPhase = (((checkNumber("A dash's phase", phase) * penScale) % period) + period) % period;
    this.#state.line = { ...this.#state.line, ...(period > 0 ? { dash, dashPhase } : { dash: [], dashPhase: 0 }) };
  }

  /** With `false`, a shape or a clip takes each pixel whole or not at all. Text and images stay smooth. */
  setAntialias(antialias: boolean): void {
    this.#state.quality = { ...this.#state.quality, antialias };
  }

  getAntialias(): boolean {
    return this.#state.quality.antialias;
  }

  /** Has no effect: every back end keeps curves as curves, and draws them to within a pixel. */
  setFlatness(flatness: number): void {
    checkNumber('Flatness', flatness, 0);
  }

  setImageInterpolation(method: ImageInterpolation): void {
    const interpolation = checkChoice('An image interpolation', IMAGE_INTERPOLATIONS, method);
    this.#state.quality = { ...this.#state.quality, interpolation };
  }

  getImageInterpolation(): ImageInterpolation {
    return this.#state.quality.interpolation;
  }

  // The current transformation matrix

  /** @internal */
  protected override get ctm(): AffineMatrix {
    return this.#state.ctm;
  }

  translateCtm(x: number, y: number): void {
    this.#concat([1, 0, 0, 1, checkNumber('A translation', x), checkNumber('A translation', y)]);
  }

  scaleCtm(x: number, y = x): void {
    this.#concat([checkNumber('A scale', x), 0, 0, checkNumber('A scale', y), 0, 0]);
  }

  rotateCtm(angle: number): void {
    this.#concat(rotationMatrix(checkNumber('An angle', angle)));
  }

  /** Applies `matrix` to what is drawn, before the matrix already in force. */
  concatCtm(matrix: AffineMatrix): void {
    this.#concat(checkMatrix(matrix));
  }

  /** The identity is the page itself: `pixelScale` and the direction of y are no part of the matrix. */
  setCtm(matrix: AffineMatrix): void {
    const state = this.#state;
    const [a, b, c, d] = (state.ctm = checkMatrix(matrix));
    // A component that leaves its scene's frame for the page's has y up there.
    state.isYDown = state.yAxis === 'down' && a * d < b * c;
  }

  getCtm(): AffineMatrix {
    return [...this.#state.ctm];
  }

  /** `'down'` in a scene whose y grows downwards. Text, images and markers are upright either way. */
  getYAxis(): YAxis {
    return this.#state.isYDown ? 'down' : 'up';
  }

  /**
   * Says which way the matrix has y grow. It does not change the matrix.
   * @internal
   */
  setYDown(isYDown: boolean): void {
    Object.assign(this.#state, { isYDown, yAxis: isYDown ? 'down' : 'up' });
  }

  #concat(matrix: AffineMatrix): void {
    this.#state.ctm = multiplyMatrices(this.#state.ctm, matrix);
  }

  // Clipping. Each call narrows the clip, and only restoring a state widens it.

  clipToRect(...rect: RectArgs): void {
    this.clipToRects([rectOf(rect)]);
  }

  /** Clips to the union of the rectangles. */
  clipToRects(rects: Rects): void {
    const flat = flatten(rects, 4);
    const path = new Segments();
    for (let at = 0; at < flat.length; at += 4) {
      // All must wind the same way, or overlaps would cancel.
      addRect(path, this.ctm, ...transformRect(IDENTITY_MATRIX, flat.subarray(at, at + 4) as unknown as Rect));
    }
    this.narrowClip({ path, rule: 'nonzero' }, path.bounds());
  }

  /** Clips to the current path, and empties it. */
  clip(): void {
    this.#clipToPath('nonzero');
  }

  /** Clips to the current path by the even-odd rule, and empties it. */
  evenOddClip(): void {
    this.#clipToPath('evenodd');
  }

  #clipToPath(rule: FillRule): void {
    this.narrowClip({ path: this.segments.transformed(), rule }, this.segments.bounds());
    this.beginPath();
  }

  /** @internal */
  protected narrowClip(shape: ClipShape, bounds: Rect | null): void {
    const parent = this.#state.clip;
    const own = bounds ?? [0, 0, 0, 0];
    const { antialias } = this.#state.quality;
    this.#state.clip = { shape, parent, bounds: parent ? overlapOf(parent.bounds, own) : own, antialias };
  }

  // Text

  /**
   * The font in force, frozen.
   * @internal
   */
  get sharedFont(): Font {
    return this.#state.font;
  }

  setFont(font: FontLike): void {
    this.#state.font = Font.shared(font);
  }

  /** A copy: changing it does nothing until it is set. */
  getFont(): Font {
    return this.sharedFont.copy();
  }

  /** Sets the font by its family, and by words such as `'bold italic'`. */
  selectFont(name: string, size: number, style = 'normal'): void {
    this.setFont(Object.assign(Font.fromStr(style), { family: [name], size }));
  }

  setFontSize(size: number): void {
    this.setFont(Object.assign(this.getFont(), { size }));
  }

  /** Sets the room that is added after each character. */
  setCharacterSpacing(spacing: number): void {
    this.#state.text = { ...this.#state.text, spacing: checkNumber('Character spacing', spacing) };
  }

  getCharacterSpacing(): number {
    return this.#state.text.spacing;
  }

  /** Sets which part of a line is at its position. That holds in an SVG viewer with other fonts too. */
  setTextAlign(align: TextAlign): void {
    const { text } = this.#state;
    if (align !== text.align)
      this.#state.text = { ...text, align: checkChoice('A text alignment', ['left', 'center', 'right'], align) };
  }

  getTextAlign(): TextAlign {
    return this.#state.text.align;
  }

  /** In the modes that clip, each text that is shown narrows the clip to its glyphs. */
  setTextDrawingMode(mode: TextDrawingMode): void {
    this.#state.text = { ...this.#state.text, mode: checkChoice('A text drawing mode', TEXT_DRAWING_MODES, mode) };
  }

  /** Sets a matrix that turns, scales or shears text about its position. */
  setTextMatrix(matrix: AffineMatrix): void {
    this.#state.text = { ...this.#state.text, matrix: checkMatrix(matrix) };
  }

  getTextMatrix(): AffineMatrix {
    return [...this.#state.text.matrix];
  }

  /** Sets where `showText` starts the baseline. */
  setTextPosition(x: number, y: number): void {
    const position = [checkNumber('A text position', x), checkNumber('A text position', y)] as const;
    this.#state.text = { ...this.#state.text, position };
  }

  getTextPosition(): Point {
    return [...this.#state.text.position];
  }
}
