// What other scripts, and the browser itself, do to a page behind the elements' backs.

import { expect } from 'chai';
import { settle } from '../support/dom.js';
import { build, everyTag, expectWorking, looksOf, show } from './every-tag.js';

function* nodesUnder(node) {
  for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) {
    yield child;
    yield* nodesUnder(child);
  }
}

const textsUnder = (node) => [...nodesUnder(node)].filter((each) => each instanceof Text && each.data.trim() !== '');
const wordsOf = (node) => textsUnder(node).map(({ data }) => data.trim());

/** As Chrome and Edge do, though into the same language. */
function translate(root) {
  for (const text of textsUnder(root)) {
    if (text.parentElement?.matches('style, option, textarea')) continue;
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  }
}

const TEXTS = ['label', 'heading', 'text', 'description', 'unit'];

for (const sample of everyTag) {
  describe(`<${sample.tag}>`, () => {
    it('works as a copy from a snapshot of the page, with nothing doubled', async () => {
      const original = build(sample);
      const looks = looksOf(await show(original));
      const wrapper = original.wrapper.cloneNode(true);
      original.wrapper.remove();
      const element = Object.assign(wrapper.querySelector(sample.tag), sample.properties());
      expect(looksOf(await show({ wrapper, element }))).to.eql(looks);
      expect(wrapper.querySelectorAll('*').length).to.equal(build(sample).wrapper.querySelectorAll('*').length);
      await expectWorking(sample, element);
    });

    it("works after it is morphed into the server's markup, which has none of its own attributes", async () => {
      const built = build(sample);
      const looks = looksOf(await show(built));
      const served = build(sample).wrapper.querySelectorAll('*');
      for (const [index, each] of built.wrapper.querySelectorAll('*').entries())
        for (const name of each.getAttributeNames()) if (!served[index].hasAttribute(name)) each.removeAttribute(name);
      await settle();
      expect(looksOf(built.element)).to.eql(looks);
      await expectWorking(sample, built.element);
    });

    it('goes on showing what changes after the browser has translated the page', async () => {
      const shown = [];
      for (const rewrite of [() => {}, translate]) {
        const built = build(sample);
        const element = await show(built);
        const texts = TEXTS.filter((name) => typeof element[name] === 'string');
        for (const words of ['Old words', 'New words']) {
          rewrite(built.wrapper);
          for (const name of texts) element[name] = words;
          await settle();
        }
        shown.push(wordsOf(element));
        if (rewrite === translate) {
          translate(built.wrapper);
          await expectWorking(sample, element);
        }
        built.wrapper.remove();
      }
      expect(shown[1]).to.eql(shown[0]);
    });
  });
}
