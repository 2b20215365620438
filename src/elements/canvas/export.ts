import { exportRect, prepareExport, type Component, type EnableWindow } from '../../enable/index.js';
import {
  CanvasGraphicsContext,
  DrawingError,
  SvgGraphicsContext,
  type GraphicsContext,
  type Rect,
} from '../../kiva/index.js';
import { describeValue, type ColorLike } from '../../traits/index.js';
import { SHAPE_TAG, type ShapeTag } from './shape-tree.js';

export type CanvasExportFormat = 'png' | 'svg' | 'pdf';

/** Components, or the shape tags that have them. */
type Shapes = readonly (Component | { readonly component: Component })[];

export interface CanvasExportOptions {
  /**
   * What is in view, at the canvas's size and zoom. Or, at a zoom of 1: the whole scene, a rectangle of it, or the
   * part around some components. The default is `view`, or with `only` the part around those.
   */
  readonly area?: 'view' | 'scene' | Rect | Shapes;
  /** Room around the area, in its units. The default is 8 around a scene or components, and else 0. */
  readonly margin?: number;
  /** If given, nothing is drawn but these components and what is inside them. */
  readonly only?: Shapes;
  /** The default is white. It may be `transparent`. */
  readonly background?: ColorLike;
  /** The colour of text and outlines that state none. The default is black. */
  readonly ink?: ColorLike;
  /** A PNG's pixels to a CSS pixel. The default is 1. */
  readonly pixelScale?: number;
}

const OPTIONS = ['area', 'margin', 'only', 'background', 'ink', 'pixelScale'];
const DEFAULT_MARGIN = 8;

const refusal = (what: string, accepts: string, value: unknown) =>
  new DrawingError(`${what} must be ${accepts}, not ${describeValue(value)}.`);

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** A viewport has a `component` too. */
const componentsOf = (shapes: readonly unknown[]) =>
  shapes.map(
    (shape) => (shape instanceof Object && SHAPE_TAG in shape ? (shape as ShapeTag).component : shape) as Component,
  );

/** The rectangle of the scene to draw, or `null` for the view. */
function rectFor(window: EnableWindow, area: unknown, only: Component[] | null): Rect | null {
  if (area === 'view') return null;
  if (area !== 'scene' && !isList(area))
    throw refusal('The area', '"view" or "scene", [x, y, width, height], or a list of components', area);
  if (area !== 'scene' && typeof area[0] === 'number') {
    const rect = area as Rect;
    if (area.length === 4 && rect.every(Number.isFinite) && rect[2] > 0 && rect[3] > 0) return rect;
    throw refusal('The area', '[x, y, width, height], with a width and a height above 0', area);
  }
  const rect = exportRect(window, area === 'scene' ? null : componentsOf(area), only);
  if (rect) return rect;
  const reason =
    area === 'scene' && !only ? 'The scene is empty' : 'The list has no component that is shown and exportable';
  throw new DrawingError(`${reason}, so there is nothing to export.`);
}

/** @param ready Brings the scene and the window's size up to date. */
export async function exportWindow(
  window: EnableWindow,
  format: CanvasExportFormat,
  options: CanvasExportOptions,
  ready: () => void,
): Promise<Blob> {
  const stranger = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (stranger) throw refusal('An option of an export', `one of ${OPTIONS.join(', ')}`, stranger);
  const { area = options.only ? 'scene' : 'view', background = 'white', ink, pixelScale = 1 } = options;
  const isExact = area === 'view' || typeof (area as Rect | null)?.[0] === 'number';
  const { margin = isExact ? 0 : DEFAULT_MARGIN } = options;
  if (!['png', 'svg', 'pdf'].includes(format)) throw refusal('The format', '"png", "svg" or "pdf"', format);
  if (!(Number.isFinite(margin) && margin >= 0)) throw refusal('The margin', 'a number of at least 0', margin);
  if (options.only !== undefined && !isList(options.only))
    throw refusal('"only"', 'a list of components', options.only);
  const only = options.only ? componentsOf(options.only) : null;
  const pdf = format === 'pdf' ? await import('../../kiva/pdf/index.js') : null;
  ready();
  await prepareExport(window, only);

  // Nothing waits from here until all is drawn, so the file shows the scene as it is at one moment.
  ready();
  const inner = rectFor(window, area, only);
  if (!inner && window.width * window.height === 0)
    throw new DrawingError('The canvas is not shown, so it has no view. Export with { area: "scene" }.');
  const [width, height] = [(inner?.[2] ?? window.width) + 2 * margin, (inner?.[3] ?? window.height) + 2 * margin];
  if (width * height === 0) throw new DrawingError('The area has no width or no height. Give it a margin.');

  const drawn = <Context extends GraphicsContext>(gc: Context) => {
    gc.setFillColor(background);
    gc.drawRect([0, 0, gc.width(), gc.height()], 'fill');
    window.draw(gc, { ink, only, margin, rect: inner });
    return gc;
  };
  if (pdf) {
    const bytes = await drawn(new pdf.PdfGraphicsContext(width, height)).toPdf();
    return new Blob([bytes], { type: 'application/pdf' });
  }
  if (format === 'svg')
    return new Blob([drawn(new SvgGraphicsContext(width, height)).toSvg()], { type: 'image/svg+xml' });
  // A layer, since making one checks the size against what a browser allows.
  const { canvas } = drawn(new CanvasGraphicsContext(new OffscreenCanvas(1, 1)).createLayer(width, height, pixelScale));
  return 'convertToBlob' in canvas
    ? canvas.convertToBlob()
    : new Promise((resolve, reject) =>
        canvas.toBlob((blob) =>
          blob ? resolve(blob) : reject(new DrawingError('The browser could not encode the PNG.')),
        ),
      );
}
