import { expect } from 'chai';
import { Action, confirm, MenuBarManager, MenuManager, KeySpec } from 'enable-elements';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import {
  click,
  devtools,
  drag,
  itInChromium,
  mouseDown,
  mouseUp,
  moveMouse,
  press,
  type,
} from '../../support/browser.js';
import {
  afterTest,
  boxOf,
  deepActiveElement,
  mount,
  mountFrame,
  recordEvents,
  settle,
  until,
} from '../../support/dom.js';
import { cellAt, mountView, people, scrollerOf } from '../data-view/driver.js';
import { named, part } from './parts.js';

function counted(options) {
  const action = new Action({ name: 'Run', ...options, onPerform: () => uses.push(action.name) });
  const uses = [];
  return [action, uses];
}

async function barWith(actions, parent) {
  const bar = await mount('<pyface-menu-bar></pyface-menu-bar>', parent);
  bar.manager = new MenuBarManager(new MenuManager(...actions, { name: 'File' }));
  await settle();
  return bar;
}

async function contextMenuFor(target, parent) {
  const [action, uses] = counted();
  const menu = Object.assign(await mount('<pyface-menu></pyface-menu>', parent), {
    manager: new MenuManager(action),
    target,
  });
  await settle();
  return [menu, uses];
}

const centreOf = (element) => {
  const { x, y, width, height } = boxOf(element);
  return [x + width / 2, y + height / 2];
};
const touch = (name, ...points) =>
  devtools('Input.dispatchTouchEvent', { type: name, touchPoints: points.map(([x, y]) => ({ x, y })) });

describe('accelerators', () => {
  for (const where of ['inside', 'outside']) {
    it(`leave a letter to a field in a closed shadow root, from a bar ${where} it`, async () => {
      const root = (await mount('<div></div>')).attachShadow({ mode: 'closed' });
      const [[letter, uses], [key, keyUses]] = [counted({ accelerator: 'R' }), counted({ accelerator: 'F9' })];
      await barWith([letter, key], where === 'inside' ? root : undefined);
      const field = await mount('<pyface-text-field></pyface-text-field>', root);
      await click(field);
      await press('r', 'F9');
      expect([field.value, uses, keyUses]).to.eql(['r', [], ['Run']]);
    });
  }

  it('work in a frame, and not from the page around it', async () => {
    const { body } = await mountFrame();
    const [[inner, uses], [outer, outerUses]] = [counted({ accelerator: 'F9' }), counted({ accelerator: 'F9' })];
    await Promise.all([barWith([inner], body), barWith([outer])]);
    await click([400, 400]);
    await press('F9');
    expect([uses, outerUses]).to.eql([['Run'], []]);
  });

  it('take Caps Lock for no Shift, and pass over the keyless event that autofill sends', async () => {
    const [action, uses] = counted({ accelerator: 'Ctrl+K' });
    await barWith([action]);
    const dialog = await mount(
      '<pyface-dialog open modeless><pyface-form></pyface-form><pyface-text-field></pyface-text-field><pyface-spin-field></pyface-spin-field></pyface-dialog>',
    );
    const init = { bubbles: true, composed: true, cancelable: true };
    for (const field of dialog.querySelectorAll('pyface-text-field, pyface-spin-field'))
      for (const name of ['keydown', 'keyup']) part(field, 'input').dispatchEvent(new Event(name, init));
    document.body.dispatchEvent(new KeyboardEvent('keydown', { ...init, key: 'K', code: 'KeyK', ctrlKey: true }));
    expect(uses).to.eql(['Run']);
  });

  it('match a digit or a sign with Shift, whatever that types', () => {
    const pressed = (key, code) => ({ key, code, ctrlKey: true, shiftKey: true, altKey: false, metaKey: false });
    const matches = (text, ...event) => KeySpec.fromStr(text).match(pressed(...event));
    expect([
      matches('Ctrl+Shift+1', '!', 'Digit1'),
      matches('Ctrl+Shift+2', '"', 'Digit2'),
      matches('Ctrl+Shift+/', '?', 'Slash'),
    ]).to.eql([true, true, true]);
    expect([matches('Ctrl+1', '!', 'Digit1'), matches('Ctrl+Shift+2', '!', 'Digit1')]).to.eql([false, false]);
  });

  it('get Insert and Ctrl+Delete from a table, unless a cell is being edited', async () => {
    const [[insert, inserts], [remove, removals]] = [
      counted({ accelerator: 'Insert' }),
      counted({ accelerator: 'Ctrl+Delete' }),
    ];
    await barWith([insert, remove]);
    const view = await mountView({ editable: true, data: people() });
    await click(cellAt(view, 0, 0));
    await press('Insert', 'Control+Delete', 'F2', 'Home', 'Control+Delete', 'Escape');
    expect([inserts.length, removals.length, view.data]).to.eql([1, 1, people()]);
  });
});

