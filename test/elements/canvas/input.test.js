import { expect } from 'chai';
import { BaseTool, Box, CommandStack, Container, DropTool, pageCommandStack } from 'enable-elements';
import {
  click,
  devtools,
  doubleClick,
  drag,
  holding,
  isChromium,
  itInChromium,
  mouseDown,
  mouseUp,
  moveMouse,
  press,
  wheel,
} from '../../support/browser.js';
import { afterTest, mount, recordEvents, settle, until } from '../../support/dom.js';
import { at, CLEAR, DESK, GOLD, mountCanvas, partOf, pixelAt } from './driver.js';

const rectOf = ({ x, y, width, height }) => [x, y, width, height];

const touch = (type, ...points) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });

async function swipe([x, y], [dx, dy]) {
  await touch('touchStart', [x, y]);
  for (let step = 1; step <= 5; step++) await touch('touchMove', [x + (dx * step) / 5, y + (dy * step) / 5]);
  await touch('touchEnd');
}

async function withTouch() {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
  await settle();
}

describe('<enable-canvas> with a mouse', () => {
  it('moves and resizes a tag, paints it, and undoes and redoes by keyboard', async () => {
    const canvas = await mountCanvas();
    const desk = canvas.firstElementChild;
    const events = recordEvents(canvas, 'component-change');
    await drag(at(canvas, 100, 70), at(canvas, 120, 90), at(canvas, 200, 170));
    await drag(at(canvas, 260, 200), at(canvas, 290, 210));
    await settle();
    expect(rectOf(desk)).to.eql([140, 140, 150, 70]);
    expect([pixelAt(canvas, 100, 70), pixelAt(canvas, 280, 200)]).to.eql([CLEAR, GOLD]);
    expect(events.map((event) => event.target === desk && event.detail.component === desk.component)).to.eql([
      true,
      true,
    ]);

    const after = async (...keys) => (await press(...keys), rectOf(desk).join());
    expect([await after('Control+z'), await after('Meta+z')]).to.eql(['140,140,120,60', '40,40,120,60']);
    expect([await after('Control+Shift+z'), await after('Control+y')]).to.eql(['140,140,120,60', '140,140,150,70']);
    expect([events.length, desk.getAttribute('x')]).to.eql([6, '40']);
  });

  it("uses its own stack, else its provider's, else the page's", async () => {
    pageCommandStack().clear();
    const provider = await mount(`<pyface-command-stack><enable-canvas>${DESK}</enable-canvas></pyface-command-stack>`);
    const [canvas, own] = [provider.firstElementChild, new CommandStack()];
    const stacks = [own, provider.commandStack, pageCommandStack()];
    const move = async () => {
      for (const stack of stacks) stack.clear();
      await drag(at(canvas, 120, 70), at(canvas, 130, 70));
      return stacks.map((stack) => stack.undoName);
    };
    canvas.commandStack = own;
    expect(await move()).to.eql(['Move Desk', '', '']);
    canvas.commandStack = null;
    expect(await move()).to.eql(['', 'Move Desk', '']);
    provider.after(canvas);
    expect(await move()).to.eql(['', '', 'Move Desk']);
  });

  it('ends a drag once when it is released outside, and ignores undo until then', async () => {
    const canvas = await mountCanvas();
    await drag(at(canvas, 100, 70), at(canvas, 110, 70));
    const events = recordEvents(canvas, 'component-change');
    await mouseDown();
    await moveMouse(at(canvas, 500, -50));
    await press('Control+z');
    await mouseUp();
    await moveMouse(at(canvas, 100, 70));
    expect([rectOf(canvas.firstElementChild), events.length]).to.eql([[440, -80, 120, 60], 1]);
    pageCommandStack().undo();
    expect(canvas.firstElementChild.x).to.equal(50);
  });

  for (const [name, interrupt] of Object.entries({
    Escape: () => press('Escape'),
    'being disabled': (canvas) => Object.assign(canvas, { disabled: true }).updateComplete,
    'being removed': (canvas) => canvas.remove(),
  })) {
    it(`takes a drag back on ${name}`, async () => {
      const canvas = await mountCanvas();
      await moveMouse(at(canvas, 100, 70));
      await mouseDown();
      await moveMouse(at(canvas, 150, 70));
      expect(canvas.firstElementChild.x).to.equal(90);
      await interrupt(canvas);
      await mouseUp();
      expect([canvas.firstElementChild.x, pageCommandStack().canUndo]).to.eql([40, false]);
    });
  }

  it('selects with Shift and a rubber band, and shows handles of one size at any zoom', async () => {
    const canvas = await mountCanvas(`${DESK}<enable-ellipse x="200" y="40" width="50" height="50"></enable-ellipse>`);
    const events = recordEvents(canvas, 'selection-change');
    await click(at(canvas, 225, 65));
    await holding(['Shift'], () => click(at(canvas, 100, 70)));
    await drag(at(canvas, 20, 20), at(canvas, 180, 120));
    expect(events.map((event) => event.detail.selection.length)).to.eql([1, 2, 0, 1]);
    expect(canvas.selection[0]).to.equal(canvas.firstElementChild.component);
    for (const zoom of [1, 2]) {
      canvas.zoom = zoom;
      canvas.flush();
      expect(partOf(canvas, 'handles').getBBox()).to.include({ width: 120 * zoom + 7, height: 60 * zoom + 7 });
    }
  });

  it("shows a component's cursor and tooltip", async () => {
    const canvas = await mountCanvas(DESK.replace('movable', 'tooltip="Oak" movable'));
    const hover = async (x, y) => (await moveMouse(at(canvas, x, y)), await settle(), partOf(canvas, 'stage'));
    expect(getComputedStyle(await hover(100, 70)).cursor).to.equal('move');
    expect((await hover(158, 70)).title).to.equal('Oak');
    expect(getComputedStyle(partOf(canvas, 'stage')).cursor).to.equal('ew-resize');
    expect((await hover(300, 200)).title).to.equal('');
  });

  it("keeps a tool's cursor through a drag, when the browser shows that of the capturing element", async () => {
    const canvas = await mountCanvas();
    const cursors = [];
    canvas.addEventListener('pointerup', (event) => cursors.push(getComputedStyle(event.composedPath()[0]).cursor));
    await drag(at(canvas, 158, 70), at(canvas, 200, 70), at(canvas, 500, 70));
    expect(cursors).to.eql(['ew-resize']);
  });

  it('sends every kind of event to a tool, in the frame of its component', async () => {
    const canvas = await mountCanvas('');
    const [box, tool, log] = [new Box({ bounds: [100, 100] }), new BaseTool(), []];
    tool.dispatch = (event, suffix) => {
      if (suffix !== 'mouseMove') log.push(`${suffix} ${event.key ?? [event.x, event.y]}`);
      event.handled = suffix !== 'keyPressed';
    };
    box.tools.push(tool);
    canvas.component.add(new Container({ position: [50, 60], components: [box] }));
    const menus = recordEvents(canvas, 'contextmenu');
    await moveMouse(at(canvas, 5, 5));
    await doubleClick(at(canvas, 60, 80));
    await click(at(canvas, 60, 80), { button: 'right' });
    await wheel(at(canvas, 60, 80), { deltaY: 100 });
    await until(() => log.at(-1).startsWith('mouseWheel'));
    await press('q');
    await moveMouse(at(canvas, 5, 5));
    const mouse = [
      'mouseEnter',
      'leftDown',
      'leftUp',
      'leftDown',
      'leftUp',
      'leftDclick',
      'rightDown',
      'rightUp',
      'mouseWheel',
    ];
    expect(log).to.eql([
      ...mouse.map((suffix) => `${suffix} 10,20`),
      'keyPressed q',
      'character q',
      'keyReleased q',
      'mouseLeave -45,-55',
    ]);
    expect(menus.map((event) => event.defaultPrevented)).to.eql([true]);
  });

  it('zooms about the wheel when zoomable, and otherwise leaves the wheel to the page', async () => {
    const canvas = await mountCanvas();
    const wheels = recordEvents(canvas, 'wheel');
    await wheel(at(canvas, 40, 40), { deltaY: -100 });
    await until(() => wheels.length === 1);
    canvas.zoomable = true;
    await settle();
    await wheel(at(canvas, 40, 40), { deltaY: -300 });
    await until(() => canvas.zoom > 1.3);
    expect(wheels.slice(0, 2).map((event) => event.defaultPrevented)).to.eql([false, true]);
    for (const value of canvas.clientToScene(...at(canvas, 40, 40))) expect(value).to.be.closeTo(40, 0.5);
  });

  itInChromium('takes a real drop', async () => {
    const canvas = await mountCanvas('');
    const source = await mount('<p draggable="true">Resistor</p>');
    source.addEventListener('dragstart', (event) => event.dataTransfer.setData('text/plain', 'R'));
    const drops = [];
    canvas.component.tools.push(
      new DropTool(canvas.component, {
        onDrop: (position, data) => drops.push([position, data.getData('text/plain')]),
      }),
    );
    await drag(source, at(canvas, 200, 20), at(canvas, 110, 50), at(canvas, 100, 50));
    expect(await until(() => drops[0])).to.eql([[100, 50], 'R']);
  });
});

