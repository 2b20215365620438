import { expect } from 'chai';
import * as ee from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, press } from '../../support/browser.js';
import { afterTest, deepActiveElement, loadFixture, mount, recordUncaught, settle, until } from '../../support/dom.js';
import { all, focusedName, named, part } from '../pyface/parts.js';
import { shown, tabOf } from './driver.js';

const { PaneItem, Tabbed, TaskError, TaskLayout, VSplitter } = ee;
const button = (textContent, onclick) => Object.assign(document.createElement('button'), { textContent, onclick });
const log = [];
beforeEach(() => (log.length = 0));

class Pane extends ee.DockPane {
  createContents() {
    log.push(`create ${this.id}`);
    return button(`In ${this.id}`);
  }

  destroy() {
    log.push(`destroy ${this.id}`);
    super.destroy();
  }
}

class Counter extends ee.Editor {
  count = 0;

  createContents() {
    return button(`Add to ${this.name}`, () =>
      this.commandStack.push({ name: `Add ${this.name}`, do: () => this.count++, undo: () => this.count-- }),
    );
  }
}

class Work extends ee.Task {
  defaultLayout = new TaskLayout({ left: new PaneItem('a', { width: 150 }) });
  menuBar = new ee.MenuBarSchema(
    new ee.MenuSchema(new ee.UndoAction(), new ee.EditorAction({ name: 'Shut', method: 'close' }), {
      id: 'Edit',
      name: 'Edit',
    }),
    new ee.MenuSchema(new ee.DockPaneToggleGroup(), new ee.TaskToggleGroup(), { id: 'View', name: 'View' }),
  );

  createCentralPane() {
    const area = new ee.EditorAreaPane();
    area.registerFactory((options) => new Counter({ ...options, name: options.obj }));
    return area;
  }

  createDockPanes() {
    return [new Pane({ id: 'b', name: 'Beta', dockArea: 'right' }), new Pane({ id: 'a', name: 'Alpha' })];
  }
}
for (const hook of ['initialized', 'activated', 'prepareDestroy'])
  Work.prototype[hook] = function () {
    log.push(`${hook} ${this.id}`);
  };

const mountDesk = () => mount('<div style="position: fixed; left: 0; top: 0; width: 702px; height: 540px"></div>');
const work = (id, options) => new Work({ id, name: id.toUpperCase(), ...options });

async function openWindow(tasks = [work('first')], options = {}) {
  const window = new ee.TaskWindow({ parent: await mountDesk(), tasks, ...options });
  afterTest(() => window.close({ force: true }));
  await window.open();
  await settle();
  return window;
}

const dockOf = (window) => window.control.querySelector(':scope > pyface-dock:not([hidden])');
const rowsOf = (dock) => Object.keys(shown(dock));
const widthsOf = (window) =>
  Object.fromEntries(Object.entries(shown(dockOf(window))).map(([tabs, box]) => [tabs, box[2]]));

async function chooseItem(menu, item) {
  await click(named(menu));
  await click(named(item));
  await settle();
}

function wouldWarn() {
  const event = new Event('beforeunload', { cancelable: true });
  dispatchEvent(event);
  return event.defaultPrevented;
}

