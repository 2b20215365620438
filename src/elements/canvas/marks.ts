/**
 * The grid and the selection's marks. They are SVG under and over the raster, so that CSS styles them,
 * they are never exported, and a rubber band does not repaint the shapes beneath it.
 */

import type { EnableWindow, Handle, Outline } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import type { Stage } from './stage.js';

const HANDLE_SIZE = 7;
const KNOB_RADIUS = 4.5;
/** Closer than this, in CSS pixels, only every fifth line of the grid is drawn. */
const CLOSEST_LINES = 7;

/** Writes the window's pixels as SVG's, which run from the top. */
function pathWriter({ isYDown, height }: EnableWindow) {
  const fromTop = (y: number) => (isYDown ? y : height - y);
  const line = (points: readonly Point[]) =>
    points.length > 0 ? `M${points.map(([x, y]) => `${x} ${fromTop(y)}`).join('L')}` : '';
  const outline = (mark: Outline | null, gap = 0) => {
    if (!mark) return '';
    if ('corners' in mark) return mark.corners.length > 0 ? `${line(mark.corners)}Z` : '';
    // Each line runs down the middle of a pixel, just outside the rectangle.
    const [x0, y0, x1, y1] = mark.extent;
    const [left, right] = [Math.round(x0) - gap - 0.5, Math.round(x1) + gap + 0.5];
    const [top, bottom] = [
      Math.round(fromTop(isYDown ? y0 : y1)) - gap - 0.5,
      Math.round(fromTop(isYDown ? y1 : y0)) + gap + 0.5,
    ];
    return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  };
  const square = ({
    point: [x, y],
    place: {
      box: {
        frame: [a, b],
      },
    },
  }: Handle) => {
    if (a === 0 || b === 0) return outline({ extent: [x, y, x, y] }, (HANDLE_SIZE - 1) / 2);
    const [u, v] = [a, b].map((part) => (part * HANDLE_SIZE) / 2 / Math.hypot(a, b)) as [number, number];
    return outline({
      corners: [
        [x + u - v, y + v + u],
        [x - u - v, y - v + u],
        [x - u + v, y - v - u],
        [x + u + v, y + v - u],
      ],
    });
  };
  const knob = ({ point: [x, y], foot = [x, y] }: Handle) => {
    const share = KNOB_RADIUS / Math.hypot(foot[0] - x, foot[1] - y);
    const half = (dx: number) => `a${KNOB_RADIUS} ${KNOB_RADIUS} 0 0 0 ${dx * KNOB_RADIUS} 0`;
    const stem = line([foot, [x + (foot[0] - x) * share, y + (foot[1] - y) * share]]);
    return `${stem}${line([[x - KNOB_RADIUS, y]])}${half(2)}${half(-2)}Z`;
  };
  return { line, outline, square, knob };
}

export function showMarks(stage: Stage, window: EnableWindow, showsGrid: boolean): void {
  const { outlines, traces, handles, band, focus } = window.marks;
  const { line, outline, square, knob } = pathWriter(window);
  stage.setPath('selection', outlines.map((mark) => outline(mark)).join(''));
  stage.setPath('trace', traces.map(line).join(''));
  stage.setPath(
    'handles',
    handles
      .filter(({ foot }) => !foot)
      .map(square)
      .join(''),
  );
  stage.setPath(
    'rotate-handle',
    handles
      .filter(({ foot }) => foot)
      .map(knob)
      .join(''),
  );
  stage.setPath('band', outline(band));
  stage.setPath('focus', outline(focus));
  stage.setPath('grid', showsGrid && window.gridSize > 0 ? gridLines(window) : '');
}

function gridLines({ gridSize, zoom, frame, width, height, isYDown }: EnableWindow): string {
  let step = gridSize * zoom;
  while (step < CLOSEST_LINES) step *= 5;
  const lines = (origin: number, length: number) => {
    const first = ((origin % step) + step) % step;
    return Array.from({ length: Math.max(0, Math.ceil((length - first) / step)) }, (_, index) => first + index * step);
  };
  return [
    ...lines(frame[4], width).map((x) => `M${Math.round(x) + 0.5} 0V${height}`),
    ...lines(frame[5], height).map(
      (y) => `M0 ${isYDown ? Math.round(y) + 0.5 : Math.round(height - y) - 0.5}H${width}`,
    ),
  ].join('');
}
