/** What copying, clearing and pasting come to, for the cells that are selected. */

import type { CellEdit } from '../edit-cells-command.js';
import { DataViewError } from '../errors.js';
import type { TextTable } from '../exchange/formats.js';
import { toColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { refuseUnloaded } from '../refusals.js';
import type { Columns } from './bands.js';
import type { Run } from './row-tree.js';
import { MOST_CELLS, type Selecting, type SelectionSettings } from './selecting.js';
import type { Spot, ViewModel } from './view-model.js';

/** The selected rows by the selected columns. A cell among them that is not selected is left empty. */
export function selectedTexts({ model, columns: layout }: ViewModel, selecting: Selecting): TextTable {
  const rows = selecting.rows();
  const used = new Set([...new Set(rows.map(({ columns }) => columns))].flat());
  const all = layout.order.filter((column) => used.has(column));
  return rows.map(({ row, columns }) => {
    refuseUnloaded(model, row);
    return all.map((number) => {
      const column = toColumnIndex(number);
      const isSelected = columns.length === all.length || columns.includes(number);
      return isSelected ? model.getValueType(row, column).getFullText(model, row, column) : '';
    });
  });
}

/** Empties the selected cells, passing over those that are read-only. */
export function clearingEdits({ model }: ViewModel, selecting: Selecting): CellEdit[] {
  return selecting
    .rows()
    .flatMap(({ row, columns }) => columns.map((column) => ({ row, column: toColumnIndex(column), text: '' })))
    .filter(({ row, column }) => model.getValueType(row, column).canEdit(model, row, column));
}

/**
 * The selected block that the cursor is in. It is the last that was dragged out or, once rows have moved, the
 * whole selection if that has the same columns throughout: rows that arrived inside it are not part of it.
 */
function selectedBlock({ selection, tree }: ViewModel, selecting: Selecting): { runs: Run[]; columns: Columns } | null {
  const { block } = selection;
  const { cursor } = selecting;
  // A row's number stands for its cells, and is not itself selected.
  const spot = { ...cursor, columnPosition: Math.max(cursor.columnPosition, selecting.firstColumn) };
  if (!selecting.isAdrift && !selecting.isSelected(spot)) return null;
  if (block) return block.selects ? { runs: [...tree.runs(block.start, block.end)], columns: block.columns } : null;
  const runs = selection.runs().filter(({ branch }) => tree.isOpen(branch));
  const columns = runs[0]?.columns;
  const isSame = (other: Columns) =>
    other === columns || (other.size === columns?.size && [...other].every((each) => columns.has(each)));
  return columns && runs.every((run) => isSame(run.columns)) ? { runs, columns } : null;
}

/**
 * From the corner of the selected block, or the focused cell. A block that the table fits evenly is tiled.
 * Otherwise `corners` are those of the cells that it covers.
 */
export function pastingEdits(
  view: ViewModel,
  selecting: Selecting,
  { selectionType }: SelectionSettings,
  table: TextTable,
): { edits: CellEdit[]; corners: [Spot, Spot] | null } {
  const { order } = view.columns;
  const { cursor, firstColumn } = selecting;
  const width = table.reduce((most, cells) => Math.max(most, cells.length), 0);
  const block = selectionType === 'item' ? selectedBlock(view, selecting) : null;
  const [first] = block?.runs ?? [];
  if (!first && selecting.isAdrift) throw new DataViewError(dataViewLabels.cursorLost);
  const top = first ? view.tree.positionOf({ branch: first.branch, index: first.start }) : Math.max(0, cursor.position);
  const corner = block ? order.findIndex((column) => block.columns.has(column)) : cursor.columnPosition;
  // Whole rows were copied from the first column, so that is where they go.
  const isRows = selectionType === 'row' && width === order.length - firstColumn;
  const left = Math.max(isRows ? 0 : corner, firstColumn);
  const height = block?.runs.reduce((sum, { start, end }) => sum + end - start, 0) ?? 0;
  const tiles = block && height % table.length === 0 && block.columns.size % width === 0;
  const [rowCount, columnCount] = tiles ? [height, block.columns.size] : [table.length, width];
  if (rowCount * columnCount > MOST_CELLS) throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  if (top + rowCount > view.tree.size || left + columnCount > order.length) {
    throw new DataViewError(dataViewLabels.pasteDoesNotFit(rowCount, columnCount));
  }
  const columns = (tiles ? order.filter((column) => block.columns.has(column)) : order.slice(left, left + width)).map(
    toColumnIndex,
  );
  const rows: RowIndex[] = [];
  for (const { branch, start, end } of tiles ? block.runs : view.tree.runs(top, top + rowCount))
    for (let index = start; index < end; index++) rows.push(view.rowOf({ branch, index }));
  const edits: CellEdit[] = [];
  for (const [down, row] of rows.entries()) {
    for (const [across, column] of columns.entries()) {
      const text = table[down % table.length]?.[across % width];
      if (text !== undefined) edits.push({ row, column, text });
    }
  }
  const last = { position: top + rowCount - 1, columnPosition: left + columnCount - 1 };
  return { edits, corners: tiles ? null : [{ position: top, columnPosition: left }, last] };
}
