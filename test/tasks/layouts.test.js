import { expect } from 'chai';
import * as tasks from 'enable-elements/tasks';

const {
  DockLayout,
  Editor,
  EditorAreaPane,
  HSplitter,
  PaneItem,
  Splitter,
  Tabbed,
  TaskError,
  TaskLayout,
  TaskWindowLayout,
} = tasks;

describe('layouts', () => {
  const make = (width) =>
    new TaskLayout({
      id: 'plan',
      left: new HSplitter(
        new PaneItem('a', { width }),
        new Tabbed(new PaneItem('b'), new PaneItem(2), { activeTab: 2 }),
      ),
      topLeftCorner: 'left',
    });

  it('are compared by what they hold, and print as they are written', () => {
    expect([make(9).equals(make(9)), make(9).equals(make(8)), new HSplitter().equals(new Splitter())]).to.eql([
      true,
      false,
      true,
    ]);
    expect(String(make(9))).to.equal(
      'new TaskLayout({ left: new HSplitter(new PaneItem("a", { width: 9 }), ' +
        'new Tabbed(new PaneItem("b"), new PaneItem(2), { activeTab: 2 })), topLeftCorner: "left", id: "plan" })',
    );
    expect(
      make(9)
        .leaves()
        .map(({ id }) => id),
    ).to.eql(['a', 'b', 2]);
  });

  it('of a window know their tasks', () => {
    const layout = new TaskWindowLayout(make(1), 'notes');
    expect([layout.getTasks(), layout.getActiveTask()]).to.eql([['plan', 'notes'], 'plan']);
    const others = [new TaskWindowLayout('notes', 'plan'), new TaskWindowLayout('plan')];
    expect(others.map((other) => layout.isEquivalentTo(other))).to.eql([true, false]);
  });

  it('name what they cannot hold', () => {
    expect(() => new Tabbed(new HSplitter())).to.throw(TaskError, 'PaneItems');
    expect(() => new DockLayout({ left: 'parts' })).to.throw(TaskError, 'left cannot be "parts"');
    expect(() => new DockLayout({ topLeftCorner: 'right' })).to.throw(TaskError, 'topLeftCorner');
  });
});

describe('an editor area with no window', () => {
  it('picks the first factory whose filter passes, and brings forward an editor that there is', () => {
    const area = new EditorAreaPane();
    const [texts, others] = ['text', 'other'].map((name) => (options) => new Editor({ ...options, name }));
    area.registerFactory(texts, (obj) => obj.endsWith('.txt'));
    area.registerFactory(others, Number.isInteger);
    area.registerFactory(texts, (obj) => obj === 7);
    expect(['a.txt', 1, 7, 'a.png', 'a.txt'].map((obj) => area.edit(obj)?.name)).to.eql([
      'text',
      'other',
      'text',
      undefined,
      'text',
    ]);
    expect([area.editors.length, area.editors.map(({ isActive }) => isActive)]).to.eql([3, [true, false, false]]);
    area.unregisterFactory(texts);
    expect([area.edit('a.txt', { useExisting: false }), area.getFactory(7)]).to.eql([null, others]);
  });

  it('closes an editor unless an observer vetoes, now or later', async () => {
    const area = new EditorAreaPane();
    const [editor, log] = [area.edit(1, { factory: (options) => new Editor(options) }), []];
    editor.observe('closed', () => log.push('closed'));
    for (const veto of [
      (event) => (event.veto = true),
      (event) => event.ask(async () => false),
      (event) => event.ask(async () => true),
    ]) {
      const stop = editor.observe('closing', ({ new: event }) => veto(event));
      log.push(await editor.close());
      stop();
    }
    expect([log, area.activeEditor, editor.editorArea]).to.eql([[false, false, 'closed', true], null, null]);
  });
});