describe('a context menu', () => {
  it('takes clicks over a modal dialog that it is outside of, and gives the focus back', async () => {
    const dialog = await mount('<dialog><button style="padding: 40px">Target</button></dialog>');
    const [menu, uses] = await contextMenuFor(dialog.firstChild);
    dialog.showModal();
    await click(dialog.firstChild, { button: 'right' });
    await click(named('Run', menu));
    await click(dialog.firstChild, { button: 'right' });
    await press('Escape');
    expect([uses, dialog.open, deepActiveElement() === dialog.firstChild, part(menu, 'menu') ?? null]).to.eql([
      ['Run'],
      true,
      true,
      null,
    ]);
  });

  // Only there can a headless browser go fullscreen.
  itInChromium('takes clicks over a fullscreen element', async () => {
    const target = await mount('<div style="height: 100px; background: white">Target</div>');
    const [menu, uses] = await contextMenuFor(target);
    target.addEventListener('click', () => target.requestFullscreen());
    await click(target);
    await until(() => document.fullscreenElement);
    await click([200, 200], { button: 'right' });
    await click(named('Run', menu));
    await document.exitFullscreen();
    expect(uses).to.eql(['Run']);
  });

  for (const style of ['zoom: 1.5', 'transform: translate(30px, 20px) scale(0.9)', 'contain: paint; margin: 30px'])
    it(`opens at the pointer under ${style}`, async () => {
      const target = await mount(`<div style="${style}; height: 200px"></div>`);
      const [menu] = await contextMenuFor(target, target);
      await click([150, 120], { button: 'right' });
      const { left, top } = boxOf(part(menu, 'menu'));
      expect([Math.round(left), Math.round(top)]).to.eql([150, 120]);
    });

  // The other drivers have no Menu key.
  itInChromium('opens at the focused cell of a table for the Menu key', async () => {
    const view = await mountView({ data: people() });
    const [menu] = await contextMenuFor(view);
    await click(cellAt(view, 0, 0));
    await press('ContextMenu');
    const [{ left, top }, cell] = [await until(() => part(menu, 'menu')), cellAt(view, 0, 0)].map((each) =>
      each.getBoundingClientRect(),
    );
    expect([left > cell.left && left < cell.right, Math.round(top - cell.bottom)]).to.eql([true, 0]);
  });

  itInChromium(
    'opens for a finger that rests where the browser sends no event, and stays when it is lifted',
    async () => {
      const target = await mount('<button style="padding: 60px; touch-action: none">Target</button>');
      const [menu] = await contextMenuFor(target);
      const clicks = recordEvents(target, 'click');
      const asOnIos = (event) => event.isTrusted && (event.preventDefault(), event.stopImmediatePropagation());
      addEventListener('contextmenu', asOnIos, true);
      afterTest(() => removeEventListener('contextmenu', asOnIos, true));
      await touch('touchStart', centreOf(target));
      // The mouse is another pointer.
      await moveMouse([700, 500]);
      await until(() => part(menu, 'menu'));
      await touch('touchEnd');
      await settle();
      expect([part(menu, 'menu').matches(':popover-open'), clicks]).to.eql([true, []]);
    },
  );
});

