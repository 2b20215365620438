import { FLIP, multiplyMatrices, scaleOf, type AffineMatrix, type Point, type Rect } from './affine.js';
import { drawAtPoints } from './draw-at-points.js';
import { drawText, leadOf } from './draw-text.js';
import { DrawingError } from './errors.js';
import { cleanText, extentOf } from './fonts/measure.js';
import { withGradientOver } from './gradient.js';
import { GraphicsSettings } from './graphics-settings.js';
import type { DrawMode } from './graphics-state.js';
import { pictureOf, type ImageLike } from './images/picture.js';
import { inkOf, NO_INK } from './ink.js';
import type { Ink, Painter } from './painter.js';
import { CompiledPath } from './paths/compiled-path.js';
import { markerOf, type MarkerName } from './paths/markers.js';
import { rectPath } from './paths/path-builder.js';
import { checkRect, rectOf, type Points, type RectArgs } from './paths/points.js';
import type { Segments } from './paths/segments.js';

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
export abstract class GraphicsContext extends GraphicsSettings {
  readonly #painter: Painter;
  /** @internal */
  protected constructor(painter: Painter) {
    super();
    this.#painter = painter;
  }

  /** @internal */
  protected override clipWidened(): void {
    this.#painter.unclip?.(this.state.clip);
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
    const ink = inkOf(this.state, mode);
    try {
      this.#paint(this.segments, ink);
    } finally {
      this.beginPath();
    }
  }

  /** Paints a rectangle, and leaves the current path alone. */
  drawRect(rect: Rect, mode: DrawMode = 'fill-stroke'): void {
    const ink = inkOf(this.state, mode);
    checkRect(rect);
    if (ink === NO_INK || !Number.isFinite(rect[0] + rect[1] + rect[2] + rect[3])) return;
    if (!this.#painter.rect?.(rect, ink, this.state)) this.#paint(rectPath(this.ctm, rect), ink);
  }

  /** Paints a marker that reaches `size` from each point, in the fill and stroke colours. */
  drawMarkerAtPoints(points: Points, size: number, marker: MarkerName = 'square'): void {
    const [path, mode] = markerOf(marker, size);
    this.drawPathAtPoints(points, this.state.isYDown ? path.transformed(FLIP) : path, mode);
  }

  /** Paints `path` with its origin at each point in turn. Points that are NaN or infinite are skipped. */
  drawPathAtPoints(points: Points, path: CompiledPath, mode: DrawMode = 'fill-stroke'): void {
    drawAtPoints(this.#painter, this.state, points, path, mode);
  }

  /** Draws an image upright in `rect`, or at its natural size from the origin. */
  drawImage(image: ImageLike, rect?: Rect | null): void {
    const isContext = image instanceof GraphicsContext;
    const source = isContext ? image.pixels : image;
    if (!source && isContext) throw new DrawingError(`A graphics context in ${image.format()} is not an image.`);
    const picture = pictureOf(source as CanvasImageSource);
    const scale = isContext ? image.pixelScale : 1;
    const matrix = this.#squareTo(rect ? checkRect(rect) : [0, 0, picture.width / scale, picture.height / scale]);
    if (matrix && picture.width * picture.height > 0) this.#painter.image(picture, matrix, this.state);
  }

  /** Makes a rectangle transparent, within the clip. A PDF cannot erase, so there it is painted white. */
  clearRect(...rect: RectArgs): void {
    const matrix = this.#squareTo(rectOf(rect));
    if (matrix) this.#painter.clear(matrix, this.state);
  }

  /**
   * Fades all that `draw` paints as one picture, on a back end that has groups. On others each part fades by itself.
   * @internal
   */
  withOpacity(alpha: number, draw: () => void): void {
    const painter = this.#painter;
    this.withState(() => {
      if (painter.beginGroup) painter.beginGroup();
      else this.setAlpha(this.getAlpha() * alpha);
      try {
        draw();
      } finally {
        painter.endGroup?.(alpha);
      }
    });
  }

  /**
   * Calls `listener` when a raster has lost its pixels and can be drawn on again.
   * @internal
   */
  onRestored(listener: () => void): void {
    (this.pixels as Partial<EventTarget> | null)?.addEventListener?.('contextrestored', listener);
  }

  /** The matrix from the unit square, with y down, to a rectangle on the page. `null` if that has no area. */
  #squareTo([x, y, width, height]: Rect): AffineMatrix | null {
    const upright = this.state.isYDown ? ([height, x, y] as const) : ([-height, x, y + height] as const);
    const matrix = multiplyMatrices(this.ctm, [width, 0, 0, ...upright]);
    return scaleOf(matrix) > 0 && matrix.every(Number.isFinite) ? matrix : null;
  }

  #paint(path: Segments, ink: Ink): void {
    if (ink === NO_INK || path.isEmpty) return;
    const { state } = this;
    const painter = this.#painter;
    painter.path(path, ink, ink.fill && state.gradient ? withGradientOver(path, state, painter) : state);
  }

  // Text

  /** Draws one line of text, with its baseline starting at `point` or else at the text position. */
  showText(text: string, point?: Point | null): void {
    this.showTextAtPoint(text, ...(point ?? this.state.text.position));
  }

  /** The same as `showTextAtPoint`. */
  showTextTranslate(text: string, x: number, y: number): void {
    this.showTextAtPoint(text, x, y);
  }

  /** Draws one line of text, with its baseline starting at `(x, y)`. The text position stays as it is. */
  showTextAtPoint(text: string, x: number, y: number): void {
    const clip = drawText(this.#painter, this.state, { text, font: this.sharedFont }, [x, y]);
    if (clip) this.narrowClip({ text: clip.run }, clip.bounds);
  }

  /**
   * The box around a text, from its position and before the text matrix. It spans the ink, and
   * the whole advance of the text, spaces included.
   */
  getTextExtent(text: string): Rect {
    const { isYDown, font, text: style } = this.state;
    const line = { text: cleanText(text), font, spacing: style.spacing };
    const [x, y, width, height] = extentOf(line);
    return [x - leadOf(line, style.align), isYDown ? 0 - y - height : y, width, height];
  }

  /** The numbers of `getTextExtent`, with the size first. */
  getFullTextExtent(text: string): readonly [width: number, height: number, x: number, y: number] {
    const [x, y, width, height] = this.getTextExtent(text);
    return [width, height, x, y];
  }
}
