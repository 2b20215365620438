import { dataViewLabels, DataViewError, type RowIndex } from '../../data-view/index.js';
import type { Grid } from './grid.js';
import { ROW_HEADER } from './view/column-layout.js';
import type { Place } from './view/row-tree.js';
import { clamp } from '../shared/follow-drag.js';
import { selectedItems } from './view/selected-items.js';
import type { Spot } from './viewport.js';

/** The most cells that are copied, pasted or cleared at once. */
export const MOST_CELLS = 2_000_000;

/** What a move does to the selection. `add` extends it from the anchor and keeps the rest. */
export type Gesture = 'replace' | 'extend' | 'toggle' | 'add' | 'none';

/** A selected row with its selected columns, in the order shown. */
export interface SelectedRow {
  readonly row: RowIndex;
  readonly columns: readonly number[];
}

const WHOLE_ROW = new Set([ROW_HEADER]);

/** The focused cell, and what gestures do to the selection. */
export class Selecting {
  /** By the model's numbers, so that they follow a column that is moved. */
  #column: number | null = null;
  #anchorColumn: number | null = null;
  /** Whether the selection is known to be just its block, so that repeating a gesture can be seen to change nothing. */
  #isOnlyBlock = false;

  constructor(private readonly grid: Grid) {}

  /** Until a cell is chosen, it is the first that holds data. */
  get cursor(): Spot {
    return this.#spotOf(this.grid.view.marks.cursor, this.#column);
  }

  /** The position of the first column that holds data: row numbers are not copied, pasted or selected. */
  get firstColumn(): number {
    const { model, columns } = this.grid.view;
    return model.hasNumberedRows ? Math.min(columns.frozen, columns.count - 1) : 0;
  }

  /** Tells, for one row, whether each column shows as selected. */
  testFor(position: number, place: Place): (column: number) => boolean {
    const { selection, tree } = this.grid.view;
    const type = this.grid.host.selectionType;
    const test = type === 'column' ? selection.testFor(-1, tree.placeAt(-1)) : selection.testFor(position, place);
    return type === 'row' ? () => test(ROW_HEADER) : test;
  }

  isSelected({ position, columnPosition }: Spot): boolean {
    const { tree, columns } = this.grid.view;
    return this.testFor(position, tree.placeAt(position))(columns.order[columnPosition] ?? ROW_HEADER);
  }

  /** Moves the focus to the nearest cell that exists. */
  moveTo(target: Spot, given: Gesture, reveal = true): void {
    const { view, host, viewport } = this.grid;
    const gesture = host.selectionMode === 'extended' || given === 'none' || given === 'toggle' ? given : 'replace';
    const extending = gesture === 'extend' || gesture === 'add';
    const least = host.hideColumnHeaders || (extending && host.selectionType !== 'column') ? 0 : -1;
    const position = Math.min(Math.max(target.position, least), view.tree.size - 1);
    const spot = { position, columnPosition: clamp(target.columnPosition, 0, view.columns.count - 1) };
    const anchor = view.marks.anchor ? this.#spotOf(view.marks.anchor, this.#anchorColumn) : this.cursor;
    view.marks.cursor = view.tree.placeAt(position);
    this.#column = view.columns.order[spot.columnPosition] ?? null;
    if (gesture !== 'none') this.select(extending ? anchor : spot, spot, gesture);
    if (reveal) viewport.reveal(spot);
    else this.grid.update();
  }

  /** Selects the cells between two corners, or their rows or columns. */
  select(from: Spot, to: Spot, gesture: Gesture = 'replace'): void {
    const { view, host } = this.grid;
    const { selection, columns } = view;
    const { selectionType: type, selectionMode: mode } = host;
    view.marks.anchor = view.tree.placeAt(from.position);
    this.#anchorColumn = columns.order[from.columnPosition] ?? null;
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
    this.changed(gesture === 'add');
  }

  selectAll(): void {
    const { view, host } = this.grid;
    const last = { position: view.tree.size - 1, columnPosition: view.columns.count - 1 };
    if (host.selectionMode === 'extended') this.select({ position: 0, columnPosition: 0 }, last);
  }

  /**
   * Repaints, and fires `selection-change`.
   * @param isLazy For a drag that adds to a selection of any size: the list is made only if it is read.
   */
  changed(isLazy = false): void {
    const { view } = this.grid;
    const items = isLazy ? null : selectedItems(view);
    this.grid.restyle();
    this.grid.emit('selection-change', {
      get selection() {
        return items ?? selectedItems(view);
      },
    });
  }

  /** The selected cells that are in view or, if there are none, the focused one. Throws if they are too many. */
  rows(): SelectedRow[] {
    const { view, host } = this.grid;
    const { tree, columns } = view;
    const all = columns.order.slice(this.firstColumn);
    let runs = view.selection.runs().filter(({ branch }) => tree.isOpen(branch));
    const [headers] = runs;
    if (headers && host.selectionType === 'column') {
      runs = Array.from(tree.runs(0, tree.size), (run) => ({ ...run, columns: headers.columns }));
    }
    const { position, columnPosition } = this.cursor;
    if (!headers)
      return position < 0
        ? []
        : [{ row: view.rowAt(position), columns: columns.order.slice(columnPosition, columnPosition + 1) }];

    const widthOf = (set: ReadonlySet<number>) => (host.selectionType === 'row' ? all.length : set.size);
    if (runs.reduce((sum, run) => sum + (run.end - run.start) * widthOf(run.columns), 0) > MOST_CELLS) {
      throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
    }
    return runs.flatMap(({ branch, start, end, columns: set }) => {
      const shown = host.selectionType === 'row' ? all : columns.order.filter((column) => set.has(column));
      return Array.from({ length: end - start }, (_, at) => ({
        row: view.rowOf({ branch, index: start + at }),
        columns: shown,
      }));
    });
  }

  #spotOf(place: Place | null, column: number | null): Spot {
    const { tree, columns } = this.grid.view;
    const columnPosition = place && column !== null ? columns.order.indexOf(column) : -1;
    const position = place ? tree.positionOf(place) : 0;
    return {
      position: Math.min(this.grid.host.hideColumnHeaders ? Math.max(0, position) : position, tree.size - 1),
      columnPosition: columnPosition < 0 ? Math.max(0, this.firstColumn) : columnPosition,
    };
  }
}
