import { PyfaceHeadingElement } from '../fields/heading-element.js';
import { define } from '../shared/define.js';

define('pyface-heading', PyfaceHeadingElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-heading': PyfaceHeadingElement;
  }
}
