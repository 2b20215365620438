import type { GraphicsContext } from '../../kiva/index.js';
import { extentOut } from '../geometry/frame.js';
import type { Pass } from './drawing.js';
import { PEEK } from './keys.js';
import { extentOfNode } from './measuring.js';
import type { SceneNode } from './scene-node.js';

/** Past this many pixels, a component is drawn directly. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 8192;

export interface BackBuffer {
  readonly layer: GraphicsContext;
  /** All that the pixels depend on, apart from the component. */
  readonly key: string;
}

/**
 * Draws a node, all but its own overlays, through its back buffer. The buffer lies exactly on the
 * context's pixels, so it serves again after a pan but not after a zoom. False if there can be none.
 */
export function drawBuffered(node: SceneNode, { gc, mode }: Pass, draw: (layer: GraphicsContext) => void): boolean {
  const { component } = node;
  const [scale, b, c, d, x, y] = gc.getCtm();
  if (b !== 0 || c !== 0 || d !== scale || scale <= 0) return false;

  const { pixelScale } = gc;
  const toPixels = { scale: scale * pixelScale, x: x * pixelScale, y: y * pixelScale };
  const extent = extentOut(toPixels, extentOfNode(node, component[PEEK]('underlays')));
  const [left, bottom] = [Math.floor(extent[0] + 1e-6) - 1, Math.floor(extent[1] + 1e-6) - 1];
  const [width, height] = [Math.ceil(extent[2] - 1e-6) + 1 - left, Math.ceil(extent[3] - 1e-6) + 1 - bottom];
  if (!(width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE)) return false;

  const offset = [toPixels.x - left, toPixels.y - bottom] as const;
  const key = [
    gc.format(),
    mode,
    pixelScale,
    scale,
    ...offset.map((value) => value.toFixed(4)),
    ...gc.getStrokeColor(),
  ].join();
  if (node.buffer?.key !== key) {
    const layer = gc.createLayer(width / pixelScale, height / pixelScale);
    if (!layer) return false;
    layer.setCtm([scale, 0, 0, scale, offset[0] / pixelScale, offset[1] / pixelScale]);
    layer.setFillColor(gc.getFillColor());
    layer.setStrokeColor(gc.getStrokeColor());
    draw(layer);
    node.buffer = { layer, key };
  }
  const { layer } = node.buffer;
  gc.withState(() => {
    gc.setCtm([1 / pixelScale, 0, 0, 1 / pixelScale, 0, 0]);
    gc.drawImage(layer, [left, bottom, width, height]);
  });
  return true;
}
