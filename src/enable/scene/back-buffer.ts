import { SAFE_PIXELS, type GraphicsContext } from '../../kiva/index.js';
import { rectOf } from '../geometry/extent.js';
import { PEEK } from './keys.js';
import { HAS_UNEXPORTED, type RenderMode } from './layers.js';
import { layersOf, ownExtent } from './measuring.js';
import { passOver, type Pass } from './pass.js';
import { drawOnLayer, layerMatrix, pixelBox, showLayer } from './raster-layer.js';
import type { SceneNode } from './scene-node.js';

/** Past this, or the pixels that every platform allows, a component is drawn directly. */
const LONGEST_SIDE = 8192;

export interface BackBuffer {
  readonly layer: GraphicsContext;
  /** All that the pixels depend on, apart from the component and the mode. */
  readonly key: string;
  readonly mode: RenderMode;
}

/**
 * Draws a node, all but its own overlays, through its back buffer. The buffer lies exactly on the
 * context's pixels, so it serves again after a pan but not after a zoom or a turn. False if there can be none.
 */
export function drawBuffered(node: SceneNode, pass: Pass, draw: (pass: Pass) => void): boolean {
  const { gc, mode, exporting } = pass;
  if (exporting && (exporting.takesOwn || layersOf(node) & HAS_UNEXPORTED)) return false;
  const box = pixelBox(gc, node, ownExtent(node, node.component[PEEK]('underlays')));
  const [, , width, height] = rectOf(box);
  if (!(width * height <= SAFE_PIXELS && Math.max(width, height) <= LONGEST_SIDE)) return false;

  const { pixelScale } = gc;
  const placing = layerMatrix(gc, box).map((value, index) => (index < 4 ? value : (value * pixelScale).toFixed(4)));
  const key = [gc.format(), pixelScale, ...placing, ...gc.getStrokeColor(), gc.getAntialias()].join();
  // A picture that was drawn with care serves during a gesture too.
  const modes = mode === 'interactive' ? [mode, 'normal'] : [mode];
  if (node.buffer?.key !== key || !modes.includes(node.buffer.mode)) {
    const layer = gc.createLayer(width / pixelScale, height / pixelScale);
    if (!layer) return false;
    layer.onRestored(() => node.changed());
    drawOnLayer(layer, box, passOver(pass, null), draw);
    node.buffer = { layer, key, mode };
  }
  showLayer(node.buffer.layer, box, gc);
  return true;
}
