import { scaleOf, type Point } from '../../kiva/index.js';
import { enumTrait, listTrait, nullable, numberTrait } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { confinedResize } from '../geometry/confine.js';
import { centerOf, tidy } from '../geometry/extent.js';
import { nested, pointIn, pointOut, SAME_FRAME, vectorIn, type Frame } from '../geometry/frame.js';
import { hotspotAt, hotspotCursor, hotspotPoint, HOTSPOTS, resized, type Hotspot } from '../geometry/hotspots.js';
import { SIZE } from '../geometry/traits.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { HIT_TOLERANCE } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import { EditTool, hasLeft, toolFor, type Nudge, type Subject } from './edit-tool.js';
import { editOf, Gesture, type Edit } from './gesture.js';
import type { Handle, Placing } from './handle.js';
import { coverOf, roomOf, turnBefore } from './placement.js';

interface Grab {
  readonly component: Component;
  readonly hotspot: Hotspot;
  /** How the frame that the component is positioned in lies in that of the drag. */
  readonly frame: Frame;
}

const cursorOf = ({ component, hotspot }: Omit<Grab, 'frame'>) => hotspotCursor(hotspot, component[NODE].screenAngle);

/** Resizes a component by its edges and corners, along its own axes. Shift keeps the ratio of width to height. */
export class ResizeTool extends EditTool.with({
  /** How deep an edge is, in CSS pixels. */
  threshold: numberTrait(10, { minimum: 0 }),
  /** The edges and corners that can be dragged. */
  hotspots: listTrait(enumTrait(HOTSPOTS), HOTSPOTS),
  /** The least size. With `null`, twice the threshold each way, which is fewer units when zoomed in. */
  minimumBounds: nullable(SIZE),
}) {
  #grabbed: Grab | null = null;

  /** @internal */
  get editKind(): 'resize' {
    return 'resize';
  }

  /** @internal */
  nudgeByKey(components: readonly Component[], nudge: Nudge): boolean {
    const edits = components.flatMap((component) => {
      // The edges that a key pulls first are those that leave `position` as it is.
      const { isYDown } = component[NODE];
      const [far, corner, near] = isYDown
        ? (['bottom', 'bottom-right', 'top'] as const)
        : (['top', 'top-right', 'bottom'] as const);
      const preferred: Hotspot[] = nudge.steps[0] === 0 ? [far, corner, near] : ['right', corner, 'left'];
      const tool = toolFor(component, 'resize');
      const hotspot = tool && (preferred.find((each) => tool.hotspots.includes(each)) ?? tool.hotspots[0]);
      if (!hotspot) return [];
      const [edit, [right, up]] = [editOf(component, tool), tool.strideOf(nudge)];
      tool.#pull(edit, hotspot, [right, isYDown ? -up : up], false, nudge.window);
      return [edit];
    });
    new Gesture(edits, canvasLabels.resize).commit(nudge.window, nudge.heldKey);
    return edits.length > 0;
  }

  /**
   * The hotspot that a press is on.
   * @internal
   */
  hotspotOf({ component, point, frame }: Subject, eventScale: number): Hotspot | null {
    const [{ turn, isYDown }, scale] = [component[NODE], eventScale * scaleOf(frame)];
    // On a small component the edges shrink, so that some middle is left to move it by. A level line is all middle.
    const isMovable = toolFor(component, 'move') !== null;
    const depth = (length: number) =>
      isMovable && length * scale <= HIT_TOLERANCE
        ? -Infinity
        : Math.min(this.threshold / scale, length / (isMovable ? 4 : 2));
    const hotspot = hotspotAt(
      component.rect,
      pointIn(turn, point),
      [depth(component.width), depth(component.height)],
      isYDown,
    );
    return hotspot && this.peek('hotspots').includes(hotspot) ? hotspot : null;
  }

  /** @internal */
  handlesAt(place: Placing): Handle[] {
    const { component, box } = place;
    return this.peek('hotspots').map((hotspot) => ({
      place,
      point: pointOut(box.frame, hotspotPoint(component.rect, hotspot, component[NODE].isYDown)),
      cursor: cursorOf({ component, hotspot }),
      tool: this,
      grab: (event) => this.#grab({ component, hotspot, frame: SAME_FRAME }, event),
    }));
  }

  #grab(grab: Grab, event: EnableMouseEvent): void {
    this.#grabbed = grab;
    event.window?.selectionModel.press(grab.component, event);
    super.beginDrag(event);
  }

  /** @param delta Along the component's own axes. */
  #pull(edit: Edit, hotspot: Hotspot, delta: Point, keepRatio: boolean, window: EnableWindow | null): void {
    const { component, before } = edit;
    const [turn, room] = [turnBefore(edit), roomOf(edit)];
    const least = (2 * this.threshold) / Math.max(1, scaleOf(window?.frameOf(component) ?? SAME_FRAME));
    const wanted = resized(before, hotspot, delta, {
      minimum: this.minimumBounds ?? [least, least],
      keepRatio,
      grid: this.gridIn(window),
      snapsLengths: turn !== null,
      isYDown: component[NODE].isYDown,
    });
    const rect = room ? confinedResize(before, wanted, room, (each) => coverOf(edit, each), keepRatio) : wanted;
    const [, , width, height] = rect;
    // The box turns about its centre, which has moved. It is placed so that the far side stays on the screen.
    const [x, y] = pointOut(turn, centerOf(rect));
    const isSame = width === before[2] && height === before[3];
    component.rect = isSame ? before : turn ? [tidy(x - width / 2), tidy(y - height / 2), width, height] : rect;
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
    if (!edit || !this.#grabbed) return;
    const [dx, dy] = vectorIn(nested(this.#grabbed.frame, turnBefore(edit)), delta);
    this.#pull(edit, this.#grabbed.hotspot, [tidy(dx), tidy(dy)], shiftDown, window);
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled && suffix === 'mouseMove' && 'pointer' in event) {
      const grab = this.openGesture ? this.#grabbed : this.#grabAt(event.x, event.y, event.scale);
      if (grab) event.pointer ??= cursorOf(grab);
    }
    super.dispatch(event, suffix);
  }

  protected override beginDrag(event: EnableMouseEvent): void {
    const grab = this.#grabAt(event.x, event.y, event.scale);
    if (grab) this.#grab(grab, event);
  }

  #grabAt(x: number, y: number, scale: number): Grab | null {
    const subject = this.subjectAt(x, y, scale);
    const hotspot = subject && this.hotspotOf(subject, scale);
    return subject && hotspot && { component: subject.component, hotspot, frame: subject.frame };
  }

  /** @internal */
  protected override endGesture(): Gesture | null {
    this.#grabbed = null;
    return super.endGesture();
  }
}