describe('TaskWindow', () => {
  it('builds each task when it is added, shows one, and keeps the others alive', async () => {
    const [first, second] = [work('first'), work('second', { statusBar: new ee.StatusBarManager({ message: 'Two' }) })];
    const window = await openWindow([first, second]);
    const contents = named('In a');
    expect([window.title, window.activeTask, window.getTask('none'), window.getDockPane('a').size[0]]).to.eql([
      'FIRST',
      first,
      null,
      150,
    ]);
    await expectAccessible(window.control);
    await chooseItem('View', 'SECOND');
    expect([window.title, window.statusBarManager.message, contents.checkVisibility()]).to.eql([
      'SECOND',
      'Two',
      false,
    ]);
    window.title = 'Mine';
    await chooseItem('View', 'FIRST');
    expect([window.title, named('In a') === contents]).to.eql(['Mine', true]);
    window.removeTask(first);
    expect([window.activeTask, window.menuBarManager, first.window]).to.eql([null, null, null]);
    expect(log).to.eql([
      ...['create b', 'create a', 'create b', 'create a', 'initialized first', 'activated first'],
      ...[
        'initialized second',
        'activated second',
        'activated first',
        'prepareDestroy first',
        'destroy a',
        'destroy b',
      ],
    ]);
    expect(() => window.activateTask(first)).to.throw(TaskError, 'not a task of this window');
    expect(() => window.addTask(second)).to.throw(TaskError, 'in a window already');
  });

  it('refuses a task that cannot be built, and is left as it was', async () => {
    const window = await openWindow();
    const twice = work('twice', { extraDockPaneFactories: [() => new Pane({ id: 'a', name: 'Again' })] });
    expect(() => window.addTask(twice)).to.throw(TaskError, '"Again" has "a"');
    expect(() => window.addTask(new ee.Task({ id: 'bare' }))).to.throw(TaskError, 'createCentralPane');
    expect([window.tasks.length, twice.window, window.control.querySelectorAll(':scope > pyface-dock').length]).to.eql([
      1,
      null,
      1,
    ]);
  });

  it("keeps a pane's traits, its menu item and the dock in step", async () => {
    const window = await openWindow();
    const [alpha, beta] = ['a', 'b'].map((id) => window.getDockPane(id));
    await chooseItem('View', 'Beta');
    expect([beta.visible, beta.hasFocus, window.activePane, rowsOf(dockOf(window))]).to.eql([
      true,
      true,
      beta,
      ['[Beta]', '[Alpha]'],
    ]);
    await drag(tabOf('Beta'), [300, 200], [350, 535]);
    await click(tabOf('Alpha').querySelector('[part=close-button]'));
    await settle();
    expect([beta.dockArea, alpha.visible, window.menuBarManager.findItem('View/a').checked]).to.eql([
      'bottom',
      false,
      false,
    ]);
    Object.assign(beta, { name: 'Renamed', dockArea: 'top' });
    await settle();
    expect([window.getLayout().top.id, window.menuBarManager.findItem('View/b').name]).to.eql(['b', 'Renamed']);
    beta.floating = true;
    await settle();
    expect([window.getLayout().leaves(), rowsOf(dockOf(window)), beta.dockArea]).to.eql([[], ['[Renamed]'], 'top']);
  });

  it('applies a layout, passing over a missing pane, and reads it back', async () => {
    const window = await openWindow();
    const [a, b] = [new PaneItem('a', { width: 200, height: 100 }), new PaneItem('b', { width: 200, height: 300 })];
    window.setLayout(new TaskLayout({ right: new VSplitter(a, b), top: new PaneItem('gone') }));
    await settle();
    const read = window.getLayout();
    const [top, bottom] = read.right.items;
    expect([read.top, top.width, Math.round(bottom.height / top.height)]).to.eql([null, 200, 3]);
    window.setLayout(new TaskLayout({ left: new Tabbed(a, b, { activeTab: 'b' }) }));
    await settle();
    expect(widthsOf(window)).to.eql({ 'Alpha [Beta]': 200 });
    window.setWindowLayout(new ee.TaskWindowLayout('gone', read));
    expect(String(window.getWindowLayout().items[0])).to.equal(String(read));
    window.resetLayout();
    await settle();
    expect(widthsOf(window)).to.eql({ '[Alpha]': 150 });
  });

  it('goes through its editors and its panes with F6', async () => {
    const window = await openWindow();
    const area = window.centralPane;
    for (const name of ['x', 'y']) area.edit(name);
    area.setLayout(new ee.HSplitter(new PaneItem(0), new PaneItem(1)));
    area.activateEditor(area.editors[0]);
    const visited = [];
    for (let step = 0; step < 4; step++) visited.push((await press('F6'), focusedName()));
    expect(visited).to.eql(['Add to y', 'In a', 'Add to x', 'Add to y']);
  });
});

