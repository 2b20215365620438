import type { CommandStack } from '../../commands/index.js';
import { KeySpec } from '../../traits/index.js';

const UNDO = [new KeySpec('z', 'control'), new KeySpec('z', 'meta')];
const REDO = [new KeySpec('z', 'control', 'shift'), new KeySpec('z', 'meta', 'shift'), new KeySpec('y', 'control')];

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Whether the press is in a control that has an undo history of its own. */
export const isEditingText = (event: Event): boolean => isTextControl(event.composedPath()[0]);

export function isTextControl(target: EventTarget | undefined): boolean {
  if (target instanceof HTMLInputElement) return !target.readOnly && !NOT_TEXT.test(target.type);
  if (target instanceof HTMLTextAreaElement) return !target.readOnly;
  return target instanceof HTMLElement && target.isContentEditable;
}

/** Whether a key press asks to undo, to redo, or neither. */
export function undoRequest(event: KeyboardEvent): 'undo' | 'redo' | null {
  if (UNDO.some((key) => key.match(event))) return 'undo';
  return REDO.some((key) => key.match(event)) ? 'redo' : null;
}

/**
 * Undoes or redoes if `event` asks to. It cancels the event, so that of several nested elements only
 * the innermost acts.
 */
export function handleUndoKeys(event: KeyboardEvent, getStack: () => CommandStack | undefined): void {
  const request = event.defaultPrevented || event.isComposing ? null : undoRequest(event);
  if (!request || isEditingText(event)) return;
  event.preventDefault();
  getStack()?.[request]();
}
