import { scaleOf, type Point } from '../../kiva/index.js';
import { booleanTrait, nullable } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { Container } from '../components/containers/container.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { confinedMove } from '../geometry/confine.js';
import { snapped, tidy } from '../geometry/extent.js';
import { isSquare, SAME_FRAME, vectorIn, vectorOut, type Frame } from '../geometry/frame.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { watchersOf } from '../scene/watcher.js';
import type { EnableWindow } from '../window/enable-window.js';
import { EditTool, hasLeft, toolFor, type Nudge } from './edit-tool.js';
import { editOf, Gesture, type Edit } from './gesture.js';
import { Guides } from './guides.js';
import { coverOf, roomOf } from './placement.js';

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

function moveGesture(edits: readonly Edit[]): Gesture {
  const components = edits.map(({ component }) => component);
  const riders = watchersOf(components.map((each) => each[NODE])).flatMap((watcher) => watcher.ridersOf(components));
  return new Gesture(edits, canvasLabels.move, riders);
}

/** For each edit, how its container's frame is turned and scaled in the window. */
function framesOf(edits: readonly Edit[], window: EnableWindow | null): Frame[] {
  const known = new Map<Container | null, Frame>();
  return edits.map(({ component }) => {
    const frame = known.get(component.container) ?? window?.frameOf(component) ?? SAME_FRAME;
    known.set(component.container, frame);
    return frame;
  });
}

/** The part of a move that an edit's room allows. */
function allowed(edit: Edit, delta: Point): Point {
  const room = roomOf(edit);
  return room ? confinedMove(coverOf(edit, edit.before), room, delta) : delta;
}

/** Moves each the same way on the screen. When one meets the edge of its room, all stop. */
function moveAll({ edits, riders }: Gesture, frames: readonly Frame[], base: Frame, wanted: Point): void {
  const across = (from: Frame, to: Frame, delta: Point): Point => {
    if (from === to) return delta;
    const [dx, dy] = vectorIn(to, vectorOut(from, delta));
    return [tidy(dx), tidy(dy)];
  };
  let delta = wanted;
  for (const [index, edit] of edits.entries()) {
    const frame = frames[index] ?? base;
    if (edit.tool.keepInside) delta = across(frame, base, allowed(edit, across(base, frame, delta)));
  }
  for (const [index, edit] of edits.entries()) {
    const [dx, dy] = allowed(edit, across(base, frames[index] ?? base, delta));
    edit.component.position = [edit.before[0] + dx, edit.before[1] + dy];
  }
  for (const rider of riders) rider.follow();
}

/** Moves a component by dragging, and with it the rest of the selection that can be moved. */
export class MoveTool extends EditTool.with({
  /** Whether a drag snaps to other shapes' edges and centres, unless Alt is held. With `null`, if the canvas is `editable`. */
  snapToGuides: nullable(booleanTrait()),
}) {
  #guides: Guides | null = null;
  #pressed: { component: Component; frame: Frame; onClick: (() => void) | undefined } | null = null;
  /** Where the pressed component was when it began to move. */
  #start: Point = [0, 0];
  #window: EnableWindow | null = null;
  /** The `framesOf` the components that are moving, and that of the pressed one. */
  #frames: { readonly all: readonly Frame[]; readonly pressed: Frame } = { all: [], pressed: SAME_FRAME };

  /** @internal */
  get editKind(): 'move' {
    return 'move';
  }

  /** @internal */
  nudgeByKey(components: readonly Component[], nudge: Nudge): boolean {
    const edits = movesOf(components);
    const frames = framesOf(edits, nudge.window);
    const [base = SAME_FRAME, [right, up]] = [frames[0], this.strideOf(nudge)];
    const scale = scaleOf(base);
    const [dx, dy] = vectorIn(base, [right * scale, (nudge.window.isYDown ? -up : up) * scale]);
    // In a turned container, only its own axes keep to the grid.
    const length = Math.hypot(right, up);
    const nearest: Point = Math.abs(dx) >= Math.abs(dy) ? [Math.sign(dx) * length, 0] : [0, Math.sign(dy) * length];
    const gesture = moveGesture(edits);
    moveAll(gesture, frames, base, isSquare(base) || this.gridIn(nudge.window) > 0 ? nearest : [tidy(dx), tidy(dy)]);
    gesture.commit(nudge.window, nudge.heldKey);
    return true;
  }

  /** The edges of a component that can be resized are left to that tool, in whichever order the two are. */
  override isDraggable(x: number, y: number, event: EnableMouseEvent): boolean {
    const subject = this.subjectAt(x, y, event.scale);
    if (!subject) return false;
    const resizer = toolFor(subject.component, 'resize');
    return resizer?.dragButton !== this.dragButton || !resizer.hotspotOf(subject, event.scale);
  }

  override dragPress(event: EnableMouseEvent): void {
    const subject = this.subjectAt(event.x, event.y, event.scale);
    const component = subject?.component ?? this.component;
    this.#pressed = component && {
      component,
      frame: subject?.frame ?? SAME_FRAME,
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
    const gesture = moveGesture(isSelected ? movesOf(window?.selection ?? [], edit) : [edit]);
    this.beginGesture(gesture, window);
    if (this.autoRaise && gesture.edits.length === 1) gesture.raise(edit.component);
    this.#window = window;
    const { container } = edit.component;
    if (window && container && (this.snapToGuides ?? window.editable))
      this.#guides = new Guides(window, container, gesture.edits);
    const [pressed = SAME_FRAME, ...all] = framesOf([edit, ...gesture.edits], window);
    this.#frames = { all, pressed };
    window?.setMoving(gesture.edits.map(({ component }) => component));
  }

  /** The pressed component snaps to the grid, and the others keep their distance from it. */
  override dragging({ window, altDown }: EnableMouseEvent, delta: Point): void {
    if (!this.openGesture || !this.#pressed) return;
    const grid = this.gridIn(window);
    const [[x, y], [dx, dy]] = [this.#start, vectorIn(this.#pressed.frame, delta)];
    const move: Point = grid > 0 ? [snapped(x + dx, grid) - x, snapped(y + dy, grid) - y] : [tidy(dx), tidy(dy)];
    const guides = altDown ? null : this.#guides;
    moveAll(this.openGesture, this.#frames.all, this.#frames.pressed, guides?.snap([dx, dy], move) ?? move);
    if (guides) guides.show();
    else window?.showHints(null);
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled && suffix === 'mouseMove' && 'pointer' in event && (this.openGesture ?? this.accepts(event)))
      event.pointer ??= 'move';
    super.dispatch(event, suffix);
  }

  /** @internal */
  protected override endGesture(): Gesture | null {
    this.#window?.setMoving(null);
    this.#window?.showHints(null);
    this.#pressed = this.#window = this.#guides = null;
    this.#frames = { all: [], pressed: SAME_FRAME };
    return super.endGesture();
  }
}
