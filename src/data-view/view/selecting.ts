import { DataViewError } from '../errors.js';
import { ROW_HEADER, toColumnIndex, type ItemIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import type { Place } from './row-tree.js';
import { selectItems, type SelectionMode, type SelectionType } from './selected-items.js';
import { FOOTER, type Mark, type Spot, type ViewListener, type ViewModel } from './view-model.js';

/** The most cells that are copied, pasted or cleared at once. */
export const MOST_CELLS = 2_000_000;

/** What a move does to the selection. `add` extends it from the anchor and keeps the rest. */
export type Gesture = 'replace' | 'extend' | 'toggle' | 'add' | 'none';

/** A selected row with its selected columns, in the order shown. */
export interface SelectedRow {
  readonly row: RowIndex;
  readonly columns: readonly number[];
}

export interface SelectionSettings {
  readonly selectionType: SelectionType;
  readonly selectionMode: SelectionMode;
  readonly hideColumnHeaders: boolean;
  readonly showTotals: boolean;
}

interface SelectingListener {
  /** A gesture has changed the selection. It `isAdding` while a drag adds to one of any size. */
  selected(isAdding: boolean): void;
  /** The cursor has moved, perhaps to a cell that should come into view. */
  moved(reveal: Spot | null): void;
}

const WHOLE_ROW = new Set([ROW_HEADER]);

/** The focused cell, and what gestures do to the selection. */
export class Selecting implements ViewListener {
  /**
   * The cursor's cell is gone. Keys need somewhere to move from, so the cursor shows on a neighbour, but the
   * person has not chosen that one and nothing may be written to it.
   */
  isAdrift = false;
  readonly #cursor: Mark = { place: null };
  /** Where a range begins. */
  readonly #anchor: Mark = { place: null };
  /** Where the cursor was, while rows are moving. */
  #before: Spot | null = null;
  /** Whether the selection is known to be just its block, so that repeating a gesture can be seen to change nothing. */
  #isOnlyBlock = false;

  constructor(
    private readonly view: ViewModel,
    private readonly settings: SelectionSettings,
    private readonly listener: SelectingListener,
  ) {
    view.marks.add(this.#cursor).add(this.#anchor);
    view.listeners.push(this);
  }

  /** Until a cell is chosen, it is the first that holds data. */
  get cursor(): Spot {
    return this.#spotOf(this.#cursor);
  }

  /** The cursor's row, once one has been chosen. */
  get place(): Place | null {
    return this.#cursor.place;
  }

  /** The cursor in the model's own indices, or `null` if it is on no cell of the model. */
  get item(): ItemIndex | null {
    const { position, columnPosition } = this.cursor;
    const column = this.view.columns.order[columnPosition];
    if (column === undefined || position === FOOTER || (position < 0 && this.settings.hideColumnHeaders)) return null;
    const row = this.view.rowAt(position);
    return row && [row, toColumnIndex(column)];
  }

  /** The position of the first column that holds data: row numbers are not copied, pasted or selected. */
  get firstColumn(): number {
    const { model, columns } = this.view;
    return model.hasNumberedRows ? Math.min(columns.headers, columns.count - 1) : 0;
  }

  willMove(): void {
    this.#before = this.#cursor.place && this.cursor;
  }

  didMove(): void {
    const { tree, columns } = this.view;
    const [cursor, before] = [this.#cursor, this.#before];
    if (!before) return;
    const { place, gap, column } = cursor;
    this.isAdrift ||= !place || column === null;
    // A row under a collapsed one has the position of that one.
    const near = place ?? (gap?.branch.isGone === false ? gap : null);
    const position = Math.min(near ? tree.positionOf(near) : before.position, tree.size - 1);
    cursor.place = position < 0 && !place ? null : tree.placeAt(position);
    cursor.column ??= columns.order[Math.min(before.columnPosition, columns.count - 1)] ?? null;
    cursor.gap = undefined;
  }

  didReset(): void {
    this.isAdrift ||= this.#cursor.column === null;
  }

  /** Tells, for one row, whether each column shows as selected. */
  testFor(position: number, place: Place): (column: number) => boolean {
    const { selection, tree } = this.view;
    const type = this.settings.selectionType;
    if (place.index >= 0 && !this.view.holdsRecords(place.branch)) return () => false;
    const test = type === 'column' ? selection.testFor(-1, tree.placeAt(-1)) : selection.testFor(position, place);
    return type === 'row' ? () => test(ROW_HEADER) : test;
  }

  isSelected({ position, columnPosition }: Spot): boolean {
    const { tree, columns } = this.view;
    return this.testFor(position, tree.placeAt(position))(columns.order[columnPosition] ?? ROW_HEADER);
  }

  /** Moves the focus to the nearest cell that exists. */
  moveTo(target: Spot, given: Gesture, reveal = true): void {
    const { view, settings } = this;
    const gesture = settings.selectionMode === 'extended' || given === 'none' || given === 'toggle' ? given : 'replace';
    const extending = gesture === 'extend' || gesture === 'add';
    const least = settings.hideColumnHeaders || (extending && settings.selectionType !== 'column') ? 0 : -1;
    const spot = {
      position: target.position === FOOTER ? FOOTER : Math.min(Math.max(target.position, least), view.tree.size - 1),
      columnPosition: Math.max(0, Math.min(target.columnPosition, view.columns.count - 1)),
    };
    const anchor = this.#anchor.place ? this.#spotOf(this.#anchor) : this.cursor;
    this.#put(this.#cursor, spot);
    this.isAdrift = false;
    // First, since a listener of the selection may move the rows.
    this.listener.moved(reveal ? spot : null);
    if (gesture !== 'none' && spot.position !== FOOTER)
      this.select(extending && anchor.position !== FOOTER ? anchor : spot, spot, gesture);
  }

  /** Puts the cursor on a cell of the model, and shows that. False if the cell cannot be shown. */
  moveToItem([row, column]: ItemIndex): boolean {
    const { view } = this;
    const columnPosition = view.columns.order.indexOf(view.columnNumber(column));
    const place = view.placeOf(row);
    if (!place || columnPosition < 0 || (place.index < 0 && this.settings.hideColumnHeaders)) {
      this.isAdrift = true;
      return false;
    }
    this.moveTo({ position: view.uncover(place), columnPosition }, 'none');
    this.#put(this.#anchor, this.cursor);
    return true;
  }

  /** Replaces the selection, and brings the cursor into it. It throws, and leaves both, if the list is wrong. */
  setItems(items: readonly ItemIndex[]): void {
    const { view } = this;
    const { selectionType: type, selectionMode: mode } = this.settings;
    // A framework hands back the list that it was just given.
    if (items === view.selection.items) return;
    selectItems(view, items, type, mode);
    if (items.length === 0) return;
    let spot = this.cursor;
    if (this.isSelected(spot) && (spot.position >= 0 || type === 'column')) {
      if (!this.#cursor.place) this.#put(this.#cursor, spot);
      this.isAdrift = false;
      return;
    }
    const run = view.selection.runs().find(({ branch }) => view.tree.isOpen(branch));
    this.isAdrift = !run;
    if (!run) return;
    const columnPosition = type === 'row' ? -1 : view.columns.order.findIndex((column) => run.columns.has(column));
    if (type !== 'column') spot = { ...spot, position: view.tree.positionOf({ branch: run.branch, index: run.start }) };
    if (columnPosition >= 0) spot = { ...spot, columnPosition };
    for (const mark of [this.#cursor, this.#anchor]) this.#put(mark, spot);
  }

  /** Selects the cells between two corners, or their rows or columns. */
  select(from: Spot, to: Spot, gesture: Gesture = 'replace'): void {
    const { selection, columns } = this.view;
    const { selectionType: type, selectionMode: mode } = this.settings;
    this.#put(this.#anchor, from);
    if (mode === 'none' || (to.position < 0 && type !== 'column')) return;

    const rows = [Math.max(0, Math.min(from.position, to.position)), Math.max(from.position, to.position) + 1];
    const [start = -1, end = 0] = type === 'column' ? [] : rows;
    const sides = [
      Math.min(from.columnPosition, to.columnPosition),
      Math.max(from.columnPosition, to.columnPosition) + 1,
    ];
    // A row's number stands for all of its cells.
    const isWholeRow = from.columnPosition < this.firstColumn && type === 'item' && mode === 'extended';
    const [left = 0, right] = isWholeRow ? [] : sides;
    const chosen = type === 'row' ? WHOLE_ROW : new Set(columns.order.slice(Math.max(left, this.firstColumn), right));
    const old = selection.block;
    const probe = { ...to, columnPosition: Math.max(to.columnPosition, this.firstColumn) };
    const selects = gesture === 'toggle' ? !this.isSelected(probe) : gesture !== 'add' || (old?.selects ?? true);
    const keepsRest = mode === 'extended' && (gesture === 'toggle' || gesture === 'add');
    const isSame =
      old?.start === start &&
      old.end === end &&
      old.selects === selects &&
      old.columns.size === chosen.size &&
      [...chosen].every((column) => old.columns.has(column));
    if (isSame && (keepsRest || this.#isOnlyBlock)) return;
    if (!keepsRest) selection.clear();
    else if (gesture === 'toggle') selection.settle();
    this.#isOnlyBlock = !keepsRest;
    selection.block = { start, end, columns: chosen, selects };
    selection.items = null;
    this.listener.selected(gesture === 'add');
  }

  selectAll(): void {
    const { tree, columns } = this.view;
    const last = { position: tree.size - 1, columnPosition: columns.count - 1 };
    if (this.settings.selectionMode === 'extended') this.select({ position: 0, columnPosition: 0 }, last);
  }

  /** The selected cells that are in view or, if there are none, the focused one. Throws if they are too many. */
  rows(): SelectedRow[] {
    const { view } = this;
    const { tree, columns } = view;
    const type = this.settings.selectionType;
    const all = columns.order.slice(this.firstColumn);
    let runs = view.selection.runs().filter(({ branch }) => tree.isOpen(branch));
    const [headers] = runs;
    if (headers && type === 'column') {
      runs = Array.from(tree.runs(0, tree.size), (run) => ({ ...run, columns: headers.columns }));
    }
    const { position, columnPosition } = this.cursor;
    if (!headers) {
      const row = position < 0 || this.isAdrift ? null : view.rowAt(position);
      return row ? [{ row, columns: columns.order.slice(columnPosition, columnPosition + 1) }] : [];
    }
    runs = runs.filter(({ branch }) => view.holdsRecords(branch));

    const widthOf = (set: ReadonlySet<number>) => (type === 'row' ? all.length : set.size);
    if (runs.reduce((sum, run) => sum + (run.end - run.start) * widthOf(run.columns), 0) > MOST_CELLS) {
      throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
    }
    return runs.flatMap(({ branch, start, end, columns: set }) => {
      const shown = type === 'row' ? all : columns.order.filter((column) => set.has(column));
      return Array.from({ length: end - start }, (_, at) => ({
        row: view.rowOf({ branch, index: start + at }) ?? [],
        columns: shown,
      }));
    });
  }

  #put(mark: Mark, { position, columnPosition }: Spot): void {
    mark.place = this.view.tree.placeAt(position);
    mark.column = this.view.columns.order[columnPosition];
  }

  #spotOf({ place, column }: Mark): Spot {
    const { tree, columns } = this.view;
    const columnPosition = place && typeof column === 'number' ? columns.order.indexOf(column) : -1;
    const { hideColumnHeaders, showTotals } = this.settings;
    const position = place ? tree.positionOf(place) : 0;
    const row = position === FOOTER ? Infinity : Math.max(hideColumnHeaders ? 0 : -1, position);
    return {
      position: position === FOOTER && showTotals ? FOOTER : Math.min(row, tree.size - 1),
      columnPosition: columnPosition < 0 ? Math.max(0, this.firstColumn) : columnPosition,
    };
  }
}
