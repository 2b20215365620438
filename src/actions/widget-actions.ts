import { anyTrait, enumTrait, HasTraits, instanceTrait, listTrait, nullable, type Trait } from '../traits/index.js';
import { Action } from './action.js';

/** The built-in fields: `'spin'` is `<pyface-spin-field>`. */
export type FieldType = (typeof FIELD_TYPES)[number];

/** A field of your own: a custom element that has a `value`, and fires `input` and `change` as a person edits it. */
export type FieldClass = new () => HTMLElement & { value: unknown };

const FIELD_TYPES = ['text', 'spin', 'slider', 'combo', 'toggle', 'time', 'color', 'font'] as const;

/** A trait's path, such as `heater.on`, or `!heater.on` for the opposite; or a function of the object. */
export type FormCondition = string | { test(object: HasTraits): unknown }['test'];

interface Conditional {
  readonly visibleWhen?: FormCondition;
  readonly enabledWhen?: FormCondition;
}

/** Items that belong together, under a title if it has a `label`. */
export interface FormGroup extends Conditional {
  readonly name?: undefined;
  readonly items: readonly FormItem[];
  readonly label?: string;
  /** `row` puts them side by side, and `tabs` gives each a tab with its label. The default is `column`. */
  readonly layout?: 'column' | 'row' | 'tabs';
}

/** One row of a form: the name of a trait or an accessor, or that with options; or a group. A name may be dotted. */
export type FormItem =
  | string
  | FormGroup
  | (Conditional & {
      readonly name: string;
      /** The default is the trait's label, else its name in words. */
      readonly label?: string;
      /** A sentence of help. The default is the trait's. */
      readonly description?: string;
      /** The default suits the trait. */
      readonly fieldType?: FieldType | FieldClass;
      /** Properties for the field, such as `step`, `unit` or `multiline`, or for the table of a list. */
      readonly fieldDefaults?: Readonly<Record<string, unknown>>;
      readonly readOnly?: boolean;
      /** For an object, its rows. For a list of objects, its columns. */
      readonly items?: readonly FormItem[];
    });

const builtIn = enumTrait(FIELD_TYPES);
const fieldTypeTrait: Trait<FieldType | FieldClass> = {
  ...builtIn,
  accepts: `${builtIn.accepts}, or the class of a field`,
  coerce: (value) => (typeof value === 'function' ? value : builtIn.coerce(value)),
} as Trait<FieldType | FieldClass>;

const WidgetAction = Action.with({ style: enumTrait(['push', 'toggle', 'radio', 'widget'], 'widget') });

/**
 * Shows a field, and performs with its value each time a person changes it.
 *
 * @example
 * new FieldAction({ name: 'Zoom', fieldType: 'spin', fieldDefaults: { minimum: 10 }, value: 100, onPerform: zoomTo });
 */
export class FieldAction extends WidgetAction.with({
  fieldType: fieldTypeTrait,
  /** The first properties of each field. */
  fieldDefaults: anyTrait<Readonly<Record<string, unknown>>>({}),
  /** The value of every field that shows this action. While it is `null`, they keep their own. */
  value: anyTrait(null),
}) {}

/** Shows a form that edits `object`, through the command stack of the bar or menu that it is in. */
export class FormAction extends WidgetAction.with({
  object: instanceTrait(HasTraits),
  /** The rows, or `null` for every trait. */
  items: nullable(listTrait(anyTrait<FormItem>(''))),
}) {}
