import type { GraphicsContext } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { Extent } from '../geometry/extent.js';
import { drawLayer } from '../scene/drawing.js';
import { NODE, PEEK } from '../scene/keys.js';
import { LAYER_BITS } from '../scene/layers.js';
import { drawsAsOne } from '../scene/measuring.js';
import { passWithin, type Pass } from '../scene/pass.js';
import type { SceneNode } from '../scene/scene-node.js';
import { byOrder } from '../scene/z-order.js';
import { copy, inScene, type SceneOnPage } from './rasters.js';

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
  show(gc: GraphicsContext, scene: SceneOnPage): void {
    if (!this.raster) return;
    const view: Extent = [0, 0, gc.width(), gc.height()];
    copy(this.raster, gc, view);
    inScene(gc, scene, [view], (pass) => this.#drawLeftOut(scene.root, pass));
  }

  #drawLeftOut({ component, contents, innerFrame }: SceneNode, outer: Pass): void {
    if (!contents) return;
    passWithin(outer, innerFrame, (pass) => {
      for (const layer of component[PEEK]('drawOrder')) {
        const bit = LAYER_BITS[layer] & contents.layers;
        if (!bit) continue;
        for (const node of this.leftOut)
          if (node.parent === contents && node.layers & bit) drawLayer(node, layer, pass);
      }
    });
  }
}
