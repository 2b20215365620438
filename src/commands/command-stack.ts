/** A stack and its manager each hold the other, and so share this file. */

import {
  checkTrait,
  booleanTrait,
  describeValue,
  eventTrait,
  HasTraits,
  instanceTrait,
  intTrait,
  nullable,
  reportUncaught,
  type TraitChange,
} from '../traits/index.js';
import type { Command } from './abstract-command.js';
import { CompositeCommand, redoCommand } from './composite-command.js';

/** A stack was used in a way that would corrupt its history. */
export class CommandStackError extends Error {
  override name = 'CommandStackError';
}

/** It has no `merge`, so nothing joins a macro once it is closed. */
type Macro = CompositeCommand & { readonly sequenceNr: number };

interface Entry {
  readonly command: Command;
  readonly sequenceNr: number;
}

/**
 * The history of a document: what was done, and what was undone and can be redone.
 *
 * The stack changes only after a command has succeeded, so a command that throws, and a macro that is
 * empty or rolled back, leave it as it was, with everything still there to redo.
 */
export class CommandStack extends HasTraits.with({
  /** Numbers the commands of several stacks in one sequence. Optional. */
  undoManager: instanceTrait<UndoManager>(() => UndoManager),
  /** How many steps can be undone, or `null` for all. The oldest are forgotten first. */
  limit: nullable(intTrait(1, { minimum: 1 })),
  /** Fired after every change of the history or of `clean`. */
  updated: eventTrait(),
}) {
  /**
   * Called before a step is undone or redone, to take back a change that is under way.
   * @internal
   */
  readonly beforeTravel = new Set<() => void>();

  #done: Entry[] = [];
  /** The next to redo is last. */
  #undone: Entry[] = [];
  /** The open macros, outermost first. */
  #macros: Macro[] = [];
  /** The length of `#done` at which the document is as saved, or `null` if no length is. */
  #cleanAt: number | null = 0;
  /** Whether the document was saved after the latest command of the open macro. */
  #cleanInMacro = false;
  #sequenceNr = 0;
  /** The command whose code is running. */
  #running: Command | null = null;

  /** Whether `undo` would do something. Nothing can be undone or redone while a macro is open. */
  get canUndo(): boolean {
    return this.#macros.length === 0 && this.#done.length > 0;
  }

  /** Whether `redo` would do something. */
  get canRedo(): boolean {
    return this.#macros.length === 0 && this.#undone.length > 0;
  }

  /** The name of what `undo` would take back, or `''`. */
  get undoName(): string {
    return this.#nameOf(this.#done);
  }

  /** The name of what `redo` would do again, or `''`. */
  get redoName(): string {
    return this.#nameOf(this.#undone);
  }

  /** The number of the latest command pushed or macro begun here, to give to `undo` or `redo`. */
  get sequenceNr(): number {
    return this.#sequenceNr;
  }

  /** Whether the document is as it was last saved. Set it to true after saving. */
  get clean(): boolean {
    return this.#macroHasCommands() ? this.#cleanInMacro : this.#cleanAt === this.#done.length;
  }

  set clean(value: boolean) {
    checkTrait(this, 'clean', booleanTrait(), value);
    const inMacro = this.#macroHasCommands();
    this.#cleanInMacro = value && inMacro;
    this.#cleanAt = value && !inMacro ? this.#done.length : null;
    this.#updated();
  }

  /** Does `command` and records it, unless the previous command absorbs it. Returns what `do` did. */
  push<Result>(command: Command & { do(): Result }): Result {
    this.#checkIdle('push');
    if (!isCommand(command)) {
      throw new CommandStackError(`push() needs a command with do() and undo(), not ${describeValue(command)}.`);
    }
    const result = this.#run(command, () => command.do() as Result);
    if (command.leavesNoStep) return result;
    const sequenceNr = this.#nextSequenceNr();
    const macro = this.#macros.at(-1);
    const previous = macro ? macro.commands.at(-1) : this.#done.at(-1)?.command;
    const merged = previous !== undefined && !this.clean && this.#merge(previous, command);
    if (macro) {
      this.#cleanInMacro = false;
      if (!merged) macro.commands.push(command);
    } else {
      this.#record(merged ? null : { command, sequenceNr });
    }
    this.#updated();
    return result;
  }

  /** Takes back the last step or, given a sequence number, every step numbered that or more. */
  undo(sequenceNr = 0): void {
    this.#checkIdle('undo');
    this.#travel(
      this.#done,
      this.#undone,
      sequenceNr,
      (entry) => entry.sequenceNr >= sequenceNr,
      (command) => command.undo(),
    );
  }

  /**
   * Does the last undone step again or, given a sequence number, every step numbered that or less.
   * Returns what the last command's `redo` did, or `null` for a macro and when nothing was redone.
   */
  redo(sequenceNr = 0): unknown {
    this.#checkIdle('redo');
    return this.#travel(this.#undone, this.#done, sequenceNr, (entry) => entry.sequenceNr <= sequenceNr, redoCommand);
  }

  /** Makes everything pushed until the matching `endMacro` one step. Macros nest. */
  beginMacro(name: string): void {
    this.#begin(name);
  }

  /** Closes the innermost open macro. One that is empty leaves no step. */
  endMacro(): void {
    this.#checkIdle('endMacro');
    const macro = this.#macros.pop();
    if (!macro) throw new CommandStackError('endMacro() was called with no macro open.');
    if (macro.commands.length > 0) {
      const outer = this.#macros.at(-1);
      if (outer) outer.commands.push(macro);
      else this.#record({ command: macro, sequenceNr: macro.sequenceNr });
    }
    this.#updated();
  }

  /**
   * Makes everything that `fn` pushes one step. If `fn` throws, its commands are undone and the error
   * goes on. `fn` must not be async, or a user's edits in the meantime would become part of the step.
   */
  macro<Result>(name: string, fn: () => Result): Result {
    const macro = this.#begin(name);
    let result: Result;
    try {
      result = fn();
      if (result instanceof Promise) {
        throw new CommandStackError(`The function of macro "${name}" is async. Await first, then call macro().`);
      }
    } catch (error) {
      this.#rollBack(macro);
      throw error;
    }
    while (this.#macros.includes(macro)) this.endMacro();
    return result;
  }

  /** Forgets every step and open macro without undoing anything, and leaves the stack clean. */
  clear(): void {
    this.#checkIdle('clear');
    this.#done = [];
    this.#undone = [];
    this.#macros = [];
    this.#cleanAt = 0;
    this.#cleanInMacro = false;
    this.#updated();
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'limit' && this.#trim()) this.#updated();
  }

  #begin(name: string): Macro {
    this.#checkIdle('beginMacro');
    if (typeof name !== 'string')
      throw new CommandStackError(`A macro's name must be a string, not ${describeValue(name)}.`);
    const macro = Object.assign(new CompositeCommand(name), { sequenceNr: this.#nextSequenceNr() });
    this.#macros.push(macro);
    this.#updated();
    return macro;
  }

  #rollBack(macro: Macro): void {
    while (this.#macros.includes(macro)) {
      const innermost = this.#macros.at(-1) ?? macro;
      try {
        this.#run(innermost, () => innermost.undo());
        if (innermost.commands.length > 0) this.#cleanInMacro = false;
        innermost.commands.length = 0;
      } catch (error) {
        // What cannot be undone stays done, so it stays in the history.
        reportUncaught(error);
      }
      this.endMacro();
    }
  }

  /** Both commands are done by now, so a `merge` that throws must not lose the second. */
  #merge(previous: Command, command: Command): boolean {
    try {
      return this.#run(previous, () => previous.merge?.(command) ?? false);
    } catch (error) {
      reportUncaught(error);
      return false;
    }
  }

  /** Starts a new future: what could be redone is dropped. A merged command brings no entry. */
  #record(entry: Entry | null): void {
    this.#undone = [];
    if (this.#cleanAt !== null && this.#cleanAt > this.#done.length) this.#cleanAt = null;
    if (entry) this.#done.push(entry);
    if (this.#cleanInMacro) this.#cleanAt = this.#done.length;
    this.#cleanInMacro = false;
    this.#trim();
  }

  #trim(): boolean {
    const excess = this.#done.length - (this.limit ?? Infinity);
    if (excess <= 0) return false;
    this.#done.splice(0, excess);
    if (this.#cleanAt !== null) this.#cleanAt = this.#cleanAt >= excess ? this.#cleanAt - excess : null;
    return true;
  }

  /** Moves one entry from `from` to `to` or, with a sequence number, all that are `wanted`. */
  #travel(
    from: Entry[],
    to: Entry[],
    sequenceNr: number,
    wanted: (entry: Entry) => boolean,
    apply: (command: Command) => unknown,
  ): unknown {
    if (!Number.isInteger(sequenceNr)) {
      throw new CommandStackError(`A sequence number must be an integer, not ${describeValue(sequenceNr)}.`);
    }
    if (this.#macros.length > 0) return null;
    const before = from.length;
    let result: unknown = null;
    try {
      for (
        let entry = from.at(-1);
        entry && (sequenceNr === 0 ? from.length === before : wanted(entry));
        entry = from.at(-1)
      ) {
        const { command } = entry;
        for (const interrupt of this.beforeTravel) interrupt();
        result = this.#run(command, () => apply(command));
        from.pop();
        to.push(entry);
      }
    } finally {
      if (from.length !== before) {
        this.#trim();
        this.#updated();
      }
    }
    return result ?? null;
  }

  #run<Result>(command: Command, fn: () => Result): Result {
    this.#running = command;
    try {
      return fn();
    } finally {
      this.#running = null;
    }
  }

  #checkIdle(method: string): void {
    if (!this.#running) return;
    throw new CommandStackError(
      `${method}() was called while the command "${this.#running.name}" was running. ` +
        'To make several changes one step, push them inside macro().',
    );
  }

  #nextSequenceNr(): number {
    const manager = this.undoManager;
    this.#sequenceNr = Math.max(this.#sequenceNr, manager?.sequenceNr ?? 0) + 1;
    if (manager) manager.sequenceNr = this.#sequenceNr;
    return this.#sequenceNr;
  }

  #macroHasCommands(): boolean {
    return this.#macros.some((macro) => macro.commands.length > 0);
  }

  #nameOf(entries: readonly Entry[]): string {
    const name = this.#macros.length === 0 ? entries.at(-1)?.command.name : undefined;
    return name?.replaceAll('&', '') ?? '';
  }

  #updated(): void {
    this.fire('updated');
    this.undoManager?.fire('stackUpdated', this);
  }
}

