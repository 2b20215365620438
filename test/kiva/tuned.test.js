// The canvas's tuned loops, against the ordinary Canvas2D loop for the same picture.

import { expect } from 'chai';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { seededRandom } from '../../bench/measure.js';
import { blankContext } from './support/back-ends.js';
import { assertSamePicture, onWhite } from './support/scenes.js';

const [WIDTH, HEIGHT] = [200, 120];

/** Draws with Kiva, and counts the calls that reach the canvas. */
function withKiva({ pixelScale = 1, alpha = 1, isClipped = false, lineWidth = 1 }, draw) {
  const context = blankContext(WIDTH * pixelScale, HEIGHT * pixelScale);
  let calls = 0;
  for (const name of ['lineTo', 'fill', 'stroke']) {
    const method = context[name].bind(context);
    context[name] = (...args) => (calls++, method(...args));
  }
  const gc = onWhite(new CanvasGraphicsContext(context.canvas, { pixelScale }), () => {});
  if (isClipped) {
    gc.arc(90, 70, 55.5, 0, 7);
    gc.clip();
  }
  gc.setAlpha(alpha);
  gc.setFillColor('orange');
  gc.setStrokeColor('navy');
  gc.setLineWidth(lineWidth);
  gc.setLineJoin('round');
  draw(gc);
  return { image: gc.getImageData(), calls };
}

function ordinarily({ pixelScale = 1, alpha = 1, isClipped = false, lineWidth = 1 }, draw) {
  const context = blankContext(WIDTH * pixelScale, HEIGHT * pixelScale);
  context.setTransform(pixelScale, 0, 0, -pixelScale, 0, context.canvas.height);
  Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, WIDTH, HEIGHT);
  if (isClipped) {
    context.arc(90, 70, 55.5, 0, 7);
    context.clip();
  }
  Object.assign(context, {
    globalAlpha: alpha,
    fillStyle: 'orange',
    strokeStyle: 'navy',
    lineWidth,
    lineJoin: 'round',
  });
  draw(context);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

function meanDifference(a, b) {
  return a.data.reduce((sum, byte, index) => sum + Math.abs(byte - b.data[index]), 0) / a.data.length;
}

function cloud(count) {
  const random = seededRandom(7);
  const points = Float64Array.from(
    { length: 2 * count },
    (_, at) => (random() + random() - 1) * 130 + (at % 2 ? 20 : 60),
  );
  return points.fill(NaN, 100, 103).fill(Infinity, 200, 201);
}

const CONDITIONS = [
  {},
  { alpha: 0.25 },
  { isClipped: true },
  { pixelScale: 1.25, alpha: 0.6, isClipped: true },
  { pixelScale: 2 },
];

describe('thousands of markers', () => {
  const points = cloud(3000);

  for (const condition of CONDITIONS) {
    for (const lineWidth of [0, 1.5]) {
      it(`look as they do one by one, with ${JSON.stringify({ ...condition, lineWidth })}`, () => {
        const settings = { ...condition, lineWidth };
        const { image, calls } = withKiva(settings, (gc) => gc.drawMarkerAtPoints(points, 3, 'circle'));
        const expected = ordinarily(settings, (context) => {
          for (let at = 0; at < points.length; at += 2) {
            context.beginPath();
            context.arc(points[at], points[at + 1], 3, 0, 2 * Math.PI);
            context.fill();
            if (lineWidth) context.stroke();
          }
        });
        expect(calls).to.be.below(10);
        assertSamePicture(image, expected, { share: 0.01 });
        const inParts = withKiva(settings, (gc) => {
          for (let at = 0; at < points.length; at += 200)
            gc.drawMarkerAtPoints(points.subarray(at, at + 200), 3, 'circle');
        });
        expect(meanDifference(image, inParts.image)).to.be.below(3);
      });
    }
  }

  it('look the same in one call as in many, under a turned and stretched matrix', () => {
    const draw = (size) => (gc) => {
      gc.concatCtm([1.2, 0.4, -0.3, 0.8, 30, 0]);
      for (let at = 0; at < points.length; at += size)
        gc.drawMarkerAtPoints(points.subarray(at, at + size), 3, 'triangle-up');
    };
    const [whole, parts] = [withKiva({}, draw(points.length)), withKiva({}, draw(200))];
    expect([whole.calls < 10, parts.calls > 1000]).to.eql([true, true]);
    assertSamePicture(whole.image, parts.image, { share: 0.01 });
  });

  it('give the same pixels when a part is repainted', () => {
    const draw = (gc) => gc.drawMarkerAtPoints(points, 3, 'diamond');
    const repainted = withKiva({ alpha: 0.5 }, (gc) => {
      draw(gc);
      gc.clipToRects([
        [31, 17, 40, 22],
        [90, 50, 9, 30],
      ]);
      gc.withState(() => {
        gc.setAlpha(1);
        onWhite(gc, () => {});
      });
      draw(gc);
    });
    expect(meanDifference(repainted.image, withKiva({ alpha: 0.5 }, draw).image)).to.equal(0);
  });

  it('are drawn one by one in a browser that hides what a canvas holds', () => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    const { image } = withKiva({}, (gc) => {
      prototype.getImageData = (x, y, width, height) =>
        new ImageData(new Uint8ClampedArray(width * height * 4).fill(255), width);
      try {
        gc.drawMarkerAtPoints(points, 3, 'circle');
      } finally {
        prototype.getImageData = getImageData;
      }
    });
    assertSamePicture(image, withKiva({}, (gc) => gc.drawMarkerAtPoints(points, 3, 'circle')).image, { share: 0.01 });
  });
});

