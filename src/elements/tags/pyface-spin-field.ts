import { SpinFieldElement } from '../fields/spin-field-element.js';
import { define } from '../shared/define.js';

define('pyface-spin-field', SpinFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-spin-field': SpinFieldElement;
  }
}
