import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { CommandStack } from '../../commands/index.js';
import { checkTrait, coercing, stringTrait } from '../../traits/index.js';
import { FieldElement } from '../fields/field-element.js';
import { make } from '../shared/dom.js';
import { handleUndoKeys } from '../shared/undo-keys.js';
import { ObserveController } from '../shared/observe-controller.js';
import { sizeObserver } from '../shared/place.js';
import { StackController } from '../shared/stack-controller.js';
import { codeEditorLabels } from './code-labels.js';
import { codeStyles } from './code-styles.js';
import type { CodeView } from './code-view.js';
import { MARKS, offsetAt, selectionIn, type CodeSelection, type LineMark } from './lines.js';
import { difference, replaced, TextEdit, type Change, type EditedText, type TextRange } from './text-edit.js';

/** Lines end as they do in a `<textarea>`. */
const TEXT = coercing(stringTrait(), (text: string) =>
  typeof text === 'string' ? text.replace(/\r\n?/g, '\n') : text,
);

/**
 * An editor of code, on CodeMirror 6. That is fetched when the editor is first shown, and until it has come the text
 * is in a plain text area. Edits go on the command stack, a run of typing as one step. Ctrl+F finds and replaces.
 *
 * @tag pyface-code-editor
 * @cssprop --pyface-code-font - The `font` shorthand of the code.
 * @cssprop --pyface-code-keyword-color - Keywords.
 * @cssprop --pyface-code-string-color - Strings.
 * @cssprop --pyface-code-number-color - Numbers.
 * @cssprop --pyface-code-comment-color - Comments.
 * @cssprop --pyface-code-name-color - The names of functions, classes and properties.
 * @fires load - When CodeMirror and the language are ready.
 * @fires error - When they cannot be fetched, or there is no such language. The text can still be edited.
 */
export class CodeEditorElement extends FieldElement<string> {
  static override styles = [FieldElement.styles, codeStyles];

  /** `python`, `json`, `''` for plain text, or an extension of CodeMirror 6, such as the `sql()` of its package. */
  @property() language: string | object = '';
  /** Whether the lines go without their numbers. */
  @property({ type: Boolean, attribute: 'hide-line-numbers' }) hideLineNumbers = false;
  /** Whether it goes without a border, to fill a pane. */
  @property({ type: Boolean, reflect: true }) frameless = false;

  readonly #stack = new StackController(this);
  #view: CodeView | null = null;
  #marks: readonly LineMark[] = [];
  /** While there is no view. */
  #selection: TextRange = [0, 0];
  /** The language that was last asked for, and what that loaded as. */
  #language: { readonly asked: unknown; loaded?: unknown } | null = null;
  /** The run of typing or deleting that the next such edit joins. */
  #run: { readonly kind: string } | null = null;
  #isUncommitted = false;

