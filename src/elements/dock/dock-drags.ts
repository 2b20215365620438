import {
  arrange,
  confined,
  LEAST,
  move,
  placeAt,
  type Box,
  type Divider,
  type DockPlace,
  type Group,
} from '../../tasks/index.js';
import type { Edge } from '../frames/edges.js';
import { boxOf, scaleOf } from '../shared/boxes.js';
import { clamp, followDrag, SLACK, type DragHandlers } from '../shared/follow-drag.js';
import { styleOf } from '../shared/place.js';
import { rightsOf, type DockAccess } from './dock-access.js';

/** A box with one of its edges moved or, with none, the whole of it. */
export function dragged(box: Box, room: Pick<Box, 'width' | 'height'>, dx: number, dy: number, edge?: Edge): Box {
  if (!edge) return confined({ ...box, x: box.x + dx, y: box.y + dy }, room);
  const along = (start: number, length: number, distance: number, side: number, limit: number) => {
    const from = side < 0 ? clamp(start + distance, 0, start + length - LEAST) : start;
    const to = side > 0 ? clamp(start + length + distance, start + LEAST, limit) : start + length;
    return [from, to - from] as const;
  };
  const [x, width] = along(box.x, box.width, dx, edge[0], room.width);
  const [y, height] = along(box.y, box.height, dy, edge[1], room.height);
  return { x, y, width, height };
}

/** The size at which a pane starts to float. */
export const floatSize = ({ area, box }: Group) =>
  area === 'floating' ? box : { width: clamp(box.width, 220, 420), height: clamp(box.height, 160, 320) };

/** Dragging tabs, dividers and floats. */
export class DockDrags {
  /** Where the dragged pane would be if it were dropped now. */
  preview: Box | null = null;
  /** The pane whose tab is being dragged. */
  pane: string | null = null;
  /** Whether the last press on a tab became a drag, so that the click which follows it is none. */
  wasDragged = false;
  #stop: (() => void) | null = null;

  constructor(
    private readonly dock: DockAccess,
    private readonly redraw: () => void,
  ) {}

  get isActive(): boolean {
    return this.#stop !== null;
  }

  /** Ends a drag where it is, because what it began with has changed. */
  stop(): void {
    this.#stop?.();
  }

  divider(press: PointerEvent, divider: Divider): void {
    this.#reshape(press, (dx, dy) => this.dock.show(divider.movedBy(divider.isUpright ? dx : dy)));
  }

  float(press: PointerEvent, { active, box }: Group, edge?: Edge): void {
    const { state } = this.dock.panes;
    if (!rightsOf(this.dock, active).move || state.maximized === active) return;
    this.#reshape(press, (dx, dy) =>
      this.dock.show(move(state, active, { float: dragged(box, this.dock.room(), dx, dy, edge) })),
    );
  }

  tab(press: PointerEvent, group: Group, id: string): void {
    this.wasDragged = false;
    if (!rightsOf(this.dock, id).move || !this.dock.arrangement().center) return;
    this.#follow(press, {
      move: (dx, dy, event) => {
        if (this.pane === null && Math.hypot(dx, dy) <= SLACK) return;
        const place = this.#placeAt(event, group, id);
        const after = place && arrange(move(this.dock.panes.state, id, place), this.dock.room());
        [this.pane, this.wasDragged] = [id, true];
        this.preview = after?.groups.find(({ active }) => active === id)?.box ?? null;
        this.redraw();
      },
      cancel: () => undefined,
      end: (release) => {
        const place = release && this.pane !== null && this.#placeAt(release, group, id);
        this.pane = this.preview = null;
        this.redraw();
        if (place) this.dock.moved(move(this.dock.panes.state, id, place), id);
      },
    });
  }

  #follow(press: PointerEvent, handlers: DragHandlers): void {
    if (press.button !== 0 || this.#stop) return;
    const end = (release: PointerEvent | null) => {
      this.#stop = null;
      handlers.end?.(release);
    };
    this.#stop = followDrag(press, { ...handlers, end });
  }

  #reshape(press: PointerEvent, moveBy: (dx: number, dy: number) => void): void {
    const [{ state }, scale] = [this.dock.panes, scaleOf(this.dock.stage())];
    this.#follow(press, {
      move: (dx, dy) => moveBy(dx / scale, dy / scale),
      cancel: () => this.dock.show(state),
      end: () => this.dock.settle(),
    });
  }

  #placeAt({ clientX, clientY }: PointerEvent, from: Group, pane: string): DockPlace | null {
    const [stage, room] = [this.dock.stage(), this.dock.room()];
    const [{ left, top }, scale] = [boxOf(stage), scaleOf(stage)];
    const [x, y] = [(clientX - left) / scale, (clientY - top) / scale];
    const { width, height } = floatSize(from);
    const float = rightsOf(this.dock, pane).float ? confined({ x: x - 40, y: y - 16, width, height }, room) : null;

    const tabAt = ({ active }: Group) => {
      const bar = [...stage.querySelectorAll<HTMLElement>('.bar')].find(({ dataset }) => dataset.pane === active);
      if (!bar || clientY > boxOf(bar).bottom) return null;
      const sign = styleOf(bar).direction === 'rtl' ? -1 : 1;
      const next = [...bar.querySelectorAll<HTMLElement>('[role=tab]')].find((tab) => {
        const box = boxOf(tab);
        return sign * (box.left + box.width / 2 - clientX) > 0;
      });
      return next?.dataset.pane === undefined ? {} : { before: next.dataset.pane };
    };
    const whole = { x: 0, y: 0, width: room.width, height: room.height };
    const isCentral = this.dock.panes.isCentral(pane);
    return placeAt(this.dock.arrangement(), whole, [x, y], { pane, isCentral, float }, tabAt);
  }
}
