import type { CommandStack } from '../../commands/index.js';
import { KeySpec } from '../../traits/index.js';
import { isEditingText, isTaken } from './keys.js';

const UNDO = [new KeySpec('z', 'control'), new KeySpec('z', 'meta')];
const REDO = [new KeySpec('z', 'control', 'shift'), new KeySpec('z', 'meta', 'shift'), new KeySpec('y', 'control')];

/** Whether a key press asks to undo, to redo, or neither. */
export function undoRequest(event: KeyboardEvent): 'undo' | 'redo' | null {
  if (UNDO.some((key) => key.match(event))) return 'undo';
  return REDO.some((key) => key.match(event)) ? 'redo' : null;
}

/**
 * Undoes or redoes if `event` asks to. It cancels the event, so that of several nested elements only
 * the innermost acts. A text control keeps the keys for its own history, unless `inText` is set.
 */
export function handleUndoKeys(
  event: KeyboardEvent,
  getStack: () => CommandStack | undefined,
  { inText = false } = {},
): void {
  const request = isTaken(event) ? null : undoRequest(event);
  if (!request || (!inText && isEditingText(event))) return;
  event.preventDefault();
  getStack()?.[request]();
}
