import type { ReactiveController } from 'lit';
import {
  DataViewSetError,
  dataViewLabels,
  type CellEdit,
  type RowIndex,
  type ValueChoice,
} from '../../data-view/index.js';
import {
  CellMark,
  toColumnIndex,
  type Mark,
  type Place,
  type Selecting,
  type Spot,
  type ViewListener,
  type ViewModel,
} from '../../data-view/view/index.js';
import { describeValue, KeySpec } from '../../traits/index.js';
import { create } from '../shared/dom.js';
import { noteDraft } from '../shared/drafts.js';
import { clamp } from '../shared/follow-drag.js';
import { isTaken, keyOf } from '../shared/keys.js';
import { isNode, listenAround } from '../shared/place.js';
import { EditorBox } from './editor-box.js';
import type { Edits } from './edits.js';
import type { Host } from './host.js';
import type { Notices } from './notices.js';
import { gridHasFocus, type Parts } from './parts.js';
import type { CellEditor } from './types.js';
import type { Viewport } from './viewport.js';

interface EditingNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly viewport: Viewport;
  readonly edits: Pick<Edits, 'cellAt' | 'push'>;
  readonly notices: Notices;
}

interface Draft {
  /** The record, which a filter may hide. `null` once the view has another model. */
  record: CellMark | null;
  /** Where it shows, and the column. */
  readonly mark: Mark;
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

/** A draft, from its first key until it is entered, cancelled, or reported lost. It belongs to a record. */
export class Editing implements ReactiveController, ViewListener {
  #draft: Draft | null = null;
  #outside: AbortController | null = null;
  /** What the person is typing has lost its cell, so the rest of it must go nowhere. */
  #isDeaf = false;
  readonly #box: EditorBox;

