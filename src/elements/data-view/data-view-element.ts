import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { CommandStack } from '../../commands/index.js';
import {
  AbstractDataModel,
  DataViewError,
  writeCsv,
  writeXlsx,
  type AbstractDataExporter,
  type ColumnIndex,
  type ItemIndex,
  type ReadTableOptions,
  type RowFilter,
  type RowIndex,
  type RowKey,
  type SortDirection,
  type SortKey,
  type TableSource,
  type WriteOptions,
  type WriteXlsxOptions,
} from '../../data-view/index.js';
import {
  checkRowKey,
  selectedItems,
  toColumnIndex,
  type SelectionMode,
  type SelectionType,
} from '../../data-view/view/index.js';
import { checkTrait, describeValue, enumTrait, instanceTrait } from '../../traits/index.js';
import { StackController } from '../shared/stack-controller.js';
import { theme } from '../shared/theme.js';
import { WidgetElement } from '../shared/widget-element.js';
import { styles } from './data-view-styles.js';
import { editorStyles } from './editor-styles.js';
import { Grid } from './grid.js';
import { isDisabled } from './host.js';
import { ModelSource } from './model-source.js';
import { renderStates } from './states.js';
import type { CellEditorFactory, CellRenderer, DataViewDropHandler, DataViewEvents } from './types.js';

const modelTrait = instanceTrait<AbstractDataModel>(AbstractDataModel);
const typeTrait = enumTrait<SelectionType>(['item', 'row', 'column']);
const modeTrait = enumTrait<SelectionMode>(['extended', 'single', 'none']);

/** Vue takes a binding away by giving an empty text. */
const given = (value: unknown) => (value === '' ? null : value);

/** For properties that live elsewhere, or are too costly to read for comparison at each assignment. */
const delegated = { attribute: false, noAccessor: true };

/**
 * A table or tree of any size, with selection, sorting, the clipboard and undoable editing. Rows and columns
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
 * @cssprop [--pyface-row-height=28px] - The height of every row.
 * @cssprop [--pyface-column-width=120px] - The width of a column that has not been resized.
 * @fires value-change - After an edit made here, and after it is undone or redone.
 * @fires selection-change - When the person changes the selection, or selected rows go away.
 * @fires deleting - Before Delete or Backspace empties the selected cells. Cancel it to remove the rows instead.
 * @fires sort-change - When the person sorts by a column.
 * @fires load - When `src` or `load()` has been read and shown. It does not bubble.
 * @fires error - When a file cannot be read, a paste is refused, a draft's cell is gone, or a model throws. It does not bubble.
 */
export class DataViewElement extends WidgetElement<DataViewEvents> {
  static override styles = [theme, styles, editorStyles];

