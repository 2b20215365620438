import { expect } from 'chai';
import { Color, TraitError } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, press, type } from '../../support/browser.js';
import { deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import { all, named, nameOf, part } from './parts.js';

const retype = async (text) => (await press('Control+a'), await type(text), press('Tab'));

/** For each field: its markup, what a form submits at first, an edit from the focused field, and the result. */
const FIELDS = {
  text: ['value="a"', 'a', () => retype('b'), 'b'],
  spin: ['value="1.5" step="any"', '1.5', () => retype('2'), '2'],
  slider: ['value="150" maximum="200"', '150', () => press('ArrowRight'), '151'],
  combo: ['value="b"><option>a</option><option>b</option><option>c</option', 'b', () => press('c'), 'c'],
  toggle: ['checked', 'on', () => press(' '), null],
  time: ['value="09:30"', '09:30', () => press('ArrowUp'), '10:30'],
  color: ['value="teal"', '#008080', async () => (await press('Tab'), retype('red')), '#ff0000'],
  font: ['value="12px serif"', '12pt serif', () => press('Tab', 'Tab', ' '), 'bold 12pt serif'],
};

for (const [kind, [attributes, initial, edit, edited]] of Object.entries(FIELDS)) {
  const tag = `pyface-${kind}-field`;

  describe(`<${tag}> in a form`, () => {
    async function inForm() {
      const form = await mount(
        `<form><fieldset><label for="f">Thing</label><${tag} id="f" name="f" ${attributes}></${tag}></fieldset><button type="button">Next</button></form>`,
      );
      return { form, field: form.elements.f, submitted: () => new FormData(form).get('f') };
    }

    it('submits its value, which changes before input fires, and resets to its attribute', async () => {
      const { form, field, submitted } = await inForm();
      const shown = () =>
        all('input, select, button', field).map((each) => [each.value, each.checked, each.ariaPressed]);
      const before = shown();
      const seen = [];
      for (const name of ['input', 'change'])
        form.addEventListener(name, (event) => seen.push([name, event.target.id, submitted()]));
      expect(submitted()).to.equal(initial);
      field.focus();
      await edit();
      field.blur();
      expect(seen.slice(-2)).to.eql([
        ['input', 'f', edited],
        ['change', 'f', edited],
      ]);
      expect(seen.filter(([name]) => name === 'change')).to.have.length(1);
      form.reset();
      expect([submitted(), shown()]).to.eql([initial, before]);
    });

    it('keeps its own disabled state apart from that of its fieldset, and is reset while it has either', async () => {
      const { form, field, submitted } = await inForm();
      const fieldset = form.firstElementChild;
      field.focus();
      await edit();
      field.blur();
      expect(submitted()).to.equal(edited);
      field.disabled = fieldset.disabled = true;
      form.reset();
      fieldset.disabled = false;
      expect([field.disabled, submitted()]).to.eql([true, null]);
      field.disabled = false;
      await settle();
      expect(submitted()).to.equal(initial);
    });

    it('is left out, and takes no input, in a disabled fieldset', async () => {
      const { form, field, submitted } = await inForm();
      const usable = () => all(':is(input, select, button):enabled', field).length;
      form.firstElementChild.disabled = true;
      expect([submitted(), usable(), field.willValidate]).to.eql([null, 0, false]);
      form.firstElementChild.disabled = false;
      field.disabled = true;
      expect([submitted(), usable()]).to.eql([null, 0]);
      field.disabled = false;
      expect([submitted(), usable() > 0]).to.eql([initial, true]);
    });

    it('is submitted, but not changed, while read-only', async () => {
      const { field, submitted } = await inForm();
      field.readOnly = true;
      field.focus();
      await press('ArrowUp', 'c', ' ');
      expect(submitted()).to.equal(initial);
    });

    it('is named and focused by a label, and shows a custom error', async () => {
      const { form, field } = await inForm();
      await click(form.querySelector('label'));
      expect([document.activeElement.id, nameOf(deepActiveElement()).split(',')[0]]).to.eql(['f', 'Thing']);
      field.setCustomValidity('Not this.');
      expect([form.checkValidity(), field.validity.customError, part(field, 'message').textContent]).to.eql([
        false,
        true,
        'Not this.',
      ]);
      await expectAccessible(form);
      field.setCustomValidity('');
      expect(form.checkValidity()).to.equal(true);
    });
  });
}

describe('fields', () => {
  it('are valid or not in the statement after a change, and say why only once it is due', async () => {
    const field = await mount('<pyface-text-field label="Code" required></pyface-text-field>');
    expect([field.validity.valueMissing, part(field, 'message').textContent]).to.eql([true, '']);
    Object.assign(field, { value: 'x', pattern: '\\d+' });
    expect([field.validity.patternMismatch, field.reportValidity()]).to.eql([true, false]);
    expect(part(field, 'message').textContent).to.equal(field.validationMessage).and.not.equal('');
    field.value = '12';
    expect([field.matches(':valid'), part(field, 'message').textContent]).to.eql([true, '']);
  });

  it('follow the value attribute only until a value is set, and fire nothing for a script', async () => {
    const field = await mount('<pyface-text-field value="a"></pyface-text-field>');
    const events = recordEvents(field, 'input', 'change');
    field.setAttribute('value', 'b');
    expect(part(field, 'input').value).to.equal('b');
    field.value = 'c';
    field.setAttribute('value', 'd');
    expect([field.value, events]).to.eql(['c', []]);
  });

  it('submit their form on Enter, after change, but not from several lines', async () => {
    const form = await mount(
      '<form><pyface-text-field></pyface-text-field><pyface-text-field multiline></pyface-text-field><button>Go</button></form>',
    );
    const events = recordEvents(form, 'change', 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    form.firstElementChild.focus();
    await press('a', 'Enter', 'Tab', 'Enter');
    expect([events.map((event) => event.type), form.children[1].value]).to.eql([['change', 'submit'], '\n']);
  });

  it('refuse a value of the wrong kind by name, and show a bad attribute', async () => {
    const field = await mount('<pyface-color-field value="teal"></pyface-color-field>');
    expect(() => (field.value = 'tael')).to.throw(TraitError, '"tael"');
    expect(() => (document.createElement('pyface-time-field').value = '25:00')).to.throw(TraitError, 'time of day');
    expect(() => (document.createElement('pyface-spin-field').value = NaN)).to.throw(TraitError, 'NaN');
    const errors = recordEvents(field, 'error');
    field.setAttribute('value', 'nope');
    expect([errors.length, part(field, 'message').textContent]).to.eql([1, errors[0].message]);
  });

  it('take back the state that the browser restores', async () => {
    const field = await mount('<pyface-spin-field value="1"></pyface-spin-field>');
    field.formStateRestoreCallback('7');
    expect([field.value, part(field, 'input').value]).to.eql([7, '7']);
  });
});

describe('<pyface-spin-field>', () => {
  it('leaves what is being typed alone, even when the value is handed back', async () => {
    const field = await mount('<pyface-spin-field step="any"></pyface-spin-field>');
    field.addEventListener('input', () => (field.value = Number(field.value) || field.value));
    field.focus();
    await type('-1.050e-3');
    expect([field.value, part(field, 'input').value]).to.eql([-0.00105, '-1.050e-3']);
  });

  it('is invalid outside its limits, null when empty, and wraps if asked to', async () => {
    const field = await mount('<pyface-spin-field minimum="0" maximum="2" value="3" wrap></pyface-spin-field>');
    expect(field.validity.rangeOverflow).to.equal(true);
    field.focus();
    await press('Control+a', 'Backspace');
    expect(field.value).to.equal(null);
    await press('2', 'ArrowUp');
    expect(field.value).to.equal(0);
  });
});

describe('<pyface-slider-field>', () => {
  it('keeps a value that arrives before its limits', async () => {
    const field = await mount('<pyface-slider-field unit="V"></pyface-slider-field>');
    field.value = 250;
    expect(field.value).to.equal(100);
    field.maximum = 300;
    expect([field.value, part(field, 'input').value, part(field, 'readout').textContent]).to.eql([250, '250', '250 V']);
  });
});

describe('<pyface-combo-field>', () => {
  const shown = (field) => part(field, 'input').selectedOptions[0]?.text;
  const [a, b] = [{ name: 'A' }, { name: 'B' }];

  for (const order of [
    ['value', 'values'],
    ['values', 'value'],
  ]) {
    it(`takes ${order.join(' and then ')}`, async () => {
      const field = await mount('<pyface-combo-field></pyface-combo-field>');
      field.formatter = (choice) => choice.name;
      for (const name of order) field[name] = { value: b, values: [a, b] }[name];
      expect([field.value === b, shown(field)]).to.eql([true, 'B']);
    });
  }

  it('shows blank until its option arrives, and counts that as missing', async () => {
    const field = await mount('<pyface-combo-field required value="2"><option>1</option></pyface-combo-field>');
    expect([field.value, shown(field), field.validity.valueMissing]).to.eql(['2', undefined, true]);
    field.append(new Option('Two', '2'));
    await settle();
    expect([shown(field), field.validity.valid]).to.eql(['Two', true]);
    field.values = [1, 2];
    expect(field.value).to.equal(2);
  });

  it('reports a formatter that throws once, and still shows its choices', async () => {
    const field = await mount('<pyface-combo-field></pyface-combo-field>');
    const errors = recordEvents(field, 'error');
    Object.assign(field, { formatter: (choice) => choice.toFixed(), values: ['a', 1] });
    await settle();
    expect([errors.length, shown(field)]).to.eql([1, '"a"']);
  });

  it('starts on the selected option, else the first', async () => {
    const field = await mount('<pyface-combo-field><option>a</option><option selected>b</option></pyface-combo-field>');
    expect(field.value).to.equal('b');
    field.values = [7, null];
    expect(field.value).to.equal(7);
    field.value = null;
    expect(shown(field)).to.equal('null');
  });
});

describe('<pyface-toggle-field>', () => {
  it('takes text in its value property as what to submit, which is how frameworks pass the attribute', async () => {
    const form = await mount('<form><pyface-toggle-field name="grid" label="Grid"></pyface-toggle-field></form>');
    const field = Object.assign(form.elements.grid, { value: 'y' });
    expect([field.value, new FormData(form).get('grid')]).to.eql([false, null]);
    await click(field);
    expect([field.value, new FormData(form).get('grid')]).to.eql([true, 'y']);
    expect(() => (field.checked = 'y')).to.throw(TraitError);
  });

  for (const appearance of ['checkbox', 'switch', 'button']) {
    it(`toggles once for a click on its own label or an outer one, as a ${appearance}`, async () => {
      const root = await mount(
        `<label><b>Outer</b><pyface-toggle-field label="Grid" appearance="${appearance}"></pyface-toggle-field></label>`,
      );
      const field = root.lastElementChild;
      const values = [];
      field.addEventListener('change', () => values.push(field.checked));
      for (const target of [part(field, 'label') ?? part(field, 'input'), root.firstElementChild, part(field, 'input')])
        await click(target);
      expect(values).to.eql([true, false, true]);
      await expectAccessible(root);
    });
  }
});

describe('<pyface-color-field>', () => {
  it('keeps its colour while the text is not one, and its alpha through the picker', async () => {
    const field = await mount('<pyface-color-field label="Ink"></pyface-color-field>');
    const given = Color.fromStr('rgba(0, 0, 255, 0.5)');
    field.value = given;
    named('Ink').focus();
    await press('Control+a', 'z', 'z');
    expect([field.value.equals(given), field.validity.valid]).to.eql([true, false]);
    Object.assign(part(field, 'swatch'), { value: '#ff0000' }).dispatchEvent(new Event('input'));
    expect([named('Ink').value, field.validity.valid, given.red]).to.eql(['rgba(255, 0, 0, 0.5)', true, 0]);
  });
});

describe('<pyface-font-field>', () => {
  it('edits one thing at a time, and keeps what it has no control for', async () => {
    const field = await mount('<pyface-font-field value="small-caps 12px serif"></pyface-font-field>');
    field.focus();
    await retype('"Fira Code", monospace');
    await retype('9.5');
    await click(named('Italic'));
    await click(named('Underline'));
    expect(String(field.value)).to.equal("italic small-caps underline 9.5pt 'Fira Code', monospace");
  });
});

describe('labels, headings and images', () => {
  it('show text, or their children', async () => {
    const root = await mount(
      '<p><pyface-label image="M0 0h9" text="Own">Child</pyface-label><pyface-heading level="3">Title</pyface-heading></p>',
    );
    const [label, heading] = root.children;
    expect([label.shadowRoot.textContent.trim(), all('svg', label).length, part(heading, 'heading').ariaLevel]).to.eql([
      'Own',
      1,
      '3',
    ]);
    await expectAccessible(root);
  });

  it('draw pixels, and report what cannot be shown', async () => {
    const image = await mount('<pyface-image alt="Dot"></pyface-image>');
    const errors = recordEvents(image, 'error');
    image.image = { width: 1, height: 1, data: [1, 2, 3, 255] };
    await settle();
    expect([...part(image, 'image').getContext('2d').getImageData(0, 0, 1, 1).data]).to.eql([1, 2, 3, 255]);
    await expectAccessible(image);
    Object.assign(image, { image: null, src: '/package.json' });
    await until(() => part(image, 'message').textContent);
    expect(errors.map((event) => event.message)).to.eql(['The image /package.json could not be loaded.']);
  });
});
