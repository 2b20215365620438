import type { GraphicsContext } from '../../kiva/index.js';
import { finish } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { drawChildren } from '../scene/draw-children.js';
import { NODE, PEEK } from '../scene/keys.js';
import { LAYER_BITS, type RenderMode } from '../scene/layers.js';
import { drawsAsOne } from '../scene/measuring.js';
import type { Drawing } from '../scene/pace.js';
import { passOn, passWithin, type Pass } from '../scene/pass.js';
import type { SceneNode } from '../scene/scene-node.js';
import { byOrder } from '../scene/z-order.js';
import { copy, inScene, pageOf, type SceneOnPage } from './rasters.js';

/**
 * Dragging a selection that is spread over a slow scene would damage all of it at every step. The rest of
 * the scene is then kept on a raster of its own, and the selection is drawn over a copy of that.
 */
export class Backdrop {
  /** The root's children that are being dragged, bottom first. */
  readonly leftOut: ReadonlySet<SceneNode>;
  /** It is `null` until a step of the drag has damaged everything. */
  raster: GraphicsContext | null = null;

  constructor(root: Component | null, moving: readonly Component[]) {
    const nodes = moving.filter(({ container }) => container === root).map((each) => each[NODE]);
    this.leftOut = new Set(nodes.sort(byOrder));
  }

  /** Makes the raster, if it would help. */
  begin(root: SceneNode, makeRaster: () => GraphicsContext | null): void {
    if (this.leftOut.size > 1 && !drawsAsOne(root.component)) this.raster ??= makeRaster();
  }

  /** Shows the raster, if there is one, with the selection over it. */
  show(gc: GraphicsContext, scene: SceneOnPage, mode: RenderMode): void {
    if (!this.raster) return;
    const { innerFrame } = scene.root;
    copy(this.raster, gc, pageOf(gc));
    const draw = (outer: Pass) => passWithin(outer, innerFrame, (pass) => this.#drawLeftOut(scene.root, pass));
    finish(inScene(passOn(gc, mode), scene, [pageOf(gc)], draw));
  }

  *#drawLeftOut({ component, contents }: SceneNode, pass: Pass): Drawing {
    if (!contents) return;
    for (const layer of component[PEEK]('drawOrder'))
      if (LAYER_BITS[layer] & contents.layers) yield* drawChildren(contents, [...this.leftOut], layer, pass);
  }
}
