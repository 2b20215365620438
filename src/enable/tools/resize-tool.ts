import type { Point } from '../../kiva/index.js';
import { enumTrait, listTrait, nullable, numberTrait } from '../../traits/index.js';
import type { Component } from '../component.js';
import { SIZE } from '../coordinate-box.js';
import type { EnableMouseEvent } from '../events.js';
import type { EventOfSuffix, EventSuffix } from '../handlers.js';
import { hotspotAt, hotspotCursor, HOTSPOTS, resized, type Hotspot } from '../hotspots.js';
import { canvasLabels } from '../labels.js';
import { HIT_TOLERANCE } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import { EditTool, toolFor } from './edit-tool.js';
import { editOf, Gesture, type Edit } from './gesture.js';
import { MoveTool } from './move-tool.js';

/** Resizes a component by its edges and corners. Shift keeps the ratio of width to height. */
export class ResizeTool extends EditTool.with({
  /** How deep an edge is, in CSS pixels. */
  threshold: numberTrait(10, { minimum: 0 }),
  /** The edges and corners that can be dragged. */
  hotspots: listTrait(enumTrait(HOTSPOTS), HOTSPOTS),
  /** The least size. With `null`, twice the threshold each way, which is fewer units when zoomed in. */
  minimumBounds: nullable(SIZE),
}) {
  #grabbed: { component: Component; hotspot: Hotspot } | null = null;
  #gesture: Gesture | null = null;

  /**
   * The hotspot at a point in the frame that `component` is positioned in.
   * @internal
   */
  hotspotOf(component: Component, point: Point, scale: number): Hotspot | null {
    // On a small component the edges shrink, so that some middle is left to move it by. A level line is all middle.
    const isMovable = toolFor(component, MoveTool) !== null;
    const depth = (length: number) =>
      isMovable && length * scale <= HIT_TOLERANCE
        ? -Infinity
        : Math.min(this.threshold / scale, length / (isMovable ? 4 : 2));
    const hotspot = hotspotAt(component.rect, point, [depth(component.width), depth(component.height)]);
    return hotspot && this.peek('hotspots').includes(hotspot) ? hotspot : null;
  }

  /**
   * Starts a drag of a hotspot. The selection's handles call it too, since they reach outside the component.
   * @internal
   */
  grab(component: Component, hotspot: Hotspot, event: EnableMouseEvent): void {
    this.#grabbed = { component, hotspot };
    event.window?.selectionModel.press(component, event);
    super.beginDrag(event);
  }

  /** @internal */
  pull(
    { component, before }: Edit,
    hotspot: Hotspot,
    delta: Point,
    keepRatio: boolean,
    window: EnableWindow | null,
  ): void {
    const least = (2 * this.threshold) / Math.max(1, window?.frameOf(component)?.scale ?? 1);
    const minimum = this.minimumBounds ?? [least, least];
    component.rect = resized(before, hotspot, delta, { minimum, keepRatio, grid: this.gridIn(window) });
  }

  override isDraggable(x: number, y: number, event: EnableMouseEvent): boolean {
    return this.#grabAt(x, y, event.scale) !== null;
  }

  /** @internal */
  override dragStart(): void {
    if (!this.#grabbed) return;
    const { component } = this.#grabbed;
    this.#gesture = new Gesture([editOf(component, this)], canvasLabels.resize);
    if (this.autoRaise) this.#gesture.raise(component);
  }

  override dragging({ shiftDown, window }: EnableMouseEvent, delta: Point): void {
    const edit = this.#gesture?.edits[0];
    if (edit && this.#grabbed) this.pull(edit, this.#grabbed.hotspot, delta, shiftDown, window);
  }

  override dragEnd({ window }: EnableMouseEvent): void {
    this.#finish()?.commit(window);
  }

  override dragCancel(): void {
    this.#finish()?.cancel();
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled && suffix === 'mouseMove' && 'pointer' in event) {
      const grab = this.#gesture ? this.#grabbed : this.#grabAt(event.x, event.y, event.scale);
      if (grab) event.pointer ??= hotspotCursor(grab.hotspot);
    }
    super.dispatch(event, suffix);
  }

  protected override beginDrag(event: EnableMouseEvent): void {
    const grab = this.#grabAt(event.x, event.y, event.scale);
    if (grab) this.grab(grab.component, grab.hotspot, event);
  }

  #grabAt(x: number, y: number, scale: number): { component: Component; hotspot: Hotspot } | null {
    const subject = this.subjectAt(x, y, scale);
    const hotspot = subject && this.hotspotOf(subject.component, subject.point, scale);
    return subject && hotspot && { component: subject.component, hotspot };
  }

  #finish(): Gesture | null {
    const gesture = this.#gesture;
    this.#gesture = this.#grabbed = null;
    return gesture;
  }
}
