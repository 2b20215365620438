import type { Point } from '../../kiva/index.js';
import { booleanTrait, enumTrait, numberTrait, type TraitChange } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import { EnableKeyEvent, EnableMouseEvent, type EnableEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { tidy } from '../geometry/extent.js';
import type { EnableWindow } from '../window/enable-window.js';
import { keyListTrait } from './key-list.js';

/** A finger wanders more than a mouse while it only means to tap. */
const TOUCH_THRESHOLD = 6;

interface Drag {
  readonly press: Point;
  readonly windowPress: Point;
  readonly window: EnableWindow | null;
  /** Whether the pointer has gone past the threshold. */
  started: boolean;
}

/**
 * The common course of a drag: press, move, and release or cancel. Override the hooks. While it lasts
 * the tool gets every pointer and key event, wherever the pointer is.
 */
export class DragTool extends BaseTool.with({
  dragButton: enumTrait(['left', 'middle', 'right']),
  /** A key that must be held at the press. */
  modifierKey: enumTrait(['none', 'shift', 'alt', 'control']),
  /** How far, in CSS pixels, the pointer must move before a press is a drag and not a click. */
  dragThreshold: numberTrait(2, { minimum: 0 }),
  /** The keys that cancel a drag, whatever modifiers are held too. */
  cancelKeys: keyListTrait('Escape'),
  /** Whether holding the pointer at or past the edge of a zoomable canvas pans it, and goes on with the drag. */
  autoPan: booleanTrait(),
}) {
  #drag: Drag | null = null;

  /** Where the present or latest drag was pressed, in the frame of its events. */
  mouseDownPosition: Point | null = null;

  /** Whether a press here may start a drag. The default is anywhere. */
  isDraggable(x: number, y: number, event: EnableMouseEvent): boolean;
  isDraggable(): boolean {
    return true;
  }

  /** Called at the press, before it is known whether a drag or a click follows. */
  dragPress?(event: EnableMouseEvent): void;

  /** Called once the pointer has moved, just before the first `dragging`. */
  dragStart?(event: EnableMouseEvent): void;

  /** Called for each move, and at the release. `delta` is the whole distance from the press. */
  dragging?(event: EnableMouseEvent, delta: Point): void;

  dragEnd?(event: EnableMouseEvent): void;

  /** Called in place of `dragEnd` after a cancel key, or when the browser takes the pointer away. */
  dragCancel?(): void;

  /** Called at a release with no drag before it. */
  dragClick?(event: EnableMouseEvent): void;

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    super.dispatch(event, suffix);
    if (!this.enabled || event.handled) return;
    if (this.#drag) this.#continue(this.#drag, event, suffix);
    else if (event instanceof EnableMouseEvent && suffix === `${this.dragButton}Down` && this.accepts(event))
      this.beginDrag(event);
  }

  override cleanup(window: EnableWindow): void {
    super.cleanup(window);
    if (this.#drag?.window === window) this.#cancel();
  }

  /** @internal */
  wouldTake(event: EnableMouseEvent): boolean {
    return this.enabled && this.dragButton === 'left' && this.accepts(event);
  }

  /** Whether this tool would take a press of its button here. */
  protected accepts(event: EnableMouseEvent): boolean {
    const { modifierKey } = this;
    return (modifierKey === 'none' || event[`${modifierKey}Down`]) && this.isDraggable(event.x, event.y, event);
  }

  /** Takes `event` as the press of a drag. */
  protected beginDrag(event: EnableMouseEvent): void {
    this.mouseDownPosition = [event.x, event.y];
    this.dragPress?.(event);
    this.#drag = {
      press: this.mouseDownPosition,
      windowPress: event.windowPosition,
      window: event.window,
      started: false,
    };
    event.window?.setMouseOwner(this);
    event.handled = true;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'enabled' || name === 'component') this.#cancel();
  }

  #continue(drag: Drag, event: EnableEvent, suffix: EventSuffix): void {
    if (event instanceof EnableKeyEvent) {
      const bare = { key: event.key, altKey: false, ctrlKey: false, shiftKey: false, metaKey: false };
      if (suffix === 'keyPressed' && this.cancelKeys.some((key) => key.match(event) || key.match(bare))) this.#cancel();
      // Any other press, such as an undo, would change the scene under the drag.
      event.handled = suffix !== 'keyReleased';
    } else if (suffix === 'mouseCancel') {
      this.#cancel();
    } else if (event instanceof EnableMouseEvent && (suffix === 'mouseMove' || suffix === `${this.dragButton}Up`)) {
      event.handled = true;
      this.#move(drag, event);
      if (suffix === 'mouseMove' || this.#drag !== drag) return;
      this.#release();
      if (drag.started) this.dragEnd?.(event);
      else this.dragClick?.(event);
    }
  }

  #move(drag: Drag, event: EnableMouseEvent): void {
    if (!drag.started) {
      const [x, y] = event.windowPosition;
      const distance = Math.hypot(x - drag.windowPress[0], y - drag.windowPress[1]);
      const threshold = Math.max(this.dragThreshold, event.pointerType === 'touch' ? TOUCH_THRESHOLD : 0);
      if (distance === 0 || distance < threshold - 1e-6) return;
      drag.started = true;
      this.eventState = 'dragging';
      this.dragStart?.(event);
    }
    this.dragging?.(event, [tidy(event.x - drag.press[0]), tidy(event.y - drag.press[1])]);
  }

  #cancel(): void {
    const started = this.#drag?.started;
    this.#release();
    if (started) this.dragCancel?.();
  }

  #release(): void {
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = null;
    this.eventState = 'normal';
    if (drag.window?.mouseOwner === this) drag.window.setMouseOwner(null);
  }
}
