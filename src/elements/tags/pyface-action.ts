import { ActionElement } from '../menus/action-element.js';
import { define } from '../shared/define.js';

define('pyface-action', ActionElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-action': ActionElement;
  }
}
