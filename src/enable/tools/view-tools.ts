/** Tools that move a view. On a `Viewport` they act on it, and on anything else on the window. */

import type { Point } from '../../kiva/index.js';
import { numberTrait } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import type { Component } from '../components/component.js';
import { Viewport } from '../components/containers/viewport.js';
import type { EnableEvent, EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import { nested, pointIn, SAME_FRAME, vectorIn, type Frame } from '../geometry/frame.js';
import { VIEW_FRAME } from '../scene/keys.js';
import { zoomAbout, zoomToFit, type View } from '../scene/view.js';
import { DragTool } from './drag-tool.js';
import { keyListTrait } from './key-list.js';

/** The room that zooming to fit leaves around the scene, in CSS pixels. */
export const FIT_MARGIN = 16;

interface Aim {
  readonly view: View;
  /** The pointer, from the view's corner. */
  readonly point: Point;
  /** How the view's units lie in the window's pixels. */
  readonly frame: Frame;
}

function aim(component: Component | null, event: EnableEvent): Aim | null {
  if (component instanceof Viewport) {
    const frame = component[VIEW_FRAME];
    return { view: component, point: pointIn(frame, [event.x, event.y]), frame: nested(event.frame, frame) };
  }
  return event.window && { view: event.window, point: event.windowPosition, frame: SAME_FRAME };
}

/** Drags the scene along by a distance in the window's pixels. */
function pan({ view, frame }: Aim, delta: Point): void {
  const [[x, y], [dx, dy]] = [view.viewPosition, vectorIn(frame, delta)];
  view.viewPosition = [x - dx / view.zoom, y - dy / view.zoom];
}

/** Pans by dragging. */
export class PanTool extends DragTool {
  #pan: { aim: Aim; start: Point; last: Point } | null = null;

  override dragPress(event: EnableMouseEvent): void {
    const target = aim(this.component, event);
    this.#pan = target && { aim: target, start: target.view.viewPosition, last: event.windowPosition };
  }

  /** The distance is taken in the window, since the scene moves along with the pointer. @internal */
  override dragging(event: EnableMouseEvent): void {
    if (!this.#pan) return;
    const [{ last }, now] = [this.#pan, event.windowPosition];
    pan(this.#pan.aim, [now[0] - last[0], now[1] - last[1]]);
    this.#pan.last = now;
    event.pointer = 'grabbing';
  }

  override dragCancel(): void {
    if (this.#pan) this.#pan.aim.view.viewPosition = this.#pan.start;
  }
}

/** Zooms about the pointer with the wheel or a pinch, and about the centre with keys. */
export class ZoomTool extends BaseTool.with({
  /** The factor for one notch of the wheel or one key press. */
  zoomFactor: numberTrait(1.2, { minimum: 1 }),
  zoomInKeys: keyListTrait('+', '='),
  zoomOutKeys: keyListTrait('-'),
  zoomToFitKeys: keyListTrait('0'),
}) {
  override normalMouseWheel(event: EnableMouseEvent): void {
    const target = aim(this.component, event);
    if (!target || event.mouseWheel === 0) return;
    // A pinch on a trackpad comes as a wheel with Control, in far smaller steps than a notch.
    const notches = event.controlDown && Math.abs(event.mouseWheel) < 0.5 ? event.mouseWheel * 5 : event.mouseWheel;
    zoomAbout(target.view, this.zoomFactor ** notches, target.point);
    event.handled = true;
  }

  override normalPinch(event: EnableMouseEvent): void {
    const target = aim(this.component, event);
    if (!target) return;
    pan(target, event.pinchDelta);
    zoomAbout(target.view, event.pinchScale, target.point);
    event.handled = true;
  }

  override normalKeyPressed(event: EnableKeyEvent): void {
    const view = aim(this.component, event)?.view;
    const matches = (name: 'zoomInKeys' | 'zoomOutKeys' | 'zoomToFitKeys') =>
      this.peek(name).some((key) => key.match(event));
    if (!view) return;
    if (matches('zoomInKeys')) zoomAbout(view, this.zoomFactor);
    else if (matches('zoomOutKeys')) zoomAbout(view, 1 / this.zoomFactor);
    else if (matches('zoomToFitKeys')) zoomToFit(view, FIT_MARGIN);
    else return;
    event.handled = true;
  }
}
