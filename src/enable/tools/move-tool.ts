import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { snapped } from '../geometry/extent.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import type { EnableWindow } from '../window/enable-window.js';
import { EditTool, hasLeft, toolFor, type Nudge } from './edit-tool.js';
import { editOf, Gesture, type Edit } from './gesture.js';

/** An edit for each of `components` that can be moved, but for those that a moving container carries along. */
function movesOf(components: readonly Component[], known?: Edit): Edit[] {
  const edits = components.flatMap((component) => {
    const tool = component === known?.component ? known.tool : toolFor(component, 'move');
    return tool ? [editOf(component, tool)] : [];
  });
  const moving = new Set(edits.map((edit) => edit.component).filter((component) => component[NODE].contents));
  const isCarried = ({ container }: Component): boolean =>
    container !== null && (moving.has(container) || isCarried(container));
  return moving.size > 0 ? edits.filter((edit) => !isCarried(edit.component)) : edits;
}

function moveAll(edits: readonly Edit[], [dx, dy]: Point): void {
  for (const { component, before } of edits) component.position = [before[0] + dx, before[1] + dy];
}

/** Moves a component by dragging, and with it the rest of the selection that can be moved. */
export class MoveTool extends EditTool {
  #pressed: { component: Component; onClick: (() => void) | undefined } | null = null;
  /** Where the pressed component was when it began to move. */
  #start: Point = [0, 0];
  #window: EnableWindow | null = null;

  /** @internal */
  get editKind(): 'move' {
    return 'move';
  }

  /** @internal */
  nudgeByKey(components: readonly Component[], nudge: Nudge): boolean {
    const edits = movesOf(components);
    moveAll(edits, this.strideOf(nudge));
    new Gesture(edits, canvasLabels.move).commit(nudge.window, nudge.heldKey);
    return true;
  }

  /** The edges of a component that can be resized are left to that tool, in whichever order the two are. */
  override isDraggable(x: number, y: number, event: EnableMouseEvent): boolean {
    const subject = this.subjectAt(x, y, event.scale);
    if (!subject) return false;
    const resizer = toolFor(subject.component, 'resize');
    return resizer?.dragButton !== this.dragButton || !resizer.hotspotOf(subject.component, subject.point, event.scale);
  }

  override dragPress(event: EnableMouseEvent): void {
    const component = this.subjectAt(event.x, event.y, event.scale)?.component ?? this.component;
    this.#pressed = component && {
      component,
      onClick: event.window?.selectionModel.press(component, event),
    };
  }

  /** @internal */
  override dragClick(): void {
    this.#pressed?.onClick?.();
    this.#pressed = null;
  }

  override dragStart({ window }: EnableMouseEvent): void {
    if (!this.#pressed || hasLeft(this.#pressed.component, window)) return;
    const edit = editOf(this.#pressed.component, this);
    // Code may have moved it since the press.
    this.#start = edit.component.position;
    const isSelected = window?.selectionModel.has(edit.component);
    const gesture = new Gesture(isSelected ? movesOf(window?.selection ?? [], edit) : [edit], canvasLabels.move);
    this.beginGesture(gesture, window);
    if (this.autoRaise && gesture.edits.length === 1) gesture.raise(edit.component);
    this.#window = window;
    window?.setMoving(gesture.edits.map(({ component }) => component));
  }

  /** The pressed component snaps to the grid, and the others keep their distance from it. */
  override dragging({ window }: EnableMouseEvent, delta: Point): void {
    if (!this.openGesture) return;
    const grid = this.gridIn(window);
    const [x, y] = this.#start;
    moveAll(
      this.openGesture.edits,
      grid > 0 ? [snapped(x + delta[0], grid) - x, snapped(y + delta[1], grid) - y] : delta,
    );
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled && suffix === 'mouseMove' && 'pointer' in event && (this.openGesture ?? this.accepts(event)))
      event.pointer ??= 'move';
    super.dispatch(event, suffix);
  }

  /** @internal */
  protected override endGesture(): Gesture | null {
    this.#window?.setMoving(null);
    this.#pressed = this.#window = null;
    return super.endGesture();
  }
}
