import type { CodeEditorElement } from '../../elements/index.js';
import { checkUsable } from '../dom/state.js';
import { renderedTree } from '../dom/tree.js';
import { DisplayedText, SelectedText } from '../queries.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { settle, waitFor } from '../waiting.js';
import type { Aim, AimOptions, Control } from './control.js';
import { ElementControl, hasFocus, partOf } from './element-control.js';
import { describeTarget, isCodeEditor } from './kinds.js';

/** Input waits for the editor's code, since it would otherwise go to the text area or to the view, by chance. */
export class CodeControl implements Control {
  constructor(private readonly editor: CodeEditorElement) {}

  isVisible = () => this.editor.checkVisibility({ visibilityProperty: true });
  isEnabled = () => new ElementControl(this.editor).isEnabled();

  async aim(wrapper: UIWrapper, options: AimOptions): Promise<Aim> {
    await this.#loaded(wrapper);
    return new ElementControl(this.#scroller() ?? this.editor).aim(wrapper, options);
  }

  async focus(wrapper: UIWrapper): Promise<void> {
    const { editor } = this;
    await this.aim(wrapper, {});
    if (hasFocus(editor)) return;
    editor.focus();
    // Not through the DOM, which has only the lines in view.
    editor.moveTo(editor.value.split('\n').length, Infinity);
  }

  #scroller(): HTMLElement | undefined {
    return renderedTree(this.editor).find((each) => each.matches('.cm-scroller'));
  }

  async #loaded({ timeout }: UIWrapper): Promise<void> {
    const { editor } = this;
    checkUsable(editor, describeTarget(editor), { mayBeDisabled: true });
    if (!this.#scroller()) await settle();
    const isReady = () => partOf(editor, 'input')?.ariaBusy !== 'true';
    await waitFor(isReady, () => `${describeTarget(editor)} to load`, timeout);
  }
}

export const codeEditorRules: Rules = {
  interactions: [
    rule(isCodeEditor, DisplayedText, ({ target }) => target.value),
    rule(isCodeEditor, SelectedText, ({ target }) => target.selection.text || null),
  ],
  locations: [],
};
