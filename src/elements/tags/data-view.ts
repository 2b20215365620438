import './data-column.js';
import { DataViewElement } from '../data-view/data-view-element.js';
import { define } from '../shared/define.js';

define('data-view', DataViewElement);

declare global {
  interface HTMLElementTagNameMap {
    'data-view': DataViewElement;
  }
}