  /** @internal So that a refused draft makes it invalid, and a form or a dialog does not go ahead without it. */
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  readonly #stack = new StackController(this);
  readonly #grid: Grid = new Grid(this, () => this.#source.ownsModel);
  readonly #source: ModelSource = new ModelSource(this, this.#grid.notices, (model, accept) =>
    this.#show(model, accept),
  );
  /** Unlike the sort and the selection, it is applied to each new model. */
  #filter: RowFilter | null = null;
  /** What was set before there was a model to apply it to. */
  #early: Partial<Pick<DataViewElement, 'selection' | 'cursor' | 'sortKeys' | 'columnOrder'>> = {};
  #selectionType = typeTrait.defaultValue;
  #selectionMode = modeTrait.defaultValue;

  /** Whether cells can be edited, where the model and the value type allow it. */
  @property({ type: Boolean, reflect: true }) editable = false;

  /** Whether the row of column titles is left out. */
  @property({ type: Boolean, reflect: true, attribute: 'hide-column-headers' }) hideColumnHeaders = false;

  /** Whether the column of row headers is left out. */
  @property({ type: Boolean, reflect: true, attribute: 'hide-row-headers' }) hideRowHeaders = false;

  /** Whether a click on a column header leaves the order alone. */
  @property({ type: Boolean, reflect: true }) unsortable = false;

  /** The options of `readTable` for `src` and `load()`. In the attribute, they are JSON. */
  @property({ attribute: 'read-options', converter: (text) => JSON.parse(text ?? '{}') as unknown })
  readOptions: ReadTableOptions = {};

  /** Draws cells in your own way. */
  @property({ attribute: false }) cellRenderer: CellRenderer | null = null;

  /** Edits cells with your own controls. */
  @property({ attribute: false }) cellEditor: CellEditorFactory | null = null;

  /** With any of these, the selection can be dragged out, in each of their formats. */
  @property({ attribute: false }) exporters: readonly AbstractDataExporter[] = [];

  /** The first of these that can handle a drop gets it. */
  @property({ attribute: false }) dropHandlers: readonly DataViewDropHandler[] = [];

  /** What is shown. Setting `data` or `src` sets this too. */
  @property(delegated)
  get dataModel(): AbstractDataModel | null {
    return this.#source.model;
  }

  set dataModel(value: AbstractDataModel | null | undefined) {
    this.#source.setModel(checkTrait(this, 'dataModel', modelTrait, value ?? null));
  }

  /** An array of objects or of arrays, or nested objects. It is edited in place, and columns are inferred. */
  @property(delegated)
  get data(): object | null {
    return this.#source.data;
  }

  set data(value: object | null | undefined) {
    this.#source.setData(value ?? null);
  }

  /** The URL of a CSV, TSV, space-aligned, JSON, JSON Lines, xlsx, Parquet or Arrow file. */
  @property({ noAccessor: true })
  get src(): string {
    return this.#source.src;
  }

  set src(value: string | null | undefined) {
    this.#source.setSrc(value ?? '');
  }

  /**
   * What tells a record from the others when `data` is given again: the name of a property, or a function of the
   * record. Without it, a record is known by its object, or else by its values.
   */
  @property({ attribute: 'row-key', noAccessor: true })
  get rowKey(): RowKey | null {
    return this.#source.rowKey;
  }

  set rowKey(key: RowKey | null | undefined) {
    this.#source.setRowKey(checkRowKey(key ?? null));
  }

  /** Where edits go: this stack if one is set, else the nearest provider's, else the page's. */
  @property(delegated)
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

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
    if (this.#source.model) this.#grid.selecting.setItems(items ?? []);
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
    if (this.#source.model) this.#grid.selecting.moveToItem(item);
    else this.#early.cursor = item;
  }

  /** The columns that the rows are sorted by, the most significant first. */
  @property(delegated)
  get sortKeys(): readonly SortKey[] {
    return this.#early.sortKeys ?? this.#grid.view.sortKeys;
  }

  set sortKeys(sortKeys: readonly SortKey[] | null | undefined) {
    if (!this.#source.model) this.#early.sortKeys = sortKeys ?? [];
    else if (JSON.stringify(sortKeys ?? []) !== JSON.stringify(this.sortKeys))
      this.#grid.arranging.arrangeQuietly({ sortKeys: sortKeys ?? [] });
  }

  /** Shows only the rows with a cell that contains this text, or that pass this test. */
  @property({ noAccessor: true })
  get filter(): RowFilter | null {
    return this.#filter;
  }

  set filter(filter: RowFilter | null | undefined) {
    if ((filter ?? null) !== this.#filter)
      this.filterBy(filter ?? null).catch((error: unknown) => this.#grid.notices.report(error));
  }

  /** The data columns in the order shown. Those that an assignment leaves out follow the rest. */
  @property(delegated)
  get columnOrder(): readonly ColumnIndex[] {
    const { columns } = this.#grid.view;
    return this.#early.columnOrder ?? columns.order.slice(columns.frozen).map(toColumnIndex);
  }

  set columnOrder(order: readonly ColumnIndex[] | null | undefined) {
    const { view } = this.#grid;
    if (!this.#source.model) this.#early.columnOrder = order ?? [];
    else view.columns.choose((order ?? []).map((column) => view.columnNumber(column)));
    this.#grid.painter.reread('moved');
  }

  /** Reads a file and shows it. Gives false if it failed, which the view shows, or if other data came first. */
  load(source: TableSource): Promise<boolean> {
    return this.#source.loading.read(source);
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

  /** Sets `filter`, and settles when the rows that match are shown. */
  async filterBy(filter: RowFilter | null): Promise<void> {
    const previous = this.#filter;
    this.#filter = filter;
    try {
      await this.#grid.arranging.arrange({ filter });
    } catch (error) {
      if (this.#filter === filter) this.#filter = previous;
      throw error;
    }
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
  exportCsv(options: Omit<WriteOptions, 'columns'> = {}): Promise<Blob> {
    return this.#export(writeCsv, options);
  }

  /** The same rows as an Excel workbook, with typed cells. */
  exportXlsx(options: Omit<WriteXlsxOptions, 'columns'> = {}): Promise<Blob> {
    return this.#export(writeXlsx, options);
  }

  async #export(write: typeof writeXlsx, options: WriteXlsxOptions): Promise<Blob> {
    const { view } = this.#grid;
    if (this.#grid.arranging.isBusy && view.pending) await view.pending;
    const { shown } = view;
    const columns = shown.hasNumberedRows || !this.dataModel ? this.columnOrder : [[], ...this.columnOrder];
    return write(shown, { ...options, columns });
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
    const { scroller, editor, probe, marker } = this.#grid.parts;
    const { view, notices, arranging } = this.#grid;
    const work = { progress: this.#source.loading.progress, isSorting: arranging.isBusy };
    const { overlay, footer } = renderStates(this, view, notices, work);
    return html`<div class="frame">${scroller}${editor}${marker}${probe}${overlay}</div>
      ${footer}`;
  }

  #show(model: AbstractDataModel | null, accept: () => void): void {
    const { view, arranging, notices } = this.#grid;
    const hadSelection = view.selection.runs().length > 0;
    view.setModel(model);
    accept();
    if (hadSelection) queueMicrotask(() => this.#grid.selectionChanged());
    if (!model) return;
    const early = this.#early;
    this.#early = {};
    if (this.#filter !== null) arranging.arrangeQuietly({ filter: this.#filter });
    notices.attempt(() => Object.assign(this, early));
  }
}
