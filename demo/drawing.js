import { CanvasGraphicsContext, MARKER_NAMES, SvgGraphicsContext } from 'enable-elements';
import { drawCircuit, HEIGHT, WIDTH } from './circuit.js';

const byId = (id) => document.getElementById(id);

/** Keeps a canvas's pixels matched to the screen's, and gives a function that repaints it in 600 × 300 units. */
function painterOf(canvas, draw) {
  const paint = () => {
    canvas.width = Math.max(2, 2 * Math.round((canvas.clientWidth * devicePixelRatio) / 2));
    canvas.height = canvas.width / 2;
    draw(new CanvasGraphicsContext(canvas, { pixelScale: canvas.width / WIDTH }));
  };
  new ResizeObserver(paint).observe(canvas);
  return paint;
}

// The circuit

function circuitOn(gc) {
  drawCircuit(gc, { isClosed: byId('switch').checked });
  return gc;
}

const title = 'Circuit diagram';
const files = {
  png: () =>
    circuitOn(
      new CanvasGraphicsContext(new OffscreenCanvas(2 * WIDTH, 2 * HEIGHT), { pixelScale: 2 }),
    ).canvas.convertToBlob(),
  svg: () => new Blob([circuitOn(new SvgGraphicsContext(WIDTH, HEIGHT, { title })).toSvg()], { type: 'image/svg+xml' }),
  async pdf() {
    const { PdfGraphicsContext } = await import('enable-elements/kiva/pdf');
    return new Blob([await circuitOn(new PdfGraphicsContext(WIDTH, HEIGHT, { title })).toPdf()], {
      type: 'application/pdf',
    });
  },
};

async function save(format) {
  try {
    const blob = await files[format]();
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(blob),
      download: `circuit.${format}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    byId('status').value = `Saved ${link.download}, ${(blob.size / 1000).toFixed(1)} kB.`;
  } catch (error) {
    byId('status').value = error.message;
  }
}

byId('switch').addEventListener('change', painterOf(byId('circuit'), circuitOn));
for (const button of document.querySelectorAll('button')) button.addEventListener('click', () => save(button.value));

// The markers: an orbit of a Clifford attractor

const points = new Float64Array(2_000_000);
for (let at = 0, x = 0.1, y = 0; at < points.length; at += 2) {
  [x, y] = [Math.sin(-1.4 * y) + Math.cos(-1.4 * x), Math.sin(1.6 * x) + 0.7 * Math.cos(1.6 * y)];
  points[at] = 262 + x * 156;
  points[at + 1] = 135 + y * 90;
}

byId('marker').append(...MARKER_NAMES.map((name) => new Option(name, name, false, name === 'dot')));
const paintCloud = painterOf(byId('cloud'), (gc) => {
  const start = performance.now();
  gc.setAlpha(byId('opacity').valueAsNumber);
  gc.setFillColor('#123f96');
  gc.setStrokeColor('#b3264f');
  gc.setLineWidth(0.5);
  gc.drawMarkerAtPoints(points, 1, byId('marker').value);
  byId('timing').value = `Drawn in ${Math.round(performance.now() - start)} ms.`;
});
for (const id of ['marker', 'opacity']) byId(id).addEventListener('input', paintCloud);
