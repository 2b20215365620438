/** The keys of the ARIA grid and treegrid patterns, and those of a spreadsheet. */

import { FOOTER, type Selecting, type Spot, type ViewModel } from '../../data-view/view/index.js';
import { isTaken } from '../shared/keys.js';
import { undoRequest } from '../shared/undo-keys.js';
import type { Arranging } from './arranging.js';
import type { ColumnMenu } from './column-menu.js';
import { isCommand } from './command-keys.js';
import type { Editing } from './editing.js';
import type { Edits } from './edits.js';
import type { Filling } from './filling.js';
import type { Headers } from './headers.js';
import { isDisabled, tell, type Host } from './host.js';
import type { Notices } from './notices.js';
import type { Painter } from './painter.js';
import { CONTROLS, type Parts } from './parts.js';
import type { RowEditing } from './row-editing.js';
import type { Viewport } from './viewport.js';

const RESIZE_STEP = 16;

interface KeyNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly viewport: Pick<Viewport, 'isRtl' | 'pageSize' | 'reveal'>;
  readonly painter: Pick<Painter, 'cellAt' | 'reread'>;
  readonly editing: Pick<Editing, 'isOpen' | 'open' | 'swallows'>;
  readonly edits: Pick<Edits, 'toggle' | 'clear'>;
  readonly headers: Pick<Headers, 'fit'>;
  readonly arranging: Pick<Arranging, 'cycleSort'>;
  readonly menu: Pick<ColumnMenu, 'open'>;
  readonly filling: Pick<Filling, 'isOn' | 'fillDown'>;
  readonly rows: Pick<RowEditing, 'isOn' | 'add' | 'remove'>;
  readonly notices: Notices;
}

/** The key, with the arrows named for the direction of reading. */
function keyOf({ key }: KeyboardEvent, isRtl: boolean): string {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return key;
  return (key === 'ArrowRight') === isRtl ? 'Back' : 'Forward';
}

/** The footer is the row after the last, which only a plain step down leads to. */
function destination(
  { host, view, selecting, viewport }: KeyNeeds,
  key: string,
  isFar: boolean,
  isExtending: boolean,
): Spot | null {
  const { columnPosition } = selecting.cursor;
  const isInFooter = selecting.cursor.position === FOOTER;
  const position = isInFooter ? view.tree.size : selecting.cursor.position;
  const { pageSize } = viewport;
  const first = selecting.firstColumn;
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
  if (!move) return null;
  const mayEnter = isInFooter || (host.showTotals && key === 'ArrowDown' && !isFar && !isExtending);
  return { position: mayEnter && move[0] >= view.tree.size ? FOOTER : move[0], columnPosition: move[1] };
}

