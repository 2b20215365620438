import type { GraphicsContext, Point } from '../../../kiva/index.js';
import { coercing, enumTrait } from '../../../traits/index.js';
import { distance, heading, plus } from '../../geometry/vectors.js';

const ARROWHEADS = ['none', 'triangle', 'open', 'diamond', 'circle'] as const;

/** What is drawn at the end of a line. */
export type Arrowhead = (typeof ARROWHEADS)[number];

/** `true` and a bare attribute mean a triangle. */
export const arrowheadTrait = (initial: Arrowhead) =>
  coercing(enumTrait(ARROWHEADS, initial), (value: Arrowhead | boolean | '') =>
    value === true || value === '' ? 'triangle' : value === false ? 'none' : value,
  );

export interface Arrowed {
  readonly startArrow: Arrowhead;
  readonly endArrow: Arrowhead;
  readonly lineWidth: number;
}

/** Each head's corners as `[back, aside]` from the tip, and how far short of the tip the line stops, in its lengths. */
// prettier-ignore
const HEADS = new Map<unknown, { readonly corners: readonly Point[]; readonly setBack: number }>([
  ['triangle', { corners: [[1, 0.4], [0, 0], [1, -0.4]], setBack: 0.8 }],
  ['open', { corners: [[0.9, 0.45], [0.1, 0], [0.9, -0.45]], setBack: 0.1 }],
  ['diamond', { corners: [[0, 0], [0.6, 0.38], [1.2, 0], [0.6, -0.38]], setBack: 0.6 }],
  ['circle', { corners: [], setBack: 0.4 }],
]);

const lengthFor = (lineWidth: number) => 7 + 2 * lineWidth;

/** How far from its ends a line's heads may reach, in the units of its width. */
export const arrowReach = ({ startArrow, endArrow, lineWidth }: Arrowed) =>
  HEADS.has(startArrow) || HEADS.has(endArrow) ? 1.2 * lengthFor(lineWidth) : 0;

/** Draws a head on the first of `points`, and gives them with the line stopped under it. */
function drawHead(gc: GraphicsContext, kind: Arrowhead, length: number, points: readonly Point[]): readonly Point[] {
  const [head, [tip]] = [HEADS.get(kind), points];
  if (!head || !tip) return points;
  // The last wobble of a line drawn by hand does not turn its head.
  const index = points.findIndex((point, at) => distance(tip, point) >= length / 2 || at === points.length - 1);
  const next = points[index] ?? tip;
  if (distance(tip, next) === 0) return points;
  const back = heading(tip, next);
  const place = ([along, aside]: Point) => plus(plus(tip, back, along * length), [-back[1], back[0]], aside * length);
  if (kind === 'circle') gc.ellipse(...place([0.4, 0]), 0.4 * length, 0.4 * length);
  else gc.lines(head.corners.map(place));
  gc.drawPath(kind === 'open' ? 'stroke' : 'fill');
  const stop = plus(tip, back, Math.min(head.setBack * length, distance(tip, next)));
  return points.map((point, at) => (at < index ? stop : point));
}

/** Draws a line's heads in the context's pen, and gives the points to stroke. They may be those of Bézier curves. */
export function drawArrowheads(gc: GraphicsContext, line: Arrowed, points: readonly Point[]): readonly Point[] {
  if (arrowReach(line) === 0 || line.lineWidth === 0) return points;
  return gc.withState(() => {
    const length = lengthFor(line.lineWidth) * gc.penScale;
    gc.setFillColor(gc.getStrokeColor());
    gc.setLineDash(null);
    const started = drawHead(gc, line.startArrow, length, points);
    return drawHead(gc, line.endArrow, length, started.toReversed()).toReversed();
  });
}
