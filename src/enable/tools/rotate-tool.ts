import { scaleOf, type Point } from '../../kiva/index.js';
import { booleanTrait, numberTrait } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import { centerOf, grown, rectOf, snapped, tidy } from '../geometry/extent.js';
import { pointOut, withinTurn } from '../geometry/frame.js';
import { hotspotPoint } from '../geometry/hotspots.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { EditTool, hasLeft, toolFor, type Nudge } from './edit-tool.js';
import { editOf, Gesture } from './gesture.js';
import type { Handle, Placing } from './handle.js';

/** How far the handle stands off the component, in CSS pixels. */
const STEM = 24;

/** To a hundredth of a degree, from 0 up to 360. */
const plainAngle = (degrees: number) => withinTurn(Math.round(withinTurn(degrees) * 100) / 100);

/** Turns a selected component about its centre, by a handle or by the bracket keys. */
export class RotateTool extends EditTool.with({
  /** The steps that Shift keeps to, in degrees. */
  snapAngle: numberTrait(15, { minimum: 0 }),
  autoPan: booleanTrait(),
}) {
  #grabbed: Component | null = null;

  /** @internal */
  get editKind(): 'rotate' {
    return 'rotate';
  }

  /**
   * A key that asks for more than one degree goes on to the next of the steps.
   * @internal
   */
  nudgeByKey(components: readonly Component[], { steps: [degrees], window, heldKey }: Nudge): boolean {
    const edits = components.flatMap((component) => {
      const tool = toolFor(component, 'rotate');
      if (!tool) return [];
      const [edit, step, direction] = [editOf(component, tool), tool.snapAngle, Math.sign(degrees)];
      const next = direction * (Math.floor(tidy((direction * edit.angleBefore) / step)) + 1) * step;
      component.rotateAngle = plainAngle(Math.abs(degrees) > 1 && step > 0 ? next : edit.angleBefore + degrees);
      return [edit];
    });
    new Gesture(edits, canvasLabels.rotate).commit(window, heldKey);
    return edits.length > 0;
  }

  /**
   * The handle over the top, and others for when that one is out of sight.
   * @internal
   */
  handlesAt(place: Placing): Handle[] {
    const { component, box } = place;
    const [{ rect }, { isYDown }] = [component, component[NODE]];
    const standOff = rectOf(grown(box.extent, STEM / scaleOf(box.frame)));
    const grab = (event: EnableMouseEvent) => {
      this.#grabbed = component;
      this.beginDrag(event);
    };
    return (['top', 'bottom', 'right', 'left'] as const).map((side) => ({
      place,
      point: pointOut(box.frame, hotspotPoint(standOff, side, isYDown)),
      foot: pointOut(box.frame, hotspotPoint(rect, side, isYDown)),
      cursor: 'grab',
      tool: this,
      grab,
    }));
  }

  /** Only the handle starts a drag. @internal */
  override isDraggable(): boolean {
    return false;
  }

  override dragStart({ window }: EnableMouseEvent): void {
    if (!this.#grabbed || hasLeft(this.#grabbed, window)) return;
    const gesture = new Gesture([editOf(this.#grabbed, this)], canvasLabels.rotate);
    this.beginGesture(gesture, window);
    if (this.autoRaise) gesture.raise(this.#grabbed);
  }

  override dragging(event: EnableMouseEvent, [dx, dy]: Point): void {
    const edit = this.openGesture?.edits[0];
    if (!edit) return;
    const { component, angleBefore } = edit;
    const [x, y] = centerOf(component.rect);
    const swept = Math.atan2(event.y - y, event.x - x) - Math.atan2(event.y - dy - y, event.x - dx - x);
    const angle = angleBefore + ((component[NODE].isYDown ? -swept : swept) * 180) / Math.PI;
    component.rotateAngle = plainAngle(event.shiftDown ? snapped(withinTurn(angle), this.snapAngle) : angle);
    event.pointer = 'grabbing';
  }

  /** @internal */
  protected override endGesture(): Gesture | null {
    this.#grabbed = null;
    return super.endGesture();
  }
}
