// Replaying and comparing drawings. This runs in the browser and in Node.

import { CompiledPath } from 'enable-elements/kiva';

/** Calls each `[method, ...args]` of a reference scene on a graphics context or a path. */
export function replay(target, ops) {
  for (const [method, ...args] of ops) {
    target[method](...args.map((arg) => (arg?.path ? replay(new CompiledPath(), arg.path) : (arg?.image ?? arg))));
  }
  return target;
}

/** Fills the page with white, and then draws. */
export function onWhite(gc, draw) {
  gc.withState(() => {
    gc.setFillColor('white');
    gc.drawRect([0, 0, gc.width(), gc.height()], 'fill');
  });
  draw(gc);
  return gc;
}

function isOutside(image, other, x, y, channel, tolerance) {
  const { width, height } = image;
  const value = image.data[(y * width + x) * 4 + channel];
  let [low, high] = [255, 0];
  for (let v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
    for (let u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) {
      const neighbour = other.data[(v * width + u) * 4 + channel];
      [low, high] = [Math.min(low, neighbour), Math.max(high, neighbour)];
    }
  }
  return value < low - tolerance || value > high + tolerance;
}

/** Throws unless two opaque images agree by the rule of the reference scenes, and have some ink. */
export function assertSamePicture(a, b, { label = 'The picture', tolerance = 24, share = 0.001 } = {}) {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`${label} is ${a.width} × ${a.height}, not ${b.width} × ${b.height}.`);
  }
  let [bad, inked] = [0, 0];
  for (let y = 0, at = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++, at += 4) {
      let [isBad, isInked] = [false, false];
      for (let channel = 0; channel < 3; channel++) {
        const [first, second] = [a.data[at + channel], b.data[at + channel]];
        isInked ||= first < 250 || second < 250;
        if (Math.abs(first - second) <= tolerance) continue;
        isBad ||= isOutside(a, b, x, y, channel, tolerance) || isOutside(b, a, x, y, channel, tolerance);
      }
      bad += isBad;
      inked += isInked;
    }
  }
  if (inked === 0) throw new Error(`${label} is blank.`);
  if (bad > 8 + share * inked) throw new Error(`${label} differs at ${bad} of ${inked} inked pixels.`);
}

/** The red, green, blue and alpha of the pixel whose bottom left corner is `(x, y)`, with y up. */
export function pixelAt({ width, height, data }, x, y) {
  const at = ((height - 1 - y) * width + x) * 4;
  return [...data.slice(at, at + 4)];
}

/** `[left, bottom, right, top]` around the pixels that are not nearly white, with y up, or `null`. */
export function inkBounds({ width, height, data }) {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < width * height; at++) {
    if (Math.min(data[at * 4], data[at * 4 + 1], data[at * 4 + 2]) > 200) continue;
    const [x, y] = [at % width, height - 1 - Math.floor(at / width)];
    bounds.splice(
      0,
      4,
      Math.min(bounds[0], x),
      Math.min(bounds[1], y),
      Math.max(bounds[2], x + 1),
      Math.max(bounds[3], y + 1),
    );
  }
  return bounds[0] === Infinity ? null : bounds;
}