describe('<enable-canvas> under a transform, in a scrolled page', () => {
  const POINTERS = {
    mouse: (from, to) => drag(from, to),
    async pen([x, y], to) {
      const send = (type, [px, py], buttons) =>
        devtools('Input.dispatchMouseEvent', {
          type,
          x: px,
          y: py,
          button: 'left',
          buttons,
          clickCount: 1,
          pointerType: 'pen',
        });
      await send('mousePressed', [x, y], 1);
      await send('mouseMoved', to, 1);
      await send('mouseReleased', to, 0);
    },
    async touch(from, to) {
      await withTouch();
      await swipe(from, [to[0] - from[0], to[1] - from[1]]);
      await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    },
  };

  for (const [pointer, dragWith] of Object.entries(POINTERS)) {
    (pointer === 'mouse' ? it : itInChromium)(`is hit by a ${pointer} within a pixel`, async () => {
      const style = 'width: 400px; margin: 500px 200px; transform: rotate(30deg) scale(1.25, 0.8)';
      const canvas = await mountCanvas(
        '<enable-box x="100" y="100" width="40" height="40" movable></enable-box>',
        '',
        style,
      );
      scrollTo(0, 350);
      afterTest(() => scrollTo(0, 0));
      await settle();
      // The same transform, worked out apart from the library, about the middle of the canvas.
      const { x, y, width, height } = canvas.getBoundingClientRect();
      const matrix = new DOMMatrix(getComputedStyle(canvas.parentElement).transform);
      const client = (sceneX, sceneY) => {
        const point = matrix.transformPoint({ x: sceneX - 200, y: 150 - sceneY });
        return [x + width / 2 + point.x, y + height / 2 + point.y];
      };
      const hits = [
        [100.5, 120],
        [99.5, 120],
        [120, 139.5],
        [120, 140.5],
      ].map((point) => canvas.componentAt(...client(...point)) !== null);
      expect(hits).to.eql([true, false, true, false]);
      const [from, to] = [client(102, 102), client(182, 132)].map((point) => point.map(Math.round));
      await dragWith(from, to);
      const moved = matrix.inverse().transformPoint({ x: to[0] - from[0], y: to[1] - from[1] });
      expect(canvas.firstElementChild.x).to.be.closeTo(100 + moved.x, 0.1);
      expect(canvas.firstElementChild.y).to.be.closeTo(100 - moved.y, 0.1);
    });
  }

  it('reads no pixels to find what is hit', async () => {
    const canvas = await mountCanvas();
    canvas.shadowRoot.querySelector('canvas').getContext('2d').clearRect(0, 0, 400, 300);
    expect(canvas.componentAt(...at(canvas, 100, 70)).name).to.equal('Desk');
  });
});