describe('editors in a window', () => {
  it('each have a history, which undo follows, and a tab that shows when it is dirty', async () => {
    const window = await openWindow();
    const undo = window.menuBarManager.findItem('Edit/undo');
    const shut = window.menuBarManager.findItem('Edit/Shut');
    expect(shut.enabled).to.equal(false);
    const [x, y] = ['x', 'y'].map((name) => window.centralPane.edit(name));
    await press('Enter');
    await click(tabOf('x'));
    await click(named('Add to x'));
    await settle();
    expect([undo.label, tabOf('x').ariaLabel, shut.enabled, wouldWarn()]).to.eql([
      'Undo Add x',
      'x, Unsaved changes',
      true,
      true,
    ]);
    await click(named('In a'));
    await press('Control+z', 'Control+z');
    await settle();
    expect([x.count, y.count, tabOf('x').ariaLabel, wouldWarn()]).to.eql([0, 1, 'x', true]);
    await click(named('Add to x'));
    await press('Control+z', 'Alt+PageDown');
    expect([window.undoManager.activeStack, focusedName()]).to.eql([y.commandStack, 'Add to y']);
    await chooseItem('Edit', 'Undo Add y');
    expect([y.count, wouldWarn()]).to.eql([0, false]);
  });

  it('are dragged into groups, which new ones join and a layout names by index', async () => {
    const window = await openWindow();
    const area = window.centralPane;
    for (const name of ['x', 'y']) area.edit(name);
    await settle();
    await drag(tabOf('x'), [400, 200], [690, 250]);
    area.edit('z');
    const ids = ({ items, id }) => items?.map(ids) ?? id;
    expect([rowsOf(area.control), ids(area.getLayout())]).to.eql([
      ['[y]', 'x [z]'],
      [1, [0, 2]],
    ]);
    await click(named('Add to y'));
    expect(area.activeEditor.name).to.equal('y');
    area.activeEditor = area.editors[0];
    expect([rowsOf(area.control), focusedName()]).to.eql([['[x] z', '[y]'], 'Add to y']);
  });

  it('ask before changes are lost, and hand over the focus as they close', async () => {
    const window = await openWindow();
    const [x, y] = ['x', 'y'].map((name) => window.centralPane.edit(name));
    await press('Enter');
    const shut = async (name, answer) => {
      await click(tabOf(name).querySelector('[part=close-button]'));
      await settle();
      await click(named(answer));
      await settle();
    };
    await shut('y', 'No');
    y.save = () => Promise.reject(new Error('The disk is full.'));
    await shut('y', 'Save');
    expect(all('p', window.control).map(({ textContent }) => textContent)).to.include('The disk is full.');
    await press('Escape');
    await shut('y', 'Cancel');
    expect(window.centralPane.editors).to.eql([x, y]);
    y.save = () => (y.dirty = false);
    await shut('y', 'Save');
    expect([window.centralPane.editors, x.isActive, focusedName(), y.control]).to.eql([[x], true, 'Add to x', null]);
    await chooseItem('Edit', 'Shut');
    expect([window.centralPane.activeEditor, window.commandStack]).to.eql([null, window.activeTask.commandStack]);
    expect(window.control.contains(document.activeElement)).to.equal(true);
  });

  it('are all asked about before their window closes, and none is closed if one stays', async () => {
    const window = await openWindow([work('first'), work('second')]);
    const editors = window.tasks.map(({ centralPane, id }) => Object.assign(centralPane.edit(id), { dirty: true }));
    const answering = async (...answers) => {
      const closed = window.close();
      for (const answer of answers) await settle().then(() => click(named(answer)));
      return closed;
    };
    expect([
      await answering('Discard', 'No'),
      window.activeTask.id,
      editors.map(({ control }) => control !== null),
    ]).to.eql([false, 'second', [true, true]]);
    expect([await answering('Discard', 'Discard'), window.control, window.tasks.length, wouldWarn()]).to.eql([
      true,
      null,
      0,
      false,
    ]);
  });

  it('leave no tab when one cannot be made, and take dropped files of the right kind', async () => {
    const { centralPane: area } = await openWindow();
    const broken = Object.assign(new ee.Editor(), { createContents: () => expect.fail('No.') });
    expect(() => area.addEditor(broken)).to.throw('No.');
    expect([area.editors.length, area.control.children.length]).to.eql([0, 0]);
    area.fileDropExtensions = ['.py'];
    area.observe('fileDropped', ({ new: file }) => log.push(file.name));
    // No driver can drop a file.
    const dataTransfer = { types: ['Files'], files: ['A.PY', 'b.png'].map((name) => new File([], name)) };
    area.control.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    expect(log.at(-1)).to.equal('A.PY');
  });
});

