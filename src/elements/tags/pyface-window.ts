import { WindowElement } from '../frames/window-element.js';
import { define } from '../shared/define.js';

define('pyface-window', WindowElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-window': WindowElement;
  }
}
