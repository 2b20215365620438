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
  const dot = ([x, y]: Point, radius: number) => {
    const half = (dx: number) => `a${radius} ${radius} 0 0 0 ${dx * radius} 0`;
    return `${line([[x - radius, y]])}${half(2)}${half(-2)}Z`;
  };
  const knob = ({ point: [x, y], foot = [x, y] }: Handle) => {
    const share = KNOB_RADIUS / Math.hypot(foot[0] - x, foot[1] - y);

    const stem = line([foot, [x + (foot[0] - x) * share, y + (foot[1] - y) * share]]);
    return stem + dot([x, y], KNOB_RADIUS);
  };
  return { line, outline, square, knob, dot };
}

export function showMarks(stage: Stage, window: EnableWindow, showsGrid: boolean): void {
  const { outlines, traces, handles, band, focus, hints } = window.marks;
  const { line, outline, square, knob, dot } = pathWriter(window);
  const showDots = (part: string, kind: Handle['kind'], radius: number, more: readonly Point[] = []) => {
    const points = [...handles.filter((handle) => handle.kind === kind).map(({ point }) => point), ...more];
    stage.setPath(part, points.map((point) => dot(point, radius)).join(''));
  };
  stage.setPath('selection', outlines.map((mark) => outline(mark)).join(''));
  stage.setPath('trace', traces.map(line).join(''));
  stage.setPath(
    'handles',
    handles
      .filter(({ foot, kind }) => !foot && !kind)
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
  showDots('points', 'point', KNOB_RADIUS);
  showDots('gaps', 'gap', 3.5);
  showDots('ports', 'port', 4, hints.ports);
  showDots('current', 'current', 5.5, hints.current ? [hints.current] : []);
  stage.setPath('sketch', line(hints.sketch ?? []));
  stage.setPath('guides', hints.guides?.map(line).join('') ?? '');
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
