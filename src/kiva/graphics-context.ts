import { Color, Font, type ColorLike, type FontLike } from '../traits/index.js';
import {
  checkMatrix,
  IDENTITY_MATRIX,
  linearPart,
  multiplyMatrices,
  overlapOf,
  rotationMatrix,
  scaleOf,
  transformRect,
  translationMatrix,
  type AffineMatrix,
  type Point,
  type Rect,
} from './affine.js';
import { checkChoice, checkNumber, DrawingError, refusal } from './errors.js';
import { cleanText, decorationRects, extentOf } from './fonts/measure.js';
import { makeGradient, placeGradient, type GradientSpread, type GradientStop, type GradientUnits } from './gradient.js';
import {
  DRAW_MODES,
  GraphicsState,
  IMAGE_INTERPOLATIONS,
  LINE_CAPS,
  LINE_JOINS,
  TEXT_DRAWING_MODES,
  type ClipShape,
  type DrawMode,
  type FillRule,
  type ImageInterpolation,
  type LineCap,
  type LineJoin,
  type TextDrawingMode,
} from './graphics-state.js';
import { pictureOf, type ImageLike } from './images.js';
import { forEachPoint, type Ink, type Painter, type PaintState } from './painter.js';
import { CompiledPath } from './paths/compiled-path.js';
import { markerOf, type MarkerName } from './paths/markers.js';
import { addRect, PathBuilder, rectPath, segmentsOf } from './paths/path-builder.js';
import { flatten, rectOf, type Points, type Rects } from './paths/points.js';
import { Segments } from './paths/segments.js';

type RectArgs = [Rect] | [x: number, y: number, width: number, height: number];
type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

const NO_INK: Ink = { fill: null, stroke: false };
const STROKE: Ink = { fill: null, stroke: true };
const FILL: Ink = { fill: 'nonzero', stroke: false };
const EOF_FILL: Ink = { fill: 'evenodd', stroke: false };
const FILL_STROKE: Ink = { fill: 'nonzero', stroke: true };
const EOF_FILL_STROKE: Ink = { fill: 'evenodd', stroke: true };

/**
 * Kiva's drawing API, the same on every back end. The origin is at the bottom left, y is up, and angles are
 * radians, counter-clockwise.
 *
 * @example
 * gc.withState(() => {
 *   gc.translateCtm(100, 50);
 *   gc.setFillColor('gold');
 *   gc.arc(0, 0, 20, 0, 2 * Math.PI);
 *   gc.drawPath('fill-stroke');
 * });
 */
export abstract class GraphicsContext extends PathBuilder {
  readonly #painter: Painter;
  /** The state at each depth of saving. Those deeper than `#depth` wait to be used again. */
  readonly #states = [new GraphicsState()];
  #state = this.#states[0] as GraphicsState;
  #depth = 0;
  /** The depth of the innermost `withState`. */
  #floor = 0;

  /** @internal */
  protected constructor(painter: Painter) {
    super();
    this.#painter = painter;
  }

  // The surface

  /** In the units of the drawing, which are pixels when `pixelScale` is 1. */
  width(): number {
    return this.#painter.width;
  }

  height(): number {
    return this.#painter.height;
  }

  /** Device pixels to a unit. It is 1 on a vector back end. */

  get pixelScale(): number {
    return 1;
  }

  /** `'rgba32'` on a raster back end, else `'svg'` or `'pdf'`. */
  format(): string {
    return this.#painter.format;
  }

  /** A transparent raster context to draw on and pass to `drawImage`, or `null` on a vector back end. */
  createLayer(width: number, height: number, pixelScale?: number): GraphicsContext | null;
  createLayer(): GraphicsContext | null {
    return null;
  }

  /**
   * The pixels of a raster back end.
   * @internal
   */
  protected get pixels(): CanvasImageSource | null {
    return null;
  }

  /** Call this before using a canvas's 2D context directly. It is left with no clip and no transform. */
  flush(): void {
    this.#painter.flush?.();
  }

  /** The same as `flush`. */
  synchronize(): void {
    this.flush();
  }

  /** Starts a page of a PDF. The other back ends have one page, and ignore this. */
  beginPage(): void {
    this.#painter.beginPage?.();
  }

