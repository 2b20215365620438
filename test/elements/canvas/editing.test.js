import { expect } from 'chai';
import {
  Box,
  ButtonTool,
  canvasActions,
  Connector,
  ConnectTool,
  Container,
  sceneToJSON,
  ValueDragTool,
  Viewport,
} from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, devtools, doubleClick, drag, itInChromium, press, type } from '../../support/browser.js';
import { afterTest, settle, until } from '../../support/dom.js';
import { at, mountCanvas, partOf, pixelsOf } from './driver.js';

const FLOW = `
  <enable-connector id="link" from="a" to="b" route="orthogonal"></enable-connector>
  <enable-box id="a" text="Start" x="20" y="200" width="100" height="60" movable resizable></enable-box>
  <enable-ellipse id="b" text="End" x="240" y="200" width="100" height="60" movable resizable></enable-ellipse>`;

async function mountFlow(attributes = 'editable', content = FLOW) {
  const canvas = await mountCanvas(content, attributes);
  return {
    canvas,
    stack: canvas.commandStack,
    ...Object.fromEntries([...canvas.children].map((tag) => [tag.id, tag])),
  };
}

const textBox = (canvas) => partOf(canvas, 'text-box');
const kinds = (canvas) => canvas.component.components.map(({ constructor }) => constructor.className);

describe('<enable-connector>', () => {
  it('finds its ends by id in its own canvas, whenever they come, and lets go when they leave', async () => {
    await mountFlow();
    const { canvas, link, b } = await mountFlow('', FLOW.replace('id="a"', 'id="late"'));
    expect(link.points).to.eql([]);
    canvas.querySelector('#late').id = 'a';
    expect(link.points.flat()).to.eql([120, 230, 240, 230]);
    b.remove();
    expect([link.points, link.to]).to.eql([[], 'b']);
    canvas.insertAdjacentHTML(
      'beforeend',
      '<enable-container x="300"><enable-box id="b" y="200" width="9" height="60"></enable-box></enable-container>',
    );
    expect(link.points.flat()).to.eql([120, 230, 300, 230]);
  });

  it('keeps an end that a person has moved, while other tags come and go', async () => {
    const { canvas, link } = await mountFlow(
      '',
      `${FLOW}<enable-box id="c" x="240" y="40" width="80" height="60"></enable-box>`,
    );
    canvas.component.tools.push(new ConnectTool());
    await click(at(canvas, 150, 230));
    await drag(at(canvas, 240, 230), at(canvas, 260, 150), at(canvas, 280, 70));
    canvas.append(document.createElement('enable-box'));
    expect([link.to, link.getAttribute('to')]).to.eql(['c', 'b']);
  });

  it('tells a screen reader what is joined to what', async () => {
    const { canvas, a, link } = await mountFlow('');
    [a.text, link.text] = ['Begin', 'then'];
    canvas.flush();
    await settle();
    expect([...canvas.shadowRoot.querySelectorAll('[role=option]')].map(({ textContent }) => textContent)).to.eql([
      'then: Begin to End',
      'Begin',
      'End',
    ]);
  });
});

