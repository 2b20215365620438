import { expect } from 'chai';
import { SetTraitCommand } from 'enable-elements/commands';
import * as E from 'enable-elements/enable';
import { measureText, SvgGraphicsContext } from 'enable-elements/kiva';
import { stringTrait } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';
import { expectOneStep } from './diagram.js';
import { expectNear, pictureOf, show, SIDE } from './support.js';

/** The colour at a point of the screen, from its top left. */
const colorAt = ({ data }, x, y) => [...data.slice((y * SIDE + x) * 4, (y * SIDE + x) * 4 + 3)];

function linesOf(component) {
  const gc = new SvgGraphicsContext(SIDE, SIDE);
  show([component]).draw(gc);
  return [...new DOMParser().parseFromString(gc.toSvg(), 'image/svg+xml').querySelectorAll('text')].map(
    (text) => text.textContent,
  );
}

function inkBox(picture) {
  const inked = Array.from({ length: SIDE * SIDE }, (_, at) => at).filter((at) => picture.data[at * 4 + 1] < 128);
  return [inked.map((at) => at % SIDE), inked.map((at) => Math.floor(at / SIDE))].flatMap((all) => [
    Math.min(...all),
    Math.max(...all),
  ]);
}

describe("a shape's text", () => {
  const font = '16px sans-serif';
  const widthOf = (text) => measureText(text, font).width;

  it('is centred and upright in a box, an ellipse and a polygon, on either axis', () => {
    const diamond = { points: [150, 100, 250, 150, 150, 200, 50, 150] };
    for (const [Shape, options] of [[E.Box], [E.Ellipse], [E.Polygon, diamond]]) {
      const [up, down] = ['up', 'down'].map((yAxis) =>
        inkBox(
          pictureOf(
            show([new Shape({ ...options, rect: [50, 100, 200, 100], text: 'HH\nH', font, lineWidth: 0 })], { yAxis }),
          ),
        ),
      );
      expect(up).to.eql(down);
      expectNear([(up[0] + up[1]) / 2, (up[2] + up[3]) / 2], [150, 150], 2.5);
    }
  });

  it('wraps between words, after hyphens and in scripts with no spaces, and never inside a character', () => {
    const wrapped = (text, fit) => linesOf(new E.Box({ rect: [0, 100, widthOf(fit) + 9, 100], text, font }));
    expect(wrapped('one two three', 'one two')).to.eql(['one two', 'three']);
    expect(wrapped('a well-known', 'a well-kn')).to.eql(['a well-', 'known']);
    expect(wrapped('日本語の文章です', '日本語の').length).to.be.above(1);
    expect(wrapped('e\u0301e\u0301e\u0301', 'e')).to.eql(['e\u0301', 'e\u0301', 'e\u0301']);
  });

  it('loses no character to wrapping, and no line that could break is too long', () => {
    forAll(fc.stringMatching(/^[a-z][a-z -]{0,60}$/), fc.integer({ min: 30, max: 200 }), (text, width) => {
      const lines = linesOf(new E.Label({ text, font, width, wrap: true }));
      expect(lines.join('').replaceAll(' ', '')).to.equal(text.replaceAll(' ', ''));
      for (const line of lines) expect(widthOf(line.trimEnd())).to.be.at.most(width);
    });
  });

  it('makes a wrapping label as tall as its lines, as its width changes', () => {
    const label = new E.Label({ text: 'one two', font, wrap: true });
    const { height } = label;
    label.width = widthOf('one t');
    expect(label.height).to.equal(2 * height);
  });

  it('is white on a dark fill, and is all in the scene when it overflows', () => {
    const picture = pictureOf(
      show([new E.Box({ rect: [0, 0, SIDE, SIDE], fill: 'black', text: 'I', font: 'bold 200px sans-serif' })]),
    );
    expect(colorAt(picture, 150, 150)).to.eql([255, 255, 255]);
    expect(show([new E.Box({ rect: [100, 100, 30, 10], text: 'a\nb\nc\nd', font })]).getSceneRect()[3]).to.be.above(60);
  });

  it('is left to a subclass that has a text of its own', () => {
    class WithTrait extends E.Box.with({ text: stringTrait('Mine') }) {}
    class WithFields extends E.Ellipse {
      text = 42;
      font = { size: 3 };
    }
    const [first, second] = [WithTrait, WithFields].map((Type) => new Type({ rect: [0, 0, 99, 99] }));
    expect([linesOf(first), linesOf(second), second.text, second.font]).to.eql([[], [], 42, { size: 3 }]);
  });
});

