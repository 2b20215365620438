import { ColorFieldElement } from '../fields/color-field-element.js';
import { define } from '../shared/define.js';

define('pyface-color-field', ColorFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-color-field': ColorFieldElement;
  }
}
