import {
  DataViewError,
  type AbstractDataModel,
  type Arrangement,
  type ArrangingModel,
  type ItemRange,
  type RowIndex,
  type RowMoves,
  type RowSpan,
  type SortFilterDataModel,
  type SortKey,
} from '../../../data-view/index.js';
import { describeValue } from '../../../traits/index.js';
import { optionalCode } from '../optional-code.js';
import { moved, spliced } from './bands.js';
import { ColumnLayout } from './column-layout.js';
import { rowOf, RowTree, type Branch, type Place } from './row-tree.js';
import { Selection } from './selection.js';

/** Rows that are followed through every change: the focus, the start of a range, the scroll anchor, a draft. */
type MarkName = 'cursor' | 'anchor' | 'top' | 'edited';

export interface ViewListener {
  /** Positions are about to change. */
  willMove(): void;
  /** They have. `selectionChanged` says that selected rows were lost. */
  didMove(selectionChanged: boolean): void;
  /** The cells at one position must be read again or, with `null`, all of them. */
  valuesChanged(position: number | null): void;
}

/**
 * What one view knows about a model: order, expansion, selection and columns. It has no DOM.
 *
 * A `Place` or a position is in the order shown. A `RowIndex` is the user's model's, unless named `shown`.
 */
export class ViewModel {
  /** The model, in the order shown. */
  shown: AbstractDataModel & Partial<ArrangingModel<unknown>>;
  readonly tree: RowTree;
  readonly selection: Selection;
  readonly columns = new ColumnLayout();
  readonly marks: Record<MarkName, Place | null> = { cursor: null, anchor: null, top: null, edited: null };
  listener: ViewListener | null = null;
  /** Made for the first sort or filter, unless the model arranges itself. */
  #sorter: SortFilterDataModel | null = null;
  /** What is wanted of the sorter while its code is on the way. */
  #wanted: Arrangement<unknown> = {};
  /** Branches that will expand once their children are sorted. */
  readonly #opening = new Set<Branch>();

