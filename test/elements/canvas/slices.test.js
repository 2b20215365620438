import { expect } from 'chai';
import { Box, Container, MoveTool, Viewport } from 'enable-elements';
import { mouseDown, mouseUp, moveMouse, wheel } from '../../support/browser.js';
import { nextFrame, recordEvents, settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import { at, CLEAR, countDifferences, GOLD, mountCanvas, pixelAt, pixelsOf, rasterOf, RED } from './driver.js';
import { differenceFromWhole, mostInATask, slowShapes } from './slow-scenes.js';

/** A frame's 20 ms hold 7 drawings of 3 ms. Two repaints may each add one to that. */
const A_FRAMEFUL = 9;

/** A canvas that has painted a slow scene, and knows it for one. */
async function mountSlow(attributes = '', wrap = (shapes) => shapes) {
  const [canvas, { shapes, log }] = [await mountCanvas('', attributes), slowShapes()];
  canvas.component.add(wrap(shapes));
  canvas.flush();
  await settle();
  log.draws.length = 0;
  return { canvas, shapes, log };
}

/** Starts a whole repaint in the next frame, and waits for just that frame. */
async function beginRepaint(canvas, change = () => canvas.component.invalidateDraw()) {
  change();
  await nextFrame();
}

/** Waits, with no `flush()`, until the canvas shows what a new one shows of the same scene. */
async function untilExact(canvas, log) {
  const twin = await mountCanvas('');
  twin.style.cssText = canvas.style.cssText;
  const wasSlow = log.isSlow;
  log.isSlow = false;
  Object.assign(twin, { component: canvas.component, zoom: canvas.zoom, viewPosition: canvas.viewPosition });
  twin.flush();
  const wanted = pixelsOf(twin);
  twin.parentElement.remove();
  log.isSlow = wasSlow;
  await until(() => rasterOf(canvas).style.transform === '' && countDifferences(pixelsOf(canvas), wanted) === 0);
}

describe('a slow scene', () => {
  const HOLDERS = {
    'the root': (shapes) => shapes,
    'a turned container': (components) => new Container({ components, rect: [0, 0, 400, 300], rotateAngle: 3 }),
    'a viewport': (components) => new Viewport({ component: new Container({ components }), rect: [0, 0, 390, 290] }),
  };
  for (const [name, wrap] of Object.entries(HOLDERS)) {
    it(`in ${name} is repainted in slices, each shape once, to the picture of a whole repaint`, async () => {
      const { canvas, shapes, log } = await mountSlow('', wrap);
      for (const shape of shapes) shape.fill = 'red';
      await until(() => pixelAt(canvas, 228, 178).join() === RED.join());
      expect(log.draws.map(({ shape }) => shapes.indexOf(shape))).to.eql([...shapes.keys()]);
      expect(mostInATask(log)).to.be.at.most(A_FRAMEFUL);
      expect(differenceFromWhole(canvas)).to.equal(0);
    });
  }

  it('keeps its old picture until the new one is whole, and flush() finishes that at once', async () => {
    const { canvas, shapes, log } = await mountSlow();
    const before = pixelsOf(canvas);
    await beginRepaint(canvas, () => shapes.forEach((shape) => (shape.fill = 'red')));
    expect(log.draws.length).to.be.within(1, A_FRAMEFUL);
    expect(countDifferences(before, pixelsOf(canvas))).to.equal(0);
    canvas.flush();
    expect([log.draws.length, pixelAt(canvas, 378, 278)]).to.eql([shapes.length, RED]);
  });

  it('shows what it has drawn so far when it has no old picture', async () => {
    const [canvas, { shapes }] = [await mountCanvas(''), slowShapes()];
    await beginRepaint(canvas, () => (canvas.component = new Container({ components: shapes })));
    expect([pixelAt(canvas, 28, 28), pixelAt(canvas, 378, 278)]).to.eql([GOLD, CLEAR]);
    await until(() => pixelAt(canvas, 378, 278).join() === GOLD.join());
  });

  it('keeps the picture of the scene that it replaces, until its own is whole', async () => {
    const [{ canvas, log }, { shapes }] = [await mountSlow(), slowShapes(8, 4)];
    const before = pixelsOf(canvas);
    await beginRepaint(canvas, () => (canvas.component = new Container({ components: shapes })));
    expect(countDifferences(before, pixelsOf(canvas))).to.equal(0);
    await until(() => pixelAt(canvas, 378, 278).join() === CLEAR.join());
    expect([log.draws, differenceFromWhole(canvas)]).to.eql([[], 0]);
  });

  it('stretches its old picture for a zoom from code, and gives up the repaint for the next zoom', async () => {
    const { canvas, shapes, log } = await mountSlow();
    shapes.at(-1).fill = 'red';
    canvas.flush();
    await beginRepaint(canvas, () => (canvas.zoom = 0.5));
    expect([pixelAt(canvas, 189, 139), pixelAt(canvas, 378, 278)]).to.eql([RED, CLEAR]);
    canvas.zoom = 0.25;
    log.draws.length = 0;
    await canvas.whenPainted();
    expect(log.draws.map(({ shape }) => shapes.indexOf(shape))).to.eql([...shapes.keys()]);
    expect(differenceFromWhole(canvas)).to.equal(0);
  });

  it('is not left blank by a resize', async () => {
    const { canvas, log } = await mountSlow();
    canvas.style.height = '340px';
    await nextFrame();
    await nextFrame();
    expect([rasterOf(canvas).height, pixelAt(canvas, 378, 278)]).to.eql([340, GOLD]);
    await untilExact(canvas, log);
  });

  it('shows a small change at the next frame, while a whole repaint goes on', async () => {
    const { canvas, log } = await mountSlow('view-position="-100 0"');
    const dot = new Box({ rect: [-90, 10, 10, 10], fill: 'red' });
    canvas.component.insert(0, dot);
    await beginRepaint(canvas);
    await beginRepaint(canvas, () => (dot.y = 100));
    expect(pixelAt(canvas, 15, 105)).to.eql(RED);
    await untilExact(canvas, log);
  });

  it('never shows a shape torn, though it moves at every frame over what is slow to draw', async () => {
    const { canvas } = await mountSlow();
    const bar = new Box({ rect: [0, 10, 390, 20], fill: 'red', stroke: 'transparent' });
    canvas.component.add(bar);
    canvas.flush();
    const redRows = () =>
      Array.from({ length: 100 }, (_, y) => y).filter(
        (y) => pixelAt(canvas, 200, y)[1] === 0 && pixelAt(canvas, 200, y)[0] === 255,
      );
    for (let step = 1; step <= 6; step++) {
      await beginRepaint(canvas, () => (bar.y = step % 2 ? 50 : 10 + step));
      for (let wait = 0; wait < step % 3; wait++) await nextFrame();
      expect(redRows(), `step ${step}`).to.have.length(20);
    }
  });

  it('is drawn in slices during and after a pan by hand', async () => {
    const { canvas, log } = await mountSlow('zoomable selection-mode="none" view-position="120 90"');
    await moveMouse(at(canvas, 200, 150));
    await mouseDown();
    for (let step = 1; step <= 6; step++) await moveMouse(at(canvas, 200 + 12 * step, 150 + 9 * step));
    await mouseUp();
    await canvas.whenPainted();
    expect([canvas.viewPosition[0] < 100, mostInATask(log) <= A_FRAMEFUL]).to.eql([true, true]);
    expect(differenceFromWhole(canvas)).to.equal(0);
  });

  it('tells when its picture is whole and exact, or it has left the page', async () => {
    const { canvas, shapes } = await mountSlow();
    for (const change of [
      () => (canvas.zoom = 0.9),
      () => (canvas.viewPosition = [7, 3]),
      () => (shapes[9].x += 9),
      () => {},
    ]) {
      change();
      await canvas.whenPainted();
      expect(differenceFromWhole(canvas)).to.equal(0);
    }
    await beginRepaint(canvas);
    const waiting = canvas.whenPainted();
    await null;
    canvas.remove();
    await waiting;
  });

  it('does not pass off the scene that it replaces as its own, in another view', async () => {
    const [{ canvas }, { shapes }] = [await mountSlow(), slowShapes(8, 4)];
    await beginRepaint(canvas, () =>
      Object.assign(canvas, { component: new Container({ components: shapes }), zoom: 0.5 }),
    );
    expect(pixelAt(canvas, 189, 139)).to.eql(CLEAR);
  });

  it('draws nothing that has been removed during a pause', async () => {
    const { canvas, log } = await mountSlow('', (components) => new Container({ components }));
    const errors = recordEvents(canvas, 'error');
    await beginRepaint(canvas);
    canvas.component.remove(canvas.component.components);
    log.draws.length = 0;
    await untilExact(canvas, log);
    expect([log.draws, errors]).to.eql([[], []]);
  });

  it('stops drawing when the canvas is removed', async () => {
    const { canvas, log } = await mountSlow();
    await beginRepaint(canvas);
    canvas.remove();
    log.draws.length = 0;
    await settle();
    expect(log.draws).to.eql([]);
  });

  it('goes on showing new pictures while all of it changes, and is panned, at every frame', async () => {
    const { canvas, shapes } = await mountSlow();
    for (let frame = 0; pixelAt(canvas, 228, 178).join() === GOLD.join(); frame++) {
      for (const shape of shapes) shape.fill = frame % 2 ? 'red' : 'blue';
      canvas.viewPosition = [frame % 2, 0];
      await nextFrame();
      expect(frame, 'frames').to.be.below(4 * shapes.length);
    }
  });

  it('ends exact, whatever happens between its slices', async () => {
    const [canvas, { shapes, log }] = [await mountCanvas(''), slowShapes(5, 4)];
    const pick = fc.nat(shapes.length - 1).map((index) => shapes[index]);
    const shift = fc.integer({ min: -60, max: 60 });
    const change = fc.oneof(
      fc.tuple(pick, shift).map(
        ([shape, by]) =>
          () =>
            (shape.x += by),
      ),
      pick.map((shape) => () => (shape.container ? canvas.component.remove(shape) : canvas.component.add(shape))),
      fc.tuple(shift, shift).map((position) => () => (canvas.viewPosition = position)),
      fc.constantFrom(0.7, 1, 1.5).map((zoom) => () => (canvas.zoom = zoom)),
      fc.constantFrom('red', 'blue').map((fill) => () => shapes.forEach((shape) => (shape.fill = fill))),
    );
    canvas.component.add(shapes);
    await forAll(
      fc.array(change, { minLength: 3, maxLength: 6 }),
      async (changes) => {
        await beginRepaint(canvas);
        for (const each of changes) await beginRepaint(canvas, each);
        await untilExact(canvas, log);
      },
      { numRuns: 8 },
    );
  });
});

describe('the mode of drawing', () => {
  const modesOf = ({ draws }) => draws.map(({ mode }) => mode).filter((mode, at, all) => mode !== all[at - 1]);

  it('is interactive during a drag, and all that was drawn so is drawn again afterwards', async () => {
    const canvas = await mountCanvas('');
    class Sketchy extends Box {
      drawMainlayer(gc, viewBounds, mode) {
        gc.setFillColor(mode === 'interactive' ? 'red' : 'gold');
        gc.drawRect(this.rect, 'fill');
      }
    }
    const [floor, moved] = [new Sketchy({ rect: [0, 0, 400, 100] }), new Sketchy({ rect: [20, 20, 20, 20] })];
    moved.tools.push(new MoveTool(moved));
    canvas.component.add(floor, moved);
    await settle();
    await moveMouse(at(canvas, 30, 30));
    await mouseDown();
    for (const x of [100, 200, 300]) await moveMouse(at(canvas, x, 30)).then(() => settle());
    expect([pixelAt(canvas, 100, 30), pixelAt(canvas, 300, 30)]).to.eql([RED, RED]);
    await mouseUp();
    await settle();
    expect([pixelAt(canvas, 100, 30), differenceFromWhole(canvas)]).to.eql([GOLD, 0]);
  });

  it('ends normal after a wheel zoom, and is normal for a zoom from code and in an export', async () => {
    const [canvas, { shapes, log }] = [await mountCanvas('', 'zoomable'), slowShapes(1, 1)];
    log.isSlow = false;
    canvas.component.add(shapes);
    canvas.zoom = 1.1;
    await settle();
    await canvas.export('png');
    expect(modesOf(log)).to.eql(['normal']);
    log.draws.length = 0;
    await wheel(at(canvas, 10, 10), { deltaY: -100 });
    await until(() => modesOf(log).at(-1) === 'normal');
    await canvas.whenPainted();
    expect(differenceFromWhole(canvas)).to.equal(0);
  });

  it('does not make a back buffer be drawn again for a drag over it', async () => {
    const [canvas, { shapes, log }] = [await mountCanvas(''), slowShapes(2, 2)];
    const moved = new Box({ rect: [20, 20, 20, 20], fill: 'red' });
    moved.tools.push(new MoveTool(moved));
    canvas.component.add(new Container({ components: shapes, useBackbuffer: true }), moved);
    canvas.flush();
    await moveMouse(at(canvas, 30, 30));
    await mouseDown();
    await moveMouse(at(canvas, 70, 70));
    await settle();
    await mouseUp();
    canvas.flush();
    expect([moved.x, log.draws.length]).to.eql([60, shapes.length]);
  });
});