describe('a dialog', () => {
  const open = () => document.querySelector('pyface-dialog');

  it('takes clicks while the body does not', async () => {
    document.body.style.pointerEvents = 'none';
    afterTest(() => (document.body.style.pointerEvents = ''));
    const answer = confirm('Sure?');
    await settle();
    await click(named('Yes', open()));
    expect(await answer).to.equal('yes');
  });

  it("keeps its content's styles in a frame", async () => {
    const { body } = await mountFrame();
    const answer = confirm('Sure?', { parent: body });
    await settle();
    const dialog = body.querySelector('pyface-dialog');
    expect(getComputedStyle(dialog.querySelector('div')).display).to.equal('grid');
    await click(named('No', dialog));
    expect(await answer).to.equal('no');
  });

  it('is not answered by the held key that opened it', async () => {
    const [button, answers] = [await mount('<button>Delete</button>'), []];
    button.addEventListener('click', async () => answers.push(await confirm('Sure?')));
    button.focus();
    for (let repeat = 0; repeat < 4; repeat++) await sendKeys({ down: 'Enter' });
    await sendKeys({ up: 'Enter' });
    expect([answers, open()?.open]).to.eql([[], true]);
    await press('Escape');
  });

  it('is not answered by the Enter that ends a composition in Safari, nor is a form sent', async () => {
    const dialog = await mount(
      '<pyface-dialog open><form><pyface-text-field></pyface-text-field></form><button slot="buttons" value="ok">OK</button></pyface-dialog>',
    );
    const submits = recordEvents(dialog, 'submit');
    dialog.addEventListener('submit', (event) => event.preventDefault());
    // No driver can send this key.
    const event = new KeyboardEvent('keydown', {
      key: 'Enter',
      keyCode: 229,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    part(dialog.querySelector('pyface-text-field'), 'input').dispatchEvent(event);
    expect([dialog.open, submits]).to.eql([true, []]);
  });

  // Only Chromium has such a select.
  itInChromium('leaves Escape to the open list of a select', async () => {
    const dialog = await mount(
      '<pyface-dialog open><style>select, ::picker(select) { appearance: base-select }</style><select><option>A<option>B</select></pyface-dialog>',
    );
    await click(dialog.querySelector('select'));
    await press('Escape');
    expect([dialog.open, dialog.querySelector('select').matches(':open')]).to.eql([true, false]);
  });

  it('follows the pointer under CSS zoom, and stays in reach when the window shrinks', async () => {
    const dialog = await mount('<pyface-dialog open heading="Note" style="zoom: 1.25">Text</pyface-dialog>');
    const [header, [x, y]] = [part(dialog, 'header'), centreOf(part(dialog, 'header'))];
    await drag([x, y], [x + 300, y + 250]);
    expect(centreOf(header).map((each, axis) => Math.round(each - [x, y][axis]))).to.eql([300, 250]);
    await setViewport({ width: 500, height: 400 });
    await until(() => innerHeight === 400 && boxOf(header).top <= 365).finally(() =>
      setViewport({ width: 800, height: 600 }),
    );
  });

  it('is closed by a --close button that has no type, inside a form', async () => {
    const dialog = await mount(
      '<pyface-dialog id="note" open><form><button commandfor="note" command="--close" value="done">Done</button></form></pyface-dialog>',
    );
    await click(dialog.querySelector('button'));
    expect(dialog.returnCode).to.equal('done');
  });
});

describe('a drag', () => {
  const edgeOf = (view) => {
    const { right, top } = cellAt(view, -1, 0).getBoundingClientRect();
    return [right - 3, top + 9];
  };

  it('of a divider works inside a draggable card, selects nothing, and goes back on Escape', async () => {
    const card = await mount(
      '<div draggable="true"><pyface-split style="width: 401px; height: 100px"><p>One two</p><p>Three</p></pyface-split></div>',
    );
    const [split, starts] = [card.firstChild, recordEvents(card, 'dragend')];
    const [x, y] = centreOf(part(split, 'divider'));
    await drag([x, y], [x - 20, y], [x - 100, y - 20]);
    expect([split.ratio.toFixed(2), starts, String(getSelection())]).to.eql(['0.25', [], '']);
    await moveMouse(part(split, 'divider'));
    await mouseDown();
    await moveMouse([x, y]);
    await press('Escape');
    await mouseUp();
    expect(split.ratio.toFixed(2)).to.equal('0.25');
  });

  it("of a column's edge ends when it is released over a frame", async () => {
    const view = await mountView({ data: people() });
    const frame = await mount('<iframe style="position: fixed; left: 250px; top: 0"></iframe>');
    const [x, y] = edgeOf(view);
    await drag([x, y], [x + 10, y], [x + 150, y]);
    frame.remove();
    await moveMouse([x + 20, y]);
    expect(view.getColumnWidth([0])).to.equal(270);
  });

  it('of a column keeps the view scrolling while it is held at the edge', async () => {
    const view = await mountView({ data: [Array.from({ length: 9 }, (_, at) => at)] });
    await moveMouse(cellAt(view, -1, 0));
    await mouseDown();
    await moveMouse([view.getBoundingClientRect().right - 5, centreOf(cellAt(view, -1, 0))[1]]);
    const scroller = scrollerOf(view);
    await until(() => scroller.scrollLeft >= scroller.scrollWidth - scroller.clientWidth - 1);
    await mouseUp();
    expect(view.columnOrder.at(-1)).to.eql([0]);
  });

  itInChromium('of a finger moves a column', async () => {
    const view = await mountView({ data: people() });
    const [x, y] = centreOf(cellAt(view, -1, 0));
    await touch('touchStart', [x, y]);
    for (const step of [30, 120, 240]) await touch('touchMove', [x + step, y]);
    await touch('touchEnd');
    await until(() => view.columnOrder.flat().join() === '1,2,0');
  });
});

it('an element that is moved out of a split, and laid out at once, goes on showing', async () => {
  const split = await mount('<pyface-split><p>One</p><p>Two</p></pyface-split><pyface-dialog></pyface-dialog>');
  const [moved, dialog] = [split.firstChild, split.nextSibling];
  dialog.append(moved);
  dialog.show();
  await settle();
  expect([moved.checkVisibility(), moved.outerHTML]).to.eql([true, '<p>One</p>']);
});

describe('a table', () => {
  it('keeps the order of signs and units in a right-to-left page', async () => {
    const view = await mountView({ data: ['-35', '5 mm'], dir: 'rtl' });
    const leftOf = (text, index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return range.getBoundingClientRect().left;
    };
    const texts = [0, 1].map((row) => cellAt(view, row, 0).firstChild);
    expect(texts.map((text) => leftOf(text, 0) < leftOf(text, text.length - 1))).to.eql([true, true]);
  });

  it('is named by a label, a click on which gives it the focus', async () => {
    const label = await mount('<label for="rooms">Rooms</label><data-view id="rooms"></data-view>');
    await click(label);
    await type('x');
    expect([deepActiveElement().role, deepActiveElement().ariaLabel]).to.eql(['grid', 'Rooms']);
  });

  // Only its driver can print.
  itInChromium('prints the rows that a print style makes room for', async () => {
    await mount('<style>@media print { data-view { height: 900px !important } }</style>');
    const view = await mountView({ data: Array.from({ length: 100 }, (_, at) => at) });
    let isShown = false;
    const query = matchMedia('print');
    query.onchange = () => (isShown ||= cellAt(view, 28, 0) !== null);
    await devtools('Page.printToPDF', {});
    query.onchange = null;
    expect(isShown).to.equal(true);
  });
});
