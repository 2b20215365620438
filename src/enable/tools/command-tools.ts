/** The tools that record what they do on a command stack. */

import { CommandStack, type Command } from '../../commands/index.js';
import type { Point, Rect } from '../../kiva/index.js';
import { booleanTrait, functionTrait, instanceTrait } from '../../traits/index.js';
import { MoveCommand } from '../commands/move-command.js';
import { ResizeCommand } from '../commands/resize-command.js';
import { RotateCommand } from '../commands/rotate-command.js';
import { BaseTool } from '../components/base-tool.js';
import type { Component } from '../components/component.js';
import { ComponentError } from '../messages/errors.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { Edit } from './gesture.js';
import { MoveTool } from './move-tool.js';
import { ResizeTool } from './resize-tool.js';
import { RotateTool } from './rotate-tool.js';

const stackTraits = {
  /** Where commands go. With `null`, to the stack of the window that sent the event. */
  commandStack: instanceTrait(CommandStack),
};

/** The base of a tool that pushes commands of its own. */
export class BaseCommandTool extends BaseTool.with({
  ...stackTraits,
  /** Makes the tool's command, so that its users can substitute their own. */
  command: functionTrait<(component: Component, options: never) => Command>(),
}) {
  /** Pushes a command on the tool's stack, else on that of `window` or of the component's window. */
  push(command: Command, window: EnableWindow | null = this.component?.window ?? null): unknown {
    const stack = this.commandStack ?? window?.commandStack;
    if (!stack)
      throw new ComponentError(`${this.constructor.name} has no commandStack, and its component is in no window.`);
    return stack.push(command);
  }
}

/** Makes the command for a move that has just been made. `data` is the new position. */
export type MoveCommandFactory = (
  component: Component,
  options: { data: Point; previousPosition: Point; mergeable: boolean },
) => Command;

/** Makes the command for a resize that has just been made. `data` is the new rectangle. */
export type ResizeCommandFactory = (
  component: Component,
  options: { data: Rect; previousRectangle: Rect; mergeable: boolean },
) => Command;

/** Makes the command for a turn that has just been made. `data` is the new angle. */
export type RotateCommandFactory = (
  component: Component,
  options: { data: number; previousAngle: number; mergeable: boolean },
) => Command;

/** A `MoveTool` whose every drag is one step of undo. */
export class MoveCommandTool extends MoveTool.with({
  ...stackTraits,
  /** Whether one drag after another of the same component makes a single step. */
  mergeable: booleanTrait(),
  command: functionTrait<MoveCommandFactory>((component, options) => new MoveCommand(component, options)),
}) {
  /** @internal */
  override commandFor({ component, before: [x, y] }: Edit): Command {
    return this.command(component, { data: component.position, previousPosition: [x, y], mergeable: this.mergeable });
  }
}

/** A `ResizeTool` whose every drag is one step of undo. */
export class ResizeCommandTool extends ResizeTool.with({
  ...stackTraits,
  /** Whether one drag after another of the same component makes a single step. */
  mergeable: booleanTrait(),
  command: functionTrait<ResizeCommandFactory>((component, options) => new ResizeCommand(component, options)),
}) {
  /** @internal */
  override commandFor({ component, before: previousRectangle }: Edit): Command {
    return this.command(component, { data: component.rect, previousRectangle, mergeable: this.mergeable });
  }
}

/** A `RotateTool` whose every drag is one step of undo. */
export class RotateCommandTool extends RotateTool.with({
  ...stackTraits,
  /** Whether one drag after another of the same component makes a single step. */
  mergeable: booleanTrait(),
  command: functionTrait<RotateCommandFactory>((component, options) => new RotateCommand(component, options)),
}) {
  /** @internal */
  override commandFor({ component, angleBefore: previousAngle }: Edit): Command {
    return this.command(component, { data: component.rotateAngle, previousAngle, mergeable: this.mergeable });
  }
}
