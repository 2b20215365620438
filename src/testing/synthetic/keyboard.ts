import { isInput, isTextBox, topModal } from '../dom/state.js';
import { describeElement, elementsIn, focusedIn, isTag, viewOf } from '../dom/tree.js';
import { codeOf, isCharacter } from '../keys.js';
import { chooseByKey, enterTime, moveAmongRadios, stepByKey, submitImplicitly } from './controls.js';
import { commitText, tabFrom } from './focus.js';
import { edit, isEditable, moveCaret, selectAll, selectedText } from './text-editing.js';

const BUTTONS = 'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])';

const focused = () => focusedIn(document) ?? document.body;

/** The popovers that Escape or a click outside closes, innermost last. */
export function lightPopovers(page: Document): HTMLElement[] {
  return elementsIn(page).filter((each) => each.popover && each.popover !== 'manual' && each.matches(':popover-open'));
}

function escape(page: Document): void {
  const popover = lightPopovers(page).at(-1);
  const modal = topModal(page);
  if (popover) popover.hidePopover();
  else if (modal && modal.getAttribute('closedby') !== 'none') {
    if (modal.dispatchEvent(new Event('cancel', { cancelable: true }))) modal.close();
  }
}

/** Sends key events to the focused element, and does what the browser would for those that are not cancelled. */
export class Keyboard {
  readonly #held = new Set<string>();
  /** What Space went down on, which it presses on coming up. */
  #armed: HTMLElement | null = null;
  /** The characters typed into a control that reads several together, since it took the focus. */
  readonly #typed = new WeakMap<HTMLElement, string>();
  /** Stands in for the system's clipboard, by type. */
  #clipboard = new Map<string, string>();

  get modifiers() {
    const held = this.#held;
    return {
      altKey: held.has('Alt'),
      ctrlKey: held.has('Control'),
      shiftKey: held.has('Shift'),
      metaKey: held.has('Meta'),
    };
  }

  async down(key: string): Promise<void> {
    this.#held.add(key);
    if (!this.#send('keydown', key)) return;
    // After a real event, the microtasks of its listeners run before the browser acts.
    await Promise.resolve();
    const { ctrlKey, metaKey, altKey, shiftKey } = this.modifiers;
    const target = focused();
    if (key === 'Escape') escape(target.ownerDocument);
    else if (ctrlKey || metaKey) this.#shortcut(target, key.toLowerCase(), shiftKey);
    else if (altKey) return;
    else if (key === 'Tab') tabFrom(target, shiftKey);
    else if (key !== 'Enter' && !isCharacter(key)) this.#navigate(target, key, shiftKey);
    else if (!this.#send('keypress', key)) return;
    else if (key === 'Enter') this.#enter(target);
    else this.#type(target, key);
  }

  up(key: string): void {
    this.#held.delete(key);
    const isAllowed = this.#send('keyup', key);
    if (key !== ' ') return;
    if (isAllowed && this.#armed === focused()) this.#armed.click();
    this.#armed = null;
  }

  #send(type: string, key: string): boolean {
    const target = focused();
    const view = viewOf(target);
    const init = { key, code: codeOf(key), view, bubbles: true, cancelable: true, composed: true, ...this.modifiers };
    return target.dispatchEvent(new view.KeyboardEvent(type, init));
  }

  #enter(target: HTMLElement): void {
    if (target.matches(`${BUTTONS}, a[href]`)) target.click();
    else if (!isTag(target, 'input')) edit(target, 'insertLineBreak');
    else {
      if (isTextBox(target)) commitText(target);
      submitImplicitly(target);
    }
  }

  #type(target: HTMLElement, character: string): void {
    if (character === ' ' && (target.matches(BUTTONS) || isInput(target, 'checkbox', 'radio'))) this.#armed = target;
    else if (isTag(target, 'select')) chooseByKey(target, character, this.#remember(target, character));
    else if (isInput(target, 'time')) {
      if (isEditable(target)) enterTime(target, this.#remember(target, character));
    } else if (isInput(target, 'date', 'datetime-local', 'month', 'week')) {
      throw new TypeError(`Synthetic keys cannot fill in a date, as in ${describeElement(target)}. Use a real driver.`);
    } else edit(target, 'insertText', character);
  }

  #remember(target: HTMLElement, character: string): string {
    if (!this.#typed.has(target)) target.addEventListener('blur', () => this.#typed.delete(target), { once: true });
    const typed = (this.#typed.get(target) ?? '') + character;
    this.#typed.set(target, typed);
    return typed;
  }

  #navigate(target: HTMLElement, key: string, isShifted: boolean): void {
    if (key !== 'Shift') this.#typed.delete(target);
    if (isTag(target, 'select')) chooseByKey(target, key, '');
    else if (isInput(target, 'radio')) moveAmongRadios(target, key);
    else if (isInput(target, 'range') || (/^Arrow(Up|Down)/.test(key) && isInput(target, 'number')))
      stepByKey(target, key);
    else if (key === 'Backspace') edit(target, 'deleteContentBackward');
    else if (key === 'Delete') edit(target, 'deleteContentForward');
    else if (isTextBox(target) || target.isContentEditable) moveCaret(target, key, isShifted);
  }

  #shortcut(target: HTMLElement, key: string, isShifted: boolean): void {
    if (key === 'a') selectAll(target);
    else if (key === 'z' || key === 'y') edit(target, key === 'y' || isShifted ? 'historyRedo' : 'historyUndo');
    else if (key === 'c' || key === 'x') this.#copy(target, key === 'x' ? 'cut' : 'copy');
    else if (key === 'v' && this.#sendClipboard(target, 'paste', this.#clipboard).isAllowed) {
      edit(target, 'insertFromPaste', this.#clipboard.get('text/plain') ?? '');
    }
  }

  #copy(target: HTMLElement, type: 'cut' | 'copy'): void {
    const { isAllowed, data } = this.#sendClipboard(target, type, new Map());
    const text = selectedText(target);
    if (!isAllowed) this.#clipboard = new Map(data.types.map((each) => [each, data.getData(each)]));
    else if (text) {
      this.#clipboard = new Map([['text/plain', text]]);
      if (type === 'cut') edit(target, 'deleteByCut');
    }
  }

  #sendClipboard(target: HTMLElement, type: string, contents: ReadonlyMap<string, string>) {
    const view = viewOf(target);
    const data = new view.DataTransfer();
    for (const [format, text] of contents) data.setData(format, text);
    const event = new view.ClipboardEvent(type, { bubbles: true, cancelable: true, composed: true });
    // Firefox ignores the constructor's `clipboardData`.
    Object.defineProperty(event, 'clipboardData', { value: data });
    return { isAllowed: target.dispatchEvent(event), data };
  }
}
