import { expect } from 'chai';
import * as E from 'enable-elements/enable';
import { CanvasGraphicsContext, SvgGraphicsContext } from 'enable-elements/kiva';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { boxAt, dragThrough, expectOneStep, join, showSheet } from './diagram.js';
import { enable, expectNear, pictureOf, show } from './support.js';

const { Box, Connector, Container } = E;
const flat = ({ points }) => points.flat();
const stretches = ({ points }) => points.slice(1).map((point, index) => [points[index], point]);
const overlap = (a, b, low, high) => Math.min(Math.max(a, b), high) - Math.max(Math.min(a, b), low);
const isWithin = (a, b, low, high) => (a === b ? a > low + 1e-6 && a < high - 1e-6 : overlap(a, b, low, high) > 1e-6);
const crosses = (connector, box) =>
  stretches(connector).some(([a, b]) => isWithin(a[0], b[0], box.x, box.x2) && isWithin(a[1], b[1], box.y, box.y2));

/** The longest piece that two routes have in common. */
function sharedLength(first, second) {
  const lengths = stretches(first).flatMap(([a, b]) =>
    stretches(second).flatMap(([c, d]) =>
      [0, 1].map((axis) => {
        const isOneLine = [b, c, d].every((point) => Math.abs(point[1 - axis] - a[1 - axis]) < 1);
        return isOneLine ? overlap(a[axis], b[axis], Math.min(c[axis], d[axis]), Math.max(c[axis], d[axis])) : 0;
      }),
    ),
  );
  return Math.max(0, ...lengths);
}

