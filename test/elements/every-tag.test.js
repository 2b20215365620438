import { expect } from 'chai';
import { LitElement, ReactiveElement } from 'lit';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { collectGarbage, itInChromium } from '../support/browser.js';
import { afterTest, mount, nextFrame, recordEvents, settle } from '../support/dom.js';
import { build, everyTag, expectWorking, show, sizeOf } from './every-tag.js';

/** The accessors that the library's classes give an element. */
function* accessorsOf(element) {
  for (
    let owner = element.constructor;
    ![LitElement, ReactiveElement].includes(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(owner.prototype));
    yield* descriptors.filter(([, descriptor]) => descriptor.get);
  }
}

/** What each framework assigns to take a property away, given its name and its present value. */
const ABSENT = {
  React: () => undefined,
  Vue: (name, value) => (name === 'value' ? '' : ({ string: '', number: 0, boolean: false }[typeof value] ?? null)),
};

/** The markup of an element, with what its shadow roots hold and its inputs show. */
function renderedBy(element) {
  const inside = [...element.querySelectorAll('*'), ...(element.shadowRoot?.children ?? [])];
  return [element.outerHTML, element.localName === 'input' && element.value, ...inside.map(renderedBy)].join();
}

/** Counts the listeners that are on things which outlive an element. */
function watchListeners() {
  const live = [];
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const indexOf = (...entry) => live.findIndex((other) => entry.every((part, index) => part === other[index]));
  const forget = (...entry) => indexOf(...entry) >= 0 && live.splice(indexOf(...entry), 1);
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const target = this ?? window;
    const outlives =
      [window, document, document.body, document.fonts, visualViewport].includes(target) ||
      target instanceof MediaQueryList;
    if (outlives && indexOf(target, type, listener) < 0) {
      live.push([target, type, listener]);
      options?.signal?.addEventListener('abort', () => forget(target, type, listener));
    }
    addEventListener.call(target, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    forget(this ?? window, type, listener);
    removeEventListener.call(this, type, listener, options);
  };
  afterTest(() => Object.assign(EventTarget.prototype, { addEventListener, removeEventListener }));
  return live;
}

async function framesRequestedWhileIdle() {
  const { requestAnimationFrame } = window;
  let requests = 0;
  window.requestAnimationFrame = (callback) => (requests++, requestAnimationFrame(callback));
  for (let frame = 0; frame < 3; frame++) await new Promise((resolve) => requestAnimationFrame(resolve));
  window.requestAnimationFrame = requestAnimationFrame;
  return requests;
}

/** Mounts and removes new elements that share the same long-lived properties, and gives weak references. */
async function mountAndRemove(sample, properties, times) {
  const refs = [];
  for (let cycle = 0; cycle < times; cycle++) {
    const { wrapper, element } = build(sample, properties);
    document.body.append(wrapper);
    await element.updateComplete;
    if (cycle % 20 === 0) await nextFrame();
    wrapper.remove();
    refs.push(new WeakRef(element));
  }
  await settle();
  return refs;
}

