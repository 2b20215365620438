import { describeValue } from '../traits/index.js';
import { closeDialogs, openDialogs, type AnyDialog } from './dom/dialogs.js';
import { findWidget } from './dom/find-widget.js';
import { displayedText } from './dom/state.js';
import { describeElement } from './dom/tree.js';
import { TargetNotFound, throwAll } from './errors.js';
import { MouseClick } from './interactions.js';
import type { Class } from './target-registry.js';
import { buttonsOf } from './targets/elements.js';
import { isFrame } from './targets/kinds.js';
import { UITester } from './ui-tester.js';
import { DEFAULT_TIMEOUT, inTime, settle, waitFor, type WaitOptions } from './waiting.js';

/**
 * Runs code that awaits a dialog, and answers the dialog.
 *
 * @example
 * const modal = new ModalDialogTester(() => confirm('Discard changes?'));
 * await modal.openAndRun(() => modal.clickButton(YES));
 * expect(modal.result).to.equal(YES);
 */
export class ModalDialogTester<Result = unknown> {
  /** Whether the latest run opened a dialog. */
  dialogWasOpened = false;
  /** What the function gave in the latest run. */
  result: Awaited<Result> | undefined;
  /** The errors captured in the latest run. */
  readonly errors: unknown[] = [];
  readonly #open: () => Result;
  readonly #tester: UITester;
  /** The dialogs that were open before the run, or `null` outside one. */
  #earlier: readonly AnyDialog[] | null = null;

  /**
   * @param open Opens the dialog. If it does so only after a wait, it must return a promise that lasts as long.
   * @param options `tester` clicks the buttons. Give one to use its driver.
   */
  constructor(open: () => Result, { tester = new UITester() }: { readonly tester?: UITester } = {}) {
    if (typeof open !== 'function')
      throw new TypeError(`A ModalDialogTester takes a function, not ${describeValue(open)}.`);
    this.#open = open;
    this.#tester = tester;
  }

  /**
   * Calls the function, then `whenOpened` once a dialog shows, and waits for the dialog to close and the function
   * to finish. After an error or a time-out, it closes the dialog and throws. If the function finishes without a
   * dialog, `whenOpened` is not called, and `dialogWasOpened` is false.
   */
  async openAndRun(
    whenOpened: (tester: this) => unknown,
    { timeout = DEFAULT_TIMEOUT }: WaitOptions = {},
  ): Promise<void> {
    const earlier = (this.#earlier = openDialogs());
    [this.dialogWasOpened, this.result, this.errors.length] = [false, undefined, 0];
    let isFinished = false;
    const finished = this.captureError(async () => (this.result = await this.#open())).then(async () => {
      await settle();
      isFinished = true;
    });
    const wait = (isDone: () => unknown, what: () => string) => waitFor(isDone, what, timeout);
    await this.captureError(async () => {
      await wait(
        () => this.getDialogWidget() ?? isFinished,
        () => 'a dialog to open',
      );
      if (!this.getDialogWidget()) return;
      this.dialogWasOpened = true;
      await settle();
      await inTime(Promise.resolve(whenOpened(this)), () => 'whenOpened to finish', timeout);
      const stillOpen = () => this.getDialogWidget();
      await wait(
        () => !stillOpen() && isFinished,
        () => {
          const dialog = stillOpen();
          return dialog ? `${describeElement(dialog)} to close` : 'the function to finish after its dialog closed';
        },
      );
    });
    closeDialogs(earlier);
    // Closing lets the function go on, perhaps to another dialog.
    await Promise.race([finished, settle()]);
    closeDialogs(earlier);
    this.#earlier = null;
    this.assertNoErrorsCollected();
  }

  /** The dialog that this run opened and that is on top, or `null`. */
  getDialogWidget(): AnyDialog | null {
    const earlier = this.#earlier;
    const opened = earlier ? openDialogs().filter((dialog) => !earlier.includes(dialog)) : [];
    return opened.findLast((dialog) => dialog.matches(':focus-within')) ?? opened.at(-1) ?? null;
  }

  /** The first element of the dialog, through shadow roots, of a class or a tag, that passes `test`. */
  findWidget<Found>(type: Class<Found>, test?: (element: Found) => unknown): Found | null;
  findWidget<Tag extends keyof HTMLElementTagNameMap>(
    type: Tag,
    test?: (element: HTMLElementTagNameMap[Tag]) => unknown,
  ): HTMLElementTagNameMap[Tag] | null;
  findWidget(type: Class<unknown> | string, test?: (element: never) => unknown): unknown {
    return findWidget(this.#dialog(), type, test);
  }

  /** Clicks the button with this return code, such as `OK`, or this label. */
  async clickButton(codeOrLabel: string): Promise<void> {
    const dialog = this.#dialog();
    const buttons = buttonsOf(dialog);
    const button =
      buttons.find((each) => each.getAttribute('value') === codeOrLabel) ??
      buttons.find((each) => displayedText(each) === codeOrLabel);
    if (!button) {
      const labels = buttons.map((each) => describeValue(displayedText(each))).join(', ') || 'none';
      throw new TargetNotFound(
        `${describeElement(dialog)} has no button ${describeValue(codeOrLabel)}. It has: ${labels}.`,
      );
    }
    await this.#tester.wrap(button).perform(new MouseClick());
  }

  /** Closes the dialog with `CANCEL` or, with `accept`, with `OK`, or `YES` if that is what it offers. It may veto. */
  async close({ accept = false }: { readonly accept?: boolean } = {}): Promise<void> {
    const dialog = this.#dialog();
    const codes = buttonsOf(dialog).map((button) => button.getAttribute('value'));
    const code = !accept ? 'cancel' : codes.includes('yes') && !codes.includes('ok') ? 'yes' : 'ok';
    if (accept || isFrame(dialog) || dialog.dispatchEvent(new Event('cancel', { cancelable: true })))
      dialog.close(code);
    await settle();
  }

  /** Runs `action`, and keeps what it throws for the end of the run. For callbacks that nothing awaits. */
  async captureError(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.errors.push(error);
    }
  }

  /** Throws what has been captured. `openAndRun` ends with this. */
  assertNoErrorsCollected(): void {
    throwAll(this.errors);
  }

  #dialog(): AnyDialog {
    const dialog = this.getDialogWidget();
    if (!dialog) throw new TargetNotFound('No dialog is open. Call this inside openAndRun, before the dialog closes.');
    return dialog;
  }
}
