import { UndoManager } from '../../commands/index.js';
import { instanceTrait } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import type { EnableKeyEvent } from '../events/events.js';
import type { EnableWindow } from '../window/enable-window.js';
import { keyListTrait } from './key-list.js';

/** The base of a tool that undoes and redoes. */
export class BaseUndoTool extends BaseTool.with({
  /** With `null`, the tool acts on a window's stack. */
  undoManager: instanceTrait(UndoManager),
}) {
  /** @param window Whose stack to act on. The default is the component's. */
  undo(window?: EnableWindow | null): void {
    (this.undoManager ?? (window ?? this.component?.window)?.commandStack)?.undo();
  }

  redo(window?: EnableWindow | null): void {
    (this.undoManager ?? (window ?? this.component?.window)?.commandStack)?.redo();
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
    this[request](event.window);
  }
}
