import { expect } from 'chai';
import { Box, Container, Ellipse, Label, pageCommandStack, Polygon } from 'enable-elements';
import { drag, mouseDown, mouseUp, moveMouse } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import { at, CLEAR, DESK, GOLD, mountCanvas, partOf, pixelAt, RED } from './driver.js';

const ids = (container) => container.components.map((component) => component.id).join('');
const boxes = (names) =>
  [...names].map((id) => `<enable-box id="${id}" width="50" height="50" movable></enable-box>`).join('');

describe('the shape tags', () => {
  it('follow their attributes, and go back to the default when one is removed', async () => {
    const canvas = await mountCanvas();
    const desk = canvas.firstElementChild;
    desk.setAttribute('x', '200');
    desk.setAttribute('fill', 'red');
    await settle();
    expect([pixelAt(canvas, 100, 70), pixelAt(canvas, 250, 70), desk.fill]).to.eql([CLEAR, RED, 'red']);
    desk.component.fill.blue = 1;
    for (const name of ['x', 'movable']) desk.removeAttribute(name);
    await drag(at(canvas, 60, 70), at(canvas, 90, 70));
    expect([desk.x, desk.fill, desk.movable]).to.eql([0, '#ff00ff', false]);
    desk.hidden = true;
    await settle();
    expect(pixelAt(canvas, 60, 70)).to.eql(CLEAR);
  });

  it('keep their value and say why when given a bad one', async () => {
    const canvas = await mountCanvas();
    const desk = canvas.firstElementChild;
    const errors = recordEvents(desk, 'error');
    desk.setAttribute('width', '-3');
    desk.fill = 'golden';
    await settle();
    expect([desk.width, desk.fill, pixelAt(canvas, 100, 70)]).to.eql([120, 'gold', GOLD]);
    expect(errors.map((event) => event.error.name)).to.eql(['TraitError', 'TraitError']);
    expect(partOf(canvas, 'error').textContent).to.include('"golden"');
    desk.remove();
    await settle();
    expect(partOf(canvas, 'error')).to.equal(null);
  });

  it('keep the order of the document, through wrappers, beside components added by code', async () => {
    const canvas = await mountCanvas(`${boxes('ab')}<div>${boxes('c')}</div>`);
    const [a, b] = canvas.children;
    canvas.component.add(new Box({ id: 'z' }));
    canvas.insertAdjacentHTML('beforeend', boxes('d'));
    expect(ids(canvas.component)).to.equal('abczd');
    b.remove();
    canvas.append(a);
    expect(ids(canvas.component)).to.equal('zcda');
  });

  it('nest, and move with their container', async () => {
    const canvas = await mountCanvas(
      `<enable-container x="100" y="100" width="200" height="150" fill="red" movable>${DESK}</enable-container>`,
    );
    const [group, desk] = [canvas.firstElementChild, canvas.querySelector('#desk')];
    await drag(at(canvas, 110, 110), at(canvas, 60, 110));
    await drag(at(canvas, 150, 170), at(canvas, 160, 170));
    await settle();
    expect([group.x, desk.x, pixelAt(canvas, 95, 170), pixelAt(canvas, 105, 170)]).to.eql([50, 50, RED, GOLD]);
    canvas.append(desk);
    expect([canvas.component.components.length, group.component.components.length]).to.eql([2, 0]);
  });

  it('keep a drag going while they are reordered', async () => {
    const canvas = await mountCanvas(boxes('ab'));
    const b = canvas.lastElementChild;
    await moveMouse(at(canvas, 25, 25));
    await mouseDown();
    await moveMouse(at(canvas, 50, 25));
    canvas.prepend(b);
    await moveMouse(at(canvas, 75, 25));
    await mouseUp();
    expect([b.x, ids(canvas.component), pageCommandStack().undoName]).to.eql([50, 'ba', 'Move Box']);
  });

  it('give way to a component that is set, and come back after null', async () => {
    const canvas = await mountCanvas();
    canvas.component = new Container();
    await settle();
    expect(pixelAt(canvas, 100, 70)).to.eql(CLEAR);
    canvas.component = null;
    await settle();
    expect(pixelAt(canvas, 100, 70)).to.eql(GOLD);
  });

  it("pass their values and tools on to a user's subclass", async () => {
    const canvas = await mountCanvas();
    const [desk, table] = [canvas.firstElementChild, new (class Table extends Box {})()];
    const errors = recordEvents(desk, 'error');
    desk.component = table;
    desk.component = new Ellipse();
    await drag(at(canvas, 100, 70), at(canvas, 110, 70));
    expect([table.rect, table.name, canvas.component.components.length, errors.length]).to.eql([
      [50, 40, 120, 60],
      'Desk',
      1,
      1,
    ]);
  });

  it('can be selected before their canvas is in the page', async () => {
    const canvas = await mountCanvas('');
    const page = canvas.parentElement;
    canvas.remove();
    canvas.append(document.createElement('enable-box'));
    canvas.selection = [canvas.firstElementChild.component];
    page.append(canvas);
    await settle();
    expect(canvas.selection.length).to.equal(1);
  });

  it('and their canvas take what React and Vue give for an undefined binding as no value', async () => {
    const canvas = await mountCanvas(DESK, 'zoom="2" selection-mode="single"');
    const desk = canvas.firstElementChild;
    const errors = [recordEvents(canvas, 'error'), recordEvents(desk, 'error')];
    desk.component = undefined;
    Object.assign(canvas, { zoom: 0, selectionMode: '' });
    await settle();
    expect([errors.flat().length, desk.width, canvas.zoom, canvas.selectionMode]).to.eql([0, 120, 1, 'extended']);
  });

  it('take points, which x and y place and a drag moves', async () => {
    const canvas = await mountCanvas(
      '<enable-polygon x="100" points="0,20 60,20 30,80" fill="red" movable></enable-polygon>',
    );
    await drag(at(canvas, 102, 78), at(canvas, 112, 78));
    await drag(at(canvas, 130, 40), at(canvas, 130, 50));
    expect(canvas.firstElementChild.points).to.eql([
      [100, 30],
      [160, 30],
      [130, 90],
    ]);
  });

  it('take from their points or their image a length that is undefined or taken away', async () => {
    const canvas = await mountCanvas(
      '<enable-polygon x="100"></enable-polygon><enable-image width="80"></enable-image>',
    );
    const [polygon, image] = canvas.children;
    Object.assign(polygon, { points: '10,20 70,20 40,80', y: undefined, width: undefined });
    expect(polygon.component.rect).to.eql([100, 20, 60, 60]);
    polygon.component = new Polygon();
    expect(polygon.component.rect).to.eql([100, 20, 60, 60]);
    polygon.removeAttribute('x');
    expect(polygon.x).to.equal(10);

    image.src = Object.assign(document.createElement('canvas'), { width: 8, height: 4 }).toDataURL();
    await until(() => image.height === 40);
    image.width = 20;
    expect(image.component.bounds).to.eql([20, 10]);
    image.removeAttribute('width');
    expect(image.component.bounds).to.eql([8, 4]);
  });

  it("read a label's content as HTML would show it, and fit it", async () => {
    const canvas = await mountCanvas(
      '<enable-label font="bold 14px sans-serif">\n  Main   <b>office</b><br> East\n</enable-label>',
    );
    const label = canvas.firstElementChild;
    expect(label.component.text).to.equal('Main office\nEast');
    label.width = 5;
    label.querySelector('b').firstChild.data = 'hall';
    label.width = null;
    canvas.flush();
    expect(label.component.bounds).to.eql(new Label({ text: 'Main hall\nEast', font: label.font }).bounds);
    label.text = 'Set';
    expect([label.text, Object.assign(label, { text: null }).text]).to.eql(['Set', 'Main hall\nEast']);
  });

  it('load an image, size it in proportion, and keep it when the next fails', async () => {
    const source = Object.assign(document.createElement('canvas'), { width: 8, height: 4 });
    Object.assign(source.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 8, 4);
    const canvas = await mountCanvas('<enable-image width="80"></enable-image>');
    const image = canvas.firstElementChild;
    const events = recordEvents(image, 'load', 'error');
    image.src = source.toDataURL();
    await until(() => events.length === 1);
    image.src = 'data:image/png;base64,AAAA';
    await until(() => events.length === 2);
    await settle();
    expect([events.map((event) => event.type), image.height, pixelAt(canvas, 70, 30)]).to.eql([
      ['load', 'error'],
      40,
      RED,
    ]);
  });
});
