/**
 * The grid and the selection's marks. They are SVG under and over the raster, so that CSS styles them,
 * they are never exported, and a rubber band does not repaint the shapes beneath it.
 */

import type { EnableWindow } from '../../enable/index.js';
import type { Rect } from '../../kiva/index.js';
import type { Stage } from './stage.js';

const HANDLE_SIZE = 7;
/** Closer than this, in CSS pixels, only every fifth line of the grid is drawn. */
const CLOSEST_LINES = 7;

export function showMarks(stage: Stage, window: EnableWindow, showsGrid: boolean): void {
  const { outlines, traces, handles, band, focus } = window.marks;
  // Each line runs down the middle of a pixel, just outside the rectangle.
  const outline = ([x, y, width, height]: Rect, gap = 0) => {
    const [left, right] = [Math.round(x) - gap - 0.5, Math.round(x + width) + gap + 0.5];
    const [top, bottom] = [
      Math.round(window.height - y - height) - gap - 0.5,
      Math.round(window.height - y) + gap + 0.5,
    ];
    return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  };
  stage.setPath('selection', outlines.map((rect) => outline(rect)).join(''));
  stage.setPath(
    'trace',
    traces.map((points) => `M${points.map(([x, y]) => `${x} ${window.height - y}`).join('L')}`).join(''),
  );
  stage.setPath('handles', handles.map(([x, y]) => outline([x, y, 0, 0], (HANDLE_SIZE - 1) / 2)).join(''));
  stage.setPath('band', band ? outline(band) : '');
  stage.setPath('focus', focus ? outline(focus, 6) : '');
  stage.setPath('grid', showsGrid && window.gridSize > 0 ? gridLines(window) : '');
}

function gridLines({ gridSize, frame, width, height }: EnableWindow): string {
  let step = gridSize * frame.scale;
  while (step < CLOSEST_LINES) step *= 5;
  const lines = (origin: number, length: number) => {
    const first = ((origin % step) + step) % step;
    return Array.from({ length: Math.max(0, Math.ceil((length - first) / step)) }, (_, index) => first + index * step);
  };
  return [
    ...lines(frame.x, width).map((x) => `M${Math.round(x) + 0.5} 0V${height}`),
    ...lines(frame.y, height).map((y) => `M0 ${Math.round(height - y) - 0.5}H${width}`),
  ].join('');
}
