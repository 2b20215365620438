import type { GraphicsContext } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { grown, rectOf, type Extent } from '../geometry/extent.js';
import { flipOver, nested, type Frame } from '../geometry/frame.js';
import { reachOf } from '../scene/measuring.js';
import { passOn, passOver, passWithin, type Pass } from '../scene/pass.js';
import type { SceneNode } from '../scene/scene-node.js';

/** Antialiasing and hairlines reach up to this many device pixels outside a shape. */
export const BLEED = 1.5;

/** A scene as a raster or a page shows it. */
export interface SceneOnPage {
  readonly root: SceneNode;
  /** From the scene to the page, on which y is up. */
  readonly frame: Frame;
  /** The colour of what states none. */
  readonly ink: ColorLike | undefined;
}

/** @param frame From the scene to a window, whose y grows as the scene's does. */
export function sceneOnPage(
  gc: GraphicsContext,
  root: SceneNode,
  frame: Frame,
  ink: ColorLike | undefined,
): SceneOnPage {
  return { root, ink, frame: root.isYDown ? nested(flipOver(gc.height()), frame) : frame };
}

/** Runs `draw` in the scene's frame and colour, for what lies in `areas` of the context. */
export function inScene(
  gc: GraphicsContext,
  { root, frame, ink }: SceneOnPage,
  areas: readonly Extent[],
  draw: (pass: Pass) => void,
): void {
  gc.withState(() => {
    gc.setFillColor(ink ?? 'black');
    gc.setStrokeColor(ink ?? 'black');
    gc.setYDown(root.isYDown);
    const reached = areas.map((area) => grown(area, BLEED / gc.pixelScale + reachOf(root)));
    passWithin(passOver(passOn(gc), reached), frame, draw);
  });
}

export function copy(from: GraphicsContext, to: GraphicsContext, area: Extent): void {
  to.withState(() => {
    to.clipToRect(rectOf(area));
    to.clearRect(rectOf(area));
    to.drawImage(from);
  });
}
