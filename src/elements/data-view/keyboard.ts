/** The keys of the ARIA grid and treegrid patterns, and those of a spreadsheet. */

import { undoRequest } from '../shared/undo-keys.js';

import type { Grid } from './grid.js';
import { CONTROLS } from './pointer.js';
import type { Spot } from './viewport.js';

const RESIZE_STEP = 16;

/** Safari sends the Enter that ends a composition after it, marked only by this key code. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || Reflect.get(event, 'keyCode') === 229;

/** The key, with the arrows named for the direction of reading. */
function keyOf({ key }: KeyboardEvent, isRtl: boolean): string {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return key;
  return (key === 'ArrowRight') === isRtl ? 'Back' : 'Forward';
}

function destination(grid: Grid, key: string, isFar: boolean): Spot | null {
  const { position, columnPosition } = grid.selecting.cursor;
  const { pageSize } = grid.viewport;
  const first = grid.selecting.firstColumn;
  const moves: Record<string, [number, number] | undefined> = {
    ArrowUp: [isFar ? 0 : position - 1, columnPosition],
    ArrowDown: [isFar ? Infinity : position + 1, columnPosition],
    Back: [position, isFar ? first : columnPosition - 1],
    Forward: [position, isFar ? Infinity : columnPosition + 1],
    PageUp: [Math.max(Math.min(0, position), position - pageSize), columnPosition],
    PageDown: [position + pageSize, columnPosition],
    Home: [isFar ? 0 : position, first],
    End: [isFar ? Infinity : position, Infinity],
  };
  const move = moves[key];
  return move ? { position: move[0], columnPosition: move[1] } : null;
}

/** On the first cell of a row: forward expands, back collapses or goes to the parent, and `*` expands the siblings. */
function handleTreeKey({ view, selecting }: Grid, key: string): boolean {
  const place = view.tree.placeAt(selecting.cursor.position);
  const { branch } = place;
  const isExpanded = view.isExpanded(place);
  if (key === '*') {
    view.setExpanded(
      Array.from({ length: branch.count }, (_, index) => ({ branch, index })),
      true,
    );
  } else if (view.isExpandable(place) && (key === 'Enter' || key === (isExpanded ? 'Back' : 'Forward'))) {
    view.setExpanded([place], !isExpanded);
  } else if (key === 'Back' && branch.parent) {
    const position = view.tree.positionOf({ branch: branch.parent, index: branch.index });
    selecting.moveTo({ position, columnPosition: 0 }, 'replace');
  } else return false;
  return true;
}

/** On a column header: Enter sorts, Alt and an arrow resizes, and with Shift too it moves the column. */
function handleHeaderKey(grid: Grid, key: string, { altKey, shiftKey }: KeyboardEvent): boolean {
  const { columns } = grid.view;
  const { columnPosition } = grid.selecting.cursor;
  const column = columns.order[columnPosition] ?? 0;
  const step = key === 'Forward' ? 1 : key === 'Back' ? -1 : 0;
  if (key === 'Enter' && altKey) grid.headers.fit(columnPosition);
  else if (key === 'Enter' || (key === ' ' && grid.host.selectionType !== 'column'))
    grid.headers.cycleSort(column, shiftKey);
  else if (altKey && step !== 0) {
    if (shiftKey) columns.move(columnPosition, columnPosition + step);
    else columns.resize(column, columns.widthOf(column) + step * RESIZE_STEP);
    grid.reread();
    grid.viewport.reveal(grid.selecting.cursor);
  } else return false;
  return true;
}

function handleSpace({ selecting, editing, view, host }: Grid, isControl: boolean, shiftKey: boolean): void {
  const { cursor } = selecting;
  const { position, columnPosition } = cursor;
  const takesRanges = host.selectionType === 'item' && host.selectionMode === 'extended';
  if (takesRanges && shiftKey) {
    selecting.select({ position, columnPosition: 0 }, { position, columnPosition: view.columns.count - 1 });
  } else if (takesRanges && isControl) {
    selecting.select({ position: 0, columnPosition }, { position: view.tree.size - 1, columnPosition });
  } else if (isControl || !editing?.toggle(cursor)) selecting.moveTo(cursor, takesRanges ? 'replace' : 'toggle');
}

/** Tells whether the key did something. */
function handleKey(grid: Grid, event: KeyboardEvent): boolean {
  const { selecting, editing, host, view } = grid;
  const key = keyOf(event, grid.viewport.isRtl);
  const { shiftKey, altKey } = event;
  const isControl = event.ctrlKey || event.metaKey;
  const { cursor } = selecting;
  const undo = undoRequest(event);
  // The shared handler leaves these to a text box, which the idle editor is.
  if (undo) host.commandStack[undo]();
  if (undo || (cursor.position < 0 && handleHeaderKey(grid, key, event))) return true;
  if (altKey) return false;

  if (key === 'Enter' || key === 'F2') {
    const hasFailed = cursor.position >= 0 && view.model.getRowState(view.rowAt(cursor.position)) instanceof Error;
    if (hasFailed) view.model.retry();
    if (hasFailed || editing?.open() || editing?.toggle(cursor)) return true;
    const control = grid.painter.cellAt(cursor.position, cursor.columnPosition)?.querySelector<HTMLElement>(CONTROLS);
    control?.focus({ preventScroll: true });
    if (control) return true;
  }
  const isOnExpander = grid.isTree && cursor.position >= 0 && cursor.columnPosition === 0;
  if (isOnExpander && !isControl && (!shiftKey || key === '*') && handleTreeKey(grid, key)) return true;

  // Among rows or columns, Ctrl and an arrow moves the focus alone, and Space then toggles.
  const roams = isControl && !shiftKey && host.selectionType !== 'item' && /^(Arrow|Back$|Forward)/.test(key);
  const target = destination(grid, key, isControl && !roams);
  if (target) selecting.moveTo(target, roams ? 'none' : shiftKey ? 'extend' : 'replace');
  else if (key === ' ') handleSpace(grid, isControl, shiftKey);
  else if (isControl && !shiftKey && (key.toLowerCase() === 'a' || (event.code === 'KeyA' && !/^[a-z]$/i.test(key))))
    selecting.selectAll();
  else if ((key === 'Delete' || key === 'Backspace') && editing && !shiftKey) {
    if (grid.emit('deleting', null, { cancelable: true })) editing.clear();
  } else {
    // In the idle editor, Enter would type a line break.
    return key === 'Enter' && editing !== null;
  }
  return true;
}

export function listenForKeys(grid: Grid): void {
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && event.target !== event.currentTarget && !event.defaultPrevented) {
      // From a control in a cell, back to the cells.
      event.preventDefault();
      grid.focus();
    }
    const isIdle = event.target === event.currentTarget && !grid.editing?.isOpen && !grid.isDisabled;
    if (!isIdle || isComposing(event) || event.defaultPrevented) return;
    if (grid.attempt(() => handleKey(grid, event)) !== false) event.preventDefault();
  };
  grid.parts.grid.addEventListener('keydown', onKey);
  grid.parts.input.addEventListener('keydown', onKey);
}
