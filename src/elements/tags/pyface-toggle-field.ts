import { ToggleFieldElement } from '../fields/toggle-field-element.js';
import { define } from '../shared/define.js';

define('pyface-toggle-field', ToggleFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-toggle-field': ToggleFieldElement;
  }
}
