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

/** Commands that are undone and redone as one. It has no `merge`, so nothing joins it once closed. */
export class Macro implements Command {
  readonly commands: Command[] = [];

  constructor(
    readonly name: string,
    readonly sequenceNr: number,
  ) {}

  do(): null {
    allOrNothing(this.commands, redoCommand, undoCommand);
    return null;
  }

  undo(): void {
    allOrNothing([...this.commands].reverse(), undoCommand, redoCommand);
  }
}