describe('a connector', () => {
  it('ends on the outlines of shapes of any kind, turned or not', () => {
    const [box, far] = [boxAt('A', 0, 0), boxAt('B', 100, 100)];
    const ends = (from) => flat(new Connector({ from, to: far }));
    expect(ends(box)).to.eql([40, 40, 100, 100]);
    const onCircle = 20 + 20 * Math.SQRT1_2;
    for (const round of [
      new E.Ellipse({ rect: box.rect }),
      boxAt('C', 0, 0, { cornerRadius: 99 }),
      boxAt('D', 0, 0, { rotateAngle: 45 }),
    ])
      expectNear(ends(round), [onCircle, onCircle, 100, 100], 1e-4);
    expectNear(ends(new E.Polygon({ points: [20, 0, 40, 20, 20, 40, 0, 20], lineWidth: 0 })), [30, 30, 100, 100], 1e-4);
  });

  it('ends at ports, whose top is the top of the screen on either axis, and which turn with their shape', () => {
    for (const [yAxis, top, quarter] of [
      ['up', 40, 130],
      ['down', 0, 110],
    ]) {
      const [from, to] = [boxAt('A', 0, 0), boxAt('B', 100, 100, { namedPorts: 'in: 0 0.25; out: right' })];
      const connector = new Connector({ from, to, fromPort: 'top', toPort: 'in' });
      show([from, to, connector], { yAxis });
      expect(flat(connector)).to.eql([20, top, 100, quarter]);
      from.rotateAngle = 90;
      expect(connector.points[0]).to.eql([0, 20]);
    }
  });

  it("has a side's port on the outline of a shape that does not fill its box", () => {
    const from = new E.Polygon({ points: [0, 0, 40, 0, 20, 40], lineWidth: 0 });
    expectNear(new Connector({ from, fromPort: 'right', to: boxAt('B', 100, 0) }).points[0], [30, 20], 1e-4);
  });

  it('joins shapes across containers, and follows each container', () => {
    const [from, to] = [boxAt('A', 10, 10), boxAt('B', 200, 10)];
    const [left, middle] = [new Container({ components: [from] }), new Container({ position: [5, 5] })];
    const connector = new Connector({ from, to });
    middle.add(connector);
    const sheet = new Container({ components: [left, to, middle] });
    expect(flat(connector)).to.eql([45, 25, 195, 25]);
    left.x = 50;
    expect(flat(connector)).to.eql([95, 25, 195, 25]);
    const outer = new Container({ components: [sheet] });
    to.x = 300;
    expect(flat(connector)).to.eql([95, 25, 295, 25]);
    outer.remove(sheet);
    to.x = 250;
    expect(flat(connector)).to.eql([95, 25, 245, 25]);
  });

  it('follows during a drag, leaves no pixels behind, and cannot itself be dragged', () => {
    const [from, to] = [boxAt('A', 20, 20), boxAt('B', 200, 20)];
    const connector = join(from, to, { text: 'go', lineWidth: 3 });
    const window = showSheet([from, to, connector]);
    dragThrough(window, [80, 40], [80, 90]);
    expect([flat(connector), window.commandStack.canUndo]).to.eql([[60, 40, 200, 40], false]);
    const gc = new CanvasGraphicsContext(new OffscreenCanvas(300, 300));
    window.selection = [];
    window.paint(gc);
    enable.mouseDown(window, 220, 40);
    enable.mouseMove(window, 220, 120, { button: 'left' });
    expect(window.paint(gc)).to.equal(false);
    expect(connector.points.at(-1)).to.not.eql([200, 40]);
    const painted = gc.getImageData().data;
    window.invalidateDraw();
    window.paint(gc);
    expect(gc.getImageData().data.every((byte, index) => byte === painted[index])).to.equal(true);
  });

  it('is not drawn while an end is hidden or gone', () => {
    const [from, to] = [boxAt('A', 0, 0), boxAt('B', 100, 0)];
    const connector = join(from, to);
    const { component: sheet } = show([from, to, connector]);
    for (const [away, back] of [
      [() => (to.visible = false), () => (to.visible = true)],
      [() => sheet.remove(to), () => sheet.add(to)],
    ]) {
      away();
      expect(connector.points).to.eql([]);
      back();
      expect(flat(connector)).to.eql([40, 20, 100, 20]);
    }
  });

  it('takes its route from a function, and reports one that fails or a port that is missing', () => {
    const [from, to] = [boxAt('A', 0, 0), boxAt('B', 100, 100)];
    const route = (start, end) => [start.point, [end.point[0], start.point[1]], end.point];
    const connectors = [
      new Connector({ from, to, fromPort: 'right', toPort: 'bottom', route }),
      new Connector({ from, to, route: () => 'north' }),
      new Connector({ from, to, toPort: 'nowhere' }),
    ];
    const [window, errors] = [show([from, to, ...connectors]), []];
    window.observe('failed', (change) => errors.push(change.new.message));
    pictureOf(window);
    expect(flat(connectors[0])).to.eql([40, 20, 120, 20, 120, 100]);
    expect(errors).to.have.length(2);
    expect(errors.join()).to.include('not "north"').and.include('B has no port "nowhere"');
    expect(() => new Connector({ route: 'wavy' })).to.throw('"orthogonal" or a function');
  });

  it('fans out from others between the same shapes, and loops outside its own, wherever that goes', () => {
    for (const route of ['straight', 'curved', 'orthogonal']) {
      const [a, b] = [boxAt('A', 0, 0), boxAt('B', 200, 0)];
      const [there, back, loop, again] = [
        [a, b],
        [b, a],
        [a, a],
        [a, a],
      ].map(([from, to]) => new Connector({ from, to, route }));
      show([a, b, there, back, loop, again]);
      const middle = ({ points }) => points[points.length >> 1][1];
      expect(Math.abs(middle(there) - middle(back)), route).to.be.at.least(10);
      expect([loop.points.length > 3, crosses(loop, a)], route).to.eql([true, false]);
      expect(flat(again), route).to.not.eql(flat(loop));
      const before = loop.points;
      a.x -= 30;
      expectNear(
        loop.points,
        before.map(([x, y]) => [x - 30, y]),
      );
    }
  });

  it('goes with a shape that is removed, in the same step, from any depth', () => {
    const [a, b, c] = [boxAt('A', 0, 0), boxAt('B', 100, 0), boxAt('C', 200, 0)];
    const group = new Container({ name: 'Lane', components: [b] });
    const [ab, bc, ac] = [join(a, b), join(b, c), join(a, c)];
    const window = show([ab, a, group, bc, c, ac]);
    expectOneStep(window, 'Remove Lane', () => window.commandStack.push(new E.RemoveCommand(group)));
    expect(window.component.components).to.have.ordered.members([a, c, ac]);
  });

  it('takes its bends along when both its ends are moved', () => {
    const [from, to] = [boxAt('A', 20, 20), boxAt('B', 200, 20)];
    const connector = join(from, to, { bends: [[130, 120]] });
    const window = showSheet([from, to, connector]);
    window.selection = [from, to];
    expectOneStep(window, 'Move 2 Components', () => dragThrough(window, [40, 40], [50, 70]));
    expect(connector.bends).to.eql([[140, 150]]);
  });

  it('is exported as vectors, with its text as text', () => {
    const [from, to] = [boxAt('A', 0, 0), boxAt('B', 200, 100)];
    const gc = new SvgGraphicsContext(300, 300);
    show([from, to, new Connector({ from, to, route: 'curved', text: '<b>&' })]).draw(gc);
    const svg = new DOMParser().parseFromString(gc.toSvg(), 'image/svg+xml');
    expect([svg.querySelector('text').textContent, svg.querySelector('image')]).to.eql(['<b>&', null]);
    expect(gc.toSvg()).to.match(/ d="M[^"]*C/);
  });
});

