/** The operators of a PDF page. */

import type { Color } from '../../traits/index.js';
import { IDENTITY_MATRIX, multiplyMatrices, type AffineMatrix } from '../affine.js';
import { decimal, numbers, precise, spellPath } from '../backends/vector.js';
import { LINE_CAPS, LINE_JOINS, type FillRule } from '../graphics-state.js';
import type { PaintState } from '../painter.js';
import type { Segments } from '../paths/segments.js';

export function pathOperators(path: Segments, matrix = IDENTITY_MATRIX, decimals = 3): string {
  return spellPath(path, matrix, decimals, (verb, values) => (values ? `${values} ${verb}\n` : `${verb}\n`));
}

export function clipOperators(path: Segments, rule: FillRule): string {
  return `${path.isEmpty ? '0 0 0 0 re\n' : pathOperators(path)}${rule === 'evenodd' ? 'W*' : 'W'} n\n`;
}

export const rgbOf = (color: Color) => color.rgb.map((channel) => decimal(channel, 4)).join(' ');

/** Sets the stroke's colour and shape. `scale` multiplies its lengths. */
export function penOperators({ strokeColor, lineWidth, line }: PaintState, scale: number): string {
  const shape = `${LINE_CAPS.indexOf(line.cap)} J ${LINE_JOINS.indexOf(line.join)} j ${precise(line.miterLimit)} M`;
  const dash =
    line.dash.length > 0
      ? ` [${numbers(line.dash.map((length) => length * scale))}] ${precise(line.dashPhase * scale)} d`
      : '';
  return `${rgbOf(strokeColor)} RG ${precise(lineWidth * scale)} w ${shape}${dash}\n`;
}

/** `matrix` is as `Painter.image` has it. PDF puts an image's top at y = 1. */
export function imageOperators(image: string, matrix: AffineMatrix): string {
  return `${numbers(multiplyMatrices(matrix, [1, 0, 0, -1, 0, 1]))} cm ${image}\n`;
}
