import { PolygonElement } from '../shapes/shape-elements.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-polygon', PolygonElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-polygon': PolygonElement;
  }
}
