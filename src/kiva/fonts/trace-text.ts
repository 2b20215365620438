/**
 * The outline of text in any font that the platform can draw. A canvas has no way to give one, so the text
 * is drawn large and the edge of its ink is traced.
 */

import { Font } from '../../traits/index.js';
import type { Point } from '../affine.js';
import type { TextRun } from '../painter.js';
import { Segments } from '../paths/segments.js';
import { scratchContext } from '../platform.js';
import { useDirectionOf, useFont } from './canvas-font.js';
import { measureLine } from './measure.js';

const EM_PIXELS = 256;
const WIDEST_CANVAS = 16_000;
/** How far, in pixels, an outline may stray from the traced edge. */
const TOLERANCE = 0.2;

/** A text drawn in black on its own canvas. */
interface TextBitmap {
  readonly pixels: ImageData;
  /** From the pixels to the text's own space, with y up. */
  readonly matrix: readonly [number, 0, 0, number, number, number];
}

export function drawTextLarge({ text, font, spacing }: Omit<TextRun, 'matrix'>): TextBitmap {
  const zoom = Math.min(EM_PIXELS / font.size, WIDEST_CANVAS / measureLine(text, font, spacing).ink[2]);
  const large = Font.shared(Object.assign(font.copy(), { size: Math.max(8, font.size * zoom) }));
  const scale = font.size / large.size;
  const [x, y, inkWidth, inkHeight] = measureLine(text, large, spacing / scale).ink;
  const margin = Math.ceil(large.size / 8);
  const [left, top] = [Math.floor(x) - margin, Math.ceil(y + inkHeight) + margin];
  const [width, height] = [Math.ceil(inkWidth) + 2 * margin, Math.ceil(inkHeight) + 2 * margin];
  const context = scratchContext(width, height, true);
  useFont(context, large, spacing / scale);
  useDirectionOf(context, text);
  context.fillText(text, -left, top);
  return {
    pixels: context.getImageData(0, 0, width, height),
    matrix: [scale, 0, 0, -scale, left * scale, top * scale],
  };
}

/** Marching squares, over the line where the ink is half opaque. */
export function traceText({ pixels: { width, height, data }, matrix }: TextBitmap): Segments {
  const inkAt = (pixel: number) => (data[pixel * 4 + 3] ?? 0) - 127.5;
  // An edge joins a pixel to the one on its right (even) or below it (odd).
  const next = new Map<number, number>();
  for (let pixel = 0; pixel < width * (height - 1) - 1; pixel++) {
    const isInked = inkAt(pixel) > 0;
    const isFlat = inkAt(pixel + 1) > 0 === isInked && inkAt(pixel + width) > 0 === isInked;
    if (isFlat && inkAt(pixel + width + 1) > 0 === isInked) continue;
    const corners = [pixel, pixel + 1, pixel + width + 1, pixel + width].map((corner) => inkAt(corner) > 0);
    const edges = [pixel * 2, (pixel + 1) * 2 + 1, (pixel + width) * 2, pixel * 2 + 1];
    for (let side = 0; side < 4; side++) {
      if (corners[side] || !corners[(side + 1) % 4]) continue;
      let exit = side + 1;
      while (corners[(exit + 1) % 4]) exit++;
      next.set(edges[side] as number, edges[exit % 4] as number);
    }
  }

  const path = new Segments();
  for (const first of next.keys()) {
    const points: Point[] = [];
    for (let edge: number | undefined = first; edge !== undefined;) {
      const [pixel, isDown] = [edge >> 1, edge & 1];
      const share = inkAt(pixel) / (inkAt(pixel) - inkAt(pixel + (isDown ? width : 1)));
      points.push([(pixel % width) + 0.5 + share * (1 - isDown), Math.floor(pixel / width) + 0.5 + share * isDown]);
      const following = next.get(edge);
      next.delete(edge);
      edge = following;
    }
    path.moveTo(...(points[0] as Point));
    addSimplified(path, points, 0, points.length - 1);
    path.closePath();
  }
  return path.transformed(matrix);
}

/** Adds lines as far as `points[to]`, through as few of the points between as keep the shape. */
function addSimplified(path: Segments, points: readonly Point[], from: number, to: number): void {
  const [[x0, y0], [x1, y1]] = [points[from] as Point, points[to] as Point];
  const length = Math.hypot(x1 - x0, y1 - y0);
  let [farthest, greatest] = [0, TOLERANCE];
  for (let index = from + 1; index < to; index++) {
    const [x, y] = points[index] as Point;
    const distance = length
      ? Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length
      : Math.hypot(x - x0, y - y0);
    if (distance > greatest) [farthest, greatest] = [index, distance];
  }
  if (!farthest) {
    path.lineTo(x1, y1);
    return;
  }
  addSimplified(path, points, from, farthest);
  addSimplified(path, points, farthest, to);
}

/** The outline of a run, on the page. */
export function outlineOfRun(run: TextRun): Segments {
  return traceText(drawTextLarge(run)).transformed(run.matrix);
}