  constructor(private readonly needs: EditingNeeds) {
    const { host, parts, view, viewport, selecting } = needs;
    const { input, editor } = parts;
    this.#box = new EditorBox(host, parts, viewport);
    host.addController(this);
    view.listeners.push(this);
    input.addEventListener('compositionstart', () => this.#onTyping());
    editor.addEventListener('input', (event) => {
      // To the page, the value has not changed until it is committed.
      event.stopPropagation();
      if (event.target === input) this.#onTyping();
    });
    host.addEventListener('invalid', () => this.#reveal());
    editor.addEventListener('keydown', (event) => this.#onKey(event));
    editor.addEventListener('focusin', ({ relatedTarget }) => {
      if (editor.contains(relatedTarget as Node | null)) return;
      // Coming in, the person sees where the cursor is.
      selecting.isAdrift = false;
      this.listen();
    });
    editor.addEventListener('focusout', ({ relatedTarget }) => {
      // When another window takes the focus, the editor is still this page's active element.
      const next = relatedTarget ?? host.shadowRoot?.activeElement;
      if (!(isNode(next) && editor.contains(next))) this.commit();
    });
  }

  get isOpen(): boolean {
    return this.#draft !== null;
  }

  /** The element that has the focus in an editable view. */
  get control(): HTMLElement {
    return this.#box.control;
  }

  /** The row that is being edited. */
  get row(): Place | null {
    return this.#draft?.mark.place ?? null;
  }

  hostConnected(): void {
    this.#watchOutside();
  }

  hostDisconnected(): void {
    this.#outside?.abort();
  }

  /** Not at each change, since a record that is taken out may be put straight back. */
  hostUpdate(): void {
    const { host, view } = this.needs;
    const draft = this.#draft;
    const row = draft && this.#rowOf(draft);
    if (!draft || !row) return;
    draft.mark.place = view.placeNow(row);
    if (!host.editable && !this.commit()) this.#lose(draft);
  }

  didReset(): void {
    if (this.#draft) this.#draft.record = null;
  }

  /** Opens an editor on the focused cell, and tells whether it could. */
  open(isTyped = false): boolean {
    const { view, host, parts, selecting, edits, viewport } = this.needs;
    const spot = selecting.cursor;
    const cell = edits.cellAt(spot);
    if (!cell || this.#draft) return false;
    const { model, row, column, valueType } = cell;
    let editor = host.cellEditor?.(cell, () => this.commit()) ?? null;
    if (!editor && !valueType.hasEditorValue(model, row, column)) return false;
    const choices = editor || isTyped ? null : valueType.getChoices(model, row, column);
    if (choices) editor = choiceEditor(choices, valueType.getEditorValue(model, row, column));
    if (editor || !isTyped) parts.input.value = editor ? '' : valueType.getFullText(model, row, column);

    view.watchColumns();
    const original = isTyped ? null : parts.input.value;
    this.#draft = { record: new CellMark(model, row, column), mark: view.mark(spot), editor, original };
    this.listen();
    selecting.moveTo(spot, 'none');
    this.#box.open(editor?.element);
    if (!editor || choices) this.control.ariaLabel = view.headingOf(column[0] ?? -1);
    this.#watchOutside();
    viewport.reveal(spot);
    this.control.focus({ preventScroll: true });
    return true;
  }

  /** Enters the draft, if there is one. False if it was refused: the editor then stays open with the reason. */
  commit(): boolean {
    const { parts, view, edits } = this.needs;
    const draft = this.#draft;
    const row = draft && this.#rowOf(draft);
    if (!draft || !row) return !draft;
    // A listener of the change may move the focus, which would commit again.
    this.#draft = null;
    try {
      if (view.model.getRowState(row) !== 'ready') throw new DataViewSetError(dataViewLabels.notLoaded);
      const cell = { row, column: toColumnIndex(draft.mark.column ?? 0) };
      const edit: CellEdit = draft.editor
        ? { ...cell, value: draft.editor.getValue() }
        : { ...cell, text: parts.input.value };
      edits.push(this.#isChanged(draft) ? [edit] : [], undefined, () => this.#close(draft));
    } catch (error) {
      this.#draft = draft;
      const reason = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      this.#box.refuse((reason instanceof Error && reason.message) || String(reason));
      this.#reveal();
      return false;
    }
    return true;
  }

  /** Takes the person back to a draft that was refused. */
  returnToDraft(): void {
    this.#reveal();
    this.control.focus();
  }

  /** Has what is typed from now on go nowhere, until the person chooses a cell. */
  deafen(): void {
    this.#isDeaf = true;
  }

  listen(): void {
    this.#isDeaf = false;
  }

  /** Whether a key is part of a word that goes nowhere. Enter and Escape are its end, and a move begins afresh. */
  swallows({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { selecting, notices } = this.needs;
    if (!this.#isDeaf && selecting.isAdrift && this.needs.host.editable && (key === 'Enter' || key === 'F2')) {
      selecting.isAdrift = false;
      notices.report(new DataViewSetError(dataViewLabels.cursorLost));
      return true;
    }
    if (!this.#isDeaf) return false;
    const isEnd = key === 'Enter' || key === 'Escape';
    if (isEnd || /^(Arrow|Page|Home|End|F2$)/.test(key)) this.listen();
    if (isEnd) selecting.isAdrift = false;
    return isEnd || /^( |Backspace|Delete)$/.test(key) || ((ctrlKey || metaKey) && /^[vx]$/i.test(key));
  }

  /** Lays the editor over its cell. */
  place(): void {
    const { view, selecting } = this.needs;
    const draft = this.#draft;
    const spot = draft && view.spotOf(draft.mark);
    this.#box.place(spot ?? selecting.cursor, draft && !spot ? dataViewLabels.draftHidden : '');
  }

  /** The row of a draft. If its cell is gone, the person is told and there is no draft any more. */
  #rowOf(draft: Draft): RowIndex | null {
    const { column } = draft.mark;
    const isThere = typeof column === 'number' && this.needs.view.model.isColumnValid(toColumnIndex(column));
    const row = (isThere && draft.record?.locate()) || null;
    if (!row) this.#lose(draft);
    return row;
  }

  #isChanged({ editor, original }: Draft): boolean {
    return editor !== null || this.needs.parts.input.value !== original;
  }

  #lose(draft: Draft): void {
    const { parts, notices, selecting } = this.needs;
    const [isChanged, text] = [this.#isChanged(draft), draft.editor ? '' : describeValue(parts.input.value)];
    this.#close(draft);
    selecting.isAdrift = true;
    if (gridHasFocus(parts)) this.deafen();
    notices.report(new DataViewSetError(isChanged ? dataViewLabels.draftLost(text) : dataViewLabels.cursorLost));
  }

  #reveal(): void {
    const { view, viewport, selecting } = this.needs;
    const spot = this.#draft ? view.spotOf(this.#draft.mark) : selecting.cursor;
    viewport.reveal(spot ?? {});
  }

  #onTyping(): void {
    const { parts, notices, selecting } = this.needs;
    if (this.#draft) {
      this.#box.refuse('');
      this.#reveal();
      return;
    }
    if (selecting.isAdrift && !this.#isDeaf) {
      this.deafen();
      notices.report(new DataViewSetError(dataViewLabels.cursorLost));
    }
    if (this.#isDeaf || !notices.attempt(() => this.open(true))) parts.input.value = '';
  }

  #onKey(event: KeyboardEvent): void {
    const [key, { shiftKey, altKey }] = [keyOf(event), event];
    const { input } = this.needs.parts;
    // Save must see the value, whether it is clicked or typed, and must not go ahead without it.
    if (SAVE_KEYS.some((keys) => keys.match(event)) && !this.commit()) event.preventDefault();
    const draft = this.#draft;
    if (!draft || isTaken(event) || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Escape') this.#close(draft);
    else if (key === 'Enter' && altKey && this.control === input) {
      input.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
      this.#reveal();
    } else this.#commitAndMove(draft, key === 'Tab', shiftKey ? -1 : 1);
  }

  /** The next cell is the one that was next before the page heard of the edit, which it may answer with a sort. */
  #commitAndMove(draft: Draft, isAcross: boolean, step: number): void {
    const { view, selecting } = this.needs;
    const from = view.spotOf(draft.mark);
    const next = from && view.mark(isAcross ? this.#beside(from, step) : this.#below(from, step));
    const isEntered = this.commit();
    const spot = next && view.release(next);
    if (isEntered && spot) selecting.moveTo(spot, 'replace');
  }

  #beside({ position, columnPosition }: Spot, step: number): Spot {
    const { view, selecting } = this.needs;
    return { position, columnPosition: clamp(columnPosition + step, selecting.firstColumn, view.columns.count - 1) };
  }

  #below({ position, columnPosition }: Spot, step: number): Spot {
    return { position: clamp(position + step, 0, this.needs.view.tree.size - 1), columnPosition };
  }

  #close({ mark }: Draft): void {
    const { host, view } = this.needs;
    this.#draft = null;
    view.release(mark);
    this.#outside?.abort();
    this.#box.close();
    host.requestUpdate();
  }

  /** A tool bar's button may act without taking the focus, and must still see the value. */
  #watchOutside(): void {
    const { host } = this.needs;
    const draft = this.#draft;
    this.#outside?.abort();
    if (!draft) return;
    const { signal } = (this.#outside = new AbortController());
    const commit = (event: Event) => event.composedPath().includes(host) || this.commit();
    listenAround(host, 'pointerdown', commit, { capture: true, signal });
    noteDraft(host, { commit: () => this.commit(), isChanged: () => this.#isChanged(draft) }, signal);
  }
}
