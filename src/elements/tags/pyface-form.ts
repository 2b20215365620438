import { FormElement } from '../form/form-element.js';
import { define } from '../shared/define.js';
import './pyface-color-field.js';
import './pyface-combo-field.js';
import './pyface-font-field.js';
import './pyface-slider-field.js';
import './pyface-spin-field.js';
import './pyface-text-field.js';
import './pyface-time-field.js';
import './pyface-toggle-field.js';

define('pyface-form', FormElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-form': FormElement;
  }
}
