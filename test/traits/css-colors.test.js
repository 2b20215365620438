import { expect } from 'chai';
import { Color, ColorParseError } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';

const probe = document.body.appendChild(document.createElement('div'));

/** The browser's own reading, as sRGB that is not clipped. */
function browsers(text) {
  probe.style.color = '';
  probe.style.color = `color(from ${text} srgb r g b / alpha)`;
  expect(probe.style.color, text).not.to.equal('');
  const [, inside] = /^color\(srgb (.*)\)$/.exec(getComputedStyle(probe).color);
  const [r, g, b, alpha = 1] = inside.split(/[ /]+/).map((each) => (each === 'none' ? 0 : Number(each)));
  return [r, g, b, alpha];
}

function expectNear(text, expected, tolerance = 1e-9) {
  const { rgba } = Color.fromStr(text);
  const error = Math.max(...rgba.map((value, at) => Math.abs(value - Math.min(1, Math.max(0, expected[at])))));
  expect(error, `${text} gave ${rgba}, not ${expected}`).to.be.below(tolerance);
}

// Engines work in single precision, with matrices of their own, and sRGB's curve is steep near black.
const expectAsBrowser = (text) => expectNear(text, browsers(text), 2 / 255);

const number = (min, max) => fc.integer({ min: 0, max: 997 }).map((n) => +(min + ((max - min) * n) / 997).toFixed(4));
const amount = (min, max, full) =>
  fc.tuple(number(min, max), fc.boolean()).map(([n, percent]) => (percent ? `${((n / full) * 100).toFixed(2)}%` : n));
const angle = fc.oneof(
  number(-400, 400),
  number(-7, 7).map((n) => `${n}rad`),
  number(0, 1).map((n) => `${n}turn`),
);
const alpha = fc.oneof(
  fc.constant(''),
  amount(0.1, 1, 1).map((n) => ` / ${n}`),
);
const call = (name, ...args) => fc.tuple(alpha, ...args).map(([end, ...values]) => `${name}${values.join(' ')}${end})`);

const RGB_SPACES = ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020'];
const XYZ_SPACES = ['xyz', 'xyz-d50', 'xyz-d65'];
const unit = amount(0.05, 0.95, 1);
const color = fc.oneof(
  call('lab(', amount(5, 95, 100), amount(-90, 90, 125), amount(-90, 90, 125)),
  call('lch(', amount(5, 95, 100), amount(5, 100, 150), angle),
  call('oklab(', unit, amount(-0.25, 0.25, 0.4), amount(-0.25, 0.25, 0.4)),
  call('oklch(', unit, amount(0.03, 0.3, 0.4), angle),
  call('color(', fc.constantFrom(...RGB_SPACES, ...XYZ_SPACES), unit, unit, unit),
);

describe('the colour functions of CSS', () => {
  it('read as the browser reads them', () => {
    forAll(color, expectAsBrowser, { numRuns: 600 });
  });

  it('mix as the browser mixes them', () => {
    const method = fc.oneof(
      fc.constantFrom(...RGB_SPACES, ...XYZ_SPACES, 'lab', 'oklab'),
      fc
        .tuple(
          fc.constantFrom('hsl', 'hwb', 'lch', 'oklch'),
          fc.constantFrom('', 'shorter hue', 'longer hue', 'increasing hue', 'decreasing hue'),
        )
        .map((words) => words.join(' ')),
    );
    const plain = fc.oneof(
      call('color(srgb ', number(0, 0.3), number(0.4, 0.6), number(0.7, 1)),
      fc.constantFrom('red', 'gold', '#33669980', 'hsl(100 50% 40%)', 'rgba(200, 20, 90, 0.4)', 'lch(60 30 70)'),
    );
    const other = fc.constantFrom(
      'teal',
      'oklch(0.6 0.1 310)',
      'color(display-p3 0.8 0.4 0.3 / 0.7)',
      'lab(40 20 -30)',
    );
    const weight = fc.option(fc.integer({ min: 1, max: 100 }).map((n) => `${n}%`), { nil: '', freq: 2 }); // prettier-ignore
    forAll(
      method,
      plain,
      weight,
      other,
      weight,
      (how, a, p, b, q) => expectAsBrowser(`color-mix(in ${how}, ${a} ${p}, ${q} ${b})`),
      { numRuns: 600 },
    );
  });

  it('mix greys, missing channels, wide colours and other mixes as the browser does', () => {
    for (const text of [
      'color-mix(in oklch, white, blue)',
      'color-mix(in lch, black 30%, gold)',
      'color-mix(in hsl, gray, rgb(0 128 255))',
      'color-mix(in hwb, white, teal)',
      'color-mix(in hsl, transparent, hsl(30deg 30% 40%))',
      'color-mix(in oklab, red, transparent)',
      'color-mix(in oklch, oklch(0.7 0.1 none), oklch(0.5 0.1 200))',
      'color-mix(in lab, lab(10 20 30 / 25%) 0%, lab(none none none / 0.5))',
      'color-mix(in oklch, oklch(0.7 0.1 40 / none), oklch(0.5 0.1 200 / 0.5))',
      'color-mix(in srgb, color(display-p3 0 1 0), gray)',
      'color-mix(in srgb, color-mix(in lab, red 20%, rgb(0, 0, 255)) 40%, white)',
      'COLOR-MIX( in srgb ,\n rgb(1,2,3)25% , #123 )',
      'lch(50 -20 30)',
    ]) {
      expectAsBrowser(text);
    }
  });

  it('mix any number of colours, in Oklab unless told', () => {
    expectNear('color-mix(in srgb, red, lime, blue)', [1 / 3, 1 / 3, 1 / 3, 1]);
    expectNear('color-mix(in srgb, red 50%, lime, blue)', [0.5, 0.25, 0.25, 1]);
    expectNear('color-mix(red, blue)', Color.fromStr('color-mix(in oklab, red, blue)').rgba);
    expect(Color.fromStr('color-mix(in srgb, red 0%, blue 0%)').alpha).to.equal(0);
  });

  it('refuse what is malformed, or needs a page', () => {
    for (const text of [
      'color(lab 1 2 3)',
      'color(constructor 1 1 1)',
      'color(srgb 1 1)',
      'srgb(1 1 1)',
      'lab(50 1e999 0)',
      'lab(50 calc(1 + 2) 0)',
      'color-mix(in srgb)',
      'color-mix(in rgb, red, blue)',
      'color-mix(in srgb longer hue, red, blue)',
      'color-mix(in hsl widest hue, red, blue)',
      'color-mix(in srgb, red 120%, blue)',
      'color-mix(in srgb, red -1%, blue)',
      'color-mix(in srgb, 10% red 10%, blue)',
      'color-mix(in srgb, red, currentcolor)',
      'color-mix(in srgb, red, blue))',
      'color-mix(in srgb, red,, blue)',
      `${'color-mix('.repeat(5000)}red${')'.repeat(5000)}`,
    ]) {
      expect(() => Color.fromStr(text), text.slice(0, 60)).to.throw(ColorParseError);
    }
  });
});
