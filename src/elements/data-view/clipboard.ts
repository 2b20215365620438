import type { ReactiveController } from 'lit';
import { DataViewError, dataViewLabels, tableFormat, type CellEdit, type TextTable } from '../../data-view/index.js';
import type { Grid } from './grid.js';
import { MOST_CELLS } from './selecting.js';
import { toColumnIndex } from './view/column-layout.js';

/** Copy, cut, paste and Delete, in the tab-separated text that spreadsheets use. */
export class Clipboard implements ReactiveController {
  #listening: AbortController | null = null;

  constructor(private readonly grid: Grid) {
    grid.host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    // On the document, since Firefox sends these to the body unless a text box has the focus.
    for (const type of ['copy', 'cut', 'paste'] as const) {
      this.grid.host.ownerDocument.addEventListener(type, (event) => this.#onEvent(event), this.#listening);
    }
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** Empties the selected cells, passing over those that are read-only. */
  clear(name = dataViewLabels.clear): void {
    const { model } = this.grid.view;
    const edits = this.grid.selecting
      .rows()
      .flatMap(({ row, columns }) => columns.map((column) => ({ row, column: toColumnIndex(column), text: '' })))
      .filter(({ row, column }) => model.getValueType(row, column).canEdit(model, row, column));
    this.grid.edit(edits, name);
  }

  #onEvent(event: ClipboardEvent): void {
    const { grid } = this;
    const { host } = grid;
    const data = event.clipboardData;
    if (!data || event.defaultPrevented || host.disabled || !grid.hasFocus || grid.editing.isOpen) return;
    if (event.type === 'paste' && !host.editable) return;
    event.preventDefault();
    grid.attempt(() => {
      if (event.type === 'paste') this.#paste(tableFormat.deserialize(data.getData('text/plain')));
      // Without the last line end, one cell pastes into a text box as it is.
      else data.setData('text/plain', tableFormat.serialize(this.#selectedTexts()).slice(0, -1));
      if (event.type === 'cut' && host.editable) this.clear(dataViewLabels.cut);
    });
  }

  /** The selected rows by the selected columns. A cell among them that is not selected is left empty. */
  #selectedTexts(): TextTable {
    const { model, columns: layout } = this.grid.view;
    const rows = this.grid.selecting.rows();
    const used = new Set([...new Set(rows.map(({ columns }) => columns))].flat());
    const all = layout.order.filter((column) => used.has(column));
    return rows.map(({ row, columns }) => {
      if (model.getRowState(row) !== 'ready') throw new DataViewError(dataViewLabels.notLoaded);
      return all.map((number) => {
        const column = toColumnIndex(number);
        const isSelected = columns.length === all.length || columns.includes(number);
        return isSelected ? model.getValueType(row, column).getFullText(model, row, column) : '';
      });
    });
  }

  /** From the corner of the selected block, or the focused cell. A block that the table fits evenly is tiled. */
  #paste(table: TextTable): void {
    const { view, selecting, host } = this.grid;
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
    this.grid.edit(edits, dataViewLabels.paste);
    if (tiles || host.selectionMode !== 'extended') return;
    selecting.select(
      { position: top, columnPosition: left },
      { position: top + rowCount - 1, columnPosition: left + columnCount - 1 },
    );
  }
}