  constructor(readonly model: AbstractDataModel) {
    this.shown = model;
    model.followers.add(this);
    this.tree = new RowTree((row) => this.#countOf(row));
    this.selection = new Selection(this.tree);
  }

  get sortKeys(): readonly SortKey[] {
    return this.shown.sortKeys ?? this.#wanted.sortKeys ?? [];
  }

  get filter(): unknown {
    return this.shown.filter ?? this.#wanted.filter ?? null;
  }

  async arrange(arrangement: Arrangement<unknown>): Promise<void> {
    if (!this.shown.arrange) {
      this.#wanted = { ...this.#wanted, ...arrangement };
      const { SortFilterDataModel } = optionalCode.sorting.module ?? (await optionalCode.sorting.load());
      this.#sorter ??= new SortFilterDataModel({ source: this.model });
      this.shown = this.#sorter as ArrangingModel<unknown>;
      this.model.followers.delete(this);
      this.shown.followers.add(this);
      this.#wanted = {};
    }
    await this.shown.arrange?.(arrangement);
    if (arrangement.filter) optionalCode.sorting.module?.openToMatches(this);
  }

  rowOf(place: Place): RowIndex {
    return this.#sorter?.toSourceRow(rowOf(place)) ?? rowOf(place);
  }

  rowAt(position: number): RowIndex {
    return this.rowOf(this.tree.placeAt(position));
  }

  /** `null` if the row is filtered out. Throws if the model has no such row. */
  shownRow(row: RowIndex): RowIndex | null {
    if (!Array.isArray(row) || !this.model.isRowValid(row))
      throw new DataViewError(`There is no row ${describeValue(row)}.`);
    return this.#sorter ? this.#sorter.fromSourceRow(row) : row;
  }

  placeOf(row: RowIndex): Place | null {
    const shown = this.shownRow(row);
    return shown && { branch: this.tree.make(shown.slice(0, -1)), index: shown.at(-1) ?? -1 };
  }

  isExpandable(place: Place): boolean {
    return place.index >= 0 && this.#countOf(rowOf(place)) > 0;
  }

  isExpanded({ branch, index }: Place): boolean {
    return branch.childAt(index)?.isExpanded ?? false;
  }

  setExpanded(places: Iterable<Place>, isExpanded: boolean): void {
    this.#moving(() => {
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
      this.#moving(() => {
        for (let branch: Branch | null = place.branch; branch; branch = branch.parent) branch.isExpanded = true;
        place.branch.invalidate();
        return false;
      });
    }
    return this.tree.positionOf(place);
  }

  /** Stops following the model, without waiting to be collected. */
  dispose(): void {
    this.shown.followers.delete(this);
    if (this.#sorter) this.model.followers.delete(this.#sorter);
  }

  modelChanged(name: string, detail: unknown): void {
    if (name === 'valuesChanged') this.#valuesChanged(detail as ItemRange);
    else if (name === 'rowsInserted' || name === 'rowsRemoved')
      this.#splice(detail as RowSpan, name === 'rowsInserted');
    else if (name === 'rowsMoved') this.#moving(() => this.#follow(detail as RowMoves));
    else this.#moving(() => this.#restructure());
  }

  #countOf(shownRow: RowIndex): number {
    return this.shown.canHaveChildren(shownRow) ? this.shown.getRowCount(shownRow) : 0;
  }

  async #expandAfter(sorting: Promise<void>, branch: Branch): Promise<void> {
    this.#opening.add(branch);
    // If sorting throws, it will again when the rows are read, and be shown then.
    await sorting.catch(() => undefined);
    if (this.#opening.delete(branch) && !branch.isGone) this.uncover({ branch, index: 0 });
  }

  #valuesChanged([first, , last]: ItemRange): void {
    const isOneRow =
      first.length > 0 && first.length === last.length && first.every((index, depth) => index === last[depth]);
    if (!isOneRow) return this.listener?.valuesChanged(null);
    const branch = this.tree.find(first.slice(0, -1));
    if (branch) this.listener?.valuesChanged(this.tree.positionOf({ branch, index: first.at(-1) ?? 0 }));
  }

  /**
   * Runs a change of positions, which tells whether it changed the selection. A mark whose row is gone
   * goes to the row that took its place, which is at `gap` or before.
   */
  #moving(change: () => boolean, gap = Infinity): void {
    const { tree, marks } = this;
    this.listener?.willMove();
    this.selection.settle();
    const names = ['cursor', 'anchor', 'top'] as const;
    const before = names.map((name) => marks[name] && tree.positionOf(marks[name]));
    const selectionChanged = change();
    for (const [index, name] of names.entries()) {
      const mark = marks[name];
      const fallback = Math.min(before[index] ?? -1, gap, tree.size - 1);
      if (mark && !mark.branch.isGone) marks[name] = tree.placeAt(tree.positionOf(mark));
      else marks[name] = fallback < 0 ? null : tree.placeAt(fallback);
    }
    if (marks.edited?.branch.isGone) marks.edited = null;
    this.listener?.didMove(selectionChanged);
  }

  #move(branch: Branch, newIndex: (index: number) => number, count: number): void {
    this.tree.move(branch, newIndex, count);
    for (const [name, mark] of Object.entries(this.marks) as [MarkName, Place | null][]) {
      if (mark?.branch !== branch || mark.index < 0) continue;
      const index = newIndex(mark.index);
      this.marks[name] = index < 0 ? null : { branch, index };
    }
  }

  /** How many rows are selected under a branch. */
  #selectedRows(under = this.tree.root): number {
    let count = 0;
    for (const { bands } of this.tree.branches(under)) for (const { start, end } of bands) count += end - start;
    return count;
  }

  #splice({ parent, index, count }: RowSpan, isInsertion: boolean): void {
    const branch = this.tree.find(parent);
    // The parent may have gained or lost its expander.
    if (!branch) return this.listener?.valuesChanged(null);
    const [removed, inserted] = isInsertion ? [0, count] : [count, 0];
    const newIndex = (each: number) => (each < index ? each : each < index + removed ? -1 : each + inserted - removed);
    this.#moving(() => {
      const selected = this.#selectedRows(branch);
      branch.bands = spliced(branch.bands, index, removed, inserted);
      this.#move(branch, newIndex, branch.count + inserted - removed);
      return this.#selectedRows(branch) !== selected;
    }, this.tree.positionOf({ branch, index }));
  }

  #follow(moves: RowMoves): boolean {
    const selected = this.#selectedRows();
    const visit = (branch: Branch, oldRow: RowIndex) => {
      const count = this.#countOf(branch.row);
      const children = branch.children.map((child) => [child, [...oldRow, child.index]] as const);
      const move = moves(oldRow);
      const newIndex = (index: number) => {
        const to = move ? move(index) : index;
        return to < count ? to : -1;
      };
      const [first] = branch.bands;
      const isAll = move?.keepsAll && first?.start === 0 && first.end === count;
      // Selected columns are a band at -1, and stay.
      if (first && first.start >= 0 && !isAll) {
        branch.bands = move ? moved(branch.bands, newIndex, count) : spliced(branch.bands, count, branch.count, 0);
      }
      this.#move(branch, newIndex, count);
      for (const [child, row] of children) if (child.index >= 0) visit(child, row);
    };
    visit(this.tree.root, []);
    return this.#selectedRows() !== selected;
  }

  /** Nothing is known of where rows went. Expansion and focus stay by index, and the selection goes. */
  #restructure(): boolean {
    const hadSelection = this.#selectedRows() > 0;
    this.selection.clear();
    this.marks.edited = null;
    for (const branch of this.tree.branches()) {
      const count = this.#countOf(branch.row);
      this.#move(branch, (index) => (index < count ? index : -1), count);
    }
    return hadSelection;
  }
}