describe('<enable-canvas> with touch', () => {
  itInChromium(
    'drags a shape, selects on a tap, takes back a cancelled drag, and lets a swipe on nothing scroll',
    async () => {
      await withTouch();
      const canvas = await mountCanvas(
        `${DESK}<enable-box name="Rug" x="300" y="200" width="50" height="50"></enable-box>`,
        'zoomable',
        'height: 3000px',
      );
      afterTest(() => scrollTo(0, 0));
      await swipe(at(canvas, 100, 70), [0, -100]);
      expect([canvas.firstElementChild.y, scrollY]).to.eql([140, 0]);

      await touch('touchStart', at(canvas, 100, 170));
      await touch('touchMove', at(canvas, 160, 170));
      await until(() => canvas.firstElementChild.x === 100);
      await touch('touchCancel');
      await until(() => canvas.firstElementChild.x === 40);

      await touch('touchStart', at(canvas, 320, 220));
      await touch('touchEnd');
      await until(() => canvas.selection[0].name === 'Rug');

      await swipe(at(canvas, 250, 50), [0, -150]);
      await until(() => scrollY > 0);
      expect([canvas.viewPosition, canvas.selection.length]).to.eql([[0, 0], 1]);
      // Let the page come to rest.
      for (let before = -1; before !== scrollY; await settle()) before = scrollY;
    },
  );

  itInChromium('zooms about a pinch, and gives up the drag that its first finger began', async () => {
    await withTouch();
    const canvas = await mountCanvas(DESK, 'zoomable');
    await touch('touchStart', at(canvas, 100, 70));
    await touch('touchMove', at(canvas, 120, 70));
    await touch('touchStart', at(canvas, 120, 70), at(canvas, 200, 70));
    await touch('touchMove', at(canvas, 80, 70), at(canvas, 240, 70));
    await touch('touchEnd');
    await until(() => canvas.zoom > 1.99);
    expect(canvas.zoom).to.be.closeTo(2, 1e-6);
    expect(canvas.clientToScene(...at(canvas, 160, 70))).to.eql([160, 70]);
    expect([canvas.firstElementChild.x, visualViewport.scale]).to.eql([40, 1]);
  });

  after(() => isChromium && devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
});
