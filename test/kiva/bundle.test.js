// These use the build, as a page with no bundler does.

import { expect } from 'chai';
import { openPdf } from './support/back-ends.js';
import { lato, pdfSource, textOfPages } from './support/fonts.js';

const BUNDLE = new URL('../../dist/bundle/', import.meta.url).href;
const loadedFiles = () =>
  performance.getEntriesByType('resource').flatMap(({ name }) => (name.startsWith(BUNDLE) ? [name] : []));

describe('an error from the bundle', () => {
  it('names the class or the tag, though the code is minified', async () => {
    const { Box, CommandStack, Font } = await import(`${BUNDLE}enable-elements.js`);
    expect(() => new Box({ x: 'left' })).to.throw(/^Box\.x must be/);
    expect(() => new Font({ size: -1 })).to.throw(/^Font\.size must be/);
    expect(() => new CommandStack({ limit: new Font() })).to.throw(/^CommandStack\.limit .* an instance of Font/);
    const [canvas, messages] = [document.createElement('enable-canvas'), []];
    canvas.addEventListener('error', ({ message }) => messages.push(message));
    canvas.selectionMode = 'multiple';
    expect(messages.join()).to.match(/^enable-canvas\.selectionMode must be/);
  });
});

describe('Kiva in the bundle', () => {
  it('draws from one file, and loads the font and PDF code beside it when asked', async () => {
    performance.setResourceTimingBufferSize(10_000);
    const { defaultFontManager, GraphicsContext, SvgGraphicsContext } = await import(`${BUNDLE}enable-elements.js`);
    const draw = (gc) => {
      gc.setFont('20px Lato');
      gc.showText('Bundled');
      return gc;
    };
    expect(draw(new SvgGraphicsContext(100, 100)).toSvg()).to.include('Bundled');
    expect(loadedFiles()).to.have.length(1);

    await defaultFontManager().register(lato());
    const { PdfGraphicsContext } = await import(`${BUNDLE}kiva-pdf.js`);
    const gc = draw(new PdfGraphicsContext(100, 100));
    const bytes = await gc.toPdf();
    expect(gc).to.be.instanceOf(GraphicsContext);
    expect([await textOfPages(await openPdf(bytes)), pdfSource(bytes).includes('+Lato-Regular')]).to.eql([
      ['Bundled'],
      true,
    ]);
  });
});
