import { expect } from 'chai';
import { DrawingError, FontManager, SvgGraphicsContext } from 'enable-elements/kiva';
import { afterTest } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { barFont } from './support/fonts.js';

function parse(gc) {
  const parsed = new DOMParser().parseFromString(gc.toSvg(), 'image/svg+xml');
  expect(parsed.querySelector('parsererror')?.textContent).to.equal(undefined);
  return parsed.documentElement;
}

function drawn(draw, options) {
  const gc = new SvgGraphicsContext(200, 100, options);
  draw(gc);
  return parse(gc);
}

const count = (svg, selector) => svg.querySelectorAll(selector).length;
const pixel = (red) => ({ width: 1, height: 1, data: [red, 0, 0, 255] });

describe('SvgGraphicsContext', () => {
  it('has its size, its title, and no layers', () => {
    const gc = new SvgGraphicsContext(200.5, 100, { title: 'R & <D>' });
    const svg = parse(gc);
    expect([svg.getAttribute('viewBox'), svg.querySelector('title').textContent]).to.eql(['0 0 200.5 100', 'R & <D>']);
    expect([gc.width(), gc.height(), gc.format(), gc.pixelScale, gc.createLayer(1, 1)]).to.eql([
      200.5,
      100,
      'svg',
      1,
      null,
    ]);
    expect(() => gc.drawImage(gc)).to.throw(DrawingError, 'not an image');
    expect(() => new SvgGraphicsContext(0, 10)).to.throw(DrawingError, 'width');
  });

  it('keeps any text as text, in any font name', () => {
    const awkward = fc.constantFrom(
      '&',
      '<',
      '>',
      '"',
      "'",
      ']]>',
      '&amp;',
      '</text><script>',
      '漢字',
      '😀',
      '  ',
      '\\',
    );
    const text = fc.array(fc.oneof(awkward, fc.string()), { minLength: 1 }).map((parts) => `${parts.join('')}.`);
    forAll(text, text, (words, family) => {
      const svg = drawn((gc) => {
        gc.selectFont(family, 10);
        gc.showText(words);
      });
      expect([...svg.querySelectorAll('*')].map((each) => [each.localName, each.textContent])).to.eql([
        ['text', words],
      ]);
      expect(CSS.supports('font-family', svg.querySelector('text').getAttribute('font-family'))).to.equal(true);
    });
  });

  it('stays well formed whatever characters the text has', () => {
    expect(drawn((gc) => gc.showText('a\nb\0\x1b\ud800\uffff')).textContent.trim()).to.equal('a b\ufffd\ufffd');
  });

  it('keeps invisible text selectable', () => {
    const svg = drawn((gc) => {
      gc.setTextDrawingMode('invisible');
      gc.showText('Unseen');
    });
    expect(svg.querySelector('text[fill-opacity="0"]').textContent).to.equal('Unseen');
  });

  it('writes a repeated marker once, and leaves out those off the page', () => {
    const svg = drawn((gc) => {
      gc.drawMarkerAtPoints(
        [
          [10, 10],
          [20, 20],
          [-2, 20],
          [-500, 20],
          [NaN, 0],
        ],
        3,
        'circle',
      );
      gc.setFillColor('red');
      gc.drawMarkerAtPoints([[30, 30]], 3, 'circle');
    });
    expect([count(svg, 'path'), count(svg, 'use'), count(svg, 'image')]).to.eql([1, 4, 0]);
  });

  it('writes a repeated image once, and a changed one again', () => {
    const svg = drawn((gc) => {
      const image = pixel(1);
      for (const each of [image, image, pixel(1)]) gc.drawImage(each);
      image.data[0] = 2;
      gc.drawImage(image);
    });
    expect([count(svg, 'image'), count(svg, 'use')]).to.eql([2, 4]);
  });

  it('gives different definitions different ids, so that documents can share a page', () => {
    const idFor = (width) =>
      drawn((gc) => {
        gc.clipToRect(0, 0, width, 5);
        gc.drawRect([0, 0, 9, 9]);
      }).querySelector('clipPath').id;
    expect(idFor(5)).to.equal(idFor(5)).and.not.equal(idFor(6));
  });

  it('turns antialiasing off', () => {
    const svg = drawn((gc) => {
      gc.drawRect([0, 0, 9, 9]);
      gc.setAntialias(false);
      gc.drawRect([0, 0, 9, 9]);
    });
    expect([count(svg, 'path'), count(svg, '[shape-rendering="crispEdges"]')]).to.eql([2, 1]);
  });

  it('can be read inside a clip and drawn on further, and forgets what is wholly cleared', () => {
    const gc = new SvgGraphicsContext(200, 100);
    gc.withState(() => {
      gc.clipToRect(0, 0, 5, 5);
      gc.drawRect([0, 0, 9, 9]);
      expect(count(parse(gc), 'g > path')).to.equal(1);
      gc.drawRect([0, 0, 9, 9]);
    });
    expect(count(parse(gc), 'g > path')).to.equal(2);
    gc.clearRect(0, 0, 200, 100);
    expect(count(parse(gc), 'g')).to.equal(0);
  });

  it('embeds only the registered fonts that its text needs, unless told not to', async () => {
    const manager = new FontManager();
    afterTest(() => manager.unregister(manager.entries));
    await manager.register(barFont('Used', '漢'), { family: 'Us</style>ed' });
    await manager.register(barFont('Unused', '字'));
    const draw = (gc) => gc.showText('a漢');
    expect(
      drawn(draw)
        .querySelector('style')
        .textContent.match(/font-family:[^;]+/g),
    ).to.eql(['font-family:"Us</style>ed"']);
    expect(count(drawn(draw, { embedFonts: false }), 'style')).to.equal(0);
  });
});
