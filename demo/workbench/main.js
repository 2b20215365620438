// Start reading here: the workbench is one task, of circuits in tabs and four panes around them.

import * as ee from 'enable-elements';
import { createActions } from './actions.js';
import { CircuitEditor } from './editor.js';
import { askForFile, fetchSample, readFile } from './files.js';
import { NetlistPane } from './netlist.js';
import { PalettePane } from './palette.js';
import { PartsPane } from './parts-table.js';
import { PropertiesPane } from './properties.js';
import { loadSettings } from './settings.js';
import { createStatusBar } from './status.js';

const onError = ({ message }) => ee.warning('A preference could not be read or kept.', { informative: message });
const preferences = new ee.ScopedPreferences({
  store: new ee.LocalStorageStore({ prefix: 'enable-workbench' }),
  onError,
});
const PALETTE_WIDTH = 170;

class Workbench extends ee.Task {
  settings = loadSettings(preferences, onError);
  menu = document.createElement('pyface-menu');

  defaultLayout = new ee.TaskLayout({
    left: new ee.PaneItem('palette', { width: PALETTE_WIDTH }),
    right: new ee.VSplitter(
      new ee.PaneItem('properties', {
        width: Math.max(280, (1 - this.settings.split) * (innerWidth - PALETTE_WIDTH)),
        height: 260,
      }),
      new ee.Tabbed(new ee.PaneItem('parts', { height: 380 }), new ee.PaneItem('netlist')),
    ),
  });

  createCentralPane() {
    const area = new ee.EditorAreaPane({ fileDropExtensions: ['.json'] });
    const { contextMenu, ...bars } = createActions(this, area);
    Object.assign(this, bars, { statusBar: createStatusBar(area) });
    this.menu.manager = contextMenu;
    area.observe('fileDropped', async ({ new: file }) => this.edit(await readFile(file)));
    area.observe('activeEditor.name', () => {
      this.menu.target = area.activeEditor?.canvas;
      this.name = area.activeEditor?.name ?? '';
      document.title = [this.name, 'Circuit workbench'].filter(Boolean).join(' · ');
    });
    return area;
  }

  createDockPanes() {
    return [new PalettePane(), new PropertiesPane(), new PartsPane(), new NetlistPane()];
  }

  initialized() {
    this.window.control.append(this.menu);
    this.openSample();
  }

  /** Shows a circuit in a new tab. */
  edit(contents) {
    if (contents)
      this.centralPane.edit(contents, { factory: () => new CircuitEditor(this.settings, contents) }).zoomToFit();
  }

  async open() {
    this.edit(await askForFile());
  }

  async openSample() {
    this.edit(await fetchSample());
  }
}

await new ee.TasksApplication({
  id: 'workbench',
  parent: document.querySelector('main'),
  taskFactories: [new ee.TaskFactory({ id: 'circuits', factory: () => new Workbench() })],
  preferences,
}).run();
