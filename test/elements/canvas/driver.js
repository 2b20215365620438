import { pageCommandStack } from 'enable-elements';
import { boxOf, mount } from '../../support/dom.js';

export const DESK =
  '<enable-box id="desk" name="Desk" x="40" y="40" width="120" height="60" fill="gold" movable resizable></enable-box>';

/** Mounts a 400 × 300 canvas around some tags, with an empty history. */
export async function mountCanvas(content = DESK, attributes = '', wrapperStyle = '') {
  pageCommandStack().clear();
  const wrapper = await mount(
    `<div style="${wrapperStyle}"><enable-canvas aria-label="Plan" ${attributes} style="width: 400px; height: 300px">${content}</enable-canvas></div>`,
  );
  return wrapper.firstElementChild;
}

/** The point of the viewport that is `x` from the left of an upright canvas and `y` from its bottom. */
export function at(canvas, x, y) {
  const { left, bottom, width } = boxOf(canvas);
  // `offsetWidth` is rounded, and the scales that tests use are whole twentieths.
  const scale = Math.round((20 * width) / canvas.offsetWidth) / 20 || 1;
  return [left + x * scale, bottom - y * scale];
}

export const rasterOf = (canvas) => canvas.shadowRoot.querySelector('canvas');

export function pixelsOf(canvas) {
  const raster = rasterOf(canvas);
  return raster.getContext('2d').getImageData(0, 0, raster.width, raster.height).data;
}

/** The colour that is painted now at a device pixel, counted from the bottom left. */
export function pixelAt(canvas, x, y) {
  const raster = rasterOf(canvas);
  return [...raster.getContext('2d').getImageData(x, raster.height - 1 - y, 1, 1).data];
}

export const partOf = (canvas, name) => canvas.shadowRoot.querySelector(`[part=${name}]`);

export const [GOLD, RED, CLEAR] = [
  [255, 215, 0, 255],
  [255, 0, 0, 255],
  [0, 0, 0, 0],
];

export const countDifferences = (a, b) => a.filter((byte, index) => byte !== b[index]).length;
