// Marks on a large image, in its own pixels.

import * as E from 'enable-elements';

/** A made-up microscope slide, so that the demo need not download 48 million pixels. */
function paintSlide(width, height) {
  const gc = new E.CanvasGraphicsContext(new OffscreenCanvas(width, height));
  gc.setFillColor('#f6e7ee');
  gc.drawRect([0, 0, width, height], 'fill');
  for (let index = 0; index < 1500; index++) {
    const [x, y, size] = [1, 2, 3].map((salt) => Math.abs(Math.sin(index * salt * 12.9 + salt) * 43_758.5) % 1);
    for (const [color, share] of Object.entries({ '#dd8fb680': 1, '#5b3a8cc0': 0.35 })) {
      gc.setFillColor(color);
      gc.ellipse(x * width, y * height, (45 + 60 * size ** 4) * share, (55 + 30 * size) * share);
      gc.fillPath();
    }
  }
  return gc.canvas.transferToImageBitmap();
}

const [canvas, table] = document.querySelectorAll('enable-canvas, data-view');
const photo = new E.ImageComponent({ selectable: false });
const sheet = (canvas.component = new E.Container({ fitWindow: false, tools: [new E.VertexTool()] }));

function show(image) {
  photo.image = image;
  Object.assign(sheet, { bounds: photo.bounds, components: [photo] });
  canvas.commandStack.clear();
  canvas.zoomToFit();
}

// Drawing. A line is two pixels of the screen wide at any zoom, and a text is sized for the image.

const line = { stroke: '#006d5b', lineWidth: 2, strokeScales: false };
const area = { ...line, fill: '#00c2a033', font: 'bold 160px sans-serif', textColor: '#00382f' };
const TOOLS = {
  Select: null,
  Box: { shape: 'box', shapeOptions: area },
  Ellipse: { shape: 'ellipse', shapeOptions: area },
  Polygon: { shape: 'polygon', shapeOptions: area },
  Arrow: { shape: 'line', shapeOptions: { ...line, endArrow: 'triangle' } },
  Freehand: { shape: 'freehand', shapeOptions: line },
};

const tools = Object.entries(TOOLS).map(([name, options]) => {
  const tool = options && new E.DrawTool(sheet, { ...options, keepInside: true, onDraw: () => tools[0].activate() });
  const onPerform = () => {
    sheet.activeTool = tool;
    canvas.focus();
  };
  return new E.Action({ name, style: 'radio', checked: tool === null, onPerform });
});

// The marks, as data

/** A mark's outline in the image, after any turn. */
function outlineOf(mark) {
  const { x, y, x2, y2 } = mark;
  const corners = [x, x2, x2, x].map((across, index) => [across, index < 2 ? y : y2]);
  return (mark.points ?? corners).map(([u, v]) => mark.getAbsoluteCoords(u - x, v - y).map(Math.round));
}

const shapesIn = (group) => group.components.flatMap((each) => (each.components ? shapesIn(each) : each));
const marks = () => shapesIn(sheet).filter((each) => each !== photo);
const records = () =>
  marks().map((mark) => ({
    shape: mark.constructor.className,
    text: mark.text ?? '',
    points: outlineOf(mark),
  }));

function list() {
  table.data = records().map(({ shape, text, points }) => {
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { shape, text, x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  });
}

// Files

function fileAction(name, options, use) {
  const onPerform = async () => {
    try {
      const dialog = new E.FileDialog(options);
      if ((await dialog.open()) === E.OK) await use(dialog);
    } catch ({ message }) {
      await E.error('That could not be done.', { informative: message });
    }
  };
  return new E.Action({ name, onPerform });
}

const saving = (name, defaultFilename, contents) =>
  fileAction(name, { action: 'save as', defaultFilename }, async (file) => file.write(await contents()));

const edits = new E.Group(...Object.values(E.canvasActions(canvas)));
document.querySelector('pyface-menu').manager = new E.MenuManager(edits);
document.querySelector('pyface-tool-bar').manager = new E.ToolBarManager(
  new E.MenuManager(
    fileAction('Open Image…', { action: 'open' }, async ({ file }) => show(await E.loadImage(file))),
    saving('Save Marks as JSON…', 'marks.json', () => JSON.stringify(records())),
    saving('Export Marks as SVG…', 'marks.svg', () =>
      canvas.export('svg', { area: photo.rect, only: marks(), background: 'transparent' }),
    ),
    { name: 'File' },
  ),
  new E.Group(...tools),
  new E.Group(new E.UndoAction(), new E.RedoAction()),
  new E.Action({ name: 'Fit', onPerform: () => canvas.zoomToFit() }),
);

canvas.commandStack.observe('updated', list);
show(paintSlide(8000, 6000));
