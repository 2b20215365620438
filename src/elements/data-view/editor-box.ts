import type { Spot } from '../../data-view/view/index.js';
import { create, setAttribute, setText } from '../shared/dom.js';
import { clamp } from '../shared/follow-drag.js';
import { internalsOf } from '../shared/internals.js';
import { px, type Parts } from './parts.js';
import type { Viewport } from './viewport.js';

/**
 * The box that a cell is edited in. In an editable view its text box has the focus all the time, unseen and empty
 * over the focused cell, because an input method composes only in a text box that had the focus before the first
 * key. Typing makes it visible. It belongs to no recycled row, so a draft outlives any scrolling.
 */
export class EditorBox {
  /** The element that has the focus while a cell is edited. */
  control: HTMLElement;
  readonly #message = create('div', 'reason', { id: 'reason', role: 'alert', part: 'editor-message' });
  #internals: ElementInternals | null = null;
  #reason = '';
  #idleMode = 'text';

  constructor(
    private readonly host: HTMLElement,
    private readonly parts: Parts,
    private readonly viewport: Viewport,
  ) {
    const { input, editor, scroller } = parts;
    this.control = Object.assign(input, { rows: 1, autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
    input.setAttribute('aria-controls', 'grid');
    input.toggleAttribute('data-idle', true);
    editor.append(this.#message);
    // A tap only chooses a cell, and should not raise the keyboard on the screen.
    scroller.addEventListener('pointerdown', ({ pointerType }) => {
      this.#idleMode = pointerType === 'touch' ? 'none' : 'text';
      if (!editor.matches('.open')) input.inputMode = this.#idleMode;
    });
  }

  /** @param custom What to show in place of the text box. */
  open(custom: HTMLElement | undefined): void {
    const { input, editor } = this.parts;
    this.control = custom ?? input;
    if (custom) input.after(custom);
    input.inputMode = 'text';
    input.toggleAttribute('data-idle', false);
    editor.classList.add('open');
    editor.classList.toggle('custom', custom !== undefined);
  }

  close(): void {
    const { input, editor } = this.parts;
    const [hadFocus, { control }] = [editor.matches(':focus-within'), this];
    this.refuse('');
    Object.assign(input, { value: '', rows: 1, inputMode: this.#idleMode });
    input.toggleAttribute('data-idle', true);
    editor.classList.remove('open', 'custom');
    this.control = input;
    if (hadFocus) this.host.focus();
    if (control !== input) control.remove();
  }

  /** Shows why a value was refused, and makes the view invalid until there is no reason. */
  refuse(reason: string): void {
    if (reason === this.#reason) return;
    this.#message.textContent = this.#reason = reason;
    (this.#internals ??= internalsOf(this.host)).setValidity({ customError: reason !== '' }, reason, this.control);
    setAttribute(this.control, 'aria-invalid', reason !== '' || null);
    setAttribute(this.control, 'aria-describedby', reason ? 'reason' : null);
  }

  /**
   * Lays the box over a cell. While that is scrolled away, the box waits unseen at the nearest edge.
   * @param note Says that the cell is not shown at all. The box then stays in sight.
   */
  place(spot: Spot, note = ''): void {
    const { viewport, parts } = this;
    const { left, top, width } = viewport.boxOf(spot);
    const [least, most] = viewport.spanOf(spot.columnPosition);
    const { x, y, rowHeight, headerHeight, footerHeight } = viewport;
    const isAway =
      top + rowHeight <= headerHeight || top >= y.viewport - footerHeight || left + width <= least || left >= most;
    const shownWidth = Math.min(width, x.viewport);
    const { style, classList } = parts.editor;
    classList.toggle('away', isAway && note === '');
    classList.toggle('low', top > y.viewport / 2);
    classList.toggle('far', left > x.viewport / 2);
    style.top = px(clamp(top, headerHeight, y.viewport - rowHeight));
    style.insetInlineStart = px(clamp(left, 0, x.viewport - shownWidth));
    style.width = px(shownWidth);
    setText(this.#message, this.#reason || note);
    if (classList.contains('open')) parts.input.rows = Math.min(4, parts.input.value.split('\n').length);
  }
}
