import { CommandStack, type Command } from '../../commands/index.js';
import { instanceTrait } from '../../traits/index.js';
import { dragged } from '../commands/dragged.js';
import { GestureCommand } from '../commands/gesture-command.js';
import { AddCommand } from '../commands/structure-commands.js';
import type { Component } from '../components/component.js';
import type { Container } from '../components/containers/container.js';
import { EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import type { EnableWindow } from '../window/enable-window.js';
import { DragTool } from './drag-tool.js';

/** A drag tool whose every gesture is one step of undo. */
export abstract class StepTool extends DragTool.with({
  /** Where its commands go. With `null`, to the stack of the window that sent the event. */
  commandStack: instanceTrait(CommandStack),
}) {
  #release: (() => void) | null = null;
  /** Stands for the key that is down, so that its repeats make one step. */
  #heldKey: object | null = null;

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (!(event instanceof EnableKeyEvent)) this.#heldKey = null;
    else if (!event.repeat) this.#heldKey = {};
    super.dispatch(event, suffix);
  }

  /**
   * Has an undo, a redo or a command for `component` cancel the drag, until `endStep`.
   * @internal
   */
  protected beginStep(component: Component, window: EnableWindow | null): void {
    const stack = this.commandStack ?? window?.commandStack;
    const interrupt = () => this.dispatch(new EnableMouseEvent(), 'mouseCancel');
    stack?.beforeTravel.add(interrupt);
    dragged.set(component, interrupt);
    this.#release = () => {
      stack?.beforeTravel.delete(interrupt);
      dragged.delete(component);
    };
  }

  /** @internal */
  protected endStep(): void {
    this.#release?.();
    this.#release = null;
  }

  /** With no stack, the command is only done. @internal */
  protected pushStep(command: Command, window: EnableWindow | null): void {
    const stack = this.commandStack ?? window?.commandStack;
    if (stack) stack.push(this.#heldKey ? new GestureCommand(command.name, [command], this.#heldKey) : command);
    else command.do();
  }

  /** Adds and selects what a person has made, unless the page refuses it. @internal */
  protected pushNew(container: Container, component: Component, window: EnableWindow | null): boolean {
    if (window && !window.allows('adding', [component])) return false;
    this.pushStep(new AddCommand(container, component), window);
    window?.choose([component]);
    return true;
  }
}