/** One Undo and one Redo for an application with several documents, each with its own stack. */
export class UndoManager extends HasTraits.with({
  /** The stack that `undo` and `redo` act on. */
  activeStack: instanceTrait<CommandStack>(() => CommandStack, { deep: true }),
  /** The number of the latest command pushed or macro begun on any of this manager's stacks. */
  sequenceNr: intTrait(0, { minimum: 0 }),
  /** Fired with any of this manager's stacks, after it changes. */
  stackUpdated: eventTrait<CommandStack>(),
}) {
  /** Whether `undo` would do something. */
  get canUndo(): boolean {
    return this.activeStack?.canUndo ?? false;
  }

  /** Whether `redo` would do something. */
  get canRedo(): boolean {
    return this.activeStack?.canRedo ?? false;
  }

  /** The name of what `undo` would take back, or `''`. */
  get undoName(): string {
    return this.activeStack?.undoName ?? '';
  }

  /** The name of what `redo` would do again, or `''`. */
  get redoName(): string {
    return this.activeStack?.redoName ?? '';
  }

  /** Whether the active stack is clean. True when there is none. */
  get activeStackClean(): boolean {
    return this.activeStack?.clean ?? true;
  }

  /** Takes back the active stack's last step. */
  undo(): void {
    this.activeStack?.undo();
  }

  /** Does the active stack's last undone step again, and returns its result. */
  redo(): unknown {
    return this.activeStack?.redo() ?? null;
  }
}

function isCommand(value: unknown): boolean {
  const command = value as Partial<Command> | null | undefined;
  return typeof command?.do === 'function' && typeof command.undo === 'function';
}
