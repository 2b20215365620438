/**
 * A run of plain boxes and circles, blended in memory and then drawn as one image. A canvas takes several times as
 * long over a fill and a stroke for each. They may all differ in size and colour.
 */

import { scalingMatrix } from '../../../kiva/index.js';
import { EVERYWHERE, extentOf, grown, intersection } from '../../geometry/extent.js';
import { extentOut, flipOver, nested, type Frame } from '../../geometry/frame.js';
import { IS_ROUND, IS_SPECK } from '../../scene/layers.js';
import { DRAWN, type Drawing } from '../../scene/pace.js';
import type { Pass } from '../../scene/pass.js';
import type { Run } from '../../scene/runs.js';
import type { SceneNode } from '../../scene/scene-node.js';
import { fillOf, strokeOf } from '../../scene/slots.js';
import type { Shape } from './shape.js';
import { SpeckPixels, type Speck } from './speck-pixels.js';

/** In pixels. A canvas fills larger shapes faster than a loop can. */
const LARGEST_SIDE = 40;
/** How many specks are blended, and about how many pixels shown, between two looks at the clock. */
const [SPECKS_A_STEP, PIXELS_A_STEP] = [128, 2 ** 16];

/** @param nodes Of one run, bottom first. With `null` they must be drawn one by one. */
export function drawSpecks(nodes: readonly SceneNode[], run: Run, pass: Pass): Drawing | null {
  const { gc, viewBounds } = pass;
  if (gc.format() !== 'rgba32' || !gc.getAntialias() || gc.getAlpha() < 1) return null;
  const [width, height] = [Math.round(gc.width() * gc.pixelScale), Math.round(gc.height() * gc.pixelScale)];
  const toPixels = nested(nested(flipOver(height), scalingMatrix(gc.pixelScale)), gc.getCtm());
  const [a, b, c, d] = toPixels;
  if (b !== 0 || c !== 0 || Math.abs(a) !== Math.abs(d) || run.side * Math.abs(a) > LARGEST_SIDE) return null;
  const wanted = viewBounds ? grown(extentOut(toPixels, extentOf(viewBounds)), 1) : EVERYWHERE;
  const [left, top, right, bottom] = intersection(wanted, [0, 0, width, height]);
  if (!(left < right && top < bottom)) return DRAWN;
  const pixels = new SpeckPixels([Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)]);
  return blendAndShow(nodes, pixels, toPixels, pass);
}

function* blendAndShow(nodes: readonly SceneNode[], pixels: SpeckPixels, toPixels: Frame, pass: Pass): Drawing {
  const { gc, pace } = pass;
  if (pace?.step(0)) yield;
  for (let end = nodes.length; end > 0; end -= SPECKS_A_STEP) {
    const some = nodes.slice(Math.max(0, end - SPECKS_A_STEP), end);
    blend(some.reverse(), pixels, toPixels, pass);
    if (pace?.step(some.length)) yield;
  }
  const top = Math.round(gc.height() * gc.pixelScale);
  for (const { x, y, image } of pixels.bands(PIXELS_A_STEP)) {
    gc.withState(() => {
      gc.setCtm(scalingMatrix(1 / gc.pixelScale));
      gc.setYDown(false);
      gc.drawImage(image, [x, top - y - image.height, image.width, image.height]);
    });
    if (pace?.step(0)) yield;
  }
}

/** @param toPixels From the specks' frame to the raster's pixels, with y down. It neither turns nor stretches. */
function blend(nodes: readonly SceneNode[], pixels: SpeckPixels, toPixels: Frame, { gc }: Pass): void {
  const [scale, ink, { pixelScale }] = [Math.abs(toPixels[0]), gc.getStrokeColor(), gc];
  const speck: Speck = { isRound: false, x: 0.5, y: 0.5, across: 0.5, down: 0.5, pen: 0.5, fill: ink, stroke: ink };
  for (const { component, layers } of nodes) {
    if (!(layers & IS_SPECK)) continue;
    const shape = component as Shape;
    const { width, height } = shape;
    if (width + height === 0) continue;
    speck.fill = fillOf(shape).rgba;
    speck.stroke = strokeOf(shape)?.rgba ?? ink;
    const pen = speck.stroke[3] > 0 ? shape.lineWidth * (shape.strokeScales ? scale : pixelScale) : 0;
    // As in `Shape`, the outline stays inside the bounds where it can.
    const inset = Math.min(pen, width * scale, height * scale);
    speck.isRound = (layers & IS_ROUND) !== 0;
    speck.x = toPixels[0] * (shape.x + width / 2) + toPixels[4];
    speck.y = toPixels[3] * (shape.y + height / 2) + toPixels[5];
    speck.across = (width * scale - inset) / 2;
    speck.down = (height * scale - inset) / 2;
    speck.pen = pen / 2;
    pixels.addUnder(speck);
  }
}
