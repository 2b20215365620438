import { expect } from 'chai';
import { createItem } from '../../demo/workbench/circuit.js';
import { KINDS } from '../../demo/workbench/kinds.js';
import { fork, gap, passes, route, stretches } from '../../demo/workbench/routing.js';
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
        const points = route(from.position, to.position, [a.rect, b.rect]).points;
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
    const across = (...boxes) => route([0, 0], [200, 0], boxes).points.flat();
    expect(across()).to.eql([0, 0, 200, 0]);
    expect(across([80, -10, 40, 40])).to.eql([0, 0, 0, -30, 200, -30, 200, 0]);
  });

  it('finds a way among many parts, and only the parts that it tried have a bearing on it', () => {
    const cells = fc.uniqueArray(fc.nat(24), { minLength: 2, maxLength: 20 });
    const boxes = cells.chain((list) =>
      fc.tuple(
        ...list.map((n) =>
          fc.tuple(
            onGrid(0, 2).map((dx) => (n % 5) * 100 + dx),
            onGrid(0, 3).map((dy) => Math.floor(n / 5) * 100 + dy),
            fc.constant(60),
            fc.constant(50),
          ),
        ),
      ),
    );
    forAll(boxes, (all) => {
      const ends = all.slice(0, 2).map(([x, y], index) => [x + 60 * index, y + 20]);
      const { points, tried } = route(...ends, all);
      expect(all.filter((box) => stretches(points).some((stretch) => gap(stretch, box) < 0))).to.eql([]);
      expect(
        route(
          ...ends,
          all.filter((box) => passes(tried, box)),
        ).points,
      ).to.eql(points);
    });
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
