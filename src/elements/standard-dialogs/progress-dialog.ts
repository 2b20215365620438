import { css, html, nothing, render } from 'lit';
import { booleanTrait, nullable, numberTrait, stringTrait, type TraitChange } from '../../traits/index.js';
import type { DialogElement } from '../frames/dialog-element.js';
import { clamp } from '../shared/follow-drag.js';
import { OK, type ReturnCode } from '../frames/return-codes.js';
import { unwrapTranslations } from '../shared/translated-text.js';
import { dialogLabels } from './dialog-labels.js';
import { Dialog, type DialogButton } from './dialog.js';
import { styledBox } from './styled-box.js';

const styles = css`
  :host {
    gap: 6px;
  }

  progress {
    width: 100%;
    accent-color: var(--_accent);
  }

  .figures {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    min-height: 1lh;
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
`;

/** `0:07`, or `1:02:03`. */
function clock(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const parts = hours > 0 ? [hours, minutes, whole % 60] : [minutes, whole % 60];
  return parts.map((part, index) => String(part).padStart(index ? 2 : 1, '0')).join(':');
}

/**
 * Shows how far a task has got. It closes with `OK` when `value` reaches `maximum`. Closing it in any
 * other way aborts `signal`.
 *
 * @example
 * const progress = new ProgressDialog({ message: 'Fitting…', maximum: runs.length });
 * await progress.run(async (signal) => {
 *   for (const run of runs) {
 *     await fit(run, { signal });
 *     progress.value++;
 *   }
 * });
 */
export class ProgressDialog extends Dialog.with({
  message: stringTrait(),
  minimum: numberTrait(0),
  /** `null` where the amount of work is not known. */
  maximum: nullable(numberTrait(), 100),
  value: numberTrait(0),
  /** Whether a person can cancel. Without it, only `close()` or the end of the work closes the dialog. */
  canCancel: booleanTrait(true),
  /** Whether the time so far and the time left are shown. */
  showTime: booleanTrait(true),
  showPercent: booleanTrait(true),
}) {
  #aborter = new AbortController();
  #box: ShadowRoot | undefined;
  #start = { time: 0, fraction: 0 };
  #timer: ReturnType<typeof setInterval> | undefined;
  #isDrawPending = false;
  #isRunning = false;

  /** Aborted when the dialog is cancelled. Opening it again after that makes a new one. */
  get signal(): AbortSignal {
    return this.#aborter.signal;
  }

  /** @internal The share of the work that is done, from 0 to 1, or `null` if the amount is not known. */
  get fraction(): number | null {
    const { minimum, maximum, value } = this;
    if (maximum === null) return null;
    return maximum > minimum ? clamp((value - minimum) / (maximum - minimum), 0, 1) : 1;
  }

  /** Sets `value`, and the message if one is given. Tells whether to go on: false once cancelled. */
  update(value: number, message = this.message): boolean {
    this.batch(() => Object.assign(this, { value, message }));
    return !this.signal.aborted;
  }

  /** Shows the dialog until `task` settles, and gives its result. If cancelled, it rejects with the signal's reason. */
  async run<Result>(task: (signal: AbortSignal) => Result | Promise<Result>): Promise<Result> {
    this.#isRunning = true;
    const closed = this.open();
    const { signal } = this;
    try {
      // A dialog that cannot open fails the run, and so does a cancel that the task does not heed.
      const cancelled = closed.then(() => signal.throwIfAborted());
      const result = (async () => task(signal))();
      return await Promise.race([result, cancelled.then(() => result)]);
    } finally {
      this.#isRunning = false;
      this.close(OK);
    }
  }

  /** A script can always close it. The default is `OK`, which does not abort the signal. */
  override close(returnCode: ReturnCode = OK): boolean {
    return super.close(returnCode, { force: true });
  }

  /** @internal */
  protected override defaultTitle(): string {
    return dialogLabels.progress;
  }

  protected override createDialogArea(control: DialogElement): unknown {
    if (this.signal.aborted) this.#aborter = new AbortController();
    const box = styledBox(styles);
    control.style.setProperty('--pyface-dialog-width', '28em');
    control.addEventListener('opened', () => {
      control.renderRoot.querySelector('[part=close-button]')?.toggleAttribute('hidden', !this.canCancel);
    });
    this.#box = box.shadowRoot;
    this.#start = { time: performance.now(), fraction: this.fraction ?? 0 };
    this.#timer = setInterval(() => this.#draw(), 1000);
    this.#draw();
    return box;
  }

  protected override createButtons(): DialogButton[] {
    return this.canCancel ? [this.cancelButton()] : [];
  }

  /** @internal */
  protected override canClose(): boolean {
    return this.canCancel;
  }

  protected override closed(returnCode: ReturnCode): void {
    clearInterval(this.#timer);
    this.#box = undefined;
    if (returnCode !== OK) this.#aborter.abort(new DOMException('The task was cancelled.', 'AbortError'));
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'value' && this.fraction === 1 && !this.#isRunning) this.close();
    if (this.#isDrawPending) return;
    // A tight loop may report a million times between two frames.
    this.#isDrawPending = true;
    queueMicrotask(() => this.#draw());
  }

  #draw(): void {
    this.#isDrawPending = false;
    if (!this.#box) return;
    const { fraction, message } = this;
    const elapsed = (performance.now() - this.#start.time) / 1000;
    const done = (fraction ?? 0) - this.#start.fraction;
    // An estimate from under a second of work is noise.
    const left = done > 0 && elapsed >= 1 ? (elapsed * (1 - (fraction ?? 0))) / done : null;
    const time = [
      dialogLabels.elapsed(clock(elapsed)),
      ...(left === null ? [] : [dialogLabels.remaining(clock(left))]),
    ];
    const percent = fraction === null ? '' : `${Math.floor(fraction * 100 + 1e-9)}%`;
    const content = html`
      <p role="status">${message}</p>
      <progress value=${fraction ?? nothing} aria-label=${message || this.title || dialogLabels.progress}></progress>
      <div class="figures muted">
        <span>${this.showTime ? time.join(' · ') : ''}</span><span>${this.showPercent ? percent : ''}</span>
      </div>
    `;
    unwrapTranslations(this.#box);
    render(content, this.#box);
  }
}
