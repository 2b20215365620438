/** What the move and resize tools share: which component they act on, and whether they record it. */

import type { Command, CommandStack } from '../../commands/index.js';
import type { Point, Rect } from '../../kiva/index.js';
import { booleanTrait, enumTrait, nullable, numberTrait } from '../../traits/index.js';
import { dragged } from '../commands/dragged.js';
import type { Component } from '../components/component.js';
import { EnableMouseEvent } from '../events/events.js';
import { pointIn } from '../geometry/frame.js';
import { NODE, PEEK } from '../scene/keys.js';
import { isHit } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import { DragTool } from './drag-tool.js';
import type { Gesture } from './gesture.js';
import type { MoveTool } from './move-tool.js';
import type { ResizeTool } from './resize-tool.js';

interface EditTools {
  move: MoveTool;
  resize: ResizeTool;
}

export type EditKind = keyof EditTools;

/** A press of an arrow key. */
export interface Nudge {
  /** In units, or in squares of the grid if there is one. */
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
}) {
  #gesture: Gesture | null = null;
  #stack: CommandStack | undefined;
  readonly #interrupt = () => this.dispatch(new EnableMouseEvent(), 'mouseCancel');

  /** @internal */
  abstract get editKind(): EditKind;

  /**
   * Moves or resizes those of `components` that can be, as one step, and tells whether there were any.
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
    this.#stack = this.stackIn?.(window) ?? window?.commandStack;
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
  commandFor?(component: Component, before: Rect): Command;

  /** @internal */
  stackIn?(window: EnableWindow | null): CommandStack | null;

  /** @internal */
  gridIn(window: EnableWindow | null): number {
    return this.gridSize ?? window?.gridSize ?? 0;
  }

  /**
   * The component that a press here would act on, and the point in the frame that it is positioned in.
   * @internal
   */
  subjectAt(x: number, y: number, scale: number): { component: Component; point: Point } | null {
    const { component } = this;
    if (!component) return null;
    const node = component[NODE];
    if (this.target === 'component') return isHit(node, [x, y], scale) ? { component, point: [x, y] } : null;
    if (!node.contents) return null;
    const point = pointIn(node.contents.frame, [x, y]);
    const child = node.contents.at(point, scale * node.contents.frame.scale)[0];
    return child ? { component: child.component, point } : null;
  }
}

/** The enabled tool of a kind that acts on `component`: its own, else one of its container's. */
export function toolFor<Kind extends EditKind>(component: Component, kind: Kind): EditTools[Kind] | null {
  const find = (holder: Component | null, target: EditTool['target']) =>
    holder?.[PEEK]('tools').find(
      (tool): tool is EditTools[Kind] =>
        tool instanceof EditTool &&
        tool.editKind === kind &&
        tool.enabled &&
        tool.target === target &&
        tool.component === holder,
    );
  return find(component, 'component') ?? find(component.container, 'children') ?? null;
}
