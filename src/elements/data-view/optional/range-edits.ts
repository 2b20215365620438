import { DataViewError, dataViewLabels, tableFormat, type CellEdit } from '../../../data-view/index.js';
import type { Grid } from '../grid.js';
import { MOST_CELLS } from '../selecting.js';
import { toColumnIndex } from '../view/column-layout.js';
import { pushEdits } from './undoable-edit.js';

/** Empties the selected cells, passing over those that are read-only. */
export function clearSelection(grid: Grid, name: string): void {
  const { model } = grid.view;
  const edits = grid.selecting
    .rows()
    .flatMap(({ row, columns }) => columns.map((column) => ({ row, column: toColumnIndex(column), text: '' })))
    .filter(({ row, column }) => model.getValueType(row, column).canEdit(model, row, column));
  pushEdits(grid, edits, name);
}

/** From the corner of the selected block, or the focused cell. A block that the table fits evenly is tiled. */
export function pasteText(grid: Grid, pasted: string): void {
  const table = tableFormat.deserialize(pasted);
  const { view, selecting, host } = grid;
  const { order } = view.columns;
  if (table.length === 0) return;
  const width = table.reduce((most, cells) => Math.max(most, cells.length), 0);
  const block = host.selectionType === 'item' && view.selection.block?.selects ? view.selection.block : null;
  const top = block?.start ?? Math.max(0, selecting.cursor.position);
  const corner = block ? order.findIndex((column) => block.columns.has(column)) : selecting.cursor.columnPosition;
  // Whole rows were copied from the first column, so that is where they go.
  const isRows = host.selectionType === 'row' && width === order.length - selecting.firstColumn;
  const left = Math.max(isRows ? 0 : corner, selecting.firstColumn);
  const tiles = block && (block.end - top) % table.length === 0 && block.columns.size % width === 0;
  const [rowCount, columnCount] = tiles ? [block.end - top, block.columns.size] : [table.length, width];
  if (rowCount * columnCount > MOST_CELLS) throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  if (top + rowCount > view.tree.size || left + columnCount > order.length) {
    throw new DataViewError(dataViewLabels.pasteDoesNotFit(rowCount, columnCount));
  }
  const columns = (tiles ? order.filter((column) => block.columns.has(column)) : order.slice(left, left + width)).map(
    toColumnIndex,
  );
  const edits: CellEdit[] = [];
  for (let down = 0; down < rowCount; down++) {
    const row = view.rowAt(top + down);
    for (const [across, column] of columns.entries()) {
      const text = table[down % table.length]?.[across % width];
      if (text !== undefined) edits.push({ row, column, text });
    }
  }
  pushEdits(grid, edits, dataViewLabels.paste);
  if (tiles || host.selectionMode !== 'extended') return;
  selecting.select(
    { position: top, columnPosition: left },
    { position: top + rowCount - 1, columnPosition: left + columnCount - 1 },
  );
}
