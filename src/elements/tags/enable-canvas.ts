import { CanvasElement } from '../canvas/canvas-element.js';
import { define } from '../shared/define.js';

define('enable-canvas', CanvasElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-canvas': CanvasElement;
  }
}