describe('TasksApplication', () => {
  async function run(options) {
    const taskFactories = ['first', 'second'].map(
      (id) => new ee.TaskFactory({ id, name: id, factory: () => new Work() }),
    );
    const defaultLayout = [new ee.TaskWindowLayout('first', 'second', 'gone')];
    const application = new ee.TasksApplication({
      id: 'app',
      name: 'App',
      parent: await mountDesk(),
      taskFactories,
      defaultLayout,
      ...options,
    });
    afterTest(() => application.exit({ force: true }));
    await application.run();
    await settle();
    return application;
  }

  it('remembers layouts and the active task in its preferences', async () => {
    const preferences = new ee.Preferences();
    const before = await run({ preferences });
    expect(preferences.get('app.window1.layout')).to.equal(null);
    await chooseItem('View', 'second');
    await drag([151, 200], [201, 200]);
    await chooseItem('View', 'Beta');
    await before.exit();
    const { activeWindow, activeTask } = await run({ preferences });
    expect([activeTask.id, widthsOf(activeWindow), activeWindow.getDockPane('b').visible]).to.eql([
      'second',
      { '[Beta]': 280, '[Alpha]': 200 },
      true,
    ]);
  });

  it('opens version 1 of what it stored, and keeps the layout of a task that it lacks', async () => {
    const [preferences, sample] = [new ee.Preferences(), await loadFixture('layouts/task-window-1.json')];
    preferences.set('app.window1.layout', JSON.stringify(sample));
    const { activeWindow, activeTask } = await run({ preferences });
    expect([activeTask.id, widthsOf(activeWindow), activeWindow.getDockPane('a').dockArea]).to.eql([
      'second',
      { '[Alpha]': 150 },
      'right',
    ]);
    await chooseItem('View', 'first');
    expect(JSON.parse(preferences.get('app.window1.layout'))).to.eql({ ...sample, activeTask: 'first' });
  });

  it('starts as if new when what it stored is broken, and reports that', async () => {
    const [preferences, errors] = [new ee.Preferences(), recordUncaught()];
    preferences.set('app.window1.layout', '{"version":1,"tasks":{"first":7}}');
    expect(widthsOf((await run({ preferences })).activeWindow)).to.eql({ '[Alpha]': 150 });
    expect([errors.map(({ name }) => name), preferences.get('app.window1.layout').at(-3)]).to.eql([
      ['DockLayoutError'],
      '7',
    ]);
  });

  it("has actions that follow the active window, and tells any action's events of its task", async () => {
    const told = [];
    class Note extends ee.Action {
      perform({ task }) {
        told.push(task);
      }
    }
    const items = () =>
      new ee.MenuSchema(
        new Note({ name: 'Note' }),
        new ee.CreateTaskWindowAction({ layout: new ee.TaskWindowLayout('first') }),
        new ee.CloseActiveWindowAction(),
        { name: 'Windows' },
      );
    const application = await run({ extraActions: [new ee.SchemaAddition({ path: 'MenuBar', factory: items })] });
    const [[first], action] = [application.windows, new ee.ActiveWindowAction({ application, method: 'close' })];
    await chooseItem('Windows', 'Note');
    await chooseItem('Windows', 'New Window');
    const [, second] = application.windows;
    expect([told.length, told[0] === first.activeTask, second.tasks.map(({ id }) => id)]).to.eql([1, true, ['first']]);
    expect(action.object === second).to.equal(true);
    await action.activate();
    expect([application.windows.length, action.object === first]).to.eql([1, true]);
    await chooseItem('Windows', 'Close Window');
    await until(() => !action.enabled);
  });

  it('gives every task its extras, and has actions for its windows', async () => {
    const items = () =>
      new ee.MenuSchema(
        new ee.CreateWindowAction(),
        new ee.CloseWindowAction(),
        new ee.TaskWindowToggleGroup(),
        new ee.AboutAction(),
        new ee.ExitAction(),
        { name: 'Windows' },
      );
    const model = new (ee.HasTraits.with({ gain: ee.intTrait(3) }))();
    const application = await run({
      extraActions: [new ee.SchemaAddition({ path: 'MenuBar', factory: items })],
      extraDockPaneFactories: [() => new ee.TraitsDockPane({ id: 'form', name: 'Form', model })],
    });
    const [first] = application.windows;
    await chooseItem('View', 'Form');
    expect(deepActiveElement().value).to.equal('3');
    await chooseItem('Windows', 'About');
    expect(all('dialog')[0].ariaLabel).to.equal('About App');
    await press('Escape');
    await chooseItem('Windows', 'New Window');
    const second = application.activeWindow;
    expect([
      application.tasks.length,
      second.size,
      second.menuBarManager.findItem('Windows/TaskWindowToggleGroup').items.map(({ checked }) => checked),
    ]).to.eql([4, [800, 600], [false, true]]);
    await click(part(second.control.parentElement, 'close-button'));
    expect([application.windows, application.activeWindow]).to.eql([[first], first]);
    await chooseItem('Windows', 'Exit');
    await until(() => first.control === null);
  });
});

