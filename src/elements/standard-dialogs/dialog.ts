import { html, render } from 'lit';
import { unlessVetoed, type VetoableEvent } from '../../tasks/index.js';
import { booleanTrait, eventTrait, HasTraits, stringTrait, traitsOf, type TraitChange } from '../../traits/index.js';
import { DialogElement } from '../frames/dialog-element.js';
import { define } from '../shared/define.js';
import { undoRequest } from '../shared/undo-keys.js';
import { CANCEL, OK, type ReturnCode } from '../frames/return-codes.js';
import { make } from '../shared/dom.js';
import { elementTrait } from '../shared/element-trait.js';
import { isEditingText } from '../shared/keys.js';
import { activeWindow, isElement } from '../shared/place.js';
import { dialogLabels } from './dialog-labels.js';
import { restyleBoxes } from './styled-box.js';

/** A button of a `Dialog`, which closes it with `value`. */
export interface DialogButton {
  readonly label: string;
  readonly value: ReturnCode;
  /** Whether Enter presses it. If no button says so, that is OK or Yes. */
  readonly isDefault?: boolean;
}

/** The options that every function which opens a dialog takes. */
export interface StandardDialogOptions {
  readonly title?: string;
  /** The element that the dialog is added to, and takes its theme from. The default is the body. */
  readonly parent?: Element | null;
  /** In place of "OK". */
  readonly okLabel?: string;
  /** In place of "Cancel". */
  readonly cancelLabel?: string;
  /** Aborting it cancels the dialog. */
  readonly signal?: AbortSignal;
}

/**
 * A dialog to subclass. Each `open()` makes a `<pyface-dialog>`, which is removed when it closes.
 *
 * @example
 * class RenameDialog extends Dialog {
 *   readonly input = document.createElement('input');
 *   createDialogArea() {
 *     return this.input;
 *   }
 * }
 * const dialog = new RenameDialog({ title: 'Rename' });
 * if ((await dialog.open()) === OK) part.name = dialog.input.value;
 */