for (const sample of everyTag) {
  describe(`<${sample.tag}>`, () => {
    it('works after being moved, and fires each event once', async () => {
      const built = build(sample);
      await expectWorking(sample, await show(built));
      built.wrapper.remove();
      await settle();
      const elsewhere = await mount('<section></section>');
      await show(built, elsewhere);
      elsewhere.after(built.wrapper);
      await settle();
      await expectWorking(sample, built.element);
    });

    it('takes properties that were set before it was defined', async () => {
      const properties = sample.properties();
      const built = build(sample, properties, document.implementation.createHTMLDocument());
      expect(built.element).to.not.be.instanceOf(ReactiveElement);
      const element = await show(built);
      for (const [name, value] of Object.entries(properties)) {
        expect(Object.hasOwn(element, name), `${name} hides its accessor`).to.equal(false);
        expect(element[name], name).to.eql(value);
      }
      await expectWorking(sample, element);
    });

    it('has a setter for each property, which an early value reaches', async () => {
      const model = await show(build(sample));
      const names = [...accessorsOf(model)].filter(([, { set }]) => set).map(([name]) => name);
      const unsettable = [...accessorsOf(model)].map(([name]) => name).filter((name) => !names.includes(name));
      expect([...new Set(unsettable)]).to.have.members(sample.readOnly);

      const values = Object.fromEntries(names.map((name) => [name, model[name]]));
      const early = await show(build(sample, values, document.implementation.createHTMLDocument()));
      expect(names.filter((name) => Object.hasOwn(early, name))).to.eql([]);
    });

    for (const [framework, absent] of Object.entries(ABSENT)) {
      it(`lets ${framework} take each property away, and works when they are back`, async () => {
        const built = build(sample);
        const element = await show(built);
        const errors = recordEvents(element, 'error');
        const { attributes } = build(sample, {}).element;
        const names = [...accessorsOf(element)].filter(([, { set }]) => set).map(([name]) => name);
        for (const name of new Set(names)) {
          const before = element[name];
          expect(() => (element[name] = absent(name, before)), name).to.not.throw();
          await element.updateComplete;
          expect(element[name], name).to.not.equal(undefined);
        }
        await settle();
        expect(errors.map((event) => event.message)).to.eql([]);
        expect(renderedBy(built.wrapper)).to.not.match(/undefined|NaN/);

        // Vue's zero is a value like any other, which only the page can take back.
        for (const name of names) if (element[name] === 0) element[name] = undefined;
        for (const { name, value } of attributes) element.setAttribute(name, value);
        Object.assign(element, sample.properties());
        await settle();
        await expectWorking(sample, element);
      });
    }

    it('reads text in a property as it reads the attribute, since templates assign it so', async () => {
      const [assigned, written] = [await show(build(sample)), await show(build(sample))];
      for (const [name, { type, converter, attribute = name }] of assigned.constructor.elementProperties) {
        if (attribute !== name || (type !== Number && !converter)) continue;
        assigned[name] = '3';
        written.setAttribute(name, '3');
        expect(assigned[name], name).to.eql(written[name]);
      }
    });

    it('goes back to the default of an attribute that is removed', async () => {
      const element = await show(build(sample, {}));
      for (const [name, { attribute = name }] of element.constructor.elementProperties) {
        const before = element[name];
        if (!attribute || typeof before !== 'string' || element.hasAttribute(attribute)) continue;
        element.setAttribute(attribute, before);
        element.removeAttribute(attribute);
        expect(element[name], name).to.equal(before);
      }
    });

    it('never reads text as markup', async () => {
      const element = await show(build(sample));
      const text = '<u class="injected">&amp;</u>';
      for (const name of element.constructor.elementProperties.keys()) {
        if (typeof element[name] !== 'string' || name === 'src') continue;
        try {
          element[name] = text;
        } catch (error) {
          // A property that takes a colour or a keyword may refuse, by name.
          expect(error.name).to.match(/.Error$/);
        }
      }
      await settle();
      expect(element.querySelector('.injected') ?? element.shadowRoot?.querySelector('.injected') ?? null).to.equal(
        null,
      );
    });

    it("works inside someone else's shadow root", async () => {
      const host = await mount('<div></div>');
      await expectWorking(sample, await show(build(sample), host.attachShadow({ mode: 'open' })));
    });

    it('works in a right-to-left page', async () => {
      document.dir = 'rtl';
      afterTest(() => document.documentElement.removeAttribute('dir'));
      await expectWorking(sample, await show(build(sample)));
    });

    it('works when first rendered under display: none', async () => {
      const plain = build(sample);
      const size = sizeOf(await show(plain));
      plain.wrapper.remove();
      const built = build(sample);
      built.wrapper.hidden = true;
      await show(built);
      built.wrapper.hidden = false;
      await settle();
      expect(sizeOf(built.element)).to.eql(size);
      await expectWorking(sample, built.element);
    });

    it("works with properties held in Vue's reactive()", async () => {
      await expectWorking(sample, await show(build(sample, reactive(sample.properties()))));
    });

    it('leaves no listener or frame request after 100 mounts', async () => {
      const listeners = watchListeners();
      await mountAndRemove(sample, sample.properties(), 100);
      expect(listeners.map(([target, type]) => `${target} ${type}`)).to.eql([]);
      expect(await framesRequestedWhileIdle()).to.equal(0);
    });

    itInChromium('is collected after 100 mounts, while its model lives on', async () => {
      const properties = sample.properties();
      const refs = await mountAndRemove(sample, properties, 100);
      const alive = () => refs.filter((ref) => ref.deref()).length;
      await collectGarbage(() => alive() === 0);
      expect(alive(), `elements kept by ${Object.keys(properties)}`).to.equal(0);
    });
  });
}

describe('loading the library twice', () => {
  it('keeps the first definition of each tag, and one stack for the page', async () => {
    const first = await import('enable-elements');
    const classes = everyTag.map(({ tag }) => customElements.get(tag));
    const second = await import('/dist/bundle/enable-elements.js');
    expect(second.CommandStack).to.not.equal(first.CommandStack);
    expect(everyTag.map(({ tag }) => customElements.get(tag))).to.have.ordered.members(classes);
    expect(second.pageCommandStack()).to.equal(first.pageCommandStack());
  });
});
