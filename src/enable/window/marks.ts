/** The outlines of the selection. They are in the window's pixels, so they keep their size. */

import type { Point, Rect } from '../../kiva/index.js';
import { covers, extentOf, grown, intersection, isEmpty, rectOf, union } from '../geometry/extent.js';
import { extentOut, pointOut } from '../geometry/frame.js';
import { TRACE } from '../scene/keys.js';
import { toolFor } from '../tools/edit-tool.js';
import type { EnableWindow } from './enable-window.js';
import { handlesOf } from './handles.js';
import { placingsOf, type Placing } from './placing.js';

/** With more in view, one outline goes around them all. */
const MOST_OUTLINES = 2000;
/** A line with more points has its box outlined. */
const MOST_TRACED_POINTS = 100;

export interface SelectionMarks {
  readonly outlines: readonly Rect[];
  /** The selected lines. Their boxes would not tell them apart. */
  readonly traces: readonly (readonly Point[])[];
  readonly handles: readonly Point[];
  readonly band: Rect | null;
  /** The component that keys go to. */
  readonly focus: Rect | null;
}

/** A line that a viewport cuts has its box outlined instead, which is easier to cut. */
function traceOf({ component, frame, extent, opening }: Placing): Point[] | null {
  const { [TRACE]: points } = component as { readonly [TRACE]?: readonly Point[] };
  const isTraced = points && points.length > 1 && points.length <= MOST_TRACED_POINTS && covers(opening, extent);
  return isTraced ? points.map((point) => pointOut(frame, point)) : null;
}

export function selectionMarks(window: EnableWindow, band: Rect | null): SelectionMarks {
  // Cut to just outside the window: a browser is slow to draw a dashed line a million pixels long.
  const view = grown([0, 0, window.width, window.height], 16);
  const seen = (placings: readonly Placing[]) =>
    placings
      .map(({ extent, opening }) => intersection(intersection(extent, opening), view))
      .filter((extent) => !isEmpty(extent));
  const { selection, focusOwner } = window;
  const selected = placingsOf(window, selection);
  const traces = selected.length > MOST_OUTLINES ? [] : selected.map(traceOf);
  // A line's handles are on its box, so with those it has both marks.
  const outlines = seen(selected.filter(({ component }, index) => !traces[index] || toolFor(component, 'resize')));
  const [focus] = seen(placingsOf(window, focusOwner ? [focusOwner] : []));
  return {
    outlines: (outlines.length > MOST_OUTLINES ? [outlines.reduce(union)] : outlines).map(rectOf),
    traces: traces.filter((trace) => trace !== null),
    handles: handlesOf(window, selection).map((handle) => handle.point),
    band: band && rectOf(extentOut(window.frame, extentOf(band))),
    focus: focus ? rectOf(focus) : null,
  };
}
