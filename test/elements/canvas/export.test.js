import { expect } from 'chai';
import { AbstractOverlay, Box, Component, Container, Viewport } from 'enable-elements';
import { decodeImage, renderPdf } from '../../kiva/support/back-ends.js';
import { assertSamePicture, inkBounds, pixelAt } from '../../kiva/support/scenes.js';
import { GOLD, mountCanvas, pixelAt as onScreen, RED } from './driver.js';

const WHITE = [255, 255, 255, 255];
const box = (x, y, fill, attributes = '') =>
  `<enable-box x="${x}" y="${y}" width="60" height="40" fill="${fill}" line-width="0" ${attributes}></enable-box>`;
const sizeOf = ({ width, height }) => [width, height];

async function exported(canvas, format, options) {
  const blob = await canvas.export(format, options);
  return format === 'pdf' ? renderPdf(new Uint8Array(await blob.arrayBuffer())) : decodeImage(blob);
}

for (const format of ['png', 'svg', 'pdf']) {
  describe(`an export as ${format}`, () => {
    it('of a rectangle is exactly that, on either axis and at any zoom', async () => {
      for (const [yAxis, ink] of [
        ['up', [10, 5, 70, 45]],
        ['down', [10, 35, 70, 75]],
      ]) {
        const canvas = await mountCanvas(box(1000, 500, 'red'), `y-axis="${yAxis}" zoom="3"`);
        const picture = await exported(canvas, format, { area: [990, 495, 100, 80] });
        expect([sizeOf(picture), inkBounds(picture)]).to.eql([[100, 80], ink]);
      }
    });

    it('of a scene holds all of a thick line, with the margin asked for', async () => {
      const canvas = await mountCanvas('<enable-line points="0,0 100,0" line-width="40"></enable-line>');
      const [usual, tight] = [
        await exported(canvas, format, { area: 'scene' }),
        await exported(canvas, format, { area: 'scene', margin: 0 }),
      ];
      expect([sizeOf(usual), inkBounds(usual), sizeOf(tight)]).to.eql([
        [156, 56],
        [8, 8, 148, 48],
        [140, 40],
      ]);
    });

    it('of some components is the area around them, with all that is there unless only they are wanted', async () => {
      const group = `<enable-container x="100" y="100" rotate-angle="90">${box(0, 0, 'gold')}</enable-container>`;
      const canvas = await mountCanvas(group + box(80, 140, 'red') + box(300, 0, 'red'));
      const tag = canvas.querySelector('enable-box');
      const around = await exported(canvas, format, { area: [tag.component], margin: 0 });
      expect([sizeOf(around), pixelAt(around, 5, 5), pixelAt(around, 35, 55)]).to.eql([[40, 60], GOLD, RED]);
      const alone = await exported(canvas, format, { only: [tag], margin: 2 });
      expect([sizeOf(alone), pixelAt(alone, 35, 55)]).to.eql([[44, 64], GOLD]);
    });

    it('looks as the screen does, with y down and a clip that is turned', async () => {
      const canvas = await mountCanvas(
        `${box(20, 20, 'red', 'rotate-angle="30"')}<enable-polygon x="120" y="20" width="60" height="60"></enable-polygon>`,
        'y-axis="down"',
      );
      const wide = new Box({ rect: [-100, 20, 400, 30], fill: 'teal' });
      canvas.component.add(
        new Viewport({ component: wide, rect: [200, 120, 120, 80], rotateAngle: 25, borderVisible: true }),
      );
      canvas.flush();
      const screen = new OffscreenCanvas(400, 300).getContext('2d');
      Object.assign(screen, { fillStyle: 'white' }).fillRect(0, 0, 400, 300);
      screen.drawImage(canvas.shadowRoot.querySelector('canvas'), 0, 0);
      assertSamePicture(await exported(canvas, format), screen.getImageData(0, 0, 400, 300), {
        tolerance: 64,
        share: 0.01,
      });
    });
  });
}

describe('an export', () => {
  it('leaves out what is not exportable, from its picture and its area, even inside a back buffer', async () => {
    const guide = box(200, 0, 'red', 'exportable="false"');
    const canvas = await mountCanvas(`<enable-container>${box(0, 0, 'gold')}${guide}</enable-container>`);
    const { component } = canvas.firstElementChild;
    const stamp = Object.assign(new AbstractOverlay(null, { exportable: false, inkMargin: 50 }), {
      overlay: (_, gc) => gc.drawRect([0, 0, 9, 9], 'fill'),
    });
    component.components[0].overlays.push(stamp);
    for (const useBackbuffer of [false, true]) {
      component.useBackbuffer = useBackbuffer;
      canvas.flush();
      const view = await exported(canvas, 'png');
      expect([onScreen(canvas, 220, 20), pixelAt(view, 220, 20), pixelAt(view, 4, 4)]).to.eql([RED, WHITE, GOLD]);
      expect(sizeOf(await exported(canvas, 'png', { area: 'scene', margin: 0 }))).to.eql([60, 40]);
    }
    const framed = await exported(canvas, 'png', { area: [component.components[1]], margin: 0 });
    expect([sizeOf(framed), inkBounds(framed)]).to.eql([[60, 40], null]);
    expect(sizeOf(await exported(canvas, 'png', { area: component.components, margin: 0 }))).to.eql([60, 40]);
    const refusal = await canvas.export('png', { scale: 2 }).catch(({ message }) => message);
    expect(refusal).to.include('pixelScale, not "scale"');
  });

  it('with no margin cuts neither text that overflows its box nor a stated inkMargin', async () => {
    const canvas = await mountCanvas(
      '<enable-label width="10" height="10" font="italic 60px serif" rotate-angle="30">fjord</enable-label>',
    );
    const inkSize = async (margin) => {
      const [left, bottom, right, top] = inkBounds(await exported(canvas, 'png', { area: 'scene', margin }));
      return [right - left, top - bottom];
    };
    expect(await inkSize(0)).to.eql(await inkSize(50));
    canvas.component = new Container({ components: [new Component({ bounds: [10, 10], inkMargin: 30 })] });
    expect(sizeOf(await exported(canvas, 'png', { area: 'scene', margin: 0 }))).to.eql([70, 70]);
  });

  it('shows the scene at one moment, though it changes while the export waits', async () => {
    const canvas = await mountCanvas(box(0, 0, 'red'));
    const waiting = exported(canvas, 'pdf', { area: 'scene', margin: 0 });
    canvas.firstElementChild.width = 90;
    const picture = await waiting;
    expect([sizeOf(picture), inkBounds(picture)]).to.eql([
      [90, 40],
      [0, 0, 90, 40],
    ]);
  });

  for (const [options, message] of [
    [{ area: [0, 0, 0, 10] }, 'a width and a height above 0'],
    [{ area: [0, 0, NaN, 10] }, 'NaN'],
    [{ area: [] }, 'nothing to export'],
    [{ area: [new Box({ name: 'Stray' })] }, 'Stray, which is not in this scene'],
    [{ area: ['desk'] }, 'takes components, not "desk"'],
    [{ only: 'desk' }, 'a list of components'],
    [{ margin: -1 }, 'at least 0'],
  ]) {
    it(`is refused with "${message}"`, async () => {
      const error = await (await mountCanvas()).export('svg', options).catch((thrown) => thrown);
      expect(error.message).to.include(message);
    });
  }
});
