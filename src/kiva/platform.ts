/** Off-screen canvases, where the platform has them: in a page, in a worker, and in Node through `kiva/node`. */

import { DrawingError } from './errors.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

let createCanvas = (width: number, height: number): Canvas | null =>
  typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(width, height) : null;

export function provideCanvases(create: typeof createCanvas): void {
  createCanvas = create;
}

/** The context of a new canvas, or `null` on a platform that has none. */
export function tryScratchContext(width: number, height: number, willReadFrequently = false): Context2d | null {
  const canvas = createCanvas(width, height) as OffscreenCanvas | null;
  return canvas && canvas.getContext('2d', { willReadFrequently });
}

export function scratchContext(width: number, height: number, willReadFrequently = false): Context2d {
  const context = tryScratchContext(width, height, willReadFrequently);
  if (context) return context;
  throw new DrawingError(
    `There is no off-screen canvas of ${width} × ${height} pixels. In Node, import "enable-elements/kiva/node".`,
  );
}
