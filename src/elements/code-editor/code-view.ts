/** CodeMirror, set up as the code editor has it. This is the module that loads late. */

import { defaultKeymap, indentLess, indentMore } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import {
  Annotation,
  Compartment,
  EditorState,
  type ChangeSet,
  type Extension,
  type Transaction,
} from '@codemirror/state';
import * as cm from '@codemirror/view';
import type { LineMark } from './lines.js';
import { undoRequest } from '../shared/undo-keys.js';
import { codeEditorLabels } from './code-labels.js';
import { codeTheme } from './code-theme.js';
import { lineMarks, setMarks } from './line-marks.js';
import type { Change, Replacement, TextRange } from './text-edit.js';

export interface CodeSettings {
  readonly language: unknown;
  readonly isReadOnly: boolean;
  readonly isDisabled: boolean;
  readonly hasLineNumbers: boolean;
  readonly name: string;
  readonly isInvalid: boolean;
}

export interface CodeListener {
  /** @param kind What a run of such edits is called, or `null` for one that stands alone. */
  edited(text: string, change: Change, kind: 'typing' | 'deleting' | null): void;
  moved(): void;
  travel(way: 'undo' | 'redo'): void;
}

const LANGUAGES: Readonly<Record<string, () => Promise<Extension>>> = {
  python: async () => (await import('@codemirror/lang-python')).python(),
  json: async () => (await import('@codemirror/lang-json')).json(),
};

export async function loadLanguage(language: unknown): Promise<Extension> {
  if (typeof language !== 'string') return language as Extension;
  const load = Object.hasOwn(LANGUAGES, language) ? LANGUAGES[language] : undefined;
  if (load || language === '') return (await load?.()) ?? [];
  throw new RangeError(`There is no language "${language}". Use python, json, or an extension of CodeMirror 6.`);
}

/** For this many milliseconds after Escape, Tab leaves the editor. */
const LEAVING_TIME = 5000;

const fromProgram = Annotation.define<true>();
const rangeOf = ({ selection: { main } }: EditorState): TextRange => [main.anchor, main.head];

function replacementsOf(changes: ChangeSet): Replacement[] {
  const list: Replacement[] = [];
  changes.iterChanges((from, to, _start, _end, text) => list.push({ from, to, insert: text.toString() }));
  return list;
}

function kindOf(transaction: Transaction) {
  if (transaction.isUserEvent('input.type')) return 'typing';
  return transaction.isUserEvent('delete.backward') || transaction.isUserEvent('delete.forward') ? 'deleting' : null;
}

/** At a caret, Tab goes to the next stop. Over a selection, it shifts the lines. */
const indent: cm.Command = (view) => {
  const { state } = view;
  const { empty, head } = state.selection.main;
  if (state.readOnly || !empty) return indentMore(view);
  const spaces = ' '.repeat(4 - ((head - state.doc.lineAt(head).from) % 4));
  view.dispatch(state.replaceSelection(spaces), { userEvent: 'input.indent', scrollIntoView: true });
  return true;
};

export class CodeView {
  readonly #view: cm.EditorView;
  readonly #settings = new Compartment();
  #applied: CodeSettings | null = null;

  /** @param root A shadow root of its own: CodeMirror ties the sheet that it gives a root to one document. */
  constructor(root: ShadowRoot, text: string, listener: CodeListener) {
    const keydown = (event: KeyboardEvent) => {
      const way = undoRequest(event);
      if (way) listener.travel(way);
      return way !== null;
    };
    const extensions = [
      this.#settings.of([]),
      lineMarks,
      cm.highlightActiveLine(),
      cm.highlightActiveLineGutter(),
      cm.highlightSpecialChars(),
      indentUnit.of('    '),
      indentOnInput(),
      bracketMatching(),
      search({ top: true }),
      codeTheme,
      EditorState.phrases.of(codeEditorLabels.phrases),
      // There is no `history()`: the command stack is the history.
      cm.EditorView.domEventHandlers({
        keydown,
        beforeinput: (event, view) => this.#beforeInput(event, view, listener),
      }),
      cm.keymap.of([
        { key: 'Escape', run: (view) => (view.setTabFocusMode(LEAVING_TIME), false) },
        ...searchKeymap,
        ...defaultKeymap,
        { key: 'Tab', run: indent, shift: indentLess },
      ]),
      cm.EditorView.updateListener.of(({ transactions }) => {
        for (const transaction of transactions) {
          const { docChanged, changes, startState, state, selection } = transaction;
          if (docChanged && !transaction.annotation(fromProgram)) {
            const [forward, backward] = [replacementsOf(changes), replacementsOf(changes.invert(startState.doc))];
            const selections = [rangeOf(startState), rangeOf(state)] as const;
            listener.edited(state.doc.toString(), { forward, backward, selections }, kindOf(transaction));
          } else if (selection && !selection.eq(startState.selection)) listener.moved();
        }
      }),
    ];
    this.#view = new cm.EditorView({ parent: root, root, doc: text, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get selection(): TextRange {
    return rangeOf(this.#view.state);
  }

  configure(settings: CodeSettings): void {
    if (Object.entries(settings).every(([name, value]) => this.#applied?.[name as keyof CodeSettings] === value))
      return;
    const { language, isReadOnly, isDisabled, hasLineNumbers, name, isInvalid } = settings;
    const attributes = { 'aria-label': name, 'aria-invalid': String(isInvalid), 'aria-disabled': String(isDisabled) };
    const extensions = [
      (language ?? []) as Extension,
      hasLineNumbers ? cm.lineNumbers() : [],
      EditorState.readOnly.of(isReadOnly || isDisabled),
      cm.EditorView.editable.of(!isDisabled),
      cm.EditorView.contentAttributes.of({ ...attributes, ...(!isDisabled && { tabindex: '0' }) }),
    ];
    this.#view.dispatch({ effects: this.#settings.reconfigure(extensions) });
    this.#applied = settings;
  }

  /** Makes changes that are not a person's. Without a selection, the present one follows them, and nothing scrolls. */
  write(changes: readonly (readonly Replacement[])[], selection?: TextRange): void {
    this.#view.dispatch(...changes.map((each) => ({ changes: each, sequential: true })), {
      annotations: fromProgram.of(true),
      sequential: true,
      ...(selection && { selection: { anchor: selection[0], head: selection[1] }, scrollIntoView: true }),
    });
  }

  showMarks(marks: readonly LineMark[]): void {
    this.#view.dispatch({ effects: setMarks.of(marks) });
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #beforeInput(event: InputEvent, view: cm.EditorView, listener: CodeListener): boolean {
    const { inputType, data } = event;
    const { state } = view;
    if (inputType === 'historyUndo' || inputType === 'historyRedo')
      listener.travel(inputType === 'historyUndo' ? 'undo' : 'redo');
    // Over coloured text, the browser would make styled spans, which a strict policy refuses.
    else if (inputType === 'insertText' && data && !state.selection.main.empty && !state.readOnly && !view.composing)
      view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    else return false;
    return true;
  }
}
