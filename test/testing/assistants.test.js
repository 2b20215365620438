import { expect } from 'chai';
import {
  CANCEL,
  confirm,
  Dialog,
  eventTrait,
  HasTraits,
  information,
  intTrait,
  NO,
  OK,
  pageCommandStack,
  SetTraitCommand,
  YES,
} from 'enable-elements';
import {
  GuiAssertionError,
  GuiTestAssistant,
  KeySequence,
  ModalDialogTester,
  MouseClick,
  WaitTimeout,
} from 'enable-elements/testing';
import { mount } from '../support/dom.js';
import { describeWithBoth, failureOf } from './drivers.js';

class Meter extends HasTraits.with({ level: intTrait(), alarm: eventTrait() }) {}

const SOON = { timeout: 50 };
const later = (action) => () => void setTimeout(action, 20);

async function expectTimeout(promise, text) {
  const error = await failureOf(promise);
  expect(error).to.be.instanceOf(WaitTimeout);
  expect(error.message).to.include(text);
}

describe('GuiTestAssistant', () => {
  const gui = new GuiTestAssistant();
  beforeEach(() => gui.setUp());
  afterEach(() => gui.tearDown());

  it('waits for a condition and gives its value, or says what it waited for', async () => {
    const meter = new Meter();
    later(() => (meter.level = 7))();
    expect(await gui.eventLoopUntilCondition(async () => meter.level)).to.equal(7);
    await expectTimeout(
      gui.eventLoopUntilCondition(() => meter.level > 9, SOON),
      'meter.level > 9',
    );
    await expectTimeout(
      gui.assertEventuallyTrueInGui(() => new Promise(() => {}), { ...SOON, description: 'the pump' }),
      '50 ms of waiting for the pump',
    );
  });

  it('waits for each of several traits, and names those that did not change', async () => {
    const meter = new Meter();
    const changes = await gui.eventLoopUntilTraitsChange(meter, ['level', 'alarm'], () => {
      meter.level = 1;
      later(() => meter.fire('alarm'))();
    });
    expect(changes.map(({ name }) => name)).to.eql(['level', 'alarm']);
    await expectTimeout(
      gui.eventLoopUntilTraitsChange(meter, ['level', 'alarm'], () => meter.level++, SOON),
      'of "alarm" on Meter',
    );
  });

  it("throws an action's error instead of waiting on", async () => {
    const error = new Error('No power.');
    expect(await failureOf(gui.eventLoopUntilTraitsChange(new Meter(), 'level', () => Promise.reject(error)))).to.equal(
      error,
    );
  });

  it('counts changes', async () => {
    const meter = new Meter();
    const twice = () => (meter.level++, requestAnimationFrame(() => meter.level++));
    expect((await gui.assertTraitChanges(meter, 'level', twice, { count: 2 })).map((change) => change.new)).to.eql([
      1, 2,
    ]);
    const error = await failureOf(gui.assertTraitChanges(meter, 'level', twice, { count: 1 }));
    expect(error).to.be.instanceOf(GuiAssertionError);
    expect(error.message).to.include('there were 2, to 3, 4');
    expect((await failureOf(gui.assertTraitChanges(meter, 'alarm', twice))).message).to.include('at least 1');
    await gui.assertTraitDoesNotChange(meter, 'alarm', twice);
    expect(await failureOf(gui.assertTraitDoesNotChange(meter, 'level', twice))).to.be.instanceOf(GuiAssertionError);
  });

  it("waits for an element's removal", async () => {
    const element = await gui.mount('<p id="note"></p>');
    await expectTimeout(gui.deleteWidget(element, undefined, SOON), 'the removal of <p id="note">');
    await gui.deleteWidget(
      element,
      later(() => element.remove()),
    );
    expect(element.isConnected).to.equal(false);
  });

  it('finds an element by type and test, through shadow roots', async () => {
    const root = await gui.mount('<div><input><pyface-spin-field value="3"></pyface-spin-field></div>');
    expect(gui.findWidget(root, HTMLInputElement, ({ type }) => type === 'number').value).to.equal('3');
    expect([gui.findWidget(root, 'pyface-spin-field'), gui.findWidget(root, 'select')]).to.eql([root.lastChild, null]);
  });

  it('cleans up everything though a clean-up fails and a dialog vetoes', async () => {
    class Stubborn extends Dialog {
      canClose = () => false;
    }
    const order = [];
    const stray = document.body.appendChild(document.createElement('p'));
    const mounted = await gui.mount('<p></p>');
    const answer = new Stubborn().open();
    pageCommandStack().push(new SetTraitCommand(new Meter(), 'level', 1));
    gui.addCleanup(() => order.push('first'));
    gui.addCleanup(() => Promise.reject(new Error('Stuck.')));
    gui.addCleanup(() => order.push('last'));
    expect((await failureOf(gui.tearDown())).message).to.equal('Stuck.');
    expect([order, stray.isConnected, mounted.isConnected, await answer]).to.eql([
      ['last', 'first'],
      false,
      false,
      CANCEL,
    ]);
    expect(pageCommandStack().undoName).to.equal('');
  });

  it("fails on an observer's error, unless it was taken", async () => {
    const meter = new Meter();
    meter.observe('level', () => {
      throw new Error('From an observer.');
    });
    await gui.eventLoop(() => meter.level++);
    expect(gui.takeErrors().map(({ message }) => message)).to.eql(['From an observer.']);
    meter.level++;
    expect((await failureOf(gui.tearDown())).message).to.equal('From an observer.');
  });

  it("fails on a throw and a rejection, but not on an element's error event", async () => {
    const frame = await gui.mount(
      `<iframe srcdoc='<script type="module" src="/test/testing/faulty-page.js"></script>'></iframe>`,
    );
    const outcome = await gui.eventLoopUntilCondition(() => frame.outcome, { timeout: 50_000 });
    expect(outcome).to.include('2 errors').and.include('timer').and.include('promise');
  });
});

