import type { GraphicsContext } from '../../kiva/index.js';
import { sameItems } from '../../traits/index.js';
import { EVERYWHERE, intersection, isEmpty, NOWHERE, rectOf, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, type Frame } from '../geometry/frame.js';
import { copy, pageOf } from './rasters.js';
import type { Repaint } from './repaint.js';

/** How often what has been drawn so far is shown, in milliseconds. */
const PROGRESS_MS = 100;

/**
 * What a raster shows while a whole repaint is under way: the old pixels, moved and stretched to the new view, and
 * around them as much as has been drawn.
 */
export class StandIn {
  /** How the scene lies on the raster's pixels. */
  frame: Frame | null = null;
  /** Such pixels are only kept as they are. In a new view they would pass for the new scene. */
  isOfAnotherScene = false;
  /** The part of the scene that has old pixels. */
  #kept = NOWHERE;
  #progressDue = 0;

  /** The raster has a whole picture of the scene, or with `null` none. */
  painted(frame: Frame | null): void {
    [this.frame, this.#kept, this.#progressDue] = [frame, frame ? EVERYWHERE : NOWHERE, 0];
    this.isOfAnotherScene = false;
  }

  /** @param old The raster with the old pixels, if there is one. It may be `gc`. */
  show(gc: GraphicsContext, frame: Frame, repaint: Repaint, old: GraphicsContext | null, spare: () => GraphicsContext) {
    if (this.frame && (old !== gc || !sameItems(this.frame, frame))) {
      const source = this.isOfAnotherScene ? null : old === gc ? spare() : old;
      const seen = old && source ? extentIn(this.frame, pageOf(old)) : NOWHERE;
      if (source && old === gc) copy(gc, source, pageOf(gc));
      gc.withState(() => {
        gc.clearRect(rectOf(pageOf(gc)));
        gc.setImageInterpolation('bilinear');
        if (source) gc.drawImage(source, rectOf(extentOut(frame, seen)));
      });
      [this.#kept, this.#progressDue] = [intersection(this.#kept, seen), 0];
    }
    this.frame = frame;
    if (performance.now() < this.#progressDue) return;
    for (const area of around(extentOut(frame, this.#kept), gc.pixelScale)) repaint.copyTo(gc, frame, area);
    this.#progressDue = performance.now() + PROGRESS_MS;
  }
}

/** All that lies outside an extent, in whole pixels. */
function around(extent: Extent, pixelScale: number): Extent[] {
  if (isEmpty(extent)) return [EVERYWHERE];
  const edge = (side: 0 | 1 | 2 | 3) => Math.round(extent[side] * pixelScale) / pixelScale;
  return [
    [-Infinity, -Infinity, Infinity, edge(1)],
    [-Infinity, edge(3), Infinity, Infinity],
    [-Infinity, edge(1), edge(0), edge(3)],
    [edge(2), edge(1), Infinity, edge(3)],
  ];
}
