import type { GraphicsContext } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { grown, rectOf, type Extent } from '../geometry/extent.js';
import type { Frame } from '../geometry/frame.js';
import { passOver, passWithin, type Pass } from '../scene/drawing.js';

/** Antialiasing and hairlines reach up to this many device pixels outside a shape. */
export const BLEED = 1.5;

/** Runs `draw` in the scene's frame and colour, for what lies in `areas` of the context. */
export function inScene(
  gc: GraphicsContext,
  frame: Frame,
  areas: readonly Extent[],
  ink: ColorLike | undefined,
  draw: (pass: Pass) => void,
): void {
  gc.withState(() => {
    gc.setFillColor(ink ?? 'black');
    gc.setStrokeColor(ink ?? 'black');
    const reached = areas.map((area) => grown(area, BLEED / gc.pixelScale));
    passWithin(passOver(gc, reached, 'normal'), frame, draw);
  });
}

export function copy(from: GraphicsContext, to: GraphicsContext, area: Extent): void {
  to.withState(() => {
    to.clipToRect(rectOf(area));
    to.clearRect(rectOf(area));
    to.drawImage(from);
  });
}
