import type { ReactiveController } from 'lit';
import { dataViewLabels, type CellEdit, type ValueChoice } from '../../../data-view/index.js';
import { KeySpec } from '../../../traits/index.js';
import { create, setAttribute } from '../../shared/dom.js';
import { clamp } from '../../shared/follow-drag.js';
import type { Grid } from '../grid.js';
import { isComposing } from '../keyboard.js';
import { px } from '../parts.js';
import type { CellContext, CellEditor } from '../types.js';
import { toColumnIndex } from '../view/column-layout.js';
import type { Spot } from '../viewport.js';
import { adoptStyles } from './adopt-styles.js';
import { editorStyles } from './editor-styles.js';
import { clearSelection, pasteText } from './range-edits.js';
import { pushEdits } from './undoable-edit.js';

interface Draft {
  readonly column: number;
  /** `null` for the text box. */
  readonly editor: CellEditor | null;
  /** What the text box began with, if that was the cell's own text. */
  readonly original: string | null;
}

const SAVE_KEYS = [new KeySpec('s', 'command'), new KeySpec('s', 'command', 'shift')];

function choiceEditor(choices: readonly ValueChoice[], current: unknown): CellEditor {
  const element = create('select', 'choices', {}, ...choices.map(({ text }) => new Option(text)));
  element.selectedIndex = choices.findIndex(({ value }) => Object.is(value, current));
  return { element, getValue: () => (element.selectedIndex < 0 ? current : choices[element.selectedIndex]?.value) };
}

/**
 * The cell editor. In an editable view the text box has the focus all the time, unseen and empty over the
 * focused cell, because an input method composes only in a text box that had the focus before the first key.
 * Typing makes it visible. It belongs to no recycled row, so a draft outlives any scrolling.
 */
export class Editing implements ReactiveController {
  #draft: Draft | null = null;
  #outside: AbortController | null = null;
  #idleMode = 'text';
  readonly #reason = create('div', 'reason', { id: 'reason', role: 'alert', part: 'editor-message' });
  readonly #internals: ElementInternals;

