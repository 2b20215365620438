/** Presses on cells. They are mouse events, which a tap also sends and a swipe that scrolls does not. */

import type { ReactiveController } from 'lit';
import type { Grid } from './grid.js';
import type { Gesture } from './selecting.js';
import { clamp } from '../shared/follow-drag.js';
import type { Spot } from './viewport.js';

/** What a cell renderer may have put in a cell, and must keep its own presses. */
export const CONTROLS = 'a[href], button, input, select, textarea, [contenteditable]';
/** The fastest that a drag past the edge scrolls, in pixels a frame. */
const FASTEST = 60;

export function gestureOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): Gesture {
  if (ctrlKey || metaKey) return shiftKey ? 'add' : 'toggle';
  return shiftKey ? 'extend' : 'replace';
}

export class Pointer implements ReactiveController {
  #drag: AbortController | null = null;

  constructor(private readonly grid: Grid) {
    grid.host.addController(this);
    grid.parts.scroller.addEventListener('mousedown', (event) => grid.attempt(() => this.#onPress(event)));
    // Where a press could begin a drag, it had to be left to the browser, which moves the focus.
    grid.parts.grid.addEventListener('focus', () => grid.focus());
    grid.parts.scroller.addEventListener('focus', () => grid.focus());
  }

  hostDisconnected(): void {
    this.#drag?.abort();
  }

  /** The cell that an event is on. */
  spotOf({ target }: { target?: EventTarget | null }): Spot | null {
    const cell = target instanceof Element ? target.closest('.cell[aria-colindex]') : null;
    if (!cell) return null;
    const position =
      Number(cell.parentElement?.getAttribute('aria-rowindex')) - (this.grid.host.hideColumnHeaders ? 1 : 2);
    return { position, columnPosition: Number(cell.getAttribute('aria-colindex')) - 1 };
  }

  /** Listens on the window until the gesture ends, so that it goes on outside the element. */
  track(): AbortController {
    this.#drag?.abort();
    return (this.#drag = new AbortController());
  }

  #onPress(event: MouseEvent): void {
    const { grid } = this;
    const { selecting, editing, view, host, parts } = grid;
    const target = event.target as Element;
    if (grid.isDisabled || event.button === 1 || target.closest(CONTROLS)) return;
    const spot = this.spotOf(event);
    const gesture = gestureOf(event);
    const isOnSelection = spot !== null && spot.position >= 0 && gesture === 'replace' && selecting.isSelected(spot);
    const mayDrag = isOnSelection && host.exporters.length > 0 && event.detail < 2 && !editing?.isOpen;
    parts.body.draggable = mayDrag;
    // This also leaves a draft open while the scroll bar is dragged.
    if (!mayDrag) event.preventDefault();
    const isAccepted = target === parts.scroller || host.commitEdit();
    grid.focus();
    if (!isAccepted || !spot || spot.position < 0) return;

    const place = view.tree.placeAt(spot.position);
    if (event.button !== 0) selecting.moveTo(spot, isOnSelection ? 'none' : 'replace');
    else if (target.matches('[aria-expanded] .expander')) view.setExpanded([place], !view.isExpanded(place));
    else if (target.matches('.check')) {
      selecting.moveTo(spot, 'replace');
      editing?.toggle(spot);
    } else if (event.detail === 2 && gesture === 'replace') {
      selecting.moveTo(spot, 'replace');
      if (!editing?.open() && grid.isTree) view.setExpanded([place], !view.isExpanded(place));
    } else if (mayDrag) {
      const drag = this.track();
      const select = () => {
        drag.abort();
        selecting.moveTo(spot, 'replace');
      };
      addEventListener('mouseup', select, drag);
      addEventListener('dragstart', () => drag.abort(), { capture: true, signal: drag.signal });
    } else {
      // Scrolling now would move another cell under a pointer that has not moved.
      selecting.moveTo(spot, gesture, false);
      this.#dragSelection(spot, gesture === 'replace' || gesture === 'extend' ? 'extend' : 'add');
    }
  }

  #dragSelection(from: Spot, gesture: Gesture): void {
    const { viewport, selecting, view } = this.grid;
    const drag = this.track();
    let last = from;
    let point: [number, number] | null = null;
    let frame = 0;
    const follow = () => {
      if (!point) return;
      const least = from.columnPosition < view.columns.frozen ? 0 : view.columns.offsetOf(view.columns.frozen);
      const inside = [
        clamp(point[0], least, viewport.x.viewport - 1),
        clamp(point[1], viewport.headerHeight, viewport.y.viewport - 1),
      ] as const;
      const beyond = [point[0] - inside[0], point[1] - inside[1]].map((distance) => clamp(distance, -FASTEST, FASTEST));
      const [across = 0, down = 0] = beyond;
      viewport.x.scrollTo(viewport.x.offset + across);
      viewport.y.scrollTo(viewport.y.offset + down);
      cancelAnimationFrame(frame);
      if (across !== 0 || down !== 0) {
        this.grid.update();
        frame = requestAnimationFrame(follow);
      }
      const spot = viewport.spotNear(viewport.x.offset === 0 ? [Math.min(point[0], inside[0]), inside[1]] : inside);
      if (spot.position !== last.position || spot.columnPosition !== last.columnPosition)
        selecting.moveTo(spot, gesture, false);
      last = spot;
    };
    const onMove = (event: MouseEvent) => {
      point = viewport.pointOf(event);
      if (event.buttons === 0) drag.abort();
      else follow();
    };
    drag.signal.addEventListener('abort', () => cancelAnimationFrame(frame));
    addEventListener('mousemove', onMove, drag);
    addEventListener('mouseup', () => drag.abort(), drag);
  }
}
