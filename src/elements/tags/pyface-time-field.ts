import { TimeFieldElement } from '../fields/time-field-element.js';
import { define } from '../shared/define.js';

define('pyface-time-field', TimeFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-time-field': TimeFieldElement;
  }
}
