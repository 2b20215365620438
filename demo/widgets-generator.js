// A small application: a model, actions that are shared between menus and tools, and preferences.

import {
  AboutDialog,
  Action,
  bindPreference,
  booleanTrait,
  colorTrait,
  CommandAction,
  editTraits,
  enumTrait,
  FieldAction,
  FileDialog,
  Group,
  HasTraits,
  intTrait,
  LocalStorageStore,
  MenuBarManager,
  MenuManager,
  OK,
  rangeTrait,
  RedoAction,
  ScopedPreferences,
  SetTraitCommand,
  StatusBarManager,
  stringTrait,
  ToolBarManager,
  UndoAction,
} from 'enable-elements';

const SHAPES = {
  sine: Math.sin,
  square: (angle) => Math.sign(Math.sin(angle)),
  triangle: (angle) => (2 / Math.PI) * Math.asin(Math.sin(angle)),
};

class Signal extends HasTraits.with({
  name: stringTrait('Carrier'),
  shape: enumTrait(Object.keys(SHAPES)),
  cycles: intTrait(3, { minimum: 1, maximum: 40, description: 'From 1 to 40.' }),
  amplitude: rangeTrait(0, 1, 0.8),
  inverted: booleanTrait(),
  ink: colorTrait('#2f7de1'),
}) {
  samples() {
    const gain = this.inverted ? -this.amplitude : this.amplitude;
    return Array.from({ length: 801 }, (_, at) => gain * SHAPES[this.shape]((at / 400) * Math.PI * this.cycles));
  }
}

const signal = new Signal();
const app = document.querySelector('#generator');
const status = new StatusBarManager({ messages: ['Ready', ''] });

const save = new Action({
  name: '&Save Samples…',
  accelerator: 'Ctrl+S',
  image: 'M12 4v11m-4.5-4 4.5 4.5 4.5-4.5M5 20h14',
  async onPerform() {
    const dialog = new FileDialog({ action: 'save as', defaultFilename: `${signal.name}.csv`, wildcard: 'CSV|*.csv' });
    if ((await dialog.open()) !== OK) return;
    await dialog.write(signal.samples().join('\n'));
    app.commandStack.clean = true;
    status.message = `Saved ${dialog.filename}`;
  },
});
const history = new Group(new UndoAction(), new RedoAction());
const invert = new CommandAction({
  name: '&Invert',
  accelerator: 'Ctrl+I',
  image: 'M8 20V4L4 8m12-4v16l4-4',
  command: () => new SetTraitCommand(signal, 'inverted', !signal.inverted, { name: 'Invert' }),
});
const properties = new Action({
  name: '&Properties…',
  image: 'M4 8h9m4 0h3M15 5v6M4 16h3m4 0h9M9 13v6',
  onPerform: () => editTraits(signal),
});
const grid = new Action({
  name: '&Grid',
  style: 'toggle',
  checked: true,
  accelerator: 'Ctrl+G',
  image: 'M4 4h16v16H4zM4 12h16M12 4v16',
});
const width = new FieldAction({
  name: 'Line &Width',
  fieldType: 'slider',
  fieldDefaults: { minimum: 1, maximum: 8, unit: 'px' },
  value: 2,
});
const schemes = Object.entries({ '&System': '', '&Light': 'light', '&Dark': 'dark' }).map(
  ([name, scheme]) =>
    new Action({
      name,
      style: 'radio',
      checked: !scheme,
      onPerform: () => (document.documentElement.style.colorScheme = scheme),
    }),
);
const about = new AboutDialog({
  name: 'Signal generator',
  version: '1.0',
  image: 'M2 12c3-12 7-12 10 0s7 12 10 0',
  additions: ['A demonstration of enable-elements.'],
});

app.menuBarManager = new MenuBarManager(
  new MenuManager(save, { name: '&File' }),
  new MenuManager(history, invert, properties, { name: '&Edit' }),
  new MenuManager(grid, width, new Group(new MenuManager(...schemes, { name: '&Theme' })), { name: '&View' }),
  new MenuManager(new Action({ name: '&About', onPerform: () => about.open() }), { name: '&Help' }),
);
app.toolBarManagers = [new ToolBarManager(save, history, invert, properties, new Group(grid, width), { name: 'Main' })];
app.statusBarManager = status;
document.querySelector('#context').manager = new MenuManager(history, invert, grid);
document.querySelector('#inspector').object = signal;

const preferences = new ScopedPreferences({ store: new LocalStorageStore({ prefix: 'widgets-demo' }) });
bindPreference(grid, 'checked', 'view.grid', preferences);
bindPreference(width, 'value', 'view.width', preferences);

function draw() {
  const samples = signal.samples();
  const trace = document.querySelector('#trace');
  trace.setAttribute('d', `M${samples.map((value, at) => `${at / 2} ${100 - value * 95}`).join(' ')}`);
  Object.assign(trace.style, { stroke: signal.ink.toCss(), strokeWidth: width.value });
  document.querySelector('#grid').style.display = grid.checked ? '' : 'none';
  status.messages[1] = `RMS ${(Math.hypot(...samples) / Math.sqrt(samples.length)).toFixed(3)}`;
}

for (const model of [signal, grid, width]) model.observe('*', draw);
draw();

const narrow = matchMedia('(width < 36rem)');
const orient = () => (app.querySelector('pyface-split').orientation = narrow.matches ? 'vertical' : 'horizontal');
narrow.addEventListener('change', orient);
orient();
