/** What the move, resize and rotate tools share: which component they act on, and whether they record it. */

import type { Command, CommandStack } from '../../commands/index.js';
import { scaleOf, type Point } from '../../kiva/index.js';
import { booleanTrait, enumTrait, nullable, numberTrait } from '../../traits/index.js';
import { dragged } from '../commands/dragged.js';
import type { Component } from '../components/component.js';
import { EnableMouseEvent } from '../events/events.js';
import type { Interactor } from '../events/interactor.js';
import { pointIn, SAME_FRAME, type Frame } from '../geometry/frame.js';
import { FOLLOWS, NODE, PEEK } from '../scene/keys.js';
import { isHit } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import { DragTool } from './drag-tool.js';
import type { Edit, Gesture } from './gesture.js';
import type { MoveTool } from './move-tool.js';
import type { ResizeTool } from './resize-tool.js';
import type { RotateTool } from './rotate-tool.js';

interface EditTools {
  move: MoveTool;
  resize: ResizeTool;
  rotate: RotateTool;
}

export type EditKind = keyof EditTools;

/** What a press is on. */
export interface Subject {
  readonly component: Component;
  /** The press, in the frame that the component is positioned in. */
  readonly point: Point;
  /** How that frame lies in the frame of the tool's events. */
  readonly frame: Frame;
}

/** A press of a key that edits. */
export interface Nudge {
  /** Right and up on the screen, in units or in squares of the grid if there is one. A turn is the first, in degrees. */
  readonly steps: Point;
  readonly window: EnableWindow;
  /** The same object for each repeat of the key. */
  readonly heldKey: object;
}

/** Whether a component is no longer in the window's scene. Code may remove one between a press and its drag. */
export function hasLeft(component: Component, window: EnableWindow | null): boolean {
  return Boolean(window?.component && !window.frameOf(component));
}

export abstract class EditTool extends DragTool.with({
  /** Whether the tool acts on its component, or on whichever child of it is pressed. One tool then serves them all. */
  target: enumTrait(['component', 'children']),
  /** Whether dragging a component puts it on top of its siblings. */
  autoRaise: booleanTrait(true),
  /** The grid to snap to, or 0 for none. With `null`, the window's. */
  gridSize: nullable(numberTrait(0, { minimum: 0 })),
  /** Whether a move or a resize stops at the edges of the component's container. */
  keepInside: booleanTrait(),
  autoPan: booleanTrait(true),
}) {
  #gesture: Gesture | null = null;
  #stack: CommandStack | undefined;
  readonly #interrupt = () => this.dispatch(new EnableMouseEvent(), 'mouseCancel');

  /** @internal */
  abstract get editKind(): EditKind;

  /**
   * Moves, resizes or turns those of `components` that can be, as one step, and tells whether there were any.
   * @internal
   */
  abstract nudgeByKey(components: readonly Component[], nudge: Nudge): boolean;

  override dragEnd({ window }: EnableMouseEvent): void {
    this.endGesture()?.commit(window);
  }

  override dragCancel(): void {
    this.endGesture()?.cancel();
  }

  /**
   * The changes of the drag that is going on.
   * @internal
   */
  protected get openGesture(): Gesture | null {
    return this.#gesture;
  }

  /**
   * An undo, a redo or a command from code cancels the drag first. Else the next move would overwrite what it did.
   * @internal
   */
  protected beginGesture(gesture: Gesture, window: EnableWindow | null): void {
    this.#gesture = gesture;
    this.#stack = this.stackIn(window) ?? window?.commandStack;
    this.#stack?.beforeTravel.add(this.#interrupt);
    for (const { component } of gesture.edits) dragged.set(component, this.#interrupt);
  }

  /** @internal */
  protected endGesture(): Gesture | null {
    const gesture = this.#gesture;
    this.#stack?.beforeTravel.delete(this.#interrupt);
    for (const { component } of gesture?.edits ?? []) dragged.delete(component);
    [this.#gesture, this.#stack] = [null, undefined];
    return gesture;
  }

  /**
   * The distance of a key press.
   * @internal
   */
  strideOf({ steps: [dx, dy], window }: Nudge): Point {
    const length = this.gridIn(window) || 1;
    return [dx * length, dy * length];
  }

  /**
   * The command for a change that has been made, if the tool is undoable.
   * @internal
   */
  commandFor?(edit: Edit): Command;

  /**
   * Where the tool's commands go, if it is undoable.
   * @internal
   */
  stackIn(window: EnableWindow | null): CommandStack | null {
    const { commandStack } = this as { readonly commandStack?: CommandStack | null };
    return this.commandFor ? (commandStack ?? window?.commandStack ?? null) : null;
  }

  /** @internal */
  gridIn(window: EnableWindow | null): number {
    return this.gridSize ?? window?.gridSize ?? 0;
  }

  /**
   * What a press here would act on.
   * @internal
   */
  subjectAt(x: number, y: number, scale: number): Subject | null {
    const { component } = this;
    if (!component) return null;
    const node = component[NODE];
    if (this.target === 'component')
      return isHit(node, [x, y], scale) ? { component, point: [x, y], frame: SAME_FRAME } : null;
    const frame = node.innerFrame;
    const point = pointIn(frame, [x, y]);
    const child = node.contents?.at(point, scale * scaleOf(frame))[0]?.component;
    return child && !(FOLLOWS in child) && !isLocked(child, this.editKind) ? { component: child, point, frame } : null;
  }
}

function toolsOf<Kind extends EditKind>(holder: Component | null, kind: Kind, target: EditTool['target']) {
  const isWanted = (tool: Interactor): tool is EditTools[Kind] =>
    tool instanceof EditTool && tool.editKind === kind && tool.target === target && tool.component === holder;
  return holder?.[PEEK]('tools').filter(isWanted) ?? [];
}

/** Whether a component has tools of a kind, all disabled. Its container's then leave it alone too. */
function isLocked(component: Component, kind: EditKind): boolean {
  const own = toolsOf(component, kind, 'component');
  return own.length > 0 && !own.some(({ enabled }) => enabled);
}

/** The enabled tool of a kind that acts on `component`: its own if it has any, else one of its container's. */
export function toolFor<Kind extends EditKind>(component: Component, kind: Kind): EditTools[Kind] | null {
  if (FOLLOWS in component) return null;
  const own = toolsOf(component, kind, 'component');
  return (own.length > 0 ? own : toolsOf(component.container, kind, 'children')).find(({ enabled }) => enabled) ?? null;
}

/** Whether a container has an enabled tool of a kind for its children. */
export const servesChildren = (container: Component, kind: EditKind) =>
  toolsOf(container, kind, 'children').some(({ enabled }) => enabled);
