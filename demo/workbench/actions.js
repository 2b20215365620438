// One action for each thing that a person can do, shared by the menus, the tool bar and the context menu.

import * as ee from 'enable-elements';
import { askForWire } from './connect-dialog.js';
import { exportAs } from './files.js';
import { icons } from './icons.js';
import { editSettings } from './settings.js';

const { Action, Group, GroupSchema, MenuSchema } = ee;
const action = (name, onPerform, options) => new Action({ name, onPerform, ...options });

/** The bars of a task, and the context menu of its sheets. */
export function createActions(task, area) {
  const { settings } = task;
  const rules = new Map();
  /** An action on the circuit in front, which is enabled while there is one and `isPossible` holds of it. */
  function onCircuit(name, perform, { isPossible = () => true, ...options } = {}) {
    const item = action(name, () => perform(area.activeEditor), { enabled: false, ...options });
    rules.set(item, isPossible);
    return item;
  }

  const startNew = action('&New', () => task.edit({ name: 'Untitled.json' }), { image: icons.new });
  const open = action('&Open…', () => task.open(), { image: icons.open, accelerator: 'Ctrl+O' });
  const save = onCircuit('&Save', (editor) => editor.save(), { image: icons.save, accelerator: 'Ctrl+S' });
  const formats = { svg: '&SVG Drawing…', pdf: '&PDF Drawing…', png: 'P&NG Image…', csv: '&CSV Parts List…' };
  const contentsOf = ({ canvas }, format) =>
    format === 'csv'
      ? task.window.getDockPane('parts').table.exportCsv()
      : canvas.export(format, { area: 'scene', pixelScale: 2 });
  const exports = Object.entries(formats).map(([format, name]) =>
    onCircuit(name, (editor) => exportAs(editor, format, () => contentsOf(editor, format)), {
      isPossible: ({ circuit }) => circuit.components.length > 0,
    }),
  );

  const history = new Group(new ee.UndoAction(), new ee.RedoAction());
  const wire = onCircuit('Add &Wire…', askForWire, {
    image: icons.wire,
    accelerator: 'W',
    isPossible: ({ circuit }) => circuit.terminals.length > 1,
  });
  const rotate = onCircuit('R&otate', (editor) => editor.rotate(), {
    image: icons.rotate,
    accelerator: 'R',
    isPossible: ({ selectedParts }) => selectedParts.length > 0,
  });
  const selectAll = onCircuit('Select &All', ({ canvas, circuit }) => (canvas.selection = circuit.components), {
    accelerator: 'Ctrl+A',
  });
  // Each canvas has its own actions for the clipboard and so on. These show those of the one in front.
  const [transfer, edit] = [new Group(), new Group(wire, rotate)];
  area.observe('activeEditor', ({ new: editor }) => {
    const { cut, copy, paste, duplicate, delete: remove } = editor?.actions ?? {};
    transfer.items = editor ? [cut, copy, paste] : [];
    edit.items = [wire, rotate, ...(editor ? [duplicate, remove] : [])];
  });
  area.observe('activeEditor.changed', () => {
    for (const [item, isPossible] of rules) item.enabled = area.activeEditor !== null && isPossible(area.activeEditor);
  });

  const grid = action('Show &Grid', (checked) => (settings.showGrid = checked), {
    image: icons.grid,
    style: 'toggle',
    checked: settings.showGrid,
  });
  settings.observe('showGrid', () => (grid.checked = settings.showGrid));
  const view = new Group(
    onCircuit('Zoom &Out', ({ canvas }) => canvas.zoomBy(1 / 1.25), { image: icons.zoomOut, accelerator: '-' }),
    onCircuit('Zoom &In', ({ canvas }) => canvas.zoomBy(1.25), { image: icons.zoomIn, accelerator: '+' }),
    onCircuit('Zoom to &Fit', (editor) => editor.zoomToFit(), { image: icons.fit, accelerator: 'F' }),
    grid,
  );
  const preferences = action('Pre&ferences…', () => editSettings(settings), { image: icons.preferences });

  const menuBar = new ee.MenuBarSchema(
    new MenuSchema(
      new GroupSchema(
        startNew,
        open,
        action('Open Sa&mple', () => task.openSample()),
      ),
      new GroupSchema(
        save,
        onCircuit('Save &As…', (editor) => editor.saveAs(), { accelerator: 'Ctrl+Shift+S' }),
      ),
      new MenuSchema(...exports, { name: '&Export', image: icons.export }),
      new GroupSchema(new ee.EditorAction({ name: '&Close', method: 'close' })),
      { id: 'File', name: '&File' },
    ),
    new MenuSchema(history, transfer, edit, new Group(selectAll), preferences, { id: 'Edit', name: '&Edit' }),
    new MenuSchema(
      view,
      new ee.DockPaneToggleGroup(),
      new ee.TaskWindowAction({ name: '&Reset Layout', method: 'resetLayout' }),
      { id: 'View', name: '&View' },
    ),
    new MenuSchema(
      action('&Mouse and Keys', () => document.querySelector('#help').show(), { accelerator: 'F1' }),
      { id: 'Help', name: '&Help' },
    ),
  );
  const toolBar = new ee.ToolBarSchema(new Group(startNew, open, save), history, edit, view, preferences, {
    name: 'Main',
  });
  return {
    menuBar,
    toolBars: [toolBar],
    contextMenu: new ee.MenuManager(transfer, edit, selectAll, { name: 'Sheet' }),
  };
}
