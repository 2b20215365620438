/**
 * Keeps a raster in step with a scene by repainting only what has changed.
 *
 * A rasteriser cuts a path at the clip before it antialiases it, so a curve drawn under a clip gets other
 * edge pixels than one drawn whole, by up to a third of full scale. Damage is therefore drawn unclipped
 * on a spare raster of the same size, and copied from there.
 *
 * That also lets a repaint take many slices, while the old pixels stand in for it. Two can be under way: a whole one,
 * and one of the damage since, which goes first so that a drag is never kept waiting. An area that changes while it is
 * being drawn would show two moments, and a shape that moves would be torn. So that is drawn again in one go.
 */

import { scalingMatrix, type GraphicsContext } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { grown, rectOf, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, nested, type Frame } from '../geometry/frame.js';
import type { RenderMode } from '../scene/layers.js';
import { reachOf } from '../scene/measuring.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Backdrop } from './backdrop.js';
import { Areas, Damage } from './damage.js';
import { BLEED, pageOf, type SceneOnPage } from './rasters.js';
import { Repaint } from './repaint.js';
import { StandIn } from './stand-in.js';

export interface PaintOptions {
  /** The colour of text and outlines that state none. The default is black. */
  readonly ink?: ColorLike;
  /**
   * Moves the raster's pixels right and up by whole device pixels. With it, a pan repaints only the edges.
   * A curve that an edge had cut is then antialiased a little differently, until the next whole repaint.
   * Give it for a scene that is slow to draw. A large selection is then also drawn on top while it is dragged.
   */
  readonly scroll?: (dx: number, dy: number) => void;
  /** What is drawn as `interactive` is drawn again by the next paint that is not. The default is `normal`. */
  readonly mode?: Exclude<RenderMode, 'overlay'>;
  /**
   * A time of `performance.now()` at which to stop. The next call goes on from there.
   * @internal
   */
  readonly until?: number;
  /**
   * The pixels last painted, if the raster has since been resized.
   * @internal
   */
  readonly before?: GraphicsContext | null;
}

interface WholeRepaint {
  readonly repaint: Repaint;
  /** What is to be drawn again once it is done. */
  readonly since: Areas;
  /** It is only to make exact what is nearly right, and so gives way to a pan. */
  readonly isOptional: boolean;
  /** It took the place of another. It does not give way in turn, or a scene that keeps changing would never show. */
  readonly isSecondTry: boolean;
  /** Whether the scene has changed since it began. */
  isStale?: boolean;
}

export class Repainter {
  #damage = new Damage(0, 0);
  #pixelScale = 0;
  #spares: GraphicsContext[] = [];
  #backdrop: Backdrop | null = null;
  readonly #standIn = new StandIn();
  /** Why everything is to be repainted, if it is. */
  #due: 'changed' | 'rough' | null = 'changed';
  /** Whether the pixels have been moved since they were all drawn. */
  #isRough = false;
  /** In the scene's frame, since the view may yet move before they are painted. */
  readonly #changed = new Areas();
  readonly #drawnInHaste = new Areas();
  #whole: WholeRepaint | null = null;
  #part: Repaint | null = null;
  /** Whether the scene has changed where the part is being drawn. */
  #isPartStale = false;

  /** @param lost Called when a raster of its own has lost its pixels. */
  constructor(private readonly lost: () => void) {}

  /** Whether the last paint left something for the next. */
  get isUnfinished(): boolean {
    return this.#whole !== null || this.#part !== null;
  }

  /** Whether something has last been drawn as `interactive`. */
  get isHasty(): boolean {
    return !this.#drawnInHaste.isEmpty;
  }

  invalidateAll(): void {
    this.#due = 'changed';
  }

