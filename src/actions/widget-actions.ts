import { anyTrait, enumTrait, HasTraits, instanceTrait, listTrait, nullable } from '../traits/index.js';
import { Action } from './action.js';

/** The fields that a `FieldAction` or a form can show: `'spin'` is `<pyface-spin-field>`. */
export type FieldType = (typeof FIELD_TYPES)[number];

const FIELD_TYPES = ['text', 'spin', 'slider', 'combo', 'toggle', 'time', 'color', 'font'] as const;

/** One row of a form: the name of a trait or an accessor, or that with options. A name may be dotted. */
export type FormItem =
  | string
  | {
      readonly name: string;
      /** The default is the trait's label, else its name in words. */
      readonly label?: string;
      /** A sentence of help. The default is the trait's. */
      readonly description?: string;
      /** The default suits the trait. */
      readonly fieldType?: FieldType;
      /** Properties for the field, such as `step`, `unit` or `multiline`. */
      readonly fieldDefaults?: Readonly<Record<string, unknown>>;
      readonly readOnly?: boolean;
    };

const WidgetAction = Action.with({ style: enumTrait(['push', 'toggle', 'radio', 'widget'], 'widget') });

/**
 * Shows a field, and performs with its value each time a person changes it.
 *
 * @example
 * new FieldAction({ name: 'Zoom', fieldType: 'spin', fieldDefaults: { minimum: 10 }, value: 100, onPerform: zoomTo });
 */
export class FieldAction extends WidgetAction.with({
  fieldType: enumTrait(FIELD_TYPES),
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
