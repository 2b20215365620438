import type { Point } from '../../kiva/index.js';
import { enumTrait, listTrait, nullable, numberTrait } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { rectOf } from '../geometry/extent.js';
import { inverse, nested } from '../geometry/frame.js';
import { hotspotAt, hotspotCursor, hotspotPoint, HOTSPOTS, resized, type Hotspot } from '../geometry/hotspots.js';
import { SIZE } from '../geometry/traits.js';
import { canvasLabels } from '../messages/labels.js';
import { HIT_TOLERANCE } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { Handle } from '../window/handles.js';
import type { Placing } from '../window/placing.js';
import { EditTool, hasLeft, toolFor, type Nudge } from './edit-tool.js';
import { editOf, Gesture, type Edit } from './gesture.js';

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

  /** @internal */
  get editKind(): 'resize' {
    return 'resize';
  }

  /** @internal */
  nudgeByKey(components: readonly Component[], nudge: Nudge): boolean {
    const preferred: Hotspot[] = nudge.steps[0] === 0 ? ['top', 'top-right', 'bottom'] : ['right', 'top-right', 'left'];
    const edits = components.flatMap((component) => {
      const tool = toolFor(component, 'resize');
      const hotspot = tool && (preferred.find((each) => tool.hotspots.includes(each)) ?? tool.hotspots[0]);
      if (!hotspot) return [];
      const edit = editOf(component, tool);
      tool.#pull(edit, hotspot, tool.strideOf(nudge), false, nudge.window);
      return [edit];
    });
    new Gesture(edits, canvasLabels.resize).commit(nudge.window, nudge.heldKey);
    return edits.length > 0;
  }

  /**
   * The hotspot at a point in the frame that `component` is positioned in.
   * @internal
   */
  hotspotOf(component: Component, point: Point, scale: number): Hotspot | null {
    // On a small component the edges shrink, so that some middle is left to move it by. A level line is all middle.
    const isMovable = toolFor(component, 'move') !== null;
    const depth = (length: number) =>
      isMovable && length * scale <= HIT_TOLERANCE
        ? -Infinity
        : Math.min(this.threshold / scale, length / (isMovable ? 4 : 2));
    const hotspot = hotspotAt(component.rect, point, [depth(component.width), depth(component.height)]);
    return hotspot && this.peek('hotspots').includes(hotspot) ? hotspot : null;
  }

  /** @internal */
  handlesAt(placing: Placing): Handle[] {
    const rect = rectOf(placing.extent);
    return this.peek('hotspots').map((hotspot) => ({
      ...placing,
      tool: this,
      hotspot,
      point: hotspotPoint(rect, hotspot),
    }));
  }

  /**
   * Takes a move or a press at one of this tool's handles.
   * @internal
   */
  useHandle({ component, hotspot, frame }: Handle, event: EnableMouseEvent, suffix: string): void {
    if (suffix === 'mouseMove') event.pointer ??= hotspotCursor(hotspot);
    else if (suffix === `${this.dragButton}Down`)
      event.within(nested(inverse(event.frame), frame), () => this.#grab(component, hotspot, event));
  }

  #grab(component: Component, hotspot: Hotspot, event: EnableMouseEvent): void {
    this.#grabbed = { component, hotspot };
    event.window?.selectionModel.press(component, event);
    super.beginDrag(event);
  }

  #pull(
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

  override dragStart({ window }: EnableMouseEvent): void {
    if (!this.#grabbed || hasLeft(this.#grabbed.component, window)) return;
    const { component } = this.#grabbed;
    const gesture = new Gesture([editOf(component, this)], canvasLabels.resize);
    this.beginGesture(gesture, window);
    if (this.autoRaise) gesture.raise(component);
  }

  override dragging({ shiftDown, window }: EnableMouseEvent, delta: Point): void {
    const edit = this.openGesture?.edits[0];
    if (edit && this.#grabbed) this.#pull(edit, this.#grabbed.hotspot, delta, shiftDown, window);
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled && suffix === 'mouseMove' && 'pointer' in event) {
      const grab = this.openGesture ? this.#grabbed : this.#grabAt(event.x, event.y, event.scale);
      if (grab) event.pointer ??= hotspotCursor(grab.hotspot);
    }
    super.dispatch(event, suffix);
  }

  protected override beginDrag(event: EnableMouseEvent): void {
    const grab = this.#grabAt(event.x, event.y, event.scale);
    if (grab) this.#grab(grab.component, grab.hotspot, event);
  }

  #grabAt(x: number, y: number, scale: number): { component: Component; hotspot: Hotspot } | null {
    const subject = this.subjectAt(x, y, scale);
    const hotspot = subject && this.hotspotOf(subject.component, subject.point, scale);
    return subject && hotspot && { component: subject.component, hotspot };
  }

  /** @internal */
  protected override endGesture(): Gesture | null {
    this.#grabbed = null;
    return super.endGesture();
  }
}
