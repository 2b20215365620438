/** What copying, clearing and pasting come to, for the cells that are selected. */

import type { CellEdit } from '../edit-cells-command.js';
import { DataViewError } from '../errors.js';
import type { TextTable } from '../exchange/formats.js';
import { toColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { refuseUnloaded } from '../refusals.js';
import type { Columns } from './bands.js';
import type { Place, Run } from './row-tree.js';
import { MOST_CELLS, type Selecting, type SelectionSettings } from './selecting.js';
import { FOOTER, type Spot, type ViewModel } from './view-model.js';

/** The selected rows by the selected columns. A cell among them that is not selected is left empty. */
export function selectedTexts({ model, columns: layout, typeOf }: ViewModel, selecting: Selecting): TextTable {
  const rows = selecting.rows();
  const used = new Set([...new Set(rows.map(({ columns }) => columns))].flat());
  const all = layout.order.filter((column) => used.has(column));
  return rows.map(({ row, columns }) => {
    refuseUnloaded(model, row);
    return all.map((number) => {
      const column = toColumnIndex(number);
      const isSelected = columns.length === all.length || columns.includes(number);
      return isSelected ? typeOf(row, column).getFullText(model, row, column) : '';
    });
  });
}

/** Empties the selected cells, passing over those that are read-only. */
export function clearingEdits({ model, typeOf }: ViewModel, selecting: Selecting): CellEdit[] {
  return selecting
    .rows()
    .flatMap(({ row, columns }) => columns.map((column) => ({ row, column: toColumnIndex(column), text: '' })))
    .filter(({ row, column }) => typeOf(row, column).canEdit(model, row, column));
}

/**
 * The selected block that the cursor is in. It is the last that was dragged out or, once rows have moved, the
 * whole selection if that has the same columns throughout: rows that arrived inside it are not part of it.
 */
export function selectedBlock(
  { selection, tree, columns: { order } }: ViewModel,
  selecting: Selecting,
): { runs: Run[]; columns: Columns } | null {
  const { block } = selection;
  const { cursor } = selecting;
  // A row's number stands for its cells, and is not itself selected.
  const spot = { ...cursor, columnPosition: Math.max(cursor.columnPosition, selecting.firstColumn) };
  const isIn = () => selection.testFor(spot.position, tree.placeAt(spot.position))(order[spot.columnPosition] ?? -1);
  if (!selecting.isAdrift && !selecting.isSelected(spot) && !isIn()) return null;
  if (block) return block.selects ? { runs: [...tree.runs(block.start, block.end)], columns: block.columns } : null;
  const runs = selection.runs().filter(({ branch }) => tree.isOpen(branch));
  const columns = runs[0]?.columns;
  const isSame = (other: Columns) =>
    other === columns || (other.size === columns?.size && [...other].every((each) => columns.has(each)));
  return columns && runs.every((run) => isSame(run.columns)) ? { runs, columns } : null;
}

export interface Paste {
  /** How many more rows it needs than there are. */
  readonly missing: number;
  /** @param added The rows that were added for it. */
  edits(added?: readonly RowIndex[]): CellEdit[];
  /** Those of the cells that it covers, unless it fills the selection, or adds rows that a sort may put anywhere. */
  readonly corners: [Spot, Spot] | null;
}

/**
 * From the corner of the selected block, or the focused cell, passing over the rows of groups. A block that the table
 * fits evenly is tiled.
 * @param mayGrow Whether it may run past the last row.
 */
export function planPaste(
  view: ViewModel,
  selecting: Selecting,
  { selectionType }: SelectionSettings,
  table: TextTable,
  mayGrow: boolean,
): Paste {
  const { tree } = view;
  const { order } = view.columns;
  const { cursor, firstColumn } = selecting;
  const width = table.reduce((most, cells) => Math.max(most, cells.length), 0);
  const block = selectionType === 'item' ? selectedBlock(view, selecting) : null;
  const [first] = block?.runs ?? [];
  if (!first && selecting.isAdrift) throw new DataViewError(dataViewLabels.cursorLost);
  if (cursor.position === FOOTER) throw new DataViewError(dataViewLabels.readOnly);
  const top = first ? tree.positionOf({ branch: first.branch, index: first.start }) : Math.max(0, cursor.position);
  const selected = order.filter((column) => block?.columns.has(column));
  const corner = block ? order.indexOf(selected[0] ?? NaN) : cursor.columnPosition;
  // Whole rows were copied from the first column, so that is where they go.
  const isRows = selectionType === 'row' && width === order.length - firstColumn;
  const left = Math.max(isRows ? 0 : corner, firstColumn);
  const isOfRecords = ({ branch }: Run) => view.holdsRecords(branch);
  const height = block?.runs.filter(isOfRecords).reduce((sum, { start, end }) => sum + end - start, 0) ?? 0;
  const tiles = block && height > 0 && height % table.length === 0 && selected.length % width === 0;
  const [rowCount, columnCount] = tiles ? [height, selected.length] : [table.length, width];
  if (rowCount * columnCount > MOST_CELLS) throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  if (!tiles && tree.size > 0 && !view.rowAt(top)) throw new DataViewError(dataViewLabels.readOnly);

  const rows: RowIndex[] = [];
  let last: Place | null = null;
  for (const run of tiles ? block.runs : tree.runs(top, tree.size)) {
    if (rows.length === rowCount) break;
    for (let index = run.start; index < run.end && rows.length < rowCount && isOfRecords(run); index++)
      rows.push(view.rowOf((last = { branch: run.branch, index })) ?? []);
  }
  const missing = rowCount - rows.length;
  if ((missing > 0 && !mayGrow) || left + columnCount > order.length)
    throw new DataViewError(dataViewLabels.pasteDoesNotFit(rowCount, columnCount));
  const columns = (tiles ? selected : order.slice(left, left + width)).map(toColumnIndex);
  const edits = (added: readonly RowIndex[] = []) => {
    const all: CellEdit[] = [];
    for (const [down, row] of [...rows, ...added].entries()) {
      for (const [across, column] of columns.entries()) {
        const text = table[down % table.length]?.[across % width];
        if (text !== undefined) all.push({ row, column, text });
      }
    }
    return all;
  };
  const end = { position: (last ? tree.positionOf(last) : -1) + missing, columnPosition: left + columnCount - 1 };
  return {
    missing,
    edits,
    corners:
      tiles || (missing > 0 && view.shown !== view.model) ? null : [{ position: top, columnPosition: left }, end],
  };
}
