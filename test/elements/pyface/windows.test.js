import { expect } from 'chai';
import { CANCEL, CommandStack, StatusBarManager } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, press } from '../../support/browser.js';
import { mount, recordEvents, settle } from '../../support/dom.js';
import { all, focusedName, named, part } from './parts.js';

function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}

describe('<pyface-window>', () => {
  const open = (attributes = '') =>
    mount(
      `<pyface-window open heading="Probe" x="100" y="80" width="240" height="160" ${attributes}><button>In</button></pyface-window>`,
    );
  const frameOf = (window) => boxOf(part(window, 'frame'));

  it('is where its position and size say, and centred without', async () => {
    const window = await open();
    await expectAccessible(window);
    expect(frameOf(window)).to.eql([100, 80, 240, 160]);
    Object.assign(window, { position: null, size: [200, 100] });
    await settle();
    expect(frameOf(window)).to.eql([innerWidth / 2 - 100, innerHeight / 2 - 50, 200, 100].map(Math.round));
    const [x, y] = frameOf(window);
    await drag([x + 40, y + 18], [x + 50, y + 38]);
    expect(window.position.map(Math.round)).to.eql([x + 10, y + 20]);
  });

  it('moves by its title bar, which never leaves the viewport', async () => {
    const window = await open();
    const events = recordEvents(window, 'geometry-change');
    await drag([150, 98], [180, 60], [200, 1]);
    await settle();
    expect(events.map(({ detail }) => detail)).to.eql([{ position: [150, 0], size: [240, 160] }]);
    window.position = [1e5, 1e5];
    await settle();
    expect(frameOf(window).slice(0, 2)).to.eql([innerWidth - 96, innerHeight - 34]);
  });

  it('resizes from any edge, and stops at its least size with the far corner fixed', async () => {
    const window = await open();
    await drag([336, 236], [376, 256]);
    await settle();
    expect(frameOf(window)).to.eql([100, 80, 280, 180]);
    await drag([104, 84], [600, 500]);
    await settle();
    expect(frameOf(window)).to.eql([240, 190, 140, 70]);
  });

  it('moves and resizes by keyboard, unless that is forbidden', async () => {
    const window = await open();
    window.shadowRoot.querySelector('[role=button]').focus();
    await press('ArrowRight', 'Shift+ArrowDown');
    expect([window.position, window.size]).to.eql([
      [110, 80],
      [240, 170],
    ]);
    window.setAttribute('movable', 'false');
    window.resizable = false;
    await settle();
    await drag([150, 98], [180, 120]);
    await drag([346, 246], [380, 280]);
    expect(frameOf(window)).to.eql([110, 80, 240, 170]);
  });

  it('comes to the front when pressed', async () => {
    const [first, second] = [await open(), await open()];
    second.position = [150, 120];
    await settle();
    expect(document.elementFromPoint(250, 200) === second).to.equal(true);
    await click([120, 200]);
    expect(document.elementFromPoint(250, 200) === first).to.equal(true);
  });

  it('closes by its button unless vetoed, and not by Escape', async () => {
    const opener = await mount('<button commandfor="w" command="--show">Show</button>');
    const window = await mount('<pyface-window id="w"><button>In</button></pyface-window>');
    await click(opener);
    expect(focusedName()).to.equal('In');
    window.addEventListener('closing', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    await click(named('Close'));
    expect(window.open).to.equal(true);
    await click(named('Close'));
    expect([window.open, focusedName()]).to.eql([false, 'Show']);
  });

  it('stays open when moved in the page, and settles when removed', async () => {
    const window = await open();
    const closed = window.show();
    window.parentElement.append(window);
    await settle();
    expect(part(window, 'frame').checkVisibility()).to.equal(true);
    window.remove();
    expect(await closed).to.equal(CANCEL);
  });
});

describe('<pyface-split>', () => {
  const split = (attributes = '') =>
    mount(`<pyface-split style="width: 401px; height: 201px" ${attributes}><div>A</div><div>B</div></pyface-split>`);
  const lengths = (element, axis = 2) => [...element.children].map((child) => boxOf(child)[axis]);

  for (const [attributes, move, axis, expected] of [
    ['', [50, 0], 2, [250, 150]],
    ['dir="rtl"', [50, 0], 2, [150, 250]],
    ['orientation="vertical"', [0, 50], 3, [150, 50]],
  ]) {
    it(`follows a drag of its divider ${attributes}`, async () => {
      const element = await split(attributes);
      const events = recordEvents(element, 'ratio-change');
      const [x, y, width, height] = boxOf(part(element, 'divider'));
      const from = [x + Math.floor(width / 2), y + Math.floor(height / 2)];
      await drag(from, [from[0] + move[0], from[1] + move[1]]);
      await settle();
      expect([lengths(element, axis), events.length]).to.eql([expected, 1]);
    });
  }

  it('is a separator for the keyboard, which stops at the least size', async () => {
    const element = await split('ratio="0.25"');
    await expectAccessible(element);
    part(element, 'divider').focus();
    const widths = [];
    for (const key of ['ArrowRight', 'Enter', 'Enter', 'End']) {
      await press(key);
      widths.push(lengths(element)[0]);
    }
    expect([widths, part(element, 'divider').ariaValueNow]).to.eql([[108, 40, 108, 360], '90']);
  });

  it('gives all the room to one pane while the other is hidden', async () => {
    const element = await split();
    element.firstElementChild.hidden = true;
    await settle();
    expect([lengths(element), all('[role=separator]')]).to.eql([[0, 401], []]);
  });
});

describe('<pyface-application-window>', () => {
  const MARKUP = `<pyface-application-window heading="Bench" style="height: 300px">
    <pyface-status-bar message="Ready"></pyface-status-bar><div id="work"><button>Work</button></div>
    <pyface-tool-bar><pyface-action type="undo"></pyface-action><pyface-action type="redo"></pyface-action></pyface-tool-bar>
    <pyface-menu-bar><pyface-menu name="Edit"><pyface-action type="undo"></pyface-action></pyface-menu></pyface-menu-bar>
  </pyface-application-window>`;
  const move = () => ({ name: 'Move Resistor', do() {}, undo() {} });
  const isLeavingQuestioned = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('puts its bars in their places, and gives the contents the rest', async () => {
    const app = await mount(MARKUP);
    await expectAccessible(app);
    const boxes = ['pyface-menu-bar', 'pyface-tool-bar', '#work', 'pyface-status-bar'].map((each) =>
      boxOf(app.querySelector(each)),
    );
    const gaps = boxes.map(([, y, , height], index) => (boxes[index + 1]?.[1] ?? boxOf(app)[1] + 300) - y - height);
    for (const gap of gaps) expect(gap).to.be.within(0, 2);
  });

  it('gives its stack to the undo actions inside, and follows a new one', async () => {
    const app = await mount(MARKUP);
    app.commandStack.push(move());
    await click(named('Edit'));
    await click(named('Undo Move Resistor', app.querySelector('pyface-menu-bar')));
    await click(named('Redo Move Resistor'));
    expect(app.commandStack.canUndo).to.equal(true);
    await press('Control+z');
    expect(app.commandStack.canUndo).to.equal(false);
    app.commandStack = new CommandStack();
    await settle();
    expect(named('Redo').ariaDisabled).to.equal('true');
  });

  it('marks unsaved changes, and warns before leaving only if asked to', async () => {
    const app = await mount(MARKUP);
    app.commandStack.push(move());
    await settle();
    expect([isLeavingQuestioned(), part(app, 'heading').textContent]).to.eql([false, 'Bench •']);
    app.warnUnsaved = true;
    await settle();
    expect(isLeavingQuestioned()).to.equal(true);
    app.commandStack.clean = true;
    expect(isLeavingQuestioned()).to.equal(false);
    app.commandStack.undo();
    expect(isLeavingQuestioned()).to.equal(true);
    app.remove();
    expect(isLeavingQuestioned()).to.equal(false);
  });

  it("shows a status bar manager's messages, and reads out only the first", async () => {
    const app = await mount('<pyface-application-window></pyface-application-window>');
    app.statusBarManager = new StatusBarManager({ messages: ['Ready', 'x = 1'] });
    await settle();
    app.statusBarManager.message = 'Busy';
    await settle();
    const texts = (selector) => all(selector).map((each) => each.textContent);
    expect([texts('[role=status]'), texts('[part=field]')]).to.eql([['Busy'], ['x = 1']]);
  });
});