  constructor(private readonly grid: Grid) {
    const { input, editor } = grid.parts;
    grid.host.addController(this);
    this.#internals = grid.host.attachInternals();
    adoptStyles(grid, editorStyles);
    Object.assign(input, { rows: 1, autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
    input.setAttribute('aria-controls', 'grid');
    editor.append(this.#reason);
    // A tap only chooses a cell, and should not raise the keyboard on the screen.
    grid.parts.scroller.addEventListener('pointerdown', ({ pointerType }) => {
      this.#idleMode = pointerType === 'touch' ? 'none' : 'text';
      if (!this.#draft) input.inputMode = this.#idleMode;
    });
    input.addEventListener('compositionstart', () => this.#onTyping());
    editor.addEventListener('input', (event) => {
      // To the page, the value has not changed until it is committed.
      event.stopPropagation();
      if (event.target === input) this.#onTyping();
    });
    grid.host.addEventListener('invalid', () => this.#reveal());
    editor.addEventListener('keydown', (event) => this.#onKey(event));
    editor.addEventListener('focusout', ({ relatedTarget }) => {
      // When another window takes the focus, the editor is still this page's active element.
      const next = relatedTarget ?? grid.host.shadowRoot?.activeElement;
      if (!(next instanceof Node && editor.contains(next))) this.commit();
    });
  }

  get isOpen(): boolean {
    return this.#draft !== null;
  }

  /** The element that has the focus while a cell is edited. */
  get control(): HTMLElement {
    return this.#draft?.editor?.element ?? this.grid.parts.input;
  }

  hostConnected(): void {
    this.#watchOutside();
  }

  hostDisconnected(): void {
    this.#outside?.abort();
  }

  /** The cell at a spot, if the person may change it. */
  #cellAt({ position, columnPosition }: Spot): CellContext | null {
    const { view, isDisabled } = this.grid;
    const number = view.columns.order[columnPosition];
    if (isDisabled || position < 0 || number === undefined) return null;
    const { model } = view;
    const [row, column] = [view.rowAt(position), toColumnIndex(number)];
    const valueType = model.getValueType(row, column);
    return valueType.canEdit(model, row, column) ? { model, row, column, valueType } : null;
  }

  /** Opens an editor on the focused cell, and tells whether it could. */
  open(isTyped = false): boolean {
    const { view, host, parts, selecting } = this.grid;
    const spot = selecting.cursor;
    const cell = this.#cellAt(spot);
    if (!cell || this.#draft) return false;
    const { model, row, column, valueType } = cell;
    let editor = host.cellEditor?.(cell, () => this.commit()) ?? null;
    if (!editor && !valueType.hasEditorValue(model, row, column)) return false;
    const choices = editor || isTyped ? null : valueType.getChoices(model, row, column);
    if (choices) editor = choiceEditor(choices, valueType.getEditorValue(model, row, column));
    if (editor || !isTyped) parts.input.value = editor ? '' : valueType.getFullText(model, row, column);

    view.marks.edited = view.tree.placeAt(spot.position);
    this.#draft = { column: column[0] ?? -1, editor, original: isTyped ? null : parts.input.value };
    if (editor) parts.input.after(editor.element);
    if (!editor || choices) this.control.ariaLabel = model.getValueType([], column).getText(model, [], column);
    parts.input.inputMode = 'text';
    parts.editor.classList.add('open');
    parts.editor.classList.toggle('custom', editor !== null);
    this.#watchOutside();
    this.grid.viewport.reveal(spot);
    this.control.focus({ preventScroll: true });
    return true;
  }

  /** Flips the check box of a cell, and tells whether it has one. */
  toggle(spot: Spot): boolean {
    const cell = this.#cellAt(spot);
    if (!cell?.valueType.hasCheckState(cell.model, cell.row, cell.column)) return false;
    const { model, row, column, valueType } = cell;
    const checkState = valueType.getCheckState(model, row, column) === 'checked' ? 'unchecked' : 'checked';
    this.grid.attempt(() => pushEdits(this.grid, [{ row, column, checkState }], dataViewLabels.edit));
    return true;
  }

  /** Enters the draft, if there is one. False if it was refused: the editor then stays open with the reason. */
  commit(): boolean {
    const draft = this.#draft;
    const { view, parts } = this.grid;
    if (!draft || !view.marks.edited) return true;
    // A listener of the change may move the focus, which would commit again.
    this.#draft = null;
    try {
      const cell = { row: view.rowOf(view.marks.edited), column: toColumnIndex(draft.column) };
      const edit: CellEdit = draft.editor
        ? { ...cell, value: draft.editor.getValue() }
        : { ...cell, text: parts.input.value };
      if (draft.editor || parts.input.value !== draft.original) pushEdits(this.grid, [edit], dataViewLabels.edit);
    } catch (error) {
      this.#draft = draft;
      const reason = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      this.#explain((reason instanceof Error && reason.message) || String(reason));
      this.#reveal();
      return false;
    }
    this.#close(draft);
    return true;
  }

  /** Takes the person back to a draft that was refused. */
  returnToDraft(): void {
    this.#reveal();
    this.control.focus();
  }

  paste(text: string): void {
    pasteText(this.grid, text);
  }

  clear(name = dataViewLabels.clear): void {
    clearSelection(this.grid, name);
  }

  cancel(): void {
    if (this.#draft) this.#close(this.#draft);
  }

  /** Lays the editor over its cell. While the cell is scrolled away, it waits unseen at the nearest edge. */
  place(): void {
    const { viewport, parts, view } = this.grid;
    if (!view.marks.edited) this.cancel();
    const spot = this.#spot();
    const { left, top, width } = viewport.boxOf(spot);
    const least = spot.columnPosition < view.columns.frozen ? 0 : view.columns.offsetOf(view.columns.frozen);
    const { x, y, rowHeight, headerHeight } = viewport;
    const isAway = top + rowHeight <= headerHeight || top >= y.viewport || left + width <= least || left >= x.viewport;
    const shownWidth = Math.min(width, x.viewport);
    const { style, classList } = parts.editor;
    classList.toggle('away', isAway);
    classList.toggle('low', top > y.viewport / 2);
    classList.toggle('far', left > x.viewport / 2);
    style.top = px(clamp(top, headerHeight, y.viewport - rowHeight));
    style.insetInlineStart = px(clamp(left, 0, x.viewport - shownWidth));
    style.width = px(shownWidth);
    if (this.#draft) parts.input.rows = Math.min(4, parts.input.value.split('\n').length);
  }

  #spot(): Spot {
    const { view, selecting } = this.grid;
    if (!this.#draft || !view.marks.edited) return selecting.cursor;
    return {
      position: view.tree.positionOf(view.marks.edited),
      columnPosition: view.columns.order.indexOf(this.#draft.column),
    };
  }

  #reveal(): void {
    this.grid.viewport.reveal(this.#spot());
  }

  #onTyping(): void {
    const { input } = this.grid.parts;
    if (this.#draft) {
      this.#explain('');
      this.#reveal();
    } else if (!this.grid.attempt(() => this.open(true))) input.value = '';
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey, altKey } = event;
    // Save must see the value, whether it is clicked or typed, and must not go ahead without it.
    if (SAVE_KEYS.some((keys) => keys.match(event)) && !this.commit()) event.preventDefault();
    if (!this.#draft || isComposing(event) || event.defaultPrevented || !['Enter', 'Tab', 'Escape'].includes(key))
      return;
    event.preventDefault();
    event.stopPropagation();
    const { input } = this.grid.parts;
    const { position, columnPosition } = this.#spot();
    const step = shiftKey ? -1 : 1;
    if (key === 'Escape') this.cancel();
    else if (key === 'Enter' && altKey && this.control === input) {
      input.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
      this.#reveal();
    } else if (this.commit()) {
      const across = { position, columnPosition: Math.max(this.grid.selecting.firstColumn, columnPosition + step) };
      this.grid.selecting.moveTo(
        key === 'Tab' ? across : { position: Math.max(0, position + step), columnPosition },
        'replace',
      );
    }
  }

  #explain(reason: string): void {
    this.#reason.textContent = reason;
    this.#internals.setValidity({ customError: reason !== '' }, reason, this.control);
    setAttribute(this.control, 'aria-invalid', reason !== '' || null);
    setAttribute(this.control, 'aria-describedby', reason ? 'reason' : null);
  }

  #close({ editor }: Draft): void {
    const { parts, view } = this.grid;
    const hadFocus = parts.editor.matches(':focus-within');
    this.#draft = view.marks.edited = null;
    this.#outside?.abort();
    this.#explain('');
    parts.input.value = '';
    parts.input.rows = 1;
    parts.input.inputMode = this.#idleMode;
    parts.editor.classList.remove('open', 'custom');
    if (hadFocus) this.grid.focus();
    editor?.element.remove();
    this.grid.update();
  }

  /** A tool bar's button may act without taking the focus, and must still see the value. */
  #watchOutside(): void {
    const { host } = this.grid;
    this.#outside?.abort();
    if (!this.#draft) return;
    this.#outside = new AbortController();
    const commit = (event: Event) => event.composedPath().includes(host) || this.commit();
    host.ownerDocument.addEventListener('pointerdown', commit, { capture: true, signal: this.#outside.signal });
  }
}
