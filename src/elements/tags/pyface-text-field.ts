import { TextFieldElement } from '../fields/text-field-element.js';
import { define } from '../shared/define.js';

define('pyface-text-field', TextFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-text-field': TextFieldElement;
  }
}
