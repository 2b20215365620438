import { css } from 'lit';
import { DataViewError, DataViewGetError, dataViewLabels, type ItemIndex } from '../../../data-view/index.js';
import type { Grid } from '../grid.js';
import { MOST_CELLS } from '../selecting.js';
import type { DataViewDropHandler } from '../types.js';
import { toColumnIndex } from '../view/column-layout.js';
import { selectedItems } from '../view/selected-items.js';
import { adoptStyles } from './adopt-styles.js';

const dropStyles = css`
  .accepting {
    opacity: 0.6;
  }

  .frame:has(> .accepting) {
    outline: 2px dashed var(--_accent);
    outline-offset: -4px;
    background: var(--_selected);
  }
`;

/** Fills a drag with the selection, in the format of each exporter that can take it. */
function startDrag(grid: Grid, data: DataTransfer): boolean {
  const items = selectedItems(grid.view);
  if (items.length > MOST_CELLS) throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  const filled = new Set<string>();
  for (const exporter of grid.host.exporters) {
    const { format } = exporter;
    if (filled.has(format.mimeType)) continue;
    try {
      data.setData(format.mimeType, format.serialize(exporter.getData(grid.view.model, items)));
      filled.add(format.mimeType);
    } catch (error) {
      if (!(error instanceof DataViewGetError)) throw error;
    }
  }
  data.effectAllowed = 'copy';
  const { position, columnPosition } = grid.selecting.cursor;
  const cell = grid.painter.cellAt(position, columnPosition);
  if (cell) data.setDragImage(cell, 0, 0);
  return filled.size > 0;
}

export function listenForDrags(grid: Grid): void {
  const { host, parts } = grid;
  adoptStyles(grid, dropStyles);
  parts.body.addEventListener('dragstart', (event) => {
    const data = event.dataTransfer;
    if (event.target === parts.body && !(data && grid.attempt(() => startDrag(grid, data)))) event.preventDefault();
  });

  const highlight = (isOn: boolean) => parts.scroller.classList.toggle('accepting', isOn);
  const onDrag = (event: DragEvent) => {
    const data = event.dataTransfer;
    const [target] = event.composedPath();
    const spot = grid.pointer.spotOf({ target });
    const { view } = grid;
    const item: ItemIndex | null = spot && [
      view.rowAt(spot.position),
      toColumnIndex(view.columns.order[spot.columnPosition] ?? -1),
    ];
    const accepts = (handler: DataViewDropHandler) => data !== null && handler.canHandleDrop(data, item);
    const handler = grid.isDisabled ? undefined : grid.attempt(() => host.dropHandlers.find(accepts));
    highlight(handler !== undefined && event.type !== 'drop');
    if (!handler || !data) return;
    event.preventDefault();
    data.dropEffect = 'copy';
    // The executor runs now, while the data can still be read.
    if (event.type === 'drop')
      new Promise((resolve) => resolve(handler.handleDrop(data, item))).catch((error: unknown) => grid.report(error));
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const) host.addEventListener(type, onDrag);
  host.addEventListener('dragleave', () => highlight(false));
}
