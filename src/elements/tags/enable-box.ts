import { BoxElement } from '../shapes/shape-elements.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-box', BoxElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-box': BoxElement;
  }
}
