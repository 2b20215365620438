/** Does for Enter in a shadow root's `input` what the browser does for an input of `form` itself. */
export function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement | null): void {
  const [input] = event.composedPath();
  if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
  if (!form || !(input instanceof HTMLInputElement) || input.type === 'color') return;
  const controls = [...form.elements] as HTMLButtonElement[];
  const button = controls.find((control) => control.type === 'submit');
  // In a dialog, a form with no button leaves Enter to the dialog's default button.
  if (!button && (controls.length > 1 || form.method === 'dialog')) return;
  event.preventDefault();
  // Leaving the input makes it fire `change`, which must come before the submission.
  input.blur();
  input.focus();
  if (button) button.click();
  else form.requestSubmit();
}
