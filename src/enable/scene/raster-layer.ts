/** A raster that lies exactly on some of a context's pixels, to be drawn on in its place and then copied over. */

import { scalingMatrix, translationMatrix, type GraphicsContext } from '../../kiva/index.js';
import { grown, type Extent } from '../geometry/extent.js';
import { extentOut, nested, type Frame } from '../geometry/frame.js';
import { reachOf } from './measuring.js';
import type { Pass } from './pass.js';
import type { SceneNode } from './scene-node.js';

/** The whole pixels of a context that an extent of a node's own frame may touch. */
export function pixelBox(gc: GraphicsContext, node: SceneNode, extent: Extent): Extent {
  const { pixelScale } = gc;
  const toPixels = nested(scalingMatrix(pixelScale), gc.getCtm());
  const [left, bottom, right, top] = grown(extentOut(toPixels, extent), 1 + reachOf(node) * pixelScale - 1e-6);
  return [Math.floor(left), Math.floor(bottom), Math.ceil(right), Math.ceil(top)];
}

/** The matrix of a layer whose bottom left pixel is at `left` and `bottom`. */
export function layerMatrix(gc: GraphicsContext, [left, bottom]: Extent): Frame {
  return nested(translationMatrix(-left / gc.pixelScale, -bottom / gc.pixelScale), gc.getCtm());
}

/** Runs `draw` on a layer, in the frame and the colours of the pass. */
export function drawOnLayer(layer: GraphicsContext, box: Extent, pass: Pass, draw: (pass: Pass) => void): void {
  const { gc } = pass;
  layer.withState(() => {
    layer.setCtm(layerMatrix(gc, box));
    layer.setYDown(gc.getYAxis() === 'down');
    layer.setFillColor(gc.getFillColor());
    layer.setStrokeColor(gc.getStrokeColor());
    layer.setAntialias(gc.getAntialias());
    draw({ ...pass, gc: layer });
  });
}

export function showLayer(layer: GraphicsContext, [left, bottom]: Extent, gc: GraphicsContext, opacity = 1): void {
  const { pixelScale } = gc;
  gc.withState(() => {
    gc.setCtm(scalingMatrix(1 / pixelScale));
    gc.setYDown(false);
    gc.setAlpha(gc.getAlpha() * opacity);
    gc.drawImage(layer, [left, bottom, layer.width() * pixelScale, layer.height() * pixelScale]);
  });
}