describe('a dense polyline', () => {
  const COUNT = 30_000;
  const random = seededRandom(3);
  const series = (yAt) =>
    Float64Array.from({ length: 2 * COUNT }, (_, at) => (at % 2 ? yAt(at >> 1) : ((at >> 1) / COUNT) * 240 - 20));
  let level = 60;
  const shapes = {
    'a random walk with a gap': series(() => (level += (random() - 0.5) * 0.8)).fill(NaN, 20_000, 23_000),
    'a noisy wave with spikes': series((index) =>
      index % 7001 === 0 ? 115 : 50 + 30 * Math.sin(index / 900) + random(),
    ),
    'a band of noise': series(() => 40 + 12 * random()),
  };

  for (const [name, points] of Object.entries(shapes)) {
    for (const settings of [...CONDITIONS, { lineWidth: 4, alpha: 0.5 }, { lineWidth: 0.5 }]) {
      it(`looks as it does point by point: ${name}, with ${JSON.stringify(settings)}`, () => {
        const { image } = withKiva(settings, (gc) => {
          gc.lines(points);
          gc.strokePath();
        });
        const expected = ordinarily(settings, (context) => {
          context.beginPath();
          for (let at = 0; at < points.length; at += 2)
            context[points[at - 1] >= 0 || at === 0 ? 'lineTo' : 'moveTo'](points[at], points[at + 1]);
          context.stroke();
        });
        assertSamePicture(image, expected, { share: 0.01 });
      });
    }
  }

  for (const settings of [{}, { alpha: 0.5 }, { lineWidth: 0.5 }]) {
    it(`does not fade where it is smooth, as a canvas's hairline does, with ${JSON.stringify(settings)}`, () => {
      const wave = (count) => (gc) => {
        gc.lines(
          Array.from({ length: count }, (_, index) => [
            (index / count) * 240,
            60 + 30 * Math.sin((index / count) * 30),
          ]),
        );
        gc.strokePath();
      };
      assertSamePicture(withKiva(settings, wave(200_000)).image, withKiva(settings, wave(500)).image, {
        tolerance: 64,
      });
    });
  }

  it('reaches the canvas as a few points to a pixel', () => {
    const { calls } = withKiva({}, (gc) => {
      gc.lines(shapes['a band of noise']);
      gc.strokePath();
    });
    expect(calls).to.be.within(WIDTH, 30 * WIDTH);
  });

  it('is the same from every kind of array, after other subpaths, and keeps a curve or a close', () => {
    const flat = Float32Array.from(shapes['a random walk with a gap']);
    const nested = Array.from({ length: COUNT }, (_, index) => [flat[2 * index], flat[2 * index + 1]]);
    const draw = (points, finish) => (gc) => {
      gc.lines([5, 5, 50, 9]);
      gc.lines(points);
      finish?.(gc);
      gc.strokePath();
    };
    const { image } = withKiva({}, draw(Float64Array.from(flat)));
    for (const points of [flat, [...flat], nested])
      expect(meanDifference(withKiva({}, draw(points)).image, image)).to.equal(0);
    for (const finish of [(gc) => gc.closePath(), (gc) => gc.quadCurveTo(100, 200, 0, 100)]) {
      expect(withKiva({}, draw(flat, finish)).calls).to.be.above(COUNT * 0.9);
    }
  });

  it('is drawn as it was when added, whatever happens to the array', () => {
    const draw = (isReused) => (gc) => {
      const points = shapes['a noisy wave with spikes'].slice();
      gc.lines(points);
      if (isReused) points.fill(0);
      gc.setLineDash([9, 9]);
      gc.strokePath();
    };
    const [reused, kept] = [withKiva({}, draw(true)), withKiva({}, draw(false))];
    expect([meanDifference(reused.image, kept.image), reused.calls]).to.eql([0, COUNT]);
  });
});