describe('life cycles', () => {
  function follow(object, ...names) {
    for (const name of names) object.observe(name, () => log.push(name));
    return object;
  }
  const vetoOnce = (object, name) => {
    const stop = object.observe(name, ({ new: event }) => (stop(), event.ask(async () => false)));
  };

  it('of an application go in order, and an exit can be vetoed by it or by a window', async () => {
    class Logged extends ee.GuiApplication {
      start = async () => log.push('start');
      stop = () => log.push('stop');
    }
    const windowFactory = () => follow(new ee.PyfaceWindow(), 'opening', 'opened', 'closing', 'closed');
    const application = follow(
      new Logged({ name: 'App', windowFactory }),
      'starting',
      'started',
      'applicationInitialized',
      'exiting',
      'stopping',
      'stopped',
    );
    expect([await application.run(), application.activeWindow.control.heading]).to.eql([true, 'App']);
    vetoOnce(application, 'exiting');
    vetoOnce(application.activeWindow, 'closing');
    expect([await application.exit(), await application.exit(), await application.exit()]).to.eql([false, false, true]);
    expect(log.join(' ')).to.equal(
      'starting start started opening opened applicationInitialized exiting exiting closing exiting closing closed stopping stop stopped',
    );
  });

  it('stop an application whose window fails, but not one that never started', async () => {
    const failing = follow(new ee.GuiApplication({ windowFactory: () => expect.fail('No.') }), 'stopped');
    expect(await failing.run().catch(({ message }) => message)).to.equal('No.');
    expect(
      await Object.assign(follow(new ee.GuiApplication(), 'started', 'stopped'), { start: () => false }).run(),
    ).to.equal(false);
    expect(log).to.eql(['stopped']);
  });

  it("of a window follow the person's moves, keys and focus", async () => {
    const outside = await mount('<button>Outside</button>');
    const window = follow(new ee.PyfaceWindow({ position: [100, 100], size: [200, 120] }), 'activated', 'deactivated');
    window.createContents = () => button('Inside');
    afterTest(() => window.close({ force: true }));
    window.observe('keyPressed', ({ new: event }) => log.push(event.key));
    vetoOnce(window, 'opening');
    expect([await window.open(), window.control, await window.open()]).to.eql([false, null, true]);
    await click(named('Inside'));
    await press('k');
    await drag([150, 115], [170, 125]);
    await click(outside);
    expect([log, window.position]).to.eql([
      ['activated', 'k', 'deactivated'],
      [120, 110],
    ]);
  });

  it('of a dialog can be observed and vetoed too, whatever a subclass calls its own traits', async () => {
    const dialog = follow(new ee.Dialog(), 'opening', 'opened', 'closing', 'closed');
    vetoOnce(dialog, 'opening');
    expect(await dialog.open()).to.equal('cancel');
    const answer = dialog.open();
    vetoOnce(dialog, 'closing');
    await click(named('Cancel'));
    dialog.observe('closing', ({ new: event }) => event.ask(async () => true));
    await click(named('OK'));
    expect([await answer, log.join(' ')]).to.eql(['ok', 'opening opening opened closing closing closed']);
    const own = new (ee.Dialog.with({ opened: ee.booleanTrait() }))();
    const closed = own.open();
    own.close();
    expect([await closed, own.opened]).to.eql(['cancel', false]);
  });
});
