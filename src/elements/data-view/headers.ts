import type { Selecting, ViewModel } from '../../data-view/view/index.js';
import { clamp, SLACK } from '../shared/follow-drag.js';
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
      presses.stop();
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
    // Columns may come and go while one is held.
    const mark = view.mark(spot);
    const startWidth = view.columns.widthOf(mark.column ?? 0);
    let destination: number | null = null;

    const resize = (width: number) => {
      if (typeof mark.column === 'number') view.columns.resize(mark.column, width);
      painter.restyle();
    };
    const move = (dx: number, _: number, event: PointerEvent) => {
      const [[x], now] = [viewport.pointOf(event), view.spotOf(mark)];
      if (!now) presses.stop();
      else if (isResize) resize(startWidth + x - startX);
      else if (destination !== null || Math.abs(dx) > SLACK) {
        const isScrolling = this.#nudge(x);
        destination = this.#aim(now.columnPosition, x);
        return isScrolling;
      }
      return false;
    };
    const end = (event: PointerEvent | null) => {
      const now = view.release(mark);
      parts.marker.hidden = true;
      if (!event || !now || isResize) return;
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
    presses.follow(press, { move, end, cancel: () => isResize && resize(startWidth), mayBeClick: !isResize });
  }

  /** Scrolls a little if `x` is at an edge, and tells whether there was further to go. */
  #nudge(x: number): boolean {
    const { viewport, view, host } = this.needs;
    const { offset } = viewport.x;
    const [least, most] = viewport.spanOf(view.columns.frozen);
    const step = x > most - MARGIN ? 1 : x < least + MARGIN ? -1 : 0;
    viewport.x.scrollTo(offset + (step * MARGIN) / 2);
    if (viewport.x.offset !== offset) host.requestUpdate();
    return viewport.x.offset !== offset;
  }

  /** Shows where a column dragged to `x` would land, and gives that position. */
  #aim(from: number, x: number): number {
    const { viewport, view, parts } = this.needs;
    const { columns } = view;
    const [least, most] = viewport.spanOf(from);
    const to = clamp(viewport.columnAt(clamp(x, least, most - 1)), ...columns.reachOf(from));
    parts.marker.hidden = to === from;
    parts.marker.style.insetInlineStart = px(columns.offsetOf(to > from ? to + 1 : to) - viewport.scrollOf(to) - 1);
    return to;
  }
}
