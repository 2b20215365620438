import { CommandStackElement } from '../command-stack/command-stack-element.js';
import { define } from '../shared/define.js';

define('pyface-command-stack', CommandStackElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-command-stack': CommandStackElement;
  }
}
