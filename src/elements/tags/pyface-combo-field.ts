import { ComboFieldElement } from '../fields/combo-field-element.js';
import { define } from '../shared/define.js';

define('pyface-combo-field', ComboFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-combo-field': ComboFieldElement;
  }
}
