import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import type { Arrangement, ArrangingModel, SortKey } from '../arrange/arrangement.js';
import { arrangerOf, catchUp, SortFilterDataModel, sourceOf } from '../arrange/sort-filter-data-model.js';
import { DataViewError } from '../errors.js';
import type { RowMove, RowMoves } from '../identity/row-moves.js';
import { trackerOf, type ModelFollower, type Movement } from '../identity/tracker.js';
import { compareRows, ROW_HEADER, type ColumnIndex, type ItemRange, type RowIndex } from '../indices.js';
import { RowTableDataModel } from '../models/row-table-data-model.js';
import { refuseEndless } from '../refusals.js';
import { moved, shifted } from './bands.js';
import { ColumnLayout } from './column-layout.js';
import { NoData } from './no-data.js';
import { rowOf, RowTree, type Branch, type Place } from './row-tree.js';
import { Selection } from './selection.js';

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
  /** Another model is shown, and every mark is gone. */
  didReset?(): void;
}

/** An expanded row costs memory, and nobody looks through more matches than these. */
const MOST_OPENED = 1000;

const EXPANSION: Movement = { moves: () => null, parent: [], keepsValues: true };

/**
 * What one view knows about a model: order, expansion, selection and columns. It has no DOM.
 *
 * A `Place` or a position is in the order shown. A `RowIndex` is the user's model's, unless named `shown`.
 */
export class ViewModel implements ModelFollower {
  model: AbstractDataModel = new NoData();
  /** The model, in the order shown. */
  shown: AbstractDataModel & Partial<ArrangingModel<unknown>> = this.model;
  tree = this.#newTree();
  selection = new Selection(this.tree);
  columns = this.#newColumns();
  /** Whether the model is a tree, or has shown a row that can have children. */
  isTree = false;
  readonly marks = new Set<Mark>();
  /** Called in the order that they were added. */
  readonly listeners: ViewListener[] = [];
  /** Made for the first sort or filter, unless the model arranges itself. */
  #sorter: SortFilterDataModel | null = null;
  /** Branches that will expand once their children are sorted. */
  readonly #opening = new Set<Branch>();
  /** Stands for this view in a model that loads on demand, which so never refers to it. */
  readonly #viewer = {};

  constructor(private readonly settings: { readonly hideRowHeaders: boolean }) {}

  get sortKeys(): readonly SortKey[] {
    return this.shown.sortKeys ?? [];
  }

  get filter(): unknown {
    return this.shown.filter ?? null;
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
    trackerOf(model).add(this);
    this.tree = this.#newTree();
    this.selection = new Selection(this.tree);
    this.columns = this.#newColumns();
    this.#opening.clear();
    this.syncColumns();
    for (const mark of this.marks) if (mark.place) Object.assign(mark, { place: null, column: null });
    for (const listener of this.listeners) listener.didReset?.();
  }

  syncColumns(): void {
    const { columns } = this;
    const count = this.model.getColumnCount();
    const hasRowHeader = !this.settings.hideRowHeaders && (count > 0 || this.tree.size > 0);
    const isCurrent = columns.frozen === Number(hasRowHeader) && columns.count - columns.frozen === count;
    if (!isCurrent) columns.setColumns(count, hasRowHeader);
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
    for (let position = start; position < Math.min(end, tree.size); position++) rows.push(this.rowAt(position));
    if (!rows.every((row) => records.isAnnounced(row))) model.updateData(model.data);
  }

  /** Has columns followed by their titles from now on, in a model that has no other way to tell them. */
  watchColumns(): void {
    trackerOf(sourceOf(this.model)[0]).watchColumns();
  }

  /** Tells a model that loads on demand which rows are in view, if any. */
  showRows(range?: readonly [number, number]): void {
    this.model.showRows(this.#viewer, range);
  }

  async arrange(arrangement: Arrangement<unknown>): Promise<void> {
    if (!this.shown.arrange) {
      trackerOf(this.model).delete(this);
      this.shown = (this.#sorter = new SortFilterDataModel({ source: this.model })) as ArrangingModel<unknown>;
      trackerOf(this.shown).add(this);
    }
    const { shown } = this;
    await shown.arrange?.(arrangement);
    if (arrangement.filter && shown === this.shown && shown instanceof SortFilterDataModel) this.#openToMatches(shown);
  }

  rowOf(place: Place): RowIndex {
    return this.#sorter?.toSourceRow(rowOf(place)) ?? rowOf(place);
  }

  rowAt(position: number): RowIndex {
    return this.rowOf(this.tree.placeAt(position));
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
    return shown && { branch: this.tree.make(shown.slice(0, -1)), index: shown.at(-1) ?? -1 };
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
        const sorting = isExpanded ? this.#sorter?.prepare(branch.row) : null;
        if (sorting) void this.#expandAfter(sorting, branch);
        else branch.isExpanded = isExpanded;
        branch.invalidate();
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
    const isOneRow = first.length > 0 && compareRows(first, last) === 0;
    const branch = isOneRow ? this.tree.find(first.slice(0, -1)) : null;
    if (branch === undefined) return;
    const position = branch && this.tree.positionOf({ branch, index: first.at(-1) ?? 0 });
    for (const listener of this.listeners) listener.valuesChanged?.(position);
  }

  rowsChanged(movement: Movement): void {
    const { moves, parent, columns } = movement;
    this.#moving(movement, () => {
      const { selection, tree } = this;
      const top = parent ? tree.find(parent) : tree.root;
      if (!top) return false;
      const selected = selection.countRows(top);
      // With nothing known of where rows went, expansion and focus stay by index, and the selection goes.
      if (!moves) selection.clear();
      if (parent) this.#move(top, moves?.(parent) ?? null, top.count + (moves?.(parent)?.shift?.growth ?? 0));
      else this.#follow(top, [], moves);
      const losesRows = selection.countRows(top) !== selected;
      if (tree.root.children.length === 0 && !parent) this.isTree = false;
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

  #countOf(shownRow: RowIndex): number {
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

  #follow(branch: Branch, oldRow: RowIndex, moves: RowMoves | null): void {
    const children = branch.children.map((child) => [child, [...oldRow, child.index]] as const);
    this.#move(branch, moves?.(oldRow) ?? null, this.#countOf(branch.row));
    for (const [child, row] of children) if (child.index >= 0) this.#follow(child, row, moves);
  }

  /** Carries everything that points at the children of `branch`, of which there are now `count`. */
  #move(branch: Branch, move: RowMove | null, count: number): void {
    if (!move && count === branch.count) return;
    const newIndex = (index: number) => {
      const to = move ? move(index) : index;
      return to < count ? to : -1;
    };
    const [first] = branch.bands;
    const isAll = move?.keepsAll && first?.start === 0 && first.end === count;
    // Selected columns are a band at -1, and stay.
    if (first && first.start >= 0 && !isAll)
      branch.bands = move?.shift ? shifted(branch.bands, move.shift) : moved(branch.bands, newIndex, count);
    this.tree.move(branch, newIndex, count);
    for (const mark of this.marks) {
      if (mark.place?.branch !== branch || mark.place.index < 0) continue;
      const index = newIndex(mark.place.index);
      mark.gap = index < 0 && move?.shift ? { branch, index: move.shift.newGap(mark.place.index) } : undefined;
      mark.place = index < 0 ? null : { branch, index };
    }
  }
}
