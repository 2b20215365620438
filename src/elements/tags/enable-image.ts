import { ImageElement } from '../shapes/image-element.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-image', ImageElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-image': ImageElement;
  }
}