describe('editing text in place', () => {
  it('opens on a double click or F2, keeps on Enter or a press elsewhere, and drops on Escape', async () => {
    const { canvas, stack, a } = await mountFlow();
    await doubleClick(at(canvas, 70, 230));
    await expectAccessible(canvas);
    await type('Go on');
    await press('Backspace', 'Shift+Enter', 'x', 'Enter');
    expect([a.text, stack.undoName, textBox(canvas)]).to.eql(['Go o\nx', 'Edit Start', null]);
    await press('F2', 'y', 'Escape');
    expect([a.text, canvas.selection.length]).to.eql(['Go o\nx', 1]);
    await press('F2', 'z');
    await click(at(canvas, 200, 50));
    expect(a.text).to.equal('z');
    await press('Control+z', 'Control+z');
    expect([a.text, stack.canUndo]).to.eql(['Start', false]);
  });

  it('lies on the text at any zoom and angle, hides that on the screen alone, and never scrolls the canvas', async () => {
    for (const axis of ['up', 'down']) {
      const { canvas, a } = await mountFlow(`editable y-axis="${axis}" zoom="3" view-position="55 180"`);
      a.rotateAngle = 90;
      canvas.flush();
      const ink = () => pixelsOf(canvas).filter((byte) => byte > 0).length;
      const before = ink();
      canvas.editor.editText(a.component);
      canvas.flush();
      const { x, y, width, height } = textBox(canvas).getBoundingClientRect();
      const [middleX, middleY] = canvas.sceneToClient(70, 230);
      expect(Math.hypot(x + width / 2 - middleX, y + height / 2 - middleY, height - 3 * 92)).to.be.below(1.5);
      expect(ink()).to.be.below(before);
      expect(await (await canvas.export('svg')).text()).to.include('Start');
      await press('a', ...Array(4).fill('Shift+Enter'));
      expect([
        partOf(canvas, 'stage').scrollLeft,
        partOf(canvas, 'stage').scrollTop,
        canvas.sceneToClient(70, 230),
      ]).to.eql([0, 0, [middleX, middleY]]);
      canvas.parentElement.remove();
    }
  });

  it('does not open on a button, a dial, or a shape that turns it off', async () => {
    const more = `<enable-label id="c" x="20" y="40" text-editable="false">Fixed</enable-label>
      <enable-box x="240" y="40" width="60" height="40" text-editable="false"></enable-box>`;
    const { canvas, a, b } = await mountFlow('editable', FLOW + more);
    let clicks = 0;
    a.component.tools.unshift(new ButtonTool(null, { onClick: () => clicks++ }));
    b.component.tools.push(new ValueDragTool(null, { model: { gain: 0 }, yAttr: 'gain' }));
    for (const point of [
      [70, 230],
      [290, 230],
      [30, 46],
      [260, 60],
    ]) {
      await doubleClick(at(canvas, ...point));
      await press('F2');
      expect(textBox(canvas), String(point)).to.equal(null);
    }
    expect(clicks).to.equal(2);
    a.textEditable = true;
    canvas.editor.editText(a.component);
    canvas.flush();
    expect(textBox(canvas).value).to.equal('Start');
  });

  it('closes with no step if its shape goes meanwhile', async () => {
    const { canvas, stack, a } = await mountFlow();
    canvas.editor.editText(a.component);
    await type('x');
    a.remove();
    await until(() => !textBox(canvas));
    expect([a.text, stack.canUndo]).to.eql(['Start', false]);
  });

  // Only the DevTools protocol can compose text, or touch.
  itInChromium('leaves Enter and Escape to an input method, however the text wraps', async () => {
    const { canvas, a } = await mountFlow();
    canvas.editor.editText(a.component);
    const text = 'にほんごでこみゅにけーしょんをとる';
    await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    for (const key of ['Enter', 'Escape'])
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await devtools('Input.insertText', { text: '日本語' });
    await press('Enter');
    expect(a.text).to.equal('日本語');
  });

  itInChromium('opens on a double tap', async () => {
    const { canvas } = await mountFlow();
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
    const [[x, y], start] = [at(canvas, 70, 230), Date.now() / 1000];
    for (const [index, kind] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries())
      await devtools('Input.dispatchTouchEvent', {
        type: kind,
        touchPoints: index % 2 ? [] : [{ x, y }],
        timestamp: start + index / 20,
      });
    await settle();
    expect(canvas.shadowRoot.activeElement.value).to.equal('Start');
  });
});

