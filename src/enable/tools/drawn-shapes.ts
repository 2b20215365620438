/** What a `DrawTool` makes of the points that it has been given. */

import type { Point, Rect } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import { Box } from '../components/primitives/box.js';
import { Ellipse } from '../components/primitives/ellipse.js';
import { Line, Polygon } from '../components/primitives/point-shapes.js';
import { centerOf, extentOfPoints, rectOf, snapped, tidy } from '../geometry/extent.js';
import { SAME_FRAME } from '../geometry/frame.js';
import { cornersOf } from '../geometry/region.js';
import { distance, minus, plus } from '../geometry/vectors.js';

export const DRAWN_SHAPES = ['box', 'ellipse', 'line', 'polygon', 'freehand'] as const;

/** Makes a component for a drag, which is given as its box and as its two ends. The tool then fits it to the drag. */
export type ShapeFactory = (drag: { readonly rect: Rect; readonly points: readonly Point[] }) => Component;

export type DrawnShape = (typeof DRAWN_SHAPES)[number] | ShapeFactory;

const hasPoints = (shape: DrawnShape) => shape === 'line' || shape === 'polygon' || shape === 'freehand';

/** Where Shift has a point go: to a square, or to the nearest eighth of a turn. */
export function constrained(shape: DrawnShape, last: Point, point: Point): Point {
  const [dx, dy] = minus(point, last);
  if (!hasPoints(shape)) return plus(last, [dx < 0 ? -1 : 1, dy < 0 ? -1 : 1], Math.max(Math.abs(dx), Math.abs(dy)));
  const angle = snapped(Math.atan2(dy, dx), Math.PI / 4);
  return plus(last, [tidy(Math.cos(angle)), tidy(Math.sin(angle))], distance(last, point));
}

export function sketchOf(shape: DrawnShape, points: readonly Point[]): readonly Point[] {
  if (hasPoints(shape)) return points;
  const extent = extentOfPoints(points);
  const corners = cornersOf({ frame: SAME_FRAME, extent });
  if (shape !== 'ellipse') return [...corners, ...corners.slice(0, 1)];
  const rect = rectOf(extent);
  const around = (angle: number) => plus(centerOf(rect), [rect[2] * Math.cos(angle), rect[3] * Math.sin(angle)], 0.5);
  return Array.from({ length: 97 }, (_, step) => around((step * Math.PI) / 48));
}

/** `null` if the points are too few or too flat for the shape. */
export function drawnShape(shape: DrawnShape, points: readonly Point[], options: object): Component | null {
  const rect = rectOf(extentOfPoints(points)).map(tidy) as unknown as Rect;
  const [hasLength, hasArea] = [rect[2] + rect[3] > 0, rect[2] * rect[3] > 0];
  if (!hasLength) return null;
  if (shape === 'line' || shape === 'freehand') return new Line({ ...options, points });
  if (shape === 'polygon') return hasArea && points.length > 2 ? new Polygon({ ...options, points }) : null;
  if (typeof shape === 'string') return hasArea ? new (shape === 'box' ? Box : Ellipse)({ ...options, rect }) : null;
  const made = shape({ rect, points });
  if (made instanceof Line && made.outline.length === 0) made.points = points;
  else made.rect = rect;
  return made;
}
