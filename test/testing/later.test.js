import { expect } from 'chai';
import { editTraits, eventTrait, HasTraits, intTrait, TraitError } from 'enable-elements';
import * as kit from 'enable-elements/testing';
import { failureOf } from './drivers.js';

class Counter extends HasTraits.with({ count: intTrait(), done: eventTrait() }) {}

describe('what the assistant puts off', () => {
  const gui = new kit.GuiTestAssistant();
  beforeEach(() => gui.setUp());
  afterEach(() => gui.tearDown());

  it('happens later and in order, even behind a call that never ends', async () => {
    const [counter, seen] = [new Counter(), []];
    counter.observe('*', (change) => seen.push(change.new));
    gui.invokeLater(() => new Promise(() => undefined));
    gui.setTraitLater(counter, 'count', 1);
    gui.invokeLater((...args) => seen.push(...args), 2, 3);
    gui.setTraitLater(counter, 'done', 4);
    await Promise.resolve();
    expect(seen).to.eql([]);
    await gui.eventLoop();
    expect(seen).to.eql([1, 2, 3, 4]);
  });

  it('fails its own test when it throws', async () => {
    expect(() => gui.setTraitLater(new Counter(), 'cuont', 1)).to.throw(TraitError, 'cuont');
    expect(() => gui.invokeLater('run')).to.throw(TypeError, '"run"');
    gui.setTraitLater(new Counter(), 'count', 'many');
    expect((await failureOf(gui.tearDown())).message).to.include('"many"');
  });

  it('has its changes counted until a condition holds', async () => {
    const counter = new Counter();
    const climb = () => [1, 2].forEach((step) => gui.setTraitLater(counter, 'count', counter.count + step));
    const until = (end, action, options) =>
      gui.assertTraitChangesInEventLoop(counter, 'count', ({ count }) => count === end, action, options);
    expect((await until(2, climb, { count: 2 })).map((change) => change.new)).to.eql([1, 2]);
    expect((await failureOf(until(4, climb, { count: 1 }))).message).to.include('there were 2, to 3, 4');
    expect(await failureOf(until(4))).to.be.instanceOf(kit.GuiAssertionError);
    expect(await failureOf(until(9, climb, { timeout: 0 }))).to.be.instanceOf(kit.WaitTimeout);
  });
});

describe("a modal tester's findWidget", () => {
  it('looks in its dialog alone', async () => {
    const outside = document.body.appendChild(document.createElement('textarea'));
    const modal = new kit.ModalDialogTester(() => editTraits(new Counter({ count: 7 })));
    await modal.openAndRun(() => {
      expect(modal.findWidget(HTMLInputElement, ({ value }) => value === '7')).to.have.property('localName', 'input');
      expect(modal.findWidget('textarea')).to.equal(null);
      return modal.close();
    });
    outside.remove();
    expect(() => modal.findWidget('input')).to.throw(kit.TargetNotFound, 'No dialog');
  });
});
