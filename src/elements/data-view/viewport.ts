import type { ReactiveController } from 'lit';
import { dataViewLabels } from '../../data-view/index.js';
import { FOOTER, ScrollAxis, type Spot, type ViewListener, type ViewModel } from '../../data-view/view/index.js';
import { boxOf } from '../shared/boxes.js';
import { clamp } from '../shared/follow-drag.js';
import { onPrint, sizeObserver, styleOf } from '../shared/place.js';
import { INDENT } from './cell-view.js';
import type { Host } from './host.js';
import { px, type Parts } from './parts.js';

/** How long after the last scroll event the scroll bar's thumb is put right. */
const REST_MS = 200;
/** The fastest that a drag past the edge scrolls, in pixels a frame. */
const FASTEST = 60;

interface Repaint {
  /** The size has changed, or the scroll bar's thumb is out of step. */
  refresh(): void;
  /** The person has scrolled. */
  paint(): void;
}

/** Sizes and scrolling. Horizontal distances run from the start edge, which is the right in a right-to-left page. */
export class Viewport implements ReactiveController, ViewListener {
  readonly x = new ScrollAxis();
  readonly y = new ScrollAxis();
  rowHeight = 28;
  isRtl = false;
  #columnWidth = 120;
  #fontSize = 14;
  #listening: AbortController | null = null;
  #observer: ResizeObserver | null = null;
  /** False when the element's scroll position means nothing, as after it was hidden or moved. */
  #isInStep = false;
  /** Those of the last layout. */
  #sizes = '';
  #toReveal: Partial<Spot> | null = null;
  #rest: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: Host,
    private readonly parts: Parts,
    private readonly view: ViewModel,
    private readonly repaint: Repaint,
  ) {
    host.addController(this);
    view.listeners.push(this);
    parts.scroller.addEventListener('scroll', () => this.#onScroll(), { passive: true });
  }

  get headerHeight(): number {
    return this.host.hideColumnHeaders ? 0 : this.rowHeight;
  }

  get footerHeight(): number {
    return this.host.showTotals ? this.rowHeight : 0;
  }

  /** How many whole rows fit. */
  get pageSize(): number {
    return Math.max(1, Math.floor((this.y.viewport - this.headerHeight - this.footerHeight) / this.rowHeight));
  }

  hostConnected(): void {
    // Not the scroller: its scroll bars come and go in the callback, which would be reported as a loop.
    this.#observer = sizeObserver(this.host, () => {
      // The first call usually tells of sizes that have just been laid out for.
      if (!this.#isInStep || this.#sizes !== this.#readSizes()) this.repaint.refresh();
    });
    onPrint(this.host, () => this.repaint.refresh(), (this.#listening = new AbortController()).signal);
    this.#observer?.observe(this.host);
    this.#observer?.observe(this.parts.probe);
    this.#observer?.observe(this.parts.ruler.cell, { box: 'border-box' });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#listening?.abort();
    this.#isInStep = false;
    clearTimeout(this.#rest);
  }

  /** Scrolls a cell into view at the next layout. */
  reveal(spot: Partial<Spot>): void {
    this.#toReveal = spot;
    this.host.requestUpdate();
  }

  didReset(): void {
    this.x.offset = this.y.offset = 0;
    this.#isInStep = false;
    this.#toReveal = null;
  }

  /** Before positions change: takes in a scroll that the person or the page has asked for. */
  catchUp(): void {
    if (this.#toReveal) this.layout();
    this.#readScroll();
  }

  /** Measures, sizes the extent and scrolls. False while the element has no size. */
  layout(): boolean {
    const { x, y } = this;
    const { scroller, extent, probe, ruler, grid } = this.parts;
    const { columns, tree } = this.view;
    if (scroller.offsetHeight === 0) return (this.#isInStep = false);
    this.#readScroll();
    const style = styleOf(probe);
    const rowHeight = Math.max(1, parseFloat(style.height) || 1);
    y.offset *= rowHeight / this.rowHeight;
    [this.rowHeight, this.#columnWidth] = [rowHeight, Math.max(1, parseFloat(style.width) || 1)];
    [this.#fontSize, this.isRtl] = [parseFloat(style.fontSize), style.direction === 'rtl'];
    ruler.measure();

    columns.setDefaults(this.#columnWidth, this.#rowHeaderWidth(), scroller.offsetWidth);
    x.content = columns.totalWidth;
    y.content = this.headerHeight + tree.size * rowHeight + this.footerHeight;
    extent.style.width = px(x.extent);
    extent.style.height = px(y.extent);
    [x.viewport, y.viewport] = [scroller.clientWidth, scroller.clientHeight];
    grid.style.width = px(x.viewport);
    grid.style.height = px(y.viewport);
    grid.classList.toggle('decorated', ruler.isDecorated);
    grid.style.setProperty('--_indent', px(-ruler.lead));

    const { position = -1, columnPosition = -1 } = this.#toReveal ?? {};
    this.#toReveal = null;
    const top = this.headerHeight + position * rowHeight;
    if (position >= 0) y.reveal(top, top + rowHeight + this.footerHeight, this.headerHeight);
    if (columnPosition >= columns.frozen && columnPosition < columns.tail) {
      const [least, most] = this.spanOf(columnPosition);
      x.reveal(columns.offsetOf(columnPosition), columns.offsetOf(columnPosition + 1) + x.viewport - most, least);
    }
    for (const axis of [x, y]) axis.scrollTo(axis.offset);
    this.#writeScroll();
    this.#sizes = this.#readSizes();
    return true;
  }

  /** A point of the window in the viewport's own pixels, whatever scale an ancestor has. */
  pointOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const box = boxOf(this.parts.grid);
    const across = this.isRtl ? box.right - clientX : clientX - box.left;
    return [(across * this.x.viewport) / box.width, ((clientY - box.top) * this.y.viewport) / box.height];
  }

  /** How far a column has been scrolled. One that is pinned at the end always is as far as can be. */
  scrollOf(columnPosition: number): number {
    const { frozen, tail, totalWidth } = this.view.columns;
    return columnPosition < frozen
      ? 0
      : columnPosition < tail
        ? this.x.offset
        : Math.max(0, totalWidth - this.x.viewport);
  }

  /** The part of the viewport in which a column can be seen, which for most is between the pinned ones. */
  spanOf(columnPosition: number): [least: number, most: number] {
    const { columns } = this.view;
    const { frozen, tail } = columns;
    if (columnPosition < frozen || columnPosition >= tail) return [0, this.x.viewport];
    return [columns.offsetOf(frozen), this.x.viewport - (columns.totalWidth - columns.offsetOf(tail))];
  }

  /** The position of the column that shows at a distance from the viewport's start, or of the nearest. */
  columnAt(x: number): number {
    const { columns } = this.view;
    const [first, last] = [columns.positionAt(x), columns.positionAt(x + this.scrollOf(columns.count))];
    return first < columns.frozen ? first : last >= columns.tail ? last : columns.positionAt(x + this.x.offset);
  }

  /** For a drag that began in a column: scrolls if the pointer is past an edge, and gives the nearest cell of the body. */
  dragTo(event: MouseEvent, from: number): { spot: Spot; isScrolling: boolean } {
    const { x, y, headerHeight, rowHeight } = this;
    const [[across, down], [least, most]] = [this.pointOf(event), this.spanOf(from)];
    const inside = [
      clamp(across, least, most - 1),
      clamp(down, headerHeight, y.viewport - this.footerHeight - 1),
    ] as const;
    const before = x.offset;
    x.scrollTo(x.offset + clamp(across - inside[0], -FASTEST, FASTEST));
    y.scrollTo(y.offset + clamp(down - inside[1], -FASTEST, FASTEST));
    const isScrolling = across !== inside[0] || down !== inside[1];
    if (isScrolling) this.host.requestUpdate();
    const position = clamp(Math.floor((inside[1] - headerHeight + y.offset) / rowHeight), 0, this.view.tree.size - 1);
    // The pinned columns are reached once there is nothing more to scroll past.
    const columnPosition = this.columnAt(x.offset === before ? clamp(across, 0, x.viewport - 1) : inside[0]);
    return { spot: { position, columnPosition }, isScrolling };
  }

  /** Where a cell is in the viewport, whether or not it shows. */
  boxOf({ position, columnPosition }: Spot): { left: number; top: number; width: number } {
    const { columns } = this.view;
    const top = position < 0 ? 0 : this.headerHeight + position * this.rowHeight - this.y.offset;
    return {
      left: columns.offsetOf(columnPosition) - this.scrollOf(columnPosition),
      top: position === FOOTER ? this.y.viewport - this.rowHeight : top,
      width: columns.offsetOf(columnPosition + 1) - columns.offsetOf(columnPosition),
    };
  }

  #readSizes(): string {
    const { scroller, probe, ruler } = this.parts;
    const boxes = [scroller, probe, ruler.cell].map(styleOf).flatMap(({ width, height }) => [width, height]);
    return [scroller.offsetHeight, ruler.cell.offsetWidth, ...boxes].join();
  }

  #rowHeaderWidth(): number {
    const { model, isTree, runs } = this.view;
    if (!model.hasNumberedRows || runs) return this.#columnWidth + (isTree ? 4 * INDENT : 0);
    const titles = [
      this.view.headingOf(-1),
      String(model.getRowCount([])),
      this.host.showTotals ? dataViewLabels.total : '',
    ];
    const length = Math.max(2, ...titles.map((title) => title.length));
    return Math.ceil(length * 0.66 * this.#fontSize) + (this.host.columnMenu ? 36 : 24);
  }

  #onScroll(): void {
    if (!this.#readScroll()) return;
    this.repaint.paint();
    clearTimeout(this.#rest);
    if (this.#isAdrift(this.x) || this.#isAdrift(this.y))
      this.#rest = setTimeout(() => this.repaint.refresh(), REST_MS);
  }

  #isAdrift(axis: ScrollAxis): boolean {
    return Math.abs(axis.wantedNative - axis.native) >= 1;
  }

  /** Tells whether the person has scrolled since the last look. */
  #readScroll(): boolean {
    const { scroller } = this.parts;
    if (!this.#isInStep) return false;
    const [left, top] = [this.isRtl ? -scroller.scrollLeft : scroller.scrollLeft, scroller.scrollTop];
    if ((left === this.x.native && top === this.y.native) || scroller.clientHeight === 0) return false;
    this.x.follow(left);
    this.y.follow(top);
    return true;
  }

  #writeScroll(): void {
    const { x, y } = this;
    const { scroller } = this.parts;
    const sign = this.isRtl ? -1 : 1;
    [x.native, y.native] = [sign * scroller.scrollLeft, scroller.scrollTop];
    // Only where needed: a write ends the browser's smooth scrolling.
    if (this.#isAdrift(x)) scroller.scrollLeft = sign * x.wantedNative;
    if (this.#isAdrift(y)) scroller.scrollTop = y.wantedNative;
    [x.native, y.native] = [sign * scroller.scrollLeft, scroller.scrollTop];
    this.#isInStep = true;
  }
}
