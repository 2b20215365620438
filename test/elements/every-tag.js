// Finds every tag that the main entry registers. TAGS in the environment narrows them to those that
// match it, as a regular expression.

import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { press } from '../support/browser.js';
import { afterTest, recordEvents, settle } from '../support/dom.js';

const registered = [];
const { define } = customElements;
customElements.define = (tag, ...rest) => {
  registered.push(tag);
  define.call(customElements, tag, ...rest);
};
await import('enable-elements');
delete customElements.define;

const { samples } = await import('./samples/index.js');
const wanted = new RegExp((await executeServerCommand('environment', 'TAGS')).value ?? '');

export const everyTag = registered
  .filter((tag) => wanted.test(tag))
  .map((tag) => ({
    tag,
    markup: `<${tag}></${tag}>`,
    properties: () => ({}),
    readOnly: [],
    fires: [],
    use() {},
    ...samples[tag],
  }));

/** Builds a sample outside the page. In a document with no window, its tags stay undefined. */
export function build(sample, properties = sample.properties(), owner = document) {
  const wrapper = owner.createElement('div');
  wrapper.innerHTML = sample.markup;
  return { wrapper, element: Object.assign(wrapper.querySelector(sample.tag), properties) };
}

export async function show({ wrapper, element }, parent = document.body) {
  parent.append(wrapper);
  afterTest(() => wrapper.remove());
  await settle();
  return element;
}

export function sizeOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return [Math.round(width), Math.round(height)];
}

export const looksOf = (element) => [
  sizeOf(element),
  element.ownerDocument.defaultView.getComputedStyle(element).display,
];

/** Uses the element, and checks its events and that Ctrl+Z takes the change back. */
export async function expectWorking(sample, element) {
  const events = recordEvents(element, 'error', ...sample.fires);
  const before = sample.state?.(element);
  await sample.use(element);
  await settle();
  expect(events.map((event) => event.type)).to.have.members(sample.fires);
  if (!sample.state) return;
  expect(sample.state(element)).to.not.eql(before);
  await press('Control+z');
  await settle();
  expect(sample.state(element)).to.eql(before);
}
