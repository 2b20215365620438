import { DockElement } from '../dock/dock-element.js';
import { define } from '../shared/define.js';
import './pyface-dock-pane.js';
import './pyface-menu.js';

define('pyface-dock', DockElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-dock': DockElement;
  }
}
