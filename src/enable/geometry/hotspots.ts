/** The eight places by which a rectangle is resized, and the arithmetic of resizing. */

import type { Point, Rect } from '../../kiva/index.js';
import { snapped } from './extent.js';

/** Which way each hotspot pulls on each axis. Corners come first, so that they win where handles overlap. */
const PULLS = {
  'top-left': [-1, 1],
  'top-right': [1, 1],
  'bottom-left': [-1, -1],
  'bottom-right': [1, -1],
  top: [0, 1],
  bottom: [0, -1],
  left: [-1, 0],
  right: [1, 0],
} as const;

export type Hotspot = keyof typeof PULLS;

export const HOTSPOTS = Object.keys(PULLS) as Hotspot[];

export function hotspotPoint([x, y, width, height]: Rect, hotspot: Hotspot): Point {
  const [across, up] = PULLS[hotspot];
  return [x + (width * (across + 1)) / 2, y + (height * (up + 1)) / 2];
}

export function hotspotCursor(hotspot: Hotspot): string {
  const [across, up] = PULLS[hotspot];
  if (across === 0 || up === 0) return across === 0 ? 'ns-resize' : 'ew-resize';
  return across === up ? 'nesw-resize' : 'nwse-resize';
}

/** The hotspot at a point, where each is `reach` deep on its axis. The middle has none. */
export function hotspotAt([x, y, width, height]: Rect, point: Point, reach: Point): Hotspot | null {
  const pull = (offset: number, length: number, depth: number) =>
    offset < depth ? -1 : offset > length - depth ? 1 : 0;
  const [across, up] = [pull(point[0] - x, width, reach[0]), pull(point[1] - y, height, reach[1])];
  return HOTSPOTS.find((hotspot) => PULLS[hotspot][0] === across && PULLS[hotspot][1] === up) ?? null;
}

export interface ResizeRules {
  readonly minimum: Point;
  readonly keepRatio: boolean;
  /** The grid that the moving edges snap to, or 0. */
  readonly grid: number;
}

/** `start` after `hotspot` is pulled by `delta`. The opposite edges stay where they are. */
export function resized(start: Rect, hotspot: Hotspot, delta: Point, rules: ResizeRules): Rect {
  const [x, y, width, height] = start;
  const [across, up] = PULLS[hotspot];
  const pulled = (low: number, length: number, pull: number, by: number) => {
    if (pull === 0) return length;
    const edge = pull > 0 ? low + length : low;
    return length + pull * (rules.grid > 0 ? snapped(edge + by, rules.grid) - edge : by);
  };
  // What is already under the minimum does not jump to it.
  const [leastWidth, leastHeight] = [Math.min(rules.minimum[0], width), Math.min(rules.minimum[1], height)];
  let newWidth = Math.max(leastWidth, pulled(x, width, across, delta[0]));
  let newHeight = Math.max(leastHeight, pulled(y, height, up, delta[1]));
  if (rules.keepRatio && width > 0 && height > 0) {
    const factor = Math.max(
      across ? newWidth / width : 0,
      up ? newHeight / height : 0,
      leastWidth / width,
      leastHeight / height,
    );
    [newWidth, newHeight] = [width * factor, height * factor];
  }
  return [across < 0 ? x + (width - newWidth) : x, up < 0 ? y + (height - newHeight) : y, newWidth, newHeight];
}