  /** Ends a page of a PDF. Whatever is drawn next starts another. */
  endPage(): void {
    this.#painter.endPage?.();
  }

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
    if (clip !== this.#state.clip) this.#painter.unclip?.(this.#state.clip);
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
    this.#state.lineWidth = checkNumber('A line width', width, 0);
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
    const lengths = Array.from(pattern ?? [], (length) => checkNumber("A dash's length", length, 0));
    const dash = lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
    const period = dash.reduce((sum, length) => sum + length, 0);
    const dashPhase = ((checkNumber("A dash's phase", phase) % period) + period) % period;
    this.#state.line = { ...this.#state.line, ...(period > 0 ? { dash, dashPhase } : { dash: [], dashPhase: 0 }) };
  }

  /** Only SVG can turn antialiasing off. */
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
    this.#state.ctm = checkMatrix(matrix);
  }

  getCtm(): AffineMatrix {
    return [...this.#state.ctm];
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
    this.#clip({ path, rule: 'nonzero' }, path.bounds());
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
    this.#clip({ path: this.segments.transformed(), rule }, this.segments.bounds());
    this.beginPath();
  }

  #clip(shape: ClipShape, bounds: Rect | null): void {
    const parent = this.#state.clip;
    const own = bounds ?? [0, 0, 0, 0];
    this.#state.clip = { shape, parent, bounds: parent ? overlapOf(parent.bounds, own) : own };
  }

  // Painting

  getEmptyPath(): CompiledPath {
    return new CompiledPath();
  }

  fillPath(): void {
    this.drawPath('fill');
  }

  eofFillPath(): void {
    this.drawPath('eof-fill');
  }

  strokePath(): void {
    this.drawPath('stroke');
  }

  /** Paints the current path, and empties it. */
  drawPath(mode: DrawMode = 'fill-stroke'): void {
    const ink = this.#inkOf(mode);
    try {
      this.#paint(this.segments, ink);
    } finally {
      this.beginPath();
    }
  }

  /** Paints a rectangle, and leaves the current path alone. */
  drawRect(rect: Rect, mode: DrawMode = 'fill-stroke'): void {
    const ink = this.#inkOf(mode);
    if ((rect as Partial<Rect> | null)?.length !== 4) throw refusal('A rectangle', '[x, y, width, height]', rect);
    if (ink === NO_INK || !Number.isFinite(rect[0] + rect[1] + rect[2] + rect[3])) return;
    if (!this.#painter.rect?.(rect, ink, this.#state)) this.#paint(rectPath(this.ctm, rect), ink);
  }

  /** Paints a marker that reaches `size` from each point, in the fill and stroke colours. */
  drawMarkerAtPoints(points: Points, size: number, marker: MarkerName = 'square'): void {
    this.drawPathAtPoints(points, ...markerOf(marker, size));
  }

  /** Paints `path` with its origin at each point in turn. Points that are NaN or infinite are skipped. */
  drawPathAtPoints(points: Points, path: CompiledPath, mode: DrawMode = 'fill-stroke'): void {
    const ink = this.#inkOf(mode);
    const flat = flatten(points, 2);
    const shape = segmentsOf(path).transformed(linearPart(this.ctm));
    if (ink === NO_INK || shape.isEmpty || flat.length === 0) return;
    if (!ink.fill || !this.#state.gradient) this.#painter.stamp(shape, flat, ink, this.#state);
    else forEachPoint(flat, this.ctm, (x, y) => this.#paint(shape.transformed(translationMatrix(x, y)), ink));
  }

  /** Draws an image upright in `rect`, or at its natural size from the origin. */
  drawImage(image: ImageLike, rect?: Rect | null): void {
    const isContext = image instanceof GraphicsContext;
    const source = isContext ? image.pixels : image;
    if (!source && isContext) throw new DrawingError(`A graphics context in ${image.format()} is not an image.`);
    const picture = pictureOf(source as CanvasImageSource);
    const scale = isContext ? image.pixelScale : 1;
    const matrix = this.#squareTo(rect ? rectOf([rect]) : [0, 0, picture.width / scale, picture.height / scale]);
    if (matrix && picture.width * picture.height > 0) this.#painter.image(picture, matrix, this.#state);
  }

  /** Makes a rectangle transparent, within the clip. A PDF cannot erase, so there it is painted white. */
  clearRect(...rect: RectArgs): void {
    const matrix = this.#squareTo(rectOf(rect));
    if (matrix) this.#painter.clear(matrix, this.#state);
  }

  /** The matrix from the unit square, with y down, to a rectangle on the page. `null` if that has no area. */
  #squareTo([x, y, width, height]: Rect): AffineMatrix | null {
    const matrix = multiplyMatrices(this.ctm, [width, 0, 0, -height, x, y + height]);
    return scaleOf(matrix) > 0 && matrix.every(Number.isFinite) ? matrix : null;
  }

  /** The parts of a mode that would show. */
  #inkOf(mode: DrawMode): Ink {
    if (mode !== 'fill-stroke') checkChoice('A draw mode', DRAW_MODES, mode);
    const { fillColor, gradient, strokeColor, lineWidth, alpha, ctm } = this.#state;
    if (alpha === 0) return NO_INK;
    const stroke =
      mode !== 'fill' && mode !== 'eof-fill' && lineWidth > 0 && strokeColor.rgba[3] > 0 && scaleOf(ctm) > 0;
    if (mode === 'stroke' || (!gradient && fillColor.rgba[3] === 0)) return stroke ? STROKE : NO_INK;
    if (mode === 'fill' || mode === 'fill-stroke') return stroke ? FILL_STROKE : FILL;
    return stroke ? EOF_FILL_STROKE : EOF_FILL;
  }

  #paint(path: Segments, ink: Ink): void {
    if (ink !== NO_INK && !path.isEmpty)
      this.#painter.path(path, ink, ink.fill ? this.#stateToFill(path) : this.#state);
  }

  /** The state, with any gradient placed over `path`. */
  #stateToFill(path: Segments): PaintState {
    const { gradient, ctm } = this.#state;
    if (!gradient) return this.#state;
    const area = overlapOf(path.bounds() ?? [0, 0, 0, 0], [0, 0, this.width(), this.height()]);
    const fill = placeGradient(gradient, path, ctm, area);
    const placed = fill instanceof Color ? { fillColor: fill, gradient: null } : { gradient: fill };
    return Object.assign(new GraphicsState().copyFrom(this.#state), placed);
  }

  // Text

  setFont(font: FontLike): void {
    this.#state.font = Font.shared(font);
  }

  /** A copy: changing it does nothing until it is set. */
  getFont(): Font {
    return this.#state.font.copy();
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

  /** Draws one line of text, with its baseline starting at `point` or else at the text position. */
  showText(text: string, point?: Point | null): void {
    this.showTextAtPoint(text, ...(point ?? this.#state.text.position));
  }

  /** The same as `showTextAtPoint`. */
  showTextTranslate(text: string, x: number, y: number): void {
    this.showTextAtPoint(text, x, y);
  }

  /** Draws one line of text, with its baseline starting at `(x, y)`. The text position stays as it is. */
  showTextAtPoint(text: string, x: number, y: number): void {
    const { font, ctm, gradient, text: style } = this.#state;
    const matrix = multiplyMatrices(multiplyMatrices(ctm, translationMatrix(x, y)), style.matrix);
    const run = { text: cleanText(text), font, spacing: style.spacing, matrix };
    if (run.text === '' || !Number.isFinite(x + y) || scaleOf(matrix) === 0) return;

    const isClip = style.mode.endsWith('clip');
    const paints = style.mode.replace(/-?clip|invisible/, '');
    const ink = paints ? this.#inkOf(paints as DrawMode) : NO_INK;
    const box = isClip || gradient ? rectPath(matrix, extentOf(run)) : null;
    const state = box && ink.fill ? this.#stateToFill(box) : this.#state;
    this.#painter.text(run, ink, state);
    if (ink !== NO_INK) for (const rect of decorationRects(run)) this.#painter.path(rectPath(matrix, rect), ink, state);
    if (isClip) this.#clip({ text: run }, box?.bounds() ?? null);
  }

  /**
   * The box around a text, from the start of its baseline and before the text matrix. It spans the ink, and
   * the whole advance of the text, spaces included.
   */
  getTextExtent(text: string): Rect {
    return extentOf({ text: cleanText(text), font: this.#state.font, spacing: this.#state.text.spacing });
  }

  /** The numbers of `getTextExtent`, with the size first. */
  getFullTextExtent(text: string): readonly [width: number, height: number, x: number, y: number] {
    const [x, y, width, height] = this.getTextExtent(text);
    return [width, height, x, y];
  }
}
