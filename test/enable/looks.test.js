import { expect } from 'chai';
import { Box, Component, Container, Ellipse, Label, Line, Viewport } from 'enable-elements/enable';
import { numberTrait } from 'enable-elements/traits';
import { backEnds } from '../kiva/support/back-ends.js';
import { assertSamePicture, inkBounds, pixelAt } from '../kiva/support/scenes.js';
import { expectNear, pictureOf, show, SIDE } from './support.js';

const [PINK, PALE_BLUE] = [
  [255, 128, 128, 255],
  [128, 128, 255, 255],
];
const solid = (rect, fill, options) => new Box({ rect, fill, lineWidth: 0, ...options });

for (const [name, render] of Object.entries(backEnds)) {
  const shown = (components, options) => render(SIDE, SIDE, (gc) => show(components, options).draw(gc));

  describe(`opacity, on the ${name} back end`, () => {
    it('fades a shape as one, so that its fill does not show through its outline', async () => {
      const picture = await shown([
        new Box({ rect: [10, 10, 100, 100], fill: 'red', stroke: 'blue', lineWidth: 20, opacity: 0.5 }),
        solid([150, 10, 50, 50], 'red', { opacity: 0.5 }),
        solid([220, 10, 50, 50], 'red', { opacity: 0 }),
      ]);
      const places = [
        [15, 60],
        [25, 60],
        [60, 60],
        [170, 30],
        [240, 30],
      ];
      expectNear(
        places.map((place) => pixelAt(picture, ...place)),
        [PALE_BLUE, PALE_BLUE, PINK, PINK, [255, 255, 255, 255]],
        2,
      );
    });

    it('fades a group as one, and a faded group inside it further', async () => {
      const inner = new Container({
        opacity: 0.5,
        components: [solid([200, 0, 50, 50], 'red'), new Label({ text: 'In' })],
      });
      const group = new Container({
        opacity: 0.5,
        components: [solid([0, 0, 100, 100], 'red'), solid([50, 50, 100, 100], 'blue'), inner],
      });
      const picture = await shown([new Viewport({ component: group, rect: [0, 0, 280, 120] })]);
      const places = [
        [40, 40],
        [75, 75],
        [220, 20],
        [75, 130],
      ];
      expectNear(
        places.map((place) => pixelAt(picture, ...place)),
        [PINK, PALE_BLUE, [255, 191, 191, 255], [255, 255, 255, 255]],
        2,
      );
    });

    it('fades once what has its own draw, and keeps a gradient in place', async () => {
      class Own extends Box {
        draw(gc) {
          gc.linearGradient(100, 0, 200, 0, [
            [0.4, 'red'],
            [0.6, 'blue'],
          ]);
          gc.drawRect([100, 10, 100, 40], 'fill');
          super.draw(gc);
        }
      }
      const picture = await shown([
        new Own({ rect: [100, 10, 100, 100], stroke: 'blue', lineWidth: 10, opacity: 0.5 }),
      ]);
      expectNear(
        [
          [120, 30],
          [180, 30],
          [105, 30],
        ].map((place) => pixelAt(picture, ...place)),
        [PINK, PALE_BLUE, PALE_BLUE],
        2,
      );
    });
  });

  describe(`strokeScales: false, on the ${name} back end`, () => {
    class Cross extends Component {
      drawMainlayer(gc) {
        gc.setLineWidth(4);
        gc.lineSet([this.position], [[this.x2, this.y2]]);
        gc.strokePath();
      }
    }
    const scene = (unit, strokeScales) => {
      const at = (...rect) => ({ rect: rect.map((length) => length * unit), strokeScales });
      return [
        new Box({ ...at(10, 10, 100, 60), lineWidth: 6, lineDash: [12, 8] }),
        new Ellipse({ ...at(150, 10, 100, 60), lineWidth: 6, rotateAngle: 20 }),
        new Line({ ...at(10, 120, 250, 0), lineWidth: 10 }),
        new Cross({ ...at(10, 160, 100, 100), borderVisible: true, borderWidth: 8 }),
      ];
    };

    it('keeps the widths and dashes of a zoom of 1 at any other', async () => {
      const expected = await shown(scene(1, true));
      for (const zoom of [1 / 32, 16]) assertSamePicture(await shown(scene(1 / zoom, false), { zoom }), expected);
    });
  });
}

describe('a line of constant width', () => {
  it('is hit across all of its width on the screen, and no further', () => {
    const line = new Line({ points: [0, 10_000, 20_000, 10_000], lineWidth: 20, strokeScales: false });
    const window = show([new Container({ components: [line] })], { zoom: 0.01 });
    expect([109, 111].map((y) => window.componentAt(100, y))).to.eql([line, null]);
    Object.assign(window, { zoom: 10, viewPosition: [0, 9990] });
    expect([109, 111].map((y) => window.componentAt(100, y))).to.eql([line, null]);
  });

  it('shows its edge when its middle is out of view', () => {
    const line = new Line({ points: [0, -500, 20_000, -500], lineWidth: 20, strokeScales: false });
    expect(inkBounds(pictureOf(show([line], { zoom: 0.01 })))[3]).to.equal(5);
  });
});

describe('opacity', () => {
  it('is left to a subclass that declares its own', () => {
    class Ghost extends Box.with({ opacity: numberTrait(50) }) {
      drawMainlayer(gc) {
        gc.setAlpha(this.opacity > 1 ? this.opacity / 100 : this.opacity);
        super.drawMainlayer(gc);
      }
    }
    for (const opacity of [50, 0.5])
      expectNear(
        pixelAt(pictureOf(show([new Ghost({ rect: [0, 0, 50, 50], fill: 'red', opacity })])), 25, 25),
        PINK,
        2,
      );
  });

  it('is left to a subclass that has a field of that name', () => {
    class Ghost extends Box {
      opacity = 50;

      drawMainlayer(gc) {
        gc.setAlpha(this.opacity > 1 ? this.opacity / 100 : this.opacity);
        super.drawMainlayer(gc);
      }
    }
    const ghost = new Ghost({ rect: [0, 0, 50, 50], fill: 'red' });
    const window = show([ghost]);
    expectNear(pixelAt(pictureOf(window), 25, 25), PINK, 2);
    ghost.opacity = 0.5;
    expectNear(pixelAt(pictureOf(window), 25, 25), PINK, 2);
  });

  it('takes events at 0, and refuses what is not from 0 to 1', () => {
    const box = solid([0, 0, 50, 50], 'red', { opacity: 0 });
    expect(show([box]).componentAt(25, 25)).to.equal(box);
    expect(() => (box.opacity = 50)).to.throw('Box.opacity must be');
  });
});
