import { DialogElement } from '../frames/dialog-element.js';
import { define } from '../shared/define.js';

define('pyface-dialog', DialogElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-dialog': DialogElement;
  }
}
