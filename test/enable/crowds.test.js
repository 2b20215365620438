import { expect } from 'chai';
import { Box, Container, Ellipse, Label, Viewport } from 'enable-elements/enable';
import { CanvasGraphicsContext, SvgGraphicsContext } from 'enable-elements/kiva';
import { afterTest } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { pictureOf, show, SIDE } from './support.js';

const COUNT = 4200;

/** A subclass that draws for itself is given a path of its own, as any shape in a small scene is. */
const alone = (Kind) =>
  class extends Kind {
    drawMainlayer(gc) {
      super.drawMainlayer(gc);
    }
  };

function crowd(Kind, looks = () => ({}), count = COUNT) {
  let state = 7;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return Array.from({ length: count }, (_, index) => {
    const [x, y, side] = [random() * SIDE - 5, random() * SIDE - 5, 3 + random() * 9];
    return new Kind({ x, y, width: side, height: side, fill: `hsl(${index % 360} 80% 60%)`, ...looks(index) });
  });
}

/** Counts the shapes that canvases are asked to fill. */
function countFills() {
  const [{ prototype }, counted] = [OffscreenCanvasRenderingContext2D, { count: 0 }];
  for (const name of ['fill', 'fillRect']) {
    const original = prototype[name];
    prototype[name] = function (...given) {
      counted.count++;
      original.apply(this, given);
    };
    afterTest(() => (prototype[name] = original));
  }
  return counted;
}

const meanDifference = ({ data: a }, { data: b }) =>
  a.reduce((sum, byte, at) => sum + Math.abs(byte - b[at]), 0) / a.length;

const LOOKS = {
  outlined: () => ({ stroke: 'navy' }),
  'with no outline': () => ({ stroke: 'transparent' }),
  translucent: () => ({ fill: '#ff000030', stroke: '#0000ff60', lineWidth: 2 }),
  'with outlines thicker than they are': (index) => ({
    lineWidth: 14,
    stroke: index % 2 ? 'green' : 'navy',
    visible: index % 20 < 2,
  }),
  'with outlines of constant width': () => ({ strokeScales: false, lineWidth: 2 }),
  'partly hidden or left out of exports': (index) => ({ visible: index % 3 > 0, exportable: index % 5 > 0 }),
};

describe('thousands of plain shapes', () => {
  for (const Kind of [Box, Ellipse]) {
    for (const [name, looks] of Object.entries(LOOKS)) {
      it(`cost no path each, and look as if they did: ${Kind.className} ${name}`, () => {
        const view = { yAxis: Kind === Box ? 'up' : 'down', zoom: 1.5, viewPosition: [20, 30] };
        const wanted = pictureOf(show(crowd(alone(Kind), looks), view));
        const [window, fills] = [show(crowd(Kind, looks), view), countFills()];
        // Of 255. Browsers differ by as much among themselves, most of all in thin curves.
        expect(meanDifference(pictureOf(window), wanted)).to.be.below(Kind === Box ? 3 : 6);
        expect(fills.count).to.be.below(5);
      });
    }
  }

  it('keep their order with what lies between them, and keep to the opening of a viewport', () => {
    const scene = (Kind) => {
      const components = crowd(Kind, undefined, 2 * COUNT);
      components.splice(COUNT, 0, new Box({ rect: [0, 0, 300, 150], fill: 'black', cornerRadius: 9 }));
      return show([new Viewport({ component: new Container({ components }), rect: [30, 40, 200, 210] })]);
    };
    expect(meanDifference(pictureOf(scene(Box)), pictureOf(scene(alone(Box))))).to.be.below(2);
  });

  it('are still drawn by a subclass that styles them, and are still vectors in a file', () => {
    class Green extends Box {
      applyStyle(gc) {
        gc.setFillColor('lime');
        gc.setStrokeColor('lime');
      }
    }
    const { data } = pictureOf(show(crowd(Green)));
    expect(data.every((byte, at) => at % 4 !== 1 || byte > 250)).to.equal(true);
    const svg = new SvgGraphicsContext(2 * SIDE, 2 * SIDE);
    show(crowd(Box)).draw(svg, { margin: 20 });
    expect(svg.toSvg().match(/<path /g)).to.have.length(COUNT);
  });

  it('are repainted in parts to the pixels of a whole repaint, as they join and leave the crowd', () => {
    const window = show([...crowd(Box, LOOKS.translucent, 2050), ...crowd(Ellipse, LOOKS.outlined, 2050)]);
    const sheet = window.component;
    const gc = new CanvasGraphicsContext(new OffscreenCanvas(2 * SIDE, 2 * SIDE), { pixelScale: 2 });
    const changes = [
      (shape) => (shape.x += 17.3),
      (shape) => (shape.visible = !shape.visible),
      (shape) => (shape.width += 40),
      (shape) => (shape.rotateAngle = shape.rotateAngle ? 0 : 20),
      (shape) => sheet.raiseComponent(shape),
      (shape) => sheet.insert(sheet.indexOf(shape), new Label({ text: 'R1', position: shape.position })),
      () =>
        sheet.remove(sheet.components.filter((each) => !each.fill || each.rotateAngle || each.width !== each.height)),
      () => sheet.remove(sheet.components.slice(0, 6)),
      () => sheet.add(crowd(Box, undefined, 9)),
    ];
    window.paint(gc);
    forAll(
      fc.constantFrom(...changes),
      fc.nat(4000),
      (change, index) => {
        change(sheet.components[index % sheet.components.length]);
        window.paint(gc);
        const inParts = gc.getImageData();
        window.invalidateDraw();
        window.paint(gc);
        expect(meanDifference(inParts, gc.getImageData())).to.equal(0);
      },
      { numRuns: 30, endOnFailure: true },
    );
  });

  it('are all found by place, in order, however many there are', () => {
    const components = crowd(Box, undefined, 40_000);
    const sheet = new Container({ components });
    forAll(
      fc.nat(SIDE),
      fc.nat(SIDE),
      fc.nat(components.length - 1),
      (x, y, moved) => {
        components[moved].position = [x - 1, y - 1];
        const wanted = components.filter((box) => box.isIn(x, y)).reverse();
        expect(sheet.componentsAt(x, y).map((box) => sheet.indexOf(box))).to.eql(
          wanted.map((box) => sheet.indexOf(box)),
        );
      },
      { numRuns: 20 },
    );
  });
});
