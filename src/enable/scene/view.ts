/** Panning and zooming, which a window and a viewport share. */

import type { Point } from '../../kiva/index.js';
import { numberTrait } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { isEmpty, NOWHERE, type Extent } from '../geometry/extent.js';
import { SAME_FRAME } from '../geometry/frame.js';
import { POINT } from '../geometry/traits.js';
import { NODE } from './keys.js';
import { sceneExtent } from './scene-extent.js';

export const viewTraits = {
  /** The point of the scene that is at the bottom left, or with y down at the top left. */
  viewPosition: POINT,
  /** How many of the view's units one unit of the scene covers. */
  zoom: numberTrait(1, { minimum: 1e-9, maximum: 1e9 }),
  /** The limits of zooming by gesture, by `zoomAbout` and by `zoomToFit`. */
  minimumZoom: numberTrait(1 / 64, { minimum: 1e-9 }),
  maximumZoom: numberTrait(64, { minimum: 1e-9, maximum: 1e9 }),
};

export interface View {
  viewPosition: Point;
  zoom: number;
  readonly minimumZoom: number;
  readonly maximumZoom: number;
  readonly width: number;
  readonly height: number;
  readonly component: Component | null;
  batch(fn: () => void): void;
}

function limited({ zoom: present, minimumZoom, maximumZoom }: View, zoom: number): number {
  // A zoom that a program set beyond the limits does not jump back within them.
  return Math.min(Math.max(zoom, Math.min(minimumZoom, present)), Math.max(maximumZoom, present));
}

/** Sets the zoom, and puts a point of the scene at a point of the view. */
function show(view: View, zoom: number, scenePoint: Point, viewPoint: Point): void {
  view.batch(() => {
    view.zoom = zoom;
    view.viewPosition = [scenePoint[0] - viewPoint[0] / zoom, scenePoint[1] - viewPoint[1] / zoom];
  });
}

export function zoomAbout(view: View, factor: number, point: Point = [view.width / 2, view.height / 2]): void {
  const { zoom, viewPosition } = view;
  show(
    view,
    limited(view, zoom * factor),
    [viewPosition[0] + point[0] / zoom, viewPosition[1] + point[1] / zoom],
    point,
  );
}

export function zoomToFit(view: View, margin: number): void {
  const node = view.component?.[NODE];
  node?.contents?.refresh();
  const extent = node ? sceneExtent(node, SAME_FRAME) : NOWHERE;
  if (isEmpty(extent) || view.width === 0 || view.height === 0) return;
  const [left, bottom, right, top] = extent;
  const room = (length: number) => Math.max(length - 2 * margin, length / 2);
  const zoom = limited(view, Math.min(room(view.width) / (right - left), room(view.height) / (top - bottom)));
  show(view, zoom, [(left + right) / 2, (bottom + top) / 2], [view.width / 2, view.height / 2]);
}

/** Pans to bring an extent, given in the view's units, inside it. Of one too large, the least x and y are shown. */
export function reveal(view: View, [left, bottom, right, top]: Extent, margin: number): void {
  const shift = (low: number, high: number, length: number) =>
    low >= 0 && high <= length ? 0 : Math.min(low - margin, Math.max(0, high + margin - length)) / view.zoom;
  const [x, y] = view.viewPosition;
  view.viewPosition = [x + shift(left, right, view.width), y + shift(bottom, top, view.height)];
}
