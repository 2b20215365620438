import { expect } from 'chai';
import * as ee from 'enable-elements';
import * as kit from 'enable-elements/testing';
import { describeWithBoth, failureOf } from './drivers.js';

const { Cell, DisplayedText, KeyClick, KeySequence, MenuItem, MouseClick, MouseDrag, Port, SelectedText, Side } = kit;
const gui = new kit.GuiTestAssistant();
const choose = (wrapper, ...path) => wrapper.locate(new MenuItem(...path)).perform(new MouseClick());

describeWithBoth('the tester', (tester) => {
  beforeEach(() => gui.setUp());
  afterEach(() => gui.tearDown());

  describe('in a dock', () => {
    let dock;
    const pane = (name) => tester.findByName(dock, name);
    const inFront = () => tester.wrap(dock).inspect(new SelectedText());
    const boxOf = (name) => pane(name).target.getBoundingClientRect();
    beforeEach(async () => {
      dock = await gui.mount(`<pyface-dock style="width: 700px; height: 480px">
        <pyface-dock-pane id="parts" heading="Parts" size="200"><input /></pyface-dock-pane>
        <pyface-dock-pane heading="Files"><input /></pyface-dock-pane>
        <pyface-dock-pane id="log" heading="Log" area="bottom" size="180">Text</pyface-dock-pane></pyface-dock>`);
    });

    it('brings panes forward, types in them and closes them', async () => {
      await pane('Files').perform(new MouseClick());
      expect(await inFront()).to.equal('Files\nLog');
      await pane('Parts').perform(new KeySequence('R1'));
      expect([await inFront(), dock.querySelector('input').value]).to.eql(['Parts\nLog', 'R1']);
      await pane('Log').findByName('close-button').perform(new MouseClick());
      expect(await tester.wrap(dock).inspect(new kit.SelectedIndices())).to.eql([0]);
      expect((await failureOf(pane('Log').perform(new MouseClick()))).reason).to.equal('hidden');
    });

    it('drags a pane to a side of the dock, beside a pane, and onto one', async () => {
      await pane('Files').perform(new MouseDrag({ to: tester.wrap(dock).locate(new Side('right')) }));
      expect(boxOf('Files').left).to.be.above(350);
      await pane('Files').perform(new MouseDrag({ to: pane('Log').locate(new Side('left')) }));
      expect([boxOf('Files').top, boxOf('Files').right <= boxOf('Log').left]).to.eql([boxOf('Log').top, true]);
      await pane('Files').perform(new MouseDrag({ to: pane('Parts').locate(new Side('top')) }));
      expect(boxOf('Files').bottom).to.be.below(boxOf('Parts').top);
      await pane('Log').perform(new MouseDrag({ to: pane('Parts') }));
      expect(dock.layout.areas.left.items[1].panes).to.eql(['parts', 'log']);
      await pane('Log').perform(new MouseDrag({ to: tester.wrap(dock).locate(new Side('top')) }));
      expect(dock.layout.areas.top.panes).to.eql(['log']);
    });

    it("uses a pane's menu, and says what it has", async () => {
      const error = await failureOf(choose(pane('Files'), 'Move to', 'Mars'));
      expect(error.message).to.match(/no "Mars".*"Right"/);
      expect(await pane('Log').locate(new MenuItem('Float')).inspect(new kit.IsEnabled())).to.equal(true);
      await choose(pane('Parts'), 'Move to', 'Right');
      expect(dock.layout.areas.right.panes).to.eql(['parts']);
    });
  });

  it('types in the editors of a task, by their names', async () => {
    const area = new ee.EditorAreaPane();
    const task = Object.assign(new ee.Task(), { createCentralPane: () => area });
    const window = new ee.TaskWindow();
    window.addTask(task);
    await window.open();
    gui.addCleanup(() => window.close({ force: true }));
    const editors = ['a.py', 'b.py'].map((name) => new ee.PythonEditor({ name }));
    for (const editor of editors) area.addEditor(editor);
    area.activateEditor(editors[1]);
    await tester.findByName(document, 'a.py').perform(new MouseClick());
    expect(area.activeEditor === editors[0]).to.equal(true);
    await tester.wrap(editors[0].element).perform(new KeySequence('x'));
    await tester.findByName(document, 'b.py').findByName('close-button').perform(new MouseClick());
    expect(area.editors.map(({ name, dirty }) => [name, dirty])).to.eql([['a.py', true]]);
  });

  it('types at the end of a long text in a code editor, selects and undoes', async () => {
    const lines = 'pass\n'.repeat(2000);
    const editor = await gui.mount(`<pyface-code-editor language="python" style="height: 150px" value="${lines}">`);
    const code = tester.wrap(editor);
    await code.perform(new KeySequence('a\n\tb = 12\b'));
    expect((await code.inspect(new DisplayedText())).replace(lines, '…')).to.equal('…a\n    b = 1');
    await code.perform(new KeyClick('Shift+Home'));
    expect(await code.inspect(new SelectedText())).to.equal('b = 1');
    await code.perform(new KeyClick('Ctrl+Z'));
    expect(editor.value.slice(-6)).to.equal('b = 12');
    editor.disabled = true;
    expect((await failureOf(code.perform(new KeySequence('x')))).reason).to.equal('disabled');
  });

  for (const axis of ['up', 'down']) {
    it(`draws connectors between ports and clicks one, with y ${axis}`, async () => {
      const canvas = await gui.mount(`<enable-canvas y-axis="${axis}" style="width: 400px; height: 300px">
        <enable-box text="Read" x="30" y="40" width="100" height="50" movable resizable></enable-box>
        <enable-box text="Plot" x="240" y="150" width="100" height="80" rotate-angle="20" named-ports="x: 0 0.2; y: 0 0.8">
      </enable-canvas>`);
      const port = (text, name) => tester.findByName(canvas, text).locate(new Port(name));
      const connect = (from, to) => port('Read', from).perform(new MouseDrag({ to: port('Plot', to) }));
      expect((await failureOf(connect('right', 'x'))).message).to.include('No ConnectTool');
      const made = [];
      const create = (ends) => made[made.push(new ee.Connector({ ...ends, text: `c${made.length}` })) - 1];
      canvas.component.tools.push(new ee.ConnectTool(canvas.component, { create }));
      await connect('top', 'x');
      await tester.findByName(canvas, 'Read').perform(new MouseClick());
      await connect('top', 'y');
      expect(made.map(({ fromPort, toPort }) => fromPort + toPort)).to.eql(['topx', 'topy']);
      await tester.findByName(canvas, 'c0').perform(new MouseClick());
      expect(canvas.selection.map(({ text }) => text)).to.eql(['c0']);
      expect(() => port('Plot', 'z').target).to.throw(kit.TargetNotFound, 'x, y, top');
    });
  }

  it("uses a column's menu, and the filter that it opens", async () => {
    const view = await gui.mount('<data-view style="height: 300px"></data-view>');
    view.data = ['cod', 'eel', 'ray'].map((kind, mass) => ({ kind, mass }));
    const header = (column) => tester.wrap(view).locate(new Cell([], column));
    expect((await failureOf(choose(header(1), 'Sort descending'))).message).to.include('no button');
    view.columnMenu = true;
    await choose(header(1), 'Sort descending');
    await choose(header(0), 'Filter…');
    const eel = await gui.eventLoopUntilCondition(() =>
      gui.findWidget(view, 'label', (each) => /eel/.test(each.textContent)),
    );
    await tester.wrap(eel).perform(new MouseClick());
    await view.whenSettled();
    expect([...view.shownRows()].flat()).to.eql([2, 0]);
  });
});
