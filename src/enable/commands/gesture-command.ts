import { CompositeCommand, type Command } from '../../commands/index.js';

/**
 * All that one gesture did, when that is more than one command. A macro would not do, since a mergeable
 * move must go on merging after it has raised its component, and a held key must extend its step.
 */
export class GestureCommand extends CompositeCommand {
  /** @param gesture Any object, the same for each part of one gesture. */
  constructor(
    name: string,
    commands: readonly Command[],
    private readonly gesture: object,
  ) {
    super(name, commands);
  }

  merge(other: Command): boolean {
    const parts = other instanceof GestureCommand ? other.commands : [other];
    const [only] = parts;
    if (only && parts.length === 1 && this.commands.at(-1)?.merge?.(only)) return true;
    if (!(other instanceof GestureCommand) || other.gesture !== this.gesture) return false;
    for (const command of parts) this.commands.push(command);
    return true;
  }
}
