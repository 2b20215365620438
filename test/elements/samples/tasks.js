import { expect } from 'chai';
import { click, press } from '../../support/browser.js';
import { settle, until } from '../../support/dom.js';
import { tabOf } from '../dock/driver.js';
import { all } from '../pyface/parts.js';

const markup = `<pyface-dock><p>Middle</p><pyface-dock-pane id="one" heading="One">1</pyface-dock-pane>
  <pyface-dock-pane id="two" heading="Two">2</pyface-dock-pane></pyface-dock>`;

export const taskSamples = {
  'pyface-dock': {
    markup,
    readOnly: ['activePane'],
    async use(dock) {
      const behind = all('[role=tab][aria-selected=false]', dock)[0];
      const pane = dock.querySelector(`#${behind.dataset.pane}`);
      await click(behind);
      expect([pane.checkVisibility(), dock.activePane === pane]).to.eql([true, true]);
    },
    fires: ['active-pane-change'],
  },
  'pyface-dock-pane': {
    markup,
    properties: () => ({ heading: 'One', closable: true }),
    async use(pane) {
      await click(tabOf(pane.heading, pane.parentElement).querySelector('[part=close-button]'));
      expect(pane.hidden).to.equal(true);
      pane.show();
    },
    fires: ['closing', 'closed'],
  },
  'pyface-code-editor': {
    properties: () => ({ label: 'Code', language: 'python', value: 'x = 1' }),
    readOnly: ['form', 'labels', 'validity', 'validationMessage', 'willValidate', 'selection'],
    async use(editor) {
      await click(await until(() => all('.cm-content', editor)[0]));
      await press('Control+a', 'y');
      await settle();
      expect(editor.value).to.equal('y');
    },
    fires: ['input'],
    state: (editor) => editor.value,
  },
};
