import type { SortKey } from '../../data-view/index.js';
import type { Grid } from './grid.js';
import { px } from './parts.js';
import { CONTROLS, gestureOf } from './pointer.js';
import { toColumnIndex } from './view/column-layout.js';

/** How far a press must move to be a drag. */
const SLACK = 5;
const WIDEST_FIT = 800;
/** How near to an edge a dragged column scrolls the view. */
const MARGIN = 24;

/** The column headers: a click sorts, a drag moves, and the edge resizes or, double-clicked, fits. */
export class Headers {
  constructor(private readonly grid: Grid) {
    grid.parts.head.addEventListener('pointerdown', (event) => this.#onPress(event));
    grid.parts.head.addEventListener('mousedown', (event) => {
      const spot = grid.pointer.spotOf(event);
      if (!spot || event.detail !== 2 || !(event.target as Element).matches('.resizer') || grid.isDisabled) return;
      grid.pointer.track().abort();
      this.fit(spot.columnPosition);
    });
  }

  /** Ascending, then descending, then not at all. `adds` keeps the other columns' sorts. */
  cycleSort(column: number, adds: boolean): void {
    const { view, host } = this.grid;
    if (host.unsortable) return;
    const keys = view.sortKeys;
    const at = keys.findIndex((key) => (key.column[0] ?? -1) === column);
    const old = keys[at]?.direction;
    const next: SortKey[] =
      old === 'descending' ? [] : [{ column: toColumnIndex(column), direction: old ? 'descending' : 'ascending' }];
    const sortKeys = adds
      ? at < 0
        ? [...keys, ...next]
        : keys.flatMap((key, index) => (index === at ? next : key))
      : next;
    this.grid.arrangeQuietly({ sortKeys });
    this.grid.emit('sort-change', { sortKeys });
  }

  /** Makes a column as wide as its header and its cells in view. */
  fit(columnPosition: number): void {
    const { painter, view } = this.grid;
    const cells = painter.cellsOf(columnPosition);
    if (cells.length === 0) return;
    for (const cell of cells) cell.toggleAttribute('data-measured', true);
    const widest = Math.max(...cells.map((cell) => cell.offsetWidth));
    for (const cell of cells) cell.removeAttribute('data-measured');
    view.columns.resize(view.columns.order[columnPosition] ?? 0, Math.min(widest + 1, WIDEST_FIT));
    this.grid.restyle();
  }

  #onPress(press: PointerEvent): void {
    const { grid } = this;
    const { viewport, view, parts, host } = grid;
    const spot = grid.pointer.spotOf(press);
    const target = press.target as Element;
    if (!spot || press.button !== 0 || grid.isDisabled || target.closest(CONTROLS) || !host.commitEdit()) return;
    const { columns } = view;
    const column = columns.order[spot.columnPosition] ?? 0;
    const isResize = target.matches('.resizer');
    const [startX] = viewport.pointOf(press);
    const startWidth = columns.widthOf(column);
    let destination: number | null = null;

    const drag = grid.pointer.track();
    drag.signal.addEventListener('abort', () => (parts.marker.hidden = true));
    const resize = (width: number) => {
      columns.resize(column, width);
      grid.restyle();
    };
    const onMove = (event: PointerEvent) => {
      const [x] = viewport.pointOf(event);
      if (isResize) resize(startWidth + x - startX);
      else if (destination !== null || Math.abs(x - startX) > SLACK) destination = this.#aim(spot.columnPosition, x);
    };
    const onRelease = (event: PointerEvent) => {
      drag.abort();
      if (destination !== null) {
        columns.move(spot.columnPosition, destination);
        grid.reread();
      } else if (isResize) return;
      // Where columns are selected, the first click selects and the next sorts.
      else if (
        host.selectionType === 'column' &&
        host.selectionMode !== 'none' &&
        !(gestureOf(event) === 'replace' && grid.selecting.isSelected(spot))
      ) {
        grid.selecting.moveTo(spot, gestureOf(event));
      } else this.cycleSort(column, event.shiftKey);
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
    const { viewport, view, parts } = this.grid;
    const { columns } = view;
    if (from < columns.frozen) return from;
    const nudge =
      x > viewport.x.viewport - MARGIN ? MARGIN : x < columns.offsetOf(columns.frozen) + MARGIN ? -MARGIN : 0;
    viewport.x.scrollTo(viewport.x.offset + nudge);
    if (nudge !== 0) this.grid.update();
    const to = Math.max(columns.frozen, columns.positionAt(x + viewport.x.offset));
    parts.marker.hidden = to === from;
    parts.marker.style.insetInlineStart = px(columns.offsetOf(to > from ? to + 1 : to) - viewport.x.offset - 1);
    return to;
  }
}
