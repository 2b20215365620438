import { UndoManager } from '../../commands/index.js';
import { instanceTrait } from '../../traits/index.js';
import type { EnableKeyEvent } from '../events.js';
import { BaseTool } from './base-tool.js';
import { keyListTrait } from './key-list.js';

/** The base of a tool that undoes and redoes. */
export class BaseUndoTool extends BaseTool.with({
  /** With `null`, the tool acts on the stack of its component's window. */
  undoManager: instanceTrait(UndoManager),
}) {
  undo(): void {
    (this.undoManager ?? this.component?.window?.commandStack)?.undo();
  }

  redo(): void {
    (this.undoManager ?? this.component?.window?.commandStack)?.redo();
  }
}

/** Undoes and redoes on keys. A canvas has the usual keys already, so this is for others or for a manager. */
export class UndoTool extends BaseUndoTool.with({
  undoKeys: keyListTrait('Ctrl+Z', 'Meta+Z'),
  redoKeys: keyListTrait('Ctrl+Shift+Z', 'Meta+Shift+Z'),
}) {
  override normalKeyPressed(event: EnableKeyEvent): void {
    const request = (['undo', 'redo'] as const).find((name) => this[`${name}Keys`].some((key) => key.match(event)));
    if (!request) return;
    event.handled = true;
    this[request]();
  }
}
