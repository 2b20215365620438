import type { ReactiveController } from 'lit';
import { DataViewError, dataViewLabels, tableFormat, type TextTable } from '../../data-view/index.js';
import type { Grid } from './grid.js';

import { toColumnIndex } from './view/column-layout.js';

/** Copy, cut and paste, in the tab-separated text that spreadsheets use. */
export class Clipboard implements ReactiveController {
  #listening: AbortController | null = null;

  constructor(private readonly grid: Grid) {}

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

  #onEvent(event: ClipboardEvent): void {
    const { grid } = this;
    const data = event.clipboardData;
    if (!data || event.defaultPrevented || grid.isDisabled || !grid.hasFocus || grid.editing?.isOpen) return;
    if (event.type === 'paste' && !grid.editing) return;
    event.preventDefault();
    grid.attempt(() => {
      if (event.type === 'paste') grid.editing?.paste(data.getData('text/plain'));
      // Without the last line end, one cell pastes into a text box as it is.
      else data.setData('text/plain', tableFormat.serialize(this.#selectedTexts()).slice(0, -1));
      if (event.type === 'cut') grid.editing?.clear(dataViewLabels.cut);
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
}
