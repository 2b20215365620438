import { expect } from 'chai';
import {
  CompiledPath,
  IDENTITY_MATRIX,
  invertMatrix,
  multiplyMatrices,
  rotationMatrix,
  scalingMatrix,
  transformPoint,
  transformRect,
  translationMatrix,
} from 'enable-elements/kiva';
import { fc, forAll } from '../support/property.js';
import { blankContext } from './support/back-ends.js';
import { replay } from './support/scenes.js';

function expectNear(actual, expected, tolerance = 1e-6) {
  expected.forEach((value, index) => expect(actual[index], `${actual}`).to.be.closeTo(value, tolerance));
}

const number = fc.integer({ min: 0, max: 1000 }).map((n) => n / 10);
const numbers = (count) => fc.array(number, { minLength: count, maxLength: count });
const op = (name, count) => numbers(count).map((args) => [name, ...args]);
const pathOf = (...ops) => replay(new CompiledPath(), ops);

function nativePath(ops) {
  const path = new Path2D();
  const names = { curveTo: 'bezierCurveTo', quadCurveTo: 'quadraticCurveTo' };
  for (const [name, ...args] of ops) path[names[name] ?? name](...args);
  return path;
}

const opsOf = (...kinds) =>
  fc
    .tuple(op('moveTo', 2), fc.array(fc.oneof(...kinds), { minLength: 2, maxLength: 6 }))
    .map(([first, rest]) => [first, ...rest]);
const straight = [op('lineTo', 2), op('lineTo', 2), op('lineTo', 2), op('moveTo', 2), op('closePath', 0)];
const curved = [...straight, op('curveTo', 6), op('quadCurveTo', 4), op('rect', 4)];

/** Compares two tests over a grid, except near where the platform's answer changes. */
function expectSameArea(ours, theirs) {
  for (let x = -3.123; x < 105; x += 6.7) {
    for (let y = -3.456; y < 105; y += 6.7) {
      if (ours(x, y) === theirs(x, y)) continue;
      const around = [0, 1, 2, 3, 4, 5, 6, 7].map((n) =>
        theirs(x + 0.4 * Math.cos(n * 0.785), y + 0.4 * Math.sin(n * 0.785)),
      );
      expect(around, `${x}, ${y}`).to.include(ours(x, y));
    }
  }
}

