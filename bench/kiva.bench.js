// Kiva's canvas back end against the ordinary Canvas2D loop for the same picture, on 1000 × 1000 pixels.
// Each run ends by reading a pixel, so that rasterising is included. The two take turns, and the best run of each counts.

import { CanvasGraphicsContext, Color } from 'enable-elements';
import { rounded, seededRandom } from './measure.js';

const SIZE = 1000;
const MILLION = 1_000_000;
const random = seededRandom();

function timeOf(context, draw) {
  context.reset();
  const start = performance.now();
  draw();
  context.getImageData(0, 0, 1, 1);
  return performance.now() - start;
}

function compare(name, target, runs, ordinary, kiva) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  const context = canvas.getContext('2d');
  let [plain, ours] = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    plain = Math.min(
      plain,
      timeOf(context, () => ordinary(context)),
    );
    ours = Math.min(
      ours,
      timeOf(context, () => kiva(new CanvasGraphicsContext(canvas))),
    );
  }
  const ratio = ours / plain;
  return {
    name,
    'Canvas2D ms': rounded(plain),
    'Kiva ms': rounded(ours),
    ratio: rounded(ratio),
    target,
    ok: ratio <= target,
  };
}

function markers(name, alpha, isOutlined) {
  const points = Float64Array.from({ length: 2 * MILLION }, () => random() * SIZE);
  const ordinary = (context) => {
    context.globalAlpha = alpha;
    context.fillStyle = 'teal';
    for (let at = 0; at < points.length; at += 2) {
      context.beginPath();
      context.arc(points[at], SIZE - points[at + 1], 3, 0, 2 * Math.PI);
      context.fill();
      if (isOutlined) context.stroke();
    }
  };
  return compare(name, 0.15, 2, ordinary, (gc) => {
    gc.setAlpha(alpha);
    gc.setFillColor('teal');
    gc.setLineWidth(isOutlined ? 1 : 0);
    gc.drawMarkerAtPoints(points, 3, 'circle');
  });
}

function polyline() {
  const points = new Float64Array(2 * MILLION);
  for (let index = 0, y = SIZE / 2; index < MILLION; index++)
    points.set([(index * SIZE) / MILLION, (y += random() - 0.5)], 2 * index);
  const ordinary = (context) => {
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], SIZE - points[at + 1]);
    context.stroke();
  };
  return compare('A random walk of 1,000,000 points', 0.15, 15, ordinary, (gc) => {
    gc.lines(points);
    gc.strokePath();
  });
}

function boxes() {
  const rects = Array.from({ length: 100_000 }, () => [random() * SIZE, random() * SIZE, 12, 12]);
  const [fill, stroke] = [Color.fromStr('gold'), Color.fromStr('black')];
  const ordinary = (context) => {
    context.fillStyle = 'gold';
    for (const [x, y, width, height] of rects) {
      context.fillRect(x, SIZE - y - height, width, height);
      context.strokeRect(x, SIZE - y - height, width, height);
    }
  };
  return compare('100,000 boxes, each in a saved state', 1.5, 7, ordinary, (gc) => {
    for (const rect of rects) {
      gc.saveState();
      gc.setFillColor(fill);
      gc.setStrokeColor(stroke);
      gc.setLineWidth(1);
      gc.drawRect(rect);
      gc.restoreState();
    }
  });
}

export default async () => [
  polyline(),
  boxes(),
  markers('1,000,000 circles', 1, false),
  markers('1,000,000 translucent circles', 0.1, false),
  markers('1,000,000 outlined circles', 1, true),
];
