import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { analysisOf } from '../arrange/analysis.js';
import type { Arrangement, ArrangingModel, SortKey } from '../arrange/arrangement.js';
import { arrangerOf, catchUp, SortFilterDataModel, sourceOf } from '../arrange/sort-filter-data-model.js';
import { ColumnKeys } from '../columns/column-keys.js';
import { DataViewError } from '../errors.js';
import type { GroupRuns } from '../groups/group-runs.js';
import { regrouped, type GroupedMovement } from '../groups/regrouped.js';
import { trackerOf, type ModelFollower, type Movement, type RowsChange } from '../identity/tracker.js';
import { compareRows, ROW_HEADER, toColumnIndex, type ColumnIndex, type ItemRange, type RowIndex } from '../indices.js';
import { RowTableDataModel } from '../models/row-table-data-model.js';
import { refuseEndless } from '../refusals.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';
import { carrying } from './carry.js';
import { ColumnLayout } from './column-layout.js';
import { DeclaredColumns } from './declared-columns.js';
import { followRows } from './follow-rows.js';
import { NoData } from './no-data.js';
import { rowOf, RowTree, type Branch, type Place } from './row-tree.js';
import { Selection } from './selection.js';

/** The position of the row of totals. Like the headers, it is no row of the model, and so it is negative. */
export const FOOTER = -(2 ** 30);

/** One of the groups of a depth, counted from the top of the table. */
export interface Group {
  readonly depth: number;
  readonly number: number;
}

/** A cell by its place in view. Position -1 is the column headers. */
export interface Spot {
  readonly position: number;
  readonly columnPosition: number;
}

/** A cell that is followed through every change. Its place or its column becomes `null` when that is gone. */
export interface Mark {
  place: Place | null;
  column?: number | null;
  /** Where the row was that is gone, if rows only came and went. */
  gap?: Place;
}

export interface ViewListener {
  /** Positions are about to change. */
  willMove?(): void;
  /** They have. `losesSelection` says that selected cells are gone. */
  didMove?(movement: Movement, losesSelection: boolean): void;
  /** The cells at one position must be read again or, with `null`, all of them. */
  valuesChanged?(position: number | null): void;
  /** Any values or rows have changed, in view or not. `isRearranged` says that rows did more than come and go. */
  dataChanged?(isRearranged: boolean): void;
  /** Another model is shown, and every mark is gone. */
  didReset?(): void;
}

/** An expanded row costs memory, and nobody looks through more matches than these. */
const MOST_OPENED = 1000;
const MOST_GROUPS_OPENED = 10_000;

const EXPANSION: Movement = { moves: () => null, parent: [], keepsValues: true };

/**
 * What one view knows about a model: order, expansion, selection and columns. It has no DOM.
 *
 * A `Place` or a position is in the order shown, under any groups. A `RowIndex` is the user's model's, unless named
 * `shown`: that is in the order shown, with no groups.
 */
export class ViewModel implements ModelFollower {
  model: AbstractDataModel = new NoData();
  /** The model, in the order shown. */
  shown: AbstractDataModel & Partial<ArrangingModel<unknown>> = this.model;
  /** The groups that the rows show in. */
  runs: GroupRuns | null = null;
  tree = this.#newTree();
  selection = new Selection(this.tree);
  columns = this.#newColumns();
  readonly declared = new DeclaredColumns();
  /** Whether the model is a tree, or has shown a row that can have children. */
  isTree = false;
  readonly marks = new Set<Mark>();
  /** Called in the order that they were added. */
  readonly listeners: ViewListener[] = [];
  #keys: ColumnKeys | null = null;
  /** Made for the first sort or filter, unless the model arranges itself. */
  #sorter: SortFilterDataModel | null = null;
  /** Branches that will expand once their children are sorted. */
  readonly #opening = new Set<Branch>();
  /** Stands for this view in a model that loads on demand, which so never refers to it. */
  readonly #viewer = {};

  constructor(private readonly settings: { readonly hideRowHeaders: boolean; readonly isConnected: boolean }) {}

  get isInPage(): boolean {
    return this.settings.isConnected;
  }

  get sortKeys(): readonly SortKey[] {
    return this.shown.sortKeys ?? [];
  }

  get filter(): unknown {
    return this.shown.filter ?? null;
  }

