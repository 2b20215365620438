import { isTaken, stopHeldKey } from '../shared/keys.js';
import { isTag } from '../shared/place.js';

const NOT_TYPED_IN = /^(hidden|checkbox|radio|range|color|file|button|reset|submit|image)$/;

/** With more than one of these and no button, Enter does not submit a form. */
const isTypedIn = (control: Element) =>
  isTag(control, 'input')
    ? !NOT_TYPED_IN.test(control.type)
    : control.matches(
        'pyface-text-field:not([multiline]), pyface-spin-field, pyface-time-field, pyface-color-field, pyface-font-field',
      );

/** Does for Enter in a shadow root's `input` what the browser does for an input of `form` itself. */
export function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement | null): void {
  const [input] = event.composedPath();
  if (event.key !== 'Enter' || isTaken(event) || !form || !isTag(input, 'input') || input.type === 'color') return;
  const controls = [...form.elements] as HTMLButtonElement[];
  const button = controls.find((control) => control.type === 'submit');
  // In a dialog, a form with no button leaves Enter to the dialog's default button.
  if (!button && (controls.filter(isTypedIn).length > 1 || form.method === 'dialog')) return;
  if (stopHeldKey(event)) return;
  event.preventDefault();
  // Leaving the input makes it fire `change`, which must come before the submission.
  input.blur();
  input.focus();
  if (button) button.click();
  else form.requestSubmit();
}