describe('an editable canvas', () => {
  it('does none of this until it is asked to', async () => {
    const { canvas, stack } = await mountFlow('');
    await doubleClick(at(canvas, 70, 230));
    await press('F2', 'Delete');
    expect([textBox(canvas), stack.canUndo, canvasActions(canvas).delete.enabled]).to.eql([null, false, false]);
  });

  it('deletes, duplicates, groups and ungroups by keys, and leaves the tags alone', async () => {
    const { canvas, stack, a } = await mountFlow();
    const markup = canvas.innerHTML;
    await click(at(canvas, 70, 230));
    await press('Delete');
    expect([kinds(canvas), stack.undoName]).to.eql([['Ellipse'], 'Remove Start']);
    await press('Control+z', 'Control+a', 'Control+d');
    const [link, start, end] = canvas.selection;
    expect([link.from === start, link.to === end, start.position]).to.eql([true, true, [40, 180]]);
    await press('Control+g', 'ArrowDown');
    expect(kinds(canvas)).to.eql(['Connector', 'Box', 'Ellipse', 'Group']);
    await press('Control+Shift+g');
    expect([start.position, a.x, canvas.innerHTML]).to.eql([[40, 179], 20, markup]);
  });

  it('takes a grouped shape out of the scene when its tag goes', async () => {
    const { canvas, a, b } = await mountFlow();
    canvas.selection = [a.component, b.component];
    canvas.editor.group();
    a.remove();
    expect(canvas.selection[0].components).to.have.members([b.component]);
  });

  it('lets the page refuse, or take over, adding and deleting', async () => {
    const [{ canvas, stack, a }, asked] = [await mountFlow(), []];
    for (const name of ['adding', 'deleting'])
      canvas.addEventListener(
        name,
        (event) => (event.preventDefault(), asked.push([name, ...event.detail.components.map(({ id }) => id)])),
      );
    canvas.selection = [a.component];
    canvas.editor.delete();
    canvas.editor.duplicate();
    expect([asked, stack.canUndo]).to.eql([
      [
        ['deleting', 'a', 'link'],
        ['adding', ''],
      ],
      false,
    ]);
  });

  it('cuts, copies and pastes through the clipboard, into another canvas too', async () => {
    const [{ canvas, stack }, other] = [await mountFlow(), await mountCanvas('', 'editable view-position="5000 0"')];
    canvas.focus();
    await press('Control+a', 'Control+x');
    await until(() => stack.undoName === 'Cut 3 Components');
    await press('Control+v');
    await until(() => canvas.selection.length === 3);
    await press('Control+v');
    await until(() => kinds(canvas).length === 6);
    expect(canvas.component.components.filter((each) => each instanceof Box).map(({ x }) => x)).to.eql([20, 40]);
    other.focus();
    await press('Control+v');
    const [link, start] = await until(() => other.selection.length === 3 && other.selection);
    expect([link.from === start, link.points.flat(), kinds(canvas).length]).to.eql([true, [5140, 150, 5260, 150], 6]);
  });

  it('leaves in the scene a selected connector that a cut does not carry', async () => {
    const { canvas, stack, link, c } = await mountFlow(
      'editable',
      `${FLOW}<enable-box id="c" name="C" width="40" height="40"></enable-box>`,
    );
    canvas.selection = [c.component, link.component];
    canvas.focus();
    await press('Control+x');
    await until(() => stack.canUndo);
    expect([stack.undoName, kinds(canvas)]).to.eql(['Cut C', ['Connector', 'Box', 'Ellipse']]);
  });

  it('carries a connector that ends on another', async () => {
    const { canvas, a, b, link } = await mountFlow();
    canvas.component.add(new Connector({ from: a.component, to: link.component }));
    canvas.selection = [a.component, b.component];
    canvas.editor.duplicate();
    expect(canvas.selection.at(-1).to).to.equal(canvas.selection[0]);
  });

  for (const [from, to] of [
    ['down', 'up'],
    ['up', 'down'],
  ]) {
    it(`pastes from y ${from} to y ${to} so that it looks the same`, async () => {
      const { canvas, link } = await mountFlow(
        `editable y-axis="${from}"`,
        `<enable-box id="a" text="A" x="20" y="20" width="80" height="40" fill="linear-gradient(gold, red)"></enable-box>
        <enable-box id="b" x="280" y="220" width="80" height="60" fill="teal" named-ports="in: 0 0.25"></enable-box>
        <enable-polygon x="150" y="30" points="0,0 60,10 20,50" fill="navy" rotate-angle="30"></enable-polygon>
        <enable-path x="30" y="200" d="M0 0h50v50z" fill="green"></enable-path>
        <enable-container x="260" y="40" width="100" height="90" stroke="gray" rotate-angle="20" movable>
          <enable-box x="10" y="10" width="30" height="20" fill="purple"></enable-box>
        </enable-container>
        <enable-connector id="link" from="a" to="b" to-port="in"></enable-connector>`,
      );
      link.component.bends = [[100, 160]];
      const shown = new Container({
        rect: [5, 7, 200, 200],
        components: [new Box({ rect: [10, 20, 20, 10], fill: 'black' })],
      });
      canvas.component.add(
        new Viewport({ rect: [110, 210, 80, 60], component: shown, zoom: 2, viewPosition: [4, 18] }),
      );
      const other = await mountCanvas('', `editable y-axis="${to}"`);
      canvas.selection = canvas.component.components;
      canvas.focus();
      await press('Control+c');
      other.focus();
      await press('Control+v');
      await until(() => other.selection.length > 0);
      for (const each of [canvas, other]) each.flush();
      // The shapes are as far from the top as from the bottom, so the two pictures lie on one another.
      const [first, second] = [pixelsOf(canvas), pixelsOf(other)];
      expect(first.filter((byte) => byte > 0).length).to.be.above(10_000);
      expect(first.filter((byte, index) => index % 4 === 3 && Math.abs(byte - second[index]) > 128).length).to.be.below(
        20,
      );
      expect(
        first.filter(
          (byte, index) => first[index | 3] === 255 && second[index | 3] === 255 && Math.abs(byte - second[index]) > 64,
        ).length,
      ).to.be.below(20);
    });
  }

  it('pastes into the container that the copy came from', async () => {
    const inner = '<enable-box x="10" y="10" width="30" height="30"></enable-box>';
    const { canvas, lane } = await mountFlow(
      'editable',
      `<enable-container id="lane" x="99" y="99" rotate-angle="90">${inner}</enable-container>`,
    );
    canvas.selection = lane.component.components;
    canvas.focus();
    await press('Control+c', 'Control+v');
    const copy = await until(() => lane.component.components[1]);
    expect([copy.position, copy.rotateAngle]).to.eql([[30, -10], 0]);
  });

  it('hands other text to the page, and shows why a broken scene cannot be pasted', async () => {
    const { canvas, stack } = await mountFlow();
    const field = canvas.parentElement.appendChild(document.createElement('input'));
    const [texts, errors] = [[], []];
    canvas.addEventListener('text-paste', ({ detail }) => texts.push(detail.text));
    canvas.addEventListener('error', ({ message }) => errors.push(message));
    for (const text of ['hello', JSON.stringify({ ...sceneToJSON(new Box()), version: 99 })]) {
      field.value = text;
      field.focus();
      await press('Control+a', 'Control+c');
      canvas.focus();
      await press('Control+v');
    }
    await until(() => errors.length > 0);
    expect([texts, errors[0].includes('version 99'), stack.canUndo]).to.eql([['hello'], true, false]);
  });

  it('has actions that follow the selection', async () => {
    const { canvas, a, b } = await mountFlow();
    const actions = canvasActions(canvas);
    const enabled = () =>
      Object.keys(actions)
        .filter((name) => actions[name].enabled)
        .join(' ');
    expect(enabled()).to.equal('paste');
    canvas.selection = [a.component, b.component];
    expect(enabled()).to.equal('cut copy paste duplicate delete group');
    actions.group.activate();
    expect(enabled()).to.equal('cut copy paste duplicate delete ungroup');
  });

  it('lets the keyboard reach shapes that have no name', async () => {
    const { canvas } = await mountFlow('editable', '<enable-path d="M9 9h40v40z"></enable-path>');
    canvas.focus();
    await press('Tab', 'Delete');
    expect(kinds(canvas)).to.eql([]);
  });
});
