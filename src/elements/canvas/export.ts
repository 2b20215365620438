import { exportRect, type Component, type EnableWindow } from '../../enable/index.js';
import { DrawingError, type Rect } from '../../kiva/index.js';
import { describeValue, inSlices, type ColorLike } from '../../traits/index.js';
import { filesIn, type CanvasExportFormat } from './export-files.js';
import { exportJob } from './export-job.js';
import { SHAPE_TAG, type ShapeTag } from './shape-tree.js';

export type { CanvasExportFormat };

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
  /** Stops the export, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called now and then with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const OPTIONS = ['area', 'margin', 'only', 'background', 'ink', 'signal', 'onProgress', 'pixelScale'];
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
  const { signal, onProgress } = options;
  if (signal !== undefined && typeof (signal as Partial<AbortSignal> | null)?.throwIfAborted !== 'function')
    throw refusal('The signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw refusal('"onProgress"', 'a function', onProgress);

  function layOut() {
    const rect = rectFor(window, area, only);
    if (!rect && window.width * window.height === 0)
      throw new DrawingError('The canvas is not shown, so it has no view. Export with { area: "scene" }.');
    const [width, height] = [(rect?.[2] ?? window.width) + 2 * margin, (rect?.[3] ?? window.height) + 2 * margin];
    if (width * height === 0) throw new DrawingError('The area has no width or no height. Give it a margin.');
    return { width, height, rect, ink, only, margin, background };
  }

  let done = 0;
  const report = (fraction: number) => (done = Math.max(done, fraction));
  const job = exportJob({ window, only, ready, layOut, report, newFile: await filesIn(format, pixelScale) });
  const blob = await inSlices(job, signal, () => onProgress?.(done));
  onProgress?.(1);
  return blob;
}
