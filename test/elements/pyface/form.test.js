import { expect } from 'chai';
import * as library from 'enable-elements';
import { CANCEL, CommandStack, editTraits, HasTraits, OK, TraitError } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, press, type } from '../../support/browser.js';
import { mount, recordEvents, settle } from '../../support/dom.js';
import { all, named, part } from './parts.js';

const upperCase = {
  ...library.stringTrait('A'),
  coerce(text) {
    if (text.includes(' ')) throw new Error('A code has no spaces.');
    return text.toUpperCase();
  },
};

class Part extends HasTraits.with({
  partName: library.stringTrait('R1'),
  code: upperCase,
  pins: library.intTrait(2, { minimum: 1, maximum: 9, label: 'Legs', description: 'How many.' }),
  gain: library.rangeTrait(0, 1, 0.5),
  limit: library.nullable(library.numberTrait(), 5),
  fitted: library.booleanTrait(),
  series: library.enumTrait([12, 24]),
  ink: library.colorTrait('black'),
  font: library.fontTrait('12px serif'),
  position: library.tupleTrait([library.numberTrait(1), library.numberTrait(2, { minimum: 0 })]),
  tags: library.listTrait(library.stringTrait(), ['a']),
  onDraw: library.functionTrait(),
  moved: library.eventTrait(),
}) {
  get double() {
    return this.pins * 2;
  }
}

async function formFor(items, object = new Part()) {
  const form = await mount('<pyface-form>Select a part.</pyface-form>');
  const stack = new CommandStack();
  Object.assign(form, { object, items, commandStack: stack });
  await settle();
  return { form, object, stack };
}

async function retype(name, text) {
  named(name).focus();
  await press('Control+a');
  await type(text);
}

const messages = () =>
  all('[part=message]')
    .map((each) => each.textContent)
    .filter(Boolean);

function history(stack, read) {
  const values = [read()];
  while (stack.canUndo) values.push((stack.undo(), read()));
  return values;
}

describe('<pyface-form>', () => {
  it('gives each trait the field that suits it, and passes over the rest', async () => {
    const { form } = await formFor();
    expect(
      all('[part~=field]').map((field) => `${field.label || field.ariaLabel}: ${field.localName.split('-')[1]}`),
    ).to.eql([
      'Part name: text',
      'Code: text',
      'Legs: spin',
      'Gain: slider',
      'Limit: spin',
      'Fitted: toggle',
      'Series: combo',
      'Ink: color',
      'Font: font',
      'Position 1: spin',
      'Position 2: spin',
      'Tags: text',
    ]);
    await expectAccessible(form);
  });

  it('edits every kind of trait, and undoes each', async () => {
    const { object, stack } = await formFor();
    const read = () =>
      JSON.stringify([
        object.limit,
        object.fitted,
        object.series,
        `${object.ink}`,
        object.font.size,
        object.position,
        object.tags,
      ]);
    const before = read();
    await retype('Limit', '');
    await press('Backspace', 'Tab', ' ', 'Tab', '2');
    await retype('Ink', 'red');
    await retype('Font, Size', '9');
    await retype('Position 2', '7');
    await retype('Tags', 'x\ny');
    expect(read()).to.equal('[null,true,24,"#ff0000",9,[1,7],["x","y"]]');
    const values = history(stack, read);
    expect([values.length, values.at(-1), named('Tags').value, named('Fitted').checked]).to.eql([
      8,
      before,
      'a',
      false,
    ]);
  });

  it('follows the object, changes inside a value included, without a step', async () => {
    const { object, stack } = await formFor(['pins', 'double', 'ink', 'tags', 'font.size']);
    object.pins = 4;
    object.ink.red = 1;
    object.tags.push('b');
    object.font = '20px serif';
    await settle();
    expect(['Legs', 'Double', 'Ink', 'Tags', 'Size'].map((name) => named(name).value)).to.eql([
      '4',
      '8',
      '#ff0000',
      'a\nb',
      '20',
    ]);
    expect([named('Double').readOnly, stack.canUndo]).to.eql([true, false]);
  });

  it('keeps a dotted field, and its focus, while it is typed in', async () => {
    const { object } = await formFor([{ name: 'font.size', fieldType: 'spin' }]);
    await retype('Size', '144');
    expect(object.font.size).to.equal(144);
  });

  it('keeps the focus when a framework gives it new items at every edit', async () => {
    const { form, object } = await formFor([{ name: 'partName' }]);
    form.addEventListener('trait-change', () => (form.items = [{ name: 'partName', description: object.partName }]));
    await retype('Part name', 'abc');
    expect([object.partName, all('[part=description]')[0].textContent]).to.eql(['abc', 'abc']);
  });

  it('makes one step of a run of typing, and another of the next', async () => {
    const { form, object, stack } = await formFor(['partName', 'pins']);
    const events = recordEvents(form, 'trait-change');
    await retype('Part name', 'abc');
    await press('Enter', 'End', 'd', 'e');
    expect([stack.undoName, events.at(-1).detail]).to.eql([
      'Set Part name',
      { object, name: 'partName', value: 'abcde' },
    ]);
    expect(history(stack, () => object.partName)).to.eql(['abcde', 'abc', 'R1']);
  });

  it('makes one step of each drag of a slider, and of a run of arrow keys', async () => {
    const { object, stack } = await formFor(['gain']);
    const { x, y, width, height } = named('Gain').getBoundingClientRect();
    const at = (share) => [x + width * share, y + height / 2];
    await drag(at(0.5), at(0.7), at(1.05));
    await drag(at(0.99), at(0.5), at(-0.05));
    await press('ArrowRight', 'ArrowRight');
    expect(history(stack, () => object.gain)).to.eql([0.02, 0, 1, 0.5]);
  });

  it('shows why a value is refused, and keeps it from the object', async () => {
    const { form, object, stack } = await formFor(['code', 'pins', 'position']);
    await retype('Code', ' ');
    await retype('Legs', '0');
    await retype('Position 2', '-1');
    expect(messages()).to.have.length(3).and.include('A code has no spaces.');
    expect([object.code, object.pins, stack.canUndo, form.checkValidity()]).to.eql(['A', 2, false, false]);
    Object.assign(object, { pins: 3, position: [0, 0] });
    await retype('Code', 'b');
    expect([messages(), named('Code').value]).to.eql([[], 'b']);
    await press('Tab');
    expect(named('Code').value).to.equal('B');
  });

  it('takes back the start of a value that turns out to be refused, and says why at once', async () => {
    const { object, stack } = await formFor(['pins', 'code']);
    await retype('Code', 'bc ');
    await retype('Legs', '77');
    expect([object.code, object.pins, stack.canUndo, messages().length]).to.eql(['A', 2, false, 2]);
    await press('Backspace');
    expect(history(stack, () => object.pins)).to.eql([7, 2]);
  });

  it('takes labels, fields and their properties from its items', async () => {
    const { object } = await formFor([
      { name: 'gain', label: 'Level', fieldType: 'spin', fieldDefaults: { unit: 'dB' } },
    ]);
    await retype('Level, dB', '0.1234');
    expect(object.gain).to.equal(0.1234);
  });

  it('reports an item that it cannot show, and keeps the rows that it had', async () => {
    const { form } = await formFor(['pins']);
    const errors = recordEvents(form, 'error');
    for (const items of ['pins pims', 'onDraw']) {
      form.setAttribute('items', items);
      await settle();
    }
    expect(errors.map((event) => event.message).join()).to.match(/"pims".*No field suits "onDraw"/);
    expect([part(form, 'message').hidden, named('Legs').value]).to.eql([false, '2']);
  });

  it('lets go of an object that is replaced, and shows its slot for none', async () => {
    const { form, object } = await formFor(['pins']);
    form.object = new Part({ pins: 7 });
    await settle();
    object.pins = 3;
    expect(named('Legs').value).to.equal('7');
    form.object = null;
    await settle();
    expect([all('input'), form.shadowRoot.querySelector('slot').hidden]).to.eql([[], false]);
  });

  it('puts labels above their fields when it is narrow', async () => {
    const { form } = await formFor(['pins']);
    const isBeside = () => all('label')[0].getBoundingClientRect().right <= named('Legs').getBoundingClientRect().left;
    expect(isBeside()).to.equal(true);
    form.style.width = '160px';
    expect([isBeside(), form.scrollWidth]).to.eql([false, 160]);
  });
});

