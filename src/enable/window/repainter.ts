/**
 * Keeps a raster in step with a scene by repainting only what has changed.
 *
 * A rasteriser cuts a path at the clip before it antialiases it, so a curve drawn under a clip gets other
 * edge pixels than one drawn whole, by up to a third of full scale. Damage is therefore drawn unclipped
 * on a second raster of the same size, and copied from there.
 */

import { scalingMatrix, type GraphicsContext } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { grown, rectOf, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, nested, type Frame } from '../geometry/frame.js';
import { drawAlone } from '../scene/drawing.js';
import { reachOf } from '../scene/measuring.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Backdrop } from './backdrop.js';
import { Damage } from './damage.js';
import { BLEED, copy, inScene, type SceneOnPage } from './rasters.js';

export interface PaintOptions {
  /** The colour of text and outlines that state none. The default is black. */
  readonly ink?: ColorLike;
  /**
   * Moves the raster's pixels right and up by whole device pixels. With it, a pan repaints only the edges.
   * A curve that an edge had cut is then antialiased a little differently, until the next whole repaint.
   * Give it for a scene that is slow to draw. A large selection is then also drawn on top while it is dragged.
   */
  readonly scroll?: (dx: number, dy: number) => void;
}

export class Repainter {
  #damage = new Damage(0, 0);
  #scratch: GraphicsContext | null = null;
  #backdrop: Backdrop | null = null;
  /** From the scene to device pixels, as last painted. */
  #painted: Frame | null = null;
  /** In the scene's frame, since the view may yet move before they are painted. */
  #areas: Extent[] = [];

  /** @param lost Called when a raster of its own has lost its pixels. */
  constructor(private readonly lost: () => void) {}

  invalidateAll(): void {
    this.#painted = null;
    this.#areas = [];
  }

  setBackdrop(backdrop: Backdrop | null): void {
    if (this.#backdrop?.raster) this.invalidateAll();
    this.#backdrop = backdrop;
  }

  invalidate(extent: Extent, child?: SceneNode): void {
    if (child && this.#backdrop?.raster && this.#backdrop.leftOut.has(child)) return;
    // A window that is never painted, as in a hidden tab, must not collect areas without end.
    if (this.#painted && this.#areas.push(extent) > 100_000) this.invalidateAll();
  }

  /** The offset of the scene's frame is a whole number of device pixels. */
  paint(gc: GraphicsContext, scene: SceneOnPage | null, scroll: PaintOptions['scroll']): boolean {
    const toPixels = scalingMatrix(gc.pixelScale);
    const [width, height] = [Math.round(gc.width() * gc.pixelScale), Math.round(gc.height() * gc.pixelScale)];
    if (
      width !== this.#damage.width ||
      height !== this.#damage.height ||
      gc.pixelScale !== (this.#scratch ?? gc).pixelScale
    ) {
      this.release();
      this.#damage = new Damage(width, height);
    }
    const now = nested(toPixels, scene?.frame ?? null);
    const backdrop = this.#backdrop;
    this.#follow(now, backdrop?.raster ? undefined : scroll);
    const bleed = BLEED + (scene ? reachOf(scene.root) : 0) * gc.pixelScale;
    for (const area of this.#areas) this.#damage.add(grown(extentOut(now, area), bleed));
    [this.#painted, this.#areas] = [now, []];

    const { isWhole, parts } = this.#damage.take();
    const areas = parts.map((part) => extentIn(toPixels, part));
    if (isWhole && scroll && scene) backdrop?.begin(scene.root, () => this.#layerLike(gc));
    const [base, leftOut] = backdrop?.raster ? [backdrop.raster, backdrop.leftOut] : [gc, null];
    const target = isWhole || areas.length === 0 ? base : (this.#scratch ??= this.#layerLike(gc) ?? base);
    for (const area of areas) target.clearRect(rectOf(area));
    if (scene && areas.length > 0) inScene(target, scene, areas, (pass) => drawAlone(scene.root, { ...pass, leftOut }));
    if (target !== base) for (const area of areas) copy(target, base, area);
    if (scene) backdrop?.show(gc, scene);
    return isWhole;
  }

  /** Lets go of the memory that only painting needs. */
  release(): void {
    this.#scratch = null;
    if (this.#backdrop) this.#backdrop.raster = null;
    this.#damage = new Damage(0, 0);
  }

  #layerLike(gc: GraphicsContext): GraphicsContext | null {
    const layer = gc.createLayer(gc.width(), gc.height());
    layer?.onRestored(this.lost);
    return layer;
  }

  /** Accounts for the view having moved since the last paint. */
  #follow(now: Frame, scroll: PaintOptions['scroll']): void {
    const [damage, before] = [this.#damage, this.#painted];
    const { width, height } = damage;
    if (before?.[0] !== now[0] || before[3] !== now[3]) damage.addAll();
    if (!before || damage.isWhole) return;
    const [dx, dy] = [Math.round(now[4] - before[4]), Math.round(now[5] - before[5])];
    if (dx === 0 && dy === 0) return;
    if (!scroll || Math.abs(dx) > width / 2 || Math.abs(dy) > height / 2) {
      damage.addAll();
      return;
    }
    scroll(dx, dy);
    if (dx !== 0) damage.add(dx > 0 ? [0, 0, dx, height] : [width + dx, 0, width, height]);
    if (dy !== 0) damage.add(dy > 0 ? [0, 0, width, dy] : [0, height + dy, width, height]);
  }
}
