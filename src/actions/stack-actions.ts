import { CommandStack, UndoManager, type Command } from '../commands/index.js';
import { anyTrait, functionTrait, instanceTrait, stringTrait, type OptionsOf } from '../traits/index.js';
import { acceleratorTrait } from './accelerator.js';
import { Action, type ActionHandler } from './action.js';
import { ActionError } from './errors.js';
import { actionLabels } from './labels.js';

/** An action on a command stack: its own, else its manager's active one, else that of where it is shown. */
export abstract class StackAction extends Action.with({
  commandStack: instanceTrait(CommandStack),
  undoManager: instanceTrait(UndoManager),
}) {
  /** The stacks of the elements that show this action, the latest last. */
  readonly #inherited: CommandStack[] = [];

  /** The stack that it acts on now, or `null`. */
  get stack(): CommandStack | null {
    // Options are applied before the field exists.
    const inherited = #inherited in this ? this.#inherited.at(-1) : null;
    return this.commandStack ?? (this.undoManager ? this.undoManager.activeStack : (inherited ?? null));
  }

  /**
   * Offers the stack of an element that shows this action, until the returned function is called.
   * @internal
   */
  inherit(stack: CommandStack): () => void {
    this.#inherited.push(stack);
    this.refreshGetters();
    return () => {
      this.#inherited.splice(this.#inherited.indexOf(stack), 1);
      this.refreshGetters();
    };
  }

  /** @internal Calls `update` now, and whenever the stack changes or is replaced. */
  protected followStack(update: (stack: CommandStack | null) => void): void {
    this.observe('undoManager.activeStack', () => this.refreshGetters());
    this.observe('stack.updated', () => this.batch(() => update(this.stack)));
    update(this.stack);
  }
}

const UndoBase = StackAction.with({
  id: stringTrait('undo'),
  accelerator: acceleratorTrait('Ctrl+Z'),
  image: stringTrait('M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5'),
});

/** Undoes. Its name ("Undo Move Resistor") and whether it is enabled follow the stack. */
export class UndoAction extends UndoBase {
  constructor(options?: OptionsOf<typeof UndoBase>) {
    super(options);
    this.followStack((stack) => {
      this.name = actionLabels.undo(stack?.undoName ?? '');
      this.enabled = stack?.canUndo ?? false;
    });
  }

  /** @internal */
  override perform(): void {
    this.stack?.undo();
  }
}

const RedoBase = StackAction.with({
  id: stringTrait('redo'),
  accelerator: acceleratorTrait('Ctrl+Shift+Z'),
  image: stringTrait('m16 5 4 4-4 4m4-4H9a5 5 0 0 0 0 10h5'),
});

/** Redoes. Its name and whether it is enabled follow the stack. */
export class RedoAction extends RedoBase {
  constructor(options?: OptionsOf<typeof RedoBase>) {
    super(options);
    this.followStack((stack) => {
      this.name = actionLabels.redo(stack?.redoName ?? '');
      this.enabled = stack?.canRedo ?? false;
    });
  }

  /** @internal */
  override perform(): unknown {
    return this.stack?.redo();
  }
}

const CommandBase = StackAction.with({
  /** Makes a new command from `data`, for each use. */
  command: functionTrait<ActionHandler<Command>>(),
  data: anyTrait(null),
});

/**
 * Pushes a new command each time. Without a name, it takes that of a command made for the purpose.
 *
 * @example
 * new CommandAction({ name: '&Rotate', command: () => new Rotate(canvas.selection) });
 */
export class CommandAction extends CommandBase {
  constructor(options?: OptionsOf<typeof CommandBase>) {
    super(options);
    this.name ||= this.command?.(this.data).name ?? '';
  }

  /** @internal */
  override perform(): unknown {
    const { stack, command } = this;
    if (!stack || !command) {
      throw new ActionError(`The action "${this.label}" has no ${command ? 'command stack' : 'command'}.`);
    }
    return stack.push(command(this.data));
  }
}
