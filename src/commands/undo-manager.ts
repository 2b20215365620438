import { eventTrait, HasTraits, instanceTrait, intTrait } from '../traits/index.js';
import { CommandStack } from './command-stack.js';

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
