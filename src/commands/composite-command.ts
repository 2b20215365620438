import type { Command } from './abstract-command.js';

export function redoCommand(command: Command): unknown {
  return command.redo ? command.redo() : command.do();
}

function undoCommand(command: Command): void {
  command.undo();
}

/** Applies `step` to all, or to none: after a failure, `back` reverses the steps already taken. */
function allOrNothing(commands: readonly Command[], step: (command: Command) => unknown, back: typeof step): void {
  let done = 0;
  try {
    for (const command of commands) {
      step(command);
      done++;
    }
  } catch (error) {
    for (const command of commands.slice(0, done).reverse()) back(command);
    throw error;
  }
}

/**
 * Several commands as one, for where a macro will not do, such as a function that must return a single
 * command. They are undone last to first, and if one throws, those before it are taken back.
 */
export class CompositeCommand implements Command {
  readonly commands: Command[];

  constructor(
    readonly name: string,
    commands: readonly Command[] = [],
  ) {
    this.commands = [...commands];
  }

  /** @internal */
  get leavesNoStep(): boolean {
    return this.commands.length > 0 && this.commands.every((command) => command.leavesNoStep);
  }

  do(): void {
    allOrNothing(this.commands, (command) => command.do(), undoCommand);
  }

  undo(): void {
    allOrNothing([...this.commands].reverse(), undoCommand, redoCommand);
  }

  redo(): void {
    allOrNothing(this.commands, redoCommand, undoCommand);
  }
}
