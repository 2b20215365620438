/** A component fades as one picture: its fill does not show through its outline, nor one child through another. */

import type { GraphicsContext } from '../../kiva/index.js';
import { intersection, type Extent } from '../geometry/extent.js';
import { OPACITY, PAINTS_ONCE, PEEK } from './keys.js';
import { ownExtent } from './measuring.js';
import type { Pass } from './pass.js';
import { drawOnLayer, pixelBox, showLayer } from './raster-layer.js';
import type { SceneNode } from './scene-node.js';

/** For each raster, the layers that have served it, by size. Making one costs more than drawing a small shape. */
const spares = new WeakMap<GraphicsContext, Map<string, GraphicsContext | null>>();

/** A blank layer for some pixels. Its size depends on theirs alone, so that each repaint cuts a curve alike. */
function spareFor(gc: GraphicsContext, box: Extent): GraphicsContext | null {
  const { pixelScale } = gc;
  const roomy = (pixels: number, most: number) => Math.min(2 ** Math.ceil(Math.log2(pixels)) / pixelScale, most);
  const size = [roomy(box[2] - box[0], gc.width()), roomy(box[3] - box[1], gc.height())] as const;
  const layers = spares.get(gc) ?? new Map<string, GraphicsContext | null>();
  const layer = layers.get(size.join()) ?? gc.createLayer(...size);
  spares.set(gc, layers.set(size.join(), layer));
  layer?.clearRect(0, 0, ...size);
  return layer;
}

function paintsOnce({ component, hasOverlays }: SceneNode): boolean {
  const { [PAINTS_ONCE]: isSimple = false } = component as { readonly [PAINTS_ONCE]?: boolean };
  return isSimple && !hasOverlays && !component.borderVisible && component[PEEK]('bgcolor').alpha === 0;
}

/** Runs `draw`, which paints a node in its own frame, at the node's opacity, which is below 1. */
export function drawFaded(node: SceneNode, pass: Pass, draw: (pass: Pass) => void): void {
  const [opacity, { gc }] = [node.component[OPACITY], pass];
  if (opacity === 0) return;
  if (paintsOnce(node)) {
    gc.withState(() => {
      gc.setAlpha(gc.getAlpha() * opacity);
      draw(pass);
    });
  } else if (gc.format() === 'rgba32') {
    const pixels = (length: number) => Math.round(length * gc.pixelScale);
    const box = intersection(pixelBox(gc, node, ownExtent(node)), [0, 0, pixels(gc.width()), pixels(gc.height())]);
    const layer = box[0] < box[2] && box[1] < box[3] ? spareFor(gc, box) : null;
    if (!layer) return;
    drawOnLayer(layer, box, pass, draw);
    showLayer(layer, box, gc, opacity);
  } else {
    gc.withOpacity(opacity, () => draw(pass));
  }
}
