// What orthogonal connectors cost, in milliseconds: 1,000 boxes with text on a rough grid, and 2,000 connectors.
// A frame of a drag is a pointer event, the routing that it causes, and the repaint, read back to the last pixel.

import { Box, Connector, Container, MoveCommandTool } from 'enable-elements';
import { afterFrame, median, medianFigures, seededRandom } from './measure.js';

const [COLUMNS, ROWS, CONNECTORS] = [40, 25, 2000];
const [DRAGS, FRAMES] = [5, 60];

/** @param reach How many places away on the grid a connector may lead. */
function diagram(reach) {
  const random = seededRandom();
  const boxes = Array.from({ length: COLUMNS * ROWS }, (_, index) => {
    const position = [(index % COLUMNS) * 180 + random() * 30, Math.floor(index / COLUMNS) * 130 + random() * 30];
    return new Box({ position: position.map(Math.round), bounds: [90, 44], fill: 'lavender', text: `Step ${index}` });
  });
  const near = (at, count) => Math.max(0, Math.min(count - 1, at + Math.round((2 * random() - 1) * reach)));
  const connectors = [];
  while (connectors.length < CONNECTORS) {
    const index = connectors.length % boxes.length;
    const to = boxes[near(index % COLUMNS, COLUMNS) + COLUMNS * near(Math.floor(index / COLUMNS), ROWS)];
    if (to !== boxes[index]) connectors.push(new Connector({ from: boxes[index], to, route: 'orthogonal' }));
  }
  const sheet = new Container({ components: [...boxes, ...connectors] });
  sheet.tools.push(new MoveCommandTool(sheet, { target: 'children', autoRaise: false }));
  return { sheet, boxes, connectors };
}

export async function measureDiagram({ reach }) {
  const canvas = document.body.appendChild(document.createElement('enable-canvas'));
  Object.assign(canvas.style, { width: '1200px', height: '800px' });
  Object.assign(canvas, { editable: true, yAxis: 'down' });
  const timed = (action) => {
    const start = performance.now();
    action();
    return performance.now() - start;
  };
  const paint = () => {
    canvas.flush();
    canvas.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1);
  };
  const { sheet, boxes, connectors } = diagram(reach);
  const first = timed(() => ((canvas.component = sheet), paint()));

  const [frames, routing, changed] = [[], [], []];
  for (let drag = 0; drag < DRAGS; drag++) {
    const box = boxes[COLUMNS * (6 + 3 * drag) + 8 + 5 * drag];
    canvas.viewPosition = [box.x - 500, box.y - 350];
    paint();
    const [x, y] = canvas.sceneToClient(box.x + 45, box.y + 22);
    const send = (type, step) =>
      canvas.dispatchEvent(new PointerEvent(type, { clientX: x + 4 * step, clientY: y + 2 * step, pointerId: 1 }));
    send('pointerdown', 0);
    for (let step = 1; step <= FRAMES; step++) {
      const before = connectors.map(({ points }) => points);
      const moved = timed(() => (send('pointermove', step), connectors[0].points));
      frames.push(moved + timed(paint));
      routing.push(moved);
      changed.push(connectors.filter(({ points }, index) => points !== before[index]).length);
      await afterFrame();
    }
    send('pointerup', FRAMES);
    if (canvas.commandStack.undoName !== `Move ${box.text}`) throw new Error(`${box.text} was not dragged.`);
  }
  return {
    'first paint': first,
    'drag frame': median(frames),
    'its routing': median(routing),
    '95th percentile': frames.toSorted((a, b) => a - b)[Math.floor(frames.length * 0.95)],
    'routes changed': median(changed),
  };
}

export default async function () {
  const scenes = { 'up to 2 shapes away': { reach: 2 }, 'up to 6 shapes away': { reach: 6 } };
  const rows = await medianFigures(3, './diagram.bench.js', 'measureDiagram', scenes);
  const near = rows['up to 2 shapes away'];
  near.ok = near['drag frame'] <= 8;
  return { diagram: rows };
}
