import { expect } from 'chai';
import { CompiledPath } from 'enable-elements/kiva';
import { fc, forAll } from '../support/property.js';
import { onCanvas } from './support/back-ends.js';
import { assertSamePicture, inkBounds, pixelAt } from './support/scenes.js';

const hard = (draw, pixelScale) => onCanvas(100, 100, (gc) => (gc.setAntialias(false), draw(gc)), pixelScale);
const colorsOf = ({ data }) => new Set(new Uint32Array(data.buffer)).size;

const DRAWINGS = {
  'a disc': (gc) => (gc.arc(50, 50, 33.3, 0, 7), gc.fillPath()),
  'a rectangle between pixels': (gc) => gc.drawRect([10.3, 10.6, 50.5, 20.2]),
  'a dashed curve with round ends'(gc) {
    gc.setLineWidth(6);
    gc.setLineCap('round');
    gc.setLineDash([14, 12, 0, 12], 5);
    gc.moveTo(5, 5);
    gc.curveTo(0, 120, 120, 120, 90, 10);
    gc.strokePath();
  },
  'mitres and square ends under a stretch'(gc) {
    gc.scaleCtm(2, 1);
    gc.setLineWidth(7);
    gc.setLineCap('square');
    gc.lines([8, 15, 20, 70, 40, 20]);
    gc.strokePath();
  },
  'a clip': (gc) => (gc.ellipse(50, 50, 40, 22), gc.clip(), gc.drawRect([0, 0, 100, 100], 'fill')),
  'thousands of markers': (gc) =>
    gc.drawMarkerAtPoints(
      Array.from({ length: 3000 }, (_, n) => [20.3 + (n % 3) * 30, 50.2]),
      9,
      'dot',
    ),
};

describe('setAntialias(false), on a raster', () => {
  for (const [name, draw] of Object.entries(DRAWINGS)) {
    it(`paints ${name} in its place, with no colour between`, () => {
      for (const pixelScale of [1, 2]) {
        expect(colorsOf(hard(draw, pixelScale))).to.equal(2);
        assertSamePicture(hard(draw, pixelScale), onCanvas(100, 100, draw, pixelScale), { tolerance: 140 });
      }
    });
  }

  it('takes exactly the pixels whose centres are inside', () => {
    const coordinate = fc.integer({ min: -200, max: 1200 }).map((n) => n / 10 + 0.0137);
    forAll(
      fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 7 }),
      fc.boolean(),
      (points, isEvenOdd) => {
        const path = new CompiledPath();
        path.lines(points);
        const picture = hard((gc) => (gc.addPath(path), gc.drawPath(isEvenOdd ? 'eof-fill' : 'fill')));
        for (let n = 0; n < 10_000; n += 37) {
          const [x, y] = [n % 100, Math.floor(n / 100)];
          if (path.isPointOnStroke(x + 0.5, y + 0.5, 1e-4)) continue;
          expect(pixelAt(picture, x, y)[0]).to.equal(
            path.isPointInPath(x + 0.5, y + 0.5, isEvenOdd ? 'evenodd' : 'nonzero') ? 0 : 255,
          );
        }
      },
      { numRuns: 30 },
    );
  });

  it('gives each pixel to one of two shapes that share an edge', () => {
    const picture = hard((gc) => {
      gc.setAlpha(0.5);
      for (const corner of [
        [100, 0],
        [0, 100],
      ])
        (gc.lines([0, 0, ...corner, 100, 100]), gc.fillPath());
    });
    expect(colorsOf(picture)).to.equal(1);
  });

  it('paints a thin line one pixel wide, and keeps a gradient', () => {
    for (const width of [1, 0.1])
      expect(inkBounds(hard((gc) => (gc.setLineWidth(width), gc.lines([10, 50, 90, 50]), gc.strokePath())))).to.eql([
        10, 50, 90, 51,
      ]);
    const picture = hard(
      (gc) => (
        gc.linearGradient(0, 0, 100, 0, [
          [0.4, 'red'],
          [0.6, 'blue'],
        ]),
        gc.drawRect([5.5, 5, 90, 90], 'fill')
      ),
    );
    expect([pixelAt(picture, 5, 50), pixelAt(picture, 90, 50)]).to.eql([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });
});
