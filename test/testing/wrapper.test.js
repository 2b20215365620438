import { expect } from 'chai';
import { Box, Component } from 'enable-elements';
import {
  Cell,
  DisplayedText,
  Index,
  InteractionNotSupported,
  IsChecked,
  KeyClick,
  KeySequence,
  LocationNotSupported,
  MouseClick,
  MouseDrag,
  Query,
  TargetById,
  TargetNotFound,
  TargetRegistry,
  UITester,
  UIWrapper,
  WaitTimeout,
} from 'enable-elements/testing';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { mount, recordEvents } from '../support/dom.js';
import { failureOf } from './drivers.js';

const tester = new UITester();

class Report extends Query {}

function reporting(...pairs) {
  const registry = new TargetRegistry();
  for (const [targetClass, answer, interactionClass = Report] of pairs) {
    registry.registerInteraction({ targetClass, interactionClass, handler: () => answer });
  }
  return registry;
}

describe('a wrapper', () => {
  it('chains through shadow roots, by id and by name', async () => {
    const host = await mount('<div id="host"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<p id="row"><input name="n" value="5"><b id="l">Ohms</b><input aria-labelledby="l" value="6"></p>';
    const row = tester.findById(document, 'host').locate(new TargetById('row'));
    expect(row).to.be.instanceOf(UIWrapper);
    expect([row.findByName('n').target.value, row.findByName('Ohms').target.value]).to.eql(['5', '6']);
  });

  it("prefers the page's own id to one inside an element, and a name that shows to one that does not", async () => {
    const root = await mount(
      '<div><pyface-text-field></pyface-text-field><p id="input" hidden></p><button hidden>Go</button><button>Go</button></div>',
    );
    expect([tester.findById(root, 'input').target, tester.findByName(root, 'Go').target]).to.eql([
      root.children[1],
      root.lastChild,
    ]);
  });

  it('can be made before its target, and finds it again after a re-render', async () => {
    const root = await mount('<div></div>');
    const wrapper = tester.findById(root, 'list').locate(new Index(0));
    for (const text of ['first', 'second']) {
      root.innerHTML = `<ul id="list"><li>${text}</ul>`;
      expect(await wrapper.inspect(new DisplayedText())).to.equal(text);
    }
  });

  it('waits for rendering, unless told not to', async () => {
    const root = await mount('<div><button id="b">Go</button></div>');
    root.onclick = () => requestAnimationFrame(() => root.append('!'));
    await tester.findById(root, 'b').perform(new MouseClick());
    expect(root.textContent).to.equal('Go!');
    await new UITester({ autoProcessEvents: false }).findById(root, 'b').perform(new MouseClick());
    expect(root.textContent).to.equal('Go!');
    expect(await tester.wrap(root).inspect(new DisplayedText())).to.equal('Go !!');
  });

  it('passes its settings to its children, and pauses for the delay before each key', async () => {
    const root = await mount('<div><input id="i"></div>');
    const parent = new UITester({ delay: 5, autoProcessEvents: false }).wrap(root);
    expect(parent.findById('i')).to.include({ delay: 5, autoProcessEvents: false });
    parent.delay = 40;
    const keys = recordEvents(root, 'keydown');
    await parent.findById('i').perform(new KeySequence('ab'));
    expect(keys[1].timeStamp - keys[0].timeStamp).to.be.at.least(35);
  });

  it('lists what its target supports', async () => {
    const help = new UITester({ registries: [reporting([HTMLSelectElement, 1])] })
      .wrap(await mount('<select id="s"></select>'))
      .help();
    expect(help).to.match(/^<select id="s">\nInteractions:.*MouseClick.*Report.*SelectedText.*Locations:\n {2}Index/s);
    expect(help).to.not.match(/IsChecked|Cell/);
  });

  it('says which interactions would have worked', async () => {
    const button = tester.wrap(await mount('<button>Go</button>'));
    const error = await failureOf(button.inspect(new IsChecked()));
    expect(error).to.be.instanceOf(InteractionNotSupported);
    expect(error.supported).to.include('MouseClick');
    expect(error.message).to.match(/^IsChecked is not supported on <button> "Go".*DisplayedText/);
    expect((await failureOf(button.perform(MouseClick))).message).to.include('without `new`');
  });

  it('refuses a location at once if its target is there, and otherwise on use', async () => {
    const root = await mount('<div><button id="b"></button></div>');
    expect(() => tester.findById(root, 'b').locate(new Cell(0, 0))).to.throw(
      LocationNotSupported,
      /TargetById, TargetByName/,
    );
    const early = tester.findById(root, 'later').locate(new Cell(0, 0));
    root.firstChild.id = 'later';
    expect(await failureOf(early.resolve())).to.be.instanceOf(LocationNotSupported);
  });

  it('says what there is when it finds nothing', async () => {
    const root = await mount('<ul><li id="a"><button>Save</button></ul>');
    expect(() => tester.findById(root, 'b').target).to.throw(TargetNotFound, /"b".*"a"/);
    expect(() => tester.findByName(root, 'Safe').target).to.throw(TargetNotFound, /"Safe".*"Save"/);
    expect(() => tester.wrap(root).locate(new Index(3)).target).to.throw(TargetNotFound, 'Index(3)');
    expect(() => tester.findById(null, 'a')).to.throw(TargetNotFound, 'null');
  });

  it('gives up on a view whose data never comes', async () => {
    const view = await mount('<data-view id="v"></data-view>');
    view.load(new Response(new ReadableStream()));
    const error = await failureOf(new UITester({ timeout: 300 }).wrap(view).locate(new Cell(0, 0)).resolve());
    expect(error).to.be.instanceOf(WaitTimeout);
    expect(error.message).to.include('the data of <data-view id="v">');
  });

  it('refuses keys and drags that make no sense', async () => {
    expect(() => new KeyClick('Entre')).to.throw(TypeError, /"Entre".*Enter/);
    expect(() => new KeySequence(5)).to.throw(TypeError, '5');
    expect(() => new MouseDrag({})).to.throw(TypeError, 'by');
    expect(() => new MouseDrag({ by: [1, 1], steps: 0 })).to.throw(TypeError, 'steps');
    const text = tester.wrap(await mount('<p>Text</p>'));
    expect((await failureOf(text.perform(new KeyClick('a')))).message).to.include('takes the focus');
    const date = tester.wrap(await mount('<input type="date">'));
    expect((await failureOf(date.perform(new KeySequence('1')))).message).to.include('real driver');
  });

  it('presses nothing for a drag to something that is not there', async () => {
    const box = await mount('<p>Text</p>');
    const presses = recordEvents(box, 'pointerdown');
    const error = await failureOf(tester.wrap(box).perform(new MouseDrag({ to: tester.findById(box, 'nowhere') })));
    expect([error.name, presses]).to.eql(['TargetNotFound', []]);
  });

  it('is left alone by Vue', () => {
    const wrapper = tester.wrap(document);
    expect(reactive({ wrapper }).wrapper).to.equal(wrapper);
  });
});

describe('a registry', () => {
  it('gives a handler the wrapper and the interaction', async () => {
    class ManyClicks {
      count = 3;
    }
    const registry = new TargetRegistry();
    registry.registerInteraction({
      targetClass: HTMLButtonElement,
      interactionClass: ManyClicks,
      async handler(wrapper, { count }) {
        for (let done = 0; done < count; done++) await wrapper.perform(new MouseClick());
        return wrapper.target;
      },
    });
    const button = await mount('<button id="b">Go</button>');
    const clicks = recordEvents(button, 'click');
    const result = await new UITester({ registries: [registry] }).findById(document, 'b').inspect(new ManyClicks());
    expect([result, clicks.length]).to.eql([button, 3]);
  });

  it('is tried in order, before the built-in support, which stays', async () => {
    const registries = [
      reporting([Element, 'first']),
      reporting([HTMLElement, 'second'], [Element, 'mine', DisplayedText]),
    ];
    const box = new UITester({ registries }).wrap(await mount('<input type="checkbox" checked>'));
    const answers = [Report, DisplayedText, IsChecked].map((Class) => box.inspect(new Class()));
    expect(await Promise.all(answers)).to.eql(['first', 'mine', true]);
  });

  it('matches subclasses, the nearest class first, and elements of another frame', async () => {
    class Resistor extends Box {}
    const own = new UITester({
      registries: [reporting([Component, 'component'], [Box, 'box'], [HTMLBodyElement, 'body'])],
    });
    const { body } = (await mount('<iframe></iframe>')).contentDocument;
    const answers = [new Resistor(), new Component(), body].map((target) => own.wrap(target).inspect(new Report()));
    expect(await Promise.all(answers)).to.eql(['box', 'component', 'body']);
  });

  it('takes a solver that gives a target, a wrapper or a promise, and runs an async one only on use', async () => {
    const [Last, Named, Slow] = [class Last {}, class Named {}, class Slow {}];
    let runs = 0;
    const registry = new TargetRegistry();
    for (const [locatorClass, solver] of [
      [Last, ({ target }) => target.lastElementChild],
      [Named, (wrapper) => wrapper.findByName('A')],
      [Slow, async ({ target }) => (runs++, target)],
    ]) {
      registry.registerLocation({ targetClass: HTMLElement, locatorClass, solver });
    }
    const root = new UITester({ registries: [registry] }).wrap(
      await mount('<p><button>A</button><button>B</button></p>'),
    );
    const last = root.locate(new Slow()).locate(new Last());
    expect(() => last.target).to.throw('resolve()');
    expect(runs).to.equal(0);
    expect([
      await last.inspect(new DisplayedText()),
      await root.locate(new Named()).inspect(new DisplayedText()),
    ]).to.eql(['B', 'A']);
  });

  it('refuses a second handler for the same pair, and what is not a class', () => {
    expect(() => reporting([Box, 1], [Box, 2])).to.throw(TypeError, 'Report is already registered for Box');
    expect(() => reporting(['button', 1])).to.throw(TypeError, /targetClass.*"button"/);
  });
});