describe('editTraits', () => {
  async function edit() {
    const provider = await mount('<pyface-command-stack><button>Edit</button></pyface-command-stack>');
    provider.firstElementChild.focus();
    const object = new Part();
    object.observe('pins', ({ new: pins }) => pins > 2 && object.tags.push('large'));
    const closed = editTraits(object, { items: ['partName', 'pins', 'font.size'], title: 'Edit Part' });
    await settle();
    await retype('Part name', 'C4');
    await retype('Legs', '3');
    const read = () => [object.partName, object.pins, object.tags.join()];
    expect(read()).to.eql(['C4', 3, 'a,large']);
    return { stack: provider.commandStack, closed, read };
  }

  it("restores everything on Cancel, an observer's changes too", async () => {
    const { stack, closed, read } = await edit();
    await click(named('Cancel'));
    expect([await closed, read(), stack.canUndo]).to.eql([CANCEL, ['R1', 2, 'a'], false]);
  });

  it('leaves one step on OK, on the stack of where the focus was', async () => {
    const { stack, closed, read } = await edit();
    await press('Enter');
    expect([await closed, stack.undoName]).to.eql([OK, 'Edit Part']);
    await press('Control+z');
    expect([read(), stack.canUndo]).to.eql([['R1', 2, 'a'], false]);
    stack.redo();
    expect(read()).to.eql(['C4', 3, 'a,large']);
  });

  it('refuses OK while a value is refused', async () => {
    const { closed } = await edit();
    await retype('Legs', '0');
    await click(named('OK'));
    await press('Escape');
    expect(await closed).to.equal(CANCEL);
  });

  it('rejects what has no traits, and says what it was', async () => {
    expect((await editTraits(null).catch((error) => error)).message).to.include('HasTraits, not null');
  });

  it('rejects an item that names no trait', async () => {
    expect(await editTraits(new Part(), { items: ['nope'] }).catch((error) => error)).to.be.instanceOf(TraitError);
  });
});
