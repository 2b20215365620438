import { setAttribute } from '../shared/dom.js';
import type { Grid } from './grid.js';
import { px } from './parts.js';
import { Recycler } from './recycler.js';
import { RowView, type ColumnWindow } from './row-view.js';

/** Rows are placed from a nearby origin, since a browser keeps lengths in single precision. */
const FARTHEST_FROM_ORIGIN = 2000;
/** How much wider than the viewport the styles make a row, so that it can slide sideways with its cells. */
const ROW_SLACK = 1024;

const toDevicePixel = (length: number) => Math.round(length * devicePixelRatio) / devicePixelRatio;

/** Keeps the rows and cells in view up to date. A scroll touches only the rows that came into view. */
export class Painter {
  readonly #rows: Recycler<RowView>;
  readonly #header: RowView;
  /** Counts changes that every row must look at, though none need be read again. */
  #stamp = 0;
  #window: ColumnWindow = { start: 0, end: 0, origin: 0, scrolled: 0 };
  #origin = 0;
  #focused: HTMLElement | null = null;

  constructor(private readonly grid: Grid) {
    this.#rows = new Recycler(grid.parts.body, () => new RowView(grid));
    this.#header = new RowView(grid, true);
  }

  /** The selection or the columns' layout has changed. */
  restyle(): void {
    this.#stamp++;
  }

  /** Has one row read again, or all. Tells whether that affects anything in view. */
  invalidate(position: number | null = null): boolean {
    const rows = position === null ? [this.#header, ...this.#rows.items] : [this.#rows.at(position)];
    for (const row of rows) if (row) row.position = null;
    return rows[0] !== undefined;
  }

  cellAt(position: number, columnPosition: number): HTMLElement | undefined {
    const cell = (position < 0 ? this.#header : this.#rows.at(position))?.cellAt(columnPosition)?.element;
    return cell?.isConnected ? cell : undefined;
  }

  /** The header and the cells in view of one column. */
  cellsOf(columnPosition: number): HTMLElement[] {
    const rows = [this.#header, ...this.#rows.items];
    return rows.flatMap((row) => row.cellAt(columnPosition)?.element ?? []);
  }

  paint(): void {
    const { view, viewport, parts, host } = this.grid;
    const { x, y, rowHeight, headerHeight } = viewport;
    const { columns } = view;
    const window = {
      start: Math.max(columns.frozen, columns.positionAt(x.offset + columns.offsetOf(columns.frozen))),
      end: Math.min(columns.count, columns.positionAt(x.offset + x.viewport - 1) + 1),
      origin: x.offset - (x.offset % ROW_SLACK),
      scrolled: toDevicePixel(x.offset % ROW_SLACK),
    };
    const old = this.#window;
    if (JSON.stringify(window) !== JSON.stringify(old)) this.restyle();
    this.#window = window;

    const hasHeader = !host.hideColumnHeaders && columns.count > 0;
    parts.head.hidden = !hasHeader;
    if (!hasHeader) this.#header.element.remove();
    else if (!this.#header.element.parentNode) parts.head.append(this.#header.element);
    this.#paintRow(this.#header, -1);

    const start = Math.floor(y.offset / rowHeight);
    // The same number of rows at every offset, so that scrolling never makes or drops one.
    const end = Math.min(view.tree.size, start + Math.ceil((y.viewport - headerHeight) / rowHeight) + 1);
    const shift = start - this.#rows.start;
    // After a jump the rows are rewritten where they are, and moving the origin as far keeps them there.
    if (Math.abs(shift) > this.#rows.items.length / 2) this.#origin += shift;
    if (Math.abs(start - this.#origin) > FARTHEST_FROM_ORIGIN) this.#origin = start;
    this.#rows.slide(start, end);
    for (const [index, row] of this.#rows.items.entries()) {
      const top = (start + index - this.#origin) * rowHeight;
      if (top !== row.top) row.element.style.top = px((row.top = top));
      this.#paintRow(row, start + index);
    }
    const across = px(viewport.isRtl ? window.scrolled : -window.scrolled);
    parts.body.style.transform = `translate(${across}, ${px(toDevicePixel(this.#origin * rowHeight - y.offset))})`;
    this.#header.element.style.transform = `translateX(${across})`;
    this.#markCursor();
    this.grid.showRows(start, end);
  }

  #paintRow(row: RowView, position: number): void {
    if (row.position === position && row.stamp === this.#stamp) return;
    row.stamp = this.#stamp;
    try {
      row.paint(position, this.#window);
    } catch (error) {
      this.grid.reportOnce(error);
    }
  }

  /** The browser's focus stays on one element, and the id that it points to moves with the record. */
  #markCursor(): void {
    const { selecting, parts, editing } = this.grid;
    const { position, columnPosition } = selecting.cursor;
    const cell = this.cellAt(position, columnPosition) ?? null;
    if (cell !== this.#focused) this.#focused?.removeAttribute('id');
    this.#focused = cell;
    const id = cell && `cell-${position + 1}-${columnPosition}`;
    if (cell) setAttribute(cell, 'id', id);
    setAttribute(parts.grid, 'aria-activedescendant', id);
    setAttribute(parts.input, 'aria-activedescendant', editing?.isOpen ? null : id);
  }
}