  /** Another object once the columns may have changed. */
  get keys(): ColumnKeys {
    return (this.#keys ??= new ColumnKeys(this.model));
  }

  /** Settles when the sort or the filter that is under way has ended. */
  get pending(): Promise<void> | null {
    return arrangerOf(this.shown)?.pending ?? null;
  }

  /** Starts afresh. If the model throws when it is first asked, nothing changes. */
  setModel(given: AbstractDataModel | null): void {
    const model = given ?? new NoData();
    model.getColumnCount();
    model.getRowCount([]);
    this.showRows();
    trackerOf(this.shown).delete(this);
    if (this.#sorter) SortFilterDataModel.release(this.#sorter);
    [this.model, this.shown, this.#sorter, this.isTree] = [model, model, null, false];
    [this.runs, this.#keys] = [analysisOf(model)?.runs ?? null, null];
    trackerOf(model).add(this);
    this.tree = this.#newTree();
    this.selection = new Selection(this.tree);
    this.columns = this.#newColumns();
    this.declared.reset();
    this.#opening.clear();
    this.syncColumns();
    for (const mark of this.marks) if (mark.place) Object.assign(mark, { place: null, column: null });
    for (const listener of this.listeners) listener.didReset?.();
  }

  syncColumns(): void {
    const { columns } = this;
    const count = this.model.getColumnCount();
    const hasRowHeader = !this.settings.hideRowHeaders && (count > 0 || this.tree.size > 0);
    columns.setColumns(count, hasRowHeader);
    this.declared.apply(columns, () => this.keys);
  }

  /** Lays the columns out as they were declared. */
  resetColumns(): void {
    this.columns.reset();
    this.declared.reset();
    this.syncColumns();
  }

  /** The value type that a cell has in this view. */
  readonly typeOf = (row: RowIndex, column: ColumnIndex): AbstractValueType => {
    const [type, look] = [this.model.getValueType(row, column), this.declared.lookOf(column[0] ?? ROW_HEADER)];
    return !look ? type : row.length === 0 ? look.headerType(type) : look.cellType(type);
  };

  headingOf(column: number): string {
    const index = toColumnIndex(column);
    return this.typeOf([], index).getText(this.model, [], index);
  }

  /**
   * Notices an array that the page has changed in place and not given again, as Vue's are, before the person
   * acts on what the view still shows.
   */
  noticeChanges(start: number, end: number): void {
    const { model, tree } = this;
    const { records } = trackerOf(model).marks;
    if (!(model instanceof RowTableDataModel) || !records) return;
    const rows: RowIndex[] = [[model.data.length - 1], [model.data.length]];
    for (let position = start; position < Math.min(end, tree.size); position++)
      rows.push(this.rowAt(position) ?? rows[0] ?? []);
    if (!rows.every((row) => records.isAnnounced(row))) model.updateData(model.data);
  }

  /** Has columns followed by their titles from now on, in a model that has no other way to tell them. */
  watchColumns(): void {
    trackerOf(sourceOf(this.model)[0]).watchColumns();
  }

  /** Tells a model that loads on demand which rows are in view, if any. */
  showRows(range?: readonly [number, number]): void {
    const ranges = range ? [range] : [];
    if (range && this.runs) {
      ranges[0] = [0, 0];
      for (const { branch, start, end } of this.tree.runs(...range)) {
        const [first] = this.shownRowOf({ branch, index: start }) ?? [];
        if (first !== undefined) ranges.push([first, first + end - start]);
      }
    }
    this.model.showRows(this.#viewer, ...ranges);
  }

  async arrange(arrangement: Arrangement<unknown>): Promise<void> {
    if (!this.shown.arrange) {
      trackerOf(this.model).delete(this);
      this.shown = (this.#sorter = new SortFilterDataModel({ source: this.model })) as ArrangingModel<unknown>;
      trackerOf(this.shown).add(this);
    }
    const { shown } = this;
    await shown.arrange?.(arrangement);
    const isFiltered = arrangement.filter ?? arrangement.columnFilters?.length;
    if (isFiltered && shown === this.shown && shown instanceof SortFilterDataModel) this.#openToMatches(shown);
  }

  /** `null` for the row of a group. */
  shownRowOf(place: Place): RowIndex | null {
    return this.runs ? this.runs.toFlat(rowOf(place)) : rowOf(place);
  }

  fromShown(shownRow: RowIndex): RowIndex {
    return this.#sorter?.toSourceRow(shownRow) ?? shownRow;
  }

  /** `null` for the row of a group. */
  rowOf(place: Place): RowIndex | null {
    const shown = this.shownRowOf(place);
    return shown && this.fromShown(shown);
  }

  rowAt(position: number): RowIndex | null {
    return this.rowOf(this.tree.placeAt(position));
  }

  /** The group whose row is at a place, if it is a group's. */
  groupAt(place: Place): Group | null {
    const row = rowOf(place);
    return this.runs && !this.runs.toFlat(row) ? { depth: row.length - 1, number: this.runs.numberOf(row) } : null;
  }

  /** Whether a branch's children are rows of the model, and not groups. */
  holdsRecords(branch: Branch): boolean {
    return !this.runs || branch.row.length >= this.runs.depth;
  }

  /** Every row that passes the filter, collapsed or not, in the order shown. */
  *shownRows(): Generator<RowIndex, void, undefined> {
    const [shown, sorter] = [this.shown, this.#sorter];
    catchUp(shown, true);
    for (const row of shown.iterRows()) {
      refuseEndless(row);
      if (row.length > 0) yield sorter?.toSourceRow(row) ?? row;
    }
  }

  /** `null` if the row is filtered out. Throws if the model has no such row. */
  placeOf(row: RowIndex): Place | null {
    if (!Array.isArray(row) || !this.model.isRowValid(row))
      throw new DataViewError(`There is no row ${describeValue(row)}.`);
    catchUp(this.shown);
    return this.placeNow(row);
  }

  /** The same for a row that is known to exist, without hurrying one that waits for a sort. */
  placeNow(row: RowIndex): Place | null {
    const shown = this.#sorter ? this.#sorter.fromSourceRow(row) : row;
    return shown && this.placeOfShown(shown);
  }

  placeOfShown(shownRow: RowIndex): Place | null {
    const row = this.runs ? this.runs.fromFlat(shownRow) : shownRow;
    return row && { branch: this.tree.make(row.slice(0, -1)), index: row.at(-1) ?? -1 };
  }

  /** A column's number, with -1 for the row header. Throws if the model has no such column. */
  columnNumber(column: ColumnIndex): number {
    if (Array.isArray(column) && this.model.isColumnValid(column)) return (column as ColumnIndex)[0] ?? ROW_HEADER;
    throw new DataViewError(`There is no column ${describeValue(column)}.`);
  }

  /** `null` unless the row is there, and under no collapsed one. */
  positionOf(place: Place | null): number | null {
    return place && !place.branch.isGone && this.tree.isOpen(place.branch) ? this.tree.positionOf(place) : null;
  }

  /** Follows the cell at a spot until it is released. */
  mark({ position, columnPosition }: Spot): Mark {
    const mark = { place: this.tree.placeAt(position), column: this.columns.order[columnPosition] };
    this.marks.add(mark);
    return mark;
  }

  /** Where a marked cell is now, or `null` if it does not show. */
  spotOf({ place, column }: Mark): Spot | null {
    const position = this.positionOf(place);
    const columnPosition = typeof column === 'number' ? this.columns.order.indexOf(column) : -1;
    return position === null || columnPosition < 0 ? null : { position, columnPosition };
  }

  release(mark: Mark): Spot | null {
    this.marks.delete(mark);
    return this.spotOf(mark);
  }

  isExpandable(place: Place): boolean {
    return place.index >= 0 && this.#countOf(rowOf(place)) > 0;
  }

  isExpanded({ branch, index }: Place): boolean {
    return branch.childAt(index)?.isExpanded ?? false;
  }

  setExpanded(places: Iterable<Place>, isExpanded: boolean): void {
    this.#moving(EXPANSION, () => {
      for (const place of places) {
        if (!this.isExpandable(place)) continue;
        const branch = isExpanded ? this.tree.make(rowOf(place)) : place.branch.childAt(place.index);
        if (!branch) continue;
        this.#opening.delete(branch);
        const shownRow = this.shownRowOf(place);
        const sorting = isExpanded && shownRow ? this.#sorter?.prepare(shownRow) : null;
        if (sorting) void this.#expandAfter(sorting, branch);
        else branch.isExpanded = isExpanded;
        branch.invalidate();
      }
      return false;
    });
  }

  /** Expands the groups of the first `depth` levels, and collapses the rest. */
  expandGroups(depth: number): void {
    const { tree, runs } = this;
    let left = MOST_GROUPS_OPENED;
    this.#moving(EXPANSION, () => {
      for (const branch of tree.branches()) {
        const level = branch.row.length;
        if (!runs || level > runs.depth) continue;
        branch.isExpanded = level <= depth;
        branch.invalidate();
        if (level < Math.min(depth, runs.depth))
          for (let index = 0; index < branch.count && left-- > 0; index++) tree.make([...branch.row, index]);
      }
      return false;
    });
  }

  /** Expands whatever hides a row, and gives its position. */
  uncover(place: Place): number {
    if (!this.tree.isOpen(place.branch)) {
      this.#moving(EXPANSION, () => {
        for (let branch: Branch | null = place.branch; branch; branch = branch.parent) branch.isExpanded = true;
        place.branch.invalidate();
        return false;
      });
    }
    return this.tree.positionOf(place);
  }

  valuesChanged([first, , last]: ItemRange): void {
    if (first.length === 0) this.#keys = null;
    for (const listener of this.listeners) listener.dataChanged?.(false);
    const isOneRow = first.length > 0 && compareRows(first, last) === 0;
    const row = isOneRow && this.runs ? this.runs.fromFlat(first) : first;
    const branch = isOneRow && row ? this.tree.find(row.slice(0, -1)) : null;
    if (branch === undefined) return;
    const position = branch && this.tree.positionOf({ branch, index: row?.at(-1) ?? 0 });
    for (const listener of this.listeners) listener.valuesChanged?.(position);
  }

  rowsChanged(change: RowsChange): void {
    const [before, after] = [this.runs, analysisOf(this.shown)?.runs ?? null];
    const movement: GroupedMovement = before || after ? regrouped(change, before, after) : change;
    const { moves, parent, columns, carry } = movement;
    for (const listener of this.listeners) listener.dataChanged?.(!change.parent);
    this.#moving(movement, () => {
      const { selection, tree } = this;
      this.runs = after;
      if (change.event === 'structureChanged') this.#keys = null;
      const top = parent ? tree.find(parent) : tree.root;
      if (!top) return false;
      const selected = selection.countRows(top);
      const restore = carry && carrying(tree, this.marks, selected);
      // With nothing known of where rows went, expansion and focus stay by index, and the selection goes.
      if (!moves) selection.clear();
      followRows(tree, this.marks, top, movement);
      if (carry) restore?.(carry);
      const losesRows = selection.countRows(top) !== selected;
      if ((tree.root.children.length === 0 && !parent) || (before && !after)) this.isTree = false;
      if (!columns) return losesRows;
      this.columns.follow(columns);
      for (const mark of this.marks) if (typeof mark.column === 'number') mark.column = columns(mark.column);
      return selection.followColumns(columns) || losesRows;
    });
  }

  #newTree(): RowTree {
    return new RowTree((row) => this.#countOf(row));
  }

  #newColumns(): ColumnLayout {
    return new ColumnLayout(() => this.watchColumns());
  }

  #countOf(row: RowIndex): number {
    const { runs } = this;
    if (runs && row.length <= runs.depth) {
      const [start, end] = runs.childrenOf(row.length - 1, runs.numberOf(row));
      return end - start;
    }
    const shownRow = runs?.toFlat(row) ?? row;
    return this.shown.canHaveChildren(shownRow) ? this.shown.getRowCount(shownRow) : 0;
  }

  /** Expands the rows that lead to a filter's matches, which would otherwise look like wrong answers. */
  #openToMatches(shown: SortFilterDataModel): void {
    const places: Place[] = [];
    for (const sourceRow of shown.leadingRows()) {
      const row = shown === this.model ? shown.fromSourceRow(sourceRow) : sourceRow;
      const place = row && this.placeNow(row);
      if (place && places.push(place) === MOST_OPENED) break;
    }
    if (places.length > 0) this.setExpanded(places, true);
  }

  async #expandAfter(sorting: Promise<void>, branch: Branch): Promise<void> {
    this.#opening.add(branch);
    // If sorting throws, it will again when the rows are read, and be shown then.
    await sorting.catch(() => undefined);
    if (this.#opening.delete(branch) && !branch.isGone) this.uncover({ branch, index: 0 });
  }

  /** Runs a change of positions, which tells whether selected cells are gone. */
  #moving(movement: Movement, change: () => boolean): void {
    for (const listener of this.listeners) listener.willMove?.();
    this.selection.settle();
    const losesSelection = change();
    this.syncColumns();
    for (const mark of this.marks) if (mark.place?.branch.isGone) mark.place = null;
    for (const listener of this.listeners) listener.didMove?.(movement, losesSelection);
  }
}
