import { expect } from 'chai';
import { pageCommandStack } from 'enable-elements';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { at } from '../elements/canvas/driver.js';
import { click, drag, mouseDown, mouseUp, moveMouse, press, type } from '../support/browser.js';
import { afterTest, mount, mountFrame, settle, until } from '../support/dom.js';
import * as react19 from './react-app.jsx';
import * as react18 from './react-app.jsx?react=18';
import * as vue from './vue-app.js';

const APPS = {
  'React 19 with bare tags': (container) => react19.start(container, 'tags'),
  'React 19 with components': (container) => react19.start(container, 'components'),
  'React 18 with components': (container) => react18.start(container, 'components'),
  'Vue 3': vue.start,
};

it('tests both versions of React', () =>
  expect([react18.version, react19.version].map((each) => parseInt(each))).to.eql([18, 19]));

for (const { version, startInline, startPortal } of [react18, react19]) {
  it(`React ${parseInt(version)} obeys autoFocus, and keeps a drag through a render with equal points`, async () => {
    const container = await mount('<div></div>');
    const app = startInline(container);
    afterTest(app.unmount);
    app.render(20);
    await settle();
    expect(document.activeElement.localName).to.equal('pyface-text-field');
    const [canvas, polygon] = container.querySelectorAll('enable-canvas, enable-polygon');
    await drag(at(canvas, 70, 50), at(canvas, 100, 50));
    expect([20, 25].map((x) => (app.render(x), polygon.points[0][0]))).to.eql([50, 25]);
  });

  it(`React ${parseInt(version)} adds working shapes through a portal to another window`, async () => {
    const { body } = await mountFrame();
    const app = startPortal(await mount('<div></div>'), body);
    afterTest(app.stop);
    for (const xs of [[20], [100, 20]]) app.render(xs);
    await settle();
    await drag(at(body.firstChild, 120, 60), at(body.firstChild, 150, 60));
    expect([...body.querySelectorAll('enable-box')].map(({ component }) => component.x)).to.eql([130, 20]);
  });
}

for (const [name, start] of Object.entries(APPS)) {
  describe(name, () => {
    let app, container, state, events;
    const find = (selector) => container.querySelector(selector);
    const order = () =>
      app
        .canvas()
        .component.components.map((component) => component.id)
        .join('');

    async function render(changes) {
      await app.render((state = { ...state, ...changes }));
      await settle();
    }

    beforeEach(async () => {
      const [{ error }, complaints] = [console, []];
      console.error = (...args) => complaints.push(args.join(' '));
      container = await mount('<div></div>');
      afterTest(() => {
        console.error = error;
        expect(complaints).to.eql([]);
      });
      pageCommandStack().clear();
      [app, events] = [start(container), []];
      state = {
        ids: [...'abc'],
        fill: 'gold',
        data: [{ room: 'Hall' }],
        text: 'A',
        open: false,
        hidden: false,
        heard: (event) => events.push(event.type),
      };
      await render();
    });

    it('sets, changes and removes properties', async () => {
      const shown = () => [
        find('#b').x,
        find('#b').fill,
        find('data-view').dataModel.getValue([0], [0]),
        find('pyface-text-field').value,
        app.canvas().hidden,
      ];
      expect([...shown(), app.canvas().className]).to.eql([80, 'gold', 'Hall', 'A', false, 'plan']);
      await render({ fill: undefined, data: [{ room: 'Attic' }], text: 'B', hidden: true });
      expect(shown()).to.eql([80, 'rgba(0, 0, 0, 0)', 'Attic', 'B', true]);
    });

    it('calls the latest handler, once for each event', async () => {
      const latest = [];
      await render({ heard: (event) => latest.push(event.type) });
      await drag(at(app.canvas(), 45, 45), at(app.canvas(), 45, 95));
      find('pyface-text-field').focus();
      await type('x');
      await render({ open: true });
      await press('Escape');
      await until(() => latest.length >= 3);
      expect([latest, events]).to.eql([['component-change', 'input', 'closed'], []]);
    });

    it('reorders keyed shapes, which keep their components and their selection', async () => {
      const { component } = find('#a');
      app.canvas().selection = [component];
      await render({ ids: [...'cda'] });
      expect([order(), find('#a').component === component, app.canvas().selection.length]).to.eql(['cda', true, 1]);
    });

    it('keeps a drag through unrelated renders, during it and after', async () => {
      await moveMouse(at(app.canvas(), 45, 45));
      await mouseDown();
      await moveMouse(at(app.canvas(), 45, 95));
      await render({ text: 'During', ids: [...'bca'] });
      expect(find('#a').y).to.equal(70);
      await moveMouse(at(app.canvas(), 45, 145));
      await mouseUp();
      await render({ text: 'After' });
      expect(find('#a').y).to.equal(120);
      await press('Control+z');
      expect(find('#a').y).to.equal(20);
    });

    it('unmounts with a dialog open, and lets go of the scene', async () => {
      const { component } = app.canvas();
      await render({ open: true });
      app.unmount();
      await settle();
      expect([container.children.length, component.window, document.querySelector(':modal')]).to.eql([0, null, null]);
    });
  });
}

