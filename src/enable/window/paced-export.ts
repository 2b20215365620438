/** Draws an export in slices, and yet as the scene is at one moment. */

import { IDENTITY_MATRIX, type GraphicsContext } from '../../kiva/index.js';
import { SLICE_MS, type Chore, type ColorLike } from '../../traits/index.js';
import { ImageComponent } from '../components/primitives/image-component.js';
import { extentOf, intersection, type Extent } from '../geometry/extent.js';
import { extentOut } from '../geometry/frame.js';
import { NODE } from '../scene/keys.js';
import { Pace, type Drawing } from '../scene/pace.js';
import type { Pass } from '../scene/pass.js';
import type { SceneNode, Viewer } from '../scene/scene-node.js';
import type { EnableWindow } from './enable-window.js';
import { exportDrawing, type DrawOptions } from './exporting.js';
import { pageOf } from './rasters.js';

/** A raster takes a few milliseconds over this many pixels of an image. */
const STRIP_PIXELS = 2 ** 19;

/** Notices any change to a window's scene, until it is stopped. */
export class SceneWatch {
  #hasChanged = false;
  readonly #root: SceneNode | undefined;
  readonly #note = () => (this.#hasChanged = true);
  readonly #viewer: Viewer = { window: null, node: null, changed: this.#note, damage: this.#note };

  constructor(private readonly window: EnableWindow) {
    this.#root = window.component?.[NODE];
    this.#root?.addViewer(this.#viewer);
  }

  get hasChanged(): boolean {
    return this.#hasChanged || this.window.component !== (this.#root?.component ?? null);
  }

  /** Forgets the changes so far. */
  reset(): void {
    this.#root?.contents?.refresh();
    this.#hasChanged = false;
  }

  stop(): void {
    this.#root?.removeViewer(this.#viewer);
  }
}

const countWithin = ({ contents }: SceneNode): number =>
  contents?.nodes.reduce((count, node) => count + 1 + (node.contents ? countWithin(node) : 0), 0) ?? 0;

/** Runs `draw` once for each strip of the pixels in an area, clipped to it. */
function* inStrips(gc: GraphicsContext, area: Extent, pace: Pace, draw: () => void): Drawing {
  const { pixelScale } = gc;
  const [left, bottom, right, top] = area.map((edge) => edge * pixelScale) as [number, number, number, number];
  if (gc.format() !== 'rgba32' || !((right - left) * (top - bottom) > 4 * STRIP_PIXELS)) {
    draw();
    return;
  }
  const rows = Math.ceil(STRIP_PIXELS / (right - left));
  for (let row = Math.floor(bottom) - 1; row <= top; row += rows) {
    gc.withState(() => {
      const ctm = gc.getCtm();
      gc.setCtm(IDENTITY_MATRIX);
      gc.clipToRect(0, row / pixelScale, gc.width(), rows / pixelScale);
      gc.setCtm(ctm);
      draw();
    });
    pace.rasterise();
    if (pace.step(0)) yield;
  }
}

function* drawingOf(window: EnableWindow, gc: GraphicsContext, options: PacedOptions, pace: Pace): Drawing {
  gc.setFillColor(options.background);
  yield* inStrips(gc, pageOf(gc), pace, () => gc.drawRect([0, 0, gc.width(), gc.height()], 'fill'));
  const split = ({ component }: SceneNode, { gc: on }: Pass, draw: () => void) =>
    on === gc && component.drawMainlayer === ImageComponent.prototype.drawMainlayer
      ? inStrips(gc, intersection(extentOut(gc.getCtm(), extentOf(component.rect)), pageOf(gc)), pace, draw)
      : null;
  yield* exportDrawing(window, gc, options, { pace, split });
}

export interface PacedOptions extends DrawOptions {
  readonly background: ColorLike;
  /** With `null` it is all drawn in one go. Else it stops at a pause in which the scene has changed. */
  readonly watch: SceneWatch | null;
  readonly onProgress: (fraction: number) => void;
}

export function* drawExport(window: EnableWindow, gc: GraphicsContext, options: PacedOptions): Chore {
  const { watch, onProgress } = options;
  const [pace, root] = [new Pace(gc), window.component?.[NODE]];
  const [drawing, count] = [drawingOf(window, gc, options, pace)[Symbol.iterator](), root ? countWithin(root) : 0];
  for (;;) {
    const isDone = pace.run(drawing, watch ? performance.now() + SLICE_MS : Infinity);
    // What a component does to the scene while it draws would happen again at every try.
    watch?.reset();
    if (isDone) return;
    onProgress(Math.min(1, pace.done / (count + 1)));
    yield;
    if (watch?.hasChanged) return;
  }
}
