import { LineElement } from '../shapes/shape-elements.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-line', LineElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-line': LineElement;
  }
}