describe('an orthogonal route', () => {
  it('goes straight, centres a step, goes round what is in the way, and ignores what lies behind', () => {
    const [from, to, wall] = [boxAt('A', 0, 0), boxAt('B', 200, 10), boxAt('C', 100, -10)];
    const connector = join(from, to);
    const { component: sheet } = show([new Box({ rect: [-50, -50, 400, 400] }), from, to, connector]);
    expect(flat(connector)).to.eql([40, 25, 200, 25]);
    Object.assign(connector, { fromPort: 'right', toPort: 'left' });
    expect(flat(connector)).to.eql([40, 20, 120, 20, 120, 30, 200, 30]);
    sheet.add(wall);
    expect(flat(connector)).to.eql([40, 20, 80, 20, 80, 50, 180, 50, 180, 30, 200, 30]);
  });

  it('takes the near sides after its shapes change places, and avoids one that is dragged across it', () => {
    const [from, to, other] = [boxAt('A', 0, 0), boxAt('B', 200, 0), boxAt('C', -100, 100)];
    const connector = join(from, to);
    show([from, to, other, connector]).update();
    to.position = [0, 240];
    expect(flat(connector)).to.eql([20, 40, 20, 240]);
    for (; other.x < 100; other.x += 7) expect(crosses(connector, other), `at ${other.x}`).to.equal(false);
  });

  it('keeps to the axes of a turned container', () => {
    const [from, to] = [boxAt('A', 0, 0), boxAt('B', 200, 100)];
    const connector = join(from, to);
    const group = new Container({ bounds: [240, 140], components: [from, boxAt('C', 100, 0), to, connector] });
    show([group]);
    const upright = connector.points;
    group.rotateAngle = 90;
    expect(connector.points).to.eql(upright);
    group.rotateAngle = 33;
    expect(stretches(connector).every(([a, b]) => a[0] === b[0] || a[1] === b[1])).to.equal(true);
    expect(group.components.slice(0, 3).some((box) => crosses(connector, box))).to.equal(false);
  });

  it('keeps parallel runs apart, in an order that does not cross', () => {
    const rows = [0, 1, 2].map((row) => [boxAt('A', 0, row * 60), boxAt('B', 300, 300 + row * 60)]);
    const connectors = rows.map(([from, to]) => join(from, to, { fromPort: 'right', toPort: 'left' }));
    show([...rows.flat(), ...connectors]);
    expect(connectors.map(({ points }) => points[1][0])).to.eql([170, 160, 150]);
  });

  const place = fc
    .tuple(fc.nat(24), fc.nat(30), fc.nat(30))
    .map(([cell, dx, dy]) => [(cell % 5) * 130 + dx, Math.floor(cell / 5) * 130 + dy]);
  const cellOf = ([x, y]) => `${Math.floor(x / 130)} ${Math.floor(y / 130)}`;
  const places = fc.uniqueArray(place, { minLength: 3, maxLength: 16, selector: cellOf });
  const port = fc.constantFrom('', '', 'top', 'right', 'bottom', 'left');
  const links = (ports) => fc.array(fc.tuple(fc.nat(), fc.nat(), ports, ports), { minLength: 1, maxLength: 8 });

  function diagram(spots, joins) {
    const boxes = spots.map(([x, y]) => boxAt('Box', x, y, { width: 60 }));
    const connectors = joins.map(([a, b, fromPort, toPort]) =>
      join(boxes[a % boxes.length], boxes[b % boxes.length], { fromPort, toPort }),
    );
    return { boxes, connectors, sheet: new Container({ components: [...boxes, ...connectors] }) };
  }

  it('is level and upright, and crosses no shape', () => {
    forAll(places, links(port), (spots, joins) => {
      const { boxes, connectors } = diagram(spots, joins);
      for (const connector of connectors) {
        expect(connector.points.length).to.be.at.least(2);
        expect(
          stretches(connector).every(([a, b]) => a[0] === b[0] || a[1] === b[1]),
          `${flat(connector)}`,
        ).to.equal(true);
        expect(
          boxes.some((box) => crosses(connector, box)),
          `${flat(connector)}`,
        ).to.equal(false);
      }
    });
  });

  it('shares no run with another, where neither is held by a port', () => {
    forAll(places, links(fc.constant('')), (spots, joins) => {
      const { connectors } = diagram(
        spots,
        joins.filter(([a, b]) => a % spots.length !== b % spots.length),
      );
      for (const [index, first] of connectors.entries())
        for (const second of connectors.slice(0, index)) expect(sharedLength(first, second)).to.equal(0);
    });
  });

  it('depends only on the scene, and not on the edits that led to it', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.integer({ min: -150, max: 150 })), { maxLength: 8 });
    forAll(places, links(port), edits, (spots, joins, steps) => {
      const { sheet, connectors } = diagram(spots, joins);
      for (const [which, kind, by] of steps) {
        connectors.forEach(flat);
        const component = sheet.components[which % sheet.components.length];
        if (kind === 0) sheet.lowerComponent(component);
        else if (kind === 1) component.visible = !component.visible;
        else if (!(component instanceof Connector)) component[['x', 'y', 'rotateAngle'][kind - 2]] += by;
      }
      const routes = ({ components }) => components.filter((each) => each instanceof Connector).map(flat);
      expect(routes(sheet)).to.eql(routes(E.sceneFromJSON(E.sceneToJSON(sheet))));
    });
  });

  it('is worked out again only if a move affects it', () => {
    let asked = 0;
    class Counting extends Box {
      get namedPorts() {
        asked += this.x > 1000 ? 1 : 0;
        return null;
      }
    }
    const boxes = Array.from(
      { length: 40 },
      (_, index) => new Counting({ rect: [index * 100, (index % 2) * 70, 40, 40] }),
    );
    const connectors = boxes.slice(1).map((to, index) => join(boxes[index], to));
    const window = show([...boxes, ...connectors]);
    window.update();
    const before = flat(connectors[0]);
    expect(asked).to.be.above(0);
    asked = 0;
    boxes[1].y += 30;
    window.update();
    expect([asked, String(flat(connectors[0])) === String(before)]).to.eql([0, false]);
  });
});

