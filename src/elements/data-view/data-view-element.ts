import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import {
  DataViewError,
  writeCsv,
  writeXlsx,
  type ColumnIndex,
  type ItemIndex,
  type RowIndex,
  type SortDirection,
  type SortKey,
  type WriteOptions,
  type WriteXlsxOptions,
} from '../../data-view/index.js';
import { selectedItems, toColumnIndex, type SelectionMode, type SelectionType } from '../../data-view/view/index.js';
import { checkTrait, describeValue, enumTrait } from '../../traits/index.js';
import { theme } from '../shared/theme.js';
import { analysisStyles } from './analysis-styles.js';
import { styles } from './data-view-styles.js';
import { editorStyles } from './editor-styles.js';
import { isDisabled } from './host.js';
import { delegated, given, gridOf, TableElement } from './table-element.js';

const typeTrait = enumTrait<SelectionType>(['item', 'row', 'column']);
const modeTrait = enumTrait<SelectionMode>(['extended', 'single', 'none']);

/**
 * A table or tree of any size, with selection, sorting, filters, groups, the clipboard and undoable editing. Rows and columns
 * in its properties, methods and events are those of `dataModel`, however the view is sorted.
 *
 * @tag data-view
 * @slot empty - What shows when there are no rows.
 * @csspart scroller - The element that scrolls.
 * @csspart header - The row of column headers.
 * @csspart row - Each row.
 * @csspart cell - Each cell of data.
 * @csspart column-header - Each column's header.
 * @csspart row-header - Each row's header.
 * @csspart expander - The arrow of a row in a tree.
 * @csspart resizer - The edge of a column header.
 * @csspart editor - The box around the cell editor.
 * @csspart editor-message - The reason that a value was refused.
 * @csspart state - The empty, loading or failed state.
 * @csspart notice - The bar of warnings or an error, under the rows.
 * @csspart progress - The progress bar.
 * @csspart group - The row of a group.
 * @csspart group-count - How many rows a group has.
 * @csspart footer - What holds the row of totals.
 * @csspart totals - That row.
 * @csspart filter-mark - The sign on the header of a filtered column.
 * @csspart menu-button - The button on a header.
 * @csspart menu - A header's menu.
 * @csspart menu-item - Each of its items.
 * @csspart filter-editor - The editor of a column's filter.
 * @csspart find - The bar that Ctrl+F opens.
 * @csspart match - The text that it has found in a cell.
 * @csspart fill-handle - The handle at the corner of the selection.
 * @csspart row-buttons - The bar with the buttons that add and delete rows.
 * @cssprop [--pyface-row-height=28px] - The height of every row.
 * @cssprop [--pyface-column-width=120px] - The width of a column that has not been resized.
 * @fires value-change - After an edit made here, and after it is undone or redone.
 * @fires selection-change - When the person changes the selection, or selected rows go away.
 * @fires deleting - Before Delete or Backspace empties the selected cells. Cancel it to remove the rows instead.
 * @fires sort-change - When the person sorts by a column.
 * @fires view-state-change - When `viewState` has changed, other than by being set or by a new table.
 * @fires rows-change - After the person adds or deletes rows, and after that is undone or redone.
 * @fires load - When `src` or `load()` has been read and shown. It does not bubble.
 * @fires error - When a file cannot be read, a paste is refused, a draft's cell is gone, or a model throws. It does not bubble.
 */
export class DataViewElement extends TableElement {
  static override styles = [theme, styles, editorStyles, analysisStyles];

  /** @internal So that a refused draft makes it invalid, and a form or a dialog does not go ahead without it. */
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  readonly #grid = gridOf(this);
  #selectionType = typeTrait.defaultValue;
  #selectionMode = modeTrait.defaultValue;

  /** Whether cells, whole rows or whole columns are selected. Changing it clears the selection. */
  @property({ attribute: 'selection-type' })
  get selectionType(): SelectionType {
    return this.#selectionType;
  }

