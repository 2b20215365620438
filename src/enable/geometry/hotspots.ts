/** The eight places by which a rectangle is resized, and the arithmetic of resizing. */

import type { Point, Rect } from '../../kiva/index.js';
import { snapped } from './extent.js';
import { withinTurn } from './frame.js';

/** Which way each hotspot pulls on the screen, right and up. Corners come first, so that they win where handles overlap. */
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

/** The same in a component's own coordinates. */
function pullOf(hotspot: Hotspot, isYDown: boolean): Point {
  const [across, up] = PULLS[hotspot];
  return [across, isYDown ? 0 - up : up];
}

export function hotspotPoint([x, y, width, height]: Rect, hotspot: Hotspot, isYDown = false): Point {
  const [across, along] = pullOf(hotspot, isYDown);
  return [x + (width * (across + 1)) / 2, y + (height * (along + 1)) / 2];
}

/** @param angle How far the component is turned on the screen, in degrees. */
export function hotspotCursor(hotspot: Hotspot, angle: number): string {
  const [across, up] = PULLS[hotspot];
  const eighths = Math.round(withinTurn((Math.atan2(up, across) * 180) / Math.PI + angle) / 45);
  return `${['ew', 'nesw', 'ns', 'nwse'][eighths % 4] ?? ''}-resize`;
}

/** The hotspot at a point, where each is `reach` deep on its axis. The middle has none. */
export function hotspotAt([x, y, width, height]: Rect, point: Point, reach: Point, isYDown: boolean): Hotspot | null {
  const pull = (offset: number, length: number, depth: number) =>
    offset < depth ? -1 : offset > length - depth ? 1 : 0;
  const [across, along] = [pull(point[0] - x, width, reach[0]), pull(point[1] - y, height, reach[1])];
  return HOTSPOTS.find((hotspot) => PULLS[hotspot][0] === across && pullOf(hotspot, isYDown)[1] === along) ?? null;
}

export interface ResizeRules {
  readonly minimum: Point;
  readonly keepRatio: boolean;
  /** The grid that the moving edges snap to, or 0. */
  readonly grid: number;
  /** Whether the lengths snap instead, as they must where the edges do not run along the grid. */
  readonly snapsLengths: boolean;
  readonly isYDown: boolean;
}

/** `start` after `hotspot` is pulled by `delta`. The opposite edges stay where they are. */
export function resized(start: Rect, hotspot: Hotspot, delta: Point, rules: ResizeRules): Rect {
  const [x, y, width, height] = start;
  const [across, up] = pullOf(hotspot, rules.isYDown);
  const pulled = (low: number, length: number, pull: number, by: number) => {
    if (pull === 0) return length;
    if (rules.snapsLengths) return snapped(length + pull * by, rules.grid);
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
