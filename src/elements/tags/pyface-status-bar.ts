import { StatusBarElement } from '../menus/status-bar-element.js';
import { define } from '../shared/define.js';

define('pyface-status-bar', StatusBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-status-bar': StatusBarElement;
  }
}
