import { expect } from 'chai';
import { createItem } from '../../demo/workbench/circuit.js';
import { KINDS } from '../../demo/workbench/kinds.js';
import { fork, route } from '../../demo/workbench/routing.js';
import { fc, forAll } from '../support/property.js';

const onGrid = (min, max) => fc.integer({ min, max }).map((squares) => squares * 10);
const parts = fc
  .record({
    kind: fc.constantFrom(...Object.keys(KINDS).filter((kind) => kind !== 'note')),
    rotation: fc.constantFrom(0, 90, 180, 270),
    rect: fc.tuple(onGrid(-30, 30), onGrid(-30, 30), onGrid(4, 12), onGrid(4, 12)),
  })
  .map(({ kind, rotation, rect }) => Object.assign(createItem(kind), { rotation, rect }));

const isInside = ([x, y], part) => Math.min(x - part.x, part.x2 - x, y - part.y, part.y2 - y) > 1e-9;
const end = (position, direction) => ({ position, direction });

function* pointsAlong(points) {
  for (const [index, [x1, y1]] of points.slice(1).entries()) {
    const [x0, y0] = points[index];
    for (let step = 0; step <= 50; step++) yield [x0 + ((x1 - x0) * step) / 50, y0 + ((y1 - y0) * step) / 50];
  }
}

describe("the workbench's geometry", () => {
  it('routes from terminal to terminal in level and upright stretches, around both parts', () => {
    forAll(
      parts,
      parts,
      fc.nat(),
      (a, b, choice) => {
        const [from, to] = [a, b].map(({ terminals }, index) => terminals[(choice >> index) % terminals.length]);
        const points = route(from, to, [a.rect, b.rect]);
        expect([points[0], points.at(-1)].flat().map((value) => value + 0)).to.eql([...from.position, ...to.position]);
        expect(points.slice(1).every(([x, y], index) => x === points[index][0] || y === points[index][1])).to.equal(
          true,
        );
        const areApart = Math.max(a.x - b.x2, b.x - a.x2, a.y - b.y2, b.y - a.y2) >= 40;
        if (areApart) expect([...pointsAlong(points)].filter((at) => isInside(at, a) || isInside(at, b))).to.eql([]);
      },
      { numRuns: 500 },
    );
  });

  it('goes straight where it can, and around a box that is in the way', () => {
    const ends = [end([0, 0], [1, 0]), end([200, 0], [-1, 0])];
    expect(route(...ends, []).flat()).to.eql([0, 0, 200, 0]);
    expect(route(...ends, [[80, -10, 40, 40]]).flat()).to.eql([0, 0, 20, 0, 20, -30, 180, -30, 180, 0, 200, 0]);
  });

  it('finds where two wires from one terminal part', () => {
    const straight = [
      [0, 0],
      [100, 0],
    ];
    expect(
      fork(straight, [
        [0, 0],
        [40, 0],
        [40, 50],
      ]),
    ).to.eql([40, 0]);
    expect(
      fork(straight, [
        [0, 0],
        [0, 50],
      ]),
    ).to.eql([0, 0]);
    expect(fork(straight, straight)).to.equal(null);
  });

  it('keeps a turned part on the grid, and turns it back exactly', () => {
    forAll(parts, (part) => {
      const { rect, rotation } = part;
      part.rotation = (rotation + 90) % 360;
      expect([part.width, part.height, Math.abs(part.x % 10), Math.abs(part.y % 10)]).to.eql([rect[3], rect[2], 0, 0]);
      part.rotation = rotation;
      expect(part.rect).to.eql(rect);
    });
  });
});
