import { expect } from 'chai';
import { click } from '../../support/browser.js';

export const pyfaceSamples = {
  'pyface-dialog': {
    markup: '<pyface-dialog>Text <button slot="buttons" value="ok">OK</button></pyface-dialog>',
    properties: () => ({ heading: 'Note' }),
    async use(dialog) {
      const closed = dialog.show();
      await click(dialog.querySelector('button'));
      expect(await closed).to.equal('ok');
    },
    fires: ['opening', 'opened', 'closing', 'closed'],
  },
};