describeWithBoth('ModalDialogTester', (tester) => {
  const modalOf = (open) => new ModalDialogTester(open, { tester });
  const noneIsOpen = () => expect(document.querySelector('pyface-dialog[open], dialog[open]')).to.equal(null);

  it('answers by return code, by label, and by closing', async () => {
    const modal = modalOf(() => confirm('Discard?'));
    const results = [];
    for (const answer of [
      () => modal.clickButton(NO),
      () => modal.clickButton('Yes'),
      (it) => it.close({ accept: true }),
    ]) {
      await modal.openAndRun(answer);
      results.push(modal.result);
    }
    expect([results, modal.dialogWasOpened, modal.getDialogWidget()]).to.eql([[NO, YES, YES], true, null]);
  });

  it('gives the dialog to a UITester, and the result of code that goes on after it', async () => {
    const dialog = await mount('<pyface-dialog><input name="n"></pyface-dialog>');
    const modal = modalOf(async () => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      return [await dialog.show(), dialog.firstChild.value];
    });
    await modal.openAndRun(async () => {
      await tester.findByName(modal.getDialogWidget(), 'n').perform(new KeySequence('R7'));
      await modal.close({ accept: true });
    });
    expect(modal.result).to.eql([OK, 'R7']);
  });

  it('answers a native dialog that a click opens, and leaves one that was open before', async () => {
    const root = await mount(
      '<div><dialog open></dialog><button onclick="this.nextSibling.showModal()">Go</button><dialog></dialog></div>',
    );
    root.firstChild.style.top = '200px';
    const modal = modalOf(() => tester.findByName(root, 'Go').perform(new MouseClick()));
    await modal.openAndRun(() => modal.close());
    expect([root.lastChild.returnValue, root.firstChild.open]).to.eql([CANCEL, true]);
  });

  it('tells when no dialog opened', async () => {
    const modal = modalOf(() => 5);
    await modal.openAndRun(() => expect.fail('There is no dialog.'));
    expect(modal).to.include({ dialogWasOpened: false, result: 5 });
    expect((await failureOf(modal.close())).message).to.include('No dialog is open');
  });

  it('closes the dialog after an error, and throws that', async () => {
    const modal = modalOf(() => information('Saved.'));
    const error = await failureOf(modal.openAndRun(() => modal.clickButton('Retry')));
    expect(error.message).to.match(/no button "Retry".*"OK"/);
    expect(modal.errors).to.eql([error]);
    noneIsOpen();
  });

  it('keeps a captured error, and one from the function, until the end', async () => {
    const modal = modalOf(() => information('Saved.').then(() => Promise.reject(new Error('After.'))));
    const run = modal.openAndRun(async () => {
      await modal.captureError(() => expect.fail('During.'));
      await modal.clickButton(OK);
    });
    expect((await failureOf(run)).errors.map(({ message }) => message)).to.eql(['During.', 'After.']);
  });

  it('closes the dialog when time runs out', async () => {
    const modal = modalOf(() => new Dialog({ title: 'Wait' }).open());
    await expectTimeout(
      modal.openAndRun(() => {}, SOON),
      'to close',
    );
    expect(modal.result).to.equal(CANCEL);
    await expectTimeout(
      modal.openAndRun(() => new Promise(() => {}), SOON),
      'whenOpened',
    );
    noneIsOpen();
    await expectTimeout(
      modalOf(() => new Promise(() => {})).openAndRun(() => {}, SOON),
      'a dialog to open',
    );
  });
});
