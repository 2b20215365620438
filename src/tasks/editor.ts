import { CommandStack } from '../commands/index.js';
import { anyTrait, eventTrait, instanceTrait, stringTrait, type OptionsOf } from '../traits/index.js';
import type { EditorAreaPane } from './editor-area-pane.js';
import { Part } from './panes.js';
import { unlessVetoed, type VetoableEvent } from './vetoable-event.js';

const Base = Part.with({
  /** What it edits. */
  obj: anyTrait(null),
  tooltip: stringTrait(),
  /** Its own history, which everything inside it uses. So does the rest of its window, while it is active. */
  commandStack: instanceTrait(CommandStack, { create: () => new CommandStack(), deep: true }),
  editorArea: anyTrait<EditorAreaPane | null>(null),
  /** Fired before `close` closes it, or its window closes. */
  closing: eventTrait<VetoableEvent>(),
  /** Fired after it has left its area. */
  closed: eventTrait(),
});

/** A document in a tab of an `EditorAreaPane`. */
export class Editor extends Base {
  #closing: Promise<boolean> | null = null;
  #stopFollowing: (() => void) | undefined;

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.observe('editorArea', ({ new: area }) => {
      this.#stopFollowing?.();
      this.#follow(area);
    });
    this.#follow(this.editorArea);
  }

  /** Whether it has unsaved changes. Set it to false after saving. */
  get dirty(): boolean {
    return !this.commandStack.clean;
  }

  set dirty(dirty: boolean) {
    this.commandStack.clean = !dirty;
  }

  get isActive(): boolean {
    return this.editorArea?.activeEditor === this;
  }

  /** Define it, and a person who closes the editor while it is dirty is offered to save. It should clear `dirty`. */
  save?(): unknown;

  /** Closes it, unless that is vetoed, and tells whether it is now closed. In a window, a dirty one asks first. */
  close({ force = false } = {}): Promise<boolean> {
    const remove = () => this.editorArea?.editors.includes(this) && this.editorArea.removeEditor(this);
    if (force) return unlessVetoed(() => undefined, remove);
    return (this.#closing ??= this.mayClose(remove).finally(() => (this.#closing = null)));
  }

  /** @internal */
  saveBeforeClosing(): unknown {
    return this.save?.();
  }

  /** @internal */
  mayClose(action?: () => unknown): Promise<boolean> {
    return unlessVetoed((event) => this.fire('closing', event), action);
  }

  #follow(area: EditorAreaPane | null): void {
    this.#stopFollowing = area?.observe('activeEditor', () => this.refreshGetters());
  }
}
