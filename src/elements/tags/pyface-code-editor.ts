import { CodeEditorElement } from '../code-editor/code-editor-element.js';
import { define } from '../shared/define.js';

define('pyface-code-editor', CodeEditorElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-code-editor': CodeEditorElement;
  }
}