  /** Has everything repainted if the pixels have been moved. True if a paint may have something to do. */
  refine(): boolean {
    if (this.#isRough) this.#due ??= 'rough';
    return this.#isRough || this.isHasty;
  }

  setBackdrop(backdrop: Backdrop | null): void {
    if (this.#backdrop?.raster) this.#startOver();
    this.#backdrop = backdrop;
  }

  invalidate(extent: Extent, child?: SceneNode): void {
    if (child && this.#backdrop?.raster && this.#backdrop.leftOut.has(child)) return;
    this.#drawAgain(extent);
    if (this.#whole) this.#whole.isStale = true;
    this.#isPartStale ||= this.#part?.reaches(extent) ?? false;
  }

  /** Tells whether it repainted everything, from start to end. The offset of the scene's frame is whole device pixels. */
  paint(gc: GraphicsContext, scene: SceneOnPage | null, options: PaintOptions): boolean {
    const { until = Infinity, mode = 'normal' } = options;
    const isResized = this.#fit(gc);
    if (!scene) {
      gc.clearRect(rectOf(pageOf(gc)));
      return true;
    }
    if (!isResized) this.#follow(gc, scene.frame, this.#backdrop?.raster ? undefined : options.scroll);
    if (mode === 'normal') for (const area of this.#drawnInHaste.take()) this.#drawAgain(area);

    const [wasBehind, wasWholeStale] = [this.isUnfinished, this.#whole?.isStale === true];
    const wasStale = this.#dropStalePart();
    const isNewWhole = this.#start(gc, scene, options, wasBehind);
    const isDone = this.#advance(gc, scene, until, wasStale);
    // What changed meanwhile has had to wait.
    if (isDone && wasBehind) {
      this.#start(gc, scene, options, true);
      this.#advance(gc, scene, until, wasWholeStale);
    }
    const old = isResized ? (options.before ?? null) : gc;
    if (this.#whole) this.#standIn.show(gc, scene.frame, this.#whole.repaint, old, () => this.#spare(gc, 1));
    else this.#backdrop?.show(gc, scene, mode);
    return isNewWhole && isDone;
  }

  /** Another scene has taken the place of the one that the pixels show. */
  replaceScene(): void {
    if (this.isUnfinished) this.release();
    else this.#standIn.isOfAnotherScene = true;
  }

  /** Lets go of the memory that only painting needs. */
  release(): void {
    this.#discard();
    this.#standIn.painted(null);
  }

  #drawAgain(area: Extent): void {
    this.#changed.add(area);
    this.#whole?.since.add(area);
  }

  /** Makes a stale part's areas damage again. True if there was one. */
  #dropStalePart(): boolean {
    const part = this.#isPartStale ? this.#part : null;
    this.#isPartStale = false;
    if (!part) return false;
    part.stop();
    for (const area of part.sceneAreas) this.#changed.add(area);
    this.#part = null;
    return true;
  }

  /** Starts the repaint that is due, unless it must wait for another. True if that is a whole one. */
  #start(gc: GraphicsContext, scene: SceneOnPage, options: PaintOptions, isSecondTry: boolean): boolean {
    const { until = Infinity, mode = 'normal', scroll } = options;
    const parts = this.#part ? [] : this.#takeDamage(gc, scene);
    const isWhole = this.#due !== null && (!this.#whole?.isSecondTry || until === Infinity);
    if (!isWhole && parts.length === 0) return false;
    if (isWhole) {
      this.#stopAll();
      if (scroll) this.#backdrop?.begin(scene.root, () => this.#layerLike(gc));
    }
    const [base, leftOut] = this.#backdrop?.raster ? [this.#backdrop.raster, this.#backdrop.leftOut] : [gc, null];
    const raster = isWhole && until === Infinity ? base : this.#spare(gc, this.#whole ? 1 : 0);
    const repaint = new Repaint(raster, scene, isWhole ? [pageOf(gc)] : parts, { mode, leftOut });
    if (isWhole) {
      this.#whole = { repaint, since: new Areas(), isOptional: this.#due === 'rough', isSecondTry };
      [this.#due, this.#isRough] = [null, false];
      this.#changed.take();
      this.#drawnInHaste.take();
    } else this.#part = repaint;
    if (mode !== 'normal') for (const area of repaint.sceneAreas) this.#drawnInHaste.add(area);
    return isWhole;
  }

  /** What has changed, in the raster's units. If that is much, a whole repaint is due instead. */
  #takeDamage(gc: GraphicsContext, { root, frame }: SceneOnPage): Extent[] {
    const toPixels = scalingMatrix(gc.pixelScale);
    const [now, bleed] = [nested(toPixels, frame), BLEED + reachOf(root) * gc.pixelScale];
    for (const area of this.#changed.take()) this.#damage.add(grown(extentOut(now, area), bleed));
    const parts = this.#damage.take();
    if (!parts) this.#due = 'changed';
    return parts?.map((part) => extentIn(toPixels, part)) ?? [];
  }

  /** Goes on with the repaints, and shows those that are finished. True once all are. */
  #advance(gc: GraphicsContext, { frame }: SceneOnPage, until: number, hurriesPart: boolean): boolean {
    const [part, whole, base] = [this.#part, this.#whole, this.#backdrop?.raster ?? gc];
    if (part) {
      if (!part.advance(hurriesPart ? Infinity : until)) return false;
      part.copyTo(base, frame);
      this.#part = null;
    }
    if (whole) {
      if (!whole.repaint.advance(until)) return false;
      whole.repaint.copyTo(base, frame);
      for (const area of whole.since.take()) this.#changed.add(area);
      this.#whole = null;
      this.#standIn.painted(frame);
    }
    return true;
  }

  #stopAll(): void {
    this.#part?.stop();
    this.#whole?.repaint.stop();
    this.#part = this.#whole = null;
  }

  #startOver(): void {
    this.#stopAll();
    this.invalidateAll();
  }

  #discard(): void {
    this.#startOver();
    this.#spares = [];
    if (this.#backdrop) this.#backdrop.raster = null;
    this.#damage = new Damage(0, 0);
  }

  #spare(gc: GraphicsContext, index: number): GraphicsContext {
    return (this.#spares[index] ??= this.#layerLike(gc) ?? gc);
  }

  #layerLike(gc: GraphicsContext): GraphicsContext | null {
    const layer = gc.createLayer(gc.width(), gc.height());
    layer?.onRestored(this.lost);
    return layer;
  }

  /** Starts afresh on a raster of another size. True if it is one. */
  #fit(gc: GraphicsContext): boolean {
    const { pixelScale } = gc;
    const [width, height] = [Math.round(gc.width() * pixelScale), Math.round(gc.height() * pixelScale)];
    if (width === this.#damage.width && height === this.#damage.height && pixelScale === this.#pixelScale) return false;
    this.#discard();
    [this.#damage, this.#pixelScale] = [new Damage(width, height), pixelScale];
    return true;
  }

  /** Accounts for the view having moved since the last paint. */
  #follow(gc: GraphicsContext, now: Frame, scroll: PaintOptions['scroll']): void {
    const before = this.#standIn.frame;
    if (!before) return;
    const { width, height } = this.#damage;
    const [dx, dy] = [
      Math.round((now[4] - before[4]) * gc.pixelScale),
      Math.round((now[5] - before[5]) * gc.pixelScale),
    ];
    const isZoomed = before[0] !== now[0] || before[3] !== now[3];
    if (!isZoomed && dx === 0 && dy === 0) return;
    if (isZoomed || !scroll || Math.abs(dx) > width / 2 || Math.abs(dy) > height / 2) {
      this.#startOver();
      return;
    }
    scroll(dx, dy);
    this.#standIn.frame = now;
    this.#isRough = true;
    if (this.#due === 'rough') this.#due = null;
    if (this.#whole?.isOptional) {
      this.#whole.repaint.stop();
      this.#whole = null;
    }
    const expose = (strip: Extent) => this.#changed.add(extentIn(nested(scalingMatrix(gc.pixelScale), now), strip));
    if (dx !== 0) expose(dx > 0 ? [0, 0, dx, height] : [width + dx, 0, width, height]);
    if (dy !== 0) expose(dy > 0 ? [0, 0, width, dy] : [0, height + dy, width, height]);
  }
}
