import { ContainerElement } from '../shapes/container-element.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-container', ContainerElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-container': ContainerElement;
  }
}
