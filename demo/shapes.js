import {
  AddCommand,
  Box,
  Container,
  Ellipse,
  Label,
  Line,
  MoveCommandTool,
  Polygon,
  readScene,
  RemoveCommand,
  ReorderCommand,
  ResizeCommandTool,
  RotateCommandTool,
  sceneToJSON,
} from 'enable-elements';
import { Dial } from './dial.js';

const canvas = document.querySelector('enable-canvas');
const stack = canvas.commandStack;
const control = (id) => document.getElementById(id);

const SHAPES = {
  Box: (options) => new Box({ bounds: [140, 80], fill: 'gold', ...options }),
  Ellipse: (options) => new Ellipse({ bounds: [120, 80], fill: 'skyblue', rotateAngle: 20, ...options }),
  Polygon: (options) =>
    new Polygon({ points: [0, 20, 60, 20, 60, 0, 110, 40, 60, 80, 60, 60, 0, 60], fill: 'salmon', ...options }),
  Line: (options) =>
    new Line({ points: [0, 0, 40, 80, 80, 20, 140, 60], lineWidth: 3, stroke: 'mediumseagreen', ...options }),
  Label: (options) => new Label({ text: 'Drag me,\nor my neighbours', font: '20px sans-serif', ...options }),
  Dial: (options) => new Dial(options),
};

const sheet = new Container({
  components: Object.entries(SHAPES).map(([name, make], index) =>
    make({ name, position: [60 + (index % 3) * 220, index < 3 ? 280 : 90] }),
  ),
});
// One tool of each kind serves every child, present and future.
for (const Tool of [MoveCommandTool, ResizeCommandTool, RotateCommandTool])
  sheet.tools.push(new Tool(sheet, { target: 'children' }));
canvas.component = sheet;

const ACTIONS = {
  remove: () => stack.push(new RemoveCommand(canvas.selection)),
  front: () => stack.push(new ReorderCommand(canvas.selection, 'front')),
  back: () => stack.push(new ReorderCommand(canvas.selection, 'back')),
  undo: () => stack.undo(),
  redo: () => stack.redo(),
  fit: () => canvas.zoomToFit(),
  open: () => control('file').click(),
};

for (const [id, action] of Object.entries(ACTIONS)) control(id).addEventListener('click', action);

function updateControls() {
  for (const id of ['remove', 'front', 'back']) control(id).disabled = canvas.selection.length === 0;
  Object.assign(control('undo'), { disabled: !stack.canUndo, title: stack.undoName });
  Object.assign(control('redo'), { disabled: !stack.canRedo, title: stack.redoName });
}

stack.observe('updated', updateControls);
canvas.addEventListener('selection-change', updateControls);
updateControls();

canvas.addEventListener('keydown', ({ key }) => {
  if (key === 'Delete') ACTIONS.remove();
});

control('snap').addEventListener('change', ({ target }) => (canvas.gridSize = target.checked ? 10 : 0));

control('add').addEventListener('change', ({ target }) => {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const shape = SHAPES[target.value]({
    name: target.value,
    position: canvas.clientToScene(x + width / 2, y + height / 2),
  });
  stack.push(new AddCommand(canvas.component, shape));
  canvas.selection = [shape];
  target.value = '';
  canvas.focus();
});

/** Runs an action that may be refused, and shows why. */
async function reporting(action) {
  try {
    await action();
    control('message').textContent = '';
  } catch (error) {
    control('message').textContent = error.message;
  }
}

control('file').addEventListener('change', ({ target }) =>
  reporting(async () => {
    const [file] = target.files;
    target.value = '';
    canvas.component = await readScene(file);
    stack.clear();
  }),
);

for (const button of document.querySelectorAll('[data-save]')) {
  const format = button.dataset.save;
  button.addEventListener('click', () =>
    reporting(async () => {
      const blob =
        format === 'json'
          ? new Blob([JSON.stringify(sceneToJSON(canvas.component))])
          : await canvas.export(format, { area: 'scene' });
      const href = URL.createObjectURL(blob);
      Object.assign(document.createElement('a'), { href, download: `drawing.${format}` }).click();
      URL.revokeObjectURL(href);
    }),
  );
}
