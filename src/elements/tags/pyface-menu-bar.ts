import { MenuBarElement } from '../menus/menu-bar-element.js';
import { define } from '../shared/define.js';
import './pyface-menu.js';

define('pyface-menu-bar', MenuBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-menu-bar': MenuBarElement;
  }
}
