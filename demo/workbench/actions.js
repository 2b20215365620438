// One action for each thing that a person can do, shared by the menus, the tool bar and the context menu.

import {
  Action,
  canvasActions,
  Group,
  MenuBarManager,
  MenuManager,
  RedoAction,
  ToolBarManager,
  UndoAction,
} from 'enable-elements';

import { askForWire } from './connect-dialog.js';
import { icons } from './icons.js';
import { editSettings } from './settings.js';

const action = (name, onPerform, options) => new Action({ name, onPerform, ...options });

function fileActions(files, { circuit }) {
  const formats = { svg: '&SVG Drawing…', pdf: '&PDF Drawing…', png: 'P&NG Image…', csv: '&CSV Parts List…' };
  const exports = Object.entries(formats).map(([format, name]) => action(name, () => files.export(format)));
  const exportMenu = new MenuManager(...exports, { name: '&Export', image: icons.export, enabled: false });
  circuit.observe('components', () => (exportMenu.enabled = circuit.components.length > 0));
  return {
    startNew: action('&New', () => files.startNew(), { image: icons.new }),
    open: action('&Open…', () => files.open(), { image: icons.open, accelerator: 'Ctrl+O' }),
    openSample: action('Open Sa&mple', () => files.openSample()),
    save: action('&Save', () => files.save(), { image: icons.save, accelerator: 'Ctrl+S' }),
    saveAs: action('Save &As…', () => files.saveAs(), { accelerator: 'Ctrl+Shift+S' }),
    exportMenu,
  };
}

function editActions(editor, ...more) {
  const { canvas, circuit } = editor;
  const wire = action('Add &Wire…', () => askForWire(editor), { image: icons.wire, accelerator: 'W' });
  const rotate = action('R&otate', () => editor.rotate(), { image: icons.rotate, accelerator: 'R' });
  const update = () => {
    wire.enabled = circuit.terminals.length > 1;
    rotate.enabled = editor.selectedParts.length > 0;
  };
  canvas.addEventListener('selection-change', update);
  circuit.observe('components', update);
  update();
  return new Group(wire, rotate, ...more);
}

function viewActions(editor, settings) {
  const { canvas } = editor;
  const grid = action('Show &Grid', (checked) => (settings.showGrid = checked), {
    image: icons.grid,
    style: 'toggle',
    checked: settings.showGrid,
  });
  settings.observe('showGrid', () => (grid.checked = settings.showGrid));
  return new Group(
    action('Zoom &Out', () => canvas.zoomBy(1 / 1.25), { image: icons.zoomOut, accelerator: '-' }),
    action('Zoom &In', () => canvas.zoomBy(1.25), { image: icons.zoomIn, accelerator: '+' }),
    action('Zoom to &Fit', () => editor.zoomToFit(), { image: icons.fit, accelerator: 'F' }),
    grid,
  );
}

export function addActions({ app, contextMenu, help }, { editor, files, settings }) {
  const { startNew, open, openSample, save, saveAs, exportMenu } = fileActions(files, editor);
  const history = new Group(new UndoAction(), new RedoAction());
  const { cut, copy, paste, duplicate, delete: remove } = canvasActions(editor.canvas);
  const transfer = new Group(cut, copy, paste);
  const edit = editActions(editor, duplicate, remove);
  const view = viewActions(editor, settings);
  const selectAll = action('Select &All', () => (editor.canvas.selection = editor.circuit.components), {
    accelerator: 'Ctrl+A',
  });
  const preferences = action('Pre&ferences…', () => editSettings(settings), { image: icons.preferences });

  app.menuBarManager = new MenuBarManager(
    new MenuManager(new Group(startNew, open, openSample), new Group(save, saveAs), exportMenu, { name: '&File' }),
    new MenuManager(history, transfer, edit, new Group(selectAll), preferences, { name: '&Edit' }),
    new MenuManager(view, { name: '&View' }),
    new MenuManager(
      action('&Mouse and Keys', () => help.show(), { accelerator: 'F1' }),
      { name: '&Help' },
    ),
  );
  app.toolBarManagers = [
    new ToolBarManager(new Group(startNew, open, save), history, edit, view, preferences, { name: 'Main' }),
  ];
  contextMenu.manager = new MenuManager(transfer, edit, selectAll, { name: 'Sheet' });
}
