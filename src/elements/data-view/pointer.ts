/** Presses on cells. They are mouse events, which a tap also sends and a swipe that scrolls does not. */

import type { Gesture, Mark, Selecting, Spot, ViewModel } from '../../data-view/view/index.js';
import { clamp } from '../shared/follow-drag.js';
import type { Editing } from './editing.js';
import type { Edits } from './edits.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';
import type { Painter } from './painter.js';
import { CONTROLS, type Parts } from './parts.js';
import { gestureOf, type Presses } from './presses.js';
import type { Viewport } from './viewport.js';

/** The fastest that a drag past the edge scrolls, in pixels a frame. */
const FASTEST = 60;

interface PointerNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly viewport: Viewport;
  readonly painter: Pick<Painter, 'spotOf'>;
  readonly editing: Pick<Editing, 'isOpen' | 'open' | 'commit' | 'listen'>;
  readonly edits: Pick<Edits, 'toggle'>;
  readonly presses: Presses;
  readonly notices: Notices;
}

export class Pointer {
  constructor(private readonly needs: PointerNeeds) {
    const { host, parts, notices } = needs;
    parts.scroller.addEventListener('mousedown', (event) => notices.attempt(() => this.#onPress(event)));
    // Where a press could begin a drag, it had to be left to the browser, which moves the focus.
    for (const part of [parts.grid, parts.scroller]) part.addEventListener('focus', () => host.focus());
  }

  #onPress(event: MouseEvent): void {
    const { selecting, editing, edits, view, host, parts, painter } = this.needs;
    const target = event.target as Element;
    if (isDisabled(host) || event.button === 1 || target.closest(CONTROLS)) return;
    const pressed = painter.spotOf(event);
    const gesture = gestureOf(event);
    const isOnSelection =
      pressed !== null && pressed.position >= 0 && gesture === 'replace' && selecting.isSelected(pressed);
    const mayDrag = isOnSelection && host.exporters.length > 0 && event.detail < 2 && !editing.isOpen;
    parts.body.draggable = mayDrag;
    // This also leaves a draft open while the scroll bar is dragged.
    if (!mayDrag) event.preventDefault();
    // The page may answer the edit by moving the rows, and the press was on a record.
    const mark = pressed && view.mark(pressed);
    const isAccepted = target === parts.scroller || editing.commit();
    const spot = mark && view.release(mark);
    host.focus();
    if (!isAccepted || !spot || spot.position < 0) return;

    editing.listen();
    const place = view.tree.placeAt(spot.position);
    if (event.button !== 0) selecting.moveTo(spot, isOnSelection ? 'none' : 'replace');
    else if (target.matches('[aria-expanded] .expander')) view.setExpanded([place], !view.isExpanded(place));
    else if (target.matches('.check')) {
      selecting.moveTo(spot, 'replace');
      edits.toggle(selecting.cursor);
    } else if (event.detail === 2 && gesture === 'replace') {
      selecting.moveTo(spot, 'replace');
      if (!editing.open() && view.isTree) view.setExpanded([place], !view.isExpanded(place));
    } else if (mayDrag) {
      this.#selectOnRelease(view.mark(spot));
    } else {
      // Scrolling now would move another cell under a pointer that has not moved.
      selecting.moveTo(spot, gesture, false);
      this.#dragSelection(spot, gesture === 'replace' || gesture === 'extend' ? 'extend' : 'add');
    }
  }

  /** For a press that may yet become a drag of the selection. */
  #selectOnRelease(mark: Mark): void {
    const { view, selecting, presses } = this.needs;
    const drag = presses.track();
    drag.signal.addEventListener('abort', () => view.release(mark));
    const select = () => {
      const spot = view.release(mark);
      drag.abort();
      if (spot) selecting.moveTo(spot, 'replace');
    };
    addEventListener('mouseup', select, drag);
    addEventListener('dragstart', () => drag.abort(), { capture: true, signal: drag.signal });
  }

  #dragSelection(from: Spot, gesture: Gesture): void {
    const { viewport, selecting, view, host, presses } = this.needs;
    const drag = presses.track();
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
        host.requestUpdate();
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
