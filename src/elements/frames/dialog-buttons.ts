import { OK, type ReturnCode } from './return-codes.js';

const DEFAULTS = ['[data-default]', '[value=ok],[value=yes]'];
const USES_ENTER = 'a,button,summary,textarea,[type=button],[type=submit],[type=reset],[type=file],[type=color]';

/** The button that Enter presses: the one marked `data-default`, else OK or Yes. */
export function defaultButton(buttons: readonly HTMLElement[]): HTMLElement | undefined {
  return DEFAULTS.flatMap((selector) => buttons.filter((button) => button.matches(selector))).find(
    (button) => button.dataset.default !== 'false',
  );
}

/** Presses `button`, unless Enter means something of its own where it was pressed. */
export function pressOnEnter(event: KeyboardEvent, button: HTMLElement | undefined): void {
  const target = event.composedPath()[0] as HTMLInputElement;
  if (!button || target.isContentEditable || target.matches(USES_ENTER)) return;
  // A form with a submit button of its own is submitted by the browser.
  if ([...(target.form?.elements ?? [])].some((control) => (control as HTMLInputElement).type === 'submit')) return;
  event.preventDefault();
  // Leaving a control makes it commit its value, as a click on the button would.
  target.blur();
  target.focus();
  button.click();
}

/** The code that a click on one of `buttons` closes with. One that submits a form leaves it to the form. */
export function clickedCode(event: Event, buttons: readonly HTMLElement[]): ReturnCode | undefined {
  const path = event.composedPath();
  const button = buttons.find((each) => path.includes(each)) as HTMLButtonElement | undefined;
  if (event.defaultPrevented || button?.hasAttribute('commandfor') || (button?.form && button.type === 'submit')) {
    return undefined;
  }
  return button?.getAttribute('value') || undefined;
}

/** The code that a `<form method="dialog">` closes with. The browser cannot see the `<dialog>` above a slot. */
export function submittedCode(event: SubmitEvent): ReturnCode | undefined {
  const submitter = event.submitter as HTMLButtonElement | null;
  const method = submitter?.formMethod || (event.target as Element).getAttribute('method');
  if (event.defaultPrevented || method?.toLowerCase() !== 'dialog') return undefined;
  event.preventDefault();
  return submitter?.value || OK;
}
