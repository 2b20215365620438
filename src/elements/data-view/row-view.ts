import { dataViewLabels, type RowState } from '../../data-view/index.js';
import {
  toColumnIndex,
  WHOLE_TABLE,
  type Group,
  type Mark,
  type Place,
  type Selecting,
  type Totals,
  type ViewModel,
} from '../../data-view/view/index.js';
import { create, setAttribute } from '../shared/dom.js';
import { CellView, INDENT, type RowContent } from './cell-view.js';
import type { ControlsInUse } from './controls-in-use.js';
import { readHeader } from './header-cell.js';
import type { Host } from './host.js';
import type { Notices } from './notices.js';
import { px } from './parts.js';
import { Recycler } from './recycler.js';
import type { Doubt } from './rendered-content.js';
import type { Ruler } from './ruler.js';
import { readSummary } from './summary-cell.js';

/** What a row needs in order to paint itself. */
export interface RowContext {
  readonly host: Host;
  readonly view: ViewModel;
  readonly totals: Totals;
  readonly selecting: Selecting;
  /** What is being looked for, folded. */
  readonly matching: { text: string };
  readonly notices: Notices;
  readonly controls: ControlsInUse;
  readonly ruler: Ruler;
  /** A model that did not say it was a tree has a row that can have children. */
  becomeTree(): void;
  /** Cells that have been painted are out of date, as when a number has more decimals than those above it. */
  repaint(): void;
}

const DOUBTS: readonly (Doubt | null)[] = [null, 'moved', 'row', 'anything'];

/** The columns in view: positions from `start` up to `end`, besides those before `frozen` and from `tail` on. */
export interface ColumnWindow {
  readonly frozen: number;
  readonly start: number;
  readonly end: number;
  readonly tail: number;
  /** How much wider the columns are than the viewport. */
  readonly overhang: number;
  /** The offset at which the row's element begins. */
  readonly origin: number;
  /** How far past that the view is scrolled. */
  readonly scrolled: number;
  /** How much of the row shows. */
  readonly width: number;
  /** From `origin` to the first column that scrolls. */
  readonly lead: number;
  /** The widths of the columns from `start` up to `end`, in CSS. */
  readonly tracks: string;
  /** The width of the row's element. */
  readonly length: number;
}

/** One recycled row, or the row of column headers, or that of the totals. */
export class RowView implements Mark {
  readonly element = create('div', 'row', { role: 'row', part: 'row' });
  /** The record that it shows. While there is a renderer, this is followed through changes. */
  place: Place | null = null;
  /** Where it was last painted. */
  position: number | null = null;
  /** Why it must be read again, if it must. */
  doubt: Doubt | null = null;
  /** The painter's count of changes when this was last painted. */
  stamp = -1;
  top = NaN;
  readonly #cells: Recycler<CellView>;
  #rowHeader: CellView | null = null;
  /** The cells of the pinned columns. */
  readonly #leading: CellView[] = [];
  readonly #trailing: CellView[] = [];
  #tail = 0;
  #window: ColumnWindow | null = null;
  /** What it sums up, if it is not the row of a record. */
  #group: Group | null = null;
  #failure: HTMLElement | null = null;
  #content: RowContent | null = null;

