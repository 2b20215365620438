import { DataColumnElement } from '../data-view/data-column-element.js';
import { define } from '../shared/define.js';

define('data-column', DataColumnElement);

declare global {
  interface HTMLElementTagNameMap {
    'data-column': DataColumnElement;
  }
}
