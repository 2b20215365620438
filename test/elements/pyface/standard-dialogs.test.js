// This imports the entry that registers nothing, so each dialog has to bring the tags that it needs.

import { expect } from 'chai';
import { html } from 'lit';
import {
  AboutDialog,
  CANCEL,
  chooseOne,
  confirm,
  Dialog,
  dialogLabels,
  error,
  getColor,
  getFont,
  information,
  NO,
  OK,
  pageCommandStack,
  ProgressDialog,
  warning,
  WindowError,
  YES,
} from 'enable-elements/elements';
import { expectAccessible } from '../../support/axe.js';
import { click, doubleClick, press, type } from '../../support/browser.js';
import { afterTest, mount, settle } from '../../support/dom.js';
import { all, focusedName, named, nameOf, part } from './parts.js';

const current = () => document.querySelector('pyface-dialog');
const buttons = () => [...current().querySelectorAll('button')].map(nameOf);
const text = () =>
  all('p, span')
    .map((each) => each.textContent)
    .filter(Boolean);

/** Waits for the dialog to show, and checks it with axe. The promise is wrapped, so that it is not awaited. */
async function shown(result) {
  await settle();
  await expectAccessible(current());
  return { result };
}

afterEach(() => current()?.remove());

describe('Dialog', () => {
  class Rename extends Dialog {
    input = Object.assign(document.createElement('input'), { ariaLabel: 'Name' });

    createDialogArea() {
      return html`<p>New name</p>
        ${this.input}`;
    }

    canClose(code) {
      return code !== OK || this.input.value !== 'taken';
    }
  }

  it('shows what a subclass creates, has a control only while open, and opens again', async () => {
    const dialog = new Rename({ title: 'Rename', okLabel: 'Apply' });
    const { result } = await shown(dialog.open());
    dialog.title = 'Rename part';
    expect([dialog.control === current(), current().heading, buttons()]).to.eql([
      true,
      'Rename part',
      ['Cancel', 'Apply'],
    ]);
    await type('taken');
    await press('Enter', 'Backspace', 'Enter');
    expect([await result, dialog.returnCode, dialog.input.value, dialog.control, current()]).to.eql([
      OK,
      OK,
      'take',
      null,
      null,
    ]);
    const second = dialog.open();
    dialog.close();
    const third = dialog.open();
    expect([await second, dialog.returnCode]).to.eql([CANCEL, null]);
    await press('Escape');
    expect(await third).to.equal(CANCEL);
  });

  it('takes buttons as descriptions or elements', async () => {
    class Choice extends Dialog {
      createButtons() {
        const help = Object.assign(document.createElement('button'), { textContent: 'Help' });
        return [help, { label: 'Yes', value: YES }, { label: 'Later', value: 'later', isDefault: true }];
      }
    }
    const result = new Choice().open();
    expect(focusedName()).to.equal('Later');
    await click(named('Help'));
    await click(named('Later'));
    expect(await result).to.equal('later');
  });

  it('rejects, and leaves nothing behind, when its content cannot be made', async () => {
    class Broken extends Dialog {
      createDialogArea() {
        throw new RangeError('No content');
      }
    }
    const dialog = new Broken();
    expect([(await dialog.open().catch((reason) => reason)).message, dialog.control, current()]).to.eql([
      'No content',
      null,
      null,
    ]);
  });

  it('shows whatever its parent is, and takes the theme from it', async () => {
    const root = await mount('<div style="--pyface-text-color: rgb(1, 2, 3)"><input><p></p></div>');
    root.lastElementChild.attachShadow({ mode: 'open' });
    for (const parent of [root, ...root.children]) {
      const dialog = new Dialog({ parent });
      dialog.open();
      const frame = part(dialog.control, 'frame');
      expect([frame.matches(':modal'), getComputedStyle(frame).color]).to.eql([true, 'rgb(1, 2, 3)']);
      dialog.close();
    }
  });
});

