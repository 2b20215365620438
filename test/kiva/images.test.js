import { expect } from 'chai';
import { DrawingError, loadImage, SvgGraphicsContext } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { itUnlessWebKit } from '../support/browser.js';
import { backEnds, decodeImage, onCanvas, renderSvg } from './support/back-ends.js';
import { imagesIn, latin1, photo, withOrientation } from './support/photos.js';
import { assertSamePicture, onWhite, pixelAt } from './support/scenes.js';

const svgOf = (draw) => onWhite(new SvgGraphicsContext(400, 300), draw).toSvg();
const pdfOf = (draw) => onWhite(new PdfGraphicsContext(400, 300), draw).toPdf();

async function expectSameEverywhere(draw) {
  for (const name of ['SVG', 'PDF'])
    assertSamePicture(await backEnds[name](400, 300, draw), onCanvas(400, 300, draw), {
      label: name,
      tolerance: 64,
      share: 0.01,
    });
}

describe('an image that shows whole', () => {
  for (const type of ['image/jpeg', 'image/png', 'image/webp']) {
    // WebKit's canvas cannot write the WebP that this starts from.
    itUnlessWebKit(type === 'image/webp')(
      `goes into an SVG as the ${type} that it was, also when it is turned`,
      async () => {
        const bytes = await photo(type);
        const image = await loadImage(bytes);
        const draw = (gc) => {
          gc.rotateCtm(0.3);
          gc.drawImage(image, [100, 10, 200, 150]);
        };
        const files = imagesIn(svgOf(draw));
        expect(files.map((file) => [file.type, file.size])).to.eql([[type, bytes.length]]);
        await expectSameEverywhere(draw);
      },
    );
  }

  it('goes into a PDF as the JPEG that it was, and once', async () => {
    const bytes = await photo();
    const image = await loadImage(new Blob([bytes]));
    const pdf = await pdfOf((gc) => [0, 200].forEach((x) => gc.drawImage(image, [x, 0, 200, 150])));
    expect([latin1(pdf).includes(latin1(bytes)), pdf.length < bytes.length + 4000]).to.eql([true, true]);
  });

  it('goes into a PDF as the rows of the PNG that it was', async () => {
    const image = await loadImage('/test/fixtures/images/palette.png');
    const draw = (gc) => gc.drawImage(image, [0, 0, 400, 300]);
    expect(latin1(await pdfOf(draw))).to.include('/Indexed');
    await expectSameEverywhere(draw);
  });

  for (let orientation = 1; orientation <= 8; orientation++) {
    it(`stands as a browser shows it, with Exif orientation ${orientation}, in a viewer that ignores Exif too`, async () => {
      const bytes = withOrientation(await photo('image/jpeg', 200, 120), orientation, orientation % 2 === 0);
      const image = await loadImage(bytes);
      expect(image.width).to.equal(orientation > 4 ? 120 : 200);
      const draw = (gc) => gc.drawImage(image);
      const [file] = imagesIn(svgOf(draw));
      const inside = await decodeImage(file);
      expect([file.size, inside.width, pixelAt(inside, 20, 100)[0] > 200]).to.eql([bytes.length, 200, true]);
      await expectSameEverywhere(draw);
      await expectSameEverywhere((gc) => gc.drawImage(image, [-200, 20, 500, 500]));
    });
  }
});

describe('an image that is partly hidden', () => {
  it('is cut to the page and the clip on every side, and stays a JPEG', async () => {
    const bytes = await photo('image/jpeg', 1600, 1200);
    const image = await loadImage(bytes);
    const draw = (gc) => {
      gc.clipToRect(50, 40, 1000, 1000);
      gc.drawImage(image, [-600, -450, 1600, 1200]);
    };
    const [file] = imagesIn(svgOf(draw));
    const { width, height } = await decodeImage(file);
    expect([file.type, width, height]).to.eql(['image/jpeg', 350, 260]);
    const pdf = latin1(await pdfOf(draw));
    expect([/Width 350\s+\/Height 260/.test(pdf), pdf.includes('DCTDecode'), pdf.length < bytes.length / 2]).to.eql([
      true,
      true,
      true,
    ]);
    await expectSameEverywhere(draw);
  });

  it('holds nothing of what a round or a slanted clip hides', async () => {
    const image = await loadImage(await photo('image/png'));
    const round = (gc) => {
      gc.ellipse(200, 150, 200, 150);
      gc.clip();
    };
    const slanted = (gc) => {
      gc.lines([0, 150, 200, 300, 400, 150, 200, 0]);
      gc.clip();
    };
    for (const clip of [round, slanted]) {
      const draw = (gc) => (clip(gc), gc.drawImage(image));
      const inside = await decodeImage(imagesIn(svgOf(draw))[0]);
      expect([pixelAt(inside, 20, 20), pixelAt(inside, 150, 100)[3]]).to.eql([[0, 0, 0, 0], 255]);
      await expectSameEverywhere(draw);
    }
  });

  it('is left out if none of it shows', async () => {
    const image = await loadImage(await photo());
    expect(imagesIn(svgOf((gc) => gc.drawImage(image, [400, 0, 50, 50])))).to.eql([]);
  });
});

describe('an image of more bytes than an XML reader takes in one attribute', () => {
  it('is written in strips, with no seam', async () => {
    const image = await loadImage(await photo('image/png', 2400, 1800));
    const draw = (gc) => gc.drawImage(image, [0, 0, 400, 300]);
    const svg = svgOf(draw);
    expect(imagesIn(svg).length).to.be.above(1);
    expect(svg.split('"').every((part) => part.length < 10_000_000)).to.equal(true);
    assertSamePicture(await renderSvg(svg), onCanvas(400, 300, draw), { tolerance: 32 });
  });
});

describe('loadImage', () => {
  it('reads an SVG file', async () => {
    const image = await loadImage(
      new Blob([
        '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"><path d="M0 0h8v6z" fill="red"/></svg>',
      ]),
    );
    expect([
      image.width,
      pixelAt(
        onCanvas(8, 6, (gc) => gc.drawImage(image)),
        7,
        5,
      ),
    ]).to.eql([8, [255, 0, 0, 255]]);
  });

  it('says what is wrong with a file, and names it', async () => {
    const cut = (await photo('image/png')).subarray(0, 20);
    const sources = [
      new File(['<html><svg>'], 'a.png'),
      new File([], 'b.png'),
      '/test/fixtures/absent.png',
      new File([cut], 'c.png'),
      7,
    ];
    const errors = await Promise.all(sources.map((source) => loadImage(source).catch((error) => error)));
    for (const [index, words] of [/a\.png.*not a PNG/, /b\.png.*empty/, /absent.*404/, /c\.png/, /not 7/].entries())
      expect(errors[index]).to.be.instanceOf(DrawingError).and.have.property('message').that.matches(words);
  });
});
