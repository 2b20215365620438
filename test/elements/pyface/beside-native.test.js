// Each field is checked beside the native control that it stands for.

import { expect } from 'chai';
import 'enable-elements';
import { click, mouseDown, mouseUp, moveMouse, press, type, wheel } from '../../support/browser.js';
import { afterTest, mount, recordEvents, settle, until } from '../../support/dom.js';
import { part } from './parts.js';

async function typedIn(field, text) {
  field.focus();
  await press('Control+a');
  await type(text);
  return field;
}

describe('fields, after Back', () => {
  it('have their values again, but for a password', async () => {
    const frame = await mount(
      '<iframe src="/test/fixtures/pages/history.html" style="width: 700px; height: 400px"></iframe>',
    );
    const controls = () => [...(frame.contentDocument?.forms[0]?.elements ?? [])];
    const isReady = () =>
      controls().length > 0 && controls()[1].shadowRoot && frame.contentDocument.readyState === 'complete';
    await until(isReady);
    const { x, y } = frame.getBoundingClientRect();
    for (const control of controls()) {
      const box = (control.shadowRoot?.querySelector('input') ?? control).getBoundingClientRect();
      await click([x + box.x + 9, y + box.y + 9]);
      if (control.name !== 'on') await type(control.name);
    }
    const first = frame.contentDocument;
    first.querySelector('a').click();
    await until(() => frame.contentDocument !== first && frame.contentDocument.readyState === 'complete');
    await settle();
    frame.contentWindow.history.back();
    await until(() => isReady() && controls()[1].value === 'text');
    const values = controls().map((control) => (control.name === 'on' ? control.checked : control.value));
    expect(values).to.eql(['text', 'text', '', '', false, false]);
  });
});

describe('a password field', () => {
  it('is submitted in its place, and never given to the browser to keep, even once it is shown', async () => {
    const form = await mount(
      '<form><input name="p" value="a"><pyface-text-field name="p" type="password"></pyface-text-field><input name="q" value="c"></form>',
    );
    const [given, { setFormValue }] = [[], ElementInternals.prototype];
    ElementInternals.prototype.setFormValue = function (...values) {
      given.push(...values);
      setFormValue.apply(this, values);
    };
    afterTest(() => (ElementInternals.prototype.setFormValue = setFormValue));
    const field = await typedIn(form.elements[1], 'hunter');
    field.type = 'text';
    await type('!');
    expect(String(new URLSearchParams(new FormData(form)))).to.equal('p=a&p=hunter%21&q=c');
    expect([given.length > 0, given.join().includes('hunter')]).to.eql([true, false]);
  });
});

describe('Enter in a form with no button', () => {
  for (const others of [
    '<input type="hidden">',
    '<input type="checkbox"><select></select><fieldset></fieldset>',
    '<input>',
    '<pyface-spin-field></pyface-spin-field>',
  ]) {
    it(`submits as it does for an input, beside ${others}`, async () => {
      const counts = [];
      for (const markup of [
        `<input>${others.replace(/<pyface.*/, '<input type="number">')}`,
        `<pyface-text-field></pyface-text-field>${others}`,
      ]) {
        const form = await mount(`<form onsubmit="return false">${markup}</form>`);
        const submits = recordEvents(form, 'submit');
        form.firstChild.focus();
        await press('Enter');
        counts.push(submits.length);
      }
      expect(counts[1]).to.equal(counts[0]);
    });
  }
});

describe('the name of a field', () => {
  it('leaves out the options of a combo field inside its label, and follows aria-labelledby', async () => {
    const root = await mount(`<div><label>Unit <pyface-combo-field><option>mm</option></pyface-combo-field></label>
      <b id="a">Dry</b> <b id="b">mass</b><pyface-spin-field aria-labelledby="a b" label="Own"></pyface-spin-field></div>`);
    const names = [...root.querySelectorAll('pyface-combo-field, pyface-spin-field')].map(
      (field) => part(field, 'input').ariaLabel,
    );
    expect(names).to.eql(['Unit', 'Dry mass']);
  });
});

describe('a spin field', () => {
  for (const [lang, typed] of Object.entries({
    en: { '2,5': null, '1,234.5': 1234.5, '0,125': null, '2.5e3': 2500, '1 2': null },
    de: { '2,5': 2.5, '1.234,5': 1234.5, 1.234: 1234, 2.5: 2.5, '1,2,3': null },
  })) {
    it(`reads a number in ${lang}, or refuses it`, async () => {
      const field = (
        await mount(`<div lang="${lang}"><pyface-spin-field step="any" value="0.5"></pyface-spin-field></div>`)
      ).firstChild;
      expect(part(field, 'input').value).to.equal((0.5).toLocaleString(lang));
      for (const [text, value] of Object.entries(typed)) {
        await typedIn(field, text);
        expect([field.value, field.validity.badInput], text).to.eql([value, value === null]);
      }
    });
  }

  it("reads a font's size in the same way", async () => {
    const field = await mount('<pyface-font-field lang="fr" value="12px serif"></pyface-font-field>');
    await typedIn(part(field, 'size'), '10,5');
    await press('ArrowUp');
    expect([field.value.size, part(field, 'size').value]).to.eql([11.5, '11,5']);
  });

  it('steps and checks its limits as a number input does', async () => {
    const root = await mount(
      '<div><input type="number" min="1" max="2" step="0.3"><pyface-spin-field minimum="1" maximum="2" step="0.3"></pyface-spin-field></div>',
    );
    const seen = [];
    for (const control of root.children) {
      const states = [];
      for (const text of ['0', '1.4', '1.9', '7']) {
        const { rangeUnderflow, rangeOverflow, stepMismatch } = (await typedIn(control, text)).validity;
        states.push(rangeUnderflow, rangeOverflow, stepMismatch, control.validationMessage);
      }
      await typedIn(control, '1.4');
      for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown'])
        states.push((await press(key), Number(control.value)));
      seen.push(states);
    }
    expect(seen[1]).to.eql(seen[0]);
  });

  it('steps by its arrows, again while one is held, and never by the wheel', async () => {
    const field = await mount('<pyface-spin-field value="5"></pyface-spin-field>');
    field.parentNode.addEventListener('wheel', () => {});
    await click(field);
    await wheel(field, { deltaY: 50 });
    await settle();
    expect(field.value).to.equal(5);
    const { right, top } = part(field, 'input').getBoundingClientRect();
    await moveMouse([right - 10, top + 9]);
    await mouseDown();
    await until(() => field.value >= 8);
    await mouseUp();
  });

  it('shows a long fraction rounded, and whole while it has the focus', async () => {
    const field = await mount('<pyface-spin-field step="any" value="2099.039312345"></pyface-spin-field>');
    const texts = [() => {}, () => field.focus(), () => field.blur()].map((act) => (act(), part(field, 'input').value));
    expect([texts, field.value]).to.eql([['2099.039', '2099.039312345', '2099.039'], 2099.039312345]);
  });
});
