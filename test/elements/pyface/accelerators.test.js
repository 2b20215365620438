import { expect } from 'chai';
import {
  Action,
  clipboard,
  MenuBarManager,
  MenuManager,
  ToolBarManager,
  UndoAction,
  UndoManager,
  CommandStack,
} from 'enable-elements';
import { click, isWebKit, press, type } from '../../support/browser.js';
import { afterTest, deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import { named, openMenus } from './parts.js';

async function windowWith(...accelerators) {
  const log = [];
  const actions = accelerators.map(
    (accelerator) => new Action({ name: accelerator, accelerator, onPerform: () => log.push(accelerator) }),
  );
  const app = await mount('<pyface-application-window><p><button>Work</button><input></p></pyface-application-window>');
  const menu = new MenuManager(...actions, { name: '&File' });
  Object.assign(app, { menuBarManager: new MenuBarManager(menu), toolBarManagers: [new ToolBarManager(...actions)] });
  await settle();
  app.querySelector('button').focus();
  return { app, log, actions, menu };
}

/** For layouts and systems that the driver cannot type on. True if the key was left alone. */
function send(init) {
  const event = new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init });
  // WebKit's constructor passes over this modifier.
  if (init.modifierAltGraph) event.getModifierState = (name) => name === 'AltGraph';
  return deepActiveElement().dispatchEvent(event);
}

describe('accelerators', () => {
  it('perform once though shown twice, and close an open menu', async () => {
    const { log } = await windowWith('Ctrl+K');
    await press('Alt+f', 'Control+k', 'Control+Shift+k');
    expect([log, openMenus()]).to.eql([['Ctrl+K'], []]);
  });

  it('cut, copy and paste with no permission, but leave those keys to a data view', async () => {
    const { app, log, actions } = await windowWith('Ctrl+C', 'Ctrl+V');
    actions[0].onPerform = () => clipboard.setData([1], 'numbers');
    actions[1].onPerform = async () => log.push((await clipboard.getData('numbers')) ?? 'text');
    await press('Control+c', 'Control+v');
    await until(() => log.length > 0);
    expect(log).to.eql([[1]]);

    const view = Object.assign(document.createElement('data-view'), { data: [{ room: 'Hall' }] });
    app.append(view);
    await settle();
    view.focus();
    view.selection = [[[0], [0]]];
    await press('Control+c');
    app.querySelector('input').focus();
    await press('Control+v');
    expect(app.querySelector('input').value).to.equal('Hall');
  });

  it('perform a clipboard key on its release if the browser sends no clipboard event', async () => {
    const { log } = await windowWith('Ctrl+X');
    send({ key: 'x', ctrlKey: true });
    await press('Shift', 'Shift');
    expect(log).to.eql(['Ctrl+X']);
  });

  it("do nothing while disabled, but keep the browser's own shortcut from running", async () => {
    const { app, log, actions, menu } = await windowWith('Ctrl+S');
    actions[0].enabled = false;
    expect(send({ key: 's', ctrlKey: true })).to.equal(false);
    actions[0].enabled = true;
    menu.enabled = app.toolBarManagers[0].enabled = false;
    send({ key: 's', ctrlKey: true });
    expect(log).to.eql([]);
  });

  it('belong to the window that has the focus, or had it last', async () => {
    const [first, second] = [await windowWith('Ctrl+K'), await windowWith('Ctrl+K')];
    await press('Control+k');
    await click(first.app.querySelector('p'));
    await press('Control+k');
    deepActiveElement().blur();
    await press('Control+k');
    await click([5, innerHeight - 5]);
    await press('Control+k');
    (await mount('<button>Outside</button>')).focus();
    await press('Control+k');
    expect([first.log.length, second.log.length]).to.eql([2, 1]);
  });

  it('work in the only window before anything has focus, and stop when it is removed', async () => {
    const app = await mount(
      '<pyface-application-window><pyface-tool-bar><pyface-action accelerator="F2">A</pyface-action></pyface-tool-bar></pyface-application-window>',
    );
    const events = recordEvents(app, 'perform');
    await press('F2');
    app.remove();
    await press('F2');
    expect(events).to.have.length(1);
  });

  it('reach out of a floating window, but not out of a modal dialog', async () => {
    const { app, log } = await windowWith('Ctrl+K');
    app.insertAdjacentHTML(
      'beforeend',
      '<pyface-window><button>In</button></pyface-window><pyface-dialog><input></pyface-dialog>',
    );
    await settle();
    app.querySelector('pyface-window').show();
    await press('Control+k');
    app.querySelector('pyface-dialog').show();
    await press('Control+k');
    deepActiveElement().remove();
    await press('Control+k');
    expect(log).to.have.length(1);
  });

  it('leave typing, deleting and Ctrl+Z to a text input', async () => {
    const { app, log } = await windowWith('R', 'Backspace', 'Ctrl+Z', 'Ctrl+A', 'Ctrl+K', 'F2');
    const input = app.querySelector('input');
    input.focus();
    await type('rr');
    await press('Backspace');
    expect(input.value).to.equal('r');
    await press('Control+z', 'Control+a', 'Control+k', 'F2');
    // WebKitGTK leaves the undo key of a text input to the application around it.
    if (!isWebKit) expect(input.value).to.not.equal('r');
    named('Work').focus();
    await press('r', 'Control+z');
    expect(log).to.eql(['Ctrl+K', 'F2', 'R', 'Ctrl+Z']);
  });

  it('leave AltGr and Option characters alone, and follow the layout', async () => {
    const { log } = await windowWith('Ctrl+Alt+Q', 'Ctrl+Alt+@', 'Alt+L', 'Ctrl+W', 'Ctrl+S');
    expect(send({ key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, modifierAltGraph: true })).to.equal(true);
    expect(send({ key: 'ƒ', code: 'KeyF', altKey: true })).to.equal(true);
    expect(send({ key: '¬', code: 'KeyL', altKey: true })).to.equal(true);
    send({ key: 'w', code: 'KeyZ', ctrlKey: true });
    send({ key: 'ы', code: 'KeyS', ctrlKey: true });
    expect([log, openMenus()]).to.eql([['Ctrl+W', 'Ctrl+S'], []]);
  });

  it('are shown and matched with Cmd on a Mac', async () => {
    Object.defineProperty(navigator, 'userAgent', { value: 'Macintosh', configurable: true });
    afterTest(() => delete navigator.userAgent);
    const { log } = await windowWith('Ctrl+Shift+K', 'Ctrl+Alt+X');
    await press('Control+Shift+k', 'Meta+Shift+k');
    send({ key: '≈', code: 'KeyX', metaKey: true, altKey: true });
    await click(named('File'));
    const row = named('Ctrl+Shift+K', named('File').getRootNode().host);
    expect([log, row.querySelector('bdi').textContent]).to.eql([['Ctrl+Shift+K', 'Ctrl+Alt+X'], '⇧⌘K']);
  });

  it("give Ctrl+Z to an undo action's own manager, and undo only once", async () => {
    const { app } = await windowWith();
    const activeStack = new CommandStack();
    const undone = [];
    for (const [name, stack] of [
      ['window', app.commandStack],
      ['a', activeStack],
      ['b', activeStack],
    ]) {
      stack.push({ name, do() {}, undo: () => undone.push(name) });
    }
    app.toolBarManagers[0].append(new UndoAction({ undoManager: new UndoManager({ activeStack }) }));
    await press('Control+z');
    expect(undone).to.eql(['b']);
  });
});
