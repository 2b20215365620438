import type { Selecting, ViewModel } from '../../data-view/view/index.js';
import type { Arranging } from './arranging.js';
import type { Editing } from './editing.js';
import { isDisabled, type Host } from './host.js';
import type { Painter } from './painter.js';
import { CONTROLS, px, type Parts } from './parts.js';
import { gestureOf, type Presses } from './presses.js';
import type { Viewport } from './viewport.js';

interface HeaderNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly viewport: Viewport;
  readonly painter: Pick<Painter, 'spotOf' | 'cellsOf' | 'restyle' | 'reread'>;
  readonly editing: Pick<Editing, 'commit'>;
  readonly arranging: Pick<Arranging, 'cycleSort'>;
  readonly presses: Presses;
}

/** How far a press must move to be a drag. */
const SLACK = 5;
const WIDEST_FIT = 800;
/** How near to an edge a dragged column scrolls the view. */
const MARGIN = 24;

/** The column headers: a click sorts, a drag moves, and the edge resizes or, double-clicked, fits. */
export class Headers {
  constructor(private readonly needs: HeaderNeeds) {
    const { host, parts, painter, presses } = needs;
    parts.head.addEventListener('pointerdown', (event) => this.#onPress(event));
    parts.head.addEventListener('mousedown', (event) => {
      const spot = painter.spotOf(event);
      if (!spot || event.detail !== 2 || !(event.target as Element).matches('.resizer') || isDisabled(host)) return;
      presses.track().abort();
      this.fit(spot.columnPosition);
    });
  }

  /** Makes a column as wide as its header and its cells in view. */
  fit(columnPosition: number): void {
    const { painter, view } = this.needs;
    const cells = painter.cellsOf(columnPosition);
    if (cells.length === 0) return;
    for (const cell of cells) cell.toggleAttribute('data-measured', true);
    const widest = Math.max(...cells.map((cell) => cell.offsetWidth));
    for (const cell of cells) cell.removeAttribute('data-measured');
    view.columns.resize(view.columns.order[columnPosition] ?? 0, Math.min(widest + 1, WIDEST_FIT));
    painter.restyle();
  }

  #onPress(press: PointerEvent): void {
    const { viewport, view, parts, host, painter, selecting, editing, arranging, presses } = this.needs;
    const spot = painter.spotOf(press);
    const target = press.target as Element;
    if (!spot || press.button !== 0 || isDisabled(host) || target.closest(CONTROLS) || !editing.commit()) return;
    const isResize = target.matches('.resizer');
    const [startX] = viewport.pointOf(press);
    const drag = presses.track();
    // Columns may come and go while one is held.
    const mark = view.mark(spot);
    const startWidth = view.columns.widthOf(mark.column ?? 0);
    let destination: number | null = null;

    drag.signal.addEventListener('abort', () => {
      parts.marker.hidden = true;
      view.release(mark);
    });
    const resize = (width: number) => {
      if (typeof mark.column === 'number') view.columns.resize(mark.column, width);
      painter.restyle();
    };
    const onMove = (event: PointerEvent) => {
      const [[x], now] = [viewport.pointOf(event), view.spotOf(mark)];
      if (!now) drag.abort();
      else if (isResize) resize(startWidth + x - startX);
      else if (destination !== null || Math.abs(x - startX) > SLACK) destination = this.#aim(now.columnPosition, x);
    };
    const onRelease = (event: PointerEvent) => {
      const now = view.spotOf(mark);
      drag.abort();
      if (!now || isResize) return;
      if (destination !== null) {
        view.columns.move(now.columnPosition, destination);
        painter.reread('moved');
      }
      // Where columns are selected, the first click selects and the next sorts.
      else if (
        host.selectionType === 'column' &&
        host.selectionMode !== 'none' &&
        !(gestureOf(event) === 'replace' && selecting.isSelected(now))
      ) {
        selecting.moveTo(now, gestureOf(event));
      } else arranging.cycleSort(mark.column ?? 0, event.shiftKey);
    };
    const cancel = (event: Event) => {
      if (event instanceof KeyboardEvent && event.key !== 'Escape') return;
      event.preventDefault();
      drag.abort();
      if (isResize) resize(startWidth);
    };
    addEventListener('pointermove', onMove, drag);
    addEventListener('pointerup', onRelease, drag);
    addEventListener('pointercancel', cancel, drag);
    addEventListener('keydown', cancel, { capture: true, signal: drag.signal });
  }

  /** Shows where a column dragged to `x` would land, and gives that position. */
  #aim(from: number, x: number): number {
    const { viewport, view, parts, host } = this.needs;
    const { columns } = view;
    if (from < columns.frozen) return from;
    const nudge =
      x > viewport.x.viewport - MARGIN ? MARGIN : x < columns.offsetOf(columns.frozen) + MARGIN ? -MARGIN : 0;
    viewport.x.scrollTo(viewport.x.offset + nudge);
    if (nudge !== 0) host.requestUpdate();
    const to = Math.max(columns.frozen, columns.positionAt(x + viewport.x.offset));
    parts.marker.hidden = to === from;
    parts.marker.style.insetInlineStart = px(columns.offsetOf(to > from ? to + 1 : to) - viewport.x.offset - 1);
    return to;
  }
}