export class Dialog extends HasTraits.with({
  title: stringTrait(),
  /** Whether the page stays usable while it is open. */
  modeless: booleanTrait(),
  /** The element that it is added to, and takes its theme and command stack from. The default is the body. */
  parent: elementTrait,
  /** In place of "OK". */
  okLabel: stringTrait(),
  /** In place of "Cancel". */
  cancelLabel: stringTrait(),
  opening: eventTrait<VetoableEvent>(),
  opened: eventTrait(),
  /** Fired unless it is closed by force, or `canClose` has refused. */
  closing: eventTrait<VetoableEvent>(),
  closed: eventTrait<ReturnCode>(),
}) {
  #control: DialogElement | null = null;
  #returnCode: ReturnCode | null = null;

  /** The element, while it is open. */
  get control(): DialogElement | null {
    return #control in this ? this.#control : null;
  }

  /** How it was last closed: `null` while it is open, and before. */
  get returnCode(): ReturnCode | null {
    return #returnCode in this ? this.#returnCode : null;
  }

  /** Shows it, and gives the return code once it closes. Aborting `signal` closes it with `CANCEL`. */
  async open({ signal }: { signal?: AbortSignal } = {}): Promise<ReturnCode> {
    const opening = this.#control || signal?.aborted ? null : this.#announce('opening');
    if (opening && !opening.isAllowed && !(await opening.answer)) return (this.#returnCode = CANCEL);
    if (this.#control) return this.#control.show();
    if (signal?.aborted) return (this.#returnCode = CANCEL);
    const control = this.#create();
    const abort = () => control.close(CANCEL, { force: true });
    // Not after an await, so that a script which closes it can open it again in the next statement.
    const finish = (code: ReturnCode) => {
      if (this.#control !== control) return code;
      signal?.removeEventListener('abort', abort);
      control.remove();
      this.#control = null;
      this.#returnCode = code;
      this.closed?.(code);
      this.refreshGetters();
      this.#fire('closed', code);
      return code;
    };
    control.addEventListener('closed', ({ detail }) => finish(detail.returnCode));
    signal?.addEventListener('abort', abort);
    this.#control = control;
    this.#returnCode = null;
    try {
      const area = this.createDialogArea(control);
      render(html`${area}${this.#renderButtons()}`, control);
      const parent = this.parent ?? activeWindow().document.body;
      parent.append(control);
      // Not every parent shows a new child: a canvas has no slot for one, and an input no box.
      if (!control.assignedSlot) parent.shadowRoot?.append(control);
      if (parent.matches('input, textarea, select, canvas, img, button')) parent.after(control);
      restyleBoxes(control);
      const closed = control.show();
      this.refreshGetters();
      if (control.open) this.#fire('opened', true);
      return finish(await closed);
    } catch (error) {
      finish(CANCEL);
      throw error;
    }
  }

  /** Closes it, unless `canClose` or a `closing` listener vetoes, and tells whether it is now closed. */
  close(returnCode: ReturnCode = CANCEL, options?: { force?: boolean }): boolean {
    return this.#control?.close(returnCode, options) ?? true;
  }

  /** The content: a node, a string, a Lit template, or an array of those. */
  protected createDialogArea(control: DialogElement): unknown;
  protected createDialogArea(): unknown {
    return null;
  }

  /** The buttons, in order, as descriptions or as elements. The default is Cancel and OK. */
  protected createButtons(): readonly (DialogButton | HTMLElement)[] {
    return [this.cancelButton(), this.okButton()];
  }

  /** Return false to keep the dialog open. */
  protected canClose?(returnCode: ReturnCode): boolean;

  /** Called when it has closed, before the promise of `open` settles. */
  protected closed?(returnCode: ReturnCode): void;

  /** @internal The heading, where `title` is empty. */
  protected defaultTitle(): string {
    return '';
  }

  protected okButton(): DialogButton {
    return { label: this.okLabel || dialogLabels.ok, value: OK };
  }

  protected cancelButton(): DialogButton {
    return { label: this.cancelLabel || dialogLabels.cancel, value: CANCEL };
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (this.control) this.#configure(this.control);
  }

  /** A subclass may have a trait of its own by one of these names. */
  #fire(name: string, value: unknown): void {
    if (traitsOf(this).get(name)?.kind === 'event') this.fire(name as never, value);
  }

  /** Tells whether it may go ahead at once, and whether it may in the end. */
  #announce(name: 'opening' | 'closing'): { isAllowed: boolean; answer: Promise<boolean> } {
    let isAllowed = false;
    const answer = unlessVetoed(
      (event) => this.#fire(name, event),
      () => (isAllowed = true),
    );
    return { isAllowed, answer };
  }

  #configure(control: DialogElement): void {
    control.heading = this.title || this.defaultTitle();
    control.modeless = this.modeless;
  }

  #create(): DialogElement {
    define('pyface-dialog', DialogElement);
    const control = make('pyface-dialog');
    this.#configure(control);
    control.addEventListener('closing', (event) => {
      const { returnCode } = event.detail;
      const closing = this.canClose?.(returnCode) === false ? null : this.#announce('closing');
      if (closing?.isAllowed) return;
      event.preventDefault();
      void closing?.answer.then((mayClose) => mayClose && control.close(returnCode, { force: true }));
    });
    // The code that awaits a modal's answer must find the document as it left it. Content with a stack of
    // its own has handled the key before it reaches the root.
    control.addEventListener('opened', () =>
      control.renderRoot.addEventListener('keydown', (event) => {
        if (!this.modeless && undoRequest(event as KeyboardEvent) && !isEditingText(event)) event.preventDefault();
      }),
    );
    return control;
  }

  #renderButtons(): unknown[] {
    const buttons = this.createButtons();
    const hasDefault = buttons.some((button) => 'isDefault' in button && button.isDefault);
    return buttons.map((button) => {
      if (isElement(button)) return Object.assign(button, { slot: 'buttons' });
      const element = Object.assign(make('button'), { type: 'button', slot: 'buttons' });
      if (hasDefault) element.dataset.default = String(button.isDefault === true);
      return Object.assign(element, { value: button.value, textContent: button.label });
    });
  }
}
