// How each symbol is drawn: about its own middle, along the x axis, on any Kiva context. Leads are not included.

const TURN = 2 * Math.PI;

/** Strokes polylines, each given as x0, y0, x1, y1, … */
function stroke(gc, ...polylines) {
  for (const points of polylines) gc.lines(points);
  gc.strokePath();
}

function ring(gc, x, y, radius) {
  gc.ellipse(x, y, radius, radius);
  gc.strokePath();
}

function arrow(gc, [x0, y0], [x1, y1], head) {
  stroke(gc, [x0, y0, x1, y1]);
  gc.withState(() => {
    gc.translateCtm(x1, y1);
    gc.rotateCtm(Math.atan2(y1 - y0, x1 - x0));
    gc.lines([0, 0, -head, head / 3, -head, -head / 3]);
    gc.closePath();
    gc.drawPath('fill-stroke');
  });
}

export function resistor(gc, { standard }) {
  if (standard === 'IEC') gc.drawRect([-18, -7, 36, 14], 'stroke');
  else stroke(gc, [-18, 0, -15, 7, -9, -7, -3, 7, 3, -7, 9, 7, 15, -7, 18, 0]);
}

export function capacitor(gc) {
  stroke(gc, [-4, -13, -4, 13], [4, -13, 4, 13]);
}

export function inductor(gc) {
  for (const x of [-15, -5, 5, 15]) gc.arc(x, 0, 5, TURN / 2, 0, true);
  gc.strokePath();
}

export function fuse(gc) {
  gc.drawRect([-16, -6, 32, 12], 'stroke');
  stroke(gc, [-16, 0, 16, 0]);
}

export function diode(gc) {
  stroke(gc, [8, 0, -8, 9, -8, -9, 8, 0], [8, -9, 8, 9]);
}

export function led(gc) {
  diode(gc);
  gc.setLineWidth(1);
  for (const x of [-1, 6]) arrow(gc, [x, -12], [x + 6, -19], 4);
}

export function transistor(gc) {
  ring(gc, 2, 0, 19);
  stroke(gc, [-6, -11, -6, 11], [-6, 4, 10, 13]);
  arrow(gc, [-6, -4], [10, -13], 6);
}

export function battery(gc) {
  stroke(gc, [-9, -7, -9, 7], [-3, -15, -3, 15], [3, -7, 3, 7], [9, -15, 9, 15]);
  gc.setLineWidth(1);
  stroke(gc, [14, 10, 20, 10], [17, 7, 17, 13]);
}

export function toggle(gc, { closed }) {
  for (const x of [-14, 14]) ring(gc, x, 0, 2.5);
  stroke(gc, [-12, 1, ...(closed ? [15, 4] : [12, 14])]);
}

export function lamp(gc) {
  ring(gc, 0, 0, 14);
  stroke(gc, [-9.9, -9.9, 9.9, 9.9], [-9.9, 9.9, 9.9, -9.9]);
}

export function ground(gc) {
  stroke(gc, [-14, 0, 14, 0], [-9, -6, 9, -6], [-4, -12, 4, -12]);
}

/** The letter stays upright however the meter is turned. */
function meter(gc, angle, ...letter) {
  ring(gc, 0, 0, 14);
  gc.rotateCtm(-angle);
  stroke(gc, ...letter);
}

export const voltmeter = (gc, { angle = 0 }) => meter(gc, angle, [-5, 6, 0, -7, 5, 6]);
export const ammeter = (gc, { angle = 0 }) => meter(gc, angle, [-5, -6, 0, 7, 5, -6], [-3.4, -2, 3.4, -2]);

export function note(gc) {
  gc.drawRect([-18, -13, 36, 26], 'stroke');
  stroke(gc, [-11, 6, 11, 6], [-11, 0, 11, 0], [-11, -6, 3, -6]);
}
