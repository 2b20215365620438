import { dataViewLabels, type RowState } from '../../data-view/index.js';
import { toColumnIndex, type Mark, type Place, type Selecting, type ViewModel } from '../../data-view/view/index.js';
import { create, setAttribute } from '../shared/dom.js';
import { CellView, INDENT, type RowContent } from './cell-view.js';
import type { ControlsInUse } from './controls-in-use.js';
import type { Host } from './host.js';
import type { Notices } from './notices.js';
import { px } from './parts.js';
import { Recycler } from './recycler.js';
import type { Doubt } from './rendered-content.js';

/** What a row needs in order to paint itself. */
export interface RowContext {
  readonly host: Host;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly notices: Notices;
  readonly controls: ControlsInUse;
  /** A model that did not say it was a tree has a row that can have children. */
  becomeTree(): void;
}

const DOUBTS: readonly (Doubt | null)[] = [null, 'moved', 'row', 'anything'];

/** The columns in view: positions from `start` up to `end`, besides the frozen one. */
export interface ColumnWindow {
  readonly start: number;
  readonly end: number;
  /** The offset at which the row's element begins. */
  readonly origin: number;
  /** How far past that the view is scrolled. */
  readonly scrolled: number;
  /** How much of the row shows. */
  readonly width: number;
}

