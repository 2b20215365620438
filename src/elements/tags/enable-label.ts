import { LabelElement } from '../shapes/label-element.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-label', LabelElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-label': LabelElement;
  }
}
