/** Off-screen canvases, where the platform has them: in a page, in a worker, and in Node through `kiva/node`. */

import { DrawingError } from './errors.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

let createCanvas = (width: number, height: number): Canvas | null =>
  typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(width, height) : null;

/** Pixels from the bytes of a file, where a platform has a way of its own to get them. */
export let decodeNatively: ((bytes: Uint8Array) => Promise<CanvasImageSource>) | null = null;

export function provideCanvases(create: typeof createCanvas, decode: typeof decodeNatively): void {
  createCanvas = create;
  decodeNatively = decode;
}

/** The context of a new canvas, or `null` on a platform that has none. */
export function tryScratchContext(width: number, height: number, willReadFrequently = false): Context2d | null {
  const canvas = createCanvas(width, height) as OffscreenCanvas | null;
  return canvas && canvas.getContext('2d', { willReadFrequently });
}

export function scratchContext(width: number, height: number, willReadFrequently = false): Context2d {
  const context = tryScratchContext(width, height, willReadFrequently);
  if (context && holdsPixels(context.canvas)) return context;
  if (tryScratchContext(1, 1))
    throw new DrawingError(`An image of ${width} × ${height} pixels is more than a canvas can hold here.`);
  throw new DrawingError(
    `There is no off-screen canvas of ${width} × ${height} pixels. In Node, import "enable-elements/kiva/node".`,
  );
}

/** Every platform allows a canvas this many pixels. Older versions of iOS allow no more, and newer ones four times as many. */
export const SAFE_PIXELS = 4096 ** 2;

/** Whether a new canvas can be drawn on. One that is too large for the platform stays blank, without a word. */
export function holdsPixels(canvas: Canvas): boolean {
  const { width, height } = canvas;
  if (width * height <= SAFE_PIXELS) return true;
  try {
    const context = (canvas as OffscreenCanvas).getContext('2d');
    const corner = [width - 1, height - 1, 1, 1] as const;
    context?.fillRect(...corner);
    const [, , , alpha = 0] = context?.getImageData(...corner).data ?? [];
    context?.clearRect(...corner);
    return alpha > 0;
  } catch {
    return false;
  }
}

/** A canvas that can encode its pixels at once, which an `OffscreenCanvas` cannot. A worker has none. */
export function encodingCanvas(width: number, height: number): HTMLCanvasElement | null {
  const { document } = globalThis as { document?: Document };
  const canvas = document?.createElement('canvas') ?? createCanvas(width, height);
  return canvas && 'toDataURL' in canvas ? Object.assign(canvas, { width, height }) : null;
}
