import { anyTrait, HasTraits, stringTrait } from '../traits/index.js';

/** What a stack needs of a command. Extend `AbstractCommand`, or write an object of this shape. */
export interface Command {
  /** What menus show after "Undo". An `&` marks a mnemonic, and the stack's names leave it out. */
  readonly name: string;
  do(): unknown;
  undo(): void;
  /** The default is `do`. */
  redo?(): unknown;
  merge?(other: Command): boolean;
  /**
   * Read after `do`: whether it changed nothing, so that the stack is to stay as it was.
   * @internal
   */
  readonly leavesNoStep?: boolean;
}

/**
 * One undoable change.
 *
 * @example
 * class Append extends AbstractCommand {
 *   constructor(readonly list: string[], readonly item: string) {
 *     super({ name: 'Append' });
 *   }
 *   do() { this.list.push(this.item); }
 *   undo() { this.list.pop(); }
 * }
 */
export abstract class AbstractCommand
  extends HasTraits.with({
    /** What menus show after "Undo". An `&` marks a mnemonic, and the stack's names leave it out. */
    name: stringTrait(),
    /** Whatever the command acts on or with. */
    data: anyTrait(null),
  })
  implements Command
{
  /** Makes the change, once, and keeps what `undo` will need. If it throws, it must have changed nothing. */
  abstract do(): unknown;

  /** Takes the change back. */
  abstract undo(): void;

  /** Makes the change again after an undo. The default is `do`. */
  redo(): unknown {
    return this.do();
  }

  /**
   * Offered the next command, which has just been done. Return true after absorbing it, so that
   * undoing or redoing this command alone has the effect of both.
   */
  merge(other: Command): boolean;
  merge(): boolean {
    return false;
  }
}
