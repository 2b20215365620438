import { ToolBarElement } from '../menus/tool-bar-element.js';
import { define } from '../shared/define.js';
import './pyface-menu.js';

define('pyface-tool-bar', ToolBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-tool-bar': ToolBarElement;
  }
}
