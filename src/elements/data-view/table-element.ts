import { property } from 'lit/decorators/property.js';
import type { CommandStack } from '../../commands/index.js';
import {
  AbstractDataModel,
  type ColumnFilter,
  type ColumnOptions,
  type RowFilter,
  type RowGroup,
  type RowKey,
  type TableSource,
  type ViewState,
} from '../../data-view/index.js';
import {
  checkRowKey,
  EMPTY_STATE,
  WHOLE_TABLE,
  type SelectionMode,
  type SelectionType,
} from '../../data-view/view/index.js';
import { checkTrait, instanceTrait } from '../../traits/index.js';
import { StackController } from '../shared/stack-controller.js';
import { Grid } from './grid.js';
import { SettingsElement } from './settings-element.js';

const modelTrait = instanceTrait<AbstractDataModel>(AbstractDataModel);

/** Vue takes a binding away by giving an empty text. */
export const given = <Value>(value: Value | ''): Value | null => (value === '' ? null : value);

/** For properties that live elsewhere, or are too costly to read for comparison at each assignment. */
export const delegated = { attribute: false, noAccessor: true };

/** A list of keys from an attribute: JSON, or the keys with commas between them. */
function keysIn(text: string): string[] {
  return text.trim().startsWith('[')
    ? (JSON.parse(text) as string[])
    : text.split(',').flatMap((key) => key.trim() || []);
}

const grids = new WeakMap<TableElement, Grid>();

/** It is kept beside the element, where its name cannot clash with a member of a subclass. */
export const gridOf = (element: TableElement) => grids.get(element) as Grid;

/** The part of `<data-view>` that says what it shows: its data, and by key its columns, filters and groups. */
export abstract class TableElement extends SettingsElement {
  readonly #stack = new StackController(this);
  readonly #grid = new Grid(this);

  constructor() {
    super();
    grids.set(this, this.#grid);
  }

  abstract get selectionType(): SelectionType;
  abstract get selectionMode(): SelectionMode;

  /** What is shown. Setting `data` or `src` sets this too. */
  @property(delegated)
  get dataModel(): AbstractDataModel | null {
    return this.#grid.source.model;
  }

  set dataModel(value: AbstractDataModel | null | undefined) {
    this.#grid.source.setModel(checkTrait(this, 'dataModel', modelTrait, value ?? null));
  }

  /** An array of objects or of arrays, or nested objects. It is edited in place, and columns are inferred. */
  @property(delegated)
  get data(): object | null {
    return this.#grid.source.data;
  }

  set data(value: object | null | undefined) {
    this.#grid.source.setData(value ?? null);
  }

  /** The URL of a CSV, TSV, space-aligned, JSON, JSON Lines, xlsx, Parquet or Arrow file. */
  @property({ noAccessor: true })
  get src(): string {
    return this.#grid.source.src;
  }

  set src(value: string | null | undefined) {
    this.#grid.source.setSrc(value ?? '');
  }

  /**
   * What tells a record from the others when `data` is given again: the name of a property, or a function of the
   * record. Without it, a record is known by its object, or else by its values.
   */
  @property({ attribute: 'row-key', noAccessor: true })
  get rowKey(): RowKey | null {
    return this.#grid.source.rowKey;
  }

  set rowKey(key: RowKey | null | undefined) {
    this.#grid.source.setRowKey(checkRowKey(key ?? null));
  }

  /** Where edits go: this stack if one is set, else the nearest provider's, else the page's. */
  @property(delegated)
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** How to show the columns that it names, as `<data-column>` children do. The others show as they are. */
  @property(delegated)
  get columns(): readonly ColumnOptions[] {
    return this.#grid.declared.given;
  }

  set columns(columns: readonly ColumnOptions[] | null | undefined) {
    this.#grid.declared.set(given(columns) ?? []);
  }

  /** Shows only the rows with a cell that contains this text, or that pass this test. */
  @property({ noAccessor: true })
  get filter(): RowFilter | null {
    return this.#grid.arranging.filter;
  }

  set filter(filter: RowFilter | null | undefined) {
    if ((filter ?? null) !== this.filter)
      this.filterBy(filter ?? null).catch((error: unknown) => this.#grid.notices.report(error));
  }

  /** Conditions such as `{ key, operator: '>', value }`, all of which a row must meet. */
  @property(delegated)
  get columnFilters(): readonly ColumnFilter[] {
    return this.#grid.keyed.wanted.columnFilters;
  }

  set columnFilters(filters: readonly ColumnFilter[] | null | undefined) {
    this.#grid.keyed.set({ columnFilters: given(filters) ?? [] });
  }

  /** The keys of the columns that rows are grouped by, the outermost first. In the attribute, commas part them. */
  @property({ attribute: 'group-by', noAccessor: true })
  get groupBy(): readonly string[] {
    return this.#grid.keyed.wanted.groupBy;
  }

  set groupBy(keys: readonly string[] | string | null | undefined) {
    this.#grid.keyed.set({ groupBy: typeof keys === 'string' ? keysIn(keys) : (keys ?? []) });
  }

  /**
   * The order, widths, pins and hidden columns, the sort, the filters and the groups, as JSON to store. It can be set
   * before the data, also from its text. `null` goes back to the columns as they were declared.
   */
  @property(delegated)
  get viewState(): ViewState {
    return this.#grid.state.state;
  }

  set viewState(state: ViewState | string | null | undefined) {
    if (state !== undefined) this.#grid.state.set(given(state) ?? EMPTY_STATE);
    this.#grid.painter.reread('moved');
  }

  /** Reads a file and shows it. Gives false if it failed, which the view shows, or if other data came first. */
  load(source: TableSource): Promise<boolean> {
    return this.#grid.source.loading.read(source);
  }

  /** Sets `filter`, and settles when the rows that match are shown. */
  filterBy(filter: RowFilter | null): Promise<void> {
    return this.#grid.arranging.setFilter(filter);
  }

  /** Settles when the sort, the filters, the groups and the totals are as they have been asked for, and show. */
  whenSettled(): Promise<void> {
    return this.#grid.settled();
  }

  /** By key, each column's `aggregate` over the rows that pass the filters. It is counted while there are totals or groups. */
  getTotals(): Record<string, unknown> {
    return this.#grid.totals.resultsOf(WHOLE_TABLE);
  }

  /** Every group, collapsed or not, in the order shown. */
  shownGroups(): IterableIterator<RowGroup> {
    return this.#grid.totals.groups();
  }

  /** Expands the groups of the first `depth` keys of `groupBy`, and collapses the rest. So 0 collapses them all. */
  expandGroups(depth = Infinity): void {
    this.#grid.view.expandGroups(depth);
  }
}
