import { expect } from 'chai';
import { Action, BaseTool, MenuManager } from 'enable-elements';
import { click, devtools, itInChromium, moveMouse } from '../../support/browser.js';
import { mount, recordEvents, settle, until } from '../../support/dom.js';
import { part } from '../pyface/parts.js';
import { at, DESK, mountCanvas, pixelAt, rasterOf } from './driver.js';

const touch = (type, ...points) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
const pen = (type, [x, y]) =>
  devtools('Input.dispatchMouseEvent', {
    type,
    x,
    y,
    pointerType: 'pen',
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
  });

describe('a canvas, wherever it is', () => {
  it('has a pixel for each of the screen under CSS zoom', async () => {
    const canvas = await mountCanvas(DESK, '', 'zoom: 1.5');
    expect(rasterOf(canvas).width).to.equal(600 * devicePixelRatio);
  });

  it('tells its tools of no leave or enter for a click', async () => {
    const [canvas, heard] = [await mountCanvas(), []];
    const hear = (name) => () => heard.push(name);
    await moveMouse([700, 500]);
    canvas.component.tools.push(
      Object.assign(new BaseTool(canvas.component), {
        normalMouseEnter: hear('enter'),
        normalMouseLeave: hear('leave'),
      }),
    );
    await click(at(canvas, 300, 200));
    await moveMouse(at(canvas, 310, 200));
    await moveMouse([700, 500]);
    expect(heard).to.eql(['enter', 'leave']);
  });

  // Only its driver can print, or has fingers and a pen.
  itInChromium('prints dark lines from a dark page', async () => {
    const canvas = await mountCanvas(
      '<enable-line points="0,50 400,50" line-width="8"></enable-line>',
      '',
      'color-scheme: dark',
    );
    const reds = [pixelAt(canvas, 100, 50)[0]];
    const query = matchMedia('print');
    query.onchange = ({ matches }) => matches && reds.push(pixelAt(canvas, 100, 50)[0]);
    await devtools('Page.printToPDF', {});
    query.onchange = null;
    expect(reds.map((red) => red > 128)).to.eql([true, false]);
    await until(() => pixelAt(canvas, 100, 50)[0] > 128);
  });

  itInChromium('opens its context menu for a long press on a movable shape', async () => {
    const canvas = await mountCanvas();
    const menu = Object.assign(await mount('<pyface-menu></pyface-menu>'), {
      manager: new MenuManager(new Action({ name: 'Run' })),
      target: canvas,
    });
    await settle();
    await touch('touchStart', at(canvas, 60, 60));
    await until(() => part(menu, 'menu'));
    await touch('touchMove', at(canvas, 120, 60));
    await touch('touchEnd');
    expect(canvas.querySelector('#desk').x).to.equal(40);
  });

  itInChromium('follows a pen while a palm rests on it', async () => {
    const canvas = await mountCanvas();
    const presses = recordEvents(canvas, 'pointerdown');
    await touch('touchStart', at(canvas, 300, 200));
    await until(() => presses.length === 1);
    await pen('mousePressed', at(canvas, 60, 60));
    await pen('mouseMoved', at(canvas, 90, 60));
    await pen('mouseReleased', at(canvas, 90, 60));
    await touch('touchEnd');
    expect(canvas.querySelector('#desk').x).to.equal(70);
  });
});
