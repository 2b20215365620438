import { expect } from 'chai';
import * as ee from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, press, type } from '../../support/browser.js';
import { mount, recordEvents, settle, until } from '../../support/dom.js';
import { cellAt } from '../data-view/driver.js';
import { all, focusedName, named, nameOf } from './parts.js';

const {
  booleanTrait,
  enumTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  intTrait,
  numberTrait,
  stringTrait,
  tupleTrait,
} = ee;

class Probe extends HasTraits.with({ name: stringTrait('P'), gain: intTrait(1, { minimum: 1 }) }) {}

class Oven extends HasTraits.with({
  on: booleanTrait(),
  low: numberTrait(20, { minimum: 0 }),
  high: numberTrait(80),
  mode: enumTrait(['fan', 'grill']),
  size: tupleTrait([numberTrait(1), numberTrait(2)]),
  main: instanceTrait(Probe, { create: () => new Probe() }),
  spare: instanceTrait(Probe),
  probes: instanceListTrait(Probe),
}) {}

const TABS = {
  layout: 'tabs',
  items: [
    { label: 'Limits', layout: 'row', items: ['low', 'high'] },
    { label: 'More', items: ['mode'] },
  ],
};

async function mountForm(properties) {
  const form = await mount('<pyface-form style="width: 500px"></pyface-form>');
  Object.assign(form, { commandStack: new ee.CommandStack() }, properties);
  await settle();
  return form;
}

const controls = (form) =>
  all('input, select', form).map((each) => (each.disabled ? `(${nameOf(each)})` : nameOf(each)));

async function retype(name, text) {
  await click(named(name));
  await press('Control+a');
  await type(text);
}

describe("a form's groups", () => {
  it('have titles, rows and tabs, which go by arrow keys', async () => {
    const form = await mountForm({ object: new Oven(), items: [{ label: 'Power', items: ['on'] }, TABS] });
    const [low, high] = ['Low', 'High'].map((name) => named(name).getBoundingClientRect());
    expect([controls(form), all('[role=group]', form).map(nameOf)]).to.eql([['On', 'Low', 'High'], ['Power']]);
    expect([low.top === high.top, low.right < high.left]).to.eql([true, true]);
    await expectAccessible(form);
    await click(named('Limits'));
    await press('ArrowRight');
    expect([focusedName(), controls(form)]).to.eql(['More', ['On', 'Mode']]);
  });

  it('keep a refused value on a tab that is behind, to which OK goes back', async () => {
    const oven = new Oven();
    const answer = ee.editTraits(oven, { items: [TABS] });
    await settle();
    await retype('Low', '-5');
    await click(named('More'));
    await click(named('OK'));
    expect([focusedName(), named('Low').value, oven.low]).to.eql(['Low', '-5', 20]);
    await click(named('Cancel'));
    expect(await answer).to.equal('cancel');
  });

  it('are shown and enabled by conditions, as traits change', async () => {
    const oven = new Oven();
    const items = [
      'on',
      { items: ['low'], enabledWhen: 'on' },
      { name: 'mode', visibleWhen: '!spare.name' },
      { name: 'high', visibleWhen: ({ low }) => low > 30 },
    ];
    const form = await mountForm({ object: oven, items });
    const seen = [controls(form)];
    for (const change of [
      () => click(named('On')),
      () => retype('Low', '40'),
      () => (oven.spare = new Probe()),
      () => (oven.spare.name = ''),
    ]) {
      await change();
      await settle();
      seen.push(controls(form));
    }
    expect(seen.map(String)).to.eql([
      'On,(Low),Mode',
      'On,Low,Mode',
      'On,Low,Mode,High',
      'On,Low,High',
      'On,Low,Mode,High',
    ]);
    expect(focusedName()).to.equal('Low');
    await retype('Low', '-');
    const validity = [form.checkValidity(), ((oven.on = false), form.checkValidity())];
    expect(validity).to.eql([false, true]);
  });

  it("come from the class's view, and follow a nested object as it is replaced", async () => {
    class Viewed extends Oven {
      static traitsView = [
        { name: 'main', items: ['gain'] },
        { name: 'spare', readOnly: true },
      ];
    }
    const oven = new Viewed();
    const form = await mountForm({ object: oven });
    expect(controls(form)).to.eql(['Gain']);
    Object.assign(oven, { main: new Probe({ gain: 7 }), spare: new Probe() });
    await settle();
    expect([
      all('[role=group]', form).map(nameOf),
      all('input', form).map(({ value, readOnly }) => [value, readOnly]),
    ]).to.eql([
      ['Main', 'Spare'],
      [
        ['7', false],
        ['P', true],
        ['1', true],
      ],
    ]);
    await click(all('input', form)[0]);
    await press('ArrowUp');
    expect(oven.main.gain).to.equal(8);
  });

  it('name what is wrong with them', async () => {
    class Loop extends HasTraits.with({ next: instanceTrait(HasTraits) }) {
      static traitsView = ['next'];
    }
    const loop = new Loop();
    loop.next = loop;
    const form = await mountForm({});
    const errors = recordEvents(form, 'error');
    for (const [object, items, reason] of [
      [new Oven(), [{ label: 'Bare' }], 'needs a name'],
      [new Oven(), [{ items: [], layout: 'grid' }], '"grid"'],
      [new Oven(), [{ name: 'low', enabledWhen: 'onn' }], 'onn'],
      [new Oven(), [{ items: [{ name: 'low', visibleWhen: () => expect.fail('Thrown') }] }], 'Thrown'],
      [loop, null, 'nested more than'],
    ]) {
      Object.assign(form, { object, items });
      await settle();
      expect(errors.at(-1).message).to.contain(reason);
    }
  });
});

