// The catalogue of parts. Its keys, and the names of the pins, are written in files.

import * as symbols from './symbols.js';

/** A pin's lead starts at a point of the symbol, and runs in a direction to the edge of the part's box. */
const pin = (name, start, direction) => ({ name, start, direction });

/** A part with a pin at each end of a symbol that reaches `half` each way. */
const inline = (half, [left, right] = ['1', '2']) => ({
  size: [60, 40],
  pins: [pin(left, [-half, 0], [-1, 0]), pin(right, [half, 0], [1, 0])],
});

export const KINDS = {
  resistor: { title: 'Resistor', prefix: 'R', value: '1 kΩ', draw: symbols.resistor, ...inline(18) },
  capacitor: { title: 'Capacitor', prefix: 'C', value: '100 nF', draw: symbols.capacitor, ...inline(4) },
  inductor: { title: 'Inductor', prefix: 'L', value: '10 mH', draw: symbols.inductor, ...inline(20) },
  fuse: { title: 'Fuse', prefix: 'F', value: '500 mA', draw: symbols.fuse, ...inline(16) },
  diode: { title: 'Diode', prefix: 'D', value: '1N4148', draw: symbols.diode, ...inline(8, ['A', 'K']) },
  led: { title: 'LED', prefix: 'D', value: 'Red', draw: symbols.led, ...inline(8, ['A', 'K']) },
  transistor: {
    title: 'Transistor',
    prefix: 'Q',
    value: 'BC547',
    draw: symbols.transistor,
    size: [60, 60],
    pins: [pin('B', [-6, 0], [-1, 0]), pin('C', [10, 13], [0, 1]), pin('E', [10, -13], [0, -1])],
  },
  switch: { title: 'Switch', prefix: 'S', value: '', draw: symbols.toggle, ...inline(16.5) },
  battery: { title: 'Battery', prefix: 'BT', value: '9 V', draw: symbols.battery, ...inline(9, ['-', '+']) },
  lamp: { title: 'Lamp', prefix: 'LP', value: '1 W', draw: symbols.lamp, ...inline(14) },
  voltmeter: { title: 'Voltmeter', prefix: 'M', value: '10 V', draw: symbols.voltmeter, ...inline(14, ['-', '+']) },
  ammeter: { title: 'Ammeter', prefix: 'M', value: '100 mA', draw: symbols.ammeter, ...inline(14, ['-', '+']) },
  ground: { title: 'Ground', prefix: 'GND', draw: symbols.ground, size: [40, 40], pins: [pin('1', [0, 0], [0, 1])] },
  note: { title: 'Note', prefix: 'Note ', draw: symbols.note, size: [160, 60], pins: [] },
};

export const GRID = 10;
export const LINE_WIDTH = 1.6;
export const snap = (value) => Math.round(value / GRID) * GRID;

/** Draws a kind's symbol, at `scale`, with leads to the edges of a box of `size` about the origin. */
export function drawSymbol(gc, { draw, pins }, size, scale, state) {
  gc.withState(() => {
    gc.setLineCap('round');
    gc.setLineJoin('round');
    gc.setLineWidth(LINE_WIDTH);
    for (const each of pins) gc.lines([each.start.map((value) => value * scale), leadEnd(each, size, scale)]);
    gc.strokePath();
    gc.scaleCtm(scale, scale);
    gc.setLineWidth(LINE_WIDTH / scale);
    draw(gc, state);
  });
}

export const leadEnd = ({ start, direction }, size, scale) =>
  direction.map((sign, axis) => (sign === 0 ? start[axis] * scale : (sign * size[axis]) / 2));
