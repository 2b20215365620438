import { ApplicationWindowElement } from '../application-window/application-window-element.js';
import { define } from '../shared/define.js';
import './pyface-menu-bar.js';
import './pyface-status-bar.js';
import './pyface-tool-bar.js';

define('pyface-application-window', ApplicationWindowElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-application-window': ApplicationWindowElement;
  }
}
