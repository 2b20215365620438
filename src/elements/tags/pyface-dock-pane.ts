import { DockPaneElement } from '../dock/dock-pane-element.js';
import { define } from '../shared/define.js';

define('pyface-dock-pane', DockPaneElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-dock-pane': DockPaneElement;
  }
}
