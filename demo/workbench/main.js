// Start reading here: this joins the tags of ../index.html to the circuit.

import { warning } from 'enable-elements';
import { addActions } from './actions.js';

import { Editor } from './editor.js';
import { Files } from './files.js';
import { fillPalette } from './palette.js';
import { showParts } from './parts-table.js';
import { showProperties } from './properties.js';
import { applySettings, loadSettings } from './settings.js';
import { createStatusBar } from './status.js';

const $ = (selector) => document.querySelector(selector);
const [app, canvas, table, split] = ['pyface-application-window', 'enable-canvas', 'data-view', '#panes'].map($);

const settings = loadSettings(({ message }) =>
  warning('A preference could not be read or kept.', { informative: message }),
);
const editor = new Editor(canvas, settings);
const files = new Files(editor, table);

applySettings(settings, { canvas, split });
fillPalette($('#palette'), editor, settings);
showParts(table, editor);

showProperties($('pyface-form'), $('#kind'), editor);
addActions({ app, contextMenu: $('pyface-menu'), help: $('#help') }, { editor, files, settings });
app.statusBarManager = createStatusBar(app, editor, files);

files.observe('name', () => {
  app.heading = files.name;
  document.title = `${files.name} · Circuit workbench`;
});

// On a phone the panel goes under the sheet.
const narrow = matchMedia('(width < 720px)');
const arrange = () => (split.orientation = narrow.matches ? 'vertical' : 'horizontal');
narrow.addEventListener('change', arrange);
arrange();

await files.openSample();
