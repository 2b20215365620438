import { expect } from 'chai';
import { KeyClick, UITester } from 'enable-elements/testing';
import { mount, recordEvents } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { realDriver } from './drivers.js';

const KEYS = ['a', '7', 'Space', 'Enter', 'Backspace', 'Delete', 'Left', 'Right', 'Shift+Left', 'Shift+Right', 'Cmd+A'];

describe('synthetic typing', () => {
  for (const markup of ['<input value="R12" maxlength="6">', '<textarea>R1\nC2</textarea>']) {
    it(`leaves the text, the selection and the events of real typing in ${markup.split(/\W/)[1]}`, () =>
      forAll(
        fc.array(fc.constantFrom(...KEYS), { minLength: 8, maxLength: 14 }),
        async (keys) => {
          const outcomes = [];
          for (const driver of [undefined, realDriver]) {
            const box = await mount(markup);
            const events = recordEvents(box, 'keydown', 'keyup', 'input', 'change');
            const wrapper = new UITester({ driver, autoProcessEvents: false }).wrap(box);
            for (const key of keys) await wrapper.perform(new KeyClick(key));
            outcomes.push([box.value, box.selectionStart, box.selectionEnd, events.map(({ type }) => type).join()]);
            box.remove();
          }
          expect(outcomes[0]).to.eql(outcomes[1]);
        },
        { numRuns: 6 },
      ));
  }
});
