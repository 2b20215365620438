import { PathElement } from '../shapes/path-element.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-path', PathElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-path': PathElement;
  }
}
