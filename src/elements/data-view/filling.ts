import { dataViewLabels } from '../../data-view/index.js';
import {
  downwardEdits,
  draggedEdits,
  selectedArea,
  type Area,
  type Selecting,
  type Spot,
  type ViewModel,
} from '../../data-view/view/index.js';
import { create } from '../shared/dom.js';
import type { Editing } from './editing.js';
import type { Edits } from './edits.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';
import { px } from './parts.js';
import type { Presses } from './presses.js';
import type { Viewport } from './viewport.js';

interface FillNeeds {
  readonly host: Host;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly viewport: Viewport;
  readonly editing: Pick<Editing, 'isOpen'>;
  readonly edits: Pick<Edits, 'push'>;
  readonly presses: Presses;
  readonly notices: Notices;
}

const cornersOf = ({ top, left, bottom, right }: Area): [Spot, Spot] => [
  { position: top, columnPosition: left },
  { position: bottom, columnPosition: right },
];

/** `area`, stretched to a cell along whichever axis that is further out on. */
function stretched(area: Area, { position, columnPosition }: Spot): Area {
  const down = Math.max(area.top - position, position - area.bottom);
  const across = Math.max(area.left - columnPosition, columnPosition - area.right);
  return down >= across
    ? { ...area, top: Math.min(area.top, position), bottom: Math.max(area.bottom, position) }
    : { ...area, left: Math.min(area.left, columnPosition), right: Math.max(area.right, columnPosition) };
}

/** The handle at the corner of the selection, and Ctrl+D. */
export class Filling {
  readonly #handle = create('div', 'fill-handle', { part: 'fill-handle', hidden: '' });
  readonly #outline = create('div', 'fill-outline', { hidden: '' });
  readonly nodes = [this.#outline, this.#handle];
  /** What a drag would fill if it ended now. */
  #target: (() => Area | null) | null = null;

  constructor(private readonly needs: FillNeeds) {
    this.#handle.addEventListener('pointerdown', (press) => this.#drag(press));
    // The focus stays with the cells.
    this.#handle.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get isOn(): boolean {
    const { host } = this.needs;
    return host.fillable && host.editable && !isDisabled(host);
  }

  /** @param counts Whether a series goes on. Otherwise the first row is copied. */
  fillDown(counts: boolean): void {
    const { view, selecting, host, edits } = this.needs;
    const area = selectedArea(view, selecting, host);
    if (area) edits.push(downwardEdits(view, area, counts), dataViewLabels.fill);
    else if (selecting.cursor.position >= 0)
      this.needs.notices.show({ messages: [dataViewLabels.fillNeedsBlock], isError: false });
  }

  /** Lays the handle and the outline over the cells. */
  place(): void {
    const { view, selecting, host, viewport, editing } = this.needs;
    const target = this.#target?.();
    const isOffered = this.isOn && !editing.isOpen && selecting.place !== null;
    const area = target ?? (isOffered ? selectedArea(view, selecting, host) : null);
    this.#outline.hidden = !target;
    this.#handle.hidden = !area || (!target && !view.rowAt(area.bottom));
    if (!area) return;
    const [first, last] = cornersOf(area).map((spot) => viewport.boxOf(spot)) as [
      ReturnType<Viewport['boxOf']>,
      ReturnType<Viewport['boxOf']>,
    ];
    const [right, bottom] = [last.left + last.width, last.top + viewport.rowHeight];
    const [least, most] = viewport.spanOf(area.right);
    const floor = viewport.y.viewport - viewport.footerHeight;
    const isInSight = right > least && right <= most && bottom > viewport.headerHeight && bottom <= floor;
    // One that is hidden would lose the pointer.
    Object.assign(this.#handle.style, { insetInlineStart: px(right), top: px(bottom), opacity: isInSight ? '' : '0' });
    this.#handle.hidden ||= !isInSight && !target;
    const [left, top] = [Math.max(first.left, 0), Math.max(first.top, viewport.headerHeight)];
    const size = { width: px(Math.min(right, viewport.x.viewport) - left), height: px(Math.min(bottom, floor) - top) };
    if (target) Object.assign(this.#outline.style, { insetInlineStart: px(left), top: px(top), ...size });
  }

  #drag(press: PointerEvent): void {
    const { view, selecting, host, viewport, presses, edits, notices } = this.needs;
    const start = selectedArea(view, selecting, host);
    if (!start || press.button !== 0) return;
    host.focus();
    // Rows may come and go while the handle is held. If any do so inside the block, it is not the one that was chosen.
    const [first, last] = cornersOf(start);
    const marks = [first, last, last].map((spot) => view.mark(spot));
    const areas = () => {
      const [from, to, end] = marks.map((mark) => view.spotOf(mark));
      if (!from || !to || !end || to.position - from.position !== start.bottom - start.top) return null;
      const source = { top: from.position, left: from.columnPosition, bottom: to.position, right: to.columnPosition };
      return {
        source,
        target: stretched(source, { ...end, columnPosition: Math.max(end.columnPosition, selecting.firstColumn) }),
      };
    };
    this.#target = () => areas()?.target ?? null;
    const move = (_dx: number, _dy: number, event: PointerEvent) => {
      const { spot, isScrolling } = viewport.dragTo(event, last.columnPosition);
      for (const old of marks.splice(2, 1, view.mark(spot))) view.release(old);
      host.requestUpdate();
      return isScrolling;
    };
    const end = (release: PointerEvent | null) => {
      const { source, target } = areas() ?? {};
      for (const mark of marks) view.release(mark);
      this.#target = null;
      host.requestUpdate();
      if (!release || !source || !target || !this.isOn || JSON.stringify(source) === JSON.stringify(target)) return;
      const counts = !(release.ctrlKey || release.metaKey || release.altKey);
      const select = () => host.selectionMode === 'extended' && selecting.select(...cornersOf(target));
      notices.attempt(() => edits.push(draggedEdits(view, source, target, counts), dataViewLabels.fill, select));
    };
    presses.follow(press, { move, end, cancel: () => undefined });
  }
}
