import { ConnectorElement } from '../shapes/connector-element.js';
import { define } from '../shared/define.js';
import './enable-canvas.js';

define('enable-connector', ConnectorElement);

declare global {
  interface HTMLElementTagNameMap {
    'enable-connector': ConnectorElement;
  }
}