  readonly #text: EditedText = {
    read: () => this.value,
    write: (changes, selection) => {
      const text = changes.reduce(replaced, this.value);
      this.#run = null;
      this.#view?.write(changes, selection);
      this.#selection = selection;
      this.#isUncommitted = false;
      this.editAndCommit(text);
    },
  };

  constructor() {
    super();
    new ObserveController(this, () => {
      const observer = sizeObserver(this, () => this.#load());
      observer?.observe(this);
      return [() => observer?.disconnect(), () => this.#unload()];
    });
    this.addEventListener('focusout', () => {
      this.#run = null;
      if (this.#isUncommitted) this.#part('control')?.dispatchEvent(new Event('change'));
      this.#isUncommitted = false;
    });
    this.addEventListener('focusin', () => this.#configure());
  }

  /** Where edits are pushed: its own stack if set, else the nearest provider's, else the page's. */
  @property({ attribute: false })
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** Signs beside lines, which follow them through edits. Assign another array to change them. */
  @property({ attribute: false })
  get marks(): readonly LineMark[] {
    return this.#marks;
  }

  set marks(marks: readonly LineMark[] | null | undefined) {
    this.#marks = checkTrait(this, 'marks', MARKS, marks ?? []);
    this.#view?.showMarks(this.#marks);
  }

  /** Where the caret is, and what is selected. */
  get selection(): CodeSelection {
    return selectionIn(this.value, this.#view?.selection ?? this.#selection);
  }

  /** Puts the caret at a line and column, counted from 1, and scrolls to it. */
  moveTo(line: number, column = 1): void {
    const offset = offsetAt(this.value, line, column);
    this.#select([offset, offset]);
  }

  /** Selects a line, counted from 1, and scrolls to it. */
  selectLine(line: number): void {
    this.#select([offsetAt(this.value, line, 1), offsetAt(this.value, line, Infinity)]);
  }

  /** @internal */
  protected override valueTrait() {
    return TEXT;
  }

  /** @internal */
  protected override showValue(input: HTMLInputElement): void {
    const [view, text] = [this.#view, this.value];
    const shown = view?.text ?? input.value;
    if (shown === text) return;
    this.#run = null;
    if (view) view.write([[difference(shown, text)]]);
    else {
      input.value = text;
      if (this.shadowRoot?.activeElement === input) this.#select(this.#selection);
    }
  }

  protected override updated(changed: PropertyValues): void {
    // Behind a view, the text area has only to know whether the value is empty.
    if (this.#view) this.#area().value = this.value.slice(0, 1);
    super.updated(changed);
    if (this.#language) this.#load();
    this.#configure();
  }

  /** @internal */
  protected override renderControl() {
    return html`
      <div class="mount" @input=${(event: Event) => event.stopPropagation()}></div>
      <textarea
        id="input"
        part="input"
        spellcheck="false"
        autocapitalize="off"
        wrap="off"
        tabindex=${this.#view ? -1 : 0}
        aria-hidden=${this.#view !== null}
        aria-busy=${this.#language !== null && this.#language.loaded === undefined}
        ?required=${this.required}
        @focus=${() => this.#view?.focus()}
        @input=${this.#onAreaInput}
        @change=${() => (this.#isUncommitted = false)}
        @keydown=${(event: KeyboardEvent) => handleUndoKeys(event, () => (this.isLocked() ? undefined : this.commandStack), { inText: true })}
      ></textarea>
    `;
  }

  #part(name: string): Element | null {
    return this.renderRoot.querySelector(`[part=${name}]`);
  }

  #area(): HTMLTextAreaElement {
    return this.#part('input') as HTMLTextAreaElement;
  }

  #select(range: TextRange): void {
    this.#selection = range;
    if (this.#view) this.#view.write([], range);
    else if (this.hasUpdated) this.#area().setSelectionRange(Math.min(...range), Math.max(...range));
  }

  #onAreaInput({ inputType }: InputEvent): void {
    const [{ value: text, selectionStart, selectionEnd }, before] = [this.#area(), this.value];
    const [forward, backward] = [difference(before, text), difference(text, before)];
    this.#selection = [selectionStart, selectionEnd];
    const change = {
      forward: [forward],
      backward: [backward],
      selections: [[forward.from, forward.to], this.#selection],
    } as const;
    this.#edited(text, change, /^insert(Composition)?Text$/.test(inputType) ? 'typing' : null);
  }

  #edited(text: string, change: Change, kind: string | null): void {
    if (kind !== this.#run?.kind) this.#run = kind === null ? null : { kind };
    this.#isUncommitted = true;
    this.edit(text);
    this.commandStack.push(
      new TextEdit(kind ? codeEditorLabels.typing : codeEditorLabels.edit, this.#text, change, this.#run),
    );
  }

  #configure(): void {
    if (!this.#view) return;
    const { ariaLabel, ariaInvalid, disabled } = this.#area();
    const settings = { isReadOnly: this.readOnly, isDisabled: disabled, hasLineNumbers: !this.hideLineNumbers };
    this.#view.configure({
      ...settings,
      language: this.#language?.loaded,
      name: ariaLabel ?? '',
      isInvalid: ariaInvalid === 'true',
    });
  }

  /** Fetches what is missing, once the element has a box. */
  #load(): void {
    if (this.#language?.asked === this.language || !this.offsetWidth) return;
    const language: { asked: unknown; loaded?: unknown } = (this.#language = { asked: this.language });
    // To show that it is busy. An update may be under way.
    queueMicrotask(() => this.requestUpdate());
    const load = async () => {
      const { CodeView, loadLanguage } = await import('./code-view.js');
      const [outcome] = await Promise.allSettled([loadLanguage(language.asked)]);
      if (this.#language !== language) return;
      language.loaded = outcome.status === 'fulfilled' ? outcome.value : null;
      if (!this.#view) this.#mount(CodeView);
      this.requestUpdate();
      if (outcome.status === 'rejected') throw outcome.reason;
      this.dispatchEvent(new Event('load'));
    };
    load().catch((error: unknown) => {
      language.loaded = null;
      this.emitError(error);
      this.requestUpdate();
    });
  }

  #mount(View: typeof CodeView): void {
    const [area, host] = [this.#area(), make('div')];
    const hadFocus = this.shadowRoot?.activeElement === area;
    const selection = hadFocus ? ([area.selectionStart, area.selectionEnd] as const) : this.#selection;
    this.renderRoot.querySelector('.mount')?.append(host);
    const view = (this.#view = new View(host.attachShadow({ mode: 'open' }), this.value, {
      edited: (...edit) => {
        this.#edited(...edit);
        this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      },
      moved: () => (this.#run = null),
      travel: (way) => this.isLocked() || this.commandStack[way](),
    }));
    const [anchor = 0, head = 0] = selection.map((offset) => Math.min(offset, this.value.length));
    if (anchor + head > 0) view.write([], [anchor, head]);
    view.showMarks(this.#marks);
    if (hadFocus) view.focus();
  }

  #unload(): void {
    const view = this.#view;
    this.#language = null;
    if (!view) return;
    [this.#view, this.#selection] = [null, view.selection];
    view.destroy();
    this.renderRoot.querySelector('.mount')?.replaceChildren();
    this.redraw();
  }
}