/** One recycled row, or the row of column headers. */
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
  #frozen: CellView | null = null;
  #failure: HTMLElement | null = null;
  #content: RowContent | null = null;

  constructor(
    private readonly context: RowContext,
    private readonly isHeader = false,
  ) {
    this.#cells = new Recycler(this.element, () => new CellView(isHeader ? 'columnheader' : 'gridcell'));
  }

  get cells(): CellView[] {
    return [this.#frozen ?? [], this.#cells.items].flat();
  }

  invalidate(doubt: Doubt): void {
    if (DOUBTS.indexOf(doubt) > DOUBTS.indexOf(this.doubt)) this.doubt = doubt;
  }

  /** The pointer is on one of its cells. */
  explain(columnPosition: number): void {
    const cell = this.cellAt(columnPosition);
    if (cell && cell.column !== null && this.#content?.isReady) cell.explain(this.#content, toColumnIndex(cell.column));
  }

  cellAt(position: number): CellView | undefined {
    return position === 0 && this.#frozen ? this.#frozen : this.#cells.at(position);
  }

  paint(position: number, window: ColumnWindow): void {
    const { view, host, selecting, notices, controls } = this.context;
    const { columns } = view;
    if (columns.frozen > 0 && !this.#frozen) {
      this.#frozen = new CellView(this.isHeader ? 'columnheader' : 'rowheader');
      this.#frozen.element.toggleAttribute('data-frozen');
      this.element.prepend(this.#frozen.element);
    } else if (columns.frozen === 0) {
      this.#frozen?.element.remove();
      this.#frozen = null;
    }
    const isNew = position !== this.position || this.doubt !== null;
    const isOther = host.cellRenderer && !this.isHeader && view.positionOf(this.place) !== position;
    if (isOther) for (const cell of this.cells) cell.forget();
    if (isNew || !this.place || !this.#content) [this.place, this.#content] = this.#readRow(position);
    const end = this.#failure ? window.start : window.end;
    const positionOf = ({ column }: CellView) => (column === null ? null : columns.order.indexOf(column));
    if (host.cellRenderer) this.#cells.reseat(window.start, end, positionOf, controls.current);
    else this.#cells.slide(window.start, end);
    const [place, content] = [this.place, this.#content];

    const isSelected = selecting.testFor(position, place);
    const showsSelection = host.selectionMode !== 'none' && (!this.isHeader || host.selectionType === 'column');
    setAttribute(this.element, 'aria-selected', showsSelection && host.selectionType === 'row' ? isSelected(-1) : null);
    const paintCell = (cell: CellView, at: number, left: number) => {
      const column = columns.order[at] ?? 0;
      cell.place(at, left, columns.widthOf(column));
      cell.select(showsSelection ? isSelected(column) : null);
      if (!isNew && cell.column === column) return;
      if (cell.column !== column) cell.forget();
      cell.column = column;
      try {
        if (this.isHeader) this.#readHeader(cell, content, column);
        else {
          const isReady = content.isReady || (column < 0 && view.model.hasNumberedRows);
          const expander = at === 0 && view.isTree ? this.#expander(content.row.length) : undefined;
          cell.read(isReady === content.isReady ? content : { ...content, isReady }, toColumnIndex(column), expander);
        }
      } catch (error) {
        cell.fail(notices.reportOnce(error));
      }
    };
    if (this.#frozen) paintCell(this.#frozen, 0, window.scrolled);
    for (const [index, cell] of this.#cells.items.entries()) {
      const at = window.start + index;
      paintCell(cell, at, columns.offsetOf(at) - window.origin);
    }
    if (!this.#failure) return;
    const covered = columns.offsetOf(columns.frozen);
    this.#failure.style.insetInlineStart = px(window.scrolled + covered);
    this.#failure.style.width = px(window.width - covered);
  }

  #readRow(position: number): [Place, RowContent] {
    const { view, host, controls } = this.context;
    const { isTree } = view;
    const { element } = this;
    const place = view.tree.placeAt(position);
    const row = view.rowOf(place);
    const state = this.isHeader ? 'ready' : view.model.getRowState(row);
    const inTree = isTree && !this.isHeader;
    if (!isTree && !this.isHeader && view.model.canHaveChildren(row)) this.context.becomeTree();
    element.setAttribute('aria-rowindex', String(position + (host.hideColumnHeaders ? 1 : 2)));
    setAttribute(element, 'aria-busy', state === 'loading' || null);
    if (inTree || element.hasAttribute('aria-level')) {
      setAttribute(element, 'aria-level', inTree ? row.length : null);
      setAttribute(element, 'aria-posinset', inTree ? place.index + 1 : null);
      setAttribute(element, 'aria-setsize', inTree ? place.branch.count : null);
      setAttribute(element, 'aria-expanded', inTree && view.isExpandable(place) ? view.isExpanded(place) : null);
    }
    this.#showFailure(state);
    const doubt = this.doubt ?? 'moved';
    [this.position, this.doubt] = [position, null];
    const isEditable = host.editable && !this.isHeader;
    return [
      place,
      { model: view.model, row, isReady: state === 'ready', isEditable, renderer: host.cellRenderer, controls, doubt },
    ];
  }

  #expander(depth: number): Node {
    const expander = create('span', 'expander', { part: 'expander' });
    expander.style.marginInlineStart = px((depth - 1) * INDENT);
    return expander;
  }

  #readHeader(cell: CellView, content: RowContent, column: number): void {
    const { view } = this.context;
    const keys = view.sortKeys;
    const rank = keys.findIndex((key) => (key.column[0] ?? -1) === column);
    const direction = keys[rank]?.direction;
    const controls = new DocumentFragment();
    if (direction) {
      const attributes = { 'aria-hidden': 'true', 'data-rank': keys.length > 1 ? String(rank + 1) : '' };
      controls.append(create('span', `sort ${direction}`, attributes));
    }
    controls.append(create('span', 'resizer', { part: 'resizer' }));
    const index = toColumnIndex(column);
    cell.read(content, index, undefined, controls);
    // ARIA allows one sorted column.
    setAttribute(cell.element, 'aria-sort', rank === 0 ? (direction ?? null) : null);
    // A title keeps to the side of its values, as the first row shows them.
    const hasValues = view.model.getRowCount([]) > 0 && !(view.isTree && column === view.columns.order[0]);
    setAttribute(cell.element, 'data-align', hasValues ? view.model.getValueType([0], index).alignment : null);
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
    this.element.append(this.#failure);
  }
}
