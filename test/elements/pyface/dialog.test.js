import { expect } from 'chai';
import { CANCEL, OK, pageCommandStack, WindowError } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, press, type, wheel } from '../../support/browser.js';
import { afterTest, deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import { part } from './parts.js';

const BUTTONS = '<button slot="buttons" value="cancel">Cancel</button><button slot="buttons" value="ok">OK</button>';
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden';

async function page(content = `<input aria-label="Name">${BUTTONS}`, attributes = '', parent = undefined) {
  const root = await mount(
    `<div><button commandfor="d" command="--show">Open</button><input id="behind" aria-label="Behind">
    <pyface-dialog id="d" heading="Rename" ${attributes}>${content}</pyface-dialog></div>`,
    parent,
  );
  return { root, opener: root.firstElementChild, dialog: root.querySelector('#d') };
}

describe('<pyface-dialog>', () => {
  it('opens from an invoker button, and closes by mouse with no buttons of its own', async () => {
    const { opener, dialog } = await page('Text');
    await click(opener);
    expect(part(dialog, 'frame').matches(':modal')).to.equal(true);
    expect(part(dialog, 'buttons').checkVisibility()).to.equal(false);
    await expectAccessible(dialog);
    await click(part(dialog, 'close-button'));
    expect([dialog.open, dialog.returnCode]).to.eql([false, CANCEL]);
  });

  it('obeys invoker buttons in a browser that does not know them', async () => {
    const { prototype } = HTMLButtonElement;
    const native = Object.getOwnPropertyDescriptor(prototype, 'commandForElement');
    delete prototype.commandForElement;
    afterTest(() => native && Object.defineProperty(prototype, 'commandForElement', native));
    const { root, opener, dialog } = await page('<button commandfor="d" command="--close" value="done">Done</button>');
    root.addEventListener('command', (event) => event.stopPropagation(), true);
    await click(opener);
    expect(dialog.open).to.equal(true);
    await click(dialog.firstElementChild);
    expect(dialog.returnCode).to.equal('done');
  });

  it('undoes and redoes from inside, and from the button that opens it, but not from a text input', async () => {
    const { opener, dialog } = await page();
    let count = 0;
    pageCommandStack().push({ name: 'Count', do: () => count++, undo: () => count-- });
    afterTest(() => pageCommandStack().clear());
    await click(opener);
    await press('Control+z');
    expect(count).to.equal(1);
    await press('Tab', 'Control+z');
    expect(count).to.equal(0);
    await press('Escape', 'Control+Shift+z');
    expect([dialog.open, count]).to.eql([false, 1]);
  });

  it('fires its life cycle in order, without bubbling, and gives the value of the button', async () => {
    const { root, dialog } = await page();
    const names = ['opening', 'opened', 'closing', 'closed'];
    const [events, above] = [recordEvents(dialog, ...names), recordEvents(root, ...names)];
    const [first, second] = [dialog.show(), dialog.show()];
    await click(dialog.lastElementChild);
    expect([await first, await second]).to.eql([OK, OK]);
    expect(events.map((event) => event.type)).to.eql(names);
    expect(events.at(-1).detail.returnCode).to.equal(OK);
    expect(above).to.eql([]);
  });

  it('follows its open attribute', async () => {
    const { dialog } = await page('Text', 'open');
    expect(part(dialog, 'frame').matches(':modal')).to.equal(true);
    dialog.removeAttribute('open');
    await settle();
    expect([part(dialog, 'frame').open, dialog.returnCode]).to.eql([false, CANCEL]);
  });

  it('stays open however often closing is vetoed, until forced', async () => {
    const { dialog } = await page();
    dialog.addEventListener('closing', (event) => event.preventDefault());
    const closed = dialog.show();
    await press('Escape', 'Escape', 'Escape', 'Enter');
    expect(dialog.close()).to.equal(false);
    await settle();
    dialog.removeAttribute('open');
    await settle();
    expect([dialog.hasAttribute('open'), part(dialog, 'frame').open]).to.eql([true, true]);
    dialog.close('gone', { force: true });
    expect(await closed).to.equal('gone');
  });

  it('stays closed when opening is vetoed', async () => {
    const { dialog } = await page();
    dialog.addEventListener('opening', (event) => event.preventDefault());
    expect(await dialog.show()).to.equal(CANCEL);
    expect([dialog.open, part(dialog, 'frame').open]).to.eql([false, false]);
  });

  it('refuses to show outside the page', async () => {
    const error = await document
      .createElement('pyface-dialog')
      .show()
      .catch((reason) => reason);
    expect(error).to.be.instanceOf(WindowError);
  });

  it('presses the default button on Enter, after the input has committed', async () => {
    const { dialog } = await page();
    const events = recordEvents(dialog, 'change', 'closing');
    const closed = dialog.show();
    await type('R1');
    await press('Enter');
    expect(await closed).to.equal(OK);
    expect(events.map((event) => event.type)).to.eql(['change', 'closing']);
  });

  it('prefers a button marked as the default, and leaves Enter to a text area', async () => {
    const { dialog } = await page(
      `<textarea></textarea><input>${BUTTONS}<button slot="buttons" value="later" data-default>`,
    );
    const closed = dialog.show();
    await press('Enter', 'Tab', 'Enter');
    expect([await closed, dialog.firstElementChild.value]).to.eql(['later', '\n']);
  });

  it('does not accept while a control is invalid, but can be cancelled', async () => {
    const { dialog } = await page(`<input required>${BUTTONS}`);
    const closed = dialog.show();
    await press('Enter');
    expect(dialog.open).to.equal(true);
    await click(dialog.querySelector('[value=cancel]'));
    expect(await closed).to.equal(CANCEL);
  });

  it('closes with the submitter of a valid <form method="dialog">', async () => {
    const { dialog } = await page('<form method="dialog"><input required><button value="save">Save</button></form>');
    const closed = dialog.show();
    await press('Enter');
    expect(dialog.open).to.equal(true);
    await type('x');
    await press('Enter');
    expect(await closed).to.equal('save');
  });

  it('starts on the control that has autofocus', async () => {
    const { dialog } = await page('<input><input id="second" autofocus>');
    dialog.show();
    await settle();
    expect(deepActiveElement().id).to.equal('second');
  });

  it('keeps Tab inside, and returns focus to an opener in a shadow root', async () => {
    const host = await mount('<div></div>');
    const { opener, dialog } = await page(undefined, '', host.attachShadow({ mode: 'open' }));
    await click(opener);
    const [input, cancel, ok] = dialog.children;
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      visited.push(deepActiveElement());
    }
    const close = part(dialog, 'close-button');
    expect(visited).to.have.ordered.members([cancel, ok, close, input, close, ok]);
    await press('Escape');
    expect(deepActiveElement() === opener).to.equal(true);
  });

  it('closes one layer for each Escape, even when focus has been lost', async () => {
    const { dialog } = await page(`<pyface-dialog heading="Inner"><input><p popover>Tip</p></pyface-dialog>${BUTTONS}`);
    const inner = dialog.firstElementChild;
    const tip = inner.querySelector('p');
    const events = recordEvents(dialog, 'closing', 'closed');
    dialog.show();
    inner.show();
    tip.showPopover();
    await press('Enter', 'Escape');
    expect([tip.matches(':popover-open'), inner.open]).to.eql([false, true]);
    inner.querySelector('input').remove();
    await press('Escape');
    expect([inner.open, dialog.open, events.length, isLocked()]).to.eql([false, true, 0, true]);
    await press('Escape');
    expect([dialog.open, isLocked()]).to.eql([false, false]);
  });

  it("does not take a nested dialog's button or form for its own, and closes it with itself", async () => {
    const { opener, dialog } = await page(
      `<pyface-dialog><form method="dialog"><input></form>${BUTTONS}</pyface-dialog>`,
    );
    const inner = dialog.firstElementChild;
    await click(opener);
    inner.show();
    await click(inner.lastElementChild);
    inner.show();
    inner.firstElementChild.requestSubmit();
    expect([inner.open, dialog.open]).to.eql([false, true]);
    const closed = inner.show();
    dialog.close();
    expect(await closed).to.equal(CANCEL);
    expect(deepActiveElement() === opener).to.equal(true);
  });

  it('stops the page scrolling without shifting it', async () => {
    const { root, dialog } = await page();
    await mount('<style>html::-webkit-scrollbar { width: 15px }</style><div style="height: 300vh"></div>');
    const before = root.getBoundingClientRect().toJSON();
    dialog.show();
    await wheel([5, 5], { deltaY: 200 });
    await settle();
    expect(root.getBoundingClientRect().toJSON()).to.eql(before);
    dialog.close();
    await settle();
    await wheel([6, 6], { deltaY: 200 });
    await until(() => scrollY > 0);
  });

  for (const [how, takeAway] of Object.entries({
    hidden: (dialog) => (dialog.hidden = true),
    'hidden with its parent': (dialog) => (dialog.parentElement.style.display = 'none'),
    removed: (dialog) => dialog.remove(),
  })) {
    it(`settles and frees the page when ${how}`, async () => {
      const { dialog } = await page();
      const closed = dialog.show();
      await settle();
      takeAway(dialog);
      expect(await closed).to.equal(CANCEL);
      expect([dialog.open, isLocked(), part(dialog, 'frame').matches(':modal')]).to.eql([false, false, false]);
    });
  }

  it('blocks nothing while it is opened out of sight', async () => {
    const { root, dialog } = await page();
    root.hidden = true;
    dialog.show();
    await settle();
    expect([isLocked(), part(dialog, 'frame').matches(':modal')]).to.eql([false, false]);
    root.hidden = false;
    await until(() => part(dialog, 'frame').matches(':modal'));
  });

  it('leaves the page usable when modeless, and escapes a clipping ancestor', async () => {
    const { root, dialog } = await page(undefined, 'modeless');
    root.style.contain = 'paint';
    const closed = dialog.show();
    await click(root.querySelector('#behind'));
    await type('a');
    await press('Escape');
    expect([root.querySelector('#behind').value, dialog.open, isLocked()]).to.eql(['a', true, false]);
    await click(dialog.lastElementChild);
    expect(await closed).to.equal(OK);
  });

  it('dims the page only when modal', async () => {
    const dialog = await mount('<pyface-dialog heading="Note" open>Text</pyface-dialog>');
    const dims = () =>
      getComputedStyle(dialog.shadowRoot.querySelector('dialog'), '::backdrop').backgroundColor !== 'rgba(0, 0, 0, 0)';
    expect(dims()).to.equal(true);
    dialog.modeless = true;
    await settle();
    expect(dims()).to.equal(false);
  });

  it('is dragged by its title bar', async () => {
    const { dialog } = await page();
    dialog.show();
    const { x, y } = part(dialog, 'frame').getBoundingClientRect();
    await drag([x + 60, y + 20], [x + 10, y + 50]);
    const after = part(dialog, 'frame').getBoundingClientRect();
    expect([after.x - x, after.y - y].map(Math.round)).to.eql([-50, 30]);
  });
});