describe('a connector with a bend', () => {
  const pipe = (bend) => {
    const [from, to] = [boxAt('A', 310, 130), boxAt('B', 500, 100)];
    const connector = join(from, to, { fromPort: 'right', toPort: 'left', bends: [bend] });
    new Container({ components: [from, to, connector] });
    return connector;
  };
  /** The width of each turn that takes a route back the way that it came. */
  const uTurns = (connector) =>
    stretches(connector).flatMap(([a, b], index, all) => {
      const [before, after] = [all[index - 1]?.[0], all[index + 1]?.[1]];
      if (!before || !after) return [];
      const goesBack = [0, 1].some((axis) => (a[axis] - before[axis]) * (after[axis] - b[axis]) < 0);
      return goesBack ? Math.hypot(b[0] - a[0], b[1] - a[1]) : [];
    });

  it('turns back with room, and not in a hairpin', () => {
    expect(uTurns(pipe([420, 240]))).to.have.length(1);
    expect(uTurns(pipe([420, 240]))[0]).to.be.at.least(20);
    forAll(fc.integer({ min: 370, max: 480 }), fc.integer({ min: -100, max: 400 }), (x, y) => {
      const connector = pipe([x, y]);
      expect(connector.isIn(x, y)).to.equal(true);
      expect(Math.min(...uTurns(connector)), String(flat(connector))).to.be.at.least(20);
    });
  });
});

describe('a saved diagram', () => {
  it('opens whole from the stored sample of version 3', async () => {
    const sample = await loadFixture('scenes/version-3.json');
    const sheet = E.sceneFromJSON(sample);
    const [connector, group, end] = sheet.components;
    expect([connector.from, connector.to]).to.have.ordered.members([sheet.componentById('start'), end]);
    expect([flat(connector), String(group.components[0].fill)]).to.eql([
      [90, 30, 150, 30, 150, 120, 200, 120],
      'linear-gradient(gold, tomato)',
    ]);
    // The sample has its connector's bounds, which are read and not written.
    for (const name of ['x', 'y', 'width', 'height']) delete sample.root.components[0].traits[name];
    expect(E.sceneToJSON(sheet)).to.eql(sample);
  });

  it('is the same before and after its connectors have been routed', () => {
    const [a, b] = [boxAt('A', 0, 0), boxAt('B', 200, 0)];
    const window = show([a, b, join(a, b)]);
    const saved = () => JSON.stringify(E.sceneToJSON(window.component));
    window.update();
    const first = saved();
    b.y = 200;
    const moved = saved();
    window.update();
    expect(saved()).to.equal(moved);
    b.y = 0;
    expect(saved()).to.equal(first);
    const opened = show(E.sceneFromJSON(moved).components);
    opened.update();
    expect(opened.component.components[2].rect).to.eql(
      ((b.y = 200), window.update(), window.component.components[2].rect),
    );
  });

  it('is refused, with the place, if a connector refers to nothing', () => {
    const root = { type: 'Container', components: [{ type: 'enable:Connector', traits: { to: { ref: 7 } } }] };
    expect(() => E.sceneFromJSON({ format: 'enable-scene', version: 3, root })).to.throw(
      'components[0].traits.to. No component has the key 7',
    );
  });
});