it("Ctrl+Z in a form's field that has not been typed in acts on the stack, and leaves the focus there", async () => {
  const probe = new Probe();
  const form = await mountForm({ object: probe });
  await retype('Name', 'New');
  await click(named('Gain'));
  await press('Control+z');
  expect([probe.name, form.commandStack.clean, focusedName()]).to.eql(['P', true, 'Gain']);
});

describe('a list of objects in a form', () => {
  it('is a table, which follows the list and edits through the same stack', async () => {
    const oven = new Oven();
    const form = await mountForm({ object: oven, items: ['probes'] });
    const view = await until(() => all('data-view', form)[0]);
    oven.probes.push(new Probe({ name: 'A' }), new Probe({ name: 'B' }));
    await settle();
    expect([view.ariaLabel, cellAt(view, -1, 1).textContent, cellAt(view, 1, 0).textContent]).to.eql([
      'Probes',
      'Gain',
      'B',
    ]);
    await click(cellAt(view, 1, 1));
    await type('5');
    oven.probes.shift();
    await settle();
    await press('Enter');
    expect(oven.probes[0].gain).to.equal(5);
    form.commandStack.undo();
    await settle();
    expect(cellAt(view, 0, 1).textContent).to.equal('1');
  });
});

describe('a form of several objects', () => {
  const ovens = () => [new Oven({ low: 1, mode: 'grill', size: [1, 5] }), new Oven({ low: 2, size: [3, 7] })];

  it('says where they differ, and edits them all in one step', async () => {
    const objects = ovens();
    const form = await mountForm({ objects, items: ['low', 'high', 'mode', 'size'] });
    const shown = () =>
      all('[part~=field]', form).map((field) => [all('input, select', field)[0].value, field.description]);
    const before = shown();
    expect([before.slice(0, 2), form.checkValidity()]).to.eql([
      [
        ['', 'The values differ.'],
        ['80', ''],
      ],
      true,
    ]);
    await retype('Low', '15');
    await retype('Size 2', '9');
    named('Mode').focus();
    await press('g');
    expect(objects.map(({ low, size, mode }) => [low, ...size, mode])).to.eql([
      [15, 1, 9, 'grill'],
      [15, 3, 9, 'grill'],
    ]);
    for (let step = 0; step < 3; step++) form.commandStack.undo();
    await settle();
    expect([objects.map(({ low }) => low), shown(), form.commandStack.canUndo]).to.eql([[1, 2], before, false]);
  });

  it('has the rows that they all have, and changes none if one refuses', async () => {
    const objects = [new Oven(), new (HasTraits.with({ high: numberTrait(80, { maximum: 90 }) }))()];
    const form = await mountForm({ objects });
    await retype('High', '99');
    expect([controls(form), objects.map(({ high }) => high), form.checkValidity()]).to.eql([['High'], [80, 80], false]);
  });

  it('can stay open beside the page, with a step for each edit', async () => {
    const [objects, commandStack] = [ovens(), new ee.CommandStack()];
    const outside = await mount('<button>Outside</button>');
    const clicks = recordEvents(outside, 'click');
    const answer = ee.editTraits(objects, { items: ['high'], modeless: true, commandStack });
    await settle();
    await retype('High', '70');
    await click(outside);
    expect([clicks.length, commandStack.undoName]).to.eql([1, 'Set High']);
    await click(named('Close'));
    expect([await answer, objects.map(({ high }) => high)]).to.eql(['ok', [70, 70]]);
  });
});

describe("a field of one's own", () => {
  class Stepper extends HTMLElement {
    value = 0;

    constructor() {
      super();
      const button = Object.assign(document.createElement('button'), { textContent: 'Less' });
      this.attachShadow({ mode: 'open' }).append(button);
      button.onclick = () => {
        this.value--;
        for (const name of ['input', 'change']) this.dispatchEvent(new Event(name, { bubbles: true }));
      };
    }
  }

  it('edits a trait in a form, and is put back when its value is refused', async () => {
    const probe = new Probe({ gain: 2 });
    const form = await mountForm({ object: probe, items: [{ name: 'gain', fieldType: Stepper }] });
    const [field] = all('[part~=field]', form);
    for (let times = 0; times < 2; times++) await click(named('Less'));
    expect([probe.gain, field.value, field.ariaLabel]).to.eql([1, 1, 'Gain']);
    form.commandStack.undo();
    expect(field.value).to.equal(2);
  });

  it('is shown by a FieldAction', async () => {
    const [bar, values] = [await mount('<pyface-tool-bar></pyface-tool-bar>'), []];
    bar.manager = new ee.ToolBarManager(
      new ee.FieldAction({ name: 'Gain', fieldType: Stepper, value: 5, onPerform: (value) => values.push(value) }),
    );
    await settle();
    await click(named('Less'));
    expect(values).to.eql([4]);
  });
});
