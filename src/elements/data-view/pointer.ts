/** Presses on cells. They are mouse events, which a tap also sends and a swipe that scrolls does not. */

import {
  FOOTER,
  type Gesture,
  type Mark,
  type Selecting,
  type Spot,
  type ViewModel,
} from '../../data-view/view/index.js';
import { windowOf } from '../shared/place.js';
import type { Editing } from './editing.js';
import type { Edits } from './edits.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';
import type { Painter } from './painter.js';
import { CONTROLS, type Parts } from './parts.js';
import { gestureOf, type Presses } from './presses.js';
import type { Viewport } from './viewport.js';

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
  readonly noticeChanges: () => void;
}

export class Pointer {
  /** The pointer behind the mouse event that is being handled, unless that is a tap, which is over by then. */
  #press: PointerEvent | null = null;

  constructor(private readonly needs: PointerNeeds) {
    const { host, parts, notices } = needs;
    parts.scroller.addEventListener(
      'pointerdown',
      (event) => (this.#press = event.pointerType === 'touch' ? null : event),
    );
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
    this.needs.noticeChanges();
    const isAccepted = target === parts.scroller || editing.commit();
    const spot = mark && view.release(mark);
    host.focus();
    if (isAccepted && spot?.position === FOOTER) selecting.moveTo(spot, 'none', false);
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
      if (this.#press)
        this.#dragSelection(this.#press, spot, gesture === 'replace' || gesture === 'extend' ? 'extend' : 'add');
    }
  }

  /** For a press that may yet become a drag of the selection. */
  #selectOnRelease(mark: Mark): void {
    const { view, selecting, host } = this.needs;
    const listening = new AbortController();
    const onEnd = ({ type }: Event) => {
      const spot = view.release(mark);
      listening.abort();
      if (spot && type === 'mouseup') selecting.moveTo(spot, 'replace');
    };
    for (const type of ['mouseup', 'dragstart', 'pointerdown'])
      windowOf(host).addEventListener(type, onEnd, { capture: true, signal: listening.signal });
  }

  #dragSelection(press: PointerEvent, from: Spot, gesture: Gesture): void {
    const { viewport, selecting, parts, presses } = this.needs;
    let last = from;
    const move = (_dx: number, _dy: number, event: PointerEvent) => {
      const { spot, isScrolling } = viewport.dragTo(event, from.columnPosition);
      if (spot.position !== last.position || spot.columnPosition !== last.columnPosition)
        selecting.moveTo(spot, gesture, false);
      last = spot;
      return isScrolling;
    };
    presses.follow(press, {
      move,
      cancel: () => selecting.moveTo(last, 'none', false),
      handle: parts.grid,
      mayBeClick: true,
    });
  }
}
