import { MenuElement } from '../menus/menu-element.js';
import { define } from '../shared/define.js';
import './pyface-action.js';
import './pyface-form.js';

define('pyface-menu', MenuElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-menu': MenuElement;
  }
}
