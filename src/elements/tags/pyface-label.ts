import { PyfaceLabelElement } from '../fields/label-element.js';
import { define } from '../shared/define.js';

define('pyface-label', PyfaceLabelElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-label': PyfaceLabelElement;
  }
}
