import { css, html, nothing } from 'lit';
import { booleanTrait, describeValue, enumTrait, stringTrait } from '../../traits/index.js';
import type { DialogElement } from '../frames/dialog-element.js';
import { CANCEL, NO, YES, type ReturnCode } from '../frames/return-codes.js';
import { dialogLabels } from './dialog-labels.js';
import { Dialog, type DialogButton, type StandardDialogOptions } from './dialog.js';
import { styledBox } from './styled-box.js';

const CIRCLE = 'M12 2.5a9.5 9.5 0 1 0 .01 0z';
const ICONS = {
  information: `${CIRCLE}M12 11v6m0-9.5v.01`,
  warning: 'M12 3 2 20.5h20zM12 10v4.5m0 3v.01',
  error: `${CIRCLE}M8.5 8.5l7 7m0-7-7 7`,
  confirm: `${CIRCLE}M9.3 9.5a2.7 2.7 0 1 1 4 2.4c-.9.5-1.3 1-1.3 2m0 3v.01`,
};

const styles = css`
  :host {
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px 14px;
    align-items: center;
  }

  svg {
    align-self: start;
    width: 32px;
    color: var(--_accent);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .warning {
    color: light-dark(#a36200, #f5bd55);
  }

  .error {
    color: var(--_danger);
  }

  :host > :not(svg) {
    grid-column: 2;
  }

  summary {
    width: fit-content;
    color: var(--_muted);
    cursor: pointer;
  }

  pre {
    max-height: 14em;
    margin: 6px 0 0;
    padding: 8px;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 0.9em;
    white-space: pre-wrap;
  }
`;

class MessageDialog extends Dialog.with({
  severity: enumTrait(['information', 'warning', 'error', 'confirm']),
  message: stringTrait(),
  informative: stringTrait(),
  detail: stringTrait(),
}) {
  protected override defaultTitle(): string {
    return dialogLabels[this.severity];
  }

  protected override createDialogArea(control: DialogElement) {
    const { severity, message, informative, detail } = this;
    control.alert = true;
    // Focus starts on the answer, and not on the details that come before it.
    control.addEventListener('opening', () =>
      control.querySelector('[data-default=true]')?.setAttribute('autofocus', ''),
    );
    control.style.setProperty('--pyface-dialog-width', detail ? '36em' : '28em');
    const details = html`<details>
      <summary>${dialogLabels.details}</summary>
      <pre tabindex="0">${detail}</pre>
    </details>`;
    return styledBox(
      styles,
      html`
        <svg class=${severity} viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[severity]} /></svg>
        <p>${message}</p>
        <p class="muted" ?hidden=${!informative}>${informative}</p>
        ${detail ? details : nothing}
      `,
    );
  }

  protected override createButtons(): DialogButton[] {
    return [{ ...this.okButton(), isDefault: true }];
  }
}

class ConfirmationDialog extends MessageDialog.with({
  cancel: booleanTrait(),
  default: enumTrait([NO, YES, CANCEL]),
  yesLabel: stringTrait(),
  noLabel: stringTrait(),
}) {
  protected override createButtons(): DialogButton[] {
    return [
      ...(this.cancel || this.default === CANCEL ? [this.cancelButton()] : []),
      { label: this.noLabel || dialogLabels.no, value: NO },
      { label: this.yesLabel || dialogLabels.yes, value: YES },
    ].map((button) => ({ ...button, isDefault: button.value === this.default }));
  }
}

/** The options of `information`, `warning` and `error`. */
export interface MessageOptions extends StandardDialogOptions {
  /** A second, quieter paragraph. */
  readonly informative?: string;
  /** Long text, such as a stack trace, folded away until it is asked for. */
  readonly detail?: string;
}

/** The options of `confirm`. */
export interface ConfirmOptions extends MessageOptions {
  /** Whether there is a Cancel button. Escape gives `CANCEL` with or without one. */
  readonly cancel?: boolean;
  /** The button that Enter presses. The default is `NO`. */
  readonly default?: typeof YES | typeof NO | typeof CANCEL;
  /** In place of "Yes". */
  readonly yesLabel?: string;
  /** In place of "No". */
  readonly noLabel?: string;
}

function tell(severity: MessageDialog['severity'], message: string, { signal, ...options }: MessageOptions = {}) {
  return new MessageDialog({ ...options, severity, message }).open({ signal });
}

/** Shows a message, and settles when it is dismissed. */
export function information(message: string, options?: MessageOptions): Promise<ReturnCode> {
  return tell('information', message, options);
}

/** Shows a warning, and settles when it is dismissed. */
export function warning(message: string, options?: MessageOptions): Promise<ReturnCode> {
  return tell('warning', message, options);
}

/** Shows a message, or whatever was caught, and settles when it is dismissed. An `Error`'s stack is the detail. */
export function error(problem: unknown, options?: MessageOptions): Promise<ReturnCode> {
  // Not `instanceof`: an error from a frame, an `ErrorEvent` and a server's answer all have a message.
  const { message = problem, stack } = (problem ?? {}) as { message?: unknown; stack?: unknown };
  const text = typeof message === 'string' ? message : describeValue(message);
  return tell('error', text, { detail: typeof stack === 'string' ? stack : '', ...options });
}

/** Asks a question, and gives `YES`, `NO` or `CANCEL`. */
export function confirm(message: string, { signal, ...options }: ConfirmOptions = {}): Promise<ReturnCode> {
  return new ConfirmationDialog({ ...options, severity: 'confirm', message }).open({ signal });
}
