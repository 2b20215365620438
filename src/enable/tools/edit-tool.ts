/** What the move and resize tools share: which component they act on, and whether they record it. */

import type { Command, CommandStack } from '../../commands/index.js';
import type { Point, Rect } from '../../kiva/index.js';
import { booleanTrait, enumTrait, nullable, numberTrait } from '../../traits/index.js';
import type { Component } from '../component.js';
import { pointIn } from '../geometry.js';
import { NODE, PEEK } from '../scene/keys.js';
import { isHit } from '../scene/picking.js';
import type { EnableWindow } from '../window/enable-window.js';
import { DragTool } from './drag-tool.js';

export abstract class EditTool extends DragTool.with({
  /** Whether the tool acts on its component, or on whichever child of it is pressed. One tool then serves them all. */
  target: enumTrait(['component', 'children']),
  /** Whether dragging a component puts it on top of its siblings. */
  autoRaise: booleanTrait(true),
  /** The grid to snap to, or 0 for none. With `null`, the window's. */
  gridSize: nullable(numberTrait(0, { minimum: 0 })),
}) {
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

/** The enabled tool of a class that acts on `component`: its own, else one of its container's. */
export function toolFor<Tool extends EditTool>(
  component: Component,
  type: abstract new (...args: never[]) => Tool,
): Tool | null {
  const find = (holder: Component | null, target: EditTool['target']) =>
    holder?.[PEEK]('tools').find(
      (tool): tool is Tool =>
        tool instanceof type && tool.enabled && tool.target === target && tool.component === holder,
    );
  return find(component, 'component') ?? find(component.container, 'children') ?? null;
}
