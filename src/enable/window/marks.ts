/** The outlines of the selection. They are in the window's pixels, so they keep their size. */

import { scaleOf, type Point, type Rect } from '../../kiva/index.js';
import { piecesOutside } from '../geometry/cut-line.js';
import { extentOf, grown, intersection, isEmpty, NOWHERE, union, type Extent } from '../geometry/extent.js';
import { extentOut, isSquare, pointOut, SAME_FRAME } from '../geometry/frame.js';
import { cornersOf, cutTo, type Region } from '../geometry/region.js';
import { TRACE, TRACE_GAP } from '../scene/keys.js';
import { toolFor } from '../tools/edit-tool.js';
import type { Handle, Placing } from '../tools/handle.js';
import { hintsOut, type Hints } from '../tools/hints.js';
import type { EnableWindow } from './enable-window.js';
import { selectionHandles } from './handles.js';
import { isUncut, placingsOf } from './placing.js';

/** With more in view, one outline goes around them all. */
const MOST_OUTLINES = 2000;
/** A line with more points has its box outlined. */
const MOST_TRACED_POINTS = 100;

/** How far outside its component the focus ring runs, in CSS pixels. */
const FOCUS_GAP = 6;

/** An upright rectangle, which can be drawn on whole pixels, or the corners of a turned one. */
export type Outline = { readonly extent: Extent } | { readonly corners: readonly Point[] };

export interface SelectionMarks {
  readonly outlines: readonly Outline[];
  /** The selected lines. Their boxes would not tell them apart. */
  readonly traces: readonly (readonly Point[])[];
  readonly handles: readonly Handle[];
  readonly band: Outline | null;
  readonly hints: Hints;
  /** Around the component that keys go to. */
  readonly focus: Outline | null;
}

/** A line that a viewport cuts has its box outlined instead, which is easier to cut. */
function traceOf(placing: Placing): Point[][] | null {
  const { [TRACE]: points } = placing.component as { readonly [TRACE]?: readonly Point[] };
  const isTraced = points && points.length > 1 && points.length <= MOST_TRACED_POINTS && isUncut(placing);
  if (!isTraced) return null;
  const { [TRACE_GAP]: gap = NOWHERE } = placing.component as { readonly [TRACE_GAP]?: Extent };
  const pieces = isEmpty(gap) ? [points] : piecesOutside(points, gap);
  return pieces.map((piece) => piece.map((point) => pointOut(placing.box.frame, point)));
}

const around = ({ frame, extent }: Region) => extentOut(frame, extent);

/** The upright extent around what is seen of a box. */
function seenOf({ box, openings }: Placing, view: Extent): Extent {
  return openings.reduce((seen, opening) => intersection(seen, around(opening)), intersection(around(box), view));
}

/** @param gap How far outside the box it runs, in CSS pixels. */
function outlineOf(placing: Placing, view: Extent, gap = 0): Outline {
  const { box, openings } = placing;
  if ([box, ...openings].every(({ frame }) => isSquare(frame))) return { extent: grown(seenOf(placing, view), gap) };
  const corners = cornersOf({ ...box, extent: grown(box.extent, (gap + 0.5) / scaleOf(box.frame)) });
  return { corners: [...openings, { frame: SAME_FRAME, extent: view }].reduce(cutTo, corners) };
}

export function selectionMarks(window: EnableWindow, band: Rect | null, hints: Hints | null): SelectionMarks {
  // Cut to just outside the window: a browser is slow to draw a dashed line a million pixels long.
  const view = grown([0, 0, window.width, window.height], 16);
  const isSeen = (placing: Placing) => !isEmpty(seenOf(placing, view));
  const { selection, focusOwner } = window;
  const selected = placingsOf(window, selection);
  const traces = selected.length > MOST_OUTLINES ? [] : selected.map(traceOf);
  // A line's handles are on its box, so with those it has both marks.
  const hasHandles = ({ component }: Placing) => toolFor(component, 'resize') ?? toolFor(component, 'rotate');
  const outlined = selected.filter((placing, index) => (!traces[index] || hasHandles(placing)) && isSeen(placing));
  const focus = placingsOf(window, focusOwner ? [focusOwner] : []).find(isSeen);
  return {
    outlines:
      outlined.length > MOST_OUTLINES
        ? [{ extent: outlined.reduce((all, placing) => union(all, seenOf(placing, view)), NOWHERE) }]
        : outlined.map((placing) => outlineOf(placing, view)),
    traces: traces.flatMap((pieces) => pieces ?? []),
    handles: selectionHandles(window),
    hints: hints ? hintsOut(window.frame, hints) : {},
    band: band && { extent: intersection(extentOut(window.frame, extentOf(band)), view) },
    focus: focus ? outlineOf(focus, view, FOCUS_GAP) : null,
  };
}