describe('messages', () => {
  for (const [show, title] of [
    [information, 'Information'],
    [warning, 'Warning'],
    [error, 'Error'],
  ]) {
    it(`shows ${title} as an alert, in plain text, which Enter dismisses`, async () => {
      const { result } = await shown(show('<b>1 & 2</b>', { informative: 'More', detail: 'Trace' }));
      expect([current().heading, part(current(), 'frame').role, text()]).to.eql([
        title,
        'alertdialog',
        ['<b>1 & 2</b>', 'More'],
      ]);
      await press('Enter');
      expect(await result).to.equal(OK);
    });
  }

  it("folds an Error's stack away, and closes when a signal aborts", async () => {
    const aborter = new AbortController();
    const problem = new Error('Lost');
    const result = error(problem, { signal: aborter.signal });
    await click(all('summary')[0]);
    expect([text(), all('pre')[0].textContent]).to.eql([['Lost'], problem.stack]);
    aborter.abort();
    expect([await result, await information('Late', { signal: aborter.signal })]).to.eql([CANCEL, CANCEL]);
  });

  it('shows whatever was caught, though it is no Error', async () => {
    for (const [problem, shown] of [
      [{ message: 'Refused' }, 'Refused'],
      [404, '404'],
      [null, 'null'],
    ]) {
      const result = error(problem);
      await settle();
      expect(text()).to.eql([shown]);
      await press('Escape');
      await result;
    }
  });

  it('confirms with No unless told otherwise, and gives CANCEL for Escape', async () => {
    const answers = [];
    for (const [options, key] of [
      [{}, 'Enter'],
      [{ default: YES }, 'Enter'],
      [{}, 'Escape'],
    ]) {
      const result = confirm('Discard?', options);
      await press(key);
      answers.push(await result);
    }
    expect(answers).to.eql([NO, YES, CANCEL]);
  });

  it('takes labels from its options and from dialogLabels', async () => {
    afterTest(() => (dialogLabels.no = 'No'));
    dialogLabels.no = 'Nein';
    const { result } = await shown(confirm('Save?', { cancel: true, yesLabel: 'Save' }));
    expect(buttons()).to.eql(['Cancel', 'Nein', 'Save']);
    await click(named('Save'));
    expect(await result).to.equal(YES);
  });

  it('does not undo behind a question', async () => {
    pageCommandStack().push({ name: 'Edit', do() {}, undo() {} });
    afterTest(() => pageCommandStack().clear());
    confirm('Sure?');
    await press('Control+z');
    expect(pageCommandStack().canUndo).to.equal(true);
  });

  it('says what the application is', async () => {
    const about = new AboutDialog({
      name: 'Bench',
      version: '2.1',
      additions: ['For labs.'],
      copyrights: ['2026 Lab'],
    });
    await shown(about.open());
    expect([current().heading, text(), buttons()]).to.eql([
      'About Bench',
      ['Bench', 'Version 2.1', 'For labs.', '© 2026 Lab'],
      ['OK'],
    ]);
  });
});

describe('dialogs that give a value', () => {
  it('choose one by keyboard or double click, or null', async () => {
    const choices = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
    const choose = () => chooseOne('Which?', choices, { value: choices[1], formatter: ({ id }) => id });
    let { result } = await shown(choose());
    await press('ArrowDown', 'Enter');
    expect(await result).to.equal(choices[2]);
    ({ result } = await shown(choose()));
    await doubleClick(all('select')[0].options[0]);
    expect(await result).to.equal(choices[0]);
    result = choose();
    await press('Escape');
    expect(await result).to.equal(null);
    expect(await chooseOne('Which?', []).catch((reason) => reason)).to.be.instanceOf(WindowError);
  });

  it('get a colour, but not from text that is none', async () => {
    const { result } = await shown(getColor('teal', { showAlpha: true }));
    named('Colour').focus();
    await press('Control+a', 'r', 'e', 'Enter');
    expect(current().open).to.equal(true);
    await press('d', 'Tab', 'ArrowLeft', 'Enter');
    expect((await result).rgba).to.eql([1, 0, 0, 0.99]);
  });

  it('get a font, with a sample of it', async () => {
    const { result } = await shown(getFont('12px serif'));
    await click(named('Font, Bold'));
    expect(all('p')[0].style.fontWeight).to.equal('700');
    await click(named('OK'));
    expect(String(await result)).to.equal('bold 12pt serif');
  });

  it('give null when cancelled', async () => {
    for (const get of [getColor, getFont]) {
      const result = get();
      await press('Escape');
      expect(await result).to.equal(null);
    }
  });
});

describe('ProgressDialog', () => {
  it('shows the share done and the time left, and closes at the end', async () => {
    let now = 0;
    performance.now = () => now;
    afterTest(() => delete performance.now);
    const progress = new ProgressDialog({ message: 'Fitting', minimum: 10, value: 10, maximum: 50 });
    const { result } = await shown(progress.open());
    // As a browser does when it translates the page.
    const { lastChild: words } = all('[role=status]')[0];
    words.replaceWith(Object.assign(document.createElement('font'), { textContent: words.data }));
    now = 30_000;
    expect(progress.update(20, 'Run 2')).to.equal(true);
    await settle();
    expect([text(), all('progress')[0].value]).to.eql([['Run 2', '0:30 elapsed · About 1:30 left', '25%'], 0.25]);
    progress.value = 50;
    expect([await result, progress.signal.aborted]).to.eql([OK, false]);
  });

  it('aborts its signal when cancelled, and has a fresh one the next time', async () => {
    const progress = new ProgressDialog();
    const { signal } = progress;
    progress.open();
    await click(named('Cancel'));
    expect([signal.aborted, progress.update(5)]).to.eql([true, false]);
    progress.open();
    expect(progress.signal.aborted).to.equal(false);
  });

  it('has no way out without canCancel, and no figure without a maximum', async () => {
    const progress = new ProgressDialog({ canCancel: false, maximum: null });
    const { result } = await shown(progress.open());
    await press('Escape', 'Escape');
    expect([current().open, all('button'), all('progress')[0].position]).to.eql([true, [], -1]);
    progress.close();
    expect(await result).to.equal(OK);
  });

  it('runs a task, and closes whether that succeeds, fails or ignores a cancel', async () => {
    const progress = new ProgressDialog();
    const outcome = (task) => progress.run(task).catch((reason) => reason.name);
    expect(await outcome(async () => (progress.update(100), current().open))).to.equal(true);
    expect([await outcome(() => JSON.parse('')), current()]).to.eql(['SyntaxError', null]);
    const stuck = outcome(() => new Promise(() => {}));
    await press('Escape');
    expect(await stuck).to.equal('AbortError');
  });
});
