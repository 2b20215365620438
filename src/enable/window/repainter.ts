/**
 * Keeps a raster in step with a scene by repainting only what has changed.
 *
 * A rasteriser cuts a path at the clip before it antialiases it, so a curve drawn under a clip gets other
 * edge pixels than one drawn whole, by up to a third of full scale. Damage is therefore drawn unclipped
 * on a second raster of the same size, and copied from there.
 */

import type { GraphicsContext } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { extentIn, extentOut, grown, nested, rectOf, type Extent, type Frame } from '../geometry.js';
import { drawAlone, passOver, passWithin } from '../scene/drawing.js';
import type { SceneNode } from '../scene/scene-node.js';
import { Damage } from './damage.js';

/** Antialiasing and hairlines reach up to this many device pixels outside a shape. */
const BLEED = 1.5;

export interface PaintOptions {
  /** The colour of text and outlines that state none. The default is black. */
  readonly ink?: ColorLike;
  /**
   * Moves the raster's pixels right and up by whole device pixels. With it, a pan repaints only the edges.
   * A curve that an edge had cut is then antialiased a little differently, until the next whole repaint.
   */
  readonly scroll?: (dx: number, dy: number) => void;
}

/** Draws the parts of a scene that lie in `areas` of the context. */
export function drawScene(
  gc: GraphicsContext,
  root: SceneNode,
  frame: Frame,
  areas: readonly Extent[],
  ink: ColorLike = 'black',
): void {
  gc.withState(() => {
    gc.setFillColor(ink);
    gc.setStrokeColor(ink);
    const reached = areas.map((area) => grown(area, BLEED / gc.pixelScale));
    passWithin(passOver(gc, reached, 'normal'), frame, (pass) => drawAlone(root, pass));
  });
}

export class Repainter {
  #damage = new Damage(0, 0);
  #scratch: GraphicsContext | null = null;
  /** From the scene to device pixels, as last painted. */
  #painted: Frame | null = null;
  /** In the scene's frame, since the view may yet move before they are painted. */
  #areas: Extent[] = [];

  invalidateAll(): void {
    this.#painted = null;
    this.#areas = [];
  }

  invalidate(extent: Extent): void {
    // A window that is never painted, as in a hidden tab, must not collect areas without end.
    if (this.#painted && this.#areas.push(extent) > 100_000) this.invalidateAll();
  }

  /** @param frame From the scene to CSS pixels. Its offset is a whole number of device pixels. */
  paint(gc: GraphicsContext, root: SceneNode | null, frame: Frame, { ink, scroll }: PaintOptions): boolean {
    const toPixels = { scale: gc.pixelScale, x: 0, y: 0 };
    const [width, height] = [Math.round(gc.width() * gc.pixelScale), Math.round(gc.height() * gc.pixelScale)];
    if (
      width !== this.#damage.width ||
      height !== this.#damage.height ||
      gc.pixelScale !== (this.#scratch ?? gc).pixelScale
    ) {
      [this.#damage, this.#scratch] = [new Damage(width, height), null];
    }
    const now = nested(toPixels, frame);
    this.#follow(now, scroll);
    for (const area of this.#areas) this.#damage.add(grown(extentOut(now, area), BLEED));
    [this.#painted, this.#areas] = [now, []];

    const { isWhole, parts } = this.#damage.take();
    const areas = parts.map((part) => extentIn(toPixels, part));
    if (areas.length === 0) return false;
    const target = isWhole ? gc : (this.#scratch ??= gc.createLayer(gc.width(), gc.height()) ?? gc);
    for (const area of areas) target.clearRect(rectOf(area));
    if (root) drawScene(target, root, frame, areas, ink);
    for (const rect of target === gc ? [] : areas.map(rectOf)) {
      gc.withState(() => {
        gc.clipToRect(rect);
        gc.clearRect(rect);
        gc.drawImage(target);
      });
    }
    return isWhole;
  }

  /** Lets go of the memory that only painting needs. */
  release(): void {
    this.#scratch = null;
    this.#damage = new Damage(0, 0);
  }

  /** Accounts for the view having moved since the last paint. */
  #follow(now: Frame, scroll: PaintOptions['scroll']): void {
    const [damage, before] = [this.#damage, this.#painted];
    const { width, height } = damage;
    if (before?.scale !== now.scale) damage.addAll();
    if (!before || damage.isWhole) return;
    const [dx, dy] = [Math.round(now.x - before.x), Math.round(now.y - before.y)];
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
