import { FOOTER, type Movement, type Place, type Spot, type ViewListener } from '../../data-view/view/index.js';
import { setAttribute, showIf } from '../shared/dom.js';
import { isElement, windowOf } from '../shared/place.js';
import { px, type Parts } from './parts.js';
import { Recycler } from './recycler.js';
import type { Doubt } from './rendered-content.js';
import { RowView, type ColumnWindow, type RowContext } from './row-view.js';
import type { Viewport } from './viewport.js';

/** Rows are placed from a nearby origin, since a browser keeps lengths in single precision. */
const FARTHEST_FROM_ORIGIN = 2000;
/** How much wider than the viewport a row is, so that it can slide sideways with its cells. */
const ROW_SLACK = 1024;

/** Keeps the rows and cells in view up to date. A scroll touches only the rows that came into view. */
export class Painter implements ViewListener {
  readonly #rows: Recycler<RowView>;
  readonly #header: RowView;
  readonly #footer: RowView;
  /** Counts changes that every row must look at, though none need be read again. */
  #stamp = 0;
  #window: ColumnWindow | null = null;
  #origin = 0;
  #focused: HTMLElement | null = null;

  constructor(
    private readonly context: RowContext,
    private readonly parts: Parts,
    private readonly viewport: Viewport,
  ) {
    this.#rows = new Recycler(parts.body, () => new RowView(context, 'body'));
    this.#header = new RowView(context, 'header');
    this.#footer = new RowView(context, 'footer');
    context.view.listeners.push(this);
    parts.grid.addEventListener('pointerover', (event) => {
      const spot = this.spotOf(event);
      if (spot) context.notices.attempt(() => this.#rowAt(spot.position)?.explain(spot.columnPosition));
    });
  }

  /** The row of the control that is in use. */
  get rowInUse(): Place | null {
    const { current } = this.context.controls;
    return (current && this.#rows.items.find(({ element }) => element.contains(current))?.place) ?? null;
  }

  /** Marks the cells that show some folded text or, with `''`, none. */
  markMatches(wanted: string): void {
    this.context.matching.text = wanted;
    this.reread('moved');
  }

  /** Asks for a paint after a change of the selection, or of the columns' layout. */
  restyle(): void {
    this.#stamp++;
    this.context.host.requestUpdate();
  }

  /** Asks for a paint that reads every cell in view again. */
  reread(doubt: Doubt = 'anything', headerDoubt = doubt): void {
    this.#header.invalidate(headerDoubt);
    for (const row of [...this.#rows.items, this.#footer]) row.invalidate(doubt);
    this.context.host.requestUpdate();
  }

  valuesChanged(position: number | null): void {
    if (position === null) {
      this.reread();
      return;
    }
    const { view, host } = this.context;
    const isAt = (row: RowView) => (host.cellRenderer ? view.positionOf(row.place) : row.position) === position;
    const row = this.#rows.items.find(isAt);
    row?.invalidate('row');
    if (row) host.requestUpdate();
  }

  willMove(): void {
    const { view, host } = this.context;
    // To follow rows may mean comparing two whole tables, which only what a renderer made is worth.
    for (const row of this.#rows.items) {
      if (host.cellRenderer) view.marks.add(row);
      else row.place = null;
    }
  }

  didMove({ moves, columns, keepsValues }: Movement): void {
    const { view, host } = this.context;
    for (const row of this.#rows.items) {
      view.marks.delete(row);
      if (!moves) row.place = null;
    }
    for (const row of host.cellRenderer ? [this.#header, ...this.#rows.items] : []) {
      const now = row === this.#header ? [] : row.place && view.rowOf(row.place);
      for (const cell of row.cells)
        cell.follow(now, columns && cell.column !== null ? columns(cell.column) : cell.column);
    }
    this.reread(keepsValues ? 'moved' : 'anything');
  }

  didReset(): void {
    for (const row of [this.#header, ...this.#rows.items, this.#footer]) {
      row.place = null;
      for (const cell of row.cells) cell.follow(null, null);
    }
    this.reread();
  }

  /** The cell that an event is on. */
  spotOf({ target }: { target?: EventTarget | null }): Spot | null {
    const cell = isElement(target) ? target.closest('.cell[aria-colindex]') : null;
    if (!cell) return null;
    const position = this.parts.foot.contains(cell)
      ? FOOTER
      : Number(cell.parentElement?.getAttribute('aria-rowindex')) - (this.context.host.hideColumnHeaders ? 1 : 2);
    return { position, columnPosition: Number(cell.getAttribute('aria-colindex')) - 1 };
  }

  cellAt(position: number, columnPosition: number): HTMLElement | undefined {
    const cell = this.#rowAt(position)?.cellAt(columnPosition)?.element;
    return cell?.isConnected ? cell : undefined;
  }

  /** The header and the cells in view of one column. */
  cellsOf(columnPosition: number): HTMLElement[] {
    const rows = [this.#header, ...this.#rows.items, ...(this.context.host.showTotals ? [this.#footer] : [])];
    return rows.flatMap((row) => row.cellAt(columnPosition)?.element ?? []);
  }

  /** @param isRestyled Whether every row must look at the selection and the columns again. */
  paint(isRestyled = false): void {
    if (isRestyled) this.#stamp++;
    const { view, host, controls } = this.context;
    const { viewport, parts } = this;
    const { y, rowHeight, headerHeight } = viewport;
    const { columns } = view;
    const ratio = windowOf(host).devicePixelRatio;
    const toDevicePixel = (length: number) => Math.round(length * ratio) / ratio;
    const window = this.#columnsInView(toDevicePixel);
    if (JSON.stringify(window) !== JSON.stringify(this.#window)) this.#stamp++;
    this.#window = window;

    const hasHeader = !host.hideColumnHeaders && columns.count > 0;
    parts.head.hidden = !hasHeader;
    if (!hasHeader) this.#header.element.remove();
    else if (!this.#header.element.parentNode) parts.head.append(this.#header.element);
    this.#paintRow(this.#header, -1, window);
    showIf(host.showTotals && columns.count > 0, parts.foot, parts.grid);
    if (parts.foot.parentNode) {
      showIf(true, this.#footer.element, parts.foot);
      this.#paintRow(this.#footer, FOOTER, window);
    }

    const start = Math.floor(y.offset / rowHeight);
    // The same number of rows at every offset, so that scrolling never makes or drops one.
    const end = Math.min(view.tree.size, start + Math.ceil((y.viewport - headerHeight) / rowHeight) + 1);
    const shift = start - this.#rows.start;
    // After a jump the rows are rewritten where they are, and moving the origin as far keeps them there.
    if (Math.abs(shift) > this.#rows.items.length / 2) this.#origin += shift;
    if (Math.abs(start - this.#origin) > FARTHEST_FROM_ORIGIN) this.#origin = start;
    if (host.cellRenderer) this.#rows.reseat(start, end, ({ place }) => view.positionOf(place), controls.current);
    else this.#rows.slide(start, end);
    for (const [index, row] of this.#rows.items.entries()) {
      const top = (start + index - this.#origin) * rowHeight;
      if (top !== row.top) row.element.style.top = px((row.top = top));
      this.#paintRow(row, start + index, window);
    }
    const across = px(viewport.isRtl ? window.scrolled : -window.scrolled);
    parts.body.style.transform = `translate(${across}, ${px(toDevicePixel(this.#origin * rowHeight - y.offset))})`;
    for (const { element } of [this.#header, this.#footer]) element.style.transform = `translateX(${across})`;
    this.#markCursor();
    view.showRows([start, end]);
  }

  #columnsInView(toDevicePixel: (length: number) => number): ColumnWindow {
    const { viewport } = this;
    const { offset, viewport: width } = viewport.x;
    const { columns } = this.context.view;
    const { frozen, tail } = columns;
    const [least, most] = viewport.spanOf(frozen);
    const start = Math.max(frozen, columns.positionAt(offset + least));
    const end = Math.min(tail, columns.positionAt(offset + most - 1) + 1);
    const roundDown = (length: number) => length - (length % ROW_SLACK);
    const origin = roundDown(Math.min(offset, columns.offsetOf(start)));
    return {
      ...{ frozen, start, end, tail, origin, width },
      overhang: viewport.scrollOf(columns.count),
      scrolled: toDevicePixel(offset - origin),
      lead: columns.offsetOf(start) - origin,
      tracks: columns.order
        .slice(start, end)
        .map((column) => px(columns.widthOf(column)))
        .join(' '),
      length: roundDown(offset - origin) + ROW_SLACK + width,
    };
  }

  #rowAt(position: number): RowView | undefined {
    return position === FOOTER ? this.#footer : position < 0 ? this.#header : this.#rows.at(position);
  }

  #paintRow(row: RowView, position: number, window: ColumnWindow): void {
    if (row.position === position && !row.doubt && row.stamp === this.#stamp) return;
    row.stamp = this.#stamp;
    try {
      row.paint(position, window);
    } catch (error) {
      this.context.notices.reportOnce(error);
    }
  }

  /** The browser's focus stays on one element, and the id that it points to moves with the record. */
  #markCursor(): void {
    const { parts } = this;
    const { position, columnPosition } = this.context.selecting.cursor;
    const cell = this.cellAt(position, columnPosition) ?? null;
    if (cell !== this.#focused) this.#focused?.removeAttribute('id');
    this.#focused = cell;
    const id = cell && `cell-${position === FOOTER ? 'total' : position + 1}-${columnPosition}`;
    if (cell) setAttribute(cell, 'id', id);
    setAttribute(parts.grid, 'aria-activedescendant', id);
    setAttribute(parts.input, 'aria-activedescendant', parts.editor.matches('.open') ? null : id);
  }
}
