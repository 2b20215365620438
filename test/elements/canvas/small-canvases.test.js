// What a platform allows is learnt once for a page, so this has a page to itself.

import { expect } from 'chai';
import { DrawingError } from 'enable-elements';
import { afterTest, settle } from '../../support/dom.js';
import { GOLD, mountCanvas, pixelAt, rasterOf } from './driver.js';

/** As older versions of iOS do, this leaves a canvas of over 4096² pixels blank. */
function limitCanvases() {
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    const { fillRect } = prototype;
    prototype.fillRect = function (...rect) {
      if (this.canvas.width * this.canvas.height <= 4096 ** 2) fillRect.apply(this, rect);
    };
    afterTest(() => (prototype.fillRect = fillRect));
  }
}

describe('where a canvas can have only 4096² pixels', () => {
  it('a larger one is drawn at a lower resolution, and a larger PNG is refused', async () => {
    limitCanvases();
    const canvas = await mountCanvas();
    Object.assign(canvas.style, { width: '4500px', height: '4500px' });
    await settle();
    const { width, height } = rasterOf(canvas);
    expect([width * height <= 4096 ** 2, width > 4000, pixelAt(canvas, 90, 60)]).to.eql([true, true, GOLD]);
    const error = await canvas.export('png').catch((thrown) => thrown);
    expect(error).to.be.instanceOf(DrawingError).and.have.property('message').that.includes('4500 × 4500');
  });
});
