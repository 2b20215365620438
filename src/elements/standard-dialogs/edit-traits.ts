import type { FormItem } from '../../actions/index.js';
import { CommandStack } from '../../commands/index.js';
import { describeValue, detachedValue, HasTraits, TraitError, traitsOf } from '../../traits/index.js';
import { defineFields } from '../fields/define-fields.js';
import { fieldLabels } from '../fields/field-labels.js';
import { FormElement } from '../form/form-element.js';
import { planForm, rowsOf } from '../form/form-plan.js';
import { define } from '../shared/define.js';
import { focusedElement } from '../shared/focus.js';
import { inheritedStack } from '../shared/stack-context.js';
import { pageCommandStack } from '../shared/stack-controller.js';
import { CANCEL, OK, type ReturnCode } from '../frames/return-codes.js';
import { make } from '../shared/dom.js';
import { activeWindow } from '../shared/place.js';
import { accepted, beside } from './content-dialog.js';
import type { StandardDialogOptions } from './dialog.js';

/** The options of `editTraits`. */
export interface EditTraitsOptions extends StandardDialogOptions {
  /** The rows. The default is every trait that a field suits. */
  readonly items?: readonly FormItem[];
  /** Where OK leaves its one step. The default is the stack of `parent`, or of whatever has the focus. */
  readonly commandStack?: CommandStack;
  /** Whether the page stays usable. Each edit is then a step of its own, and there is only a Close button. */
  readonly modeless?: boolean;
}

/** Gives a function that puts back every trait as it is now, whichever edit or observer has changed it. */
function snapshot(object: HasTraits): () => void {
  const stored = [...traitsOf(object)].filter(([, trait]) => trait.kind !== 'event');
  const values = stored.map(([name, trait]) => [name, detachedValue(trait, Reflect.get(object, name))] as const);
  return () => {
    object.batch(() => Object.assign(object, Object.fromEntries(values)));
  };
}

/**
 * Shows a form for an object, or for several, in a modal dialog. Edits reach the object at once, so the application shows
 * them. `OK` leaves them as one undoable step, and `CANCEL` restores everything and leaves no step.
 */
export async function editTraits(
  object: HasTraits | readonly HasTraits[],
  { items, commandStack, modeless, ...options }: EditTraitsOptions = {},
): Promise<ReturnCode> {
  const objects = [object].flat();
  if (objects.length === 0 || !objects.every((each: unknown) => each instanceof HasTraits))
    throw new TraitError(`editTraits needs an instance of HasTraits, not ${describeValue(object)}.`);
  defineFields();
  define('pyface-form', FormElement);
  const edits = new CommandStack();
  const { body } = activeWindow().document;
  const form = Object.assign(make('pyface-form'), { objects, items, commandStack: edits });
  // An item that names no trait is the caller's mistake, so it rejects instead of being shown.
  const owners = [
    ...new Set([...objects, ...rowsOf(planForm(objects, items ?? null).nodes).flatMap((row) => row.owners)]),
  ];
  const stack = commandStack ?? inheritedStack(options.parent ?? focusedElement(body) ?? body) ?? pageCommandStack();
  if (modeless) {
    form.commandStack = stack;
    await beside(form, fieldLabels.edit, options);
    return OK;
  }
  const before = owners.map(snapshot);

  const isAccepted = await accepted(form, fieldLabels.edit, options);
  let steps = 0;
  const undo = () => {
    for (steps = 0; edits.canUndo; steps++) edits.undo();
    for (const restore of before) restore();
  };
  if (!isAccepted) {
    undo();
    return CANCEL;
  }
  const after = owners.map(snapshot);
  const redo = () => {
    for (; steps > 0; steps--) edits.redo();
    for (const restore of after) restore();
  };
  if (edits.canUndo) stack.push({ name: options.title ?? fieldLabels.edit, do: () => undefined, undo, redo });
  return OK;
}
