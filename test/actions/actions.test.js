import { expect } from 'chai';
import {
  Action,
  ActionError,
  actionLabels,
  CommandAction,
  Group,
  MenuBarManager,
  MenuManager,
  RedoAction,
  StatusBarManager,
  UndoAction,
} from 'enable-elements/actions';
import { CommandStack, UndoManager } from 'enable-elements/commands';
import { TraitError } from 'enable-elements/traits';
import { afterTest } from '../support/dom.js';

const radios = (...checked) => checked.map((each) => new Action({ style: 'radio', checked: each }));
const states = (actions) => actions.map((action) => action.checked);
const command = (name, log = []) => ({ name, do: () => log.push('do'), undo: () => log.push('undo') });

describe('Action', () => {
  it('calls onPerform with nothing for a push, and with the new state for a toggle', () => {
    const calls = [];
    const action = new Action({ onPerform: (...args) => calls.push(args) });
    action.activate();
    action.style = 'toggle';
    action.activate();
    action.activate();
    action.enabled = false;
    action.activate();
    expect(calls).to.eql([[], [true], [false]]);
  });

  it("runs a subclass's perform", () => {
    class Answer extends Action {
      perform() {
        return 42;
      }
    }
    expect(new Answer().activate()).to.equal(42);
  });

  it('leaves the mnemonic mark out of its label, and keeps real ampersands', () => {
    const labels = ['&Save', 'R&&D &Log', 'Cut & Paste', 'Ö&ffnen&'].map((name) => new Action({ name }).label);
    expect(labels).to.eql(['Save', 'R&D Log', 'Cut & Paste', 'Öffnen&']);
  });

  it('refuses an accelerator that no key press could match', () => {
    expect(() => new Action({ accelerator: 'Crtl+S' })).to.throw(TraitError, /"Crtl" is not a modifier/);
    expect(() => new Action({ accelerator: 'Ctrl-S' })).to.throw(TraitError, /"Ctrl-S" is not a key/);
  });
});

describe('groups and managers', () => {
  it('keep one radio action checked, however it came to be', () => {
    const actions = radios(true, true, false);
    const group = new Group(...actions);
    expect(states(actions)).to.eql([false, true, false]);
    actions[2].activate();
    actions[2].activate();
    expect(states(actions)).to.eql([false, false, true]);
    actions[0].checked = true;
    expect(states(actions)).to.eql([true, false, false]);
    group.insert(0, ...radios(true));
    expect(states(group.items)).to.eql([true, false, false, false]);
  });

  it('keep radio actions apart that a separator parts', () => {
    const [a, b, c] = radios(true, false, true);
    new MenuManager(a, b, new Group(), c);
    b.activate();
    expect(states([a, b, c])).to.eql([false, true, true]);
  });

  it('find, insert and remove items at any depth', () => {
    const [open, close] = [new Action({ name: '&Open' }), new Action({ id: 'close', name: 'Shut' })];
    const bar = new MenuBarManager(new MenuManager(new Group(open, { id: 'document' }), { name: '&File' }));
    bar.findItem('File/document').insert(open, close);
    expect([bar.findItem('File/Open'), bar.findItem('File/close'), bar.findItem('Open')]).to.have.ordered.members([
      open,
      close,
      null,
    ]);
    bar.remove(open);
    bar.append(open);
    expect(bar.walk().map((item) => item.label)).to.eql(['File', '', 'Shut', 'Open']);
    expect(() => bar.insert(close, open)).to.throw(ActionError, /not in this list/);
  });

  it('refuse what is not an item, and a menu inside itself', () => {
    expect(() => new MenuManager('Open')).to.throw(TraitError, /"Open"/);
    const inner = new MenuManager({ name: 'Inner' });
    const outer = new MenuManager(inner);
    expect(() => inner.append(outer)).to.throw(ActionError, /inside itself/);
    expect([...inner.items]).to.eql([]);
  });

  it("treat a status bar's message as the first of its messages", () => {
    const status = new StatusBarManager({ message: 'Ready' });
    status.messages.push('x = 1');
    status.message = 'Busy';
    expect([...status.messages]).to.eql(['Busy', 'x = 1']);
  });
});

describe('actions on a command stack', () => {
  const describeAll = (...actions) => actions.map((action) => `${action.label}: ${action.enabled}`);

  it('follow the stack in name and state', () => {
    const commandStack = new CommandStack();
    const [undo, redo] = [new UndoAction({ commandStack }), new RedoAction({ commandStack })];
    const log = [];
    expect(describeAll(undo, redo)).to.eql(['Undo: false', 'Redo: false']);
    commandStack.push(command('&Move Resistor', log));
    expect(describeAll(undo, redo)).to.eql(['Undo Move Resistor: true', 'Redo: false']);
    undo.activate();
    expect(describeAll(undo, redo)).to.eql(['Undo: false', 'Redo Move Resistor: true']);
    redo.activate();
    expect(log).to.eql(['do', 'undo', 'do']);
  });

  it("follow an undo manager's active stack, in the labels of the day", () => {
    const { undo: label } = actionLabels;
    afterTest(() => (actionLabels.undo = label));
    actionLabels.undo = (name) => `${name} rückgängig`;
    const undoManager = new UndoManager();
    const undo = new UndoAction({ undoManager });
    const [first, second] = [new CommandStack(), new CommandStack()];
    first.push(command('A'));
    undoManager.activeStack = first;
    expect(undo.label).to.equal('A rückgängig');
    undoManager.activeStack = second;
    expect(undo.enabled).to.equal(false);
    second.push(command('B'));
    expect(undo.label).to.equal('B rückgängig');
  });

  it('push a new command each time, and take its name', () => {
    const commandStack = new CommandStack();
    const log = [];
    const action = new CommandAction({ commandStack, data: 'Rotate', command: (name) => command(name, log) });
    action.activate();
    action.activate();
    commandStack.undo();
    expect([action.name, commandStack.undoName, log]).to.eql(['Rotate', 'Rotate', ['do', 'do', 'undo']]);
    action.commandStack = null;
    expect(() => action.activate()).to.throw(ActionError, '"Rotate" has no command stack');
  });
});
