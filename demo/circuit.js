// A circuit diagram of 600 × 300 units, for any graphics context.

import { CompiledPath } from 'enable-elements';

export const [WIDTH, HEIGHT] = [600, 300];

const INK = '#1b1f27';
const [LEFT, MIDDLE, RIGHT, METER, BOTTOM, TOP] = [80, 290, 430, 530, 40, 240];
const LEVEL = (BOTTOM + TOP) / 2;
const VOLTS = 9;
const OHMS = [100, 220, 330];

/** A zigzag, 60 long, along the x axis. */
const resistor = new CompiledPath();
resistor.lines([[-30, 0], ...[-25, -15, -5, 5, 15, 25].map((x, index) => [x, index % 2 ? -8 : 8]), [30, 0]]);
const uprightResistor = resistor.transformed([0, 1, -1, 0, 0, 0]);

/** Draws text with a share `across` of its width, and half of its height, before the point. */
function label(gc, text, x, y, across = 0.5) {
  const [left, bottom, width, height] = gc.getTextExtent(text);
  gc.showTextAtPoint(text, x - left - across * width, y - bottom - height / 2);
}

function drawWires(gc) {
  const wires = [
    [
      [LEFT, LEVEL + 15],
      [LEFT, TOP],
      [200, TOP],
    ],
    [
      [260, TOP],
      [330, TOP],
    ],
    [
      [390, TOP],
      [RIGHT, TOP],
      [RIGHT, LEVEL + 30],
    ],
    [
      [RIGHT, LEVEL - 30],
      [RIGHT, BOTTOM],
      [LEFT, BOTTOM],
      [LEFT, LEVEL - 15],
    ],
    [
      [MIDDLE, TOP],
      [MIDDLE, LEVEL + 30],
    ],
    [
      [MIDDLE, LEVEL - 30],
      [MIDDLE, BOTTOM],
    ],
    [
      [RIGHT, LEVEL + 60],
      [METER, LEVEL + 60],
      [METER, LEVEL - 60],
      [RIGHT, LEVEL - 60],
    ],
  ];
  for (const wire of wires) gc.lines(wire);
  gc.strokePath();
  gc.drawMarkerAtPoints(
    [
      [MIDDLE, TOP],
      [MIDDLE, BOTTOM],
      [RIGHT, LEVEL + 60],
      [RIGHT, LEVEL - 60],
    ],
    4,
    'dot',
  );
}

function drawBattery(gc) {
  const plates = [
    [15, 22],
    [5, 11],
    [-5, 22],
    [-15, 11],
  ];
  gc.lineSet(
    plates.map(([y, half]) => [LEFT - half, LEVEL + y]),
    plates.map(([y, half]) => [LEFT + half, LEVEL + y]),
  );
  gc.strokePath();
  label(gc, '+', LEFT + 14, LEVEL + 28);
  label(gc, `${VOLTS} V`, LEFT - 30, LEVEL, 1);
}

function drawSwitch(gc, isClosed) {
  gc.withState(() => {
    gc.translateCtm(200, TOP);
    gc.withState(() => {
      gc.rotateCtm(isClosed ? 0 : Math.PI / 7);
      gc.lines([
        [0, 0],
        [60, 0],
      ]);
      gc.strokePath();
    });
    gc.setFillColor('white');
    gc.drawMarkerAtPoints(
      [
        [0, 0],
        [60, 0],
      ],
      4,
      'circle',
    );
  });
}

function drawMeter(gc, letter, x, y) {
  gc.withState(() => {
    gc.translateCtm(x, y);
    gc.arc(0, 0, 20, 0, 2 * Math.PI);
    gc.radialGradient(0, 0, 20, -7, 7, [
      [0, 'white'],
      [1, '#b9d3ff'],
    ]);
    gc.drawPath('fill-stroke');
    gc.setFillColor(INK);
    gc.setFont('bold 20px sans-serif');
    label(gc, letter, 0, 0);
  });
}

export function drawCircuit(gc, { isClosed }) {
  gc.setFillColor('white');
  gc.drawRect([0, 0, WIDTH, HEIGHT], 'fill');
  gc.setFillColor(INK);
  gc.setStrokeColor(INK);
  gc.setLineWidth(2);
  gc.setLineJoin('round');
  gc.setLineCap('round');
  gc.setFont('13px sans-serif');

  drawWires(gc);
  drawBattery(gc);
  drawSwitch(gc, isClosed);
  gc.drawPathAtPoints([[360, TOP]], resistor, 'stroke');
  gc.drawPathAtPoints(
    [
      [MIDDLE, LEVEL],
      [RIGHT, LEVEL],
    ],
    uprightResistor,
    'stroke',
  );
  drawMeter(gc, 'A', 140, TOP);
  drawMeter(gc, 'V', METER, LEVEL);

  const [series, measured, parallel] = OHMS;
  label(gc, `${series} Ω`, 360, TOP + 22);
  label(gc, `${measured} Ω`, RIGHT - 16, LEVEL, 1);
  label(gc, `${parallel} Ω`, MIDDLE - 16, LEVEL, 1);

  const branchAmps = isClosed ? VOLTS / (series + measured) : 0;
  const amps = isClosed ? branchAmps + VOLTS / parallel : 0;
  gc.setFillColor('#1f5fd1');
  label(gc, `${(amps * 1000).toFixed(1)} mA`, 140, TOP - 34);
  label(gc, `${(branchAmps * measured).toFixed(2)} V`, METER - 28, LEVEL, 1);
}
