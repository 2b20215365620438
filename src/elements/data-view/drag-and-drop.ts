import { DataViewError, DataViewGetError, dataViewLabels, type ItemIndex } from '../../data-view/index.js';
import {
  FOOTER,
  MOST_CELLS,
  selectedItems,
  toColumnIndex,
  type Selecting,
  type ViewModel,
} from '../../data-view/view/index.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';
import type { Painter } from './painter.js';
import type { Parts } from './parts.js';
import type { DataViewDropHandler } from './types.js';

interface DragNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly painter: Pick<Painter, 'cellAt' | 'spotOf'>;
  readonly notices: Notices;
}

/** Fills a drag with the selection, in the format of each exporter that can take it. */
function startDrag({ host, view, selecting, painter }: DragNeeds, data: DataTransfer): boolean {
  const items = selectedItems(view);
  if (items.length > MOST_CELLS) throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  const filled = new Set<string>();
  for (const exporter of host.exporters) {
    const { format } = exporter;
    if (filled.has(format.mimeType)) continue;
    try {
      data.setData(format.mimeType, format.serialize(exporter.getData(view.model, items)));
      filled.add(format.mimeType);
    } catch (error) {
      if (!(error instanceof DataViewGetError)) throw error;
    }
  }
  data.effectAllowed = 'copy';
  const { position, columnPosition } = selecting.cursor;
  const cell = painter.cellAt(position, columnPosition);
  if (cell) data.setDragImage(cell, 0, 0);
  return filled.size > 0;
}

export function listenForDrags(needs: DragNeeds): void {
  const { host, parts, view, painter, notices } = needs;
  parts.body.addEventListener('dragstart', (event) => {
    const data = event.dataTransfer;
    if (event.target === parts.body && !(data && notices.attempt(() => startDrag(needs, data)))) event.preventDefault();
  });

  const highlight = (isOn: boolean) => parts.scroller.classList.toggle('accepting', isOn);
  const onDrag = (event: DragEvent) => {
    if (host.dropHandlers.length === 0) return;
    const data = event.dataTransfer;
    const [target] = event.composedPath();
    const spot = painter.spotOf({ target });
    const row = spot && spot.position !== FOOTER ? view.rowAt(spot.position) : null;
    const item: ItemIndex | null = spot && row && [row, toColumnIndex(view.columns.order[spot.columnPosition] ?? -1)];
    const accepts = (handler: DataViewDropHandler) => data !== null && handler.canHandleDrop(data, item);
    const handler = isDisabled(host) ? undefined : notices.attempt(() => host.dropHandlers.find(accepts));
    highlight(handler !== undefined && event.type !== 'drop');
    if (!handler || !data) return;
    event.preventDefault();
    data.dropEffect = 'copy';
    // The executor runs now, while the data can still be read.
    if (event.type === 'drop')
      new Promise((resolve) => resolve(handler.handleDrop(data, item))).catch((error: unknown) =>
        notices.report(error),
      );
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const) host.addEventListener(type, onDrag);
  host.addEventListener('dragleave', () => highlight(false));
}
