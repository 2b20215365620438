import { PyfaceImageElement } from '../fields/image-element.js';
import { define } from '../shared/define.js';

define('pyface-image', PyfaceImageElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-image': PyfaceImageElement;
  }
}
