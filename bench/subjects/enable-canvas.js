import { Box, Container, Ellipse, Label, Line, MoveCommandTool } from 'enable-elements';
import { afterFrame, median } from '../measure.js';
import { HEIGHT, SIDE } from '../scene-workloads.js';

const box = ({ x, y, fill }) => new Box({ x, y: HEIGHT - y - SIDE, width: SIDE, height: SIDE, fill, stroke: 'navy' });

const circle = (spec) =>
  spec.fill === 'red' ? box(spec) : new Ellipse({ ...spec, width: SIDE, height: SIDE, stroke: 'navy' });

function mixed(spec, index) {
  const position = [spec.x, HEIGHT - spec.y - SIDE];
  if (spec.fill === 'red') return box(spec);
  if (index % 20 === 0) return new Label({ position, text: 'R1' });
  return new [Box, Ellipse, Line][index % 3]({ position, bounds: [SIDE, SIDE], fill: `hsl(${index % 360} 70% 60%)` });
}

export default function (holder, { isVaried, kind = 'box', looks }) {
  const canvas = holder.appendChild(document.createElement('enable-canvas'));
  canvas.style.height = '100%';
  let grabbed, last;
  const pointer = (type, clientX, clientY) => {
    canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerId: 1 }));
    canvas.flush();
  };

  const subject = {
    build(boxes) {
      const make = { box, circle, mixed }[kind];
      const sheet = new Container({ components: isVaried ? [] : boxes.map(make) });
      if (isVaried) for (const each of boxes) sheet.add(make(each));
      // The red box stays plain, so that it can be found.
      if (looks) for (const each of sheet.components.slice(0, -1)) Object.assign(each, looks);
      sheet.tools.push(new MoveCommandTool(sheet, { target: 'children' }));
      canvas.component = sheet;
      canvas.flush();
    },
    grab: (x, y) => pointer('pointerdown', ...(grabbed = [x, y])),
    dragBy: (dx, dy) => pointer('pointermove', ...(last = [grabbed[0] + dx, grabbed[1] + dy])),
    release: () => pointer('pointerup', ...last),
    panTo(dx, dy) {
      canvas.viewPosition = [-dx, dy];
      canvas.flush();
    },
    repaint() {
      canvas.component.invalidateDraw();
      canvas.flush();
    },
    hit: (x, y) => canvas.componentAt(x, y),
    canvases: () => [canvas.shadowRoot.querySelector('canvas')],

    async more(timed) {
      subject.panTo(0, 0);
      const { components } = canvas.component;
      canvas.selection = components.slice(-Math.min(10_000, components.length / 10));
      subject.grab(432, 306);
      const selection = await timed(5, (run) => subject.dragBy(3 * (run + 1), 0));
      subject.release();
      canvas.selection = [];
      canvas.flush();
      return { 'drag selection': selection, 'wheel frame': await wheelFrame(canvas) };
    },
  };
  return subject;
}

/** The main thread's time for each frame of a wheel zoom, as the canvas schedules them. */
async function wheelFrame(canvas) {
  canvas.zoomable = true;
  await afterFrame();
  const times = [];
  for (let notch = 0; notch < 11; notch++) {
    const start = await globalThis.taskTime();
    canvas.dispatchEvent(new WheelEvent('wheel', { clientX: 640, clientY: 400, deltaY: -20 }));
    await afterFrame();
    times.push((await globalThis.taskTime()) - start);
  }
  if (canvas.zoom === 1) throw new Error('The wheel did not zoom.');
  return median(times);
}
