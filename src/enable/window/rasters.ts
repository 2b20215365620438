import type { GraphicsContext, Point } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { grown, rectOf, type Extent } from '../geometry/extent.js';
import { flipOver, nested, type Frame } from '../geometry/frame.js';
import { reachOf } from '../scene/measuring.js';
import type { Drawing } from '../scene/pace.js';
import { inState, passOver, passWithin, type Pass } from '../scene/pass.js';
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

/** Draws in the scene's frame and colour, what lies in `areas` of the pass's context. */
export function inScene(
  pass: Pass,
  { root, frame, ink }: SceneOnPage,
  areas: readonly Extent[],
  draw: (pass: Pass) => Drawing,
): Drawing {
  const { gc } = pass;
  return inState(gc, () => {
    gc.setFillColor(ink ?? 'black');
    gc.setStrokeColor(ink ?? 'black');
    gc.setYDown(root.isYDown);
    const reached = areas.map((area) => grown(area, BLEED / gc.pixelScale + reachOf(root)));
    return passWithin(passOver(pass, reached), frame, draw);
  });
}

export const pageOf = (gc: GraphicsContext): Extent => [0, 0, gc.width(), gc.height()];

/** Replaces an area of `to` with what lies there when `from` is moved by `offset`. */
export function copy(from: GraphicsContext, to: GraphicsContext, area: Extent, offset: Point = [0, 0]): void {
  if (!(area[0] < area[2] && area[1] < area[3])) return;
  to.withState(() => {
    to.clipToRect(rectOf(area));
    to.clearRect(rectOf(area));
    to.drawImage(from, [...offset, from.width(), from.height()]);
  });
}