describe('CompiledPath', () => {
  const context = blankContext(1, 1);

  it('has the bounds of its curves, not of their control points', () => {
    expect([new CompiledPath().getBounds(), new CompiledPath().isEmpty]).to.eql([null, true]);
    expectNear(pathOf(['moveTo', 0, 0], ['quadCurveTo', 5, 10, 10, 0]).getBounds(), [0, 0, 10, 5]);
    expectNear(pathOf(['moveTo', 0, 0], ['curveTo', 0, -8, 4, -8, 4, 0]).getBounds(), [0, -6, 4, 6]);
    expectNear(pathOf(['arc', 1, 1, 10, 0.3, 7]).getBounds(), [-9, -9, 20, 20], 1e-3);
    expectNear(pathOf(['arc', 0, 0, 10, 0, Math.PI / 2, true]).getBounds(), [-10, -10, 20, 20], 1e-3);
    expectNear(pathOf(['ellipse', 0, 0, 3, 2]).getBounds(), [-3, -2, 6, 4]);
  });

  it('leaves out points that are not finite', () => {
    const path = pathOf(
      ['lines', [[0, 0], [1, 1], [NaN, 90], [90, null], null, undefined, [5, 5], [6, 6]]],
      ['lineTo', Infinity, 0],
    );
    expect(path.getBounds()).to.eql([0, 0, 6, 6]);
    expect([0.5, 3, 5.5].map((at) => path.isPointOnStroke(at, at))).to.eql([true, false, true]);
    expect([path.isPointInPath(NaN, 0), path.isPointOnStroke(NaN, 0)]).to.eql([false, false]);
  });

  it('copies, transforms and adds paths without tying them together', () => {
    const path = pathOf(['rect', 0, 0, 2, 1]);
    const [copy, turned] = [path.copy(), path.transformed(rotationMatrix(Math.PI / 2))];
    path.addPath(turned);
    path.addPath(path);
    expect(copy.getBounds()).to.eql([0, 0, 2, 1]);
    expectNear(path.getBounds(), [-1, 0, 3, 2]);
  });

  it('agrees with the browser on which points are inside', () => {
    forAll(
      opsOf(...curved),
      fc.constantFrom('nonzero', 'evenodd'),
      (ops, rule) => {
        const [path, native] = [pathOf(...ops), nativePath(ops)];
        expectSameArea(
          (x, y) => path.isPointInPath(x, y, rule),
          (x, y) => context.isPointInPath(native, x, y, rule),
        );
      },
      { numRuns: 40 },
    );
    expect(pathOf(['rect', 0, 0, 2, 2]).isPointInPath(2, 2)).to.equal(true);
  });

  it('agrees with the browser on which points are on the stroke, for every cap and join', () => {
    const shape = fc.record({
      cap: fc.constantFrom('butt', 'round', 'square'),
      join: fc.constantFrom('miter', 'round', 'bevel'),
      miterLimit: fc.constantFrom(2, 10),
    });
    // Browsers differ on subpaths of no length, so every point is kept apart from the others.
    const apart = (ops) =>
      ops.map(([name, ...args], index) => [
        name,
        ...args.map((value, axis) => value + index * (axis ? 0.013 : 0.031) * index),
      ]);
    const hasNoDots = (ops) => ops.every(([name], index) => name !== 'closePath' || ops[index - 1][0] === 'lineTo');
    forAll(
      opsOf(...straight)
        .map(apart)
        .filter(hasNoDots),
      shape,
      (ops, { cap, join, miterLimit }) => {
        const [path, native] = [pathOf(...ops), nativePath(ops)];
        Object.assign(context, { lineWidth: 14, lineCap: cap, lineJoin: join, miterLimit });
        expectSameArea(
          (x, y) => path.isPointOnStroke(x, y, 14, { cap, join, miterLimit }),
          (x, y) => context.isPointInStroke(native, x, y),
        );
      },
    );
  });

  it('finds the stroke of a circle and not its middle', () => {
    const ring = pathOf(['ellipse', 0, 0, 50, 50]);
    expect([0, 47.9, 48.1, 51.9, 52.1].map((r) => ring.isPointOnStroke(r * 0.6, r * 0.8, 4))).to.eql([
      false,
      false,
      true,
      true,
      false,
    ]);
  });
});

describe('affine matrices', () => {
  const matrix = numbers(6).map((values) => values.map((value) => value / 10 - 5));

  it('apply the right-hand one first, and turn counter-clockwise', () => {
    const turnThenMove = multiplyMatrices(translationMatrix(10, 0), rotationMatrix(Math.PI / 2));
    expectNear(transformPoint(turnThenMove, [1, 0]), [10, 1]);
    expectNear(transformRect(multiplyMatrices(turnThenMove, scalingMatrix(2)), [0, 0, 3, 1]), [8, 0, 2, 6]);
  });

  it('multiply and invert as DOMMatrix does', () => {
    forAll(matrix, matrix, (m, n) => {
      const { a, b, c, d, e, f } = new DOMMatrix(m).multiply(new DOMMatrix(n));
      expectNear(multiplyMatrices(m, n), [a, b, c, d, e, f]);
      if (Math.abs(m[0] * m[3] - m[1] * m[2]) > 1e-3) expectNear(multiplyMatrices(invertMatrix(m), m), IDENTITY_MATRIX);
    });
    expect(invertMatrix(scalingMatrix(1, 0))).to.equal(null);
  });
});
