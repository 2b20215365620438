// A Python editor as a Tasks application: files in tabs, two docked panes, and a layout that is remembered.

import * as ee from 'enable-elements';

const SAMPLE = `"""Fit a decay to some readings."""
import math


def half_life(times, counts):
    logs = [math.log(count) for count in counts]
    slope = (logs[-1] - logs[0]) / (times[-1] - times[0])
    return -math.log(2) / slope


class Source:
    def __init__(self, name, activity=1.0):  # The activity is in becquerels, as measured on the day of delivery.
        self.name = name
        self.activity = activity
`;

const linesOf = (editor) => (editor?.element.value ?? '').split('\n').map((text, at) => ({ text, line: at + 1 }));

const definitionsIn = (editor) =>
  linesOf(editor).flatMap(({ text, line }) => {
    const name = /^\s*(?:def|class)\s+(\w+)/.exec(text)?.[1];
    return name ? { name, line } : [];
  });

const problemsIn = (editor) =>
  linesOf(editor).flatMap(({ text, line }) => (text.length > 88 ? { line, problem: 'Line too long' } : []));

/** A table of lines in the active editor. Choosing one goes there. */
class LinesPane extends ee.DockPane.with({ find: ee.functionTrait() }) {
  createContents() {
    const area = this.task.centralPane;
    const table = Object.assign(document.createElement('data-view'), { ariaLabel: this.name, hideRowHeaders: true });
    Object.assign(table.style, { border: 'none', borderRadius: 0 });
    table.addEventListener('selection-change', () => {
      const [[[row]] = [[]]] = table.selection;
      if (table.matches(':focus-within') && table.data[row]) area.activeEditor.selectLine(table.data[row].line);
    });
    for (const path of ['activeEditor.changed', 'activeEditor.path'])
      area.observe(path, () => (table.data = this.find(area.activeEditor)));
    return table;
  }
}

class EditingTask extends ee.Task {
  statusBar = new ee.StatusBarManager({ message: 'Drag a tab to rearrange. F6 goes from pane to pane.' });
  defaultLayout = new ee.TaskLayout({
    left: new ee.PaneItem('outline', { width: 260 }),
    bottom: new ee.PaneItem('problems', { height: 150 }),
    bottomLeftCorner: 'left',
  });

  menuBar = new ee.MenuBarSchema(
    new ee.MenuSchema(
      new ee.TaskAction({ name: '&New', method: 'edit' }),
      new ee.TaskAction({ name: '&Open…', accelerator: 'Ctrl+O', method: 'open' }),
      new ee.TaskAction({
        name: '&Save',
        accelerator: 'Ctrl+S',
        method: 'save',
        enabledName: 'centralPane.activeEditor',
      }),
      new ee.EditorAction({ name: 'Save &As…', method: 'saveAs' }),
      new ee.GroupSchema(new ee.EditorAction({ name: '&Close', method: 'close' })),
      { id: 'File', name: '&File' },
    ),
    new ee.MenuSchema(new ee.UndoAction(), new ee.RedoAction(), { id: 'Edit', name: '&Edit' }),
    new ee.MenuSchema(
      new ee.DockPaneToggleGroup(),
      new ee.TaskWindowAction({ name: '&Reset Layout', method: 'resetLayout' }),
      { id: 'View', name: '&View' },
    ),
    new ee.MenuSchema(new ee.AboutAction(), { id: 'Help', name: '&Help' }),
  );

  createCentralPane() {
    const area = new ee.EditorAreaPane({ fileDropExtensions: ['.py'] });
    area.observe('fileDropped', ({ new: file }) => this.edit(file));
    area.observe('activeEditor.*', () => this.mark(area.activeEditor));
    return area;
  }

  createDockPanes() {
    return [
      new LinesPane({ id: 'outline', name: 'Outline', find: definitionsIn }),
      new LinesPane({ id: 'problems', name: 'Problems', find: problemsIn }),
    ];
  }

  async initialized() {
    await this.edit(new File([SAMPLE], 'decay.py'));
  }

  mark(editor) {
    const marks = problemsIn(editor).map(({ line, problem }) => ({ line, severity: 'warning', message: problem }));
    if (editor) editor.element.marks = marks;
  }

  async edit(file) {
    const editor = new ee.PythonEditor();
    try {
      await editor.load(file);
      this.centralPane.edit(editor, { factory: () => editor });
    } catch (problem) {
      await this.window.error(problem);
    }
  }

  async open() {
    const dialog = new ee.FileDialog({ wildcard: 'Python|*.py|All files|*' });
    if ((await dialog.open()) === ee.OK) await this.edit(dialog.handles[0] ?? dialog.file);
  }

  async save() {
    const editor = this.centralPane.activeEditor;
    await (editor.path ? editor.save() : editor.saveAs()).catch((problem) => this.window.error(problem));
  }
}

await new ee.TasksApplication({
  id: 'editor',
  name: 'Python editor',
  description: 'A demonstration of tasks, docks and the code editor.',
  taskFactories: [new ee.TaskFactory({ id: 'editing', name: 'Python editor', factory: () => new EditingTask() })],
  preferences: new ee.Preferences({ store: new ee.LocalStorageStore({ prefix: 'enable-elements-editor' }) }),
}).run();
