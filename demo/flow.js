// A flow editor. docs/tutorial.md builds it step by step.

import * as E from 'enable-elements';

const [canvas, map] = document.querySelectorAll('enable-canvas');
const sheet = new E.Container();
sheet.tools.push(
  new E.MoveCommandTool(sheet, { target: 'children', autoRaise: false }),
  new E.ResizeCommandTool(sheet, { target: 'children', autoRaise: false }),
  new E.ConnectTool(sheet, { route: 'orthogonal', canConnect: ({ from, to }) => from !== to }),
);
canvas.component = sheet;

// Shapes

const font = '14px sans-serif';
const DIAMOND = [70, 0, 140, 40, 70, 80, 0, 40];
const SHAPES = {
  Step: () => new E.Box({ bounds: [120, 56], cornerRadius: 8, fill: '#dbeafe', stroke: '#3b82f6', font }),
  Decision: () => new E.Polygon({ points: DIAMOND, fill: '#fef3c7', stroke: '#d97706', font }),
  Terminal: () => new E.Ellipse({ bounds: [100, 56], fill: '#dcfce7', stroke: '#16a34a', font }),
};

function shape(kind, text, [x, y]) {
  const made = SHAPES[kind]();
  return Object.assign(made, { text, position: [x - made.width / 2, y - made.height / 2] });
}

function addShape(kind) {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const made = shape(kind, kind, canvas.clientToScene(x + width / 2, y + height / 2));
  canvas.commandStack.macro(`Add ${kind}`, () => canvas.editor.insert(made));
  canvas.editor.editText(made);
}

const start = shape('Terminal', 'Order placed', [80, 100]);
const stock = shape('Decision', 'In stock?', [270, 100]);
const pack = shape('Step', 'Pack the parcel', [490, 100]);
const restock = shape('Step', 'Order from the supplier', [270, 260]);
const wait = shape('Step', 'Wait for the delivery', [490, 260]);
const done = shape('Terminal', 'Shipped', [700, 100]);
const join = (from, to, options) => new E.Connector({ from, to, route: 'orthogonal', ...options });
sheet.add(start, stock, pack, restock, wait, done);
sheet.add(join(start, stock), join(stock, pack, { text: 'yes' }), join(stock, restock, { text: 'no' }));
sheet.add(
  join(restock, wait),
  join(wait, pack, { route: 'curved', fromPort: 'right', toPort: 'bottom' }),
  join(pack, done),
);
canvas.zoomToFit(110);

// Menus

async function choose(options) {
  const dialog = new E.FileDialog(options);
  return (await dialog.open()) === E.OK ? dialog : null;
}

async function save(defaultFilename, contents) {
  const file = await choose({ action: 'save as', defaultFilename });
  await file?.write(await contents());
}

async function open() {
  const dialog = await choose({ action: 'open', wildcard: 'Flows|*.json' });
  if (!dialog) return;
  sheet.components = (await E.readScene(dialog.file)).components;
  canvas.commandStack.clear();
}

function action(name, perform) {
  const report = ({ message }) => E.error('That could not be done.', { informative: message });
  return new E.Action({ name, onPerform: () => Promise.resolve().then(perform).catch(report) });
}

const push = (Command, how) => canvas.commandStack.push(new Command(canvas.selection, how));
const edits = Object.values(E.canvasActions(canvas));
const arrange = new E.MenuManager(
  ...['left', 'center', 'right', 'top', 'middle', 'bottom'].map((edge) =>
    action(`Align ${edge}`, () => push(E.AlignCommand, edge)),
  ),
  ...['horizontal', 'vertical'].map((way) => action(`Distribute ${way}ly`, () => push(E.DistributeCommand, way))),
  { name: 'Arrange' },
);
const file = new E.MenuManager(
  action('Open…', open),
  action('Save…', () => save('flow.json', () => JSON.stringify(E.sceneToJSON(sheet)))),
  ...['svg', 'pdf'].map((type) =>
    action(`Export ${type.toUpperCase()}…`, () => save(`flow.${type}`, () => canvas.export(type, { area: 'scene' }))),
  ),
  { name: 'File' },
);
document.querySelector('pyface-menu').manager = new E.MenuManager(new E.Group(...edits), arrange);
document.querySelector('pyface-tool-bar').manager = new E.ToolBarManager(
  file,
  new E.Group(...Object.keys(SHAPES).map((kind) => action(kind, () => addShape(kind)))),
  new E.Group(new E.UndoAction(), new E.RedoAction()),
  new E.Group(...edits),
  arrange,
);

// The minimap: a second canvas, with a viewport on the same sheet and a box for what the first shows.

const viewport = new E.Viewport({ component: sheet, bounds: [map.clientWidth, map.clientHeight] });
const inView = new E.Box({ fill: '#3b82f622', stroke: '#3b82f6' });
map.component = new E.Container({ components: [viewport, inView] });

function showView() {
  const scale = viewport.zoom / canvas.zoom;
  inView.position = canvas.viewPosition.map((at, axis) => (at - viewport.viewPosition[axis]) * viewport.zoom);
  inView.bounds = [canvas.clientWidth * scale, canvas.clientHeight * scale];
}

function fitMap() {
  viewport.bounds = [map.clientWidth, map.clientHeight];
  viewport.zoomToFit(24);
  showView();
}

function panTo({ clientX, clientY, buttons, pointerId }) {
  if (buttons !== 1) return;
  map.setPointerCapture(pointerId);
  const [x, y] = map.clientToScene(clientX, clientY);
  const corner = [x - inView.width / 2, y - inView.height / 2];
  canvas.viewPosition = corner.map((at, axis) => viewport.viewPosition[axis] + at / viewport.zoom);
}

canvas.addEventListener('view-change', showView);
canvas.commandStack.observe('updated', fitMap);
new ResizeObserver(fitMap).observe(canvas);
for (const type of ['pointerdown', 'pointermove']) map.addEventListener(type, panTo);
