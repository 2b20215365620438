/** Where an edit may put its component. */

import type { Rect } from '../../kiva/index.js';
import { centerOf, extentOf, union, type Extent } from '../geometry/extent.js';
import { extentOut, turnAbout, type Frame } from '../geometry/frame.js';
import { NODE } from '../scene/keys.js';
import type { Edit } from './gesture.js';

/** The turn that the component had when the edit began. */
export function turnBefore({ component, before, angleBefore }: Edit): Frame | null {
  return angleBefore % 360 === 0
    ? null
    : turnAbout(centerOf(before), component[NODE].isYDown ? -angleBefore : angleBefore);
}

/** What the outer box would cover in the container, if the inner one were `rect` in the frame of `turnBefore`. */
export function coverOf(edit: Edit, [x, y, width, height]: Rect): Extent {
  const { component } = edit;
  const outer = [x + component.outerX - component.x, y + component.outerY - component.y] as const;
  return extentOut(turnBefore(edit), extentOf([...outer, width + component.hpadding, height + component.vpadding]));
}

/**
 * The room that the component must stay in, or `null` if it is free. One that starts outside does not jump in, but
 * gets no further out. A container with no size has no inside.
 */
export function roomOf(edit: Edit): Extent | null {
  const container = edit.tool.keepInside ? edit.component.container : null;
  if (!container || container.width * container.height === 0) return null;
  return union([0, 0, container.width, container.height], coverOf(edit, edit.before));
}
