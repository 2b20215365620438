import { SplitElement } from '../split/split-element.js';
import { define } from '../shared/define.js';

define('pyface-split', SplitElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-split': SplitElement;
  }
}
