/**
 * Editing goes through `execCommand`, the one way for a script to edit as a person does: it keeps to `maxlength`,
 * holds half a number, can be undone, and has `change` fire on leaving.
 */

import { isTextBox, type TextBox } from '../dom/state.js';
import { viewOf } from '../dom/tree.js';

const COMMANDS = {
  insertText: 'insertText',
  insertFromPaste: 'insertText',
  insertLineBreak: 'insertLineBreak',
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
  deleteByCut: 'delete',
  historyUndo: 'undo',
  historyRedo: 'redo',
};

export const isEditable = (element: HTMLElement) =>
  isTextBox(element) ? !element.readOnly : element.isContentEditable;

export function edit(element: HTMLElement, inputType: keyof typeof COMMANDS, data?: string): void {
  if (!isEditable(element)) return;
  const init = { inputType, data, bubbles: true, cancelable: true, composed: true };
  if (!element.dispatchEvent(new (viewOf(element).InputEvent)('beforeinput', init))) return;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing replaces it.
  element.ownerDocument.execCommand(COMMANDS[inputType], false, data);
}

export function selectedText(element: HTMLElement): string {
  if (!isTextBox(element) || element.selectionStart === null) return String(viewOf(element).getSelection());
  return element.value.slice(element.selectionStart, element.selectionEnd ?? undefined);
}

export function selectAll(element: HTMLElement): void {
  if (isTextBox(element)) element.select();
  else if (element.isContentEditable) viewOf(element).getSelection()?.selectAllChildren(element);
}

export function caretToEnd(element: HTMLElement): void {
  if (element.isContentEditable) {
    selectAll(element);
    viewOf(element).getSelection()?.collapseToEnd();
  }
  if (!isTextBox(element)) return;
  const { value } = element;
  if (element.selectionStart !== null) element.setSelectionRange(value.length, value.length);
  // A number or an address has no selection to set, but a new value puts the caret after it.
  else if (value) for (const each of ['', value]) element.value = each;
}

/** Puts the caret where a press did, or with a `count` of 2 selects the word there. */
export function caretToPoint(box: TextBox, x: number, y: number, count: number): void {
  const root = box.getRootNode();
  const shadowRoots = 'host' in root ? [root as ShadowRoot] : [];
  const caret = (box.ownerDocument as Partial<Document>).caretPositionFromPoint?.(x, y, { shadowRoots });
  const { value } = box;
  const at = caret?.offsetNode === box ? caret.offset : value.length;
  if (box.selectionStart === null) (count === 2 ? selectAll : caretToEnd)(box);
  else if (count !== 2) box.setSelectionRange(at, at);
  else {
    const word = new Intl.Segmenter([], { granularity: 'word' })
      .segment(value)
      .containing(Math.min(at, value.length - 1));
    if (word) box.setSelectionRange(word.index, word.index + word.segment.length);
  }
}

/** Left, Right, Home and End. With `isExtending`, they select. */
export function moveCaret(element: HTMLElement, key: string, isExtending: boolean): void {
  if (!/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) return;
  const [isBack, isToEdge] = [key === 'ArrowLeft' || key === 'Home', !key.startsWith('Arrow')];
  if (!isTextBox(element) || element.selectionStart === null) {
    const selection = viewOf(element).getSelection();
    selection?.modify(
      isExtending ? 'extend' : 'move',
      isBack ? 'backward' : 'forward',
      isToEdge ? 'lineboundary' : 'character',
    );
    return;
  }
  const { value, selectionStart: start, selectionDirection } = element;
  const end = element.selectionEnd ?? start;
  const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
  const [behind, ahead] = isToEdge ? [/[^\n]*$/, /^[^\n]*/] : [/.?$/su, /^.?/su];
  const passed = (isBack ? behind.exec(value.slice(0, caret)) : ahead.exec(value.slice(caret)))?.[0] ?? '';
  let to = caret + (isBack ? -passed.length : passed.length);
  if (!isExtending && !isToEdge && start < end) to = isBack ? start : end;
  const from = isExtending ? anchor : to;
  element.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward');
}