describe("Vue's v-model", () => {
  for (const [tag, attributes, first, keys, second, third] of [
    ['text', '', 'a', ['End', 'b'], 'ab', null],
    ['spin', '', 1, ['ArrowUp'], 2, null],
    ['slider', ':maximum="10"', 1, ['ArrowRight'], 2, 7],
    ['combo', ':values="[10, 20]"', 10, ['ArrowDown'], 20, 10],
    ['toggle', '', false, [' '], true, false],
    ['toggle', 'type="checkbox"', false, [' '], true, false],
  ]) {
    it(`binds a ${tag} field both ways ${attributes}`, async () => {
      const [container, form] = [await mount('<div></div>'), reactive({ value: first })];
      vue.mountVue(
        container,
        () => ({ form }),
        `<pyface-${tag}-field label="Value" ${attributes} v-model="form.value" />`,
      );
      const field = container.firstElementChild;
      await settle();
      field.focus();
      await press(...keys);
      await until(() => form.value !== first);
      expect(form.value).to.equal(second);
      form.value = third;
      await settle();
      expect(field.value).to.equal(third ?? (tag === 'text' ? '' : null));
    });
  }
});

describe("Vue's binding of a number", () => {
  for (const [tag, name, usual] of [
    ['spin-field', 'maximum', null],
    ['spin-field', 'step', 1],
    ['spin-field', 'value', null],
    ['text-field', 'maxLength', null],
    ['time-field', 'step', null],
    ['heading', 'level', 2],
    ['split', 'ratio', 0.5],
    ['window', 'x', null],
  ]) {
    it(`gives ${name} of a ${tag} its default while it is undefined, and keeps a real 0`, async () => {
      const [container, state] = [await mount('<div></div>'), reactive({})];
      vue.mountVue(container, () => ({ state }), `<pyface-${tag} :${name}="state.number" />`);
      for (const number of [undefined, 1, undefined, 0, null]) {
        state.number = number;
        await settle();
        expect(container.firstElementChild[name]).to.equal(number ?? usual);
      }
    });
  }

  it("leaves a shape's line and a label's width as they would be with no binding", async () => {
    const [container, state] = [await mount('<div></div>'), reactive({})];
    const shapes = '<enable-box :lineWidth="state.number" /><enable-label :width="state.number" text="Hall" />';
    vue.mountVue(container, () => ({ state }), `<enable-canvas>${shapes}<enable-label text="Hall" /></enable-canvas>`);
    const [box, label, unbound] = container.firstElementChild.children;
    for (const number of [undefined, 90, undefined, 0, null]) {
      state.number = number;
      await settle();
      expect([box.lineWidth, label.width]).to.eql([number ?? 1, number ?? unbound.width]);
    }
  });
});

describe("the frameworks' demo pages", () => {
  for (const name of ['react-tags', 'react', 'react-18', 'vue']) {
    it(`${name} shows a drag in its table, and takes it back`, async () => {
      const frame = await mount(
        `<iframe src="/demo/${name}.html" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`,
      );
      const view = await until(() => frame.contentDocument.querySelector('data-view'));
      const canvas = frame.contentDocument.querySelector('enable-canvas');
      await settle(frame.contentDocument);
      await click(frame.contentDocument.querySelector('button'));
      await drag(at(canvas, 350, 70), at(canvas, 380, 70));
      await until(() => view.dataModel.getValue([0], [1]) === 350);
      await press('Control+z');
      await until(() => view.dataModel.getValue([0], [1]) === 320);
      expect(canvas.firstElementChild.x).to.equal(320);
    });
  }
});
