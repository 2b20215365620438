import { EllipseElement } from '../shapes/shape-elements.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-ellipse', EllipseElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-ellipse': EllipseElement;
  }
}