  constructor(
    private readonly context: RowContext,
    private readonly kind: 'header' | 'body' | 'footer',
  ) {
    this.#cells = new Recycler(
      this.element,
      () => this.#newCell(),
      () => this.#trailing[0]?.element,
    );
  }

  get cells(): CellView[] {
    return [...this.#frozen, ...this.#cells.items, ...this.#trailing];
  }

  invalidate(doubt: Doubt): void {
    if (DOUBTS.indexOf(doubt) > DOUBTS.indexOf(this.doubt)) this.doubt = doubt;
  }

  /** The pointer is on one of its cells. */
  explain(columnPosition: number): void {
    const cell = this.cellAt(columnPosition);
    if (cell && cell.column !== null && this.#content?.isReady && !this.#group)
      cell.explain(this.#content, toColumnIndex(cell.column));
  }

  cellAt(position: number): CellView | undefined {
    return this.#frozen[position] ?? this.#trailing[position - this.#tail] ?? this.#cells.at(position);
  }

  paint(position: number, window: ColumnWindow): void {
    const { view, host, selecting, notices, controls, ruler } = this.context;
    const { columns } = view;
    const isHeader = this.kind === 'header';
    this.#pin(window);
    this.#setTracks(window);
    const isNew = position !== this.position || this.doubt !== null;
    const isOther = host.cellRenderer && this.kind === 'body' && view.positionOf(this.place) !== position;
    if (isOther) for (const cell of this.cells) cell.forget();
    if (isNew || !this.place || !this.#content) [this.place, this.#content] = this.#readRow(position);
    const end = this.#failure ? window.start : window.end;
    const positionOf = ({ column }: CellView) => (column === null ? null : columns.order.indexOf(column));
    if (host.cellRenderer) this.#cells.reseat(window.start, end, positionOf, controls.current);
    else this.#cells.slide(window.start, end);
    const [place, content, group] = [this.place, this.#content, this.#group];

    const isSelected = selecting.testFor(position, place);
    const showsSelection =
      host.selectionMode !== 'none' && !this.#group && (!isHeader || host.selectionType === 'column');
    setAttribute(this.element, 'aria-selected', showsSelection && host.selectionType === 'row' ? isSelected(-1) : null);
    const readCell = (cell: CellView, at: number, column: number) => {
      if (cell.column !== column) cell.forget();
      cell.column = column;
      try {
        const expander = at === 0 && view.isTree && this.kind === 'body' ? this.#expander(place) : undefined;
        if (isHeader) readHeader(host, view, cell, content, column);
        else if (group) readSummary(this.context, cell, content, group, column, expander);
        else {
          const isReady = content.isReady || (column < 0 && view.model.hasNumberedRows);
          cell.read(isReady === content.isReady ? content : { ...content, isReady }, toColumnIndex(column), expander);
        }
      } catch (error) {
        cell.fail(notices.reportOnce(error));
      }
    };
    const paintCell = (cell: CellView, at: number, left?: number) => {
      const column = columns.order[at] ?? 0;
      const width = columns.widthOf(column);
      cell.number(at);
      if (left !== undefined) cell.pin(left, width);
      cell.select(showsSelection ? isSelected(column) : null);
      if (isNew || cell.column !== column) readCell(cell, at, column);
      // Headers and summaries have other styles than the ruler's cell.
      cell.clip(isHeader || group || column < 0 ? null : ruler, width);
    };
    for (const [at, cell] of this.#frozen.entries()) paintCell(cell, at, window.scrolled + columns.offsetOf(at));
    for (const [index, cell] of this.#trailing.entries()) {
      const at = window.tail + index;
      paintCell(cell, at, window.scrolled + columns.offsetOf(at) - window.overhang);
    }
    this.#cells.items.forEach((cell, index) => paintCell(cell, window.start + index));
    if (!this.#failure) return;
    const covered = columns.offsetOf(columns.frozen);
    this.#failure.style.insetInlineStart = px(window.scrolled + covered);
    this.#failure.style.width = px(window.width - covered);
  }

  get #frozen(): CellView[] {
    return this.#rowHeader ? [this.#rowHeader, ...this.#leading] : this.#leading;
  }

  #newCell(): CellView {
    return new CellView(this.kind === 'header' ? 'columnheader' : 'gridcell');
  }

  #setTracks(window: ColumnWindow): void {
    const [{ style }, old] = [this.element, this.#window];
    this.#window = window;
    if (window.lead !== old?.lead) style.setProperty('padding-inline-start', px(window.lead), 'important');
    if (window.tracks !== old?.tracks) style.gridTemplateColumns = window.tracks;
    if (window.length !== old?.length) style.width = px(window.length);
  }

  /** Makes or drops the cells that do not scroll. */
  #pin({ frozen, tail }: ColumnWindow): void {
    const { headers, count } = this.context.view.columns;
    const [leading, trailing] = [this.#leading, this.#trailing];
    this.#tail = tail;
    if (headers === 0) {
      this.#rowHeader?.element.remove();
      this.#rowHeader = null;
    } else if (!this.#rowHeader) {
      this.#rowHeader = new CellView(this.kind === 'header' ? 'columnheader' : 'rowheader');
      this.#rowHeader.element.toggleAttribute('data-frozen');
      this.element.prepend(this.#rowHeader.element);
    }
    if (leading.length === frozen - headers && trailing.length === count - tail) return;
    for (const { element } of [...leading.splice(0), ...trailing.splice(0)]) element.remove();
    const fill = (cells: CellView[], length: number, edge: number, name: string) =>
      Array.from({ length }, (_, at) => {
        const { element } = (cells[at] = this.#newCell());
        element.dataset.pinned = at === edge ? name : '';
        return element;
      });
    const first = fill(leading, frozen - headers, frozen - headers - 1, 'last');
    if (this.#rowHeader) this.#rowHeader.element.after(...first);
    else this.element.prepend(...first);
    this.element.append(...fill(trailing, count - tail, 0, 'first'));
  }

  #readRow(position: number): [Place, RowContent] {
    const { view, host, controls, matching } = this.context;
    const { model, isTree, typeOf } = view;
    const { element, kind } = this;
    const place = view.tree.placeAt(position);
    const row = view.rowOf(place) ?? [];
    const group = kind === 'footer' ? WHOLE_TABLE : row.length === 0 ? view.groupAt(place) : null;
    const state = row.length === 0 ? 'ready' : model.getRowState(row);
    const inTree = isTree && kind === 'body';
    if (!isTree && row.length > 0 && model.canHaveChildren(row)) this.context.becomeTree();
    const index = kind === 'footer' ? view.tree.size : position;
    element.setAttribute('aria-rowindex', String(index + (host.hideColumnHeaders ? 1 : 2)));
    setAttribute(element, 'aria-busy', state === 'loading' || null);
    if (inTree || element.hasAttribute('aria-level')) {
      setAttribute(element, 'aria-level', inTree ? place.branch.row.length + 1 : null);
      setAttribute(element, 'aria-posinset', inTree ? place.index + 1 : null);
      setAttribute(element, 'aria-setsize', inTree ? place.branch.count : null);
      setAttribute(element, 'aria-expanded', inTree && view.isExpandable(place) ? view.isExpanded(place) : null);
    }
    if (!group !== !this.#group) {
      element.classList.toggle('summary', group !== null);
      element.setAttribute('part', !group ? 'row' : kind === 'footer' ? 'row totals' : 'row group');
    }
    this.#group = group;
    this.#showFailure(state);
    const doubt = this.doubt ?? 'moved';
    [this.position, this.doubt] = [position, null];
    const padding = (column: number, text: string) => {
      const look = kind === 'header' ? undefined : view.declared.lookOf(column);
      return look?.options.align === 'decimal'
        ? look.paddingFor(text, group ? null : () => this.context.repaint())
        : '';
    };
    const isBody = kind === 'body';
    return [
      place,
      {
        ...{ model, row, typeOf, controls, doubt, padding },
        isReady: state === 'ready',
        isEditable: host.editable && isBody,
        renderer: host.cellRenderer,
        wanted: isBody ? matching.text : '',
      },
    ];
  }

  #expander({ branch }: Place): Node {
    const expander = create('span', 'expander', { part: 'expander' });
    expander.style.marginInlineStart = px(branch.row.length * INDENT);
    return expander;
  }

  #showFailure(state: RowState): void {
    this.#failure?.remove();
    this.#failure = null;
    if (!(state instanceof Error)) return;
    const retry = create('button', 'retry', { tabindex: '-1' }, new Text(dataViewLabels.retry));
    retry.addEventListener('click', () => {
      this.context.host.focus();
      this.context.view.model.retry();
    });
    const message = create('span', 'label', {}, new Text(state.message));
    this.#failure = create('div', 'cell rich failed failure', { role: 'gridcell' }, message, retry);
    this.element.insertBefore(this.#failure, this.#trailing[0]?.element ?? null);
  }
}
