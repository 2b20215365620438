import type { FieldClass, FieldType } from '../../actions/index.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import type { FieldElement } from './field-element.js';

/** A field of someone's own may have none of the built-in ones' members but `value`. */
export type AnyField = HTMLElement & { value: unknown } & Partial<
    Pick<FieldElement, 'validity' | 'checkValidity' | 'reportValidity' | 'setCustomValidity'>
  >;

export const isValid = (field: AnyField): boolean => field.validity?.valid !== false;

/** A class that has no tag yet is given one. */
export function createField(type: FieldType | FieldClass): AnyField {
  if (typeof type === 'string') return make(`pyface-${type}-field`) as FieldElement;
  if (customElements.getName(type) === null) define(`pyface-own-field-${Math.random().toString(36).slice(2)}`, type);
  return new type();
}
