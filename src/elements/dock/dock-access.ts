import type { Arrangement, DockState, Room } from '../../tasks/index.js';
import type { DockPanes } from './dock-panes.js';

/** What a dock's drags, keys and menu are handed. */
export interface DockAccess {
  readonly panes: DockPanes;
  /** The box that holds everything. */
  stage(): HTMLElement;
  room(): Room;
  arrangement(): Arrangement;
  /** Shows a state at once. Until `settle`, the page is not told. */
  show(state: DockState): void;
  settle(): void;
  /** Shows a state with a pane moved in it, tells the page and the person, and keeps the focus with that pane. */
  moved(state: DockState, id: string): void;
  /** Brings a pane to the front, with the focus on its tab, inside it, or where it is. */
  bringForward(id: string, focus: 'tab' | 'inside' | 'none'): void;
}

/** What a pane's tab says. */
export function headingOf({ panes }: Pick<DockAccess, 'panes'>, id: string): string {
  const heading = panes.all.get(id)?.heading ?? '';
  return heading === '' ? id : heading;
}

/** What a person may do with a pane now. */
export function rightsOf(dock: DockAccess, id: string): { close: boolean; move: boolean; float: boolean } {
  const pane = dock.panes.all.get(id);
  const move = pane?.movable === true && !pane.disabled && !dock.arrangement().isNarrow;
  return {
    close: pane?.closable === true && !pane.disabled,
    move,
    float: move && pane.floatable && !dock.panes.isCentral(id),
  };
}

export function toggleMaximized(dock: DockAccess, id: string): void {
  const { state } = dock.panes;
  dock.show({ ...state, maximized: dock.arrangement().center ? id : null });
  dock.settle();
}