  set selectionType(value: SelectionType | null | undefined) {
    const type = checkTrait(this, 'selectionType', typeTrait, given(value) ?? typeTrait.defaultValue);
    if (type !== this.#selectionType) this.#grid.view.selection.clear();
    this.#selectionType = type;
  }

  /** How much can be selected. Changing it clears the selection. */
  @property({ attribute: 'selection-mode' })
  get selectionMode(): SelectionMode {
    return this.#selectionMode;
  }

  set selectionMode(value: SelectionMode | null | undefined) {
    const mode = checkTrait(this, 'selectionMode', modeTrait, given(value) ?? modeTrait.defaultValue);
    if (mode !== this.#selectionMode) this.#grid.view.selection.clear();
    this.#selectionMode = mode;
  }

  /**
   * `[row, column]` pairs, in the order shown. Where rows are selected each is `[row, []]`, and where columns are,
   * `[[], column]`. Setting it moves the cursor, if that is outside.
   * A list of more than 10,000 makes each pair as it is read, so read it before the rows next move.
   */
  @property(delegated)
  get selection(): readonly ItemIndex[] {
    return this.#early.selection ?? selectedItems(this.#grid.view);
  }

  set selection(items: readonly ItemIndex[] | null | undefined) {
    if (this.#grid.source.model) this.#grid.selecting.setItems(items ?? []);
    else this.#early.selection = items ?? [];
    this.#grid.painter.restyle();
  }

  /** The cell that has the focus, as `[row, column]`. Setting it scrolls there, and leaves the selection alone. */
  @property(delegated)
  get cursor(): ItemIndex | null {
    return this.#early.cursor ?? this.#grid.selecting.item;
  }

  set cursor(item: ItemIndex | null | undefined) {
    if (!item) return;
    if (!Array.isArray(item)) throw new DataViewError(`A cursor is [row, column], not ${describeValue(item)}.`);
    if (this.#grid.source.model) this.#grid.selecting.moveToItem(item);
    else this.#early.cursor = item;
  }

  /** The columns that the rows are sorted by, the most significant first. */
  @property(delegated)
  get sortKeys(): readonly SortKey[] {
    return this.#early.sortKeys ?? this.#grid.view.sortKeys;
  }

  set sortKeys(sortKeys: readonly SortKey[] | null | undefined) {
    if (!this.#grid.source.model) this.#early.sortKeys = sortKeys ?? [];
    else this.#grid.arranging.sortQuietly(sortKeys ?? []);
  }

  /** The data columns in the order shown, without the hidden ones. Those that an assignment leaves out follow the rest. */
  @property(delegated)
  get columnOrder(): readonly ColumnIndex[] {
    const { columns } = this.#grid.view;
    return this.#early.columnOrder ?? columns.order.slice(columns.headers).map(toColumnIndex);
  }

  set columnOrder(order: readonly ColumnIndex[] | null | undefined) {
    const { view } = this.#grid;
    if (!this.#grid.source.model) this.#early.columnOrder = order ?? [];
    else view.columns.choose((order ?? []).map((column) => view.columnNumber(column)));
    this.#grid.painter.reread('moved');
  }

  /** Shows a row's children, and expands the rows above it so that they can be seen. */
  expand(row: RowIndex): void {
    const { view } = this.#grid;
    const place = view.placeOf(row);
    if (!place) return;
    view.uncover(place);
    view.setExpanded([place], true);
  }

  /** Hides a row's children. */
  collapse(row: RowIndex): void {
    const place = this.#grid.view.placeOf(row);
    if (place) this.#grid.view.setExpanded([place], false);
  }

  /** Whether a row is expanded. */
  isExpanded(row: RowIndex): boolean {
    const place = this.#grid.view.placeOf(row);
    return place !== null && this.#grid.view.isExpanded(place);
  }

  /** Scrolls as little as brings a row or a cell into view, expanding whatever hides it. */
  scrollToItem(row: RowIndex, column?: ColumnIndex): void {
    const { view, viewport } = this.#grid;
    const columnPosition = column && view.columns.order.indexOf(view.columnNumber(column));
    const place = view.placeOf(row);
    if (place) viewport.reveal({ position: view.uncover(place), columnPosition });
  }

  /** The rows of `dataModel` that pass the filter, collapsed or not, in the order shown. */
  shownRows(): IterableIterator<RowIndex> {
    return this.#grid.view.shownRows();
  }

  /**
   * The element that shows a cell now, for the testing kit.
   * @internal
   */
  cellElement(row: RowIndex, column: ColumnIndex): HTMLElement | undefined {
    const { view, painter } = this.#grid;
    const place = view.placeOf(row);
    const columnPosition = view.columns.order.indexOf(view.columnNumber(column));
    return place ? painter.cellAt(view.tree.positionOf(place), columnPosition) : undefined;
  }

  /** Sorts by one column or, with `null`, not at all. It settles when the rows show in their new order. */
  async sortBy(column: ColumnIndex | null, direction: SortDirection = 'ascending'): Promise<void> {
    await this.#grid.arranging.arrange({ sortKeys: column === null ? [] : [{ column, direction }] });
  }

  /** A column's width, in CSS pixels. */
  getColumnWidth(column: ColumnIndex): number {
    return this.#grid.view.columns.widthOf(this.#grid.view.columnNumber(column));
  }

  /** Resizes a column, as dragging its edge does. */
  setColumnWidth(column: ColumnIndex, width: number): void {
    if (!Number.isFinite(width)) throw new DataViewError(`A width must be a number, not ${describeValue(width)}.`);
    this.#grid.view.columns.resize(this.#grid.view.columnNumber(column), width);
    this.#grid.painter.restyle();
  }

  /**
   * Moves the cursor to a cell and opens its editor, with the focus. False if the cell cannot be edited or is
   * filtered out, or if a draft that was open is refused.
   */
  editCell(row: RowIndex, column: ColumnIndex): boolean {
    const { view, selecting, editing } = this.#grid;
    const columnPosition = view.columns.order.indexOf(view.columnNumber(column));
    const place = view.placeOf(row);
    if (!place) return false;
    // To enter a draft may move the rows.
    const mark = view.mark({ position: view.uncover(place), columnPosition });
    const isEntered = editing.commit();
    const spot = view.release(mark);
    if (!isEntered || !spot) return false;
    selecting.moveTo(spot, 'none');
    // The editor cannot take the focus until it is shown.
    if (this.isConnected) this.performUpdate();
    return editing.open();
  }

  /** Enters what is in the open editor, if one is. False if the value was refused, or its cell is gone. */
  commitEdit(): boolean {
    return this.#grid.editing.commit();
  }

  /** Every row that passes the filter, collapsed or not, in the order shown and with each value in full. */
  exportCsv(options: Omit<WriteOptions, 'columns' | 'headings'> = {}): Promise<Blob> {
    return this.#export(writeCsv, options);
  }

  /** The same rows as an Excel workbook, with typed cells. */
  exportXlsx(options: Omit<WriteXlsxOptions, 'columns' | 'headings'> = {}): Promise<Blob> {
    return this.#export(writeXlsx, options);
  }

  get #early(): Partial<Pick<DataViewElement, 'selection' | 'cursor' | 'sortKeys' | 'columnOrder'>> {
    return this.#grid.early;
  }

  async #export(write: typeof writeXlsx, options: WriteXlsxOptions): Promise<Blob> {
    const { view } = this.#grid;
    if (this.#grid.arranging.isBusy && view.pending) await view.pending;
    const { shown } = view;
    const columns = shown.hasNumberedRows || !this.dataModel ? this.columnOrder : [[], ...this.columnOrder];
    const headings = columns.map(([column = -1]) => view.declared.lookOf(column)?.options.heading);
    return write(shown, { ...options, columns, headings });
  }

  /** @internal */
  override focus(): void {
    if (!isDisabled(this)) this.#grid.focus();
  }

  /** @internal A dialog calls this on the control that keeps it open. */
  reportValidity(): void {
    this.#grid.editing.returnToDraft();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#grid.notices.attempt(() => super.attributeChangedCallback(name, old, value));
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0) this.#grid.painter.reread();
  }

  protected override render(): unknown {
    return this.#grid.render();
  }
}
