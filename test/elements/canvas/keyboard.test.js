import { expect } from 'chai';
import { Box, canvasLabels, Container, pageCommandStack } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, press } from '../../support/browser.js';
import { afterTest, mount, settle } from '../../support/dom.js';
import { at, DESK, mountCanvas, partOf } from './driver.js';

const PLAN = `${DESK}<enable-box width="5" height="5"></enable-box><enable-ellipse name="Lamp" x="200" y="40" width="30" height="30" movable></enable-ellipse>`;

const optionsOf = (canvas) => [...canvas.shadowRoot.querySelectorAll('[role=option]')];
const activeOption = (canvas) =>
  canvas.shadowRoot.getElementById(partOf(canvas, 'stage').getAttribute('aria-activedescendant'));
const spoken = (canvas) => canvas.shadowRoot.querySelector('[role=status]').textContent.trim();

describe('<enable-canvas> without a mouse', () => {
  it('is tabbed through, named component by named component, and then left', async () => {
    const before = await mount('<button>Before</button>');
    const canvas = await mountCanvas(PLAN);
    const after = await mount('<button>After</button>');
    before.focus();
    const stops = [];
    for (let step = 0; step < 4; step++) {
      await press('Tab');
      await settle();
      stops.push(document.activeElement === after ? 'after' : activeOption(canvas)?.textContent.trim());
    }
    expect(stops).to.eql([undefined, 'Desk', 'Lamp', 'after']);

    await press('Shift+Tab', 'Tab', 'Escape', 'Tab');
    expect([document.activeElement === after, canvas.selection]).to.eql([true, []]);
  });

  it('moves and resizes with the arrows, undoably, and says so', async () => {
    const canvas = await mountCanvas(PLAN);
    const desk = canvas.firstElementChild;
    canvas.focus();
    await press('Tab', 'ArrowRight', 'Shift+ArrowUp', 'Alt+ArrowRight', 'Alt+Shift+ArrowDown');
    await settle();
    expect([desk.component.rect, spoken(canvas)]).to.eql([[41, 50, 121, 50], 'Desk at 41, 50, size 121 by 50']);
    expect(optionsOf(canvas).map((option) => option.ariaSelected)).to.eql(['true', 'false']);
    await expectAccessible(canvas);
    await press('Control+z', 'Control+z', 'Control+z');
    await settle();
    expect([spoken(canvas), pageCommandStack().undoName]).to.eql(['Desk at 41, 40, size 120 by 60', 'Move Desk']);
  });

  it('exposes 100,000 named components through a hundred nodes', async () => {
    const canvas = await mountCanvas('');
    canvas.component = new Container({
      components: Array.from({ length: 100_000 }, (_, n) => new Box({ name: `Box ${n + 1}`, rect: [n * 3, 0, 2, 2] })),
    });
    canvas.focus();
    await press('End', 'Shift+Tab');
    await settle();
    const { textContent, ariaPosInSet, ariaSetSize } = activeOption(canvas);
    expect([textContent.trim(), ariaPosInSet, ariaSetSize, optionsOf(canvas).length]).to.eql([
      'Box 99999',
      '99999',
      '100000',
      100,
    ]);
  });

  it('follows renaming and removal, and lets a screen reader activate an option', async () => {
    const canvas = await mountCanvas(PLAN);
    canvas.firstElementChild.remove();
    canvas.firstElementChild.name = '<b>Mat</b>';
    await settle();
    expect(optionsOf(canvas).map((option) => option.textContent.trim())).to.eql(['<b>Mat</b>', 'Lamp']);
    optionsOf(canvas)[1].click();
    expect(canvas.selection[0].name).to.equal('Lamp');
  });

  it('speaks another language', async () => {
    const { move } = canvasLabels;
    canvasLabels.move = (name) => `Déplacer ${name}`;
    afterTest(() => (canvasLabels.move = move));
    (await mountCanvas()).focus();
    await press('Tab', 'ArrowLeft');
    expect(pageCommandStack().undoName).to.equal('Déplacer Desk');
  });

  it('takes neither focus nor presses while disabled', async () => {
    const canvas = await mountCanvas(DESK, 'disabled');
    await click(at(canvas, 100, 70));
    expect([document.activeElement === canvas, canvas.selection]).to.eql([false, []]);
  });
});
