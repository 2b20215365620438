// Each back end, as a function from drawing code to the pixels that a viewer of its output would see.

import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { onWhite } from './scenes.js';

export function blankContext(width, height) {
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
}

export async function decodeImage(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = blankContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export function onCanvas(width, height, draw, pixelScale = 1) {
  const { canvas } = blankContext(width * pixelScale, height * pixelScale);
  return onWhite(new CanvasGraphicsContext(canvas, { pixelScale }), draw).getImageData();
}

export const backEnds = {
  canvas: onCanvas,
};
