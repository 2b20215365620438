import { FontFieldElement } from '../fields/font-field-element.js';
import { define } from '../shared/define.js';

define('pyface-font-field', FontFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-font-field': FontFieldElement;
  }
}
