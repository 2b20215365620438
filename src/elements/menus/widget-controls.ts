import { FieldAction, FormAction, type Action } from '../../actions/index.js';
import type { CommandStack } from '../../commands/index.js';
import { reportUncaught } from '../../traits/index.js';
import { createField, isValid, type AnyField } from '../fields/create-field.js';
import { make } from '../shared/dom.js';

function fieldFor(action: FieldAction): AnyField {
  const field = createField(action.fieldType);
  if (typeof action.fieldType !== 'string') field.ariaLabel = action.label;
  Object.assign(field, action.fieldDefaults);
  // A slider acts as it moves. Anything that is typed waits until it is whole.
  field.addEventListener(action.fieldType === 'slider' ? 'input' : 'change', () => {
    if (!isValid(field)) return;
    action.value = field.value;
    action.activate({ value: field.value });
  });
  return field;
}

function create(action: Action): Element | null {
  try {
    if (action.controlFactory) return action.controlFactory();
    if (action instanceof FieldAction) return fieldFor(action);
  } catch (error) {
    // One broken widget must not take the rest of its bar with it.
    reportUncaught(error);
    return null;
  }
  return action instanceof FormAction ? make('pyface-form') : null;
}

/** The elements that one menu or bar shows for its widget actions. Each is made once, and keeps its state. */
export class WidgetControls {
  readonly #made = new WeakMap<Action, { control: Element | null; value?: unknown }>();

  constructor(
    private readonly host: { readonly commandStack: CommandStack },
    private readonly orientation: 'horizontal' | 'vertical',
  ) {}

  /** The action's element, brought up to date. */
  get(action: Action, enabled: boolean): Element | null {
    let made = this.#made.get(action);
    if (!made) this.#made.set(action, (made = { control: create(action) }));
    const { control } = made;
    if (!control || action.controlFactory) return control;
    Object.assign(control, { disabled: !enabled, tooltip: action.tooltip });
    if (action instanceof FormAction) {
      const { orientation, host } = this;
      Object.assign(control, {
        object: action.object,
        items: action.items?.slice(),
        orientation,
        commandStack: host.commandStack,
      });
    } else if (action instanceof FieldAction) {
      // An unchanged value is not set again, since a person may be typing over it.
      if (action.value !== null && action.value !== made.value) Object.assign(control, { value: action.value });
      Object.assign(control, { label: action.fieldDefaults.label ?? action.label });
      made.value = action.value;
    }
    return control;
  }
}