/** On the first cell of a row: forward expands, back collapses or goes to the parent, and `*` expands the siblings. */
function handleTreeKey({ view, selecting }: KeyNeeds, key: string): boolean {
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
function handleHeaderKey(needs: KeyNeeds, key: string, { altKey, shiftKey }: KeyboardEvent): boolean {
  const { host, view, selecting, viewport, painter, headers, arranging } = needs;
  const { columns } = view;
  const { columnPosition } = selecting.cursor;
  const column = columns.order[columnPosition] ?? 0;
  const step = key === 'Forward' ? 1 : key === 'Back' ? -1 : 0;
  if (key === 'Enter' && altKey) headers.fit(columnPosition);
  else if (key === 'Enter' || (key === ' ' && host.selectionType !== 'column')) arranging.cycleSort(column, shiftKey);
  else if (altKey && step !== 0) {
    if (shiftKey) columns.move(columnPosition, columnPosition + step);
    else columns.resize(column, columns.widthOf(column) + step * RESIZE_STEP);
    painter.reread('moved');
    viewport.reveal(selecting.cursor);
  } else return false;
  return true;
}

function handleSpace({ selecting, edits, view, host }: KeyNeeds, isControl: boolean, shiftKey: boolean): void {
  const { cursor } = selecting;
  const { position, columnPosition } = cursor;
  const takesRanges = host.selectionType === 'item' && host.selectionMode === 'extended';
  if (position === FOOTER) return;
  if (takesRanges && shiftKey) {
    selecting.select({ position, columnPosition: 0 }, { position, columnPosition: view.columns.count - 1 });
  } else if (takesRanges && isControl) {
    selecting.select({ position: 0, columnPosition }, { position: view.tree.size - 1, columnPosition });
  } else if (isControl || !edits.toggle(cursor)) selecting.moveTo(cursor, takesRanges ? 'replace' : 'toggle');
}

/** The keys of the features that a page asks for. */
function handleFeatureKey({ selecting, menu, filling, rows }: KeyNeeds, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const { position, columnPosition } = selecting.cursor;
  const editsRows = (event.ctrlKey || event.metaKey) && !altKey && rows.isOn;
  const isMenuKey = position === -1 && (key === 'ContextMenu' || (key === 'F10' && shiftKey));
  if (isMenuKey || (altKey && key === 'ArrowDown')) return menu.open(columnPosition);
  if (isCommand(event, 'd') && filling.isOn) filling.fillDown(shiftKey);
  else if (editsRows && key === 'Enter') rows.add(shiftKey);
  else if (editsRows && (key === 'Delete' || key === 'Backspace')) rows.remove();
  else return false;
  return true;
}

/** Tells whether the key did something. */
function handleKey(needs: KeyNeeds, event: KeyboardEvent): boolean {
  const { selecting, editing, edits, host, view, viewport, painter } = needs;
  const key = keyOf(event, viewport.isRtl);
  const { shiftKey, altKey } = event;
  const isControl = event.ctrlKey || event.metaKey;
  const { cursor } = selecting;
  const undo = undoRequest(event);
  // The shared handler leaves these to a text box, which the idle editor is.
  if (undo) host.commandStack[undo]();
  if (undo || handleFeatureKey(needs, event) || (cursor.position === -1 && handleHeaderKey(needs, key, event)))
    return true;
  if (altKey) return false;

  if (key === 'Enter' || key === 'F2') {
    const row = cursor.position >= 0 ? view.rowAt(cursor.position) : null;
    const hasFailed = row !== null && view.model.getRowState(row) instanceof Error;
    if (hasFailed) view.model.retry();
    if (hasFailed || editing.open() || edits.toggle(cursor)) return true;
    const control = painter.cellAt(cursor.position, cursor.columnPosition)?.querySelector<HTMLElement>(CONTROLS);
    control?.focus({ preventScroll: true });
    if (control) return true;
  }
  const isOnExpander =
    view.isTree &&
    cursor.position >= 0 &&
    (cursor.columnPosition === 0 || (key === 'Enter' && !view.rowAt(cursor.position)));
  if (isOnExpander && !isControl && (!shiftKey || key === '*') && handleTreeKey(needs, key)) return true;

  // Among rows or columns, Ctrl and an arrow moves the focus alone, and Space then toggles.
  const roams = isControl && !shiftKey && host.selectionType !== 'item' && /^(Arrow|Back$|Forward)/.test(key);
  const target = destination(needs, key, isControl && !roams, shiftKey);
  if (target) selecting.moveTo(target, roams ? 'none' : shiftKey ? 'extend' : 'replace');
  else if (key === ' ') handleSpace(needs, isControl, shiftKey);
  else if (isCommand(event, 'a') && !shiftKey) selecting.selectAll();
  else if (((key === 'Delete' && !isControl) || key === 'Backspace') && host.editable && !shiftKey) {
    if (tell(host, 'deleting', null, { cancelable: true })) edits.clear();
  } else {
    // In the idle editor, Enter would type a line break.
    return key === 'Enter' && host.editable;
  }
  return true;
}

export function listenForKeys(needs: KeyNeeds): void {
  const { host, parts, editing, notices } = needs;
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && event.target !== event.currentTarget && !event.defaultPrevented) {
      // From a control in a cell, back to the cells.
      event.preventDefault();
      host.focus();
    }
    const isIdle = event.target === event.currentTarget && !editing.isOpen && !isDisabled(host);
    if (!isIdle || isTaken(event)) return;
    if (editing.swallows(event) || notices.attempt(() => handleKey(needs, event)) !== false) event.preventDefault();
  };
  parts.grid.addEventListener('keydown', onKey);
  parts.input.addEventListener('keydown', onKey);
}
