import { booleanTrait, enumTrait, eventTrait, functionTrait } from '../traits/index.js';
import { Accelerator, acceleratorTrait } from './accelerator.js';
import { ActionItem } from './action-item.js';

/** What `Action.perform` is told. */
export interface ActionEvent {
  /** The new `checked` of a toggle or radio action, or the new value of a field. */
  readonly value?: unknown;
  /** The `Task` in whose menus or tool bars the action is, if it is in any. */
  readonly task?: object;
}

/** The task that each action tells its events of. */
export const tasksOfActions = new WeakMap<object, object>();

type Method<Result> = { call(value?: unknown): Result }['call'];

/** A function that may state the type of its one argument, which only a method's signature allows. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The typings would spell out an alias as a function.
export interface ActionHandler<Result = unknown> extends Method<Result> {}

/**
 * Something that a person can do. One action can be in any number of menus and tool bars at once.
 *
 * @example
 * const save = new Action({ name: '&Save', accelerator: 'Ctrl+S', onPerform: () => sheet.save() });
 */
export class Action extends ActionItem.with({
  /** The keys that perform it while focus is in its window. */
  accelerator: acceleratorTrait(),
  /** A `radio` action unchecks the others of its group. A `widget` shows what `controlFactory` makes. */
  style: enumTrait(['push', 'toggle', 'radio', 'widget']),
  /** The state of a toggle or radio action. */
  checked: booleanTrait(),
  /** What the default `perform` calls: with no argument for a push action, else with the new value. */
  onPerform: functionTrait<ActionHandler>(),
  /** Makes the element of a widget action, once for each bar or menu that shows it. */
  controlFactory: functionTrait<() => Element>(),
  /** Fired after each use. */
  performed: eventTrait<ActionEvent>(),
}) {
  /** Does what a click does: unless disabled, changes `checked` as the style asks, and performs. */
  activate(event: ActionEvent = {}): unknown {
    if (!this.enabled) return undefined;
    const isCheckable = this.style === 'toggle' || this.style === 'radio';
    if (isCheckable) this.checked = this.style === 'radio' || !this.checked;
    const task = tasksOfActions.get(this);
    const full = task ? { task, ...event } : event;
    const told = isCheckable ? { ...full, value: this.checked } : full;
    const result = this.perform(told);
    this.fire('performed', told);
    return result;
  }

  /** Does the work. Override it, or give `onPerform`. */
  perform(event: ActionEvent = {}): unknown {
    return 'value' in event ? this.onPerform?.(event.value) : this.onPerform?.();
  }

  /** @internal */
  keys(): Accelerator | null {
    return this.accelerator ? new Accelerator(this.accelerator) : null;
  }
}