describe('the looks of shapes', () => {
  it('are solid outline where the line is too thick to leave an inside', () => {
    for (const Shape of [E.Box, E.Ellipse]) {
      for (const side of [6, 20, 22, 30, 39]) {
        const rect = [150 - side / 2, 150 - side / 2, side, side];
        const picture = pictureOf(show([new Shape({ rect, lineWidth: 20, stroke: 'blue', fill: 'red' })]));
        const colors = [150, 152, 155, 158, 171].map((x) => colorAt(picture, x, 150).join());
        expect(colors, `${Shape.className} ${side}`).to.eql([...Array(4).fill('0,0,255'), '255,255,255']);
      }
    }
  });

  it('rounds the corners of a box, for the eye and for the pointer, by no more than fits', () => {
    const box = new E.Box({ rect: [0, 200, 200, 100], cornerRadius: 500, fill: 'black' });
    const picture = pictureOf(show([box]));
    expect([colorAt(picture, 8, 8)[0], colorAt(picture, 50, 2)[0], box.isIn(8, 208), box.isIn(50, 202)]).to.eql([
      255,
      0,
      false,
      true,
    ]);
    box.bounds = [0, 0];
    expect(() => pictureOf(box.window)).to.not.throw();
  });

  it('puts arrowheads on a line, with the tip at its end', () => {
    const ink = (options) =>
      inkBox(pictureOf(show([new E.Line({ points: [50, 150, 250, 150], lineWidth: 6, ...options })])));
    expectNear(ink({ endArrow: 'triangle' }), [47, 249, 143, 156], 1.5);
    expectNear(ink({ startArrow: true }), [50, 252, 143, 156], 1.5);
  });

  it('fills with a CSS gradient, the same way up on either axis, and saves and undoes it', () => {
    for (const yAxis of ['up', 'down']) {
      const box = new E.Box({ rect: [0, 0, SIDE, SIDE], lineWidth: 0, fill: 'gold' });
      const window = show([box], { yAxis });
      const colors = (fill, ...points) => {
        expectOneStep(window, 'Set Fill', () => window.commandStack.push(new SetTraitCommand(box, 'fill', fill)));
        const picture = pictureOf(show(E.sceneFromJSON(E.sceneToJSON(window.component)).components, { yAxis }));
        return points.map((point) => colorAt(picture, ...point));
      };
      expectNear(colors('linear-gradient(red, rgb(0, 0, 255))', [9, 0], [9, 299]), [255, 0, 0, 0, 0, 255], 3);
      expectNear(colors('linear-gradient(90deg, black 50%, red, white)', [140, 9], [225, 9]), [0, 0, 0, 255, 0, 0], 4);
      expectNear(colors('radial-gradient(white, black)', [150, 150], [0, 0]), [255, 255, 255, 0, 0, 0], 4);
    }
    expect(() => new E.Box({ fill: 'linear-gradient(red)' })).to.throw('two colours or more');
    expect(() => new E.Box({ fill: 'linear-gradient(red, bleu)' })).to.throw('bleu');
  });
});

describe('PathShape', () => {
  it('is the same way up as in SVG, stretches to its bounds, and is hit by its shape', () => {
    for (const yAxis of ['up', 'down']) {
      const shape = new E.PathShape({ d: 'M10 10h20l-10 20z', fill: 'black' });
      expect(shape.rect).to.eql([10, 10, 20, 20]);
      shape.rect = [0, 0, SIDE, SIDE];
      const picture = pictureOf(show([shape], { yAxis }));
      expect([colorAt(picture, 30, 20)[0], colorAt(picture, 30, 280)[0], shape.isIn(30, 280)]).to.eql([
        0,
        255,
        yAxis === 'up',
      ]);
    }
  });

  it('reads path data as the browser does', () => {
    const number = fc.integer({ min: -400, max: 400 }).map((tenths) => String(tenths / 10).replace(/^(-?)0\./, '$1.'));
    const numbers = (count) =>
      fc.array(number, { minLength: count, maxLength: count }).map((all) => all.join(' ').replaceAll(' -', '-'));
    const radius = fc.integer({ min: 1, max: 40 });
    const arc = fc
      .tuple(radius, radius, number, fc.nat(1), fc.nat(1), numbers(2))
      .map(([rx, ry, turn, a, b, end]) => `${rx},${ry} ${turn} ${a}${b}${end}`);
    const command = fc.oneof(
      ...Object.entries({
        l: numbers(4),
        h: numbers(1),
        v: numbers(1),
        c: numbers(6),
        s: numbers(4),
        q: numbers(4),
        t: numbers(2),
        a: arc,
      }).map(([letter, args]) =>
        fc.tuple(fc.constantFrom(letter, letter.toUpperCase()), args).map((parts) => parts.join('')),
      ),
      fc.constant('zl1 1'),
    );
    const svg = document.body.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    const path = svg.appendChild(document.createElementNS(svg.namespaceURI, 'path'));
    forAll(fc.array(command, { minLength: 1, maxLength: 6 }), (commands) => {
      const d = `m1e1 2 3 4${commands.join('')}`;
      path.setAttribute('d', d);
      const { x, y, width, height } = path.getBBox();
      expectNear(new E.PathShape({ d }).rect, [x, y, width, height], 0.3 + (width + height) / 200);
    });
    svg.remove();
  });

  it('is in the same place after saving, in a group and with an arc', () => {
    const arc = new E.PathShape({ d: 'M200 90a60 60 0 01-80 40', x: 30, lineWidth: 3 });
    const window = show([new E.GroupContainer({ position: [20, 30], components: [arc] })]);
    const { components } = E.sceneFromJSON(JSON.stringify(E.sceneToJSON(window.component)));
    expect(inkBox(pictureOf(show(components)))).to.eql(inkBox(pictureOf(window)));
  });

  it('says where path data goes wrong, and keeps what it had', () => {
    const shape = new E.PathShape({ d: 'M0 0L5 5' });
    for (const [d, reason] of [
      ['L1 1', 'start with M'],
      ['M0 0L5', 'a number after character 6'],
      ['M0 0a1 1 0 2 0 1 1', '0 or 1'],
      ['M0 0z5', 'a command'],
    ])
      expect(() => (shape.d = d)).to.throw(reason);
    expect(shape.d).to.equal('M0 0L5 5');
  });
});
